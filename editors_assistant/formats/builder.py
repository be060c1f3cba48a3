"""Builds a block's prose from pieces of the source, keeping the map between the two."""

from __future__ import annotations

import re
import unicodedata
from array import array
from collections.abc import Sequence
from itertools import chain, pairwise
from typing import Generic, Literal, TypeVar

from ..base.document import Block, BlockKind, Look, Part, Span, Stretch
from ..text.tokens import OPAQUE

_SPACES = "\t\n\v\f\r\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000"
_INVISIBLE = "\x00-\x08\x0e-\x1f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff"
_MARKS = "\u0300-\u036f"
_LIGATURES = "\ufb00-\ufb06"
_ODD_SPACE = re.compile(f"[{_SPACES}]")
#: Whatever keeps the prose from matching its source character for character.
_UNEVEN = re.compile(f"[{_INVISIBLE}{_MARKS}{_LIGATURES}]")
_WRAP = re.compile(r"(?<![ \t])[ \t]*+[\r\n][ \t\r\n]*+")
_WHITE = re.compile(r"[ \t\r\n]++")
_CLOSED_DASH = re.compile(r"\w(?:-{1,3}|[—–])\Z")
_SUSPENDED = re.compile(r"(?:and|or|nor|to)\b(?!-)")
#: Raised numbers as Word, pandoc, HTML and LaTeX have them. A true note's reference is not one.
_TYPED_MARK = re.compile(r"(?:\^|<sup>|\\textsuperscript\{)?([\d,–\s\[\]-]+)(?:\^|</sup>|\})?")

Value = TypeVar("Value")


class _Runs(Generic[Value]):
    """The stretches of a block that have some property, with like neighbours joined."""

    def __init__(self) -> None:
        self._runs: list[tuple[int, int, Value]] = []

    def add(self, start: int, end: int, value: Value) -> None:
        if self._runs and self._runs[-1][1:] == (start, value):
            start = self._runs.pop()[0]
        self._runs.append((start, end, value))

    def within(self, first: int, last: int) -> tuple[tuple[Span, Value], ...]:
        """The runs, cut to these bounds and counted from the first."""
        cut = ((Span(max(a, first) - first, min(b, last) - first), v) for a, b, v in self._runs)
        return tuple((span, value) for span, value in cut if span.start < span.end)


