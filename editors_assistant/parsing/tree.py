"""Parse trees, as critics and reports read them. docs/grammar.md lists labels and relations."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ..base.document import Span
from ..text.tokens import Token


@dataclass(slots=True, eq=False)
class Node:
    """A constituent, or with no children a word."""

    label: str
    #: What it is to its parent: "head" for exactly one child, else "subj", "obj", "prep" ...
    relation: str
    #: The word that heads it, and that word's place in the sentence's tokens.
    token: Token
    index: int
    #: The places of its first token and of the one after its last.
    first: int
    stop: int
    span: Span
    children: Sequence[Node] = ()
    #: The features that the parse settled or narrowed, such as `{"agr": ("3sg",)}`.
    features: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    #: The grammar rule that built it.
    rule: str = ""
    #: The error rules of the relaxation packages that were relaxed to build it.
    relaxed: tuple[str, ...] = ()

    @property
    def head(self) -> Node | None:
        """The head child."""
        return self.child("head")

    def child(self, *relations: str) -> Node | None:
        """The first child that bears one of these relations."""
        return next((child for child in self.children if child.relation in relations), None)

    def dependents(self, *relations: str) -> list[Node]:
        """The phrases inside this one that depend on its head word, in order, however nested."""
        found: list[Node] = []
        node: Node | None = self
        while node is not None:
            found += (
                child
                for child in node.children
                if (child.relation in relations if relations else child.relation != "head")
            )
            node = node.head
        return sorted(found, key=lambda child: child.first)

    def walk(self) -> Iterator[Node]:
        """This node and all below it, parents first and left to right."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += reversed(node.children)

    def phrases(self, *labels: str) -> Iterator[Node]:
        """The largest phrase of each word, in walking order: all, or those with these labels."""
        for node in self.walk():
            if node.relation != "head" and (not labels or node.label in labels):
                yield node

    def has(self, feature: str, value: str) -> bool:
        """Whether the feature is known to have just this value."""
        return self.features.get(feature) == (value,)
