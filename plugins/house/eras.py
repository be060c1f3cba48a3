"""Eras."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import followed, preceded, word_after
from editors_assistant.plugin import ANY, Convention, Form, Passage, Span, Usage, setting

from .context import Ending, ending, is_plural, name_follows
from .declaring import Section, cases, choose, having


@dataclass(frozen=True)
class EraStyle:
    system: Literal["any", "BC-AD", "BCE-CE"] = setting(
        "Eras: “BC” and “AD”, or “BCE” and “CE”.",
        decisions={"BC-AD": "Eras are BC and AD", "BCE-CE": "Eras are BCE and CE"},
    )
    points: Literal["any", "never", "always"] = setting(
        "Points in eras: “BC” or “B.C.”",
        decisions={"never": "Eras without points: BC", "always": "Eras with points: B.C."},
    )


_ERA_YEAR = r"\d{1,3}(?:,\d{3})+|\d{1,5}"
_ERA = (
    rf"(?<![\w.,])(?:(?P<year>{_ERA_YEAR}|century|centuries|millennium) "
    r"(?P<era>B\.C\.E|BCE|B\.C|BC|C\.E|CE|A\.D|AD)(?!\.?\w)"
    rf"|(?P<before>A\.D\.|AD) (?P<after>{_ERA_YEAR})(?![\w%]|[.,]\d))"
)
_WHEN = r"\b(?i:in|by|around|until|since|before|after) "
_OTHER_SYSTEM = {"BCE-CE": {"BC": "BCE", "AD": "CE"}, "BC-AD": {"BCE": "BC", "CE": "AD"}}


def _find(passage: Passage) -> Iterator[Usage[EraStyle]]:
    text = passage.text
    for match in re.finditer(_ERA, text):
        era = match["era"] or match["before"]
        stop = ending(passage, match.end(), pointed="." in era and not match["before"], likely=True)
        if stop.end == match.end() and name_follows(text, stop.end) and "." not in era:
            continue
        # In "40 AD patients" the letters stand for something else, and the figure counts.
        is_count = match[0][0].isdigit() and is_plural(word_after(text, match.end()))
        if is_count and era.isalpha() and not preceded(text, match.start(), _WHEN):
            continue
        in_range = preceded(text, match.start(), r"\d(?:[–-]| to | and | or )") or followed(
            text, match.end(), r"[–-]\d| (?:to|and|or) \d"
        )
        write = partial(_write_era, match, stop, bool(in_range))
        yield Usage(Span(match.start(), stop.end), write)


def _write_era(match: re.Match[str], stop: Ending, in_range: bool, style: EraStyle) -> Form:
    written = match["era"] or match["before"]
    year, old = match["year"] or match["after"], written.replace(".", "")
    letters = _OTHER_SYSTEM.get(style.system, {}).get(old, old)
    pointed = choose(style.points, "always" if "." in written else "never") == "always"
    era = ".".join(letters) + "." if pointed else letters
    leads = bool(match["before"])
    if style.system != ANY and year[0].isdigit():
        if not in_range:
            leads = letters == "AD"
        elif leads and letters != "AD":
            return Form(None, why=f"The house writes “{era}” after the years, not “{written}”.")
    text = stop.finish(f"{era} {year}" if leads else f"{year} {era}")
    return Form(text, stop.sure and letters == old and leads == bool(match["before"]))


ERAS = Convention(
    "house.eras",
    "eras",
    EraStyle,
    _find,
    explanation="""Eras as BC and AD or as BCE and CE, with or without points.

    AD goes before the year, and the others after it.
    """,
    section=Section.DATES_AND_TIMES,
    consistency="consistency.dates",
    hint=having("BC", "B.C", "CE", "C.E", "AD", "A.D"),
    examples=[
        *cases(
            {"system": "BCE-CE", "points": "never"},
            ("He died in 44 B.C. at Rome.", "He died in 44 BCE at Rome."),
            ("It burned in AD 64.", "It burned in 64 CE."),
            ("It fell in 146 B.C. The rest fled.", "It fell in 146 BCE. The rest fled."),
            "She moved to Victoria, BC, last year.",
            "The toy has a CE mark.",
            "He sued 12 BC Ferries workers.",
        ),
        *cases(
            {"system": "BC-AD"},
            ("It burned in 64 AD.", "It burned in AD 64."),
            ("It is from the third century BCE.", "It is from the third century BC."),
            "It is from the second century AD.",
            "It burned in AD 64.",
            "We tested 20 ADHD patients.",
        ),
        *cases({"points": "always"}, ("He died in 44 BC.", "He died in 44 B.C.")),
    ],
)
