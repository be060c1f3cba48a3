"""Subscripts and superscripts: telling a power from a note, and spelling Unicode's in markup."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal

#: A raised figure after one of these is a power. After a word or a year it refers to a note.
BASE_OF_POWER = re.compile(
    r"(?:(?<!\d)\d{1,3}|(?<![\w'’])"
    r"(?:[^\W\daAI_]|[kcdmnµμ][mg]|ft|yd|[mµμ]?mol|[mdµμ][lL]|Hz|min|ha|yr|[kM][WJ]))\Z"
)
_LOWERED, _RAISED = "₀₁₂₃₄₅₆₇₈₉", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_ON_THE_LINE = str.maketrans(_LOWERED + _RAISED, "01234567890123456789+−")

Position = Literal["subscript", "superscript"]


def on_the_line(text: str) -> str:
    return text.translate(_ON_THE_LINE)


def by_position(text: str) -> Iterator[tuple[str, Position | None]]:
    """The stretches of some text in ordinary characters, each with how it is to be set."""
    for part in filter(None, re.split(f"([{_LOWERED}]+|[{_RAISED}]+)", text)):
        if part[0] in _LOWERED + _RAISED:
            yield on_the_line(part), "subscript" if part[0] in _LOWERED else "superscript"
        else:
            yield part, None
