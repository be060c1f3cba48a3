"""What the readers of Markdown, HTML and LaTeX share: nested elements in, blocks out."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from ..base.decoding import line_number
from ..base.document import Block, BlockKind, Document, Key, Part, Span
from ..base.errors import EditorsAssistantError
from .builder import BlockBuilder
from .citations import is_aside
from .scripts import BASE_OF_POWER
from .suppressions import Directives

Script = Literal["raised", "lowered"]

#: The deepest that markup may nest. Real books stay under twenty.
MAX_NESTING = 200
#: Eight words in a row, which code and maths seldom have.
_RUNNING_PROSE = re.compile(r"(?:\b[A-Za-z][a-z'’]*+[,.]?\s++){7}[a-z]")
#: Of two parts, one inside the other, the earlier here holds: a poem in a block quotation is verse.
_PRECEDENCE: tuple[Part, ...] = (
    *("skip", "code", "maths", "address", "foreign", "references", "contents", "verse"),
    *("quotation", "abbreviations", "title-page", "caption", "abstract", "prose"),
)
_SCRIPT_ALONE = re.compile(r"(?:\$|\\\()(?:\{\})?([\^_])")
_ORDINAL = re.compile(r"st|nd|rd|th")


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
    #: The block that it stands in the middle of, if it is a note.
    interrupts: BlockBuilder | None = None
    #: What the blocks inside it are, and how they are set.
    part: Part = "prose"
    styles: tuple[str, ...] = ()
    numbered: bool = False
    guessed: bool = False
    aligned: bool = False
    #: The same for the stretch of a block that is inside it.
    stretch: Part | None = None
    style: str = ""
    script: Script | None = None


class Collector:
    """Keeps the open elements and the block being built."""

    def __init__(self, path: str, source: str) -> None:
        self.path = path
        self.source = source
        self.builder = BlockBuilder(source)
        self.directives = Directives(source)
        self.open = [Element("")]
        self.notices: list[str] = []
        self.citations: list[Key] = []
        self.entries: list[Key] = []
        self.bibliographies: list[str] = []
        self._blocks: list[Block] = []
        #: Where prose went unchecked, by the reason.
        self._passed_over: dict[str, list[int]] = {}
        #: The stretches of source, in order and apart, whose blocks cannot be trusted.
        self._lost: list[Span] = []

    @property
    def top(self) -> Element:
        return self.open[-1]

    def enter(
        self,
        name: str,
        start: int,
        *,
        divides: bool = False,
        interrupts: bool = False,
        kind: BlockKind | None = None,
        level: int | None = None,
        italic: bool | None = None,
        hidden: bool = False,
        part: Part | None = None,
        styles: Iterable[str] = (),
        script: Script | None = None,
    ) -> None:
        """Open an element. One that gives a kind of block also divides, unless it `interrupts`.

        Its part and styles are its blocks' if it divides, and otherwise its stretch's. The part
        "prose" says that it is English, whatever is round it.
        """
        if len(self.open) > MAX_NESTING:
            raise self.too_deep(start)
        outer = self.top
        divides = (divides or kind is not None) and not outer.hidden
        interrupted = self.builder if interrupts else None
        if interrupts:
            self.builder = BlockBuilder(self.source)
        elif divides:
            self.divide()
        if kind == "item" and outer.kind in ("quotation", "note", "cell"):
            kind = None  # A list in a quotation is still somebody else's words.
        elif kind == "item":
            level = outer.level + 1 if outer.kind == "item" else 1
        # A note is the author's own, even if it hangs from a quotation.
        heritage = Element("") if interrupts and outer.part in ("quotation", "verse") else outer
        styles, stretch = tuple(styles), heritage.stretch
        if part and not divides:
            stretch = inner_part(stretch or "prose", part)
        self.open.append(
            Element(
                name,
                start,
                kind or outer.kind,
                (level or 0) if kind else outer.level,
                outer.italic if italic is None else italic,
                hidden or outer.hidden,
                divides,
                interrupted,
                inner_part(heritage.part, part) if part and divides else heritage.part,
                tuple(dict.fromkeys(styles + heritage.styles)) if divides else outer.styles,
                outer.numbered,
                outer.guessed,
                outer.aligned,
                None if stretch == "prose" or (interrupts and stretch == "quotation") else stretch,
                "" if divides else styles[0] if styles else outer.style,
                None if divides else script or outer.script,
            )
        )
        self._inherit()

    def leave(self) -> Element:
        """Close the innermost element."""
        if self.top.divides:
            self.divide()
        element = self.open.pop()
        self.builder = element.interrupts or self.builder
        self._inherit()
        return element

    def amend(self, element: Element) -> None:
        """Change the innermost element for as long as it stays open."""
        self.open[-1] = element
        self._inherit()

    def depth_of(self, name: str) -> int | None:
        """The place in `open` of the innermost element with this name."""
        return next(
            (n for n in range(len(self.open) - 1, 0, -1) if self.open[n].name == name), None
        )

    def divide(self) -> None:
        """End the block, and start another."""
        if not self.builder.last:
            return
        top = self.top
        numbered = top.numbered and top.kind == "item"
        block = self.builder.build(
            top.kind, top.level, part=top.part, styles=top.styles, numbered=numbered
        )
        if block and (top.guessed or top.aligned):
            look = replace(block.look, guessed=top.guessed, aligned=top.aligned)
            block = replace(block, look=look)
        if block:
            self._blocks.append(block)
        self.builder = BlockBuilder(self.source)
        self._inherit()

    def is_note_mark(self, raised: str) -> bool:
        """Whether a superscript that comes next is a note's reference, and not part of a word."""
        return not (_ORDINAL.fullmatch(raised) or BASE_OF_POWER.search(self.builder.tail(8)))

    def cite(self, start: int, end: int, *, may_be_aside: bool) -> None:
        """Add a citation. An aside is set close against its word, as a note's reference is."""
        if may_be_aside and is_aside(self.builder.tail(30), self.source[end : end + 2]):
            self.builder.cling(start, end)
        else:
            self.builder.opaque(start, end)

    def formula(self, start: int, end: int) -> None:
        """Add code or maths. That of "10$^6$" is a superscript to the prose before it."""
        if found := _SCRIPT_ALONE.match(self.source, start, end):
            self.builder.script = "raised" if found[1] == "^" else "lowered"
        self.builder.opaque(start, end)
        self.builder.script = self.top.script

    def pass_over(self, start: int, end: int, reason: str) -> None:
        """Tell the user if a stretch that is not read seems to hold prose after all."""
        if _RUNNING_PROSE.search(self.source, start, end):
            self._passed_over.setdefault(reason, []).append(start)

    def lose(self, span: Span, at: int, reason: str) -> None:
        """Give up the blocks that a stretch touches, for a fault at some place in their markup."""
        self._lost.append(span)
        self._passed_over.setdefault(reason, []).append(at)

    def document(self, format: str, escape: Callable[[str], str | None]) -> Document:
        while len(self.open) > 1:
            self.leave()
        self.divide()
        kept = (block for block in self._blocks if not self._is_lost(block))
        suppressions = self.directives.finish()
        return Document(
            self.path,
            format,
            self.source,
            sorted(kept, key=lambda block: block.starts[0]),
            suppressions,
            [*self.notices, *self._unchecked(), *self.directives.notices],
            escape=escape,
            citations=tuple(self.citations),
            entries=tuple(self.entries),
            bibliographies=tuple(dict.fromkeys(self.bibliographies)),
        )

    def error(self, at: int, complaint: str) -> EditorsAssistantError:
        line = line_number(self.source, at)
        return EditorsAssistantError(f"{self.path}, line {line}: {complaint}")

    def too_deep(self, at: int) -> EditorsAssistantError:
        return self.error(at, f"markup is nested deeper than the limit of {MAX_NESTING}.")

    def _inherit(self) -> None:
        builder, top = self.builder, self.top
        builder.italic, builder.part = top.italic, top.stretch
        builder.style, builder.script = top.style, top.script

    def _is_lost(self, block: Block) -> bool:
        before = bisect_left(self._lost, (block.ends[-1],))
        return before > 0 and self._lost[before - 1].end > block.starts[0]

    def _unchecked(self) -> Iterator[str]:
        for reason, (first, *others) in self._passed_over.items():
            more = f" and {len(others):,} more" if others else ""
            yield f"Line {line_number(self.source, first)}{more}: not checked, because {reason}."


def inner_part(outer: Part, inner: Part) -> Part:
    """The part of text that is marked as one inside another."""
    if (outer, inner) == ("foreign", "prose"):
        return inner
    return min(outer, inner, key=_PRECEDENCE.index)
