"""Kato (1994): bidirectional bottom-up parsing, then A* search over global needs.

After the first phase, every category that an edge still needs must hold an error. So the number of
categories needed never overestimates the errors left, and the first solution is a cheapest.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from heapq import heappop, heappush
from itertools import count
from math import inf
from typing import NamedTuple

from .problem import Categories, Error, Errors, Found, Kind, Problem, Search, extra_words


class Need(NamedTuple):
    """Categories that must fill a stretch of the chart, each with an error in it."""

    categories: Categories
    first: int
    stop: int


class Edge(NamedTuple):
    """A generalised edge. `first` and `stop` bound the daughters that have been found.

    It needs `before` from * to `first`, then those `between`, then `after` from `stop` to *.
    """

    category: str
    before: Categories
    first: int
    between: tuple[Need, ...]
    stop: int
    after: Categories


class State(NamedTuple):
    """All that the sentence still needs, and the errors supposed so far. They give h and g."""

    needs: tuple[Need, ...]
    errors: Errors


#: The edges of each category, by where they start. None is "*".
Edges = Mapping[tuple[str, int | None], Sequence[Edge]]


# The bidirectional phase (figure 1). The paper leaves out how to avoid duplicates. Here daughters
# are found from left to right, so each edge is made in just one way.


def bottom_up_rule(problem: Problem, found: Found) -> Iterator[Edge]:
    """<C from S to E> and C1 -> Cs1 C Cs2 give <C1 needs Cs1 from * to S, Cs2 from E to *>."""
    category, first, stop = found
    room = problem.most_errors if problem.may_err(0, first) else 0
    errs_later, following = problem.may_err(stop, None), problem.starting[stop]
    for mother, before, after in problem.grammar.uses.get(category, ()):
        # Leave out the edges that could be completed only with too many errors, or with none.
        spare = room - len(before) if before else problem.most_errors
        if spare < 0 or not (before or (after and errs_later)):
            continue
        if not after or (spare and errs_later) or after[0] in following:
            yield Edge(mother, before, first, (), stop, after)


def fundamental_rule(problem: Problem, edge: Edge) -> Iterator[Edge]:
    """A need for Cs1 C Cs2 from s, and <C from S to E>, leave Cs1 from s to S and Cs2 from E.

    Where Cs1 is empty, S must be s, and the simplification rule drops that need at once.
    """
    room = problem.most_errors - len(edge.before) - _size(edge.between)
    for at, category in enumerate(edge.after):
        if at > room:
            return
        skipped, after = edge.after[:at], edge.after[at + 1 :]
        adjacent = problem.starting[edge.stop].get(category, ())
        for _, first, stop in problem.within(category, edge.stop, None) if skipped else adjacent:
            if not skipped or problem.may_err(edge.stop, first):
                between = edge.between + _needs(skipped, edge.stop, first)
                if edge.before or between or after:
                    yield Edge(edge.category, edge.before, edge.first, between, stop, after)


# Locating and correcting errors (figure 2). Each rule works on the first category needed.


def top_down_rule(problem: Problem, _: Edges, state: State) -> Iterator[State]:
    """A need for C1 Cs, and C1 -> RHS, give a need for RHS Cs."""
    (categories, first, stop), *others = state.needs
    room = problem.most_errors - len(state.errors) - _size(state.needs) + 1
    for daughters in problem.grammar.expansions.get(categories[0], ()):
        if len(daughters) <= room:
            yield State((Need(daughters + categories[1:], first, stop), *others), state.errors)


def refining_rule(_: Problem, edges: Edges, state: State) -> Iterator[State]:
    """A need for C1 Cs, and an edge for C1 that fits there, give the edge's needs and then Cs."""
    (categories, first, stop), *others = state.needs
    for start in (first, None):
        for edge in edges.get((categories[0], start), ()):
            after = edge.after + categories[1:]
            if first <= edge.first and _fits(after, edge.stop, stop):
                before = _needs(edge.before, first, edge.first)
                needs = (*before, *edge.between, *_needs(after, edge.stop, stop), *others)
                yield State(needs, state.errors)


