"""Finds pandoc's blocks that the parser would misread: metadata, fences of divs, ruled tables."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from ...base.document import Span

#: The parser's own option for this would also hide all that lies between two scene breaks.
_METADATA = re.compile(
    r"""
      \A\s*+ (?P<fence>---|\+\+\+) [ \t\r]*+\n (?![ \t\r]*+\n)
        (?:.*+\n)*? (?:(?P=fence)|\.\.\.) [ \t\r]*+$
    | ^[ \t\r]*+\n --- [ \t\r]*+\n [a-z][\w-]*+:
        .*+\n (?:[ \t]*+\S.*+\n)*? (?:---|\.\.\.) [ \t\r]*+$
    | \A %\ .*+ (?:\n%.*+){0,2}
    """,
    re.VERBOSE | re.MULTILINE,
)
_ROW = r"(?:(?![ ]*+(?:```|~~~|:::))[ \t]*+\S.*+\n)"
_BLANK = r"(?:[ \t\r]*+\n)"
_RULE = r"(?:[ ]{0,3}-{3,}+[ \r]*+\n)"
#: Scene breaks are typed "- - -" or "--- --- ---", so some column must be wider than those.
_COLUMNS = r"(?:(?=.*?-{4})[ ]{0,3}-++(?:[ ]++-++)++[ \r]*+\n)"
_LAST = r"(?![ \t]*+\S)"
_BLOCK = re.compile(
    rf"""
      ^(?P<div> [ \t]*+:{{3,}}.*+\n )
    | ^(?P<grid> [ ]{{0,3}}\+[-=:+]{{3,}}+[ \r]*+\n (?:[ ]{{0,3}}[+|].*+\n)++ )
    | (?:\A|(?<=\n\n)|(?<=\n\r\n)|(?<=[ ]\n)|(?<=:\n)|(?<=\}}\n))
      (?: (?P<multiline> (?:{_RULE}{_ROW}{{1,40}}?)? {_COLUMNS}
            (?:{_ROW}{_BLANK}?){{1,500}}? (?:{_RULE}|{_COLUMNS}) {_LAST} )
        | (?P<simple> {_ROW} {_COLUMNS} {_ROW}++ ) )
    """,
    re.VERBOSE | re.MULTILINE,
)
_BLOCK_HINT = re.compile(r":::|\+[-=:]{2}|- +-")
_DASHES = re.compile(r"-+")
_VISIBLE = re.compile(r"\S(?:.*\S)?")
_BIBLIOGRAPHY = re.compile(
    r"^[ \t]*+bibliography[ \t]*+[:=](.*+(?:\n[ \t]*+-[ \t].*+)*+)", re.MULTILINE
)
_FILE_NAME = re.compile(r"""\#.*|"([^"]+)"|'([^']+)'|([^\s\[\],"'-][^\[\],\r\n#]*)""")


class Region(NamedTuple):
    kind: str
    span: Span


#: The lines of a table's cell.
Cell = list[Span]
_Line = tuple[int, str]


def regions(text: str) -> list[Region]:
    """In order and apart. Some may turn out to be in a block of code."""
    found: list[Region] = []
    ended = f"{text}\n"
    at = 0
    for metadata in (*_METADATA.finditer(text), None):
        stop = metadata.start() if metadata else len(ended)
        for block in _BLOCK.finditer(ended, at, stop) if _BLOCK_HINT.search(text, at, stop) else ():
            found.append(Region(block.lastgroup or "", Span(block.start(), block.end() - 1)))
        if metadata:
            found.append(Region("metadata", Span(*metadata.span())))
            at = metadata.end()
    return found


def bibliographies(metadata: str) -> Iterator[str]:
    """The files of the key `bibliography`. The rest of the block need not be valid YAML."""
    for value in _BIBLIOGRAPHY.findall(metadata):
        yield from filter(None, ("".join(name).strip() for name in _FILE_NAME.findall(value)))


def cells(text: str, table: Region) -> Iterator[Cell]:
    at, lines = table.span.start, []
    for line in text[at : table.span.end].split("\n"):
        lines.append((at, line.rstrip()))
        at += len(line) + 1
    found = _grid_cells(lines) if table.kind == "grid" else _ruled_cells(lines, table.kind)
    for cell in found:
        words = (_VISIBLE.search(text, start, end) or start for start, end in cell)
        trimmed = [Span(w, w) if isinstance(w, int) else Span(*w.span()) for w in words]
        if any(start < end for start, end in trimmed):
            yield [*trimmed, Span(trimmed[-1].end, trimmed[-1].end)]


def _grid_cells(lines: list[_Line]) -> Iterator[Cell]:
    corners = {n for _, line in lines if "+-" in line for n, c in enumerate(line) if c == "+"}
    for is_rule, group in groupby(lines, lambda line: bool(re.search(r"\+[-=:]{2}", line[1]))):
        row = [] if is_rule else list(group)
        walls = [n for n in sorted(corners) if all(line[n : n + 1] == "|" for _, line in row)]
        if row and walls[-1:] != [max(corners, default=0)]:
            # Wide characters push the walls out of line, so each line is divided for itself.
            for at, line in row:
                bars = (at + n for n, character in enumerate(line) if character == "|")
                yield from ([Span(left + 1, right)] for left, right in pairwise(bars))
            continue
        for left, right in pairwise(walls if row else ()):
            yield [Span(at + left + 1, at + right) for at, _ in row]


def _ruled_cells(lines: list[_Line], kind: str) -> Iterator[Cell]:
    rules = [line for _, line in lines if line and not line.strip("- ")]
    columns = max(([found.start() for found in _DASHES.finditer(r)] for r in rules), key=len)
    is_multiline = kind == "multiline" and any(not line for _, line in lines)
    for has_words, group in groupby(lines, lambda line: bool(line[1].strip("- "))):
        row = list(group) if has_words else []
        for part in [row] if is_multiline else [[line] for line in row]:
            divided = [_divided(at, line, columns) for at, line in part]
            yield from map(list, zip(*divided, strict=True))


def _divided(at: int, line: str, columns: list[int]) -> list[Span]:
    """A line in columns. A word that strays over a boundary stays whole."""
    cuts = (line.rfind(" ", 0, n + 1) + 1 if n < len(line) else len(line) for n in columns[1:])
    return [Span(at + left, at + right) for left, right in pairwise([0, *cuts, len(line)])]
