"""What a misspelt word may have been meant for. Scores are on the scale of `word_scores`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache, partial
from itertools import groupby
from math import log
from string import ascii_lowercase
from typing import NamedTuple

from editors_assistant.internal import word_list
from editors_assistant.plugin import lexicon, pair_count, unaccented

from .slip_costs import cost, sound
from .word_scores import PREFIXES, is_established

_MISSING_SPACE = 9.5
_FELT_AS_ONE = frozenset(word_list(__file__, "felt-as-one"))
#: Prefixes that are no words by themselves.
_BOUND = PREFIXES - {"over", "under", "out"}
_REGULARISED = 7.5
#: No slip costs less, and context seldom adds more, so a word too rare to win is not weighed.
_CHEAPEST_SLIP, _BEST_FIT = 5.0, 6.0
#: Suggestions this far behind the best are not offered.
_BEAM = 7.0
#: Letters that may begin the same sound.
_LIKE_INITIALS = {"f": "p", "k": "cq", "c": "ks", "s": "cp", "n": "k", "r": "w", "j": "g"}


class Suggestion(NamedTuple):
    score: float
    word: str


def near(word: str, choices: Sequence[str], most_edits: int) -> list[tuple[str, int]]:
    """The choices within so many edits of a word, each with its distance."""
    found = _search()(word, choices, score_cutoff=most_edits)
    return [(choice, int(edits)) for choice, edits, _ in found if edits]


@cache
def _search() -> Callable[..., Iterable[tuple[str, float, int]]]:
    from rapidfuzz import distance, process  # Slow to import, and a clean text never needs it.

    return partial(process.extract, scorer=distance.OSA.distance, limit=None)


@lru_cache(1 << 12)
def suggest(word: str, floor: float, most_edits: int) -> Sequence[Suggestion]:
    """The corrections that context could lift above a score, best first."""
    scores = dict(_splits(word))
    for meant, edits in _neighbours(word, most_edits).items():
        weight = log(frequency(meant))
        if weight - _CHEAPEST_SLIP - 7 * (edits > 1) + _BEST_FIT > floor:
            scores[meant] = weight - cost(word, meant, edits)
    for meant in _irregular_forms(word):
        scores[meant] = log(frequency(meant)) - _REGULARISED
    ranked = sorted((Suggestion(score, meant) for meant, score in scores.items()), reverse=True)
    if not ranked or ranked[0].score + _BEST_FIT < floor:
        return ()
    return [found for found in ranked[:8] if found.score > ranked[0].score - _BEAM]


def frequency(word: str) -> float:
    """A word's count in the prose, raised for an everyday word that the prose happens to lack."""
    rarity = lexicon().rarity(word) or 100
    return lexicon().frequency(word) + (50 if rarity <= 35 else 10 if rarity <= 50 else 0.5)


@cache
def _by_length(initial: str) -> Mapping[int, Sequence[str]]:
    words = sorted(lexicon().common_words(initial), key=len)
    return {length: list(group) for length, group in groupby(words, len)}


def _near_common(word: str, initial: str, most_edits: int) -> Iterator[tuple[str, int]]:
    for length in range(len(word) - most_edits, len(word) + most_edits + 1):
        yield from near(word, _by_length(initial).get(length, ()), most_edits)


def _neighbours(word: str, most_edits: int) -> dict[str, int]:
    initial = unaccented(word)[0]
    found = dict(_near_common(word, initial, most_edits))
    if most_edits > 1:
        for other in _LIKE_INITIALS.get(initial, ""):
            found.update(_near_common(word, other, most_edits))
    found = {w: edits for w, edits in found.items() if edits < 3 or sound(w) == sound(word)}
    rest = word[1:]
    starts = [rest, rest[:1] + word[0] + rest[1:]]
    if most_edits > 1:
        starts += [letter + tail for letter in ascii_lowercase for tail in (word, rest)]
    found.update((w, 1) for w in starts if w != word and (lexicon().rarity(w) or 100) <= 60)
    # A name is offered only for a near miss, and a rare word or abbreviation not at all.
    return {
        meant: edits
        for meant, edits in found.items()
        if is_established(meant) or (len(meant) > 5 and (edits == 1 or lexicon().rarity(meant)))
    }


def _splits(word: str) -> Iterator[tuple[str, float]]:
    """Two words that have been run together."""
    words = lexicon()
    for at in range(1, len(word) - 1):
        first, second = word[:at], word[at:]
        if (at == 1 and first != "a") or first in _BOUND or not _is_common(first):
            continue
        if _is_common(second) and (count := pair_count(first, second)):
            yield f"{first} {second}", log(count) - (0 if word in _FELT_AS_ONE else _MISSING_SPACE)
        if _is_common(second) and (count := words.frequency(f"{first}-{second}")):
            yield f"{first}-{second}", log(count) - _MISSING_SPACE


def is_felt_as_one(word: str) -> bool:
    return word in _FELT_AS_ONE


def _is_common(word: str) -> bool:
    return (lexicon().rarity(word) or 100) <= 35


def _irregular_forms(word: str) -> Iterator[str]:
    """The true form of a word that has been inflected as if regular: "thinked", "childs"."""
    words = lexicon()
    for tag, ending in (("VBD", "ed"), ("VBN", "ed"), ("NNS", "s")):
        lemma = words.lemma(word, tag) if word.endswith(ending) else word
        if lemma != word and word.startswith(lemma) and _is_common(lemma):
            form = words.inflect(lemma, tag)
            if form and form != word:
                yield form
                if tag == "NNS":  # Or it may have lost an apostrophe.
                    yield f"{lemma}'s"
