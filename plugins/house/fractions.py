"""Simple fractions."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import followed, preceded
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, setting

from .context import matches_at, nearby, opens_sentence
from .counts import is_labelled
from .declaring import Section, cases, having
from .numerals import in_words, numeral_starts, ordinal_in_words, value_of


@dataclass(frozen=True)
class FractionStyle:
    form: Literal["any", "words", "figures"] = setting(
        "A simple fraction: “two-thirds” or “2/3”.",
        decisions={
            "words": "Simple fractions in words: two-thirds",
            "figures": "Simple fractions in figures: 2/3",
        },
        may_vary=True,
    )
    hyphen: Literal["any", "always", "never"] = setting(
        "“two-thirds” or “two thirds”.",
        decisions={
            "always": "Fractions with a hyphen: two-thirds",
            "never": "Fractions without a hyphen: two thirds",
        },
    )
    data: Literal["any", "figures"] = setting(
        "Whether a fraction in figures stays so, whatever the form.",
        decisions="Fractions of data in figures: 2/3",
        may_vary=True,
    )


_PARTS = {"half": 2, "quarter": 4} | {
    name: value_of(name) for name in "third fourth fifth sixth seventh eighth ninth tenth".split()
}
_VULGAR = {"½": "1/2", "⅓": "1/3", "⅔": "2/3", "¼": "1/4", "¾": "3/4"}
_FRACTION = (
    r"(?<![\w/.,–-])(?<!\d )(?:(?P<figures>[1-9]/(?:10|[2-9])|[½⅓⅔¼¾])"
    r"|(?P<count>(?i:one|two|three|four|five|six|seven|eight|nine))(?P<gap>[ -])"
    rf"(?P<part>{'|'.join(_PARTS)})(?P<plural>s?))(?![\w/–-])"
)
_OF_A_WHOLE = r" (?:of|full|empty|majority|as|the)\b"


def _find(passage: Passage) -> Iterator[Usage[FractionStyle]]:
    text = passage.text
    for match in matches_at(numeral_starts(text), _FRACTION, text):
        start, end = match.span()
        if not followed(text, end, _OF_A_WHOLE):
            continue
        if match["figures"]:
            count, parts = map(int, _VULGAR.get(match[0], match[0]).split("/"))
            # A date, or one of a set of fractions that are not all simple.
            if preceded(text, start, r"\b[Oo]n ") or re.search(
                r"\d/(?!10\b)\d\d", nearby(text, start)
            ):
                continue
            if is_labelled(passage, start):
                continue
        else:
            count, parts = value_of(match["count"]), _PARTS[match["part"]]
            # "One half of the pair" and "the first three quarters of the year" count parts.
            if match[0].lower() == "one half" or (count > 1) != bool(match["plural"]):
                continue
            if preceded(text, start, r"\b(?:[Tt]he|first|last|past|next|all|\w+ty) "):
                continue
        if count < parts:
            opens = opens_sentence(passage, start)
            yield Usage(Span(start, end), partial(_write_fraction, match, count, parts, opens))


def _write_fraction(
    match: re.Match[str], count: int, parts: int, opens: bool, style: FractionStyle
) -> Form:
    gap = {"always": "-", "never": " "}.get(style.hyphen, match["gap"] or "-")
    if not match["figures"]:
        if style.form == "figures" and not opens:
            return Form(f"{count}/{parts}")
        return Form(f"{match['count']}{gap}{match['part']}{match['plural']}")
    if style.form != "words" or style.data == "figures":
        return Form(match[0])
    part = {2: "half", 4: "quarter"}.get(parts) or ordinal_in_words(parts)
    words = f"{in_words(count)}{gap}{part}{'s' if count > 1 else ''}"
    return Form(words.capitalize() if opens else words)


FRACTIONS = Convention(
    "house.fractions",
    "fractions",
    FractionStyle,
    _find,
    explanation="Simple fractions in words or figures, with or without a hyphen.",
    section=Section.NUMBERS,
    consistency="consistency.numbers",
    hint=having("/", *_VULGAR, *_PARTS),
    scope={"tables": False},
    examples=[
        *cases(
            {"form": "words", "hyphen": "always"},
            ("About 2/3 of them left.", "About two-thirds of them left."),
            ("The jar is ¾ full.", "The jar is three-quarters full."),
            ("Two thirds of it sank.", "Two-thirds of it sank."),
            ("They won a two thirds majority.", "They won a two-thirds majority."),
            "The waltz is in 3/4 time.",
            "It is open 24/7 the whole year.",
            "Add 1 1/2 of the eggs.",
            "Sales rose in the first three quarters of the year.",
            "We hired one third party.",
        ),
        *cases({"hyphen": "never"}, ("It lost one-fifth of them.", "It lost one fifth of them.")),
    ],
)
