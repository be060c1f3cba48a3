"""What the readers of Markdown, HTML and LaTeX share: nested elements in, blocks out."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from ..document import Block, BlockKind, Document
from ..errors import EditorsAssistantError
from .base import MAX_NESTING
from .builder import BlockBuilder
from .decoding import line_number
from .suppressions import Directives


@dataclass(frozen=True)
class Element:
    """An open piece of markup, with what it inherits from those round it."""

    name: str
    start: int = 0
    kind: BlockKind = "paragraph"
    level: int = 0
    italic: bool = False
    #: Nothing inside is prose.
    hidden: bool = False
    #: Whether it starts and ends a block.
    divides: bool = False


class Collector:
    """Keeps the open elements and the block being built."""

    def __init__(self, path: str, source: str) -> None:
        self.path = path
        self.source = source
        self.builder = BlockBuilder(source)
        self.directives = Directives(source)
        self.open = [Element("")]
        self._blocks: list[Block] = []

    @property
    def top(self) -> Element:
        return self.open[-1]

    def enter(
        self,
        name: str,
        start: int,
        *,
        divides: bool = False,
        kind: BlockKind | None = None,
        level: int | None = None,
        italic: bool | None = None,
        hidden: bool = False,
    ) -> None:
        """Open an element. One that gives a kind of block also divides."""
        if len(self.open) > MAX_NESTING:
            raise self.error(start, f"markup is nested deeper than the limit of {MAX_NESTING}.")
        outer = self.top
        divides = (divides or kind is not None) and not outer.hidden
        if divides:
            self.divide()
        if kind == "item" and outer.kind in ("quotation", "note", "cell"):
            kind = None  # A list in a quotation is still somebody else's words.
        elif kind == "item":
            level = outer.level + 1 if outer.kind == "item" else 1
        element = Element(
            name,
            start,
            kind or outer.kind,
            (level or 0) if kind else outer.level,
            outer.italic if italic is None else italic,
            hidden or outer.hidden,
            divides,
        )
        self.open.append(element)
        self.builder.italic = element.italic

    def leave(self) -> Element:
        """Close the innermost element."""
        if self.top.divides:
            self.divide()
        element = self.open.pop()
        self.builder.italic = self.top.italic
        return element

    def depth_of(self, name: str) -> int | None:
        """The place in `open` of the innermost element with this name."""
        return next(
            (n for n in range(len(self.open) - 1, 0, -1) if self.open[n].name == name), None
        )

    def set_italic(self, italic: bool) -> None:
        """Switch italics until the innermost element closes."""
        self.open[-1] = replace(self.top, italic=italic)
        self.builder.italic = italic

    def divide(self) -> None:
        """End the block, and start another."""
        if self.builder.last:
            if block := self.builder.build(self.top.kind, self.top.level):
                self._blocks.append(block)
            self.builder = BlockBuilder(self.source)
            self.builder.italic = self.top.italic

    def document(self, format: str, escape: Callable[[str], str | None]) -> Document:
        while len(self.open) > 1:
            self.leave()
        self.divide()
        blocks = sorted(self._blocks, key=lambda block: block.starts[0])
        suppressions = self.directives.finish()
        notices = self.directives.notices
        return Document(self.path, format, self.source, blocks, suppressions, notices, None, escape)

    def error(self, at: int, complaint: str) -> EditorsAssistantError:
        line = line_number(self.source, at)
        return EditorsAssistantError(f"{self.path}, line {line}: {complaint}")
