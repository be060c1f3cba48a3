"""Mellish (1989): generalised top-down chart parsing, with an agenda ordered by six scores."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from enum import IntEnum
from functools import cache
from heapq import heappop, heappush
from itertools import count
from math import inf
from typing import NamedTuple

from .problem import Categories, Error, Errors, Kind, Problem, Search, extra_words

#: The category of the seed edge. No grammar can have one of this name.
GOAL = ""


class Need(NamedTuple):
    """Categories that must fill a stretch of the chart. None is the paper's "*"."""

    categories: Categories
    first: int
    stop: int | None


class Edge(NamedTuple):
    """A generalised edge, <category from first to stop needs ...>, with the errors it supposes."""

    category: str
    first: int
    stop: int | None
    needs: tuple[Need, ...]
    errors: Errors = ()


# The rules of figure 2. Each works on an edge's first need.


def top_down_rule(problem: Problem, edge: Edge) -> Iterator[Edge]:
    """A need for c1 cs from s, and c1 -> RHS, give <c1 from s to e needs RHS from s to e>.

    e is "*" unless cs is empty. The rule does not look for what has been found from s to e.
    """
    categories, first, stop = edge.needs[0]
    stop = stop if len(categories) == 1 else None
    if categories and (categories[0], first, stop) not in problem.found:
        for daughters in problem.grammar.expansions.get(categories[0], ()):
            yield Edge(categories[0], first, stop, (Need(daughters, first, stop),))


def fundamental_rule(edge: Edge, at: int, first: int, stop: int, errors: Errors = ()) -> Edge:
    """A need for cs1 c cs2 from s to e, and <c from S to E>, leave cs1 to S and cs2 from E.

    c is the need's category number `at`, and `errors` are those that it supposes.
    """
    need = edge.needs[0]
    before = Need(need.categories[:at], need.first, first)
    return _revised(edge, errors, before, Need(need.categories[at + 1 :], stop, need.stop))


def simplification_rule(edge: Edge) -> Edge:
    """A need for [] from s to s is dropped. So is one from s to "*", which ends the edge at s."""
    category, first, stop, needs, errors = edge
    if needs and needs[-1].stop is None and not needs[-1].categories:
        stop, needs = needs[-1].first, needs[:-1]
    needs = tuple(need for need in needs if need.categories or need.first != need.stop)
    return Edge(category, first, stop, needs, errors)


def garbage_rule(_: Problem, edge: Edge) -> Iterator[Edge]:
    """A need for [] from s to e is dropped, if the words from s to e are extra."""
    categories, first, stop = edge.needs[0]
    if not categories and stop is not None:
        yield _revised(edge, extra_words(first, stop))


def empty_category_rule(_: Problem, edge: Edge) -> Iterator[Edge]:
    """A need for c1 cs from s becomes one for cs from s, if a c1 was left out.

    The paper drops a whole need. One category at a time also finds a gap beside another error.
    """
    categories, first, stop = edge.needs[0]
    if categories:
        error = Error(first, Kind.MISSING, categories[0])
        yield _revised(edge, (error,), Need(categories[1:], first, stop))


def unknown_word_rule(problem: Problem, edge: Edge) -> Iterator[Edge]:
    """A need for lexical c1 and cs from s leaves cs from s + 1, if the word at s was put for c1."""
    categories, first, stop = edge.needs[0]
    has_word = first < (problem.length if stop is None else stop)
    if has_word and categories and categories[0] in problem.grammar.lexical:
        error = Error(first, Kind.REPLACED, categories[0])
        yield _revised(edge, (error,), Need(categories[1:], first + 1, stop))


ERROR_RULES = (garbage_rule, empty_category_rule, unknown_word_rule)


def _revised(edge: Edge, errors: Errors, *needs: Need) -> Edge:
    """The edge with further errors, and other needs in place of its first."""
    return simplification_rule(
        Edge(edge.category, edge.first, edge.stop, needs + edge.needs[1:], edge.errors + errors)
    )


class Mode(IntEnum):
    """How an edge was formed, from the most preferred."""

    FUNDAMENTAL = 0
    ERROR = 1
    TOP_DOWN = 2
    UNANCHORED = 3


class Scores(NamedTuple):
    """The six scores, in the order in which they are compared. Counts of words are negated."""

    #: PBG: the best possible penalty of a complete hypothesis that uses the edge.
    best_global_penalty: float
    #: MDE
    mode: Mode
    #: UBG: the most words that such a hypothesis could use.
    usable_words: int
    #: GUS: the words used so far in a partial parse that uses the edge.
    used_words: int
    #: PSF
    penalty_so_far: float
    #: PB: the best penalty that the edge could have when complete.
    best_penalty: float


class Context(NamedTuple):
    """What the hypothesis that called for an edge holds outside it, at the least."""

    penalty: float = 0.0
    errors: int = 0
    used_words: int = 0
    wasted_words: int = 0


