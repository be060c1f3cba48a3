"""Says what two edges make together, once for each pair of states that ever meets.

An edge's state is a number. It stands for a complete constituent (a category and its features) or
for a head with some of its sisters. The chart remembers every answer, so after the first few
sentences its inner loop does no unification at all.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from types import MappingProxyType
from typing import NamedTuple

from ..model.labels import RELATION_IDS
from ._unify import admits, apply_rule
from .grammar import UNIT, Entry, Package
from .tables import FlatRule, Tables

LEFT, RIGHT, UNARY = 0, 1, 2
#: The chart's codes for a daughter whose relation is not priced, and one whose arc is not either.
ARC_ONLY, UNPRICED = -1, -2
#: The model does not attach marks and conjunctions, nor the words of a fixed phrase.
_UNATTACHED = {"", "head", "punct", "cc", "fixed"}
#: A daughter whose relation the model cannot price pays this instead, or it would always win.
_UNNAMED = 0.7
_NAMED = {"", "head", *RELATION_IDS}


class State(NamedTuple):
    #: Empty unless the edge is complete.
    category: str
    #: The structures found so far, in the order found. A complete edge has one: its own.
    found: tuple[bytes, ...]
    #: The flat rules that it may yet complete, as a bit set.
    live: int


class Step(NamedTuple):
    """How an edge was made. One that completes nothing has no rule."""

    rule: FlatRule | None
    relaxed: tuple[Package, ...]


#: For the chart: the new state, the relation to price, the weight, how many packages it relaxes,
#: the number of the first of them, and the step.
Move = tuple[int, int, int, int, int, int]
_Pairs = list[tuple[int, int]]


class Automaton:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.states: list[State] = []
        self.steps = [Step(None, ())]
        self.describe = cache(self._describe)
        self._state_ids: dict[State, int] = {}
        self._complete_ids: dict[tuple[str, bytes], int] = {}
        self._step = cache(self._new_step)
        self._plan = cache(self._new_plan)
        self._fit = cache(self._new_fit)
        #: For each rule, the chart's code for each daughter in turn.
        self._relations = [
            [_code(r.daughters[at].relation) for at in r.order] for r in tables.rules
        ]
        #: By category, turn and side: the rules that take such a daughter, and their tests.
        self._tests: dict[tuple[str, int, int], list[tuple[int, bytes]]] = defaultdict(list)
        self._unary = 0
        self._loose: set[str] = set()
        for number, rule in enumerate(tables.rules):
            self._unary |= (len(rule.order) == 1) << number
            for turn, at in enumerate(rule.order):
                daughter, side = rule.daughters[at], RIGHT if at >= rule.order[0] else LEFT
                for category in daughter.categories:
                    self._tests[category, turn, side].append((1 << number, rule.tests[at]))
                if turn and daughter.relation in _UNATTACHED:
                    self._loose |= daughter.categories

    def word(self, entry: Entry) -> int:
        return self._complete(entry.category, self.tables.structure(entry))

    def _describe(self, state: int) -> tuple[str, Mapping[str, tuple[str, ...]]]:
        """A complete state's category and features."""
        category, (structure,), _ = self.states[state]
        return category, MappingProxyType(self.tables.describe(structure))

    def traits(self, state: int) -> tuple[bool, bool, bool]:
        """Whether a state is complete, may be attached with no arc, and is a whole sentence."""
        category = self.states[state].category
        return bool(category), category in self._loose, category == self.tables.grammar.start

    def moves(self, state: int, sister: int, side: int) -> list[Move]:
        """What a state becomes with a complete sister on one side, or alone by a unary rule."""
        _, found, live = self.states[state]
        live &= self._unary if side == UNARY else self._fit(sister, len(found), side)
        if not live:
            return []
        if side != UNARY:
            found += self.states[sister].found
        finished, unfinished = self._plan(live, len(found) - 1)
        moves = [move for rule, code in finished if (move := self._finish(rule, found, code))]
        for relation, rules in unfinished:
            moves.append((self._intern(State("", found, rules)), relation, 0, 0, 0, 0))
        return moves

    def _new_plan(self, live: int, turn: int) -> tuple[_Pairs, _Pairs]:
        """The rules that end at this turn, each with its relation; and the others, by relation."""
        finished: _Pairs = []
        unfinished: dict[int, int] = {}
        for number in _members(live):
            relations = self._relations[number]
            if turn + 1 < len(relations):
                unfinished[relations[turn]] = unfinished.get(relations[turn], 0) | 1 << number
            else:
                finished.append((number, relations[turn]))
        return finished, list(unfinished.items())

    def _finish(self, number: int, found: tuple[bytes, ...], relation: int) -> Move | None:
        rule = self.tables.rules[number]
        right = len(found) - rule.order[0]
        daughters = [*found[: right - 1 : -1], *found[:right]]
        result = apply_rule(
            self.tables.blank, daughters, rule.necessary, rule.package_equations, rule.kept
        )
        if result is None:
            return None
        mother = self._complete(rule.source.mother, result[0])
        return (mother, relation, *self._step(number, *result[1]))

    def _new_step(self, number: int, *relaxed: int) -> tuple[int, int, int, int]:
        """The end of a Move that completes this rule with these of its packages relaxed."""
        rule = self.tables.rules[number]
        packages = tuple(rule.packages[at] for at in relaxed)
        self.steps.append(Step(rule, packages))
        weight = rule.source.weight + sum(package.price for package in packages)
        weight += _UNNAMED * sum(d.relation not in _NAMED for d in rule.daughters)
        first = self.tables.packages.index(packages[0]) if packages else 0
        return round(UNIT * weight), len(packages), first, len(self.steps) - 1

    def _complete(self, category: str, structure: bytes) -> int:
        state = self._complete_ids.get((category, structure))
        if state is None:
            heads = admits(structure, self._tests[category, 0, RIGHT])
            state = self._intern(State(category, (structure,), heads))
            self._complete_ids[category, structure] = state
        return state

    def _intern(self, state: State) -> int:
        number = self._state_ids.setdefault(state, len(self.states))
        if number == len(self.states):
            self.states.append(state)
        return number

    def _new_fit(self, sister: int, turn: int, side: int) -> int:
        """The rules that would take this constituent at this turn, on this side."""
        category, (structure,), _ = self.states[sister]
        return admits(structure, self._tests[category, turn, side])


def _code(relation: str) -> int:
    return UNPRICED if relation in _UNATTACHED else RELATION_IDS.get(relation, ARC_ONLY)


def _members(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
