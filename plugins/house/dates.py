"""Dates: the order of their parts, ordinals, commas and the names of months."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from editors_assistant.internal import MONTHS, followed, preceded, word_after, word_before
from editors_assistant.plugin import ANY, Convention, Form, Passage, Span, Usage, setting

from .context import (
    Ending,
    at_figures,
    ending,
    figure_starts,
    is_noun,
    is_plural,
    matches_at,
    name_follows,
    name_precedes,
    opens_sentence,
)
from .declaring import Section, cases, choose
from .numerals import ordinal_in_figures

_NEWS_MONTHS = "Jan. Feb. March April May June July Aug. Sept. Oct. Nov. Dec.".split()
_LENGTHS = (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
MONTH = rf"(?:{'|'.join(MONTHS)}|Sept|{'|'.join(month[:3] for month in MONTHS)})\b"
_POINT = r"(?:(?<!May)(?<!June)(?<!July)(?<![a-z]{4})\.(?=,? \d))?"
_DAYS = r"(?P<days>\d\d?(?:st|nd|rd|th)?(?:[–-]\d\d?(?:st|nd|rd|th)?)?)"
_YEAR = r"(?P<comma>,)? (?P<year>[12]\d{3})"
_START = r"(?<![\w$£€#/:–-])(?<!\d[.,])"
_END = r"(?![\w%/–-]|[.,:]\d)"
_DAY_FIRST = (
    rf"{_START}(?P<the>[Tt]he (?=\S+ of ))?{_DAYS} (?P<of>of )?(?P<month>{MONTH}{_POINT})"
    rf"(?:{_YEAR})?{_END}"
)
_MONTH_FIRST = rf"{_START}(?P<month>{MONTH}{_POINT}) (?:the )?{_DAYS}(?:{_YEAR})?{_END}"
_MONTH_YEAR = rf"{_START}(?<!\d )(?P<month>{MONTH}{_POINT}){_YEAR}{_END}"
_IN_FIGURES = rf"{_START}(\d\d?)([/.-])(\d\d?)\2((?:1[5-9]|20)\d\d|(?<=/)\d\d){_END}"
_CUES = r"\b(?:[Oo]n|[Bb]y|[Uu]ntil|till|[Ff]rom|to|[Ss]ince|[Bb]efore|[Aa]fter|dated|\w+day,?) "
_JOINED = r"(?:,| and| or| to| through| until| ?[–&-])"
#: Days that are the names of feasts and events, when they have no year.
_NAMED_DAYS = {(4, 7), (11, 9)}
#: After "June 9, 2011," these go on with the same clause, so the comma is the year's alone.
_SAME_CLAUSE = frozenset("is was has had will would at in to by for from until through".split())
_NEW_CLAUSE = frozenset("and but or so when which who where while although because".split())


@dataclass(frozen=True)
class DateStyle:
    order: Literal["any", "day-month-year", "month-day-year"] = setting(
        "The order of a date: “9 June 2011” or “June 9, 2011”.",
        decisions={
            "day-month-year": "Dates with the day first: 9 June 2011",
            "month-day-year": "Dates with the month first: June 9, 2011",
        },
    )
    day: Literal["any", "plain", "ordinal"] = setting(
        "The day: “9” or “9th”.",
        decisions={
            "plain": "Days as plain figures: 9, not 9th",
            "ordinal": "Days as ordinals: 9th",
        },
    )
    month: Literal["any", "full", "short-with-day", "three-letter"] = setting(
        "The month: “October”, “Oct.” in a date that has a day, or “Oct”.",
        decisions={
            "full": "Months in full: October",
            "short-with-day": "Months cut short in a date with a day: Oct. 9",
            "three-letter": "Months in three letters: Oct",
        },
    )


@dataclass(frozen=True)
class _Date:
    """A date as the author wrote it."""

    text: str
    order: str
    days: str
    month: str
    year: str
    #: "the" or "The", in "the 9th of June".
    article: str
    #: What follows the year: a comma, a word with no comma, or neither.
    then: Literal["own comma", "comma", "word", ""]
    ending: Ending
    safe: bool

    def write(self, style: DateStyle) -> Form:
        if style == DateStyle():
            return Form(self.text)
        order = choose(style.order, self.order)
        days = self.days
        if style.day != ANY:
            show = str if style.day == "plain" else ordinal_in_figures
            days = re.sub(r"(\d+)[a-z]*", lambda day: show(int(day[1])), days)
        month = _month(self.month, style, with_day=True)
        if style.order == ANY:
            text = self.text.replace(self.days, days, 1).replace(self.month, month, 1)
            if self.article and style.day == "plain":
                text = text.removeprefix(f"{self.article} ").replace(" of ", " ")
            return Form(self.ending.finish(text.removesuffix(self._stop)), self.safe)
        if order == "month-day-year":
            text = f"{month} {days}, {self.year}" if self.year else f"{month} {days}"
            text += "," if self.then else ""
        else:
            keeps_of = self.article and style.day != "plain"
            text = f"{self.article} {days} of {month}" if keeps_of else f"{days} {month}"
            text += f" {self.year}" if self.year else ""
            drops_comma = self.then == "own comma" and order != self.order
            text += "," if self.then.endswith("comma") and not drops_comma else ""
        return Form(self.ending.finish(text), self.safe)

    @property
    def _stop(self) -> str:
        return "." if self.ending.closes and not self.month.endswith(".") else ""


def _month_number(month: str) -> int:
    return next(n for n, name in enumerate(MONTHS, 1) if name[:3] == month[:3])


def _month(written: str, style: DateStyle, *, with_day: bool) -> str:
    index = _month_number(written) - 1
    if style.month == "three-letter":
        return MONTHS[index][:3]
    if style.month == "short-with-day" and with_day:
        return _NEWS_MONTHS[index]
    return written if style.month == ANY else MONTHS[index]


def _find(passage: Passage) -> Iterator[Usage[DateStyle]]:
    text = passage.text
    if months := [month.start() for month in re.finditer(MONTH, text)]:
        articles = (the.start() for the in re.finditer(r"[Tt]he \d", text))
        starts = sorted([*months, *articles, *figure_starts(text)])
        taken: set[int] = set()
        for pattern in (_DAY_FIRST, _MONTH_FIRST):
            for match in matches_at(starts, pattern, text):
                if taken.isdisjoint(range(*match.span())) and _is_date(passage, match):
                    taken.update(range(*match.span()))
                    yield _read(passage, match)
        for match in matches_at(months, _MONTH_YEAR, text):
            if not preceded(
                text, match.start(), r"\d(?:st|nd|rd|th) (?:of )?|\w+(?:st|nd|rd|th) of "
            ):
                yield from _month_and_year(passage, match)
    for match in at_figures(_IN_FIGURES, text):
        yield from _in_figures(passage, match)


def _is_date(passage: Passage, match: re.Match[str]) -> bool:
    text, (start, end) = passage.text, match.span()
    month = _month_number(match["month"])
    days = [int(day) for day in re.findall(r"\d+", match["days"])]
    day_first = match.start("days") < match.start("month")
    if not all(1 <= day <= _LENGTHS[month - 1] for day in days):
        return False
    # One of several days that share a month cannot be moved without the others.
    if day_first and preceded(
        text, start, rf"(?<![\d:.])\d\d?(?:st|nd|rd|th)?{_JOINED} ?(?:the )?"
    ):
        return bool(preceded(text, start, rf"{MONTH}\.? \d\d?\w*{_JOINED} ?"))
    next_is_plural = is_plural(word_after(text, end))
    if match["year"]:
        return not (match["comma"] and next_is_plural and not preceded(text, start, r"\b[Tt]he "))
    if followed(text, end, r",? \d{3}\b| \d"):
        return False
    if not day_first and followed(text, end, rf"{_JOINED} ?\d\d?(?:st|nd|rd|th)?\b(?![:.]\d)"):
        return False
    if (days[0], month) in _NAMED_DAYS or name_follows(text, end):
        return False
    if preceded(text, start, _CUES):
        return day_first or not next_is_plural or match["days"][-1].isalpha()
    if name_precedes(passage, start) or preceded(text, start, r"\b(?:[Ii]n|[Ll]ast|[Nn]ext) "):
        return False
    if match["days"][-1].isalpha():
        return True
    if day_first and is_noun(word_before(text, start)):
        return False
    return len(match["month"]) > 3 and not is_noun(word_after(text, end))


def _read(passage: Passage, match: re.Match[str]) -> Usage[DateStyle]:
    text, (start, end) = passage.text, match.span()
    day_first = match.start("days") < match.start("month")
    month, year = match["month"], match["year"] or ""
    safe = bool(year or preceded(text, start, _CUES)) and not name_follows(text, end)
    stop = Ending(end)
    then: Literal["own comma", "comma", "word", ""] = ""
    if year and followed(text, end, r", \w"):
        following = word_after(text, end + 1)
        cue = preceded(text, start, _CUES)
        introduces = cue is not None and opens_sentence(passage, start - len(cue[0]))
        modifies = preceded(text, start, r"\b(?:[Tt]he|[Aa]n?|[Hh]is|[Hh]er|[Ii]ts|[Tt]heir) ")
        is_own = not day_first and not introduces and (following in _SAME_CLAUSE or modifies)
        then = "own comma" if is_own else "comma"
        safe = safe and (day_first or introduces or following in _NEW_CLAUSE)
        stop = Ending(end + 1)
    elif year and followed(text, end, r" \w"):
        then = "word"
        # "On 3 May 1200 troops landed" may count them.
        safe = safe and not (day_first and is_plural(word_after(text, end)))
    elif not year and day_first:
        short = month not in MONTHS
        stop = ending(passage, end, pointed=short)
        month += "." if short and stop.end > end else ""
    article = match.groupdict().get("the") or ""
    date = _Date(
        text[start : stop.end],
        "day-month-year" if day_first else "month-day-year",
        match["days"],
        month,
        year,
        article.strip(),
        then,
        stop,
        safe and stop.sure and article != "The ",
    )
    return Usage(Span(start, stop.end), date.write)


def _month_and_year(passage: Passage, match: re.Match[str]) -> Iterator[Usage[DateStyle]]:
    if name_precedes(passage, match.start()) or is_plural(word_after(passage.text, match.end())):
        return
    # "(May, 2011)" and "Jan 2011" may cite an author.
    cued = bool(preceded(passage.text, match.start(), rf"{_CUES}|\b(?:[Ii]n|of|early|late) "))

    def write(style: DateStyle) -> Form:
        comma = match["comma"] or "" if style.order == ANY else ""
        return Form(f"{_month(match['month'], style, with_day=False)}{comma} {match['year']}", True)

    if cued:
        yield Usage(Span(*match.span()), write)


def _in_figures(passage: Passage, match: re.Match[str]) -> Iterator[Usage[DateStyle]]:
    first, second, year = int(match[1]), int(match[3]), match[4]
    readings = {
        (day, month)
        for day, month in ((first, second), (second, first))
        if 1 <= month <= 12 and 1 <= day <= _LENGTHS[month - 1]
    }
    text, start = passage.text, match.start()
    is_doubtful = len(year) == 2 or match[2] != "/"
    if not readings or (is_doubtful and not preceded(text, start, _CUES)):
        return
    if passage.block.kind == "cell" and len(readings) == 1:
        return

    def write(style: DateStyle) -> Form:
        if len(readings) > 1:
            either = " or ".join(f"{day} {MONTHS[month - 1]}" for day, month in sorted(readings))
            return Form(None, why=f"Is “{match[0]}” {either}? Ask the author, and name the month.")
        if style.order == ANY:
            return Form(match[0])
        if len(year) == 2:
            return Form(None, why=f"Name the month in “{match[0]}”, and give the year in full.")
        ((day, month),) = readings
        then: Literal["word", ""] = "word" if followed(text, match.end(), r" \w") else ""
        date = _Date(
            match[0], style.order, str(day), MONTHS[month - 1], year, "", then, Ending(0), False
        )
        return date.write(style)

    yield Usage(Span(*match.span()), write, shows=())


DATES = Convention(
    "house.dates",
    "dates",
    DateStyle,
    _find,
    explanation="""Dates in the house's order, with its form of day and month.

    With the month first, the year stands between commas. A date in figures that can be read two
    ways, such as 03/04/2024, gets a query and never a guess. ISO dates, and days that are names,
    such as the Fourth of July, are left alone.
    """,
    section=Section.DATES_AND_TIMES,
    consistency="consistency.dates",
    hint=figure_starts,
    examples=[
        *cases(
            {"order": "day-month-year", "day": "plain", "month": "full"},
            ("She left on June 9th, 2011.", "She left on 9 June 2011."),
            ("On Oct. 3, 1990, the border went.", "On 3 October 1990, the border went."),
            ("June 9, 2011, was a Thursday.", "9 June 2011 was a Thursday."),
            ("It closes on the 2nd of May.", "It closes on 2 May."),
            ("It ran in March, 1921.", "It ran in March 1921."),
            ("Pay by 25/03/2024.", "Pay by 25 March 2024."),
            ("Pay by 03/04/2024.", None),
            "In March 12 soldiers deserted.",
            "By May 5 people had left.",
            "She studies the September 11 attacks.",
            "The log is dated 2024-03-04.",
            "He wrote, “I sail on June 9th, 1911.”",
            "Install version 3.4.2024 first.",
            "We met on June 9 and 10.",
        ),
        *cases(
            {"order": "month-day-year", "day": "plain", "month": "short-with-day"},
            ("It opened on 9 October 2011 and failed.", "It opened on Oct. 9, 2011, and failed."),
            ("It ran on 9–12 June 2011.", "It ran on June 9–12, 2011."),
            "It opened in October 2011.",
            "They marched on the 4th of July.",
            "We met on 9 and 10 June.",
        ),
    ],
)
