"""How figures are set: thousands, fractions and ranges."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Literal

from ..document import Span
from .base import ANY, Convention, Form, Usage, choose, having, setting
from .context import (
    at_figures,
    followed,
    matches_at,
    name_follows,
    nearby,
    opens_sentence,
    preceded,
    word_after,
)
from .dates import MONTH
from .numbers import counted_noun, is_labelled
from .numerals import FIGURE, in_words, is_year, numeral_starts, ordinal_in_words, value_of
from .quantities import UNIT

if TYPE_CHECKING:
    from ..passage import Passage


@dataclass(frozen=True)
class ThousandsStyle:
    separator: Literal["any", "comma", "space"] = setting("Thousands: “25,000” or “25 000”.")
    four_figures: Literal["any", "separated", "closed"] = setting("“2,500” or “2500”.")


_LARGE = (
    r"(?<![\w.,:/#–-])(?<!\d )(?P<sign>[$£€¥])?"
    r"(?P<digits>[1-9]\d{0,2}(?P<mark>[, \u2009\u202f])\d{3}(?:(?P=mark)\d{3})*|[1-9]\d{3,11})"
    r"(?![\w/:–]|[, -]\d)"
)
_ROUGHLY = r"\b(?:[Ss]ome|[Oo]ver|[Nn]early|[Aa]lmost|more than|approximately|roughly|least) "


def _thousands(passage: Passage) -> Iterator[Usage[ThousandsStyle]]:
    text = passage.text
    for match in at_figures(_LARGE, text):
        start, end = match.span()
        if not match["sign"] and match["mark"] != ",":
            counts = counted_noun(text, end) or followed(text, end, rf"(?:\.\d+)? (?:{UNIT})\b")
            # "Some 1500 claims" is a count, but "some 1996 claims" were made in that year.
            is_rough = match["digits"].endswith(("00", "50")) and preceded(text, start, _ROUGHLY)
            may_be_a_year = is_year(match["digits"]) and not is_rough
            if not counts or may_be_a_year or is_labelled(passage, start):
                continue
        yield Usage(Span(start, end), partial(_write_thousands, match))


def _write_thousands(match: re.Match[str], style: ThousandsStyle) -> Form:
    value, written = value_of(match["digits"]), match["mark"] or ""
    mark = {"comma": ",", "space": written.strip(",") or "\u202f"}.get(style.separator, written)
    if value < 10_000:
        separated = choose(style.four_figures, "separated" if written else "closed") == "separated"
        mark = (mark or ",") if separated else ""
    text = (match["sign"] or "") + f"{value:,}".replace(",", mark)
    return Form(text, bool(match["sign"]) or written == ",")


@dataclass(frozen=True)
class FractionStyle:
    form: Literal["any", "words", "figures"] = setting("A simple fraction: “two-thirds” or “2/3”.")
    hyphen: Literal["any", "always", "never"] = setting("“two-thirds” or “two thirds”.")


_PARTS = {"half": 2, "quarter": 4} | {
    name: value_of(name) for name in "third fourth fifth sixth seventh eighth ninth tenth".split()
}
_VULGAR = {"½": "1/2", "⅓": "1/3", "⅔": "2/3", "¼": "1/4", "¾": "3/4"}
_FRACTION = (
    r"(?<![\w/.,–-])(?<!\d )(?:(?P<figures>[1-9]/(?:10|[2-9])|[½⅓⅔¼¾])"
    r"|(?P<count>(?i:one|two|three|four|five|six|seven|eight|nine))(?P<gap>[ -])"
    rf"(?P<part>{'|'.join(_PARTS)})(?P<plural>s?))(?![\w/–-])"
)
_OF_A_WHOLE = r" (?:of|full|empty|majority|as|the)\b"


def _fractions(passage: Passage) -> Iterator[Usage[FractionStyle]]:
    text = passage.text
    for match in matches_at(numeral_starts(text), _FRACTION, text):
        start, end = match.span()
        if not followed(text, end, _OF_A_WHOLE):
            continue
        if match["figures"]:
            count, parts = map(int, _VULGAR.get(match[0], match[0]).split("/"))
            # A date, or one of a set of fractions that are not all simple.
            if preceded(text, start, r"\b[Oo]n ") or re.search(
                r"\d/(?!10\b)\d\d", nearby(text, start)
            ):
                continue
            if is_labelled(passage, start):
                continue
        else:
            count, parts = value_of(match["count"]), _PARTS[match["part"]]
            # "One half of the pair" and "the first three quarters of the year" count parts.
            if match[0].lower() == "one half" or (count > 1) != bool(match["plural"]):
                continue
            if preceded(text, start, r"\b(?:[Tt]he|first|last|past|next|all|\w+ty) "):
                continue
        if count < parts:
            opens = opens_sentence(passage, start)
            yield Usage(Span(start, end), partial(_write_fraction, match, count, parts, opens))


def _write_fraction(
    match: re.Match[str], count: int, parts: int, opens: bool, style: FractionStyle
) -> Form:
    gap = {"always": "-", "never": " "}.get(style.hyphen, match["gap"] or "-")
    if not match["figures"]:
        if style.form == "figures" and not opens:
            return Form(f"{count}/{parts}")
        return Form(f"{match['count']}{gap}{match['part']}{match['plural']}")
    if style.form != "words":
        return Form(match[0])
    part = {2: "half", 4: "quarter"}.get(parts) or ordinal_in_words(parts)
    words = f"{in_words(count)}{gap}{part}{'s' if count > 1 else ''}"
    return Form(words.capitalize() if opens else words)


@dataclass(frozen=True)
class RangeStyle:
    joiner: Literal["any", "en-dash", "hyphen", "to"] = setting(
        "A range: “10–20”, “10-20” or “10 to 20”."
    )
    elision: Literal["any", "full", "two-digits", "chicago", "shortest"] = setting(
        "Ranges of years and pages: “321–328”, “321–28”, the same but “101–8”, or “321–8”."
    )


_RANGE = (
    r"(?<![\w.,:/#+^×*–-])(?<![×*] )(?<!\d x )"
    rf"(?P<first>(?P<sign>[$£€]?){FIGURE}%?)(?P<joiner> ?[–-] ?)(?P<last>[$£€]?{FIGURE})"
    r"(?![\w/:^–-]|[.,]\d)"
)
_PAGES = r"\b(?:pp?\.|[Pp]ages?) ?"
_SERIES = rf"\b(?:[Cc]hapters|[Ll]ines|[Vv]erses|[Aa]ge[sd]|[Ss]teps|[Vv]olumes|{MONTH}\.?) "


def _ranges(passage: Passage) -> Iterator[Usage[RangeStyle]]:
    text = passage.text
    for match in at_figures(_RANGE, text):
        start, end = match.span()
        opening = preceded(text, start, r"\b([Ff]rom|[Bb]etween) ")
        opener = opening[1] if opening else None
        first, last = match["first"], match["last"]
        is_pages = bool(preceded(text, start, _PAGES))
        is_serial = (is_pages or is_year(first)) and first.isdecimal() and last.isdecimal()
        if is_serial and len(last) < len(first):
            last = first[: -len(last)] + last
        if _amount(first) >= _amount(last) or (first.startswith("0") and first[1:2].isdigit()):
            continue
        may_be_a_label = False
        if not (is_pages or preceded(text, start, _SERIES)):
            # "Report 2019-2020" covers two years, but "Form 1040-1099" does not.
            may_be_a_label = is_labelled(passage, start)
            if (may_be_a_label and not is_serial) or _follows_a_label(passage, start):
                continue
            if is_serial and (not is_year(last) or preceded(text, start, r"\d |No\. |\d\) ")):
                continue
            is_telephone = re.fullmatch(r"\d{3}-\d{4}", text[start:end])
            measured = followed(text, end, rf"%| (?:{UNIT}|per ?cent|[mb]illion|{MONTH})\b")
            counts = opener or match["sign"] or measured or counted_noun(text, end)
            if not (is_serial or counts) or (is_telephone and not measured):
                continue
        # "From 1990–91 to 1995–96" runs from one range to another.
        if followed(text, end, r" (?:to|and|until|through) \d"):
            opener = None
        # A life's dates stay in full, and years before Christ count down.
        elides = is_serial and (is_pages or text[start - 1 : start] != "(")
        elides = elides and not (name_follows(text, end) and word_after(text, end).isupper())
        write = partial(_write_range, match, last, opener, elides, not may_be_a_label)
        yield Usage(Span(start, end), write, () if opener else None)


def _follows_a_label(passage: Passage, at: int) -> bool:
    """Whether it is a later member of a list such as "Tables 2-1, 2-3 and 2-4"."""
    earlier = preceded(passage.text, at, r"(?:\d{1,3}-\d{1,3}(?:,|,? (?:and|or|to|through)) )+")
    return earlier is not None and is_labelled(passage, at - len(earlier[0]))


def _amount(figure: str) -> float:
    return float(re.sub(r"[^\d.]", "", figure))


def _write_range(
    match: re.Match[str], last: str, opener: str | None, elides: bool, sure: bool, style: RangeStyle
) -> Form:
    first = match["first"]
    if opener and style.joiner != ANY:
        word = "to" if opener.lower() == "from" else "and"
        text = f"{first} {word} {last}"
        return Form(text, why=f"“{opener}” needs “{word}”, not a dash: “{opener} {text}”.")
    if style.joiner == "to":
        return Form(f"{first} to {last}")
    joiner = {"en-dash": "–", "hyphen": "-"}.get(style.joiner, match["joiner"])
    shown = _elide(first, last, style.elision) if elides and style.elision != ANY else match["last"]
    safe = sure and shown == match["last"] == last and " " not in match["joiner"]
    return Form(f"{first}{joiner}{shown}", safe)


def _elide(first: str, last: str, elision: str) -> str:
    if elision == "full" or len(first) != len(last):
        return last
    changed = len(last) - next(n for n in range(len(last)) if first[n] != last[n])
    rest = int(first) % 100
    if is_year(first) and changed > 2:
        return last
    if elision == "shortest":
        least = 2 if 10 <= int(last) % 100 < 20 else 1
    elif elision == "chicago":
        least = len(last) if rest == 0 else 1 if rest < 10 else 2
    else:
        least = 2
    return last[-max(changed, least) :]


THOUSANDS = Convention("thousands", "large numbers", ThousandsStyle, _thousands)
FRACTIONS = Convention(
    "fractions", "fractions", FractionStyle, _fractions, hint=having("/", *_VULGAR, *_PARTS)
)
RANGES = Convention("ranges", "ranges", RangeStyle, _ranges)