def garbage_rule(problem: Problem, _: Edges, state: State) -> Iterator[State]:
    """A need for lexical C1 from s is met by <C1 from S to E>, if the words up to S are extra."""
    categories, first, stop = state.needs[0]
    if categories[0] in problem.grammar.lexical:
        for found in problem.within(categories[0], first + 1, stop):
            yield from _advanced(state, found.stop, extra_words(first, found.first))


def unknown_word_rule(problem: Problem, _: Edges, state: State) -> Iterator[State]:
    """A need for lexical C1 from s is met by the word at s, if that was put for a C1."""
    categories, first, _stop = state.needs[0]
    if categories[0] in problem.grammar.lexical:
        yield from _advanced(state, first + 1, (Error(first, Kind.REPLACED, categories[0]),))


def empty_category_rule(_: Problem, _edges: Edges, state: State) -> Iterator[State]:
    """A need for C1 from s to s is met by nothing, if a C1 was left out.

    The paper drops a whole need. One category at a time also finds a gap beside another error.
    """
    categories, first, _stop = state.needs[0]
    yield from _advanced(state, first, (Error(first, Kind.MISSING, categories[0]),))


RULES = (refining_rule, top_down_rule, garbage_rule, unknown_word_rule, empty_category_rule)


class Kato(Search):
    #: How many of the cycles went on the first phase.
    bidirectional_cycles = 0

    def _explore(self) -> Iterator[Errors]:
        problem, edges = self.problem, self._parse_both_ways()
        agenda: list[tuple[float, int, int, State]] = []
        seen: set[State] = set()
        serial = count()

        def schedule(state: State) -> None:
            if state in seen:
                return
            seen.add(state)
            left = _size(state.needs)
            if len(state.errors) + left <= problem.most_errors and all(
                problem.may_err(need.first, need.stop) for need in state.needs
            ):
                penalty = problem.penalty(state.errors) + left * problem.cheapest
                if penalty < inf:
                    heappush(agenda, (penalty, left, -next(serial), state))

        for state in _goals(problem):
            schedule(state)
        while agenda and self._spend_cycle(agenda[0][0]):
            state = heappop(agenda)[-1]
            if not state.needs:
                yield state.errors
                continue
            for rule in reversed(RULES):  # Of equals, the last scheduled is taken first.
                for successor in rule(problem, edges, state):
                    schedule(successor)

    def _parse_both_ways(self) -> Edges:
        problem = self.problem
        edges: dict[tuple[str, int | None], list[Edge]] = defaultdict(list)
        agenda = [edge for found in problem.found for edge in bottom_up_rule(problem, found)]
        seen: set[Edge] = set()
        while agenda:
            edge = agenda.pop()
            if edge in seen:
                continue
            if not self._spend_cycle():
                break
            seen.add(edge)
            needed = len(edge.before) + _size(edge.between) + len(edge.after)
            if needed <= problem.most_errors and (
                not edge.after or problem.may_err(edge.stop, None)
            ):
                edges[edge.category, None if edge.before else edge.first].append(edge)
            if edge.after:
                agenda += fundamental_rule(problem, edge)
        self.bidirectional_cycles = self.cycles
        return edges


def _goals(problem: Problem) -> Iterator[State]:
    """<needs [S] from 0 to n>, and the same short of extra words at the end.

    The garbage rule finds extra words only before a word, so the paper misses those.
    """
    start = problem.grammar.start
    for stop in range(problem.length + 1):
        needs = () if (start, 0, stop) in problem.found else (Need((start,), 0, stop),)
        yield State(needs, extra_words(stop, problem.length))


def _advanced(state: State, to: int, errors: Errors) -> Iterator[State]:
    """The state once its first category has been met as far as `to`, if the rest still fits."""
    categories, _, stop = state.needs[0]
    if _fits(categories[1:], to, stop):
        yield State(_needs(categories[1:], to, stop) + state.needs[1:], state.errors + errors)


def _fits(categories: Categories, first: int, stop: int) -> bool:
    return first <= stop if categories else first == stop


def _needs(categories: Categories, first: int, stop: int) -> tuple[Need, ...]:
    """The simplification rule: a need for [] from s to s is no need."""
    return (Need(categories, first, stop),) if categories else ()


def _size(needs: tuple[Need, ...]) -> int:
    return sum(len(need.categories) for need in needs) if needs else 0
