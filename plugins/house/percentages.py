"""Percentages."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import followed, preceded
from editors_assistant.plugin import ANY, Convention, Form, Passage, Span, Usage, setting

from .context import matches_at, name_follows, name_precedes
from .counts import SHARING
from .declaring import Section, cases, having
from .numerals import CARDINAL, FIGURE, numeral_starts, value_of


@dataclass(frozen=True)
class PercentStyle:
    form: Literal["any", "percent", "per cent", "sign"] = setting(
        "After a figure: “5 percent”, “5 per cent” or “5%”.",
        decisions={
            "percent": "“Percent” as one word: 5 percent",
            "per cent": "“Per cent” as two words: 5 per cent",
            "sign": "The per cent sign: 5%",
        },
    )
    number: Literal["any", "figures", "like-other-numbers"] = setting(
        "Whether a percentage is always in figures.",
        decisions={
            "figures": "Percentages in figures",
            "like-other-numbers": "Percentages like other numbers",
        },
        may_vary=True,
    )
    data: Literal["any", "figures"] = setting(
        "Whether a figure keeps its sign, whatever the form: “5%”.",
        decisions="Percentages of data with the sign: 5%",
        may_vary=True,
    )


_REST_OF_RANGE = r"[–-]\d[\d.]*%"
_PERCENT = (
    rf"(?<![\w.,/=%])(?:(?P<figure>{FIGURE})(?P<unit> ?%(?![\w%]| \d)| per[ -]?cent\b)"
    rf"|(?P<words>(?i:{CARDINAL}))(?P<word> per[ -]?cent\b))"
)


def _find(passage: Passage) -> Iterator[Usage[PercentStyle]]:
    text = passage.text
    for match in matches_at(numeral_starts(text), _PERCENT, text):
        start, end = match.span()
        if not (name_precedes(passage, start) and name_follows(text, end)):
            yield Usage(Span(start, end), partial(_write_percentage, passage, match))


def _write_percentage(passage: Passage, match: re.Match[str], style: PercentStyle) -> Form:
    text, (start, end) = passage.text, match.span()
    number, unit = match["figure"] or match["words"], match["unit"] or match["word"]
    shares = preceded(text, start, SHARING)
    if match["words"] and style.number == "figures" and number.islower() and not shares:
        number = str(value_of(number))
    if style.form == "sign":
        unit = "%" if number[0].isdigit() else unit
    elif style.form != ANY and not (style.data == "figures" and "%" in unit):
        # The words are said once in a range, where the sign is repeated.
        unit = "" if followed(text, end, _REST_OF_RANGE) else f" {style.form}"
    is_same_number = number == (match["figure"] or match["words"])
    # The sign belongs with other signs: "~5%", "p < 5%".
    is_prose = not (shares or name_follows(text, end) or preceded(text, start, r"[~<>≤≥±=≈+] ?"))
    is_prose = is_prose and not followed(text, end, r"/\d")
    # In "FEV 1 %", the figure is a subscript that was lost.
    is_index = match["unit"] == " %" and name_precedes(passage, start)
    # The two ends of "10%–20%" change together.
    partners: tuple[Span, ...] = ()
    if preceded(text, start, r"\d%[–-]"):
        partners = (Span(start - 2, start - 1),)
    elif followed(text, end, _REST_OF_RANGE):
        partners = (Span(end + 1, end + 2),)
    safe = is_same_number and is_prose and not is_index
    return Form(number + unit, safe, partners=partners)


PERCENTAGES = Convention(
    "house.percent",
    "percentages",
    PercentStyle,
    _find,
    explanation="""Percentages with “percent”, “per cent” or the sign.

    Tables may use the sign in any house.
    """,
    section=Section.NUMBERS,
    consistency="consistency.numbers",
    hint=having("%", "percent", "per cent", "per-cent"),
    scope={"tables": False},
    examples=[
        *cases(
            {"form": "per cent", "number": "figures"},
            ("It rose by 5%.", "It rose by 5 per cent."),
            ("It rose by 2.5 percent.", "It rose by 2.5 per cent."),
            ("It rose by ten per cent.", "It rose by 10 per cent."),
            ("It rose 10%–20% a year.", "It rose 10–20 per cent a year."),
            "It rose by 5 percentage points.",
            "Ten per cent of it is water.",
            "The remainder is 7 % 2 in code.",
        ),
        *cases(
            {"form": "sign"},
            ("It rose by 5 per cent.", "It rose by 5%."),
            "Forty percent of them left.",
            "She is in the 90th percentile.",
        ),
    ],
)
