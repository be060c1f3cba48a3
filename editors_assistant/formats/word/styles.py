"""What a Word file's styles say about a paragraph or a run."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from ...document import BlockKind
from .package import Xml

_HEADING = re.compile(r"heading ?([1-9])|(?:sub|chapter ?)?title")
_LIST = re.compile(r"list(?: bullet| number)?(?: (\d))?")
_QUOTATION = re.compile(r"quot(?:e|ation)|block ?text|extract|epigraph")
_NOTE = re.compile(r"caption|bibliography")
_CODE = re.compile(r"\bcode\b|verbatim|source ?text|typewriter|^toc ?\d|^index ?\d")


@dataclass(frozen=True)
class Style:
    kind: BlockKind | None = None
    level: int = 0
    italic: bool = False
    #: Code, or a table of contents.
    opaque: bool = False


def is_on(switch: Xml, w: str) -> bool:
    """The value of a property such as <w:i/>."""
    return switch.get(f"{w}val") not in ("0", "false", "off")


def number(element: Xml | None, w: str) -> int | None:
    """The value of a property such as <w:ilvl w:val="1"/>."""
    value = "" if element is None else element.get(f"{w}val", "")
    return int(value) if value.isdecimal() and len(value) < 10 else None


def with_outline(style: Style, properties: Xml | None, w: str) -> Style:
    """A style as a paragraph's outline level or numbering changes it."""
    if properties is None:
        return style
    outline = number(properties.find(f"{w}outlineLvl"), w)
    if outline is not None and outline < 9:
        return replace(style, kind="heading", level=outline + 1)
    if outline is not None and style.kind == "heading":
        style = replace(style, kind=None, level=0)
    numbering = properties.find(f"{w}numPr")
    if numbering is None or style.kind not in (None, "item"):
        return style
    if number(numbering.find(f"{w}numId"), w) == 0:
        return replace(style, kind=None, level=0)
    return replace(style, kind="item", level=(number(numbering.find(f"{w}ilvl"), w) or 0) + 1)


class Styles:
    """Styles by id. Their names are English in every language's Word, but their ids are not."""

    def __init__(self, root: Xml | None, w: str, commonest: str | None) -> None:
        self._w = w
        self._commonest = commonest
        defined = () if root is None else root.iterfind(f"{w}style")
        self._defined = {style.get(f"{w}styleId"): style for style in defined}
        self._resolved: dict[str | None, Style] = {None: Style()}

    def __contains__(self, id: str) -> bool:
        return id in self._defined

    def __getitem__(self, id: str | None) -> Style:
        chain: dict[str | None, None] = {}
        ancestor = id
        while ancestor not in self._resolved and ancestor not in chain:
            chain[ancestor] = None
            ancestor = self._value(ancestor, "basedOn")
        style = self._resolved.get(ancestor, Style())
        for descendant in reversed(chain):
            style = self._resolved[descendant] = self._derive(descendant, style)
        return style

    def _value(self, id: str | None, name: str) -> str | None:
        element = self._defined[id].find(self._w + name) if id in self._defined else None
        return None if element is None else element.get(f"{self._w}val")

    def _derive(self, id: str | None, style: Style) -> Style:
        w, name = self._w, (self._value(id, "name") or id or "").lower()
        if id in self._defined:
            style = with_outline(style, self._defined[id].find(f"{w}pPr"), w)
            italic = self._defined[id].find(f"{w}rPr/{w}i")
            style = style if italic is None else replace(style, italic=is_on(italic, w))
        if heading := _HEADING.fullmatch(name):
            return replace(style, kind="heading", level=int(heading[1] or 1))
        if item := _LIST.fullmatch(name):
            return replace(style, kind="item", level=int(item[1] or 1))
        if _QUOTATION.search(name):
            return replace(style, kind="quotation", level=0)
        if _NOTE.search(name):
            return replace(style, kind="note", level=0)
        if "preformatted" in name:
            # LibreOffice gives this style to the whole of a text file that it opens.
            return replace(style, opaque=id != self._commonest)
        return replace(style, opaque=True) if _CODE.search(name) else style
