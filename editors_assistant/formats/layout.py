"""Finds the paragraphs, headings and lists of plain text from the way it was typed."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..base.document import BlockKind
from ..parts.references import is_entry
from ..parts.shapes import is_verse

_LINE = re.compile(r"([^\r\n\f\u2028\u2029]*)(?:\r\n?|[\n\f\u2028\u2029]|\Z)")
_BULLET = re.compile(r"(?:[-*+•◦▪‣·●○■]|\(?(?:\d{1,3}|[a-z]|[ivx]{1,5})\)|\d{1,3}\.|[a-z]\.)\s+")
_NOTE = re.compile(r"\[\d{1,3}\]\s+")
_HASHES = re.compile(r"(#{1,6})\s+")
_SECTION = re.compile(r"\d{1,2}(?:\.\d{1,2}){1,4}\.?\s+(?=[A-Z])")
_DIVISION = re.compile(r"(?i:chapter|part|book|appendix|section)\s+(?:\d+|[A-Z]\w*)\b")
_RULE = re.compile(r"(?:[-=*_~#+|]\s*){3,}")
_STOP = re.compile(r"[.?!:…][\"'”’)\]_*]*\Z|[—–][\"”’']\Z")
_CELL = re.compile(r"[^\t|]+")
_MINOR = frozenset(
    "a an the and or but nor of in on at to for from with by as into than that if over".split()
)
#: Words that show a short line to be a sentence that has lost its stop, and not a heading.
_CLAUSAL = frozenset(
    "i we you he she it they me him them this these those there is are was were am be has have had "
    "do does did will would can could should may must not please thanks".split()
)
#: No one wraps text wider than this.
_WIDEST = 135


class Line(NamedTuple):
    """A line without the white space round it."""

    text: str
    start: int
    indent: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def stops(self) -> bool:
        return bool(_STOP.search(self.text[-8:]))


class Region(NamedTuple):
    """Where a block's prose lies in the source."""

    start: int
    end: int
    kind: BlockKind
    level: int = 0
    numbered: bool = False
    indented: bool = False
    #: Whether its lines were ended on purpose, as a stanza's are.
    keeps_lines: bool = False


