"""Says what two edges make together, once for each pair of states that ever meets.

An edge's state is a number. It stands for a complete constituent (a category and its features) or
for a head with some of its sisters. The chart remembers every answer, so after the first few
sentences its inner loop does no unification at all.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from types import MappingProxyType
from typing import NamedTuple

from ..model.labels import RELATION_IDS
from ._states import States
from .grammar import UNIT, Entry, Package
from .tables import FlatRule, Tables

LEFT, RIGHT = 0, 1
#: The chart's codes for a daughter whose relation is not priced, and one whose arc is not either.
ARC_ONLY, UNPRICED = -1, -2
#: The model does not attach marks and conjunctions, nor the words of a fixed phrase.
_UNATTACHED = {"", "head", "punct", "cc", "fixed"}
#: A daughter whose relation the model cannot price pays this instead, or it would always win.
_UNNAMED = 0.7
_NAMED = {"", "head", *RELATION_IDS}


class Recipe(NamedTuple):
    """A flat rule as the compiled `States` takes it. Categories are given by their numbers."""

    mother: int
    head: int
    necessary: bytes
    packages: list[tuple[bytes, bytes]]
    kept: list[int]
    #: In the order found, each one's categories, its side, the code of its relation and its tests.
    daughters: list[tuple[frozenset[int], int, int, bytes]]


class Step(NamedTuple):
    """How an edge was made. One that completes nothing has no rule."""

    rule: FlatRule | None
    relaxed: tuple[Package, ...]


#: For the chart: the new state, the relation to price, the weight, how many packages it relaxes,
#: the number of the first of them, and the step.
Move = tuple[int, int, int, int, int, int]


class Automaton:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.steps = [Step(None, ())]
        self.describe = cache(self._describe)
        self._categories: list[str] = []
        self._number = cache(self._new_category)
        self._goal = self._number(tables.grammar.start)
        self._loose: set[int] = set()
        recipes = list(map(self._recipe, tables.rules))
        for recipe in recipes:
            for categories, _, relation, _ in recipe.daughters[1:]:
                if relation == UNPRICED:
                    self._loose |= categories
        self._states = States(tables.blank, recipes, cache(self._new_step))
        self.moves = self._states.moves

    def word(self, entry: Entry) -> int:
        return self._states.complete(self._number(entry.category), self.tables.structure(entry))

    def traits(self, state: int) -> tuple[bool, bool, int, tuple[int, int]]:
        """Whether a state may be attached with no arc, and whether it is a whole sentence.

        Then its category's number, or -1, and the categories that it may take on each side.
        """
        category = self._states.states[state].category
        return category in self._loose, category == self._goal, category, self._states.wants(state)

    def _describe(self, number: int) -> tuple[str, Mapping[str, tuple[str, ...]]]:
        """A complete state's category and features."""
        state = self._states.states[number]
        features = MappingProxyType(self.tables.describe(state.found[0]))
        return self._categories[state.category], features

    def _new_category(self, name: str) -> int:
        self._categories.append(name)
        return len(self._categories) - 1

    def _recipe(self, rule: FlatRule) -> Recipe:
        head = rule.order[0]
        daughters = [
            (
                frozenset(map(self._number, rule.daughters[at].categories)),
                RIGHT if at >= head else LEFT,
                _code(rule.daughters[at].relation),
                rule.tests[at],
            )
            for at in rule.order
        ]
        mother = self._number(rule.source.mother)
        return Recipe(mother, head, rule.necessary, rule.package_equations, rule.kept, daughters)

    def _new_step(self, number: int, *relaxed: int) -> tuple[int, int, int, int]:
        """The end of a Move that completes this rule with these of its packages relaxed."""
        rule = self.tables.rules[number]
        packages = tuple(rule.packages[at] for at in relaxed)
        self.steps.append(Step(rule, packages))
        weight = rule.source.weight + sum(package.price for package in packages)
        weight += _UNNAMED * sum(d.relation not in _NAMED for d in rule.daughters)
        first = self.tables.packages.index(packages[0]) if packages else 0
        return round(UNIT * weight), len(packages), first, len(self.steps) - 1


def _code(relation: str) -> int:
    return UNPRICED if relation in _UNATTACHED else RELATION_IDS.get(relation, ARC_ONLY)
