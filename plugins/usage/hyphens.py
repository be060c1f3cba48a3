"""Hyphens that a compound needs."""

from __future__ import annotations

import re
from collections.abc import Iterator

from editors_assistant.internal import likeliest_tag
from editors_assistant.plugin import (
    Example,
    Finding,
    NoSettings,
    Passage,
    Sentence,
    Span,
    lexicon,
    pair_count,
    rule,
)

from .evidence import MARGIN, NEEDED, cheap_gaps, odds
from .sentences import extent, is_prose, is_spaced, noun_flags, outline, places, word_ending_at
from .wordlists import words as word_set

_TENS = frozenset("twenty thirty forty fifty sixty seventy eighty ninety".split())
_UNITS = frozenset(
    "one two three four five six seven eight nine "
    "first third fourth fifth sixth seventh eighth ninth".split()
)
_CUES = _TENS | {"a", "an"}
#: The second word of a set phrase such as "state-of-the-art".
_JOINERS = frozenset({"of", "to", "by", "the"})
#: These are no words by themselves, so they take the hyphen wherever they stand.
_PREFIXES = frozenset("self anti non semi multi ex ultra quasi pre".split())
#: Those that are not also slang for a noun, and so need no word from the model.
_BOUND_PREFIXES = frozenset("anti non ultra quasi".split())
#: A modifier that starts with one of these is clear without a hyphen.
_DEGREES = frozenset("very more most less least too so quite rather almost a an the".split())
#: These are never joined to the figure before them.
_UNJOINED = frozenset("percent per million billion trillion thousand hundred dozen".split())
#: The tags that the first and the second word of a modifier never have.
_NEVER_FIRST = frozenset("CC TO PRP PRP$ DT MD".split())
_NEVER_SECOND = frozenset("CC TO DT NNS CD".split())
_WORD = re.compile(r"[^\W\d_]{2,}(?:-[^\W\d_]+)*|\d[\d,.]*(?:-[a-z]+)?|[a-z]")
_AFTER_LY = re.compile(r"ly[-‐‑]([a-z]+)(?![\w‐‑-])")
#: How often the prose must hyphenate a phrase of three or four words for it to be a set phrase.
_SET_PHRASE = 12
#: How often it must hyphenate a pair for that to be known at all, and to be usual.
_ATTESTED, _ESTABLISHED = 8, 50
#: What an established compound, a measure ("ten mile") or a participle ("faith based") adds.
_PATTERN = 1.5


