"""Reads what is inside a paragraph: runs, links, fields and pictures."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from ...text.tokens import OPAQUE
from ..scripts import BASE_OF_POWER
from .elements import is_set, local, value
from .fields import Field, role_of_control
from .fonts import as_shown, symbol
from .package import Xml
from .pieces import Paragraph, Piece
from .styles import Format, Styles

#: Elements that hold paragraphs or runs, and whose contents count as text.
CONTAINERS = frozenset("body ins moveTo smartTag customXml sdtContent dir bdo".split())
_CHARACTERS = {"noBreakHyphen": "-", "softHyphen": "\xad"}
_PICTURES = frozenset(("drawing", "pict", "object", "AlternateContent"))
_OPAQUE_INLINE = frozenset(("oMath", "oMathPara", "AlternateContent"))
_NOTE_NUMBER = re.compile(r"[\d*†‡,–\s\[\]-]+")
_POWER = re.compile(r"[–-]?\d*")
#: Fields can be left open without end, and each piece is tested against those that it is in.
_DEEPEST = 50


class Inline:
    """Reads the paragraphs of one story, such as the body or a note. A field may span several."""

    def __init__(self, styles: Styles, w: str, tell: Callable[[Xml, Paragraph], None]) -> None:
        """`tell` is given whatever leads to other text: a note's reference, a box, a file."""
        self.open: list[Field] = []
        self._styles = styles
        self._w = w
        self._tell = tell
        self._mark_follows = False

    def read(self, parent: Xml, paragraph: Paragraph) -> None:
        for element in parent:
            name = local(element)
            if name == "r":
                self._run(element, paragraph)
            elif name in CONTAINERS:
                self.read(element, paragraph)
            elif name in ("hyperlink", "fldSimple", "sdt"):
                self._holder(element, paragraph)
            elif name in _OPAQUE_INLINE and len(element):
                self._add(paragraph, Piece("opaque", OPAQUE, element))
            elif name == "subDoc":
                self._tell(element, paragraph)

    @contextmanager
    def inside(self, field: Field) -> Iterator[None]:
        self.open.append(field)
        yield
        self._leave(field)

    def _leave(self, field: Field) -> None:
        """Marks need not nest with elements, so it may not be the last field that was opened."""
        del self.open[next(at for at in reversed(range(len(self.open))) if self.open[at] is field)]

    def _holder(self, element: Xml, paragraph: Paragraph) -> None:
        name = local(element)
        role = role_of_control(element, self._w) if name == "sdt" else "link"
        if role is None:
            self.read(element, paragraph)
            return
        field = Field(element, element, role)
        if name == "fldSimple":
            field.instruct(value(element, self._w, "instr"))
        with self.inside(field):
            self.read(element, paragraph)
            self._close(field, paragraph, is_seen=not len(element))

    def _run(self, run: Xml, paragraph: Paragraph) -> None:
        w = self._w
        nodes = [(local(node), node) for node in run]
        properties = next((node for name, node in nodes if name == "rPr"), None)
        format = self._styles.of_run(properties, paragraph.style)
        for name, node in nodes:
            if name == "fldChar":
                self._field_character(node, paragraph, format)
            elif name == "instrText":
                if field := self._innermost():
                    field.instruct(node.text or "")
            elif name in ("footnoteReference", "endnoteReference"):
                self._tell(node, paragraph)
                self._add(paragraph, Piece("mark", OPAQUE, node))
                self._mark_follows = is_set(node, "customMarkFollows", w)
            elif name == "rPr" or format.hidden:
                continue
            elif name == "t":
                text = (node.text or "").replace("\n", " ").replace("\r", " ")
                self._text(paragraph, node, as_shown(text, format.font), format)
            elif name in _CHARACTERS:
                self._text(paragraph, node, _CHARACTERS[name], format)
            elif name == "sym":
                text = symbol(value(node, w, "font"), value(node, w, "char"))
                self._text(paragraph, node, text, format._replace(font="symbol"))
            elif name in ("tab", "ptab", "br", "cr"):
                ends_line = "tab" not in name and value(node, w, "type") in ("", "textWrapping")
                self._add(paragraph, Piece("line" if ends_line else "tab", "\t", node, format))
            elif name in _PICTURES:
                self._picture(node, paragraph)
            elif name in ("ruby", "pgNum"):
                self._add(paragraph, Piece("opaque", OPAQUE, node))

    def _text(self, paragraph: Paragraph, node: Xml, text: str, format: Format) -> None:
        if not text:
            return
        is_mark = (self._mark_follows and len(text) < 4) or (
            format.script == "raised" and _is_note_number(text, format, paragraph.pieces)
        )
        self._mark_follows = False
        piece = Piece("mark" if is_mark else "text", text, node, format)
        piece.is_drop_cap = paragraph.style.is_drop_cap
        self._add(paragraph, piece)

    def _picture(self, picture: Xml, paragraph: Paragraph) -> None:
        if text_boxes(picture, self._w):
            self._tell(picture, paragraph)
        elif not any(local(each) == "anchor" for each in _as_shown(picture).iter()):
            self._add(paragraph, Piece("opaque", OPAQUE, picture))

    def _innermost(self) -> Field | None:
        """The last field that was begun by a mark, and so is ended by one."""
        return next((each for each in reversed(self.open) if local(each.first) == "fldChar"), None)

    def _field_character(self, character: Xml, paragraph: Paragraph, format: Format) -> None:
        kind, field = value(character, self._w, "fldCharType"), self._innermost()
        if kind == "begin":
            self.open.append(Field(character, character, in_result=False))
        elif field and kind == "separate":
            field.in_result = True
        elif field and kind == "end":
            field.last, field.in_result = character, True
            self._close(field, paragraph, is_seen=not format.hidden)
            self._leave(field)

    def _close(self, field: Field, paragraph: Paragraph, *, is_seen: bool) -> None:
        if is_seen and not field.is_shown and field.prints_without_result:
            self._add(paragraph, Piece("opaque", OPAQUE, field.first))
        is_plain = paragraph.style.part == "prose" and paragraph.style.kind != "heading"
        if is_plain and field.numbers_a_caption and len(paragraph.text.split()) <= 3:
            paragraph.style = replace(paragraph.style, part="caption")

    def _add(self, paragraph: Paragraph, piece: Piece) -> None:
        """Add a piece, or one opaque piece for the whole of the field that it is in."""
        for field in self.open[:_DEEPEST]:
            if not field.in_result:
                return
            if field.role == "link":
                piece.link = piece.link or field
            elif piece.result_of is None:
                piece.result_of = field
        if owner := piece.result_of:
            if owner.role == "opaque":
                if owner.is_shown:
                    return
                piece.kind, piece.text = "mark" if piece.kind == "mark" else "opaque", OPAQUE
            for field in self.open[:_DEEPEST]:
                field.is_shown = True
        paragraph.pieces.append(piece)


def text_boxes(picture: Xml, w: str) -> list[Xml]:
    return list(_as_shown(picture).iter(f"{w}txbxContent"))


def _as_shown(picture: Xml) -> Xml:
    """A picture is stored twice, for new and old versions of Word. The first copy is read."""
    return picture[0] if local(picture) == "AlternateContent" and len(picture) else picture


def _is_note_number(raised: str, format: Format, before: list[Piece]) -> bool:
    if raised.isspace() or not _NOTE_NUMBER.fullmatch(raised):
        return False
    if format.is_note_number or not before or before[-1].kind != "text":
        return True
    if before[-1].format.script and not before[-1].text.isspace():
        return False
    base = "".join(piece.text for piece in before[-4:])[-8:]
    return not (BASE_OF_POWER.search(base) and _POWER.fullmatch(raised.strip()))
