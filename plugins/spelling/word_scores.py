"""How likely a string is to be a word in its own right.

Scores here and in `suggestions` share a scale: the log of how often the string would turn up, for
that reason, in prose as long as the lexicon's. A word is queried when a slip explains it better.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, lru_cache
from math import log

from editors_assistant.internal import word_list
from editors_assistant.plugin import lexicon, pair_count

PREFIXES = frozenset(word_list(__file__, "prefixes"))
#: Each suffix, the classes of word that take it, and the endings that it may replace.
_SUFFIXES = [
    (suffix, tuple(tags.split()), replaced.split(","))
    for suffixes, tags, replaced in [
        ("ness", "JJ VBN VBG", ","),
        ("ly", "JJ VBN VBG", ""),
        ("ily iness", "JJ", "y"),
        ("ally", "JJ", ""),
        ("less like ful hood ship dom wise esque ward wards scape", "NN", ""),
        ("ish ism ist ian ic ical ify y", "NN JJ", ",e,y"),
        ("ize ized izes izing ization ise ised ises ising isation", "NN JJ", ",e,y"),
        ("ity", "JJ", ",e"),
        ("ability", "JJ", "able"),
        ("able er ee ees", "VB", ",e"),
        ("ation", "VB NN", "e,ate"),
        ("al", "NN", ",e"),
        ("ed ing", "NN", ",e"),
        ("s", "NN JJ VBG", ""),
    ]
    for suffix in suffixes.split()
]
_TECHNICAL_ENDINGS = word_list(__file__, "technical-endings")
_PREFIXED, _SUFFIXED, _COMPOUNDED = 5.0, 8.0, 9.0
_UNSEEN = 1.0
_KEPT_APART = 8
#: A very common word breeds no more new words than a fairly common one.
_MOST_FERTILE = 5.0


@cache
def _modern_forms() -> frozenset[str]:
    nouns, verbs = word_list(__file__, "modern-words"), word_list(__file__, "modern-verbs")
    forms = {word + ending for word in nouns + verbs for ending in ("", "s")}
    stems = (verb + "p" if verb.endswith("p") else verb.removesuffix("e") for verb in verbs)
    return frozenset(forms.union(stem + ending for stem in stems for ending in ("ed", "ing")))


def is_established(word: str) -> bool:
    """Whether a lower-case word is beyond question."""
    words = lexicon()
    rarity, frequency = words.rarity(word) or 100, words.frequency(word)
    if rarity <= 60 or word in _modern_forms():
        return True
    if words.varieties(word) or ("'" in word and words.entries(word)):
        return True
    return frequency >= (5 if rarity <= 70 else 60) and not words.name(word)


@lru_cache(1 << 14)
def word_score(word: str) -> float:
    """The score of the best reason to take a word as it stands."""
    words = lexicon()
    rarity, frequency = words.rarity(word) or 100, words.frequency(word)
    # A derivation that 72 million words of prose lack is rarer than its parts suggest.
    unseen = 0.0 if frequency or rarity < 100 else _UNSEEN
    scores = [_as_new_word(word), *(score - unseen for score in _derivations(word, depth=2))]
    if rarity <= 70:
        # Only the strongest context outweighs a dictionary: "wether or not".
        scores.append(1.5)
    elif words.name(word) == word.capitalize():
        # Its count is mostly that of the name.
        scores.append(min(log(frequency + 1) - 7, -2.0))
    elif rarity <= 80:
        scores.append(log(frequency + 1) - 2)
    elif frequency:
        # The prose has misspellings of its own.
        scores.append(log(frequency) - (3 if frequency > 3 else 6))
    return max(scores)


def _as_new_word(word: str) -> float:
    """Any particular long string is less likely to be a new word than any short one."""
    is_technical = len(word) > 7 and word.endswith(_TECHNICAL_ENDINGS)
    return max(6.0 - 2.1 * len(word), -7.5 if is_technical else -12.0)


def _derivations(word: str, depth: int) -> Iterator[float]:
    """A score for each way to build the word from others."""
    for at in range(2, len(word) - 2):
        first, rest = word[:at], word[at:]
        if first in PREFIXES and len(rest) > 3:
            yield from (s - _PREFIXED for s in _as_base(rest, ("NN", "VB", "JJ", "RB"), depth))
        elif at > 2 and len(word) > 6 and _is_compound(first, rest):
            yield min(_weight(first), _weight(rest)) - _COMPOUNDED - 2 * (min(at, len(rest)) < 4)
    if word[0] == "a" and len(word) > 7 and word.endswith(("al", "ic", "ous")):  # "atheoretical"
        yield from (score - _PREFIXED for score in _as_base(word[1:], ("JJ",), 1))
    for suffix, tags, replaced in _SUFFIXES:
        stem = word.removesuffix(suffix)
        if stem != word and len(stem) > 3:
            for base in {stem + ending for ending in replaced}:
                if not _has_own_form(base, suffix) and not _is_misjoined(stem, suffix):
                    price = 3.0 if suffix == "s" and not is_established(base) else _SUFFIXED
                    yield from (score - price for score in _as_base(base, tags, depth))


def _as_base(word: str, tags: tuple[str, ...], depth: int) -> Iterator[float]:
    if any(e.tag.startswith(tags) and "proper" not in e.flags for e in lexicon().entries(word)):
        yield _weight(word)
    elif depth > 1:
        yield from _derivations(word, depth - 1)


def _has_own_form(base: str, suffix: str) -> bool:
    """Whether the base is known to take this ending otherwise: "occurred", "truly"."""
    words = lexicon()
    if suffix in ("s", "ed", "ing"):
        tag = {"s": "NNS", "ed": "VBD", "ing": "VBG"}[suffix]
        is_inflected = any(entry.lemma != base for entry in words.entries(base)[:1])
        return base in words and bool(
            words.inflect(base, tag) or (is_inflected and base[-1] != "g")
        )
    if suffix == "ly":
        return base.endswith(("ue", "ble", "ic"))
    return suffix == "ally" and not base.endswith("ic")


def _is_misjoined(stem: str, suffix: str) -> bool:
    """Whether a word exists that differs only at the join: "desirable", "formatted"."""
    stems = {stem + "e", stem.removesuffix("e"), stem + stem[-1], stem + "al"} - {stem}
    return len(suffix) > 1 and any(is_established(other + suffix) for other in stems)


def _is_compound(first: str, second: str) -> bool:
    """Whether two words could be joined, and the prose does not show that they are kept apart."""
    return _is_plain(first) and _is_plain(second) and pair_count(first, second) < _KEPT_APART


def _is_plain(word: str) -> bool:
    """Whether a word is of the everyday kind that compounds are made of."""
    words = lexicon()
    entries = words.entries(word)
    return (words.rarity(word) or 100) <= 40 and any(
        entry.tag in ("NN", "NNS", "JJ", "VBG", "VBN") for entry in entries[:2]
    )


def _weight(word: str) -> float:
    return min(log(lexicon().frequency(word) + 1), _MOST_FERTILE)
