"""Dates, numbers and punctuation in more than one form, where the house has chosen none."""

from __future__ import annotations

import inspect
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from editors_assistant.internal import choices
from editors_assistant.plugin import (
    ANY,
    Convention,
    Example,
    Finding,
    Manuscript,
    Rule,
    conventions,
)

from .conflicts import Mixture, Settings, examples, report


class _Description(NamedTuple):
    """What is said of a rule that compares several conventions."""

    explanation: str
    examples: Sequence[Example] = ()
    scope: Mapping[str, bool] = {}
    opt_in: bool = False


def rules_for(declared: Sequence[Convention[Any]]) -> Iterator[Rule]:
    """The rules that conventions name as their consistency checks."""
    groups: dict[str, list[Convention[Any]]] = {}
    for convention in declared:
        if convention.consistency:
            groups.setdefault(convention.consistency, []).append(convention)
    for rule_id, group in groups.items():
        yield _comparing(rule_id, group)


def _comparing(rule_id: str, group: Sequence[Convention[Any]]) -> Rule:
    def check(manuscript: Manuscript, settings: Settings) -> Iterator[Finding]:
        for convention in group:
            yield from report(manuscript, _undecided(manuscript, convention), settings)

    things = ", ".join(convention.things for convention in group)
    plain = _Description(f"{things[:1].upper()}{things[1:]} in more than one form.")
    described = _DESCRIPTIONS.get(rule_id, plain)
    return Rule(
        rule_id,
        check,
        explanation=inspect.cleandoc(described.explanation),
        level="manuscript",
        category="consistency",
        severity="suggestion",
        settings=Settings,
        surveys=[conventions.survey(convention) for convention in group],
        examples=described.examples,
        scope=described.scope,
        opt_in=described.opt_in,
    )


def _undecided(manuscript: Manuscript, convention: Convention[Any]) -> Iterator[Mixture]:
    """The mixtures in settings on which the house has no view."""
    house = manuscript.settings(convention.id)
    for choice, conflicts in choices(manuscript, convention):
        name = str(conflicts[0].setting).replace("-", "_")
        if getattr(house, name, None) in (None, ANY) and not convention.settings[name].may_vary:
            yield choice, conflicts


_DESCRIPTIONS = {
    "consistency.dates": _Description(
        "Dates, decades, centuries, eras or times in more than one form.",
        examples(
            (
                "It ran on 9 June 2011, on 3 May 2012 and on July 5, 2013.",
                "It ran on 9 June 2011, on 3 May 2012 and on 5 July 2013.",
            ),
            (
                "Come at 9 a.m. or 2 p.m. or 4 pm today.",
                "Come at 9 a.m. or 2 p.m. or 4 p.m. today.",
            ),
            "It ran on 9 June 2011. He wrote, “Come on July 5, 2013.”",
            "On 9 June 2011 she wrote of the September 11 attacks.",
        ),
    ),
    "consistency.numbers": _Description(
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
    ),
    "consistency.citation-forms": _Description(
        "Citations with “&” and “and”, with and without a comma, or with pages in several forms.",
        examples(
            (
                "It rose (Hale 2001), fell (Roe 1998) and rose (Lund, 2004).",
                "It rose (Hale 2001), fell (Roe 1998) and rose (Lund 2004).",
            ),
            "Hale and Roe (2001) saw it rise (Lund & Moe, 2004).",
        ),
    ),
    "consistency.serial-comma": _Description(
        "Lists with and without a comma before “and” or “or”.",
        examples(
            (
                "She bought pens, ink, and paper. He sold apples, pears and plums.",
                "She bought pens, ink, and paper. He sold apples, pears, and plums.",
            ),
            "She bought pens, ink, and paper. After dinner, Tom and Ann left.",
        ),
    ),
    "consistency.points": _Description(
        "Titles, initials and other abbreviations with points in some places and none in others.",
        examples(
            ("Mr Hale met Mrs Bell and Dr. Ross.", "Mr Hale met Mrs Bell and Dr Ross."),
            ("The US and the UK met the U.N. there.", "The US and the UK met the UN there."),
            "Mr Hale met Prof. Bell.",
            "The U.S. is not in the EU.",
        ),
    ),
    "consistency.punctuation": _Description(
        "Dashes, ellipses, or possessives of names in -s, in more than one form.",
        examples(
            ("Her aunt—a judge—came – late.", "Her aunt—a judge—came—late."),
            "Her aunt—a judge—took the Paris–Lyon train.",
        ),
    ),
    "consistency.quotation-marks": _Description(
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
    ),
}
