"""Numbers in words or figures. Only those that count something are touched.

Labels, years, versions and telephone numbers are told from counts by what they lack: a count has
a noun after it, and no name or label before it.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING, Literal

from ..critic import NoSettings
from ..document import Span
from ..wordlists import word_list
from .base import ANY, Convention, Form, Usage, setting
from .context import (
    FUNCTION_WORDS,
    at_figures,
    followed,
    is_noun,
    is_plural,
    matches_at,
    name_precedes,
    opens_sentence,
    preceded,
    tags_of,
    word_after,
    word_before,
)
from .numerals import (
    CARDINAL,
    ORDINAL,
    in_words,
    is_round,
    is_year,
    numeral_starts,
    ordinal_in_figures,
    ordinal_in_words,
    value_of,
)

if TYPE_CHECKING:
    from ..passage import Passage

_LABELS = frozenset(word_list(__file__, "labels"))
_UNITS = {
    "ages": r"[ -](?:year|month|week|day)s?(?:[ -]olds?\b| of age\b)",
    "durations": r"[ -](?:second|minute|hour|day|week|month|year|decade)s?\b",
    "measures": r"[ -](?:square |cubic )?(?:(?:inch|foot|feet|yard|mile|acre|hectare|ounce|gallon"
    r"|pint|tonne|ton|(?:kilo|centi|milli)?(?:met(?:re|er)|gram|lit(?:re|er)))(?:e?s)?)\b",
    "multiples": r" times (?:as|the|that of|more|less|fewer|[a-z]{2,}er(?= than|[.,]))\b",
}
#: These have conventions of their own, or go with figures in every house.
_NOT_COUNTED = (
    r"[ -](?:per ?cent|percentage|o['’]clock|[ap]\.?m\b|degrees?|dollars?|euros?|pounds?|cents?"
    r"|pence|points?|bits?|bytes?|lbs?|kgs?|kms?|hrs?|mins?|secs?|yrs?|ms|mm|cm|times \d"
    r"|\w+ per |(?:twen|thir|for|fif|six|seven|eigh|nine)ties|[a-z]\b)"
)
_AGE_BEFORE = r"\b(?:[Aa]ged|[Aa]ges? of|[Aa]t age) "
_SCALES = (
    r"hundreds?|thousands?|[mb]illions?|trillions?|dozen|half|halves|quarters?|thirds|fifths|tenths"
)
_NUMERAL = (
    rf"\b(?<!['’])(?:(?P<figure>\d[\d,.:/–]*(?<=\d)\w*%?)"
    rf"|(?i:(?P<words>{CARDINAL})|(?:{_SCALES})\b))"
)
_JOINER = r",? (?:to|and|or|in|out of|of|by|and a) [$£€]?|-to-|- (?:to|and|or) |, | |-"
_PARTITIVE = r" (?:or (?:so|more|fewer)|of (?:the|them|us|you|these|those|his|her|its|our|their))\b"
_QUANTIFIERS = frozenset(
    "about around some nearly almost approximately roughly over under than least most only just "
    "for with of in after within had has have were are past last next all another".split()
)
#: More numbers in a row than this are data, which stay as they are.
_LONGEST_GROUP = 6
_IDIOMS = r"eleventh[ -]hour|nine[ -]tenths|\w+ winks|\w+ times out of"


@dataclass(frozen=True)
class NumberStyle:
    words_up_to: int | None = setting(
        "The largest number that is spelt out. Larger ones are in figures.",
        None,
        usual=(1, 9, 10, 20, 99, 100),
    )
    round: Literal["any", "words", "figures"] = setting(
        "Larger round numbers: “five thousand” or “5,000”."
    )
    ages: Literal["any", "figures", "like-other-numbers"] = setting(
        "Whether ages are always in figures: “a 5-year-old”."
    )
    measures: Literal["any", "figures", "like-other-numbers"] = setting(
        "Whether lengths and weights are always in figures: “5 miles”."
    )
    durations: Literal["any", "figures", "like-other-numbers"] = setting(
        "Whether lengths of time are always in figures: “5 days”."
    )
    multiples: Literal["any", "figures", "like-other-numbers"] = setting(
        "Whether multiples are always in figures: “5 times as many”."
    )


@dataclass(frozen=True)
class _Count:
    """Numbers that count the same noun together, as in "seven or eight guests"."""

    numerals: Sequence[re.Match[str]]
    noun: str
    #: The setting for the kind of thing that is counted, if there is one.
    kind: str
    safe: bool

    def wanted(self, style: NumberStyle) -> str:
        """Either "words" or "figures", or nothing if the style would not treat them all alike."""
        wants = {_wanted(value_of(numeral[0]), self.kind, style) for numeral in self.numerals}
        return wants.pop() if len(wants) == 1 else ""


def _wanted(value: int, kind: str, style: NumberStyle) -> str:
    measured = getattr(style, kind) if kind else ANY
    if measured == "figures":
        return "figures"
    limit = style.words_up_to
    if value <= limit if limit is not None else measured != ANY and value < 10:
        return "words"
    if is_round(value):
        return "" if style.round == ANY else style.round
    return "" if limit is None else "figures"


def counted_noun(text: str, at: int, *, singular: bool = False) -> str:
    """The noun that a number ending at `at` counts, past any adjectives, or else nothing."""
    for _ in range(3):
        word = word_after(text, at)
        if is_noun(word) if singular else is_plural(word):
            return word
        if word != "other" and (not word.islower() or word in FUNCTION_WORDS):
            break
        if "-" not in word and not tags_of(word) & {"JJ", "JJR", "NN", "VBN", "VBG"}:
            break
        at += len(word) + 1
    return ""


def is_labelled(passage: Passage, at: int) -> bool:
    """Whether the word before a number makes a label or a name of it: "type 2", "Apollo 11"."""
    word = word_before(passage.text, at)
    bare = word.lower().rstrip(".")
    if word.endswith(".") and opens_sentence(passage, at):
        return False
    if bare in _LABELS or bare.removesuffix("s") in _LABELS or name_precedes(passage, at):
        return True
    if bare in FUNCTION_WORDS or not word:
        return False
    # "Sketch 4 shows" has a label and a verb, where "Sketch 4 trees" has a verb and a count.
    verb = followed(passage.text, at, r"[\d–-]+ ([a-z]+) (?:an?|the|its|how|that|what|why|two)\b")
    if word[0].isupper() and "NN" in tags_of(bare) and verb and "VBZ" in tags_of(verb[1]):
        return True
    return tags_of(bare) <= {"NN", "NNP"}


def _groups(text: str) -> Iterator[list[re.Match[str]]]:
    group: list[re.Match[str]] = []
    for match in matches_at(numeral_starts(text), _NUMERAL, text):
        if group:
            between = text[group[-1].end() : match.start()]
            after_year = between == ", " and is_year(group[-1][0])
            if after_year or len(between) > 9 or not re.fullmatch(_JOINER, between):
                yield group
                group = []
        group.append(match)
    if group:
        yield group


def _is_whole(numeral: re.Match[str]) -> bool:
    if numeral["words"]:
        return numeral[0].islower()
    return bool(re.fullmatch(r"[1-9]\d{0,2}(?:,\d{3})?", numeral[0]))


def _count(passage: Passage, group: Sequence[re.Match[str]]) -> _Count | None:
    text, start, end = passage.text, group[0].start(), group[-1].end()
    if len(group) > _LONGEST_GROUP:
        return None
    if not all(map(_is_whole, group)) or text[start - 1 : start] not in ' ("“‘—':
        return None
    gaps = [text[one.end() : other.start()] for one, other in pairwise(group)]
    if any(gap in (" ", "-") or gap[-1] in "$£€" for gap in gaps):
        return None
    if gaps[-1:] == [", "] or followed(text, end, _NOT_COUNTED):
        return None
    kind = next((name for name, unit in _UNITS.items() if followed(text, end, unit)), "")
    if kind == "measures" and preceded(text, start, r"\d[^\d(]{1,30} \("):
        return None  # A conversion, as in "16 km (10 miles)", keeps to figures.
    singular = value_of(group[-1][0]) == 1
    noun = counted_noun(text, end, singular=singular)
    if preceded(text, start, _AGE_BEFORE) and not followed(text, end, r"-"):
        return _Count(group, "", "ages", safe=False)
    if not (kind or noun or followed(text, end, _PARTITIVE)) or followed(text, start, _IDIOMS):
        return None
    if preceded(text, start, r"[=<>×+*÷±~] ?|\d x ") or opens_sentence(passage, start):
        return None
    if group[0]["figure"] and is_labelled(passage, start):
        return None
    before = word_before(text, start).lower()
    is_plain = before in _QUANTIFIERS or bool(tags_of(before) & {"VBD", "VBN"})
    return _Count(group, noun, kind, is_plain and noun == word_after(text, end) != "")


def _numbers(passage: Passage) -> Iterator[Usage[NumberStyle]]:
    text = passage.text
    # A lone "one" is as often a pronoun, and no house writes "1 day she left".
    groups = [group for group in _groups(text) if len(group) > 1 or group[0][0] != "one"]
    figures: dict[str, set[str]] = defaultdict(set)
    for group in groups:
        if group[-1]["figure"] and (noun := counted_noun(text, group[-1].end())):
            figures[noun].update(numeral[0] for numeral in group if numeral["figure"])
    for group in groups:
        if count := _count(passage, group):
            # "5 miles" says nothing of the limit, in a house that has all measures in figures.
            is_exempt = count.kind and any(n["figure"] and value_of(n[0]) < 10 for n in group)
            shows = (count.kind,) if is_exempt else ("words_up_to", "round", count.kind)
            for numeral in group:
                write = partial(_write_number, passage, numeral, count, figures[count.noun])
                yield Usage(Span(*numeral.span()), write, shows)


def _write_number(
    passage: Passage, numeral: re.Match[str], count: _Count, peers: set[str], style: NumberStyle
) -> Form:
    written = numeral[0]
    wanted, value = count.wanted(style), value_of(written)
    partners = tuple(
        Span(*other.span())
        for other in count.numerals
        if other is not numeral and other[0][0].isdigit() == written[0].isdigit()
    )
    if wanted == "figures" and not written[0].isdigit():
        return Form(f"{value:,}", count.safe, partners=partners)
    if wanted != "words" or not written[0].isdigit():
        return Form(written)
    # Numbers of the same thing in a paragraph stay in figures if one of them has to.
    for peer in peers:
        if not re.fullmatch(r"[\d,]{1,7}", peer) or _wanted(value_of(peer), "", style) != "words":
            return Form(written)
    return Form(in_words(value, british=_is_british(passage)), count.safe, partners=partners)


def _is_british(passage: Passage) -> bool:
    return passage.options.spelling.variety.startswith(("en-GB", "en-AU"))


_OPENING = r"(?<![\w$£€.,:/–-])(\d{1,3}(?:,\d{3})*|\d{4,9})(\.\d+)?(%| per ?cent\b)?(?= [a-z])"


def _opening_numbers(passage: Passage) -> Iterator[Usage[NoSettings]]:
    text = passage.text
    if passage.block.kind not in ("paragraph", "quotation") or not re.search(r"[.?!]\W*$", text):
        return
    for match in at_figures(_OPENING, text):
        counts = (
            match[3] or counted_noun(text, match.end()) or followed(text, match.end(), _PARTITIVE)
        )
        if counts and not is_year(match[1]) and opens_sentence(passage, match.start()):
            yield Usage(Span(*match.span()), partial(_write_opening, passage, match))


def _write_opening(passage: Passage, match: re.Match[str], style: NoSettings) -> Form:
    value, british = value_of(match[1]), _is_british(passage)
    why = f"The sentence begins with a figure, “{match[0]}”."
    if match[2] or not (value < 1000 or is_round(value)):
        return Form(None, why=f"{why} Recast it.")
    percent = (" per cent" if british else " percent") if match[3] == "%" else match[3] or ""
    words = in_words(value, british=british).capitalize() + percent
    return Form(words, why=f"{why} Write “{words}”, or recast it.")


@dataclass(frozen=True)
class OrdinalStyle:
    words_up_to: int | None = setting(
        "The largest ordinal that is spelt out: 9 gives “ninth” but “10th”.",
        None,
        usual=(9, 10, 20, 99, 100),
    )


_ORDINALS = rf"(?<![\w.,/–-])(?:[1-9]\d{{0,2}}(?:st|nd|rd|th)\b|{ORDINAL})"
_NOT_RANKED = r"[ -](?:centur|millenni|percentile|grade|edn?\b|edition|hour\b|part\b)"


def _ordinals(passage: Passage) -> Iterator[Usage[OrdinalStyle]]:
    text = passage.text
    for match in matches_at(numeral_starts(text), _ORDINALS, text):
        start, end = match.span()
        if not preceded(
            text, start, r"(?:\b(?:[Tt]he|[Hh]is|[Hh]er|[Ii]ts|[Oo]ur|[Mm]y|[TtYy]\w+r)|['’]s) "
        ):
            continue
        # "On the 17th people came" is a date, and "the twenty second delay" a length of time.
        noun = word_after(text, end)
        if is_plural(noun) or " " in match[0] or followed(text, end, _NOT_RANKED):
            continue
        if counted_noun(text, end, singular=True):
            yield Usage(Span(start, end), partial(_write_ordinal, match[0]))


def _write_ordinal(written: str, style: OrdinalStyle) -> Form:
    if style.words_up_to is None:
        return Form(written)
    value = value_of(written)
    return Form((ordinal_in_words if value <= style.words_up_to else ordinal_in_figures)(value))


NUMBERS = Convention("numbers", "numbers", NumberStyle, _numbers, hint=numeral_starts)
OPENING_NUMBERS = Convention("opening-number", "opening numbers", NoSettings, _opening_numbers)
ORDINALS = Convention("ordinals", "ordinals", OrdinalStyle, _ordinals, hint=numeral_starts)
