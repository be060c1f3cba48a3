"""Turns the parser's events, and the blocks that it was not shown, into blocks of prose."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ...base.document import BlockKind, Document, Part, Span
from ..attributes import classes_of, part_of
from ..html import read_fragment, report_unclosed
from ..markup import Collector, inner_part
from .blocks import Region, bibliographies, cells, regions
from .events import Event, events, inset_events, unpacked
from .inlines import Inlines, attributes_in, cited_keys

_KINDS: dict[str, BlockKind] = {
    "Heading": "heading",
    "BlockQuote": "quotation",
    "Item": "item",
    "DefinitionListTitle": "item",
    "DefinitionListDefinition": "item",
    "TableCell": "cell",
    "FootnoteDefinition": "note",
}
_INLINE = frozenset(("Emphasis", "Strong", "Strikethrough", "Link", "Image"))
#: Links whose text is their target, or the label by which it is found.
_SELF_NAMED = frozenset(("Autolink", "Email", "Shortcut", "Collapsed"))
#: Quotations and lists so far past the limit on nesting that the parser is spared the work.
_FAR_TOO_DEEP = re.compile(r"^(?: *+(?:>|[-*+] |\d[.)] )){1000}", re.MULTILINE)
_SPECIAL = re.compile(r"[\\`*_\[\]<|$~^]|&(?=#?\w+;)")
_CONTINUATION = re.compile(r"[ \t>]*")
#: Pandoc's markers of list items. A capital and a stop need two spaces, or "B. Russell" is one.
_LETTERED = re.compile(
    r"""
    (?: \(?(?:[A-Za-z\#]|[ivxl]{2,6}|[IVXL]{2,6}|\d{1,3}|@[\w-]*)\)
      | (?!p\.\ \d)(?:[a-z\#]|[ivxl]{2,6}|[IVXL]{2,6})\. | [A-Z]\.(?=\t|[ \xa0]{2}) ) [ \t\xa0]++
    """,
    re.VERBOSE,
)
_LINE = re.compile(r"\|(?:[ \t]++(?!.*\|[ \t\r]*+$)|(?=\r?$))", re.MULTILINE)
_INDENTED = re.compile(r"(?:^(?:[ ]{1,4}|\t))?(.*)\n?", re.MULTILINE)
_CAPTION = re.compile(r"(?:[Tt]able)?:[ \t]++")
#: An image with a paragraph to itself is a figure, and its description is the caption.
_FIGURE = re.compile(r"!\[[^\]\s]++\s[\s\S]*\]\([^\n]*\)(?:\{[^{}]*\})?\s*")
_CONTAINERS = ("div", "section", "blockquote", "figure", "figcaption", "aside", "header")
_CONTAINER_TAG = re.compile(rf"<(/?)(?:{'|'.join(_CONTAINERS)})\b", re.IGNORECASE)
#: Divs that are never closed would pile up their classes without end.
_MOST_CLASSES = 20
_RULED = re.compile(r"^[ \t>]*+(?:\+[-=:+]{5}|-{4,}+ ++-{2}[- ]*+\r?$)", re.MULTILINE)


def read_markdown(path: str, text: str) -> Document:
    collector = Collector(path, text)
    if deep := _FAR_TOO_DEEP.search(text):
        raise collector.too_deep(deep.start())
    _Reader(collector).read()
    return collector.document("markdown", escape)


def escape(prose: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", prose)


def _doubt_about_code(block: str) -> str | None:
    """Why a block of code may not have been meant as one."""
    lines = block.strip().splitlines() or [""]
    fence = lines[0][:3]
    if fence not in ("```", "~~~"):
        return "indented text is code in Markdown"
    if not lines[-1].endswith(fence):
        return f"the code that “{fence}” starts is never closed"
    return "“~~~” starts code in Markdown" if set(lines[0].strip()) == {"~"} else None


class _Reader:
    def __init__(self, collector: Collector) -> None:
        self.collector = collector
        self._text = re.sub("\r(?!\n)", "\n", collector.source)
        self._regions = deque(regions(self._text))
        self._inlines = Inlines(collector)
        #: The depth of each open Markdown element, since HTML tags may be left open between them.
        self._depths = [0]
        #: The part and classes inside each open div. The parser's lists may overlap a div's fences.
        self._divs: list[tuple[Part | None, tuple[str, ...]]] = [(None, ())]
        self._previous_end = 0
        self._at_line_start = False
        #: What marks the start of each line of this paragraph, if anything.
        self._marker: re.Pattern[str] | None = None
        self._figure = -1
        #: Whether the last block was in a lettered list, and whether some inset text is being read.
        self._is_lettered = False
        self._is_inset = False

    def read(self) -> None:
        self._take_all(events(self._text, [region.span for region in self._regions]))
        self._catch_up(len(self._text))

    def _take_all(self, found: Iterable[Event]) -> None:
        listed = list(found)
        for event, following in zip(listed, [*listed[1:], None], strict=False):
            self._take(event, following.start if following else event.end)

    def _take(self, event: Event, next_start: int) -> None:
        collector, builder = self.collector, self.collector.builder
        name, value, start, end = event
        at_line_start, self._at_line_start = self._at_line_start, False
        if name == "Start":
            self._start(*unpacked(value), start, end)
        elif name == "End":
            self._end(end)
        elif end <= self._inlines.resume:
            pass
        elif name == "InlineHtml":
            read_fragment(collector, start, end, self._depths[-1])
        elif collector.top.hidden:
            pass
        elif name == "Verbatim":
            escaped = start > self._previous_end and self._text[start - 1] == "\\"
            if at_line_start and not escaped:
                self._pass_marker(start)
            self._inlines.text(start, end, escaped=escaped, floor=self._depths[-1])
        elif name == "Text":
            builder.replace(start, end, value)
        elif name in ("SoftBreak", "HardBreak", "Gap"):
            margin = _CONTINUATION.match(self._text, end, max(end, next_start))
            if name == "HardBreak":
                builder.line_break(start)
            elif name == "Gap" or self._marker is _LINE:
                builder.gap(start)
            else:
                builder.space(start, margin.end() if margin else end)
            self._at_line_start = True
        elif name == "FootnoteReference":
            builder.note_mark(start, end)
        elif name in ("Code", "InlineMath", "DisplayMath"):
            collector.formula(start, end)
        self._previous_end = start if name == "Start" else end

    def _start(self, name: str, details: Any, start: int, end: int) -> None:
        if name in _INLINE:
            self._start_inline(name, details, start)
            return
        collector = self.collector
        if not self._is_inset:
            self._catch_up(start)
        is_indented = (name, details) == ("CodeBlock", "Indented")
        continues_item = is_indented and self._is_lettered and not self._is_inset
        self._is_lettered = False
        if continues_item:
            self._continue_item(start, end)
        depth = len(collector.open)
        self._depths.append(depth)
        self._inlines.limit = end
        # An alert, such as "> [!NOTE]", is the author's own.
        kind = None if name == "BlockQuote" and details is not None else _KINDS.get(name)
        part, styles = self._divs[0 if name == "List" else -1]
        if kind == "quotation":
            part = inner_part(part or "prose", "quotation")
        elif name == "Heading":
            part = part_of({key: value or "" for key, value in details["attrs"]}, is_block=False)
            part, styles = part or self._divs[-1][0], (*details["classes"], *styles)
        collector.enter(
            name,
            start,
            divides=True,
            kind=kind,
            level=int(details["level"][1]) if name == "Heading" else None,
            hidden=name == "CodeBlock",
            part=part,
            styles=styles,
        )
        self._marker, self._at_line_start = None, name == "Paragraph"
        if name == "List":
            collector.amend(replace(collector.top, numbered=details is not None))
        elif name == "Paragraph":
            self._start_paragraph(start, end)
        elif name == "HtmlBlock":
            read_fragment(collector, start, end, depth)
            report_unclosed(collector, depth, end)
            self._carry_containers(depth, start, end)
        elif name == "CodeBlock" and not continues_item:
            self._doubt_code(start, end)
        if name in ("CodeBlock", "HtmlBlock"):
            while self._regions and self._regions[0].span.start < end and not self._is_inset:
                self._regions.popleft()

    def _doubt_code(self, start: int, end: int) -> None:
        if doubt := _doubt_about_code(self._text[start:end]):
            self.collector.pass_over(start, end, doubt)

    def _start_paragraph(self, start: int, end: int) -> None:
        """Pandoc reads some of the parser's paragraphs as other things."""
        collector, top = self.collector, self.collector.top
        if _LETTERED.match(self._text, start):
            self._marker, self._is_lettered = _LETTERED, True
            if top.kind == "paragraph":
                collector.amend(replace(top, kind="item", level=1, numbered=True))
        elif _LINE.match(self._text, start) and not top.aligned:
            self._marker = _LINE
            collector.amend(replace(top, part=inner_part(top.part, "verse")))
        elif caption := _CAPTION.match(self._text, start) or _FIGURE.fullmatch(
            self._text, start, end
        ):
            collector.amend(replace(top, kind="note", part=inner_part(top.part, "caption")))
            if caption.re is _FIGURE:
                self._figure = start
            else:
                self._inlines.resume = max(self._inlines.resume, caption.end())
        elif not top.aligned and _RULED.search(self._text, start, end):
            collector.amend(replace(top, hidden=True))
            collector.pass_over(start, end, "it is a ruled table in a list or a quotation")

    def _start_inline(self, name: str, details: Any, start: int) -> None:
        collector = self.collector
        self._depths.append(len(collector.open))
        is_struck = name == "Strikethrough" and self._text.startswith("~~", start)
        is_opaque = (name == "Image" and start != self._figure) or (
            name == "Link" and details["link_type"] in _SELF_NAMED
        )
        collector.enter(
            name,
            start,
            italic=True if name == "Emphasis" else None,
            # The two sides of a critic's "{~~old~>new~~}" are told apart later.
            hidden=is_opaque or (is_struck and start >= self._inlines.resume),
            script="lowered" if name == "Strikethrough" and not is_struck else None,
        )

    def _end(self, end: int) -> None:
        collector, depth = self.collector, self._depths.pop()
        element = collector.open[depth]
        while len(collector.open) > depth:
            collector.leave()
        is_opaque = element.hidden and element.name in ("Link", "Image")
        if is_opaque and not collector.top.hidden and end > self._inlines.resume:
            if self._text.startswith("[@", element.start):
                collector.citations += cited_keys(self._text, element.start, end)
            collector.builder.opaque(element.start, end)

    def _pass_marker(self, start: int) -> None:
        """Pass what marks a line of verse or a lettered item, which may be inside another list."""
        collector = self.collector
        pattern = self._marker or (_LETTERED if collector.top.kind == "item" else None)
        if pattern and (marker := pattern.match(self._text, start)):
            self._inlines.resume = max(self._inlines.resume, marker.end())
            if pattern is _LINE:
                collector.builder.line_break(start)
            else:
                collector.divide()

    def _catch_up(self, at: int) -> None:
        """Read what was kept from the parser, up to this place."""
        while self._regions and self._regions[0].span.start < at:
            region = self._regions.popleft()
            text = self._text[region.span.start : region.span.end]
            if region.kind == "metadata":
                self.collector.bibliographies += bibliographies(text)
            elif region.kind == "div":
                self._fence(text.strip(": \t\r"))
            else:
                self._table(region)

    def _carry_containers(self, depth: int, start: int, end: int) -> None:
        """An HTML element may hold Markdown, between a block that opens it and one that ends it."""
        still_open = [e for e in self.collector.open[depth + 1 :] if e.name in _CONTAINERS]
        slashes = _CONTAINER_TAG.findall(self._text, start, end)
        closed = 2 * slashes.count("/") - len(slashes) + len(still_open)
        del self._divs[max(len(self._divs) - closed, 1) :]
        self._divs += ((element.part, element.styles[:_MOST_CLASSES]) for element in still_open)

    def _fence(self, label: str) -> None:
        if not label:
            del self._divs[max(len(self._divs) - 1, 1) :]
            return
        attributes = attributes_in(label) if label[0] == "{" else {"class": label.split()[0]}
        outer, styles = self._divs[-1]
        part = part_of(attributes, is_block=True)
        part = inner_part(outer, part) if outer and part else outer or part
        self._divs.append((part, (*classes_of(attributes), *styles[:_MOST_CLASSES])))

    def _table(self, table: Region) -> None:
        collector, resume = self.collector, self._inlines.resume
        for cell in cells(self._text, table):
            collector.enter("TableCell", cell[0].start, kind="cell")
            collector.amend(replace(collector.top, aligned=True))
            self._inlines.resume = resume
            self._read_inset(cell)

    def _continue_item(self, start: int, end: int) -> None:
        """To the parser, which knows no lettered lists, an item's later paragraphs are code."""
        lines = (Span(*line.span(1)) for line in _INDENTED.finditer(self._text, start, end))
        self.collector.enter("Item", start, kind="item")
        self._read_inset(list(lines))

    def _read_inset(self, lines: list[Span]) -> None:
        """Read some lines as Markdown of their own, and close the element that holds them."""
        self._is_inset = True
        self._take_all(inset_events(self._text, lines))
        self._is_inset = self._is_lettered = False
        self.collector.leave()
