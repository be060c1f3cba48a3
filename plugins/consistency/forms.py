"""Dates, numbers and punctuation in more than one form, where the house has chosen none."""

from __future__ import annotations

import inspect
from collections.abc import Iterator, Mapping, Sequence

from editors_assistant.plugin import Example, Finding, Manuscript, Rule, conventions

from .conflicts import Settings, examples, report

#: Good writers vary these with the sense, so a mixture is no fault.
_FREE = frozenset(
    "numbers.round numbers.ages numbers.measures numbers.durations numbers.multiples "
    "percent.number money.currency money.whole fractions.form times.twelve times.clock "
    "times.on-the-hour latin.outside-brackets ellipses.space ranges.elision".split()
)


def _undecided(manuscript: Manuscript, topic: str) -> Iterator[conventions.Conflict]:
    """The conflicts over settings on which the house has no view."""
    house = manuscript.settings(f"house.{topic}")
    for conflict in conventions.conflicts(manuscript, topic):
        chosen = getattr(house, str(conflict.setting).replace("-", "_"), None)
        if chosen in (None, "any") and f"{topic}.{conflict.setting}" not in _FREE:
            yield conflict


def _comparing(
    name: str,
    topics: Sequence[str],
    explanation: str,
    cases: Sequence[Example],
    *,
    scope: Mapping[str, bool] | None = None,
    opt_in: bool = False,
) -> Rule:
    def check(manuscript: Manuscript, settings: Settings) -> Iterator[Finding]:
        for topic in topics:
            yield from report(manuscript, _undecided(manuscript, topic), settings)

    return Rule(
        f"consistency.{name}",
        check,
        explanation=inspect.cleandoc(explanation),
        level="manuscript",
        severity="suggestion",
        settings=Settings,
        surveys=[conventions.survey(topic) for topic in topics],
        examples=cases,
        scope=scope or {},
        opt_in=opt_in,
    )


DATES = _comparing(
    "dates",
    ("dates", "decades", "centuries", "eras", "times"),
    """Dates, decades, centuries, eras or times in more than one form.""",
    examples(
        (
            "It ran on 9 June 2011, on 3 May 2012 and on July 5, 2013.",
            "It ran on 9 June 2011, on 3 May 2012 and on 5 July 2013.",
        ),
        ("Come at 9 a.m. or 2 p.m. or 4 pm today.", "Come at 9 a.m. or 2 p.m. or 4 p.m. today."),
        "It ran on 9 June 2011. He wrote, “Come on July 5, 2013.”",
        "On 9 June 2011 she wrote of the September 11 attacks.",
    ),
)

NUMBERS = _comparing(
    "numbers",
    ("numbers", "ordinals", "thousands", "fractions", "ranges", "percent", "money", "units"),
    """Numbers, ranges, percentages, sums or units in more than one form.

    Small numbers in words and large ones in figures are no conflict.
    """,
    examples(
        ("It rose 5%, then 6%, then 7 percent.", "It rose 5%, then 6%, then 7%."),
        (
            "We had forty guests and fifty chairs but only 30 plates.",
            "We had forty guests and fifty chairs but only thirty plates.",
        ),
        "We had three cooks and 40 guests.",
        "Forty guests ate from 30 plates, as table 2 shows.",
    ),
)

SERIAL_COMMA = _comparing(
    "serial-comma",
    ("serial-comma",),
    """Lists with and without a comma before “and” or “or”.""",
    examples(
        (
            "She bought pens, ink, and paper. He sold apples, pears and plums.",
            "She bought pens, ink, and paper. He sold apples, pears, and plums.",
        ),
        "She bought pens, ink, and paper. After dinner, Tom and Ann left.",
    ),
)

POINTS = _comparing(
    "points",
    ("titles", "acronyms", "initials", "latin"),
    """Titles, initials and other abbreviations with points in some places and none in others.""",
    examples(
        ("Mr Hale met Mrs Bell and Dr. Ross.", "Mr Hale met Mrs Bell and Dr Ross."),
        ("The US and the UK met the U.N. there.", "The US and the UK met the UN there."),
        "Mr Hale met Prof. Bell.",
        "The U.S. is not in the EU.",
    ),
)

PUNCTUATION = _comparing(
    "punctuation",
    ("dashes", "ellipses", "possessives"),
    """Dashes, ellipses, or possessives of names in -s, in more than one form.""",
    examples(
        ("Her aunt—a judge—came – late.", "Her aunt—a judge—came—late."),
        "Her aunt—a judge—took the Paris–Lyon train.",
    ),
)

QUOTATION_MARKS = _comparing(
    "quotation-marks",
    ("quotation-marks",),
    """Quotation marks that are single and double, or curly and straight.

    Many authors keep single marks for terms and double for speech, so this rule is off unless a
    rule base names it.
    """,
    examples(
        ("“Yes,” I said. “No,” I said. ‘Why?’", "“Yes,” I said. “No,” I said. “Why?”"),
        "“He said ‘no’ twice,” I said.",
    ),
    scope={"quotations": True},
    opt_in=True,
)

RULES = (DATES, NUMBERS, SERIAL_COMMA, POINTS, PUNCTUATION, QUOTATION_MARKS)
