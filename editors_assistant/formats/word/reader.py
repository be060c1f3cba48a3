"""Reads a Word file as a Document."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from operator import attrgetter

from ...base.document import Block, Document, Part
from ..builder import BlockBuilder
from .extraction import Extraction
from .marks import Marks, as_a_whole
from .numbering import numbered_levels
from .package import Package
from .pieces import Paragraph, Piece

NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
#: The character style that we give to what a reference manager puts in the text.
CITATION = "citation"


def read_docx(path: str, data: bytes) -> Document:
    if not data:
        return Document(path, "docx", "", ())
    extraction = Extraction(Package(path, data))
    blocks, notices = list(_blocks(extraction)), list(dict.fromkeys(extraction.notices))
    return Document(path, "docx", extraction.source, blocks, notices=notices, escape=escape)


def escape(prose: str) -> str | None:
    """A run holds any text but control characters."""
    return None if NOT_XML.search(prose) else prose


def _blocks(extraction: Extraction) -> Iterator[Block]:
    marks = Marks(extraction.paragraphs, extraction.styles.usual_font)
    numbered = numbered_levels(extraction.package.aside("numbering"), extraction.w)
    heading, count = "", 0
    for paragraph in extraction.paragraphs:
        block = _block(extraction.source, paragraph, marks, numbered)
        if block is None:
            continue
        if paragraph.part != extraction.package.main:
            place = paragraph.within
        elif paragraph.within:
            place = heading + paragraph.within
        elif block.part in ("code", "contents") and block.kind != "heading":
            # Nobody counts the lines of a listing as paragraphs.
            place = f"{heading}before paragraph {count + 1}"
        elif block.kind == "heading":
            title = block.text if len(block.text) <= 40 else f"{block.text[:39].rstrip()}…"
            heading, count = f"“{title}”, ", 0
            place = f"heading “{title}”"
        else:
            count += 1
            place = f"{heading}paragraph {count}"
        yield replace(block, place=place, page=paragraph.page)


def _block(
    source: str, paragraph: Paragraph, marks: Marks, numbered: set[tuple[int | None, int]]
) -> Block | None:
    builder, style = BlockBuilder(source), paragraph.style
    for piece, end in _merged(paragraph.pieces):
        format = piece.format
        is_citation = piece.result_of is not None and piece.result_of.role == "citation"
        builder.italic, builder.part = format.italic, marks.part_of(piece, paragraph)
        builder.script = format.script if piece.kind == "text" else None
        builder.style = CITATION if is_citation else format.style
        if piece.kind == "text":
            builder.text(piece.start, end)
        elif piece.kind == "tab":
            builder.gap(piece.start)
        elif piece.kind == "line":
            builder.line_break(piece.start)
        elif piece.kind == "mark":
            builder.note_mark(piece.start, piece.end)
        else:
            builder.opaque(piece.start, piece.end)
    block = builder.build(
        style.kind or "paragraph",
        style.level,
        part=_part(paragraph),
        styles=style.names,
        indented=marks.is_indented(paragraph),
        numbered=(style.list_id, style.level) in numbered,
    )
    return block and as_a_whole(block)


def _merged(pieces: list[Piece]) -> Iterator[tuple[Piece, int]]:
    """The first of each series of like texts, and where it ends. Word cuts runs very small."""
    for (kind, *_), like in groupby(pieces, key=attrgetter("kind", "format", "result_of")):
        series = list(like)
        if kind == "text":
            yield series[0], series[-1].end
        else:
            yield from ((piece, piece.end) for piece in series)


def _part(paragraph: Paragraph) -> Part:
    """What generated the whole paragraph, or else what its style is for."""
    roles = {
        piece.result_of and piece.result_of.role
        for piece in paragraph.pieces
        if piece.kind == "text" and not piece.text.isspace()
    }
    if roles == {"contents"}:
        return "contents"
    return "references" if roles == {"references"} else paragraph.style.part
