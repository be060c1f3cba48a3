"""Reads a Word file as a Document."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from ...document import Block, Document
from ..builder import BlockBuilder
from .extraction import Extraction, Paragraph
from .package import Package

NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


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
    heading, count = "", 0
    for paragraph in extraction.paragraphs:
        block = _block(extraction.source, paragraph)
        if block is None:
            continue
        if paragraph.part != extraction.package.main:
            place = paragraph.within
        elif paragraph.within:
            place = heading + paragraph.within
        elif block.kind == "heading":
            title = block.text if len(block.text) <= 40 else f"{block.text[:39].rstrip()}…"
            heading, count = f"“{title}”, ", 0
            place = f"heading “{title}”"
        else:
            count += 1
            place = f"{heading}paragraph {count}"
        yield replace(block, place=place)


def _block(source: str, paragraph: Paragraph) -> Block | None:
    builder = BlockBuilder(source)
    for piece in paragraph.pieces:
        builder.italic = piece.italic
        if piece.kind == "text":
            builder.text(piece.start, piece.end)
        elif piece.kind == "break":
            builder.gap(piece.start)
        elif piece.kind == "mark":
            builder.note_mark(piece.start, piece.end)
        else:
            builder.opaque(piece.start, piece.end)
    return builder.build(paragraph.style.kind or "paragraph", paragraph.style.level)
