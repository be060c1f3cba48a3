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
from typing import Literal

from editors_assistant.internal import (
    followed,
    preceded,
    tags_of,
    word_after,
    word_before,
    word_list,
)
from editors_assistant.plugin import ANY, Convention, Form, Passage, Span, Usage, setting

from .context import matches_at, opens_sentence
from .counts import PARTITIVE, counted_noun, is_british, is_labelled
from .declaring import Section, cases
from .numerals import CARDINAL, in_words, is_round, is_year, numeral_starts, value_of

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
_BEFORE_A_COUNT = frozenset(word_list(__file__, "before-a-count"))
#: More numbers in a row than this are data, which stay as they are.
_LONGEST_GROUP = 6
#: How many characters away another figure of the sentence may stand.
_REACH = 200
_IDIOMS = "|".join((*word_list(__file__, "number-idioms"), r"\w+ times out of"))


@dataclass(frozen=True)
class NumberStyle:
    words_up_to: int | None = setting(
        "The largest number that is spelt out. Larger ones are in figures.",
        None,
        usual=(1, 9, 10, 20, 99, 100),
        decisions="Numbers in words up to {}, then figures",
    )
    round: Literal["any", "words", "figures"] = setting(
        "Larger round numbers: “five thousand” or “5,000”.",
        decisions={
            "words": "Round numbers in words: five thousand",
            "figures": "Round numbers in figures: 5,000",
        },
        may_vary=True,
    )
    ages: Literal["any", "figures", "like-other-numbers"] = setting(
        "Whether ages are always in figures: “a 5-year-old”.",
        decisions={
            "figures": "Ages in figures: a 5-year-old",
            "like-other-numbers": "Ages like other numbers",
        },
        may_vary=True,
    )
    measures: Literal["any", "figures", "like-other-numbers"] = setting(
        "Whether lengths and weights are always in figures: “5 miles”.",
        decisions={
            "figures": "Lengths and weights in figures: 5 miles",
            "like-other-numbers": "Lengths and weights like other numbers",
        },
        may_vary=True,
    )
    durations: Literal["any", "figures", "like-other-numbers"] = setting(
        "Whether lengths of time are always in figures: “5 days”.",
        decisions={
            "figures": "Lengths of time in figures: 5 days",
            "like-other-numbers": "Lengths of time like other numbers",
        },
        may_vary=True,
    )
    multiples: Literal["any", "figures", "like-other-numbers"] = setting(
        "Whether multiples are always in figures: “5 times as many”.",
        decisions={
            "figures": "Multiples in figures: 5 times as many",
            "like-other-numbers": "Multiples like other numbers",
        },
        may_vary=True,
    )
    data: Literal["any", "figures"] = setting(
        "Whether a figure stays if it is 10 or more, has a unit, or is among other figures.",
        decisions="Data in figures: 40 genes in 66 cases",
        may_vary=True,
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
    if not (kind or noun or followed(text, end, PARTITIVE)) or followed(text, start, _IDIOMS):
        return None
    if preceded(text, start, r"[=<>×+*÷±~] ?|\d x ") or opens_sentence(passage, start):
        return None
    if group[0]["figure"] and is_labelled(passage, start):
        return None
    before = word_before(text, start).lower()
    is_plain = before in _BEFORE_A_COUNT or bool(tags_of(before) & {"VBD", "VBN"})
    # In "one voter in four votes", the word after the number is a verb.
    is_plain = is_plain and not preceded(text, start, r"\b(?:[Oo]ne|1) \w+ in ")
    return _Count(group, noun, kind, is_plain and noun == word_after(text, end) != "")


def _find(passage: Passage) -> Iterator[Usage[NumberStyle]]:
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
    is_among_figures = _is_among_figures(passage, count)
    is_large = any(value_of(other[0]) >= 10 for other in count.numerals)
    if style.data == "figures" and (count.kind or is_large or is_among_figures):
        return Form(written)
    safe = count.safe and not is_among_figures
    return Form(in_words(value, british=is_british(passage)), safe, partners=partners)


def _is_among_figures(passage: Passage, count: _Count) -> bool:
    """Whether its sentence has other figures than years, which an editor may want it to match."""
    text, start, end = passage.text, count.numerals[0].start(), count.numerals[-1].end()
    before = re.split(r"[.?!] ", text[max(start - _REACH, 0) : start])[-1]
    after = re.split(r"[.?!] ", text[end : end + _REACH])[0]
    return not all(map(is_year, re.findall(r"(?<!\w)\d+", f"{before} {after}")))


NUMBERS = Convention(
    "house.numbers",
    "numbers",
    NumberStyle,
    _find,
    explanation="""Numbers in words up to the house's limit, and in figures above it.

    Only numbers that count something are changed. Labels, years, versions, telephone numbers,
    millions and numbers in names are left alone. So are numbers that go together when the limit
    falls between them, as in “8 to 12 guests”.
    """,
    section=Section.NUMBERS,
    consistency="consistency.numbers",
    hint=numeral_starts,
    scope={"tables": False, "headings": False},
    examples=[
        *cases(
            {"words-up-to": 100, "round": "words"},
            ("We had 40 guests.", "We had forty guests."),
            ("It took 3 or 4 long days.", "It took three or four long days."),
            ("It lay there for 5,000 years.", "It lay there for five thousand years."),
            ("She is a 12-year-old.", "She is a twelve-year-old."),
            "As figure 3 shows, type 2 diabetes is rising.",
            "The Apollo 11 astronauts slept.",
            "Ring 555 0142 for tickets.",
            "Version 2 users pay 5 percent more.",
            "Windows 10 machines print 3 x 5 cards.",
            "One hall has 40 seats and the other has 215 seats.",
            "It weighs 5 kg and is 2.5 metres long.",
        ),
        *cases(
            {"words-up-to": 9, "round": "figures", "ages": "figures"},
            ("We had forty guests.", "We had 40 guests."),
            ("It has two hundred and six bones.", "It has 206 bones."),
            ("The boy is five years old.", "The boy is 5 years old."),
            "Forty guests came, and no one left.",
            "She read The Thirty-Nine Steps at ten o’clock.",
            "I have told you a hundred and ten times.",
        ),
        *cases(
            {"words-up-to": 100, "data": "figures"},
            ("We made 3 attempts.", "We made three attempts."),
            "We found 40 genes in 66 cases.",
            "After 3 days, 2 mice had lost 15% of their weight.",
        ),
        *cases(
            {"words-up-to": 9, "multiples": "figures"},
            ("It costs four times as much.", "It costs 4 times as much."),
            "She rang four times that day.",
        ),
    ],
)
