"""A sentence's parse: which constituents of a chart it is made of, and what it repaired."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from ..base.document import Span
from ..base.finding import Finding
from ..text.tokens import Token
from .chart import Chart, Constituent, filled
from .proposals import Edit, Proposal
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
    #: The chance that it is right, if the judge has weighed it.
    confidence: float | None = None

    def finding(self) -> Finding:
        return Finding(
            self.span,
            self.message,
            self.replacements,
            doubtful=self.doubtful,
            confidence=self.confidence,
            related=self.related,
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
    #: The edits that await the judge.
    proposals: Sequence[Proposal] = ()
    #: Searches for those of some rival edits that the chart needs, if a stage can. Not in the API.
    needs: Callable[[Sequence[Edit]], set[Edit]] | None = field(default=None, compare=False)

    def findings(self, rule: str) -> list[Finding]:
        """The repairs that an error rule reports."""
        return [repair.finding() for repair in self.repairs if repair.rule == rule]

    def unrelaxed(self) -> Parse:
        """The strict parse, where there is one, in place of a relaxed one that repairs nothing."""
        if self.method != "relaxed" or self.repairs or not (self.chart and self.chart.strict.best):
            return self
        strict = self.chart.strict
        return replace(self, method="strict", chart=strict, pieces=[self.chart.strict.best])

    def recovered(self, rules: Mapping[Edit, str], chart: Chart | None, length: int) -> Parse:
        """This parse with the tree of the text as some edits leave it, if that text parses.

        `chart` and `length` are that text's. `rules` has the error rule of each edit.
        """
        edits = sorted(rules, key=lambda edit: edit.place)
        origins: list[int | None] = list(range(len(self.tokens)))
        for edit in reversed(edits):
            if edit.inserts:
                origins.insert(edit.at, None)
            elif not edit.word:
                del origins[edit.at]
        if chart is None or chart.best is None or length != len(origins):
            return self
        if len(self.repairs) == len(edits) and chart.strict.best:
            chart = chart.strict
        gaps = (at for at, origin in enumerate(origins) if origin is None)
        supplied = dict(zip(gaps, (rules[edit] for edit in edits if edit.inserts), strict=True))
        changed = {edit.at: rules[edit] for edit in edits if not edit.inserts}
        return replace(self, method="recovered", mended=Mended(chart, origins, changed, supplied))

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
