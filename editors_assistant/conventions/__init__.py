"""Recognisers of the things that houses write differently.

The house rules, the consistency rules, the style sheet and `ea init --from` all read a text
through these. Plugins reach the names below as `editors_assistant.plugin.conventions`.
"""

from .base import ANY, Vote, in_context
from .catalogue import CONVENTIONS
from .concordance import Concordance, Place
from .context import is_name
from .foreign import ACCENTED, FOREIGN, NATURALISED
from .glossary import Definition, definitions, uses
from .hyphenation import compounds
from .variants import Variant, accents, capitals, italics, spellings, variety_votes, variety_words
from .varieties import respelt
from .votes import Tally, tallies

__all__ = [
    "ACCENTED",
    "ANY",
    "CONVENTIONS",
    "FOREIGN",
    "NATURALISED",
    "Concordance",
    "Definition",
    "Place",
    "Tally",
    "Variant",
    "Vote",
    "accents",
    "capitals",
    "compounds",
    "definitions",
    "in_context",
    "is_name",
    "italics",
    "respelt",
    "spellings",
    "tallies",
    "uses",
    "variety_votes",
    "variety_words",
]
