"""The house critic: conventions on which publishers differ, each in the form that a house sets."""

from typing import Any

from editors_assistant.plugin import Convention, Critic, hookimpl

from .abbreviation_plurals import PLURALS
from .acronyms import ACRONYMS
from .centuries import CENTURIES
from .dashes import DASHES
from .dates import DATES
from .decades import DECADES
from .ellipses import ELLIPSES
from .eras import ERAS
from .foreign import accents, foreign_italics
from .fractions import FRACTIONS
from .headings import HEADINGS
from .initials import INITIALS
from .latin import LATIN
from .lists import LISTS
from .money import MONEY
from .notation import degree_sign, subscripts
from .numbers import NUMBERS
from .opening_numbers import OPENING_NUMBERS
from .ordinals import ORDINALS
from .percentages import PERCENTAGES
from .possessives import POSSESSIVES
from .quotation_marks import QUOTATION_MARKS
from .ranges import RANGES
from .serial_comma import SERIAL_COMMA
from .spacing import SPACING
from .spelling import NOUN_VERB_SPELLING, spelling
from .thousands import THOUSANDS
from .times import TIMES
from .titles import TITLES
from .units import UNITS


@hookimpl
def ea_critics() -> list[Critic]:
    rules = [spelling, foreign_italics, accents, degree_sign, subscripts]
    return [Critic("house", "Holds a manuscript to a publisher's conventions.", rules)]


@hookimpl
def ea_conventions() -> list[Convention[Any]]:
    """In the order of a style sheet."""
    return [
        NOUN_VERB_SPELLING,
        NUMBERS,
        OPENING_NUMBERS,
        ORDINALS,
        THOUSANDS,
        FRACTIONS,
        RANGES,
        PERCENTAGES,
        MONEY,
        UNITS,
        DATES,
        DECADES,
        CENTURIES,
        ERAS,
        TIMES,
        TITLES,
        ACRONYMS,
        INITIALS,
        PLURALS,
        LATIN,
        SERIAL_COMMA,
        QUOTATION_MARKS,
        DASHES,
        ELLIPSES,
        SPACING,
        POSSESSIVES,
        HEADINGS,
        LISTS,
    ]
