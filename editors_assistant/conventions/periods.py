"""Decades, centuries and eras."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Literal

from ..document import Span
from .base import ANY, Convention, Form, Usage, choose, having, setting
from .context import (
    Ending,
    ending,
    followed,
    is_noun,
    matches_at,
    name_follows,
    opens_sentence,
    preceded,
    word_after,
)
from .numerals import ORDINAL, numeral_starts, ordinal_in_figures, ordinal_in_words, value_of

if TYPE_CHECKING:
    from ..passage import Passage


@dataclass(frozen=True)
class DecadeStyle:
    apostrophe: Literal["never", "always"] = setting("A decade: “1990s” or “1990’s”.", "never")


_DECADE = r"(?<![\w$£€.,])(?P<cut>['’‘])?(?P<years>(?:1\d|20)?\d0)(?P<mark>['’])?s\b"
_BEFORE_DECADE = r"\b(?:[Tt]he|early|late|mid|his|her|their|my|your|our)[ -]|0['’]?s(?:,|,? \w+) "


def _decades(passage: Passage) -> Iterator[Usage[DecadeStyle]]:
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


@dataclass(frozen=True)
class CenturyStyle:
    form: Literal["words", "figures", "figures-from-10th"] = setting(
        "A century: “nineteenth century”, “19th century”, or “ninth” but “10th”.", "words"
    )


_NTH = rf"(?:\d\d?(?:st|nd|rd|th)\b|{ORDINAL})"
_TO_NEXT = (
    r"-?(?:,|,? (?:and|or|to|through|until|into)|–|-to-) ?(?:the )?(?:(?:early|late|mid)[ -])?"
)
_CENTURY = rf"(?<![\w.,]){_NTH}(?=(?:{_TO_NEXT}{_NTH}){{0,4}}[ -]centur(?:y|ies)\b)"


def _centuries(passage: Passage) -> Iterator[Usage[CenturyStyle]]:
    text = passage.text
    for match in matches_at(numeral_starts(text), _CENTURY, text):
        start = match.start()
        # "Twenty-first" has a capital to keep, and a batsman scores "his second century".
        if preceded(text, start, r"ty[- ]|\b(?:[Hh]is|[Hh]er|[Ii]ts|[Tt]heir|[Oo]ur|[Mm]y) "):
            continue
        if value_of(match[0]):
            write = partial(_write_century, match[0], opens_sentence(passage, start))
            yield Usage(Span(*match.span()), write)


def _write_century(written: str, opens: bool, style: CenturyStyle) -> Form:
    value = value_of(written)
    if style.form == "figures" or (style.form == "figures-from-10th" and value >= 10):
        return Form(ordinal_in_figures(value), True)
    words = ordinal_in_words(value)
    return Form(words.capitalize() if opens else words, True)


@dataclass(frozen=True)
class EraStyle:
    system: Literal["any", "BC-AD", "BCE-CE"] = setting("Eras: “BC” and “AD”, or “BCE” and “CE”.")
    points: Literal["any", "never", "always"] = setting("Points in eras: “BC” or “B.C.”")


_ERA_YEAR = r"\d{1,3}(?:,\d{3})+|\d{1,5}"
_ERA = (
    rf"(?<![\w.,])(?:(?P<year>{_ERA_YEAR}|century|centuries|millennium) "
    r"(?P<era>B\.C\.E|BCE|B\.C|BC|C\.E|CE|A\.D|AD)(?!\.?\w)"
    rf"|(?P<before>A\.D\.|AD) (?P<after>{_ERA_YEAR})(?![\w%]|[.,]\d))"
)
_OTHER_SYSTEM = {"BCE-CE": {"BC": "BCE", "AD": "CE"}, "BC-AD": {"BCE": "BC", "CE": "AD"}}


def _eras(passage: Passage) -> Iterator[Usage[EraStyle]]:
    text = passage.text
    for match in re.finditer(_ERA, text):
        era = match["era"] or match["before"]
        stop = ending(passage, match.end(), pointed="." in era and not match["before"], likely=True)
        if stop.end == match.end() and name_follows(text, stop.end) and "." not in era:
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


DECADES = Convention("decades", "decades", DecadeStyle, _decades, hint=having("0s", "0's", "0’s"))
CENTURIES = Convention("centuries", "centuries", CenturyStyle, _centuries, hint=having("centur"))
ERAS = Convention(
    "eras", "eras", EraStyle, _eras, hint=having("BC", "B.C", "CE", "C.E", "AD", "A.D")
)
