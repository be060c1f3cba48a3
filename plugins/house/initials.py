"""People's initials."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import FUNCTION_WORDS, LABEL_NOUNS, preceded, word_before
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, setting

from .acronyms import NOT_INITIALS, OTHER_POINTED, PARTICLES
from .context import is_ordinary, outruns_name
from .declaring import Section, cases, matching


@dataclass(frozen=True)
class InitialsStyle:
    form: Literal["points-and-spaces", "points", "spaces", "closed"] = setting(
        "Initials: “J. R. Hale”, “J.R. Hale”, “J R Hale” or “JR Hale”.",
        "points-and-spaces",
        decisions={
            "points-and-spaces": "Initials with points and spaces: J. R. Hale",
            "points": "Initials with points, closed up: J.R. Hale",
            "spaces": "Initials with spaces only: J R Hale",
            "closed": "Initials with no points or spaces: JR Hale",
        },
    )


_INITIALS = (
    r"(?<![\w.'’&-])(?:(?:[A-Z]\. ?){1,3}[A-Z]\.|(?:[A-Z] ){1,3}[A-Z]"
    r"|(?:(?<=Mr )|(?<=Mrs )|(?<=Dr )|(?<=Mr\. )|(?<=Mrs\. )|(?<=Dr\. ))[A-Z]{2,3})"
    rf"(?= {PARTICLES}*(?P<name>[A-Z][a-zà-ÿ'’][\w'’-]*))"
)
_PLACES_AND_DEGREES = frozenset("DC LA NY NE NW SE SW BA MA".split())
_SHIPS_AND_CLUBS = frozenset("SS HMS USS RMS MV AC AS FC AFC".split())
_LETTERED = frozenset("hepatitis plan vitamin war".split())
_INITIALS_HINT = r"[A-Z](?:[. ] ?[A-Z][. ]|rs?\.? [A-Z]{2})"


def _find(passage: Passage) -> Iterator[Usage[InitialsStyle]]:
    for match in re.finditer(_INITIALS, passage.text):
        letters = re.sub("[. ]", "", match[0])
        if letters in NOT_INITIALS or match["name"].lower() in FUNCTION_WORDS:
            continue
        if letters in OTHER_POINTED | _PLACES_AND_DEGREES and " " not in match[0]:
            continue
        # In "vitamin C. D. Hale found", the first point ends a sentence.
        label = word_before(passage.text, match.start()).lower()
        if " " in match[0] and (label in LABEL_NOUNS or label in _LETTERED):
            continue
        if not preceded(passage.text, match.start(), r"\d |, (?=[A-Z]\.)"):
            # A firm or a band keeps its own points: "K. T. Plastics".
            may_be_firm = is_ordinary(match["name"]) or outruns_name(passage.text, match.end())
            sure = "." in match[0] and letters not in _SHIPS_AND_CLUBS and not may_be_firm
            yield Usage(Span(*match.span()), partial(_write_initials, letters, sure))


def _write_initials(letters: str, sure: bool, style: InitialsStyle) -> Form:
    point = "." if style.form.startswith("points") else ""
    space = " " if style.form.endswith("spaces") else ""
    return Form(space.join(letter + point for letter in letters), sure and bool(point))


INITIALS = Convention(
    "house.initials",
    "initials",
    InitialsStyle,
    _find,
    explanation="Points and spaces in the initials before a surname.",
    section=Section.ABBREVIATIONS,
    consistency="consistency.points",
    hint=matching(_INITIALS_HINT),
    examples=[
        *cases(
            {"form": "points-and-spaces"},
            ("It is by E.M. Hale.", "It is by E. M. Hale."),
            ("It is by W.E.B. Hale.", "It is by W. E. B. Hale."),
            ("Ask Dr JR Hale.", "Ask Dr J. R. Hale."),
            "He joined the U.S. Army.",
            "She works for BBC News.",
            "Write to P.O. Box 9.",
            "It grows in S.E. Asia.",
            "We met at 9 A.M. Monday.",
            "It is in Washington, D.C. Nobody minds.",
        ),
        *cases({"form": "points"}, ("It is by E. M. Hale.", "It is by E.M. Hale.")),
        *cases({"form": "closed"}, ("It is by E. M. Hale.", "It is by EM Hale.")),
    ],
)
