"""Spaces between words, and beside punctuation."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial

from editors_assistant.internal import preceded
from editors_assistant.plugin import Convention, Form, NoSettings, Passage, Span, Usage

from .declaring import Section, cases, matching

_SPACES = (
    r"(?<=\S)(?P<double>  )(?=\S)|(?<=[^\W\d]{2}) (?=[,;?!](?: |$)|: [^\W\d]|\.(?: [A-Z]|$))"
    r"|(?<=\() (?=\w)|(?<=\w) (?=\))"
)


def _find(passage: Passage) -> Iterator[Usage[NoSettings]]:
    text = passage.text
    if "   " in text:
        return  # Wider gaps line up columns.
    for match in re.finditer(_SPACES, text):
        # A mark that is being named stands alone: "end it with a ?".
        if match["double"] or not preceded(text, match.start(), r"\b(?:the|or|and|as)"):
            yield Usage(Span(*match.span()), partial(_write_space, match))


def _write_space(match: re.Match[str], style: NoSettings) -> Form:
    if match["double"]:
        return Form(" ", True, "The house uses one space, not two.")
    return Form("")


SPACING = Convention(
    "house.spacing",
    "spacing",
    NoSettings,
    _find,
    explanation="One space between words and sentences, and none before punctuation or inside "
    "brackets.",
    section=Section.PUNCTUATION,
    hint=matching(r" [ ,;:?!.)]|\( "),
    scope={"tables": False, "title-page": False, "abbreviations": False},
    examples=cases(
        {},
        ("It rained.  We left.", "It rained. We left."),
        ("It was  late.", "It was late."),
        ("Is it late ?", "Is it late?"),
        ("Bring pens , ink too.", "Bring pens, ink too."),
        ("It is ( mostly ) true.", "It is (mostly) true."),
        "It was . . . odd.",
        "He had a .22 rifle.",
        "The ratio is 3 : 1 here.",
        "End it with a ? if unsure.",
        "It rained.\nWe left.",
    ),
)
