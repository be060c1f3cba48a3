"""Every convention, in the order of a style sheet."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from . import (
    abbreviations,
    dates,
    figures,
    layout,
    marks,
    numbers,
    periods,
    quantities,
    quotes,
    series,
    times,
)
from .base import Convention

SECTIONS: Mapping[str, tuple[Convention[Any], ...]] = {
    "Numbers": (
        numbers.NUMBERS,
        numbers.OPENING_NUMBERS,
        numbers.ORDINALS,
        figures.THOUSANDS,
        figures.FRACTIONS,
        figures.RANGES,
        quantities.PERCENTAGES,
        quantities.MONEY,
        quantities.UNITS,
    ),
    "Dates and times": (dates.DATES, periods.DECADES, periods.CENTURIES, periods.ERAS, times.TIMES),
    "Forms of abbreviations": (
        abbreviations.TITLES,
        abbreviations.ACRONYMS,
        abbreviations.INITIALS,
        abbreviations.PLURALS,
        abbreviations.LATIN,
    ),
    "Punctuation": (
        series.SERIAL_COMMA,
        quotes.QUOTATION_MARKS,
        marks.DASHES,
        marks.ELLIPSES,
        marks.SPACING,
        marks.POSSESSIVES,
    ),
    "Headings and lists": (layout.HEADINGS, layout.LISTS),
}

CONVENTIONS: Mapping[str, Convention[Any]] = {
    convention.name: convention for section in SECTIONS.values() for convention in section
}
