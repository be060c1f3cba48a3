"""Draws the text out of a Word file, and remembers which element each stretch came from."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Literal

from lxml import etree

from ...text.tokens import OPAQUE
from .package import Package, Xml
from .styles import Style, Styles, is_on, with_outline

#: Elements that hold paragraphs or runs, and whose contents count as text.
_CONTAINERS = frozenset("body ins moveTo hyperlink smartTag customXml sdtContent dir bdo".split())
_CHARACTERS = {"noBreakHyphen": "-", "softHyphen": "\xad"}
_BREAKS = frozenset(("tab", "ptab", "br", "cr"))
_PICTURES = frozenset(("drawing", "pict", "object", "AlternateContent"))
#: Content controls that Word or a reference manager fills in, and would overwrite.
_GENERATED = frozenset(
    "citation bibliography showingPlcHdr dataBinding equation checkbox dropDownList date".split()
)
_OPAQUE_INLINE = frozenset(("sdt", "fldSimple", "oMath", "oMathPara", "AlternateContent"))
_MANAGED = re.compile("citation|citavi|bibliography|table of contents|contentlocked", re.IGNORECASE)
_NOTE_NUMBER = re.compile(r"[\d*†‡,–\s-]+")


@dataclass(slots=True)
class Piece:
    """A stretch of the extracted text. Only "text" can be changed, and a "mark" is superscript."""

    kind: Literal["text", "break", "opaque", "mark"]
    start: int
    text: str
    #: The child of a run that it came from, or the element that holds the whole of opaque matter.
    node: Xml
    #: Where it ends, which for a field is several runs later.
    last: Xml
    italic: bool = False

    @property
    def end(self) -> int:
        return self.start + len(self.text)


@dataclass(slots=True)
class Paragraph:
    part: str
    style: Style
    #: Such as "footnote 3". Empty for the body's own paragraphs.
    within: str
    pieces: list[Piece] = field(default_factory=list)
    #: The picture that holds this paragraph, if it is in a text box.
    box: Xml | None = None
    #: What stands for it in the body, if it is in a note, a text box, a header or a footer.
    anchor: Xml | None = None

    def in_body(self, node: Xml) -> Xml:
        """What stands for one of this paragraph's nodes in the body."""
        return node if self.anchor is None else self.anchor


@dataclass(slots=True)
class _Field:
    begin: Xml
    instruction: str = ""
    in_result: bool = False
    piece: Piece | None = None

    @property
    def shows_prose(self) -> bool:
        return self.in_result and self.instruction.lstrip().upper().startswith("HYPERLINK")


def local(element: Xml) -> str:
    """An element's name without its namespace. Comments have none."""
    tag = element.tag
    return tag.rpartition("}")[2] if isinstance(tag, str) else ""


