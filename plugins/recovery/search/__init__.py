"""Chart recovery over any context-free grammar. Nothing here knows English or the model."""

from .kato import Kato
from .mellish import Mellish
from .problem import Backbone, Error, Found, Kind, Problem, Search, Solution

#: By the names that a rule base gives them.
METHODS: dict[str, type[Search]] = {"kato": Kato, "mellish": Mellish}

__all__ = [
    "METHODS",
    "Backbone",
    "Error",
    "Found",
    "Kato",
    "Kind",
    "Mellish",
    "Problem",
    "Search",
    "Solution",
]
