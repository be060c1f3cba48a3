"""What a Word file's styles and direct formatting say about a paragraph or a run."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from ...base.document import BlockKind, Part
from .elements import child, is_on, is_set, local, number, value
from .fonts import Font, font_named
from .package import Xml

_HEADING = re.compile(r"heading ?([1-9])|(?:sub|chapter ?)?title")
_LIST = re.compile(r"list(?: bullet| number)?(?: (\d))?")
_QUOTATION = re.compile(r"quot(?:e|ation)|block ?text|extract|epigraph")
_NOTE_REFERENCE = re.compile(r"(?:foot|end)note ?(?:reference|anchor)")
#: The styles of Word, LibreOffice, pandoc and the reference managers.
_PARTS: dict[Part, re.Pattern[str]] = {
    "caption": re.compile("caption"),
    "references": re.compile("bibliography"),
    "contents": re.compile(r"^toc ?\d|^table ?of ?(?:figures|authorities)"),
    "skip": re.compile(r"^index ?\d"),
    "code": re.compile(r"\bcode\b|verbatim|source ?text|typewriter"),
}
_SWITCHES = {"i": "italic", "vanish": "hidden", "noProof": "no_proof"}
#: A character style undoes these if the paragraph's style has them too (ECMA-376, 17.7.3).
_TOGGLES = ("italic", "hidden")
_SCRIPTS = {"superscript": "raised", "subscript": "lowered"}
#: Word leaves "x-none" on text that was pasted in, whatever its language.
_NO_LANGUAGE = ("x", "und", "zxx", "0000", "0400")
#: In half-points. Text from a PDF is often nudged by less, and is meant to be on the line.
_OFF_THE_LINE = 6
_MOST_ANCESTORS = 20
#: Twentieths of a point in each of the units that a strict file may use.
_TWIPS = {"": 1.0, "pt": 20.0, "in": 1440.0, "cm": 567.0, "mm": 56.7, "pc": 240.0, "pi": 240.0}
_LENGTH = re.compile(rf"(-?[0-9]{{1,6}}(?:\.[0-9]{{1,9}})?)({'|'.join(_TWIPS)})")


class Format(NamedTuple):
    """How a run is set."""

    italic: bool = False
    hidden: bool = False
    script: Literal["raised", "lowered"] | None = None
    font: Font = "text"
    is_foreign: bool = False
    no_proof: bool = False
    #: The name of its character style, and whether that is one for code or for notes' numbers.
    style: str = ""
    is_code: bool = False
    is_note_number: bool = False


@dataclass(frozen=True)
class Style:
    kind: BlockKind | None = None
    level: int = 0
    part: Part = "prose"
    id: str = ""
    #: Its own name, and then those of the styles that it is based on.
    names: tuple[str, ...] = ()
    #: The fields of `Format` that it sets.
    run: Mapping[str, Any] = field(default_factory=dict)
    #: In twentieths of a point. A first line that hangs is negative.
    left: float = 0
    first_line: float = 0
    list_id: int | None = None
    is_drop_cap: bool = False


class Styles:
    """Styles by id. Their names are English in every language's Word, but their ids are not."""

    def __init__(self, root: Xml | None, w: str) -> None:
        self._w = w
        defined = [] if root is None else root.findall(f"{w}style")
        self._defined = {value(style, w, "styleId"): style for style in defined}
        self._resolved = {"": Style()}
        self._formats: dict[object, Format] = {}
        defaults = child(child(child(root, "docDefaults", w), "rPrDefault", w), "rPr", w)
        self._defaults = _run_properties(defaults, w)
        usual = (s for s in defined if is_set(s, "default", w))
        self._normal = next(
            (value(s, w, "styleId") for s in usual if value(s, w, "type") in ("paragraph", "")), ""
        )

    def __contains__(self, id: str) -> bool:
        return id in self._defined

    @property
    def usual_font(self) -> Font:
        return self.of_run(None, self.of_paragraph(None)).font

    def of_paragraph(self, properties: Xml | None) -> Style:
        id = value(child(properties, "pStyle", self._w), self._w)
        return _with_layout(self._style(id or self._normal), properties, self._w)

    def of_run(self, properties: Xml | None, paragraph: Style) -> Format:
        # A book has tens of thousands of runs, set in a few dozen ways.
        given = () if properties is None else [(e.tag, *e.items()) for e in properties]
        key = paragraph.id, *given
        if key not in self._formats:
            self._formats[key] = self._format(properties, paragraph)
        return self._formats[key]

    def _format(self, properties: Xml | None, paragraph: Style) -> Format:
        settings = {**self._defaults, **paragraph.run}
        if id := value(child(properties, "rStyle", self._w), self._w):
            style = self._style(id)
            settings |= style.run
            for name in _TOGGLES:
                if name in style.run:
                    settings[name] = style.run[name] != paragraph.run.get(name, False)
            settings |= {"style": style.names[0], "is_code": style.part == "code"}
        return Format(**settings | _run_properties(properties, self._w))

    def _style(self, id: str) -> Style:
        chain: dict[str, None] = {}
        while id not in self._resolved and id not in chain:
            chain[id] = None
            id = value(child(self._defined.get(id), "basedOn", self._w), self._w)
        style = self._resolved.get(id, Style())
        for descendant in reversed(chain):
            style = self._resolved[descendant] = self._derive(descendant, style)
        return style

    def _derive(self, id: str, base: Style) -> Style:
        w, element = self._w, self._defined.get(id)
        name = value(child(element, "name", w), w) or id
        style = replace(
            _with_layout(base, child(element, "pPr", w), w),
            id=id,
            names=(name, *base.names[:_MOST_ANCESTORS]),
            run={**base.run, **_run_properties(child(element, "rPr", w), w)},
        )
        return _by_name(style, name.lower())


