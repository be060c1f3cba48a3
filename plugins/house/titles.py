"""Titles before names, such as "Dr"."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import FUNCTION_WORDS, followed, word_before
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, setting

from .context import name_precedes, opens_sentence, outruns_name
from .declaring import Section, cases, matching


@dataclass(frozen=True)
class TitleStyle:
    points: Literal["always", "never", "unless-contracted"] = setting(
        "Titles: “Dr.” and “Prof.”, “Dr” and “Prof”, or “Dr” but “Prof.”",
        "always",
        decisions={
            "always": "Titles have a point: Dr., Prof.",
            "never": "Titles have no point: Dr, Prof",
            "unless-contracted": "A title has a point only if its last letter is cut: Dr, Prof.",
        },
    )


#: A contraction keeps the word's last letter.
_CONTRACTED = "Mrs|Mr|Ms|Messrs|Dr|Revd|Sgt|St|Mt"
#: With no point, "Col", "Gen" and "Sen" are as likely to be names.
_TITLE = (
    rf"\b(?P<title>{_CONTRACTED}|Prof|Rev|Capt|Lieut|(?:Col|Gen|Gov|Sen|Maj)(?=\.))(?P<point>\.?)"
    r"(?= (?:(?:and|or|&) (?:Mrs?|Ms|Dr)\b|(?:de |van |von )?(?P<name>[A-ZÀ-Þ][\w'’]*)))"
)
_OWNS_A_NAME = r" \w+['’]s [A-Z][a-z]"
_TITLE_HINT = (
    r"M[rst]|Mess|Dr[ .]|Revd?[ .]|Sgt|St[ .]|Prof[ .]|Capt[ .]|Lieut|Col\.|Gen\.|Gov\.|Sen\.|Maj\."
)


def _find(passage: Passage) -> Iterator[Usage[TitleStyle]]:
    text = passage.text
    for match in re.finditer(_TITLE, text):
        start, name = match.start(), match["name"] or ""
        if len(name) > 1 and name.lower() in FUNCTION_WORDS - {"may", "will"}:
            continue
        is_street = name_precedes(passage, start) or word_before(text, start)[:1].isdigit()
        if not (is_street and match["title"] in ("St", "Dr", "Mt")):
            # A place, a product or a book may have its own spelling: "Dr. Hale's Cough Syrup".
            in_name = match["title"] in ("St", "Mt") or followed(text, match.end(), _OWNS_A_NAME)
            safe = not (in_name or outruns_name(text, match.end()) or _ends_title(passage, start))
            yield Usage(Span(*match.span()), partial(_write_title, match["title"], safe))


def _ends_title(passage: Passage, at: int) -> bool:
    """Whether a capital that opens no sentence leads up to it: "The Remarkable Mr. Hale"."""
    word = word_before(passage.text, at)
    return name_precedes(passage, at) and not opens_sentence(passage, at - len(word) - 1)


def _write_title(title: str, safe: bool, style: TitleStyle) -> Form:
    contracted = title in _CONTRACTED.split("|")
    pointed = style.points == "always" or (style.points == "unless-contracted" and not contracted)
    return Form(f"{title}." if pointed else title, safe)


TITLES = Convention(
    "house.titles",
    "titles",
    TitleStyle,
    _find,
    explanation="""The point after a title such as “Mr” or “Prof.”

    British houses often drop it from a contraction, which keeps the word's last letter.
    """,
    section=Section.ABBREVIATIONS,
    consistency="consistency.points",
    hint=matching(_TITLE_HINT),
    examples=[
        *cases(
            {"points": "unless-contracted"},
            ("Mr. Hale came.", "Mr Hale came."),
            ("We saw Mr. and Mrs. Hale.", "We saw Mr and Mrs Hale."),
            ("Ask Prof Adeyemi.", "Ask Prof. Adeyemi."),
            "He lives on Baker St. Nobody calls.",
            "Turn into Elm Dr. The house is red.",
            "It was signed “Dr. Hale”.",
        ),
        *cases(
            {"points": "always"},
            ("Ask Dr Hale.", "Ask Dr. Hale."),
            ("She prayed to St Anne.", "She prayed to St. Anne."),
            "Miss Hale came.",
            "It sells to Gen Z.",
        ),
    ],
)
