"""Turns offsets in code points into the protocol's lines and characters, and back."""

from __future__ import annotations

from bisect import bisect_right
from itertools import accumulate

from lsprotocol.types import Position, Range

from ..base.document import Span

#: Each position encoding's codec, and the bytes in one of its units.
_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Positions:
    """The positions of one text, in the encoding that the editor agreed to."""

    def __init__(self, text: str, encoding: str = "utf-16") -> None:
        self._text = text
        self._codec, self._unit = _CODECS[encoding]
        # The protocol knows three line ends. `str.splitlines` knows more, such as the form feed.
        lines = text.replace("\r\n", " \n").replace("\r", "\n").split("\n")
        self._starts = [0, *accumulate(len(line) + 1 for line in lines)]

    def position(self, offset: int) -> Position:
        line = bisect_right(self._starts, offset) - 1
        return Position(line, self._width(self._text[self._starts[line] : offset]))

    def range(self, span: Span) -> Range:
        return Range(self.position(span.start), self.position(span.end))

    def offset(self, position: Position) -> int:
        """A position past the end of its line, or of the text, means that end."""
        if position.line >= len(self._starts) - 1:
            return len(self._text)
        start, stop = self._starts[position.line : position.line + 2]
        line = self._text[start:stop].rstrip("\r\n")
        lengths = range(1, len(line) + 1)
        return start + bisect_right(
            lengths, position.character, key=lambda length: self._width(line[:length])
        )

    def span(self, range: Range) -> Span:
        return Span(*sorted((self.offset(range.start), self.offset(range.end))))

    def _width(self, text: str) -> int:
        return len(text.encode(self._codec, "surrogatepass")) // self._unit
