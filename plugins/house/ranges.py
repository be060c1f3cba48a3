"""Ranges of numbers, as against labels and scores."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import followed, preceded, word_after
from editors_assistant.plugin import ANY, Convention, Form, Passage, Span, Usage, setting

from .context import at_figures, figure_starts, name_follows
from .counts import counted_noun, is_labelled
from .dates import MONTH
from .declaring import Section, cases
from .numerals import FIGURE, is_year
from .units import UNIT


@dataclass(frozen=True)
class RangeStyle:
    joiner: Literal["any", "en-dash", "hyphen", "to"] = setting(
        "A range: “10–20”, “10-20” or “10 to 20”.",
        decisions={
            "en-dash": "Ranges with an en dash: 10–20",
            "hyphen": "Ranges with a hyphen: 10-20",
            "to": "Ranges with “to”: 10 to 20",
        },
    )
    elision: Literal["any", "full", "two-digits", "chicago", "shortest"] = setting(
        "Ranges of years and pages: “321–328”, “321–28”, the same but “101–8”, or “321–8”.",
        decisions={
            "full": "Years and pages in full: 321–328",
            "two-digits": "Years and pages cut to two figures: 321–28, 101–08",
            "chicago": "Years and pages cut as in Chicago: 321–28, 101–8",
            "shortest": "Years and pages cut to the fewest figures: 321–8",
        },
        may_vary=True,
    )


_RANGE = (
    r"(?<![\w.,:/#+^×*–-])(?<![×*] )(?<!\d x )"
    rf"(?P<first>(?P<sign>[$£€]?){FIGURE}%?)(?P<joiner> ?[–-] ?)(?P<last>[$£€]?{FIGURE})"
    r"(?![\w/:^–-]|[.,]\d)"
)
_PAGES = r"\b(?:pp?\.|[Pp]ages?) ?"
_SERIES = rf"\b(?:[Cc]hapters|[Ll]ines|[Vv]erses|[Aa]ge[sd]|[Ss]teps|[Vv]olumes|{MONTH}\.?) "


def _find(passage: Passage) -> Iterator[Usage[RangeStyle]]:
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


RANGES = Convention(
    "house.ranges",
    "ranges",
    RangeStyle,
    _find,
    explanation="""What joins a range of numbers, and how far its second number is shortened.

    “From” and “between” take a word, never a dash. Scores, telephone numbers and labels such as
    “Figure 3-4” are no ranges.
    """,
    section=Section.NUMBERS,
    consistency="consistency.numbers",
    hint=figure_starts,
    scope={"tables": False},
    examples=[
        *cases(
            {"joiner": "en-dash", "elision": "chicago"},
            ("It takes 10-15 minutes.", "It takes 10–15 minutes."),
            ("See pp. 321-328 and p. 9.", "See pp. 321–28 and p. 9."),
            ("She ruled from 1558–1603.", "She ruled from 1558 to 1603."),
            ("It was built between 1914-18.", "It was built between 1914 and 1918."),
            "Ring 555-0142 for tickets.",
            "Figure 3-4 shows the route.",
            "Sketch 4-6 shows the mill, and Tables 2-1 and 2-3 list costs.",
            "It is 5 × 10-12 metres wide.",
            "The log is dated 2011-06-09.",
            "Darwin (1809–1882) wrote it.",
            "It rose from 1990–91 to 1995–96.",
        ),
        *cases({"elision": "shortest"}, ("It is the 1972–1975 file.", "It is the 1972–5 file.")),
        *cases(
            {"joiner": "to"}, ("Allow 5-7 days.", "Allow 5 to 7 days."), "They lost 3-1 at home."
        ),
    ],
)
