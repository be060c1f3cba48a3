"""Draws the text out of a Word file, and remembers which element each stretch came from."""

from __future__ import annotations

from dataclasses import dataclass, replace

from lxml import etree

from .elements import child, is_set, local
from .fields import Field, role_of_control
from .inline import CONTAINERS, Inline, text_boxes
from .numbering import Numbers, sections_of
from .package import Package, Xml
from .pieces import Paragraph
from .styles import Style, Styles

_PROTECTED = (
    "The file is protected against editing. It was checked, but Word may ask for its password "
    "before it lets you make or accept a change (Review > Restrict Editing)."
)


@dataclass
class _Story:
    """The body, a note or the like. No field or paragraph runs from one to another."""

    inline: Inline
    #: A drop cap, or a paragraph whose mark is deleted, which the next paragraph carries on.
    unfinished: Paragraph | None = None


class Extraction:
    """The paragraphs of the body, notes, headers and footers. `source` has a line for each."""

    def __init__(self, package: Package) -> None:
        self.package = package
        root = package.xml(package.main)
        #: The namespace of this file's elements, ready to go before a name.
        self.w = f"{{{etree.QName(root).namespace}}}"
        styles = package.related("styles")
        self.styles = Styles(package.xml(styles) if styles else None, self.w)
        self.paragraphs: list[Paragraph] = []
        self.notices = [_PROTECTED] if self._is_protected() else []
        self._numbers = Numbers(package, self.w)
        self._tables = 0
        #: How each note's paragraphs are set, by its id and in the order of the references.
        self._references: dict[str, dict[str | None, Paragraph]] = {"footnote": {}, "endnote": {}}
        self._story(root, Paragraph(package.main, Style(), ""))
        for kind, references in self._references.items():
            self._notes(kind, references)
        self._headers_and_footers(root)
        self.source = self._lay_out()

    def _is_protected(self) -> bool:
        w, settings = self.w, self.package.aside("settings")
        writing = child(settings, "writeProtection", w)
        has_password = writing is not None and any("hash" in str(n).lower() for n in writing.attrib)
        return has_password or is_set(child(settings, "documentProtection", w), "enforcement", w)

    def _notes(self, kind: str, references: dict[str | None, Paragraph]) -> None:
        part = self.package.related(f"{kind}s")
        if part is not None:
            notes = {note.get(f"{self.w}id"): note for note in self.package.xml(part)}
            for id, setting in list(references.items()):
                if id in notes:
                    self._story(notes[id], replace(setting, part=part))

    def _headers_and_footers(self, root: Xml) -> None:
        """No comment can go in these, so the first words of the body stand for them."""
        body = (piece for each in self.paragraphs if each.anchor is None for piece in each.pieces)
        anchor = next((piece.node for piece in body if piece.is_editable), None)
        if anchor is None:
            return
        unread = self.package.parts_by_id()
        w = self.w
        for count, section in enumerate(sections_of(root, w), 1):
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
        story = _Story(Inline(self.styles, self.w, self._follow))
        self._blocks(root, setting, story)
        if story.inline.open:
            self.notices.append("A field is never closed, so the text after it was not checked.")

    def _follow(self, node: Xml, paragraph: Paragraph) -> None:
        """Deal with something in a paragraph that leads to other text."""
        name, anchor = local(node), paragraph.in_body(node)
        if name == "subDoc":
            self.notices.append("Its subdocuments are checked only if you name them.")
        elif (kind := name.removesuffix("Reference")) in self._references:
            within = self._numbers.notes.get(node, kind)
            page = self._numbers.pages.get(node, "") if kind == "footnote" else ""
            setting = Paragraph("", Style("note"), within, anchor=anchor, page=page)
            self._references[kind].setdefault(node.get(f"{self.w}id"), setting)
        elif paragraph.box is None:
            setting = replace(paragraph, style=Style(), within="text box", box=node, anchor=anchor)
            for box in text_boxes(node, self.w):
                self._story(box, setting)

    def _blocks(self, parent: Xml, setting: Paragraph, story: _Story) -> None:
        for element in parent:
            name = local(element)
            role = role_of_control(element, self.w) if name == "sdt" else None
            if name == "p":
                self._paragraph(element, setting, story)
            elif name == "tbl":
                self._table(element, setting, story)
            elif name in CONTAINERS or (name == "sdt" and role is None):
                self._blocks(element, setting, story)
            elif role is not None and role != "opaque":
                # Citavi tags its bibliography as it does its citations, which fill no paragraph.
                whole = Field(element, element, "contents" if role == "contents" else "references")
                with story.inline.inside(whole):
                    self._blocks(element, setting, story)
            elif name == "altChunk":
                self.notices.append("An embedded document was not checked. Save the file in Word.")

    def _table(self, table: Xml, setting: Paragraph, story: _Story) -> None:
        self._tables += 1
        name, style = f"table {self._tables}", Style(setting.style.kind or "cell")
        for row, cells in enumerate(self._children(table, "tr"), 1):
            for column, cell in enumerate(self._children(cells, "tc"), 1):
                within = setting.within or f"{name}, row {row}, column {column}"
                story.unfinished = None
                self._blocks(cell, replace(setting, style=style, within=within), story)
        story.unfinished = None

    def _children(self, parent: Xml, name: str) -> list[Xml]:
        found = []
        for element in parent:
            if local(element) == name:
                found.append(element)
            elif local(element) in ("sdt", "sdtContent", "customXml"):
                found += self._children(element, name)
        return found

    def _paragraph(self, element: Xml, setting: Paragraph, story: _Story) -> None:
        properties = child(element, "pPr", self.w)
        style = self.styles.of_paragraph(properties)
        if setting.style.kind and style.kind != "quotation":
            style = replace(style, kind=setting.style.kind, level=0)
        paragraph = story.unfinished
        if paragraph is None:
            page = self._numbers.pages.get(element, setting.page)
            paragraph = replace(setting, pieces=[], page=page)
            self.paragraphs.append(paragraph)
        paragraph.style = style
        story.inline.read(element, paragraph)
        mark = child(properties, "rPr", self.w)
        is_deleted = mark is not None and any(local(each) in ("del", "moveFrom") for each in mark)
        story.unfinished = paragraph if is_deleted or style.is_drop_cap else None
