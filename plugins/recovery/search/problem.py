"""What both methods start from, and what they find."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from enum import IntEnum
from itertools import pairwise
from math import inf
from typing import NamedTuple

Categories = tuple[str, ...]


class Backbone:
    """A context-free grammar with no empty rules. A lexical category may have rules too."""

    def __init__(
        self, start: str, rules: Iterable[tuple[str, Categories]], lexical: Iterable[str]
    ) -> None:
        self.start = start
        self.lexical = frozenset(lexical)
        self.expansions: dict[str, list[Categories]] = {}
        #: Where each category is a daughter: the mother, and the sisters before and after it.
        self.uses: dict[str, list[tuple[str, Categories, Categories]]] = {}
        for mother, daughters in dict.fromkeys(rules):
            self.expansions.setdefault(mother, []).append(daughters)
            for at, daughter in enumerate(daughters):
                use = mother, daughters[:at], daughters[at + 1 :]
                self.uses.setdefault(daughter, []).append(use)


class Found(NamedTuple):
    """An inactive edge that bottom-up parsing left behind."""

    category: str
    first: int
    stop: int


class Kind(IntEnum):
    MISSING = 0
    EXTRA = 1
    REPLACED = 2


class Error(NamedTuple):
    """A category missing before a word, a word too many, or a word put for one of a category."""

    at: int
    kind: Kind
    category: str = ""


Errors = tuple[Error, ...]


class Solution(NamedTuple):
    """Errors, from left to right, whose correction would let the input parse."""

    errors: Errors
    penalty: float
    #: The cycle in which it was found.
    cycle: int


class Problem:
    """A chart with no parse, and the penalties of the errors that may be supposed.

    Without `penalties` every error costs 1, as in the papers. With them, only the errors listed
    are supposed, and each must cost more than 0.
    """

    def __init__(
        self,
        grammar: Backbone,
        length: int,
        found: Iterable[Found],
        penalties: Mapping[Error, float] | None = None,
        most_errors: float = inf,
    ) -> None:
        self.grammar = grammar
        self.length = length
        self.found: Collection[Found] = dict.fromkeys(found)
        self.most_errors = most_errors
        #: The least that one error can cost.
        self.cheapest = min(penalties.values()) if penalties else 1.0
        self._penalties = penalties
        places = [error.at for error in penalties] if penalties else [0, length]
        self._earliest, self._latest = min(places), max(places)
        self._spans: dict[str, list[Found]] = defaultdict(list)
        #: The constituents that start at each place, by category.
        self.starting: list[dict[str, list[Found]]] = [{} for _ in range(length + 1)]
        for edge in self.found:
            self.starting[edge.first].setdefault(edge.category, []).append(edge)
            self._spans[edge.category].append(edge)

    def penalty(self, errors: Errors) -> float:
        """What some errors cost together: infinity if one of them may not be supposed."""
        if self._penalties is not None:
            return sum(self._penalties.get(error, inf) for error in errors)
        needless = any(
            kind is Kind.REPLACED and (category, at, at + 1) in self.found
            for at, kind, category in errors
        )
        return inf if needless else len(errors)

    def may_err(self, first: int, stop: int | None) -> bool:
        """False if no error may be supposed in this stretch."""
        return first <= self._latest and (stop is None or stop >= self._earliest)

    def within(self, category: str, first: int, stop: int | None) -> list[Found]:
        """The constituents of a category that lie inside a stretch."""
        last = self.length if stop is None else stop
        return [e for e in self._spans.get(category, ()) if first <= e.first and e.stop <= last]


def extra_words(first: int, stop: int) -> Errors:
    return tuple(Error(at, Kind.EXTRA) for at in range(first, stop))


class Search(ABC):
    """One run of one method. A cycle takes one item from the agenda, as the papers count work."""

    def __init__(self, problem: Problem, budget: float = inf) -> None:
        self.problem = problem
        self.cycles = 0
        self._budget = budget
        self._bound = inf

    def solutions(self) -> Iterator[Solution]:
        """Every set of errors that has the least penalty, or as many as the budget allows."""
        problem = self.problem
        if (problem.grammar.start, 0, problem.length) in problem.found:
            yield Solution((), 0, 0)
            return
        seen = set()
        for found in self._explore():
            errors = tuple(sorted(found, key=lambda error: (error.at, error.kind)))
            if errors not in seen and _is_canonical(errors):
                seen.add(errors)
                self._bound = problem.penalty(errors)
                yield Solution(errors, self._bound, self.cycles)

    @abstractmethod
    def _explore(self) -> Iterator[Errors]:
        """The errors of each complete hypothesis, cheapest first."""

    def _spend_cycle(self, penalty: float = 0.0) -> bool:
        """Count a cycle, unless the budget is gone or nothing so dear can be minimal."""
        if self.cycles >= self._budget or penalty > self._bound + 1e-9:
            return False
        self.cycles += 1
        return True


def _is_canonical(errors: Errors) -> bool:
    """Extra words can change places with an error just after them, so they are always put last."""
    return not any(
        one.kind is Kind.EXTRA and other.kind is not Kind.EXTRA and other.at == one.at + 1
        for one, other in pairwise(errors)
    )