class BlockBuilder:
    """Collects one block. Pieces are added in reading order; the source between them is markup."""

    def __init__(self, source: str, *, has_italics: bool = True) -> None:
        self.source = source
        #: Whether what is added next is in italics.
        self.italic = False
        #: Its part, where that is not the block's; its character style; whether it is off the line.
        self.part: Part | None = None
        self.style = ""
        self.script: Literal["raised", "lowered"] | None = None
        self._has_italics = has_italics
        self._pieces: list[str] = []
        self._starts: list[Sequence[int]] = []
        self._ends: list[Sequence[int]] = []
        self._italics: _Runs[bool] = _Runs()
        self._parts: _Runs[Part] = _Runs()
        self._styles: _Runs[str] = _Runs()
        self._scripts: _Runs[str] = _Runs()
        self._line_breaks: list[int] = []
        self._note_marks: dict[int, str] = {}
        self._length = 0

    @property
    def last(self) -> str:
        """The last character of the prose so far, if any."""
        return self._pieces[-1][-1] if self._pieces else ""

    def tail(self, length: int) -> str:
        """The end of the prose so far."""
        return "".join(piece[-length:] for piece in self._pieces[-length:])[-length:]

    def text(self, start: int, end: int) -> None:
        """Add source that is prose as it stands."""
        at = start
        if self.last == " " and self._starts[-1][-1] == self._ends[-1][-1]:
            while at < end and self.source[at] == " ":
                at += 1
        for odd in _UNEVEN.finditer(self.source, at, end):
            self._verbatim(at, odd.start())
            self.replace(odd.start(), odd.end(), odd[0])
            at = odd.end()
        self._verbatim(at, end)

    def flowed(self, start: int, end: int) -> None:
        """Add source in which any run of white space is one space, as in HTML and TeX."""
        at = start
        if self.last in ("", " ") and (white := _WHITE.match(self.source, start, end)):
            at = white.end()
        for white in _WHITE.finditer(self.source, at, end):
            if len(white[0]) > 1:
                self.text(at, white.start())
                self.space(*white.span())
                at = white.end()
        self.text(at, end)

    def wrapped(self, start: int, end: int) -> None:
        """Add lines that a typist or a text editor wrapped."""
        at = start
        for wrap in _WRAP.finditer(self.source, start, end):
            closed = self._closes_up(*wrap.span())
            if closed or len(wrap[0]) > 1:
                self.text(at, wrap.start())
                if not closed:
                    self.space(*wrap.span())
                at = wrap.end()
        self.text(at, end)

    def space(self, start: int, end: int) -> None:
        """Add a space, unless there is one already."""
        if self.last not in ("", " "):
            self._add(" ", (start,), (end,))

    def gap(self, at: int) -> None:
        """Add a space for markup such as a forced line break, which no correction may remove."""
        self.space(at, at)

    def line_break(self, at: int) -> None:
        """Add a gap that ends a line, as in verse."""
        self.gap(at)
        if self._length and self._length - 1 not in self._line_breaks[-1:]:
            self._line_breaks.append(self._length - 1)

    def note_mark(self, start: int, end: int) -> None:
        """Pass over a note's reference. One that clings to a word is no part of the sentence."""
        if self.last == " ":
            self.opaque(start, end)
        if typed := _TYPED_MARK.fullmatch(self.source, start, end):
            self._note_marks[self._length] = self._note_marks.get(self._length, "") + typed[1]

    def opaque(self, start: int, end: int) -> None:
        """Add code, maths or a citation."""
        self._add(OPAQUE, (start,), (end,))

    def cling(self, start: int, end: int) -> None:
        """Add opaque matter that takes in the space before it, to be no part of the sentence."""
        if self.last != " " or self._length - 1 in self._line_breaks[-1:]:
            self.opaque(start, end)
            return
        self._pieces[-1] = self._pieces[-1][:-1] + OPAQUE
        self._ends[-1:] = self._ends[-1][:-1], (end,)

    def replace(self, start: int, end: int, prose: str) -> None:
        """Add prose that the source spells another way, such as an entity or a ligature."""
        for character in prose:
            if not _UNEVEN.match(character):
                self._add(_ODD_SPACE.sub(" ", character), (start,), (end,))
            elif unicodedata.combining(character):
                self._accent(character, start, end)
            elif character.isalpha():
                self.replace(start, end, unicodedata.normalize("NFKC", character))

    def build(
        self,
        kind: BlockKind = "paragraph",
        level: int = 0,
        place: str = "",
        *,
        part: Part = "prose",
        styles: Sequence[str] = (),
        indented: bool = False,
        numbered: bool = False,
    ) -> Block | None:
        """The block without the white space round it, or None if it holds no prose."""
        padded = "".join(self._pieces)
        if not padded.strip(f" {OPAQUE}"):
            return None
        first, last = len(padded) - len(padded.lstrip(" ")), len(padded.rstrip(" "))
        text = padded[first:last]
        italics = tuple(span for span, _ in self._italics.within(first, last))
        scripts = self._scripts.within(first, last)
        return Block(
            text,
            _joined(self._starts)[first:last],
            _joined(self._ends)[first:last],
            kind,
            level,
            italics if self._has_italics else None,
            place,
            part=part,
            stretches=tuple(Stretch(*run) for run in self._parts.within(first, last)),
            look=Look(
                tuple(styles),
                self._styles.within(first, last),
                tuple(span for span, script in scripts if script == "raised"),
                tuple(span for span, script in scripts if script == "lowered"),
                tuple(at - first for at in self._line_breaks if first <= at < last),
                indented,
                numbered,
                note_marks=tuple(
                    (min(max(at, first), last) - first, mark)
                    for at, mark in self._note_marks.items()
                ),
            ),
        )

    def _closes_up(self, start: int, end: int) -> bool:
        """Whether a line breaks after the hyphen of "well-known", or a dash with no spaces."""
        if self.source[start - 1] not in "-—–":
            return False
        dash = _CLOSED_DASH.search(self.source, max(start - 4, 0), start)
        return dash is not None and not (dash[0][1:] == "-" and _SUSPENDED.match(self.source, end))

    def _verbatim(self, start: int, end: int) -> None:
        if start < end:
            prose = _ODD_SPACE.sub(" ", self.source[start:end])
            self._add(prose, range(start, end), range(start + 1, end + 1))

    def _accent(self, mark: str, start: int, end: int) -> None:
        composed = unicodedata.normalize("NFC", self.last + mark)
        # One character must not take in markup, such as a note's reference, before its accent.
        if len(composed) != 1 or not self._pieces or self._ends[-1][-1] < start:
            self._add(mark, (start,), (end,))
            return
        self._pieces[-1] = self._pieces[-1][:-1] + composed
        self._ends[-1:] = self._ends[-1][:-1], (end,)

    def _add(self, prose: str, starts: Sequence[int], ends: Sequence[int]) -> None:
        start = self._length
        self._length += len(prose)
        self._pieces.append(prose)
        self._starts.append(starts)
        self._ends.append(ends)
        if self.italic:
            self._italics.add(start, self._length, True)
        if self.part:
            self._parts.add(start, self._length, self.part)
        if self.style:
            self._styles.add(start, self._length, self.style)
        if self.script:
            self._scripts.add(start, self._length, self.script)


def _joined(parts: Sequence[Sequence[int]]) -> Sequence[int]:
    """One map from many. A plain line's stays a range, which costs no memory."""
    if len(parts) == 1:
        return parts[0]
    ranges = [part for part in parts if isinstance(part, range)]
    if len(ranges) == len(parts) and all(a.stop == b.start for a, b in pairwise(ranges)):
        return range(ranges[0].start, ranges[-1].stop)
    return array("i", chain.from_iterable(parts))
