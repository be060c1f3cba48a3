"""Cuts a paragraph's runs apart, so that changes and comments can go between them."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from itertools import count

from lxml import etree

from .elements import local
from .extraction import Extraction
from .package import Xml
from .pieces import Paragraph, Piece

_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_LINKS = ("hyperlink", "fldSimple")


def parent(element: Xml) -> Xml:
    found = element.getparent()
    assert found is not None
    return found


def set_text(node: Xml, text: str) -> None:
    node.text = text
    node.set(_SPACE, "preserve")


class Runs:
    """The runs of one file. No method changes how the file reads or looks."""

    def __init__(self, extraction: Extraction) -> None:
        self.w = extraction.w
        self._paragraphs = extraction.paragraphs
        self._ids = _free_ids(extraction)

    def new_id(self) -> str:
        return str(next(self._ids))

    def paragraph_at(self, offset: int) -> Paragraph:
        after = bisect_right(self._paragraphs, offset, key=lambda each: each.pieces[0].start)
        return self._paragraphs[after - 1]

    def touched(self, start: int, end: int) -> list[Piece]:
        """The pieces that a stretch of one paragraph overlaps, or that an empty one is inside."""
        pieces = self.paragraph_at(start).pieces
        first = bisect_right(pieces, start, key=lambda piece: piece.end)
        return pieces[first : bisect_left(pieces, end, key=lambda piece: piece.start)]

    def pieces(self, start: int, end: int) -> list[Piece]:
        """The pieces that make up a stretch of one paragraph, cut to fit it."""
        pieces = self.paragraph_at(start).pieces
        return pieces[self.cut(pieces, start) : self.cut(pieces, end)]

    def cut(self, pieces: list[Piece], offset: int) -> int:
        """Let a piece start at `offset`, and give its index."""
        index = bisect_left(pieces, offset, key=lambda piece: piece.start)
        piece = pieces[index - 1]
        if index and piece.kind == "text" and offset < piece.end:
            # In the Symbol font, what the file stores is not what the piece reads as.
            at, stored = offset - piece.start, piece.node.text or ""
            node = piece.node.makeelement(piece.node.tag)
            set_text(piece.node, stored[:at])
            set_text(node, stored[at:])
            piece.node.addnext(node)
            pieces.insert(index, replace(piece, start=offset, text=piece.text[at:], node=node))
            piece.text = piece.text[:at]
        return index

    def alone(self, node: Xml) -> Xml:
        """A run that holds this node and nothing else. What is in no run stands for itself."""
        run = parent(node)
        if local(run) != "r":
            return node
        if following := list(node.itersiblings()):
            run.addnext(self._run_like(run, following))
        before = [each for each in node.itersiblings(preceding=True) if local(each) != "rPr"]
        if before:
            run.addprevious(self._run_like(run, before[::-1]))
        return run

    def place(self, new: Xml, beside: Xml, *, after: bool, in_link: bool = False) -> None:
        """Put an element next to a run, outside anyone's tracked change.

        At the edge of a link it goes outside that too, unless it is wanted `in_link`.
        """
        while local(holder := parent(beside)) in ("ins", "moveTo", "del", *_LINKS):
            beyond = list(beside.itersiblings(preceding=not after))
            if local(holder) in _LINKS and (beyond or in_link):
                break
            if beyond:
                half = _empty_twin(holder)
                half.set(f"{self.w}id", self.new_id())
                half.extend(beyond if after else beyond[::-1])
                (holder.addnext if after else holder.addprevious)(half)
            beside = holder
        (beside.addnext if after else beside.addprevious)(new)

    def copy(self, element: Xml) -> Xml:
        """A copy whose tracked changes have ids of their own."""
        copied = deepcopy(element)
        for each in copied.iter(etree.Element):
            if f"{self.w}author" in each.attrib:
                each.set(f"{self.w}id", self.new_id())
        return copied

    def _run_like(self, run: Xml, children: list[Xml]) -> Xml:
        twin = _empty_twin(run)
        if (properties := run.find(f"{self.w}rPr")) is not None:
            twin.append(self.copy(properties))
        twin.extend(children)
        return twin


def _empty_twin(element: Xml) -> Xml:
    twin = element.makeelement(element.tag)
    for name, value in element.items():
        twin.set(name, value)
    return twin


def _free_ids(extraction: Extraction) -> Iterator[int]:
    """Changes, comments and bookmarks are numbered in one series, across all the parts."""
    package, name = extraction.package, f"{extraction.w}id"
    parts = [package.main, *map(package.related, ("footnotes", "endnotes", "comments"))]
    parts += [*package.all_related("header"), *package.all_related("footer")]
    taken = {each.get(name) for part in parts if part for each in package.xml(part).iter()}
    return (id for id in count(1) if str(id) not in taken)