def regions(source: str) -> Iterator[Region]:
    """The blocks of a text, wrapped or not, with blank lines between its paragraphs or not."""
    chunks = _chunks(source)
    width = _wrap_width(chunks)
    stanzas = {chunk[0] for chunk in _stanzas(chunks, width)}
    paragraphs = [
        lines
        for chunk in chunks
        for lines in ([chunk] if chunk[0] in stanzas else _paragraphs(chunk, width))
    ]
    margin = sorted(lines[-1].indent for lines in paragraphs)[len(paragraphs) // 4 :][:1]
    for at, lines in enumerate(paragraphs):
        following = paragraphs[at + 1] if at + 1 < len(paragraphs) else None
        if lines[0] in stanzas:
            is_set_in = all(line.indent >= margin[0] + 4 for line in lines)
            kind: BlockKind = "quotation" if is_set_in else "paragraph"
            yield Region(lines[0].start, lines[-1].end, kind, keeps_lines=True)
        elif _is_row(lines[0]):
            cells = _CELL.finditer(source, lines[0].start, lines[0].end)
            yield from (Region(*cell.span(), "cell") for cell in cells if cell[0].strip(" -:"))
        elif not _RULE.fullmatch(lines[0].text):
            region = _classify(lines, following, margin[0])
            # One long line that is set in may only be a paragraph's first, unless it is announced.
            is_announced = at > 0 and paragraphs[at - 1][-1].text.endswith(":")
            if is_announced and lines[-1].indent > max(paragraphs[at - 1][0].indent, margin[0]) + 1:
                region = region._replace(indented=True)
            yield region


def _stanzas(chunks: Sequence[Sequence[Line]], width: int | None) -> Iterator[Sequence[Line]]:
    """Wrapped prose has short lines too, but it fills them, and few begin with a capital."""
    lengths = [len(line.text) for chunk in chunks for line in chunk]
    if 2 * sum(length for length in lengths if length > _WIDEST) > sum(lengths):
        width = _WIDEST
    for chunk in chunks:
        lines = [line.text for line in chunk]
        if len(lines) < 2 or len(lines[0]) > _WIDEST or not is_verse(lines):
            continue
        if any(_is_row(line) or _BULLET.match(line.text) or line.text[0] == "#" for line in chunk):
            continue
        has_capitals = all(line.lstrip("\"'“‘_*")[:1].isupper() for line in lines)
        runs_on = any(line[-1] in ",;" for line in lines[:-1])
        is_narrow = width is not None and max(map(len, lines)) < 0.65 * width
        if (len(lines) > 2 and (has_capitals or is_narrow) and (runs_on or chunk[-1].stops)) or (
            has_capitals and runs_on and chunk[0].indent > 1 and chunk[1].indent > 1
        ):
            yield chunk


def _chunks(source: str) -> list[list[Line]]:
    """The runs of lines between blank lines."""
    chunks: list[list[Line]] = [[]]
    for match in _LINE.finditer(source):
        raw = match[1]
        if text := raw.strip():
            lead = len(raw) - len(raw.lstrip())
            chunks[-1].append(Line(text, match.start() + lead, len(raw[:lead].expandtabs(4))))
        elif chunks[-1]:
            chunks.append([])
    return [chunk for chunk in chunks if chunk]


def _wrap_width(chunks: Sequence[Sequence[Line]]) -> int | None:
    """The length of a full line, or None if the text is not wrapped."""
    breaks = [pair for chunk in chunks for pair in pairwise(chunk)]
    full = sorted(len(a.text) for a, b in breaks if len(a.text) <= _WIDEST and _runs_on(a, b))
    return full[len(full) * 9 // 10] if len(full) > len(breaks) / 8 else None


def _runs_on(line: Line, following: Line) -> bool:
    """Whether a sentence plainly carries on from one line to the next."""
    if line.stops:
        return following.text[0].islower() and not _BULLET.match(following.text)
    ending = line.text[-12:].rsplit(None, 1)[-1]
    return following.text[0].islower() or ending[-1] in ",;-" or ending in _MINOR


def _paragraphs(chunk: Sequence[Line], width: int | None) -> Iterator[Sequence[Line]]:
    is_bare_list = len(chunk) > 2 and all(
        line.text.count(" ") < 3 and line.text[-1].isalnum() for line in chunk
    )
    first = 0
    for at in range(1, len(chunk)):
        if is_bare_list or not _continues(chunk[first], chunk[at - 1], chunk[at], width):
            yield chunk[first:at]
            first = at
    yield chunk[first:]


def _continues(first: Line, line: Line, following: Line, width: int | None) -> bool:
    """Whether `following` belongs to the paragraph that runs from `first` to `line`."""
    if any(_is_row(each) or _RULE.fullmatch(each.text) for each in (line, following)):
        return False
    if _HASHES.match(line.text) or _HASHES.match(following.text):
        return False
    if _DIVISION.fullmatch(following.text) and not _runs_on(line, following):
        return False
    reach = len(line.text) + 1 + len(following.text.split(None, 1)[0])
    is_full = 0.85 * (width or 70) < reach and len(line.text) <= min(_WIDEST, 1.3 * (width or 80))
    if _BULLET.match(following.text) or _NOTE.match(following.text):
        # A wrap can leave a dash or a figure at the start of a line.
        return is_full and not line.stops and not _BULLET.match(first.text)
    may_end_entry = line.text[-1] in ".)0123456789" or "/" in line.text
    if may_end_entry and is_entry(following.text):
        return False
    if _runs_on(line, following):
        return True
    if not line.stops:
        return is_full or (not (line is first and line.text.count(" ") < 8) and reach <= _WIDEST)
    is_indented = following.indent > line.indent and not _BULLET.match(line.text)
    return width is not None and is_full and not is_indented


def _is_row(line: Line) -> bool:
    if line.text[0] == "|":
        return True
    marker = _BULLET.match(line.text) or _SECTION.match(line.text) or _NOTE.match(line.text)
    tabs = line.text.count("\t", marker.end() if marker else 0)
    return tabs > (1 if line.stops else 0)


def _classify(lines: Sequence[Line], following: Sequence[Line] | None, margin: int) -> Region:
    first, end = lines[0], lines[-1].end
    if hashes := _HASHES.match(first.text):
        return Region(first.start + hashes.end(), end, "heading", len(hashes[1]))
    if note := _NOTE.match(first.text):
        return Region(first.start + note.end(), end, "note")
    is_short = len(lines) == 1 and len(first.text) < 100
    if is_short and following and _is_underline(following[0], first):
        return Region(first.start, end, "heading", 1 if following[0].text[0] == "=" else 2)
    if bullet := _BULLET.match(first.text):
        title = first._replace(text=first.text[bullet.end() :])
        is_lone = following is not None and not _BULLET.match(following[0].text)
        is_number = first.text[0].isdigit() and is_lone
        if is_short and is_number and _is_title(title, None) and " " in title.text:
            return Region(first.start + bullet.end(), end, "heading", 1)
        depth = 1 + max(first.indent - margin, 0) // 3
        is_numbered = any(map(str.isalnum, bullet[0]))
        return Region(first.start + bullet.end(), end, "item", depth, is_numbered)
    if is_short and not first.stops and (number := _SECTION.match(first.text)):
        level = number[0].strip().rstrip(".").count(".") + 1
        return Region(first.start + number.end(), end, "heading", level)
    if is_short and _is_title(first, following):
        is_major = first.text.isupper() or _DIVISION.match(first.text)
        return Region(first.start, end, "heading", 1 if is_major else 2)
    if len(lines) > 1 and all(line.indent >= margin + 4 for line in lines):
        return Region(first.start, end, "quotation")
    return Region(first.start, end, "paragraph")


def _is_underline(line: Line, above: Line) -> bool:
    return line.start - above.end <= 2 + line.indent and set(line.text) in ({"="}, {"-"}, {"~"})


def _is_title(line: Line, following: Sequence[Line] | None) -> bool:
    words = line.text.split()
    if _DIVISION.fullmatch(line.text.rstrip(".")):
        return True
    if line.stops or line.text[-1] in ",;—" or not line.text[0].isupper() or len(words) > 12:
        return False
    if _DIVISION.match(line.text) and not _CLAUSAL.intersection(words):
        return True
    if not any(word[0].islower() and word not in _MINOR for word in words):
        return True
    heads_prose = following is not None and following[-1].stops
    clausal = any(re.split("['’]", word.lower())[0] in _CLAUSAL for word in words)
    return heads_prose and len(words) <= 6 and not clausal
