"""Units of measurement."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import preceded
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, setting

from .context import at_figures, figure_starts, name_follows, name_precedes
from .declaring import Section, cases, choose
from .numerals import FIGURE


@dataclass(frozen=True)
class UnitStyle:
    space: Literal["any", "spaced", "closed"] = setting(
        "Before a unit: “5 kg” or “5kg”.",
        decisions={
            "spaced": "A space before a unit: 5 kg",
            "closed": "No space before a unit: 5kg",
        },
    )


#: Symbols that are nothing else after a figure. So "m", "in" and "s" are not among them.
UNIT = "km/h|km|cm|mm|nm|kg|mg|g|ml|mL|cc|lb|oz|ft|mph|kph|kWh|kW|MW|GW|kHz|MHz|GHz|Hz|[KMGT]B|kcal"
#: A centrifuge's "at 900g" is a multiple of gravity, and "compound 14g" is a label.
_NO_GRAMS = r"\b(?i:at|compound|entry|figure|fig\.) |[×x] ?"
_MEASURE = (
    rf"(?<![\w.,$£€#/])(?P<figure>{FIGURE})(?P<space> ?)(?P<unit>{UNIT})(?P<plural>s?)(?![\w'’])"
)


def _find(passage: Passage) -> Iterator[Usage[UnitStyle]]:
    for match in at_figures(_MEASURE, passage.text):
        start, end = match.span()
        # "Figure 2g" and "a 5g network" measure nothing.
        if match["unit"] == "g" and (len(match["figure"]) == 1 or match["plural"]):
            continue
        if match["unit"] == "g" and preceded(passage.text, start, _NO_GRAMS):
            continue
        if not (name_precedes(passage, start) or name_follows(passage.text, end)):
            yield Usage(Span(start, end), partial(_write_unit, match))


def _write_unit(match: re.Match[str], style: UnitStyle) -> Form:
    spaced = choose(style.space, "spaced" if match["space"] else "closed") == "spaced"
    return Form(f"{match['figure']}{' ' if spaced else ''}{match['unit']}", True)


UNITS = Convention(
    "house.units",
    "units",
    UnitStyle,
    _find,
    explanation="The space before a unit's symbol, which never takes a plural -s.",
    section=Section.NUMBERS,
    consistency="consistency.numbers",
    hint=figure_starts,
    examples=[
        *cases(
            {"space": "spaced"},
            ("It weighs 5kg.", "It weighs 5 kg."),
            ("We rode 12.5km.", "We rode 12.5 km."),
            ("It weighs 30 lbs in all.", "It weighs 30 lb in all."),
            ("Add 250g of flour.", "Add 250 g of flour."),
            "They spent 5m on it.",
            "Figure 2g shows it.",
            "We spun it at 900g for an hour.",
            "It has a 5G mast.",
            "It is 20°C in the 1990s flat.",
            "The Acme 500GB Drive failed.",
        ),
        *cases({"space": "closed"}, ("It weighs 5 kg.", "It weighs 5kg.")),
    ],
)
