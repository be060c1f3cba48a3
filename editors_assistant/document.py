"""What a reader makes of a file: blocks of prose, each with a map back to the source."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

BlockKind = Literal["paragraph", "heading", "item", "quotation", "cell", "note"]


class Span(NamedTuple):
    """A stretch of text, in code points, from `start` up to but not including `end`."""

    start: int
    end: int

    def covers(self, other: Span) -> bool:
        return self.start <= other.start and other.end <= self.end

    def overlaps(self, other: Span) -> bool:
        return self.start < other.end and other.start < self.end


@dataclass(frozen=True, eq=False)
class Block:
    """A paragraph, heading, list item, quotation, table cell or note.

    `text` is the prose alone, as a reader of the printed page sees it: composed accents, plain
    spaces for line wraps and no-break spaces, no markup, and one U+FFFC for each piece of opaque
    matter. Character `i` of it came from `source[starts[i]:ends[i]]`.
    """

    text: str
    starts: Sequence[int]
    ends: Sequence[int]
    kind: BlockKind = "paragraph"
    #: A heading's rank or a list item's depth, from 1.
    level: int = 0
    #: The italic stretches of `text`, or None where the format has no italics.
    italics: tuple[Span, ...] | None = None
    #: Where an editor would look for this block, in a format that has no lines.
    place: str = ""

    @classmethod
    def plain(cls, text: str, kind: BlockKind = "paragraph") -> Block:
        """A block that is its own source."""
        return cls(text, range(len(text)), range(1, len(text) + 1), kind)

    def to_source(self, span: Span) -> Span:
        """The stretch of the source that a span of `text` came from."""
        if span.start < span.end:
            return Span(self.starts[span.start], self.ends[span.end - 1])
        at = self.ends[span.start - 1] if span.start else self.starts[0]
        return Span(at, at)


def likeness(block: Block) -> object:
    """All that a rule sees of a block. What came of checking one holds for any other like it."""
    return block.text, block.kind, block.level, block.italics


@dataclass(frozen=True)
class Suppression:
    """A stretch of source in which a comment switches off some rules, or all if it names none."""

    span: Span
    rules: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Document:
    """One file. `source` is the text that findings' offsets count in."""

    path: str
    format: str
    source: str
    blocks: Sequence[Block]
    suppressions: Sequence[Suppression] = ()
    #: What the user should know about how the file was read.
    notices: Sequence[str] = ()
    #: The codec that `source` was decoded with, where the reader chose one.
    encoding: str | None = None
    #: Spells new prose for this format, or gives None if it cannot. Without it, corrections are
    #: made only where they need nothing but letters, figures and common punctuation.
    escape: Callable[[str], str | None] | None = None
