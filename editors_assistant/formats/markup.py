"""What the readers of Markdown, HTML and LaTeX share: nested elements in, blocks out."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from ..document import Block, BlockKind, Document
from ..errors import EditorsAssistantError
from .base import MAX_NESTING
from .builder import BlockBuilder
from .decoding import line_number
from .suppressions import Directives

#: Eight words in a row, which code and maths seldom have.
_RUNNING_PROSE = re.compile(r"(?:\b[A-Za-z][a-z'’]*+[,.]?\s++){7}[a-z]")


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
        self.notices: list[str] = []
        self._blocks: list[Block] = []
        #: Where prose went unchecked, by the reason.
        self._passed_over: dict[str, list[int]] = {}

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
            raise self.too_deep(start)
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

    def pass_over(self, start: int, end: int, reason: str) -> None:
        """Tell the user if a stretch that is not read seems to hold prose after all."""
        if _RUNNING_PROSE.search(self.source, start, end):
            self._passed_over.setdefault(reason, []).append(start)

    def document(self, format: str, escape: Callable[[str], str | None]) -> Document:
        while len(self.open) > 1:
            self.leave()
        self.divide()
        blocks = sorted(self._blocks, key=lambda block: block.starts[0])
        suppressions = self.directives.finish()
        notices = [*self.notices, *self._unchecked(), *self.directives.notices]
        return Document(self.path, format, self.source, blocks, suppressions, notices, None, escape)

    def error(self, at: int, complaint: str) -> EditorsAssistantError:
        line = line_number(self.source, at)
        return EditorsAssistantError(f"{self.path}, line {line}: {complaint}")

    def too_deep(self, at: int) -> EditorsAssistantError:
        return self.error(at, f"markup is nested deeper than the limit of {MAX_NESTING}.")

    def _unchecked(self) -> Iterator[str]:
        for reason, (first, *others) in self._passed_over.items():
            more = f" and {len(others):,} more" if others else ""
            yield f"Line {line_number(self.source, first)}{more}: not checked, because {reason}."