def _by_name(style: Style, name: str) -> Style:
    if heading := _HEADING.fullmatch(name):
        return replace(style, kind="heading", level=int(heading[1] or 1), part="prose")
    if item := _LIST.fullmatch(name):
        return replace(style, kind="item", level=int(item[1] or 1))
    if _QUOTATION.search(name):
        return replace(style, kind="quotation", level=0)
    if _NOTE_REFERENCE.fullmatch(name):
        return replace(style, run={"script": "raised", **style.run, "is_note_number": True})
    if "preformatted" in name:
        # Not always code: LibreOffice gives this style to the whole of a text file that it opens.
        return replace(style, run={**style.run, "font": "monospaced"})
    part = next((part for part, pattern in _PARTS.items() if pattern.search(name)), None)
    if part in ("caption", "references"):
        is_title = part == "references" and re.search("title|head", name)
        return style if is_title else replace(style, kind="note", level=0, part=part)
    return replace(style, part=part) if part else style


def _run_properties(properties: Xml | None, w: str) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for setting in () if properties is None else properties:
        name = local(setting)
        if name in _SWITCHES:
            found[_SWITCHES[name]] = is_on(setting, w)
        elif name == "vertAlign":
            found["script"] = _SCRIPTS.get(value(setting, w))
        elif name == "position" and abs(height := number(setting, w) or 0) >= _OFF_THE_LINE:
            found["script"] = "raised" if height > 0 else "lowered"
        elif name == "rFonts":
            # A theme's font overrules a named one, and is the font of the book's own text.
            if font := value(setting, w, "asciiTheme") or value(setting, w, "ascii"):
                found["font"] = font_named(font)
        elif name == "lang" and (tag := value(setting, w)):
            language = tag.lower().replace("_", "-").partition("-")[0]
            # Old files give a number, whose last ten bits are 9 for English.
            is_english = language == "en" or re.fullmatch("[0-9a-f]{2}09", language)
            found["is_foreign"] = not is_english and language not in _NO_LANGUAGE
    return found


def _with_layout(style: Style, properties: Xml | None, w: str) -> Style:
    """A style as a paragraph's own properties change it."""
    if properties is None:
        return style
    if (frame := child(properties, "framePr", w)) is not None:
        style = replace(style, is_drop_cap=value(frame, w, "dropCap") in ("drop", "margin"))
    if (indent := child(properties, "ind", w)) is not None:
        style = _with_indent(style, indent, w)
    outline = number(child(properties, "outlineLvl", w), w)
    if outline is not None and 0 <= outline < 9:
        return replace(style, kind="heading", level=outline + 1)
    if outline is not None and style.kind == "heading":
        style = replace(style, kind=None, level=0)
    numbering = child(properties, "numPr", w)
    if numbering is None or style.kind not in (None, "item"):
        return style
    list_id = number(child(numbering, "numId", w), w)
    if list_id == 0:
        return replace(style, kind=None, level=0, list_id=None)
    depth = max(number(child(numbering, "ilvl", w), w) or 0, 0)
    return replace(style, kind="item", level=depth + 1, list_id=list_id or style.list_id)


def _with_indent(style: Style, indent: Xml, w: str) -> Style:
    def length(*names: str) -> float | None:
        given = (_LENGTH.fullmatch(value(indent, w, name)) for name in names)
        return next((float(match[1]) * _TWIPS[match[2]] for match in given if match), None)

    left, hanging = length("left", "start"), length("hanging")
    first = length("firstLine") if hanging is None else -hanging
    return replace(
        style,
        left=style.left if left is None else left,
        first_line=style.first_line if first is None else first,
    )
