"""Times of day."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from editors_assistant.internal import followed, preceded, word_after
from editors_assistant.plugin import ANY, Convention, Form, Passage, Span, Usage, setting

from .context import Ending, at_figures, ending, figure_starts, is_noun, name_precedes
from .dates import MONTH
from .declaring import Section, cases, choose

_START = r"(?<![\w$£€.,:/])"
_TWELVE_HOUR = (
    rf"{_START}(?P<hour>1[0-2]|0?[1-9])(?:(?P<mark>[:.])(?P<minutes>[0-5]\d))?(?P<space> ?)"
    r"(?P<suffix>[ap]\.?m|[AP]\.?M)(?![\w/]|\.\w)"
)
_TWENTY_FOUR_HOUR = rf"{_START}(?P<hour>1[3-9]|2[0-3]|0[1-9]):(?P<minutes>[0-5]\d)(?![\w:]|[.–-]\d)"
#: What shows that "pm" is picometres.
_A_LENGTH = r" (?:long|short|wide|thick|apart|in (?:length|diameter|radius))(?:e?r)?\b"
_GOES_ON = rf"\. (?:\w+day|{MONTH}|[A-Z]{{2,4}}\b|Eastern|Central|Pacific|Mountain)"


@dataclass(frozen=True)
class TimeStyle:
    suffix: Literal["any", "a.m.", "am", "A.M.", "AM"] = setting(
        "How “a.m.” and “p.m.” look.",
        decisions={
            "a.m.": "Times with a.m. and p.m.",
            "am": "Times with am and pm",
            "A.M.": "Times with A.M. and P.M.",
            "AM": "Times with AM and PM",
        },
    )
    space: Literal["any", "spaced", "closed"] = setting(
        "Before the suffix: “9 am” or “9am”.",
        decisions={"spaced": "A space in times: 9 am", "closed": "No space in times: 9am"},
    )
    separator: Literal["any", "colon", "point"] = setting(
        "Before minutes: “9:30” or “9.30”.",
        decisions={
            "colon": "A colon before minutes: 9:30",
            "point": "A point before minutes: 9.30",
        },
    )
    on_the_hour: Literal["any", "bare", "zeros"] = setting(
        "A whole hour: “9” or “9:00”.",
        decisions={"bare": "Whole hours without zeros: 9", "zeros": "Whole hours with zeros: 9:00"},
        may_vary=True,
    )
    twelve: Literal["any", "figures", "noon", "midday"] = setting(
        "Twelve o’clock: “12 p.m.”, or “noon” or “midday” with “midnight”.",
        decisions={
            "figures": "Twelve o’clock in figures: 12 p.m.",
            "noon": "Noon and midnight",
            "midday": "Midday and midnight",
        },
        may_vary=True,
    )
    clock: Literal["any", "12-hour", "either"] = setting(
        "Whether “17:30” becomes “5:30 p.m.”",
        decisions={"12-hour": "The 12-hour clock", "either": "The 24-hour clock is allowed"},
        may_vary=True,
    )


@dataclass(frozen=True)
class _Time:
    hour: str
    mark: str
    minutes: str
    space: str
    suffix: str
    ending: Ending
    in_range: bool = False

    def write(self, style: TimeStyle) -> Form:
        after_noon = self.suffix[0] in "pP"
        whole = self.minutes in ("", "00")
        if self.hour == "12" and whole and style.twelve in ("noon", "midday") and not self.in_range:
            return Form(self.ending.finish(style.twelve if after_noon else "midnight"))
        minutes = self.minutes
        if whole and style.on_the_hour != ANY:
            minutes = "00" if style.on_the_hour == "zeros" else ""
        mark = {"colon": ":", "point": "."}.get(style.separator, self.mark or ":")
        space = {"spaced": " ", "closed": ""}.get(style.space, self.space)
        suffix = choose(style.suffix, self.suffix)
        if after_noon:
            suffix = suffix.replace("a", "p").replace("A", "P")
        text = f"{self.hour}{mark if minutes else ''}{minutes}{space}{suffix}"
        return Form(self.ending.finish(text), self.ending.sure)


def _find(passage: Passage) -> Iterator[Usage[TimeStyle]]:
    text = passage.text
    for match in at_figures(_TWELVE_HOUR, text):
        start, end = match.span()
        suffix = match["suffix"]
        # "5 AM stations" and "Chapter 2 PM duties" tell no time.
        is_bare = suffix in ("AM", "PM") and not match["minutes"]
        if is_bare and is_noun(word_after(text, end)) and not preceded(text, start, r"\b(?:at|a) "):
            continue
        if is_bare and name_precedes(passage, start) and not preceded(text, start, r"day "):
            continue
        if suffix == "pm" and followed(text, end, _A_LENGTH):
            continue
        pointed = "." in suffix
        stop = ending(passage, end, pointed=pointed, likely=not followed(text, end, _GOES_ON))
        time = _Time(
            match["hour"],
            match["mark"] or "",
            match["minutes"] or "",
            match["space"],
            suffix + ("." if pointed and stop.end > end else ""),
            stop,
            bool(preceded(text, start, r"\d(?:[–-]| to | and | or )|\b(?:[Tt]he|[Aa]) ")),
        )
        yield Usage(Span(start, stop.end), time.write)
    for match in at_figures(_TWENTY_FOUR_HOUR, text):
        cued = preceded(text, match.start(), r"\b(?:[Aa]t|[Ff]rom|[Uu]ntil|[Bb]y|to|before|after) ")
        if cued and not followed(text, match.end(), r" ?(?:[APap]\.?[Mm]\b|hours|hrs|UTC|GMT)"):
            yield _on_the_24_hour_clock(passage, match)


def _on_the_24_hour_clock(passage: Passage, match: re.Match[str]) -> Usage[TimeStyle]:
    hour = int(match["hour"])
    stop = ending(passage, match.end(), pointed=False)
    time = _Time(str(hour % 12), ":", match["minutes"], " ", "p.m." if hour > 12 else "a.m.", stop)

    def write(style: TimeStyle) -> Form:
        if style.clock != "12-hour":
            return Form(passage.text[match.start() : stop.end])
        return Form(time.write(style).text)

    return Usage(Span(match.start(), stop.end), write, shows=("clock",))


TIMES = Convention(
    "house.times",
    "times",
    TimeStyle,
    _find,
    explanation="""Times of day in the house's form.

    A point that also ends the sentence is kept, and never doubled.
    """,
    section=Section.DATES_AND_TIMES,
    consistency="consistency.dates",
    hint=figure_starts,
    examples=[
        *cases(
            {"suffix": "a.m.", "space": "spaced", "separator": "colon", "on-the-hour": "bare"},
            ("Come at 9.30am sharp.", "Come at 9:30 a.m. sharp."),
            ("We close at 5:00 PM.", "We close at 5 p.m."),
            "The town has 5 AM stations.",
            "Read John 3:16 aloud.",
            "It cost £9.30 in all.",
            "Those 2 amps are mine.",
        ),
        *cases(
            {"suffix": "am", "space": "closed", "twelve": "midday", "clock": "12-hour"},
            ("We open at 9 a.m. The rest is easy.", "We open at 9am. The rest is easy."),
            ("Ring before 12 p.m. on Friday.", "Ring before midday on Friday."),
            ("It shuts at 17:30.", "It shuts at 5:30pm."),
            "She ran it in 17:30.",
            "The sign said “Back at 2 p.m.”",
        ),
    ],
)
