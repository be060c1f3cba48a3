"""Compiles a grammar to flat tables, with each feature's values as a bit set."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product

from .grammar import Daughter, Entry, Equation, Grammar, Package, Production, Slot

_ANY = (1 << 64) - 1


@dataclass(frozen=True)
class FlatRule:
    """A rule with each optional daughter present or gone, and its equations packed."""

    source: Production
    daughters: list[Daughter]
    #: The place of each daughter in the source rule.
    places: list[int]
    #: The daughters in the order that the chart finds them: the head, rightwards, then leftwards.
    order: list[int]
    necessary: bytes
    packages: list[Package]
    package_equations: list[tuple[bytes, bytes]]
    #: For each daughter, the values that the necessary constraints ask of it.
    tests: list[bytes]
    kept: list[int]


class Tables:
    """A grammar at one relaxation level."""

    def __init__(self, grammar: Grammar, level: int) -> None:
        self.grammar = grammar
        self.packages = [p for p in grammar.packages.values() if p.level <= level]
        self._columns = {feature: at for at, feature in enumerate(grammar.features)}
        self._blank = [(1 << len(values)) - 1 for values in grammar.features.values()]
        self._bits = cache(self._bit_set)
        self.blank = self._structure(self._blank)
        self.rules = [flat for rule in grammar.rules.values() for flat in self._flatten(rule)]

    def structure(self, entry: Entry) -> bytes:
        """A word's structure. It has only its category's features, defaulting as that says."""
        values = list(self._blank)
        defaults = self.grammar.categories.get(entry.category, dict.fromkeys(self._columns))
        for feature, given in (*defaults.items(), *entry.values):
            if given is not None and feature in defaults:
                values[self._columns[feature]] = self._bits(feature, given)
        return self._structure(values)

    def describe(self, structure: bytes) -> dict[str, tuple[str, ...]]:
        """The features that a structure narrows, with the values left to each."""
        rows = zip(self.grammar.features.items(), array("Q", structure), self._blank, strict=False)
        return {
            feature: tuple(value for at, value in enumerate(values) if bits >> at & 1)
            for (feature, values), bits, everything in rows
            if bits != everything
        }

    def _structure(self, values: list[int]) -> bytes:
        return array("Q", [*values, *range(len(values))]).tobytes()

    def _bit_set(self, feature: str, values: frozenset[str]) -> int:
        return sum(
            1 << at for at, value in enumerate(self.grammar.features[feature]) if value in values
        )

    def _flatten(self, rule: Production) -> Iterator[FlatRule]:
        packages = [package for package in self.packages if rule.name in package.relaxes]
        shares = [package.relaxes[rule.name] for package in packages]
        relaxable = {number for share in shares for number in share.numbers}
        stated = [e for c in rule.constraints if c.number not in relaxable for e in c.equations]
        choices = [(True, False) if daughter.optional else (True,) for daughter in rule.daughters]
        for present in product(*choices):
            places = [place for place, there in enumerate(present, 1) if there]
            head = places.index(rule.head) if rule.head else 0
            necessary = [*stated, *self._inherited(rule, places)]
            yield FlatRule(
                rule,
                [rule.daughters[place - 1] for place in places],
                places,
                [*range(head, len(places)), *range(head - 1, -1, -1)],
                self._pack(necessary, places),
                packages,
                [
                    (
                        self._pack(
                            (
                                e
                                for c in rule.constraints
                                if c.number in share.numbers
                                for e in c.equations
                            ),
                            places,
                        ),
                        self._pack((e for c in share.instead for e in c.equations), places),
                    )
                    for share in shares
                ],
                [self._tests(stated, place) for place in places],
                sorted(self._columns[feature] for feature in self.grammar.features_of(rule.mother)),
            )

    def _inherited(self, rule: Production, places: list[int]) -> Iterator[Equation]:
        """The mother has each feature from her head, unless the rule speaks of it."""
        if rule.head is None:
            return
        spoken = {slot for c in rule.constraints for equation in c.equations for slot in equation}
        for feature in self.grammar.features_of(rule.mother):
            if Slot(0, feature) not in spoken:
                source = places[0] if feature in self.grammar.leftmost else rule.head
                yield Equation(Slot(0, feature), Slot(source, feature))

    def _pack(self, equations: Iterable[Equation], places: list[int]) -> bytes:
        """Equations as `_unify.solve` takes them, less those about a daughter who is absent."""
        starts = {place: at * len(self._columns) for at, place in enumerate([0, *places])}
        packed = array("Q")
        for slot, other in equations:
            if isinstance(other, Slot):
                twin, bits = other, _ANY
            else:
                twin, bits = slot, self._bits(slot.feature, other)
            if slot.place in starts and twin.place in starts:
                packed.append(starts[slot.place] + self._columns[slot.feature])
                packed.append(starts[twin.place] + self._columns[twin.feature])
                packed.append(bits)
        return packed.tobytes()

    def _tests(self, equations: list[Equation], place: int) -> bytes:
        packed = array("Q")
        for slot, other in equations:
            if slot.place == place and isinstance(other, frozenset):
                packed.extend([self._columns[slot.feature], self._bits(slot.feature, other)])
        return packed.tobytes()
