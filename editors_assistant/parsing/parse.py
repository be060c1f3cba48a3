"""A sentence's parse: which constituents of a chart it is made of, and what it repaired."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ..critic import Finding
from ..document import Span
from ..text.tokens import Token
from .chart import Chart, Constituent, filled
from .tree import Node

Method = Literal["strict", "relaxed", "recovered", "fitted"]


@dataclass(frozen=True)
class Repair:
    """A change to the sentence that its parse assumes."""

    #: The error rule that reports it.
    rule: str
    span: Span
    message: str
    replacements: Sequence[str] = ()
    related: Sequence[Span] = ()
    doubtful: bool = False
    #: How much likelier it is than the text as it stands, in nats, for choosing between repairs.
    evidence: float = 0.0

    def finding(self) -> Finding:
        return Finding(
            self.span, self.message, self.replacements, doubtful=self.doubtful, related=self.related
        )


@dataclass(frozen=True)
class Mended:
    """A sentence as recovery rewrote it, with the chart of the new text."""

    chart: Chart
    #: For each new token, the place of the one that it stands for, or None if it was supplied.
    origins: Sequence[int | None]
    #: The error rules, by the place of a token that was dropped or changed.
    changed: Mapping[int, str]
    #: The error rules, by the place in the new text of a token that was supplied.
    supplied: Mapping[int, str]

    def tree(self, tokens: Sequence[Token]) -> Node:
        """The new text's tree, over the old tokens.

        A supplied word has no leaf, so the phrase that lacks it bears the rule. If it was that
        phrase's head, the first of its sisters becomes so.
        """
        assert self.chart.best is not None
        root = self.chart.tree(self.chart.best)
        gone: set[Node] = set()
        for node in reversed(list(root.walk())):
            kept = [child for child in node.children if child not in gone]
            node.relaxed += tuple(r for c in node.children if c in gone for r in c.relaxed)
            origin = self.origins[node.index]
            if kept:
                _regroup(node, kept, tokens)
            elif node.children or origin is None:
                node.relaxed += () if node.children else (self.supplied[node.index],)
                gone.add(node)
            else:
                node.token, node.index = tokens[origin], origin
                node.first, node.stop = origin, origin + 1
                node.span = Span(node.token.start, node.token.end)
        root = _whole(root, tokens)
        for node in root.walk():
            if not node.children and node.index in self.changed:
                node.relaxed += (self.changed[node.index],)
        return root


def _regroup(node: Node, children: Sequence[Node], tokens: Sequence[Token]) -> None:
    head = next((child for child in children if child.relation == "head"), children[0])
    head.relation = "head"
    node.token, node.index = head.token, head.index
    node.first, node.stop = children[0].first, children[-1].stop
    node.span = Span(children[0].span.start, children[-1].span.end)
    node.children = filled(children, tokens, node.first, node.stop)


def _whole(root: Node, tokens: Sequence[Token]) -> Node:
    """Stretch a root over the tokens at either end that the chart did not see."""
    root.children = filled(root.children, tokens, 0, len(tokens))
    root.first, root.stop, root.span = 0, len(tokens), Span(tokens[0].start, tokens[-1].end)
    return root


@dataclass(frozen=True)
class Parse:
    """Stages make one parse from another with `dataclasses.replace`."""

    method: Method
    tokens: Sequence[Token]
    #: None for a sentence too long to parse.
    chart: Chart | None = None
    #: One constituent that is the whole sentence, or the pieces of a fitted parse, head first.
    pieces: Sequence[Constituent] = ()
    repairs: Sequence[Repair] = ()
    #: The source of a recovered parse's tree. `chart` and `pieces` stay those of the text as it is.
    mended: Mended | None = None

    @cached_property
    def tree(self) -> Node:
        """Built only when a critic asks. It covers every token, whatever the pieces leave out."""
        tokens = self.tokens
        if self.mended:
            return self.mended.tree(tokens)
        nodes = [self.chart.tree(piece) for piece in self.pieces] if self.chart else []
        span = Span(tokens[0].start, tokens[-1].end)
        if self.chart and self.pieces == [self.chart.best] and nodes[0].children:
            return _whole(nodes[0], tokens)
        for node in nodes:
            node.relation = "dep" if node.token.is_word else "punct"
        children = filled(sorted(nodes, key=lambda node: node.first), tokens, 0, len(tokens))
        head = nodes[0] if nodes else children[0]
        head.relation = "head"
        return Node("FITTED", "root", head.token, head.index, 0, len(tokens), span, children)
