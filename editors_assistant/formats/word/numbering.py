"""The numbers that Word shows and a file does not store: those of pages, notes and lists."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

from .elements import child, is_set, local, number, value
from .package import Package, Xml
from .pages import Pages

_ROMAN = dict(
    zip(
        (1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1),
        "m cm d cd c xc l xl x ix v iv i".split(),
        strict=True,
    )
)
#: After the last of these, Word goes round again with each doubled.
_CYCLES = {"letter": "abcdefghijklmnopqrstuvwxyz", "chicago": "*†‡§"}
_USUAL_FORMAT = {"footnote": "decimal", "endnote": "lowerRoman"}
_HIGHEST_SPELT = 3999


def numeral(count: int, format: str) -> str:
    """A number in one of Word's formats, or in figures if it is a rare one."""
    system = format.lower().removeprefix("lower").removeprefix("upper")
    if not 0 < count <= _HIGHEST_SPELT or (system != "roman" and system not in _CYCLES):
        return str(count)
    if system == "roman":
        text = ""
        for worth, letters in _ROMAN.items():
            times, count = divmod(count, worth)
            text += letters * times
    else:
        rounds, place = divmod(count - 1, len(_CYCLES[system]))
        text = _CYCLES[system][place] * (rounds + 1)
    return text.upper() if format.startswith("upper") else text


def sections_of(document: Xml, w: str) -> list[Xml]:
    """Each section's properties, which come at its end."""
    holders = (f"{w}pPr", f"{w}body")
    found = ((each, each.getparent()) for each in document.iter(f"{w}sectPr"))
    return [each for each, holder in found if holder is not None and holder.tag in holders]


def numbered_levels(root: Xml | None, w: str) -> set[tuple[int | None, int]]:
    """The id and depth, from 1, of each list that has numbers or letters and not bullets."""
    if root is None:
        return set()
    designs = {value(each, w, "abstractNumId"): each for each in root.iter(f"{w}abstractNum")}
    found = set()
    for listing in root.iterfind(f"{w}num"):
        design = designs.get(value(child(listing, "abstractNumId", w), w))
        levels = [*(() if design is None else design.iter(f"{w}lvl")), *listing.iter(f"{w}lvl")]
        formats = {number(each, w, "ilvl"): value(child(each, "numFmt", w), w) for each in levels}
        for depth, format in formats.items():
            if format not in ("bullet", "none"):
                found.add((number(listing, w, "numId"), (depth or 0) + 1))
    return found


class Numbers:
    """The name of each note, and the page of each paragraph of the body and note's reference."""

    def __init__(self, package: Package, w: str) -> None:
        #: Such as "footnote 3", by the note's reference.
        self.notes: dict[Xml, str] = {}
        document = package.xml(package.main)
        self._w = w
        self._settings = package.aside("settings")
        self._sections = sections_of(document, w)
        self._section = 0
        self._has_pages = next(document.iter(f"{w}lastRenderedPageBreak"), None) is not None
        self._pages = Pages()
        self._breaks: Counter[Xml] = Counter()
        self._counts: Counter[tuple[str, object]] = Counter()
        self._wanted = [f"{w}{kind}Reference" for kind in _USUAL_FORMAT]
        if self._has_pages:
            self._wanted += (w + name for name in ("t", "br", "lastRenderedPageBreak"))
        self._open_section()
        for paragraph in self._paragraphs(document):
            self._read(paragraph)
        #: Empty unless Word has recorded where it broke the pages.
        self.pages = {
            element: numeral(*page)
            for element, page in self._pages.numbered(package.page_count())
            if self._has_pages
        }

    @property
    def _properties(self) -> Xml | None:
        return self._sections[self._section] if self._section < len(self._sections) else None

    def _paragraphs(self, document: Xml) -> Iterator[Xml]:
        w = self._w
        boxed = {each for box in document.iter(f"{w}txbxContent") for each in box.iter(f"{w}p")}
        return (each for each in document.iter(f"{w}p") if each not in boxed)

    def _read(self, paragraph: Xml) -> None:
        for each in paragraph.iter(*self._wanted):
            name = local(each)
            if name == "t":
                self._pages.add(paragraph, len(each.text or ""))
            elif name == "lastRenderedPageBreak":
                if self._is_new_break(paragraph):
                    self._pages.turn(is_forced=False)
            elif name == "br":
                if value(each, self._w, "type") == "page":
                    self._pages.turn(is_forced=True)
            else:
                self.notes[each] = self._note(each, name.removesuffix("Reference"))
                self._pages.add(each, 0)
        if child(child(paragraph, "pPr", self._w), "sectPr", self._w) is not None:
            self._section += 1
            self._open_section()

    def _is_new_break(self, paragraph: Xml) -> bool:
        """A row of a table that runs over the page has the break in each of its cells."""
        cell = next(paragraph.iterancestors(f"{self._w}tc"), None)
        row = next(paragraph.iterancestors(f"{self._w}tr"), None)
        if cell is None or row is None:
            return True
        self._breaks[cell] += 1
        is_new = self._breaks[cell] > self._breaks[row]
        self._breaks[row] += is_new
        return is_new

    def _open_section(self) -> None:
        w = self._w
        start = value(child(self._properties, "type", w), w)
        if self._section and start not in ("continuous", "nextColumn"):
            self._pages.turn(is_forced=True, parity={"evenPage": 0, "oddPage": 1}.get(start))
        numbering = child(self._properties, "pgNumType", w)
        self._pages.renumber(number(numbering, w, "start"), value(numbering, w, "fmt"))

    def _note(self, reference: Xml, kind: str) -> str:
        w = self._w
        if is_set(reference, "customMarkFollows", w):
            return f"{kind} {self._custom_mark(reference)}".strip()

        def setting(name: str) -> Xml | None:
            own = child(child(self._properties, f"{kind}Pr", w), name, w)
            return child(child(self._settings, f"{kind}Pr", w), name, w) if own is None else own

        restart = value(setting("numRestart"), w)
        series = {"eachSect": self._section, "eachPage": (self._section, len(self._pages))}
        self._counts.update((kind, each) for each in (None, *series.values()))
        if restart == "eachPage" and not self._has_pages:
            return f"{kind} {self._counts[kind, None]} counting from the start"
        start = number(setting("numStart"), w)
        count = self._counts[kind, series.get(restart)] + (0 if start is None else start - 1)
        name = f"{kind} {numeral(count, value(setting('numFmt'), w) or _USUAL_FORMAT[kind])}"
        is_repeated = restart == "eachSect" and len(self._sections) > 1
        return f"{name} of section {self._section + 1}" if is_repeated else name

    def _custom_mark(self, reference: Xml) -> str:
        run = reference.getparent()
        after = islice(
            chain(reference.itersiblings(), () if run is None else run.itersiblings()), 3
        )
        marks = (node for each in after for node in each.iter(f"{self._w}t", f"{self._w}sym"))
        return next(((node.text or "").strip()[:4] for node in marks), "")