@rule(
    "punctuation.hyphen",
    needs="tags",
    examples=[
        Example("She signed a three year contract.", "She signed a three-year contract."),
        Example("He is a well known painter.", "He is a well-known painter."),
        Example("They have a 12 year old son.", "They have a 12-year-old son."),
        Example("We counted forty six sheep.", "We counted forty-six sheep."),
        Example(right="The painter is well known."),
        Example(right="It is a highly regarded school."),
        Example(right="The contract ran for three years."),
        Example(right="The pulse was taken at four time points."),
    ],
)
def hyphen(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """Words that act as one modifier before a noun are joined by a hyphen.

    “A small business owner” may be small; “a small-business owner” need not be. The same words
    stay open after the noun, and so do names, adverbs in -ly, and compounds that published prose
    usually leaves open (“high school student”). Numbers such as “forty-six” and prefixes such as
    “self-” take the hyphen anywhere.
    """
    done = 0
    gaps = dict(cheap_gaps(sentence, "-"))
    for at in _sure_gaps(sentence):
        gaps[at] = max(gaps.get(at, 0.0), MARGIN)
    if not gaps or not is_prose(sentence):
        return
    for at in sorted(gaps):
        if at <= done or not _may_join(sentence, at - 1, at):
            continue
        first, last, evidence = _compound(sentence, at, gaps[at])
        if evidence >= NEEDED["hyphen"] and (first > done or not done):
            done, span = last, extent(sentence, first, last)
            joined = sentence.slice(span).replace(" ", "-")
            yield Finding(
                span,
                f"“{sentence.slice(span)}” works as one word here. Write “{joined}”.",
                [joined],
                doubtful=evidence < NEEDED["hyphen"] + MARGIN,
            )


@rule(
    "style.ly-hyphen",
    severity="suggestion",
    level="block",
    examples=[
        Example("It is a newly-built school.", "It is a newly built school."),
        Example(right="It is a family-run inn with a friendly-looking dog."),
        Example(right="It was a not-so-widely-read book."),
    ],
)
def ly_hyphen(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """An adverb in -ly takes no hyphen, since it can only go with the word after it."""
    for found in _AFTER_LY.finditer(passage.text):
        adverb, word = word_ending_at(passage.text, found.start() + 2), found[1]
        entries = lexicon().entries(adverb.lower())
        is_adverb = entries and all(entry.tag == "RB" for entry in entries) and "-" not in adverb
        if is_adverb and (likeliest_tag(word) == "JJ" or _is_participle(word)):
            span = Span(found.start() + 2 - len(adverb), found.end())
            message = f"“{adverb}” is an adverb in -ly, so no hyphen joins it to “{word}”."
            yield Finding(span, message, [f"{adverb} {word}"])


def _sure_gaps(sentence: Sentence) -> Iterator[int]:
    """The second word of "forty six", "a well made box" or "a state of the art kiln"."""
    words, tags, _ = outline(sentence)
    yield from (at + 1 for at in places(sentence, _BOUND_PREFIXES))
    for at in places(sentence, word_set("compound-endings")):
        if (
            at
            and tags[at - 1] != "VB"
            and likeliest_tag(words[at - 1]) == "NN"
            and tags[at + 1] in ("NN", "NNS", "JJ")
        ):
            yield at
    for at in places(sentence, _CUES):
        second = at + 2
        if words[at] in _TENS:
            if words[at + 1] in _UNITS:
                yield at + 1
        elif words[second] in _JOINERS:
            ends = (last for last in (second + 1, second + 2) if _modifies(sentence, last))
            if any(_is_set_phrase(sentence, at + 1, last) for last in ends):
                yield second
        elif _is_measure(sentence, second) or (
            words[at + 1] == "well" and tags[second] in ("JJ", "VBN")
        ):
            yield second


def _is_measure(sentence: Sentence, at: int) -> bool:
    """Whether a word is the unit in "a ten mile walk"."""
    words, tags, _ = outline(sentence)
    is_counted = words[at - 2] in ("a", "an") and (tags[at - 1], tags[at]) == ("CD", "NN")
    return is_counted and _is_pattern(sentence, at)


def _may_join(sentence: Sentence, first: int, last: int) -> bool:
    words = outline(sentence).words
    return (
        first >= 0
        and all(_WORD.fullmatch(word) for word in words[first : last + 1])
        and is_spaced(sentence, first, last)
        and all(token.text[0].islower() for token in sentence.tokens[first + 1 : last + 1])
    )


def _compound(sentence: Sentence, at: int, evidence: float) -> tuple[int, int, float]:
    """The first and last words of the compound round a gap, and the evidence for its hyphens."""
    words, tags, _ = outline(sentence)
    left, right = words[at - 1], words[at]
    for first in (at - 1, at - 2):
        if _is_age(sentence, first):
            return first, first + 2, evidence + 3 * _PATTERN
    if left in _TENS and right in _UNITS:
        is_count = noun_flags(words[at + 1]) & {"measure", "time"} and _modifies(sentence, at + 1)
        return at - 1, at, -_PATTERN if is_count else 2 * _PATTERN
    for size in (4, 3):
        for first in range(at - size + 1, at):
            last = first + size - 1
            if _modifies(sentence, last) and _is_set_phrase(sentence, first, last):
                return first, last, evidence + _PATTERN
    if left in _PREFIXES and tags[at][:2] in ("NN", "JJ", "VB") and words[at - 2] != "-":
        is_noun = left in ("self", "ex") and tags[at - 2] in ("PRP$", "JJ")
    else:
        is_noun = not _is_modifier(sentence, at)
    if is_noun:
        return at - 1, at, float("-inf")
    joined = pair_count(left, right, hyphenated=True)
    usage = max(-3.0, min(odds(joined, pair_count(left, right)), 2.0))
    # The open count takes in uses after the noun, so even odds mean a hyphen before it.
    is_usual = joined >= _ESTABLISHED and usage > -1
    is_well = left == "well" and tags[at - 2] == "DT" and tags[at] in ("VBN", "JJ")
    patterns = (is_usual or _is_pattern(sentence, at)) + is_well + _is_measure(sentence, at)
    return at - 1, at, evidence + usage + _PATTERN * patterns


def _modifies(sentence: Sentence, last: int) -> bool:
    """Whether a common noun follows, perhaps after adjectives and names."""
    tags, at = outline(sentence).tags, last + 1
    while tags[at] in ("JJ", "VBN", "VBG", "CD", "NNP"):
        at += 1
    return tags[at] in ("NN", "NNS")


def _is_modifier(sentence: Sentence, at: int) -> bool:
    """Whether two words could be one modifier, going by their classes and their place."""
    words, tags, _ = outline(sentence)
    left, right = words[at - 1], words[at]
    if not _modifies(sentence, at) or left in _DEGREES or right in _UNJOINED or "-" in left + right:
        return False
    if tags[at - 1] in _NEVER_FIRST or tags[at] in _NEVER_SECOND:
        return False
    if words[at - 2] in ("i", "we", "they", "he", "she") or tags[at - 2] == "MD":
        return False  # "They love making bread."
    if right == "like":  # "a bird like creature", but not "oily fish like salmon"
        is_counted = noun_flags(words[at + 1]) & {"count", "mass"} == {"count"}
        return is_counted and words[at - 2] in ("a", "an")
    in_phrase = tags[at - 2] in ("DT", "PRP$", "JJ")
    is_known = pair_count(left, right, hyphenated=True) >= _ATTESTED
    if tags[at] in ("IN", "RP"):  # "a drop down menu", but not "a mother in rural society"
        return in_phrase and is_known and tags[at + 1] != "NNP" and tags[at - 1] != "NNS"
    if tags[at - 1] in ("IN", "RP") or left in ("down", "up", "out"):
        return is_known and (in_phrase or tags[at - 2] == "IN")
    if tags[at - 1] == "CD":  # "a two year plan", but not "two hybrid plants"
        is_counted = tags[at - 2] == "CD" or len(right) < 3 or tags[at] != "NN"
        # A spelt number may count the plural further on: "three day trips".
        is_counted |= not in_phrase and left.isalpha() and left != "one" and tags[at + 1] == "NNS"
        return not is_counted and (in_phrase or _is_pattern(sentence, at))
    if tags[at - 1] == "RB":
        return not left.endswith("ly") and words[at - 2] not in _DEGREES - {"a", "an", "the"}
    return is_known or tags[at - 1] != "JJ" or _is_participle(right)


def _is_participle(word: str) -> bool:
    return word.endswith("ed") or any(e.tag in ("VBN", "VBG") for e in lexicon().entries(word)[:2])


def _is_pattern(sentence: Sentence, at: int) -> bool:
    words, tags, _ = outline(sentence)
    if tags[at - 1] == "CD":
        is_year = len(words[at - 1]) == 4 and words[at - 1].isdigit()
        is_one = words[at - 1] in ("one", "1")
        return not (is_year or is_one) and bool(noun_flags(words[at]) & {"measure", "time"})
    if words[at - 1] in _BOUND_PREFIXES:
        return (lexicon().rarity(words[at]) or 100) <= 50
    if words[at] in word_set("compound-endings") and likeliest_tag(words[at - 1]) == "NN":
        return True
    is_participle = any(entry.tag == "VBN" for entry in lexicon().entries(words[at])[:2])
    return is_participle and (tags[at - 1] in ("NN", "NNP") or words[at - 1] == "well")


def _is_age(sentence: Sentence, first: int) -> bool:
    words, tags, _ = outline(sentence)
    return (
        tags[first] == "CD"
        and words[first + 1] in ("year", "month", "week", "day")
        and words[first + 2] in ("old", "olds")
        and (words[first] not in ("one", "1") or _modifies(sentence, first + 2))
        and _may_join(sentence, first, first + 2)
    )


def _is_set_phrase(sentence: Sentence, first: int, last: int) -> bool:
    words, tags, _ = outline(sentence)
    return (
        (tags[first - 1] in ("DT", "PRP$", "JJ", "IN") or tags[first - 1].endswith("POS"))
        and lexicon().frequency("-".join(words[first : last + 1])) >= _SET_PHRASE
        and _may_join(sentence, first, last)
    )
