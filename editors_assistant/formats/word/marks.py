"""What a Word file's fields, fonts, language marks and indents say about its parts."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...base.document import Block, Part, Span, Stretch
from .fonts import Font
from .pieces import Paragraph, Piece

#: A quarter of an inch is the least that is used to set off a quotation.
_LEAST_INDENT = 280
#: The body's margin is the leftmost that has this share of the text.
_BODY_SHARE = 0.2
#: Words that end with a stop, and have none of the signs of a program.
_SENTENCES = re.compile(r"(?=\s*+(?:\S++\s++){4})[^={}<>\\#$]*[.?!:][”’\"')]*+\s*+")
#: Marks that Word puts on as the author types, with no care for where phrases end.
_LOOSE = ("foreign", "skip")


class Marks:
    """What a mark means depends on how the rest of the book is set."""

    def __init__(self, paragraphs: Sequence[Paragraph], usual_font: Font) -> None:
        sizes = [(each, len(each.text)) for each in paragraphs if each.style.part == "prose"]
        # The default font decides only if there are no sentences, as in a book of poems.
        fonts = Counter({usual_font: 1})
        for each, _ in sizes:
            for piece in each.pieces if _SENTENCES.fullmatch(each.text) else ():
                fonts[piece.format.font] += len(piece.text)
        #: Whether the prose itself is typed in Courier or the like.
        self._is_typescript = fonts["monospaced"] > fonts.total() / 2
        margins: dict[str | None, Counter[float]] = defaultdict(Counter)
        for each, size in sizes:
            margins[each.style.kind][each.style.left] += size
        self._margins = {kind: _body_margin(lefts) for kind, lefts in margins.items()}

    def part_of(self, piece: Piece, paragraph: Paragraph) -> Part | None:
        """The part that a piece is marked as, where that is not its paragraph's."""
        format, role = piece.format, piece.result_of and piece.result_of.role
        if piece.kind in ("opaque", "mark"):
            return None
        if role:
            # A fault in the contents is its heading's, and is reported there.
            return "skip" if role == "contents" else "references"
        if paragraph.style.part == "contents":
            return "skip"
        if paragraph.style.part not in ("prose", "caption"):
            return None
        if format.is_code or (format.font == "monospaced" and not self._is_typescript):
            return "code"
        if format.no_proof:
            return "skip"
        return "foreign" if format.is_foreign else None

    def is_indented(self, paragraph: Paragraph) -> bool:
        style = paragraph.style
        # Word indents the later paragraphs of a list item with its style for lists.
        in_list = any(name.lower().startswith("list") for name in style.names)
        if in_list or style.kind not in (None, "quotation", "note") or paragraph.box is not None:
            return False
        margin = self._margins.get("note" if style.kind == "note" else None, 0)
        return style.left + min(style.first_line, 0) >= margin + _LEAST_INDENT


def as_a_whole(block: Block) -> Block:
    """The block with its stretches joined up, and as the part that covers it, if one does."""
    if not block.stretches:
        return block
    joined = [each for each in _joined(block.text, block.stretches) if each.part != block.part]
    # A note that is one citation is no entry in a list of references.
    if len(joined) == 1 and block.part == "prose" and joined[0].part != "references":
        (start, end), part = joined[0]
        if _is_trifling(block.text[:start] + block.text[end:], part):
            return replace(block, part=part, stretches=())
    return replace(block, stretches=tuple(joined))


def _body_margin(lefts: Counter[float]) -> float:
    common = (left for left, size in lefts.items() if size >= _BODY_SHARE * lefts.total())
    return max(min(common, default=0), 0)


def _joined(text: str, stretches: Sequence[Stretch]) -> Iterator[Stretch]:
    last = stretches[0]
    for each in stretches[1:]:
        if each.part == last.part and _is_trifling(
            text[last.span.end : each.span.start], each.part
        ):
            last = Stretch(Span(last.span.start, each.span.end), each.part)
        else:
            yield last
            last = each
    yield last


def _is_trifling(unmarked: str, part: Part) -> bool:
    """The spaces and commas of a foreign phrase often lack its mark."""
    return not any(map(str.isalnum, unmarked)) if part in _LOOSE else not unmarked.strip()
