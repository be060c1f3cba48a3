"""Lays out a sentence's tree for an author to read, with the path between clashing words marked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...analysis.passage import Passage
from ...base.document import Span
from ...base.finding import Finding
from ...engine.analyser import MAX_SENTENCE_TOKENS
from ...parsing.tree import Node

#: In pixels: a letter of a word and of a label, the gap between words, and a level of the tree.
_LETTER, _LABEL_LETTER, _GAP, _LEVEL = 7.8, 5.6, 12, 30
_MARGIN = 16

_ROLES = {"subj": "subject", "obj": "object", "iobj": "object", "pred": "complement"}
_PHRASES = {
    "Sentence": "sentence",
    "FITTED": "sentence",
    "S": "clause",
    "SBar": "clause",
    "Absolute": "clause",
    "Rel": "relative clause",
    "NP": "noun phrase",
    "Nom": "noun phrase",
    "VP": "verb phrase",
    "PP": "prep. phrase",
    "AP": "adj. phrase",
}


class Label(NamedTuple):
    x: int
    y: int
    text: str
    #: "word" or "phrase".
    kind: str
    #: Whether it is at fault, or on the way from one word at fault to another.
    clashes: bool

    @property
    def width(self) -> int:
        return round(len(self.text) * (_LETTER if self.kind == "word" else _LABEL_LETTER)) + 10


class Branch(NamedTuple):
    above: Label
    below: Label


@dataclass
class Diagram:
    width: int
    height: int
    labels: Sequence[Label]
    branches: Sequence[Branch]
    #: The smallest phrase that holds all the words at fault.
    clash: Label


def diagram_of(finding: Finding, passage: Passage) -> Diagram | None:
    """None if the finding is in no sentence that has a tree worth drawing."""
    at = finding.span.start
    sentence = next((each for each in passage.sentences if at < each.span.end), None)
    if sentence is None or not 1 < len(sentence.tokens) <= MAX_SENTENCE_TOKENS:
        return None
    words = [Span(token.start, token.end) for token in sentence.tokens]
    spans = [Span(*span) for span in (finding.span, *finding.related)]
    # A missing word or a space is shown by the words on either side of it.
    if not any(map(finding.span.overlaps, words)):
        spans.append(Span(at - 2, finding.span.end + 2))
    faulty = {index for index, word in enumerate(words) if any(map(word.overlaps, spans))}
    return _Layout(faulty).finish(sentence.tree) if faulty else None


class _Layout:
    """Words stand on one line, at height 0 until the top is known, and phrases rise above them."""

    def __init__(self, faulty: set[int]) -> None:
        self._faulty = faulty
        self._x: float = _MARGIN
        self._labels: list[Label] = []
        self._branches: list[Branch] = []
        self._clash: Label | None = None

    def finish(self, tree: Node) -> Diagram:
        top = self._place(tree)
        drop = _MARGIN - top.y

        def lowered(label: Label) -> Label:
            return label._replace(y=label.y + drop)

        return Diagram(
            round(self._x) + _MARGIN,
            drop + _MARGIN,
            [lowered(label) for label in self._labels],
            [Branch(lowered(above), lowered(below)) for above, below in self._branches],
            lowered(self._clash or top),
        )

    def _place(self, node: Node) -> Label:
        role = _ROLES.get(node.relation)
        if node.stop - node.first == 1:
            word = self._word(node, role or "")
            return self._phrase(node, role, [word]) if role else word
        below = [self._place(child) for child in _parts(node)]
        return self._phrase(node, role or _PHRASES.get(node.label, "phrase"), below)

    def _word(self, node: Node, role: str) -> Label:
        text = node.token.text[:30]
        width = max(len(text) * _LETTER, len(role) * _LABEL_LETTER) + _GAP
        label = Label(round(self._x + width / 2), 0, text, "word", node.first in self._faulty)
        self._x += width
        self._labels.append(label)
        return label

    def _phrase(self, node: Node, name: str, below: Sequence[Label]) -> Label:
        clashes = self._clash is None and any(label.clashes for label in below)
        x, y = (below[0].x + below[-1].x) // 2, min(label.y for label in below) - _LEVEL
        is_clash = clashes and all(node.first <= index < node.stop for index in self._faulty)
        label = Label(x, y, f"× {name}" if is_clash else name, "phrase", clashes)
        if is_clash:
            self._clash = label
        self._labels.append(label)
        self._branches += (Branch(label, other) for other in below)
        return label


def _parts(node: Node) -> Iterator[Node]:
    """A phrase's parts, without the layers that the grammar builds round one head."""
    for child in node.children:
        is_layer = child.label in (node.label, "Nom") or node.label == "Sentence"
        is_all = child.stop - child.first == node.stop - node.first
        if child.children and (is_all or (child.relation == "head" and is_layer)):
            yield from _parts(child)
        else:
            yield child
