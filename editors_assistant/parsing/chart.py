"""A filled chart, and the constituents that can be read out of it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from struct import Struct
from typing import TYPE_CHECKING, NamedTuple, Protocol

from ..base.document import Span
from ..text.tokens import Token
from .faults import Clash, Confusion, Suspicions
from .grammar import UNIT
from .tree import Node

if TYPE_CHECKING:
    from ..model.prices import Prices
    from .automaton import Automaton
    from .outline import GrammarOutline


class Edge(NamedTuple):
    """An edge as the compiled chart stores it. Places count the words that the chart sees."""

    state: int
    first: int
    stop: int
    head: int
    cost: int
    faults: int
    step: int
    #: The edge that holds the head, and the sister that joined it; -1 where there is none.
    inner: int
    sister: int
    traits: int


_EDGE = Struct(f"{len(Edge._fields)}i")
#: The bit of an edge's traits that marks a whole constituent.
_COMPLETE = 1


@dataclass(slots=True)
class Constituent:
    """A complete edge. `first` and `stop` count the chart's `words`."""

    category: str
    features: Mapping[str, tuple[str, ...]]
    first: int
    stop: int
    #: In nats: how much dearer it is than the model's own choices, with its rules' weights.
    cost: float
    #: How many packages it relaxes and words it reads as others.
    faults: int
    _edge: int


class ChartParser(Protocol):
    """What filled a chart, and can fill another for the same sentence."""

    automaton: Automaton
    outline: GrammarOutline

    def parse(self, tokens: Sequence[Token], prices: Prices, *, strict: bool = False) -> Chart: ...


class Chart:
    """Every constituent found within the beam, each with its cheapest derivation."""

    def __init__(
        self,
        parser: ChartParser,
        tokens: Sequence[Token],
        prices: Prices,
        words: Sequence[int],
        suspicions: Suspicions,
        edges: bytes,
        best: int,
    ) -> None:
        self.grammar = parser.outline
        #: The places of the tokens that were parsed. Quotation marks, for one, are not.
        self.words = words
        self._parser = parser
        self._automaton = parser.automaton
        self._tokens = tokens
        self._prices = prices
        self._suspicions = suspicions
        self._edges = edges
        self._faults: dict[int, list[Clash | Confusion]] = {}
        #: The cheapest reading of the whole sentence, relaxed or not.
        self.best = self._constituent(best, self._edge(best)) if best >= 0 else None

    def __len__(self) -> int:
        return len(self._edges) // _EDGE.size

    @property
    def strict(self) -> Chart:
        """The chart with nothing relaxed. This one serves if its best reading is strict."""
        if self.best is not None and not self.best.faults:
            # Not cached, since a cycle would keep the whole batch's prices in memory.
            return self
        return self._strict

    @cached_property
    def _strict(self) -> Chart:
        return self._parser.parse(self._tokens, self._prices, strict=True)

    def with_words(self, tokens: Sequence[Token]) -> Chart:
        """The strict chart of other words in the same places, at this sentence's prices."""
        return self._parser.parse(tokens, self._prices, strict=True)

    def constituents(self) -> Iterator[Constituent]:
        """The complete edges, narrowest first."""
        for number, edge in enumerate(_EDGE.iter_unpack(self._edges)):
            if edge[-1] & _COMPLETE:
                yield self._constituent(number, edge)

    def tree(self, constituent: Constituent) -> Node:
        """A constituent's tree, from its first word to its last."""
        return self._build(constituent._edge, [])

    def faults(self, constituent: Constituent) -> Sequence[Clash | Confusion]:
        """What a constituent relaxes, innermost first."""
        if constituent.faults and constituent._edge not in self._faults:
            self._build(constituent._edge, self._faults.setdefault(constituent._edge, []))
        return self._faults.get(constituent._edge, ())

    def _edge(self, number: int) -> Edge:
        return Edge._make(_EDGE.unpack_from(self._edges, number * _EDGE.size))

    def _constituent(self, number: int, edge: tuple[int, ...]) -> Constituent:
        state, first, stop, _, cost, faults = edge[:6]
        category, features = self._automaton.describe(state)
        return Constituent(category, features, first, stop, cost / UNIT, faults, number)

    def _build(self, number: int, faults: list[Clash | Confusion]) -> Node:
        """Build without recursion: a long list makes a deep tree."""
        plan: list[tuple[int, Edge, list[int]]] = []
        waiting = [number]
        while waiting:
            edge = self._edge(at := waiting.pop())
            daughters = self._daughters(edge)
            plan.append((at, edge, daughters))
            waiting += daughters
        nodes: dict[int, Node] = {}
        for at, edge, daughters in reversed(plan):
            nodes[at] = self._node(edge, [nodes[daughter] for daughter in daughters], faults)
        return nodes[number]

    def _daughters(self, edge: Edge) -> list[int]:
        if edge.inner < 0:
            return []
        rule = self._automaton.steps[edge.step].rule
        assert rule is not None
        daughters = [edge.inner] * len(rule.order)
        for turn in range(len(rule.order) - 1, 0, -1):
            daughters[rule.order[turn]], daughters[rule.order[0]] = edge.sister, edge.inner
            if turn > 1:
                edge = self._edge(edge.inner)
        return daughters

    def _node(self, edge: Edge, children: list[Node], faults: list[Clash | Confusion]) -> Node:
        label, features = self._automaton.describe(edge.state)
        tokens, words = self._tokens, self.words
        index, first, last = words[edge.head], words[edge.first], words[edge.stop - 1]
        span = Span(tokens[first].start, tokens[last].end)
        node = Node(label, "root", tokens[index], index, first, last + 1, span, children, features)
        if not children:
            if edge.faults:
                faults.append(confusion := self._suspicions.confusions[edge.step - 1])
                node.relaxed = (confusion.package.reports,)
            return node
        rule, relaxed = self._automaton.steps[edge.step]
        assert rule is not None
        for child, daughter in zip(children, rule.daughters, strict=True):
            child.relation = daughter.relation or "dep"
        children[rule.order[0]].relation = "head"
        node.rule = rule.source.name
        for package in relaxed:
            places = package.relaxes[node.rule].places(rule.source)
            involved = [
                c for c, place in zip(children, rule.places, strict=True) if place in places
            ]
            column = self._automaton.tables.packages.index(package)
            rebate = max(self._suspicions.rebates[child.index, column] for child in children)
            involved = involved if len(involved) > 1 else children
            faults.append(Clash(package, involved, package.price - float(rebate)))
            node.relaxed += (package.reports,)
        if node.stop - first > edge.stop - edge.first:
            node.children = filled(children, tokens, first, node.stop)
        return node


def filled(nodes: Sequence[Node], tokens: Sequence[Token], first: int, stop: int) -> list[Node]:
    """The nodes, with a leaf for each token from `first` to `stop` that none of them covers."""

    def leaves(start: int, end: int) -> Iterator[Node]:
        for at in range(start, end):
            token = tokens[at]
            label, relation = ("Word", "dep") if token.is_word else ("Mark", "punct")
            yield Node(label, relation, token, at, at, at + 1, Span(token.start, token.end))

    result: list[Node] = []
    for node in nodes:
        result += (*leaves(first, node.first), node)
        first = node.stop
    return [*result, *leaves(first, stop)]
