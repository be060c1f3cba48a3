"""Ellipses."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import followed, preceded
from editors_assistant.plugin import ANY, Convention, Form, Passage, Span, Usage, setting

from .declaring import Section, cases, having


@dataclass(frozen=True)
class EllipsisStyle:
    form: Literal["any", "spaced-points", "points", "character"] = setting(
        "An ellipsis: “. . .”, “...” or the single character “…”.",
        decisions={
            "spaced-points": "An ellipsis is three spaced points",
            "points": "An ellipsis is three points, closed up",
            "character": "An ellipsis is a single character",
        },
    )
    space: Literal["any", "around", "after", "none"] = setting(
        "Spaces between an ellipsis and the words on each side.",
        decisions={
            "around": "A space on each side of an ellipsis",
            "after": "A space only after an ellipsis",
            "none": "No spaces round an ellipsis",
        },
        may_vary=True,
    )


_ELLIPSES = {"spaced-points": ". . .", "points": "...", "character": "…"}
_ELLIPSIS = (
    r"(?<![.…])(?<![.…] )(?P<stop>\.(?= ?(?:…|\. ?\. ?\.)))?(?P<left> ?)(?P<points>…|\. ?\. ?\.)"
    r"(?! ?[.…])(?P<right> ?)"
)


def _find(passage: Passage) -> Iterator[Usage[EllipsisStyle]]:
    text = passage.text
    for match in re.finditer(_ELLIPSIS, text):
        start, end = match.span()
        # Mathematics and paths have dots of their own: "1, 2, ..., n", "a/.../b".
        if preceded(text, start, r"\d ?") and followed(text, end, r"\d"):
            continue  # A range: "1...9".
        if not (followed(text, end, r"[/\\]|, ?\w\b") or preceded(text, start, r"[/\\]|\d,")):
            yield Usage(Span(start, end), partial(_write_ellipsis, match))


def _write_ellipsis(match: re.Match[str], style: EllipsisStyle) -> Form:
    text, (start, end) = match.string, match.span()
    points = _ELLIPSES.get(style.form, match["points"])
    left, right = match["left"], match["right"]
    word_follows = text[end : end + 1].isalnum()
    if match["stop"]:
        left = " " if style.space == "around" or points == ". . ." else left
    elif style.space != ANY and text[start - 1 : start].isalnum():
        left = " " if style.space == "around" else ""
        if word_follows:
            right = "" if style.space == "none" else " "
    return Form(f"{match['stop'] or ''}{left}{points}{right}", True)


ELLIPSES = Convention(
    "house.ellipses",
    "ellipses",
    EllipsisStyle,
    _find,
    explanation="The form of an ellipsis, and the spaces round it.",
    section=Section.PUNCTUATION,
    consistency="consistency.punctuation",
    hint=having("…", "..", ". ."),
    examples=[
        *cases(
            {"form": "spaced-points", "space": "around"},
            ("It was...odd.", "It was . . . odd."),
            ("It was … odd.", "It was . . . odd."),
            ("It ended.... Then it began.", "It ended. . . . Then it began."),
            "It ended. . . . Then it began.",
            "Count 1, 2, ..., n in turn.",
            "Look in docs/.../old for it.",
        ),
        *cases(
            {"form": "character", "space": "around"},
            ("It was . . . odd.", "It was … odd."),
            ("And then...", "And then …"),
            "The index reads Preface........9 there.",
            "She wrote, “It was...odd.”",
        ),
    ],
)