class Mellish(Search):
    def __init__(self, problem: Problem, budget: float = inf) -> None:
        super().__init__(problem, budget)
        self._agenda: list[tuple[Scores, int, Edge, Context, bool]] = []
        self._serial = count()
        self._reached = 0.0
        #: The best context in which each edge has been scheduled. A better one schedules it again.
        self._contexts: dict[Edge, Context] = {}
        #: By category and start: the edges that wait for one, and those completed with errors.
        self._waiting: dict[tuple[str, int], list[Edge]] = defaultdict(list)
        self._complete: dict[tuple[str, int], list[Edge]] = defaultdict(list)
        known = {at for edge in problem.found for at in range(edge.first, edge.stop)}
        self._unknown = [at not in known for at in range(problem.length)]
        self._fewest_errors = cache(self._estimate)

    def _explore(self) -> Iterator[Errors]:
        length = self.problem.length
        seed = Edge(GOAL, 0, length, (Need((self.problem.grammar.start,), 0, length),))
        self._schedule(seed, Context(), Mode.FUNDAMENTAL)
        while self._agenda and self._spend_cycle(self._agenda[0][0].best_global_penalty):
            scores, _, edge, context, is_request = heappop(self._agenda)
            self._reached = scores.best_global_penalty
            if is_request:
                for predicted in top_down_rule(self.problem, edge):
                    self._schedule(predicted, context, scores.mode)
            elif edge.needs:
                self._add_active(edge, context, scores)
            elif edge.category == GOAL:
                yield edge.errors
            else:
                self._complete[edge.category, edge.first].append(edge)
                for active in self._waiting[edge.category, edge.first]:
                    self._absorb(active, edge)

    def _add_active(self, edge: Edge, context: Context, scores: Scores) -> None:
        problem = self.problem
        categories, first, stop = edge.needs[0]
        for at, category in enumerate(categories):
            for found in problem.within(category, first, stop):
                longer = fundamental_rule(edge, at, found.first, found.stop)
                self._schedule(longer, context, Mode.FUNDAMENTAL)
        for rule in ERROR_RULES:
            for mended in rule(problem, edge):
                self._schedule(mended, context, Mode.ERROR)
        if categories and categories[0] in problem.grammar.expansions:
            self._waiting[categories[0], first].append(edge)
            for complete in self._complete[categories[0], first]:
                self._absorb(edge, complete)
            self._request_top_down(edge, context, scores)

    def _absorb(self, active: Edge, complete: Edge) -> None:
        limit = active.needs[0].stop
        assert complete.stop is not None
        if limit is None or complete.stop <= limit:
            longer = fundamental_rule(active, 0, complete.first, complete.stop, complete.errors)
            self._schedule(longer, self._contexts[active], Mode.FUNDAMENTAL)

    def _request_top_down(self, edge: Edge, context: Context, scores: Scores) -> None:
        """As in the paper, all of an edge's top-down steps wait on the agenda as one item."""
        (categories, first, stop), *others = edge.needs
        ahead = self._absent(categories[1:], first, stop) + sum(map(self._fewest_errors, others))
        inner = Context(
            context.penalty + scores.penalty_so_far + ahead * self.problem.cheapest,
            context.errors + len(edge.errors) + ahead,
            -scores.used_words,
            self.problem.length + scores.usable_words,
        )
        # It is worth looking only for a constituent with an error: the rest have been found.
        best = max(scores.best_global_penalty, inner.penalty + self.problem.cheapest)
        if inner.errors < self.problem.most_errors and self.problem.may_err(first, stop):
            mode = Mode.TOP_DOWN if len(categories) == 1 and stop is not None else Mode.UNANCHORED
            scores = scores._replace(best_global_penalty=best, mode=mode)
            heappush(self._agenda, (scores, -next(self._serial), edge, inner, True))

    def _schedule(self, edge: Edge, context: Context, mode: Mode) -> None:
        problem, earlier = self.problem, self._contexts.get(edge)
        if earlier is not None and earlier.penalty <= context.penalty:
            return
        if not edge.needs and not edge.errors:
            return
        ahead = max(sum(map(self._fewest_errors, edge.needs)), not edge.errors)
        if context.errors + len(edge.errors) + ahead > problem.most_errors:
            return
        so_far = problem.penalty(edge.errors)
        if so_far == inf:
            return
        best = so_far + ahead * problem.cheapest
        wasted = sum(error.kind is not Kind.MISSING for error in edge.errors)
        scores = Scores(
            max(self._reached, context.penalty + best),
            mode,
            context.wasted_words + wasted - problem.length,
            wasted - _covered(edge) - context.used_words,
            so_far,
            best,
        )
        self._contexts[edge] = context
        heappush(self._agenda, (scores, -next(self._serial), edge, context, False))

    def _estimate(self, need: Need) -> int:
        """The fewest errors with which a need could be met, by the paper's heuristics."""
        problem = self.problem
        categories, first, stop = need
        width = (problem.length if stop is None else stop) - first
        fewest = max(self._absent(categories, first, stop), len(categories) - width)
        if stop is not None:
            fewest = max(fewest, sum(self._unknown[first:stop]))
            if not any(category in problem.grammar.expansions for category in categories):
                fewest = max(fewest, width - len(categories))
            if len(categories) == 1 and (categories[0], first, stop) not in problem.found:
                fewest = max(fewest, 1)
        if fewest and not problem.may_err(first, stop):
            return problem.length + len(categories) + fewest
        return fewest

    def _absent(self, categories: Categories, first: int, stop: int | None) -> int:
        return sum(not self.problem.within(category, first, stop) for category in categories)


def _covered(edge: Edge) -> int:
    """How many words the edge has accounted for."""
    reach = edge.needs[-1].first if edge.stop is None else edge.stop
    return reach - edge.first - sum(n.stop - n.first for n in edge.needs if n.stop is not None)
