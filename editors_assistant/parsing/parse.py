"""A sentence's parse: which constituents of a chart it is made of, and what it repaired."""

from __future__ import annotations

from collections.abc import Sequence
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
class Parse:
    """Stages make one parse from another with `dataclasses.replace`."""

    method: Method
    tokens: Sequence[Token]
    #: None for a sentence too long to parse.
    chart: Chart | None = None
    #: One constituent that is the whole sentence, or the pieces of a fitted parse, head first.
    pieces: Sequence[Constituent] = ()
    repairs: Sequence[Repair] = ()

    @cached_property
    def tree(self) -> Node:
        """Built only when a critic asks. It covers every token, whatever the pieces leave out."""
        tokens = self.tokens
        nodes = [self.chart.tree(piece) for piece in self.pieces] if self.chart else []
        span = Span(tokens[0].start, tokens[-1].end)
        if self.chart and self.pieces == [self.chart.best] and nodes[0].children:
            root = nodes[0]
            root.children = filled(root.children, tokens, 0, len(tokens))
            root.first, root.stop, root.span = 0, len(tokens), span
            return root
        for node in nodes:
            node.relation = "dep" if node.token.is_word else "punct"
        children = filled(sorted(nodes, key=lambda node: node.first), tokens, 0, len(tokens))
        head = nodes[0] if nodes else children[0]
        head.relation = "head"
        return Node("FITTED", "root", head.token, head.index, 0, len(tokens), span, children)
