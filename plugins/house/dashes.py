"""The dash that breaks a sentence."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import followed, preceded
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, setting

from .declaring import Section, cases, having


@dataclass(frozen=True)
class DashStyle:
    form: Literal["closed-em", "spaced-em", "spaced-en"] = setting(
        "A dash in a sentence: “so—then”, “so — then” or “so – then”.",
        "closed-em",
        decisions={
            "closed-em": "Em dashes, closed up: so—then",
            "spaced-em": "Em dashes, spaced: so — then",
            "spaced-en": "En dashes, spaced: so – then",
        },
    )


_DASHES = {"closed-em": "—", "spaced-em": " — ", "spaced-en": " – "}
_DASH = r"(?<![ —–-])(?: ?— ?|---?| ---? | [–-] )(?![ —–-])"
#: What stands on each side of a minus sign, and of a range such as "9 June – 3 July".
_NO_DASHES = (
    (r"\d\w{0,2}|(?<![\w'’])\w|\ufffc", r"\d|[b-zA-HJ-Z]\b|\ufffc|[A-Z]\w+ \d"),
    (r"\d [\w.]+|[A-Z]\w+day", r"\d|[A-Z]\w+day"),
)
_LONE_LETTER = r"(?<![\w'’])[b-zB-HJ-Z]"
_ENDING = r"(?:[b-z]|ed|ing)\b"
_LABEL = r"^\W*[A-Z]\w*(?: \w+)?|[A-Z]\w+\.? [A-Z]?[\d.-]+"


def _find(passage: Passage) -> Iterator[Usage[DashStyle]]:
    text = passage.text
    # Looking for the dash itself first is far quicker than looking for it with its spaces.
    for mark in re.finditer("[—–-]+", text):
        start = mark.start() - (text[mark.start() - 1 : mark.start()] == " ")
        match = followed(text, start, _DASH)
        if match and _breaks_a_sentence(match):
            # A label's dash, as in "Step 1 – Planning", may be part of a design.
            is_label = preceded(text, start, _LABEL) and text[match.end()].isupper()
            write = partial(_write_dash, match[0] != " - " and not is_label)
            yield Usage(Span(*match.span()), write, () if is_label else None)


def _breaks_a_sentence(dash: re.Match[str]) -> bool:
    text, (start, end) = dash.string, dash.span()
    before, after = text[max(start - 2, 0) : start], text[end : end + 2]
    # Speech that breaks off, and the dash before an epigraph's author, have words on one side.
    if not re.search(r"(?:[\w)\]%\ufffc?!]|[\w?!,][\"'”’]|\w\.)$", before):
        return False
    if not re.match(r"[\w(\[$£€\ufffc]|[\"'“‘][\w\ufffc]", after):
        return False
    is_lopsided = dash[0].startswith(" ") != dash[0].endswith(" ")
    if is_lopsided and (after[0].isupper() or before.strip().isupper()):
        return False
    if before[-1].isdigit() and re.match(r"[$£€]?\d", after):
        return False
    # Letters are left out of "d--n".
    if " " not in dash[0] and preceded(text, start, _LONE_LETTER) and followed(text, end, _ENDING):
        return False
    if "—" in dash[0] or "--" in dash[0]:
        return True
    return not any(
        preceded(text, start, left) and followed(text, end, right) for left, right in _NO_DASHES
    )


def _write_dash(safe: bool, style: DashStyle) -> Form:
    return Form(_DASHES[style.form], safe)


DASHES = Convention(
    "house.dashes",
    "dashes",
    DashStyle,
    _find,
    explanation="""The dash that breaks a sentence: an em or an en dash, with or without spaces.

    Ranges, minus signs and speech that breaks off are left alone.
    """,
    section=Section.PUNCTUATION,
    consistency="consistency.punctuation",
    hint=having("—", "--", " – ", " - "),
    scope={"title-page": False, "abbreviations": False},
    examples=[
        *cases(
            {"form": "closed-em"},
            ("It was late -- too late.", "It was late—too late."),
            ("It was late – too late.", "It was late—too late."),
            ("It was late - too late.", "It was late—too late."),
            "Take the Paris–Lyon train.",
            "So 9 - 4 is 5, and x - y is 2.",
            "Run it with --force today.",
            "It runs 9 June – 3 July.",
        ),
        *cases({"form": "spaced-em"}, ("It was late—too late.", "It was late — too late.")),
        *cases(
            {"form": "spaced-en"},
            ("Her aunt—a judge—came.", "Her aunt – a judge – came."),
            "He turned to Mr B— and bowed.",
        ),
    ],
)
