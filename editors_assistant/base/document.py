"""What a reader makes of a file: blocks of prose, each with a map back to the source."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal, NamedTuple

BlockKind = Literal["paragraph", "heading", "item", "quotation", "cell", "note"]
#: What a block, or a stretch of one, is to an editor. "skip" is text marked not to be checked.
Part = Literal[
    "prose",
    "code",
    "maths",
    "address",
    "foreign",
    "skip",
    "references",
    "quotation",
    "verse",
    "title-page",
    "contents",
    "abbreviations",
    "caption",
    "abstract",
]
#: No rule reads these, whatever its scope.
UNCHECKED: tuple[Part, ...] = ("code", "maths", "foreign", "skip")


class Span(NamedTuple):
    """A stretch of text, in code points, from `start` up to but not including `end`."""

    start: int
    end: int

    def covers(self, other: Span) -> bool:
        return self.start <= other.start and other.end <= self.end

    def overlaps(self, other: Span) -> bool:
        return self.start < other.end and other.start < self.end


class Stretch(NamedTuple):
    """Some of a block that is another part than the rest, such as a French phrase."""

    span: Span
    part: Part


@dataclass(frozen=True)
class Look:
    """How a block is set, as far as its reader can tell. Parts are worked out from this."""

    #: Its paragraph styles, classes or environments, the nearest first.
    styles: tuple[str, ...] = ()
    #: Its character styles and inline classes, in order.
    character_styles: tuple[tuple[Span, str], ...] = ()
    #: Superscripts and subscripts.
    raised: tuple[Span, ...] = ()
    lowered: tuple[Span, ...] = ()
    #: The places in the text of spaces that stand for forced line breaks.
    line_breaks: tuple[int, ...] = ()
    #: Whether all its lines stand further in than the body text's.
    indented: bool = False
    #: Whether a list item has a number or a letter, and not a bullet.
    numbered: bool = False
    #: Whether it was taken for prose by its words alone, as in an unknown LaTeX command.
    guessed: bool = False
    #: Whether it stands in columns of fixed width, so that a correction must keep its length.
    aligned: bool = False
    #: Typed superscript numbers that were left out of the text, each with the place where it stood.
    note_marks: tuple[tuple[int, str], ...] = ()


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
    _: KW_ONLY
    part: Part = "prose"
    #: In order and apart.
    stretches: tuple[Stretch, ...] = ()
    look: Look = Look()
    #: The page that it began on when the file was last laid out, if the file records it.
    page: str = ""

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
    return (
        block.text,
        block.kind,
        block.level,
        block.italics,
        block.part,
        block.stretches,
        block.look,
    )


class Key(NamedTuple):
    """The key of a cited work, and where it is typed in the source."""

    name: str
    span: Span


class Evidence(NamedTuple):
    """Why some text was taken for a part."""

    kind: Literal["markup", "style", "heading", "shape"]
    #: The name of the style, the words of the heading, or what was seen in the shape.
    name: str = ""
    #: Whether it is the rule base that names the style or heading.
    in_rulebase: bool = False


class Marking(NamedTuple):
    """A block, or a span of its text, that was taken for a part."""

    part: Part
    evidence: Evidence
    block: Block
    span: Span | None = None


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
    _: KW_ONLY
    #: False where markup that no reader knows was read as if it were prose. No fix is safe then.
    understood: bool = True
    #: What was taken for a part other than prose, and why, in reading order.
    markings: Sequence[Marking] = ()
    #: The keys that markup cites, and those of the entries that the file itself lists.
    citations: Sequence[Key] = ()
    entries: Sequence[Key] = ()
    #: The bibliography files that it names, as paths from its own folder.
    bibliographies: Sequence[str] = ()
