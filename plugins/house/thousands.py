"""The separator in large numbers."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import followed, preceded
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, setting

from .context import at_figures, figure_starts
from .counts import counted_noun, is_labelled
from .declaring import Section, cases, choose
from .numerals import is_year, value_of
from .units import UNIT


@dataclass(frozen=True)
class ThousandsStyle:
    separator: Literal["any", "comma", "space"] = setting(
        "Thousands: “25,000” or “25 000”.",
        decisions={
            "comma": "A comma in thousands: 25,000",
            "space": "A space in thousands: 25 000",
        },
    )
    four_figures: Literal["any", "separated", "closed"] = setting(
        "“2,500” or “2500”.",
        decisions={
            "separated": "Four figures take a separator: 2,500",
            "closed": "Four figures are closed up: 2500",
        },
    )


_LARGE = (
    r"(?<![\w.,:/#–-])(?<!\d )(?P<sign>[$£€¥])?"
    r"(?P<digits>[1-9]\d{0,2}(?P<mark>[, \u2009\u202f])\d{3}(?:(?P=mark)\d{3})*|[1-9]\d{3,11})"
    r"(?![\w/:–]|[, -]\d)"
)
_ROUGHLY = r"\b(?:[Ss]ome|[Oo]ver|[Nn]early|[Aa]lmost|more than|approximately|roughly|least) "


def _find(passage: Passage) -> Iterator[Usage[ThousandsStyle]]:
    text = passage.text
    for match in at_figures(_LARGE, text):
        start, end = match.span()
        if not match["sign"] and match["mark"] != ",":
            counts = counted_noun(text, end) or followed(text, end, rf"(?:\.\d+)? (?:{UNIT})\b")
            # "Some 1500 claims" is a count, but "some 1996 claims" were made in that year.
            is_rough = match["digits"].endswith(("00", "50")) and preceded(text, start, _ROUGHLY)
            may_be_a_year = is_year(match["digits"]) and not is_rough
            if not counts or may_be_a_year or is_labelled(passage, start):
                continue
        yield Usage(Span(start, end), partial(_write_thousands, match))


def _write_thousands(match: re.Match[str], style: ThousandsStyle) -> Form:
    value, written = value_of(match["digits"]), match["mark"] or ""
    mark = {"comma": ",", "space": written.strip(",") or "\u202f"}.get(style.separator, written)
    if value < 10_000:
        separated = choose(style.four_figures, "separated" if written else "closed") == "separated"
        mark = (mark or ",") if separated else ""
    text = (match["sign"] or "") + f"{value:,}".replace(",", mark)
    return Form(text, bool(match["sign"]) or written == ",")


THOUSANDS = Convention(
    "house.thousands",
    "large numbers",
    ThousandsStyle,
    _find,
    explanation="""The separator in large numbers.

    Years, page numbers, postcodes and other labels have none.
    """,
    section=Section.NUMBERS,
    consistency="consistency.numbers",
    hint=figure_starts,
    examples=[
        *cases(
            {"separator": "comma", "four-figures": "separated"},
            ("It drew 25000 visitors.", "It drew 25,000 visitors."),
            ("It cost $1500.", "It cost $1,500."),
            ("We walked 3200 km.", "We walked 3,200 km."),
            ("Some 40 000 birds nest here.", "Some 40,000 birds nest here."),
            "In 1999 prices rose.",
            "See page 2500 for details.",
            "Write to Albany, NY 12207 today.",
            "Ring 0800 123 456 for tickets.",
            "Pi is about 3.14159 times that.",
        ),
        *cases({"four-figures": "closed"}, ("It has 2,500 seats.", "It has 2500 seats.")),
    ],
)
