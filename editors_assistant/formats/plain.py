"""Reads plain text."""

from __future__ import annotations

import re
from functools import partial

from ..base.document import Block, Document
from .builder import BlockBuilder
from .layout import Region, regions

#: Marks count only in pairs that hug whole words, so snake_case, 2*3*4 and a footnote's star stay.
_EMPHASIS = re.compile(
    r"""
    (?<![\w*])(?P<mark>_|\*{1,2})
    (?P<words>[^\W_][^_*]{0,400}?(?<!\s))
    (?P=mark)(?![\w*])
    """,
    re.VERBOSE,
)
_LINE_END = re.compile(r"[ \t]*[\r\n\f\u2028\u2029]\s*")


def read_text(path: str, text: str) -> Document:
    """Read text that is wrapped or has a paragraph to a line, with italics as _this_ or *this*."""
    marked = ("_" in text or "*" in text) and _EMPHASIS.search(text) is not None
    has_italics = marked and any(pair["mark"] != "**" for pair in _EMPHASIS.finditer(text))
    blocks = (_block(text, region, marked, has_italics) for region in regions(text))
    return Document(path, "text", text, [block for block in blocks if block], escape=escape)


def escape(prose: str) -> str:
    """Plain text has nothing to escape."""
    return prose


def _block(source: str, region: Region, marked: bool, has_italics: bool) -> Block | None:
    builder = BlockBuilder(source, has_italics=has_italics)
    add = partial(_add_lines, builder) if region.keeps_lines else builder.wrapped
    at = region.start
    for pair in _EMPHASIS.finditer(source, region.start, region.end) if marked else ():
        add(at, pair.start())
        builder.italic = pair["mark"] != "**"
        add(*pair.span("words"))
        builder.italic = False
        at = pair.end()
    add(at, region.end)
    return builder.build(
        region.kind, region.level, indented=region.indented, numbered=region.numbered
    )


def _add_lines(builder: BlockBuilder, start: int, end: int) -> None:
    for line_end in _LINE_END.finditer(builder.source, start, end):
        builder.text(start, line_end.start())
        builder.line_break(line_end.start())
        start = line_end.end()
    builder.text(start, end)
