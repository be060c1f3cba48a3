"""Points in abbreviations that are set in capitals."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import followed, preceded, word_after, word_before, word_list
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, setting

from .context import Ending, ending, is_noun, name_follows
from .declaring import Section, cases, matching


@dataclass(frozen=True)
class AcronymStyle:
    points: Literal["never", "two-letter", "always"] = setting(
        "Points in capitals: “US” and “USA”, “U.S.” but “USA”, or “U.S.” and “U.S.A.”",
        "never",
        decisions={
            "never": "No points in capitals: US, USA",
            "two-letter": "Points in two capitals only: U.S., USA",
            "always": "Points in capitals: U.S., U.S.A.",
        },
    )


_PLACES = frozenset("US UK UN USA USSR".split())
NOT_INITIALS = _PLACES | set("EU UAE NATO FBI CIA BBC NHS PhD YMCA".split())
#: Other dotted capitals may be a band's or a firm's own spelling.
_WELL_KNOWN = NOT_INITIALS | set("BA CEO DC DNA GDP MA MBA MP NASA NGO RAF RSPCA TV".split())
_NATIONAL = frozenset(word_list(__file__, "national"))
_TO_A_PLACE = r"(?i:\b(?:across|from|in|into|leaves?|left|outside|throughout|to|within) the) "
#: These belong to other conventions, or keep their points everywhere.
OTHER_POINTED = frozenset("AM PM AD BC BCE CE PS NB PO OK".split())
#: The small words that begin some surnames.
PARTICLES = r"(?:(?:van|von|de|den|der|del|della|di|da|du|la|le|ten|ter|bin|al)[ -])"
_ACRONYM = r"(?<![\w.])(?:(?:[A-Z]\.){1,5}[A-Z]|Ph\.D|USSR|USA|US|UK|UN)(?![\w$&/]|\.\w)"


def _is_legal_citation(text: str, start: int, end: int) -> bool:
    """A law report or a code, between its volume and its page, is cited as the courts cite it."""
    return bool(preceded(text, start, r"\d\]? ") and followed(text, end, r" (?:§|\d|at \d)"))


def _is_country(text: str, start: int, end: int) -> bool:
    """Whether the words round "US" show that it is no stressed "us", nor short for ultrasound."""
    following = word_after(text, end)
    is_place = preceded(text, start, _TO_A_PLACE) and not is_noun(following)
    return following in _NATIONAL or bool(is_place)


def _find(passage: Passage) -> Iterator[Usage[AcronymStyle]]:
    text = passage.text
    for match in re.finditer(_ACRONYM, text):
        start, end = match.span()
        letters, pointed = match[0].replace(".", ""), "." in match[0]
        stop = ending(passage, end, pointed=pointed)
        if letters in OTHER_POINTED or _is_legal_citation(text, start, stop.end):
            continue
        if letters not in NOT_INITIALS:
            before_name = name_follows(text, stop.end) and not stop.closes
            before_name = before_name or bool(followed(text, stop.end, f" {PARTICLES}+[A-Z]"))
            if before_name or (len(letters) == 2 and letters not in ("BA", "MA", "MP", "DC", "TV")):
                continue
        if not pointed and followed(text, end, r" \$| \d{1,3}\b(?![,.]\d)") and letters == "US":
            continue  # A currency or a highway.
        # In "ABOUT US" it is a word, and in "USA Today" or "UN Women" part of a name.
        neighbours = (word_before(text, start), word_after(text, end))
        if not pointed and any(len(word) > 1 and word.isupper() for word in neighbours):
            continue
        in_name = name_follows(text, stop.end) and not stop.closes
        is_known = letters in _WELL_KNOWN and (match[0] != "US" or _is_country(text, start, end))
        write = partial(_write_acronym, letters, stop, stop.sure and is_known and not in_name)
        yield Usage(Span(start, stop.end), write)


def _write_acronym(letters: str, stop: Ending, safe: bool, style: AcronymStyle) -> Form:
    is_short = (len(letters) == 2 and letters not in ("EU", "TV", "MP")) or letters == "PhD"
    if style.points == "always" or (style.points == "two-letter" and is_short):
        letters = re.sub("([A-Z]h?)", r"\1.", letters)
    return Form(stop.finish(letters), safe)


ACRONYMS = Convention(
    "house.acronyms",
    "abbreviations in capitals",
    AcronymStyle,
    _find,
    explanation="""Points in abbreviations that are set in capitals.

    People's initials have a rule of their own.
    """,
    section=Section.ABBREVIATIONS,
    consistency="consistency.points",
    hint=matching(r"\.[A-Z]|U[SKN]"),
    examples=[
        *cases(
            {"points": "never"},
            ("She left the U.S. in May.", "She left the US in May."),
            ("He flew to the U.K. The rest stayed.", "He flew to the UK. The rest stayed."),
            ("She has a Ph.D. in law.", "She has a PhD in law."),
            ("The R.S.P.C.A. took it.", "The RSPCA took it."),
            "J.R.R. Tolkien wrote it.",
            "M.A. Hale wrote it.",
            "Ann M.A. van Dijk wrote it.",
            "We left at 9 A.M. that day.",
            "It is at 410 U.S. 113 and in 29 U.S.C. § 201.",
        ),
        *cases(
            {"points": "two-letter"},
            ("She moved to the US.", "She moved to the U.S."),
            "The page is headed ABOUT US in red.",
            "It costs US$40 in the EU.",
        ),
    ],
)