class Extraction:
    """The paragraphs of the body, notes, headers and footers. `source` has a line for each."""

    def __init__(self, package: Package) -> None:
        self.package = package
        root = package.xml(package.main)
        #: The namespace of this file's elements, ready to go before a name.
        self.w = f"{{{etree.QName(root).namespace}}}"
        styles = package.related("styles")
        used = Counter(each.get(f"{self.w}val") for each in root.iter(f"{self.w}pStyle"))
        commonest = max(used, key=used.__getitem__, default=None)
        self.styles = Styles(package.xml(styles) if styles else None, self.w, commonest)
        self.paragraphs: list[Paragraph] = []
        self.notices: list[str] = []
        self._fields: list[_Field] = []
        self._tables = 0
        #: What in the body refers to each note, by its id and in the order of their numbers.
        self._references: dict[str, dict[str | None, Xml]] = {"footnote": {}, "endnote": {}}
        #: A paragraph whose mark is deleted, so that the next one carries it on.
        self._unfinished: Paragraph | None = None
        self._story(root, Paragraph(package.main, Style(), ""))
        for kind, references in self._references.items():
            self._notes(kind, references)
        self._headers_and_footers(root)
        self.source = self._lay_out()

    def _notes(self, kind: str, references: dict[str | None, Xml]) -> None:
        part = self.package.related(f"{kind}s")
        if part is not None:
            notes = {note.get(f"{self.w}id"): note for note in self.package.xml(part)}
            for count, (id, anchor) in enumerate(list(references.items()), 1):
                if id in notes:
                    setting = Paragraph(part, Style("note"), f"{kind} {count}", anchor=anchor)
                    self._story(notes[id], setting)

    def _headers_and_footers(self, root: Xml) -> None:
        """No comment can go in these, so the first words of the body stand for them."""
        body = (piece for each in self.paragraphs if each.anchor is None for piece in each.pieces)
        anchor = next((piece.node for piece in body if piece.kind == "text"), None)
        if anchor is None:
            return
        unread = self.package.parts_by_id()
        w = self.w
        sections = [*root.iterfind(f".//{w}pPr/{w}sectPr"), *root.iterfind(f"{w}body/{w}sectPr")]
        for count, section in enumerate(sections, 1):
            for reference in section.iterchildren(f"{w}headerReference", f"{w}footerReference"):
                # The attribute's namespace differs in a strict file.
                id = str(reference.xpath("string(@*[local-name()='id'])"))
                if part := unread.pop(id, None):
                    within = f"{local(reference).removesuffix('Reference')} of section {count}"
                    setting = Paragraph(part, Style("note"), within, anchor=anchor)
                    self._story(self.package.xml(part), setting)

    def _lay_out(self) -> str:
        self.paragraphs = [paragraph for paragraph in self.paragraphs if paragraph.pieces]
        texts, at = [], 0
        for paragraph in self.paragraphs:
            for piece in paragraph.pieces:
                piece.start = at
                at += len(piece.text)
                texts.append(piece.text)
            texts.append("\n")
            at += 1
        return "".join(texts)

    def _story(self, root: Xml, setting: Paragraph) -> None:
        """Read the body, a note or the like. No field or paragraph runs from one to another."""
        outer = self._fields, self._unfinished
        self._fields, self._unfinished = [], None
        self._blocks(root, setting)
        if self._fields:
            self.notices.append("A field is never closed, so the text after it was not checked.")
        self._fields, self._unfinished = outer

    def _blocks(self, parent: Xml, setting: Paragraph) -> None:
        for child in parent:
            name = local(child)
            if name == "p":
                self._paragraph(child, setting)
            elif name == "tbl":
                self._table(child, setting)
            elif name in _CONTAINERS or (name == "sdt" and not self._is_generated(child)):
                self._blocks(child, setting)
            elif name == "altChunk":
                self.notices.append("An embedded document was not checked. Save the file in Word.")

    def _table(self, table: Xml, setting: Paragraph) -> None:
        self._tables += 1
        name, style = f"table {self._tables}", Style(setting.style.kind or "cell")
        for row, cells in enumerate(self._children(table, "tr"), 1):
            for column, cell in enumerate(self._children(cells, "tc"), 1):
                within = setting.within or f"{name}, row {row}, column {column}"
                self._unfinished = None
                self._blocks(cell, replace(setting, style=style, within=within))
        self._unfinished = None

    def _children(self, parent: Xml, name: str) -> list[Xml]:
        found = []
        for child in parent:
            if local(child) == name:
                found.append(child)
            elif local(child) in ("sdt", "sdtContent", "customXml"):
                found += self._children(child, name)
        return found

    def _paragraph(self, element: Xml, setting: Paragraph) -> None:
        w = self.w
        properties = element.find(f"{w}pPr")
        named = None if properties is None else properties.find(f"{w}pStyle")
        style = self.styles[None if named is None else named.get(f"{w}val")]
        style = with_outline(style, properties, w)
        if setting.style.kind and style.kind != "quotation":
            style = replace(style, kind=setting.style.kind, level=0)
        paragraph = self._unfinished
        if paragraph is None:
            paragraph = replace(setting, pieces=[])
            self.paragraphs.append(paragraph)
        paragraph.style = style
        self._inline(element, paragraph)
        mark = None if properties is None else properties.find(f"{w}rPr")
        is_deleted = mark is not None and any(local(each) in ("del", "moveFrom") for each in mark)
        self._unfinished = paragraph if is_deleted else None

    def _inline(self, parent: Xml, paragraph: Paragraph) -> None:
        for child in parent:
            name = local(child)
            if name == "r":
                self._run(child, paragraph)
            elif name in _CONTAINERS or (name == "sdt" and not self._is_generated(child)):
                self._inline(child, paragraph)
            elif name in _OPAQUE_INLINE and len(child):
                self._add(paragraph, Piece("opaque", 0, OPAQUE, child, child))
            elif name == "subDoc":
                self.notices.append("Its subdocuments are checked only if you name them.")

    def _is_generated(self, control: Xml) -> bool:
        properties = control.find(f"{self.w}sdtPr")
        return properties is not None and any(
            local(each) in _GENERATED or _MANAGED.search(each.get(f"{self.w}val", "")[:100])
            for each in properties.iter(etree.Element)
        )

    def _run(self, run: Xml, paragraph: Paragraph) -> None:
        italic, role = paragraph.style.italic, "code" if paragraph.style.opaque else ""
        for child in run:
            name = local(child)
            if name == "rPr":
                italic, role = self._formatting(child, italic, role)
            elif name == "fldChar":
                self._field_character(child)
            elif name == "instrText":
                if self._fields:
                    self._fields[-1].instruction += (child.text or "")[:40]
            elif name in ("footnoteReference", "endnoteReference"):
                references = self._references[name.removesuffix("Reference")]
                references.setdefault(child.get(f"{self.w}id"), paragraph.in_body(child))
                self._add(paragraph, Piece("mark", 0, OPAQUE, child, child))
            elif role == "hidden":
                continue
            elif name == "t" or name in _CHARACTERS:
                self._text(paragraph, child, _CHARACTERS.get(name, child.text), italic, role)
            elif name in _BREAKS:
                self._add(paragraph, Piece("break", 0, "\t", child, child))
            elif name in _PICTURES:
                self._picture(child, paragraph)
            elif name in ("sym", "ruby"):
                self._add(paragraph, Piece("opaque", 0, OPAQUE, child, child))

    def _formatting(self, properties: Xml, italic: bool, role: str) -> tuple[bool, str]:
        w = self.w
        for setting in properties:
            name = local(setting)
            if name == "rStyle":
                style = self.styles[setting.get(f"{w}val")]
                italic, role = italic != style.italic, "code" if style.opaque else role
            elif name == "i":
                italic = is_on(setting, w)
            elif name == "vanish" and is_on(setting, w):
                role = "hidden"
            elif name == "vertAlign" and setting.get(f"{w}val") == "superscript":
                role = role or "raised"
        return italic, role

    def _text(
        self, paragraph: Paragraph, node: Xml, text: str | None, italic: bool, role: str
    ) -> None:
        if not text:
            return
        if role == "code":
            if paragraph.pieces and paragraph.pieces[-1].kind == "opaque":
                paragraph.pieces[-1].last = node
            else:
                self._add(paragraph, Piece("opaque", 0, OPAQUE, node, node))
        elif role == "raised" and not text.isspace() and _NOTE_NUMBER.fullmatch(text):
            self._add(paragraph, Piece("mark", 0, text, node, node))
        else:
            text = text.replace("\n", " ").replace("\r", " ")
            self._add(paragraph, Piece("text", 0, text, node, node, italic))

    def _picture(self, picture: Xml, paragraph: Paragraph) -> None:
        # A text box is stored twice, for old and new versions of Word. The first copy is read.
        shown = picture[0] if local(picture) == "AlternateContent" and len(picture) else picture
        boxes = list(shown.iter(f"{self.w}txbxContent"))
        for box in boxes if paragraph.box is None else ():
            anchor = paragraph.in_body(picture)
            self._story(box, Paragraph(paragraph.part, Style(), "text box", [], picture, anchor))
        if not boxes and not any(local(child) == "anchor" for child in shown.iter()):
            self._add(paragraph, Piece("opaque", 0, OPAQUE, picture, picture))

    def _field_character(self, character: Xml) -> None:
        kind = character.get(f"{self.w}fldCharType")
        if kind == "begin":
            self._fields.append(_Field(character))
        elif self._fields and kind == "separate":
            self._fields[-1].in_result = True
        elif self._fields and kind == "end" and (piece := self._fields.pop().piece):
            piece.last = character

    def _add(self, paragraph: Paragraph, piece: Piece) -> None:
        """Add a piece, or one opaque piece for the whole of the field that it is in."""
        hiding = next((each for each in self._fields[:50] if not each.shows_prose), None)
        if hiding is None:
            paragraph.pieces.append(piece)
        elif hiding.in_result and hiding.piece is None:
            kind: Literal["mark", "opaque"] = "mark" if piece.kind == "mark" else "opaque"
            hiding.piece = Piece(kind, 0, OPAQUE, hiding.begin, piece.last)
            paragraph.pieces.append(hiding.piece)
