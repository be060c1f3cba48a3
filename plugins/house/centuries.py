"""Centuries."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import preceded
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, setting

from .context import matches_at, opens_sentence
from .declaring import Section, cases, having
from .numerals import ORDINAL, numeral_starts, ordinal_in_figures, ordinal_in_words, value_of


@dataclass(frozen=True)
class CenturyStyle:
    form: Literal["words", "figures", "figures-from-10th"] = setting(
        "A century: “nineteenth century”, “19th century”, or “ninth” but “10th”.",
        "words",
        decisions={
            "words": "Centuries in words: nineteenth century",
            "figures": "Centuries in figures: 19th century",
            "figures-from-10th": "Centuries in words up to the ninth, then figures",
        },
    )


_NTH = rf"(?:\d\d?(?:st|nd|rd|th)\b|{ORDINAL})"
_TO_NEXT = (
    r"-?(?:,|,? (?:and|or|to|through|until|into)|–|-to-) ?(?:the )?(?:(?:early|late|mid)[ -])?"
)
_CENTURY = rf"(?<![\w.,]){_NTH}(?=(?:{_TO_NEXT}{_NTH}){{0,4}}[ -]centur(?:y|ies)\b)"


def _find(passage: Passage) -> Iterator[Usage[CenturyStyle]]:
    text = passage.text
    for match in matches_at(numeral_starts(text), _CENTURY, text):
        start = match.start()
        # "Twenty-first" has a capital to keep, and a batsman scores "his second century".
        if preceded(text, start, r"ty[- ]|\b(?:[Hh]is|[Hh]er|[Ii]ts|[Tt]heir|[Oo]ur|[Mm]y) "):
            continue
        if value_of(match[0]):
            write = partial(_write_century, match[0], opens_sentence(passage, start))
            yield Usage(Span(*match.span()), write)


def _write_century(written: str, opens: bool, style: CenturyStyle) -> Form:
    value = value_of(written)
    if style.form == "figures" or (style.form == "figures-from-10th" and value >= 10):
        return Form(ordinal_in_figures(value), True)
    words = ordinal_in_words(value)
    return Form(words.capitalize() if opens else words, True)


CENTURIES = Convention(
    "house.centuries",
    "centuries",
    CenturyStyle,
    _find,
    explanation="""Centuries in words or in figures.

    Names and titles, which give “Century” a capital, keep their own form.
    """,
    section=Section.DATES_AND_TIMES,
    consistency="consistency.dates",
    hint=having("centur"),
    examples=[
        *cases(
            {"form": "words"},
            ("It dates from the 19th century.", "It dates from the nineteenth century."),
            ("It is a 21st-century fear.", "It is a twenty-first-century fear."),
            (
                "It grew in the 14th and early 15th centuries.",
                "It grew in the fourteenth and early fifteenth centuries.",
            ),
            "She worked for 20th Century Fox.",
            "He hit his 3rd century of the summer.",
            "It was the 19th time in a century.",
        ),
        *cases(
            {"form": "figures-from-10th"},
            ("It fell in the twelfth century.", "It fell in the 12th century."),
            ("It rose in the 5th century.", "It rose in the fifth century."),
            "It rose in the ninth century.",
            "It took a quarter century.",
        ),
    ],
)
