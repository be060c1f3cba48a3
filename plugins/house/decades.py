"""Decades."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import followed, preceded, word_after
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, setting

from .context import is_noun, name_follows
from .declaring import Section, cases, having


@dataclass(frozen=True)
class DecadeStyle:
    apostrophe: Literal["never", "always"] = setting(
        "A decade: “1990s” or “1990’s”.",
        "never",
        decisions={
            "never": "Decades without an apostrophe: 1990s",
            "always": "Decades with an apostrophe: 1990’s",
        },
    )


_DECADE = r"(?<![\w$£€.,])(?P<cut>['’‘])?(?P<years>(?:1\d|20)?\d0)(?P<mark>['’])?s\b"
_BEFORE_DECADE = r"\b(?:[Tt]he|early|late|mid|his|her|their|my|your|our)[ -]|0['’]?s(?:,|,? \w+) "


def _find(passage: Passage) -> Iterator[Usage[DecadeStyle]]:
    text = passage.text
    for match in re.finditer(_DECADE, text):
        # "1990's best film" is a year's possessive, and "the 1990's best film" a decade's.
        if match["mark"] and is_noun(word_after(text, match.end())):
            continue
        if match["cut"] in ("‘", "'") and followed(text, match.end(), r"[.,]?['’]"):
            continue  # It is in quotation marks.
        if preceded(text, match.start(), _BEFORE_DECADE) and not name_follows(text, match.end()):
            yield Usage(Span(*match.span()), partial(_write_decade, match))


def _write_decade(match: re.Match[str], style: DecadeStyle) -> Form:
    cut = (match["cut"] or "").replace("‘", "’")
    mark = match["mark"] or ("'" if "'" in match.string else "’")
    return Form(f"{cut}{match['years']}{mark if style.apostrophe == 'always' else ''}s", True)


DECADES = Convention(
    "house.decades",
    "decades",
    DecadeStyle,
    _find,
    explanation="""Decades with or without an apostrophe before the -s.

    The apostrophe that stands for a missing century, as in the ’90s, faces the same way as any
    other.
    """,
    section=Section.DATES_AND_TIMES,
    consistency="consistency.dates",
    hint=having("0s", "0's", "0’s"),
    examples=[
        *cases(
            {},
            ("It began in the 1960’s.", "It began in the 1960s."),
            ("In the mid-1800's, it fell.", "In the mid-1800s, it fell."),
            ("He is in his 40's.", "He is in his 40s."),
            ("It was big in the ‘90s.", "It was big in the ’90s."),
            "It was 1990’s best film.",
            "The Boeing 720’s wings flexed.",
            "It was big in the ’90s.",
            "Wait 30s and try again.",
            "She called it “the 1920’s in small”.",
        ),
        *cases({"apostrophe": "always"}, ("It began in the 1960s.", "It began in the 1960’s.")),
    ],
)
