"""Reads Markdown with pulldown-cmark: CommonMark, and the extensions of GitHub and pandoc."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator
from itertools import accumulate
from typing import Any, NamedTuple

import pyromark

from ..document import BlockKind, Document
from .html import read_fragment, report_unclosed
from .markup import Collector

_OPTIONS = (
    pyromark.Options.ENABLE_TABLES
    | pyromark.Options.ENABLE_FOOTNOTES
    | pyromark.Options.ENABLE_STRIKETHROUGH
    | pyromark.Options.ENABLE_TASKLISTS
    | pyromark.Options.ENABLE_MATH
    | pyromark.Options.ENABLE_GFM
    | pyromark.Options.ENABLE_HEADING_ATTRIBUTES
    | pyromark.Options.ENABLE_DEFINITION_LIST
)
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
#: What the parser takes for text, but pandoc and site generators take for markup.
_FOREIGN = re.compile(
    r"""
      (?P<note>\[\^[^\]\s]{1,50}\]) | (?P<silent>\{[#.][^{}]{1,200}\} | ^!{3}\ .*)
    | \[[^\[\]@]{0,80}@[^\[\]]{1,300}\] | (?<![\w.])@\w(?:[\w:.-]*\w)?
    | \[\[[^\[\]]{1,200}\]\] | \{\{[^{}]{0,300}\}\} | \{%[^{}]{0,300}%\}
    | \\[A-Za-z]+(?:\{[^{}]{0,200}\})* | (?:https?://|www\.)[^\s<>]*[^\s<>.,;:!?)\]"'”’]
    """,
    re.VERBOSE | re.MULTILINE,
)
_FOREIGN_HINT = re.compile(r"[\[{@\\]|!!|//|www")
#: The parser's own option for this would also hide all that lies between two scene breaks.
_METADATA = re.compile(
    r"""
      \A\s*+ (?P<fence>---|\+\+\+) [ \t\r]*+\n (?![ \t\r]*+\n)
        (?:.*+\n)*? (?:(?P=fence)|\.\.\.) [ \t\r]*+$
    | ^[ \t\r]*+\n --- [ \t\r]*+\n [a-z][\w-]*+:
        .*+\n (?:[ \t]*+\S.*+\n)*? (?:---|\.\.\.) [ \t\r]*+$
    """,
    re.VERBOSE | re.MULTILINE,
)
#: Quotations and lists so far past the limit on nesting that the parser is spared the work.
_FAR_TOO_DEEP = re.compile(r"^(?: *+(?:>|[-*+] |\d[.)] )){1000}", re.MULTILINE)
_DIV_FENCE = re.compile(r"^:{3,}[^\r\n]*", re.MULTILINE)
_MARKER_AND_HARD_SPACE = re.compile(r"^(#{1,6}|[-*+])\xa0", re.MULTILINE)
_SPECIAL = re.compile(r"[\\`*_\[\]<|$~]|&(?=#?\w+;)")
_CONTINUATION = re.compile(r"[ \t>]*")


class _Event(NamedTuple):
    name: str
    value: Any
    start: int
    end: int


def read_markdown(path: str, text: str) -> Document:
    reader = _Reader(Collector(path, text))
    if deep := _FAR_TOO_DEEP.search(text):
        raise reader.collector.too_deep(deep.start())
    events = list(_events(text))
    for event, following in zip(events, [*events[1:], None], strict=False):
        reader.take(event, following.start if following else len(text))
    return reader.collector.document("markdown", escape)


def escape(prose: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", prose)


def _events(text: str) -> Iterator[_Event]:
    """The parser's events in code points, with runs of verbatim text as one "Verbatim" each."""
    offset = _code_points(text)
    run: _Event | None = None
    for raw, where in pyromark.events_with_range(_for_the_parser(text), options=_OPTIONS):
        name, value = _unpacked(raw)
        start, end = offset(where["start"]), offset(where["end"])
        is_verbatim = name == "Text" and value == text[start:end]
        if run and is_verbatim and run.end == start:
            run = run._replace(end=end)
            continue
        if run:
            yield run
        run = _Event("Verbatim", None, start, end) if is_verbatim else None
        if not run:
            yield _Event(name, value, start, end)
    if run:
        yield run


def _for_the_parser(text: str) -> str:
    """The text without what the parser would misread, and with every byte offset the same."""
    text = re.sub("\r(?!\n)", "\n", text)
    text = _DIV_FENCE.sub(_blanked, _METADATA.sub(_blanked, text))
    return _MARKER_AND_HARD_SPACE.sub(r"\1  ", text)


def _blanked(found: re.Match[str]) -> str:
    return "\n".join(" " * len(line.encode()) for line in found[0].split("\n"))


def _unpacked(variant: Any) -> tuple[str, Any]:
    return (variant, None) if isinstance(variant, str) else next(iter(variant.items()))


def _code_points(text: str) -> Callable[[int], int]:
    """A function from offsets in UTF-8 to offsets in the text."""
    wide = [
        (found.start(), len(found[0].encode()) - 1) for found in re.finditer("[^\0-\x7f]", text)
    ]
    extra = [0, *accumulate(surplus for _, surplus in wide)]
    starts = [at + before for (at, _), before in zip(wide, extra, strict=False)]
    return lambda byte: byte - extra[bisect_left(starts, byte)]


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
        #: The depth of each open Markdown element, since HTML tags may be left open between them.
        self._depths = [0]
        self._previous_end = 0

    def take(self, event: _Event, next_start: int) -> None:
        collector, builder = self.collector, self.collector.builder
        name, value, start, end = event
        if name == "Start":
            self._start(*_unpacked(value), start, end)
        elif name == "End":
            self._end(end)
        elif name == "InlineHtml":
            read_fragment(collector, start, end, self._depths[-1])
        elif collector.top.hidden:
            pass
        elif name == "Verbatim":
            self._text(start, end)
        elif name == "Text":
            builder.replace(start, end, value)
        elif name == "SoftBreak":
            margin = _CONTINUATION.match(collector.source, end, max(end, next_start))
            builder.space(start, margin.end() if margin else end)
        elif name == "HardBreak":
            builder.gap(start)
        elif name == "FootnoteReference":
            builder.note_mark(start, end)
        elif name in ("Code", "InlineMath", "DisplayMath"):
            builder.opaque(start, end)
        self._previous_end = start if name == "Start" else end

    def _start(self, name: str, details: Any, start: int, end: int) -> None:
        collector = self.collector
        depth = len(collector.open)
        self._depths.append(depth)
        is_opaque = name == "Image" or (name == "Link" and details["link_type"] in _SELF_NAMED)
        is_alert = name == "BlockQuote" and details is not None
        collector.enter(
            name,
            start,
            divides=name not in _INLINE,
            kind=None if is_alert else _KINDS.get(name),
            level=int(details["level"][1]) if name == "Heading" else None,
            italic=True if name == "Emphasis" else None,
            hidden=is_opaque or name == "CodeBlock",
        )
        if name == "HtmlBlock":
            read_fragment(collector, start, end, depth)
            report_unclosed(collector, depth, end)
        elif name == "CodeBlock" and (doubt := _doubt_about_code(collector.source[start:end])):
            collector.pass_over(start, end, doubt)

    def _end(self, end: int) -> None:
        collector, depth = self.collector, self._depths.pop()
        element = collector.open[depth]
        while len(collector.open) > depth:
            collector.leave()
        if element.hidden and element.name in _INLINE and not collector.top.hidden:
            collector.builder.opaque(element.start, end)

    def _text(self, start: int, end: int) -> None:
        builder, source = self.collector.builder, self.collector.source
        if start > self._previous_end and source[start - 1] == "\\":
            builder.replace(start - 1, start + 1, source[start])
            start += 1
        elif builder.last == " " and source[start] == " ":
            start += 1  # A comment or tag stood between two spaces.
        is_mixed = _FOREIGN_HINT.search(source, start, end)
        for foreign in _FOREIGN.finditer(source, start, end) if is_mixed else ():
            builder.text(start, foreign.start())
            if foreign["note"]:
                builder.note_mark(*foreign.span())
            elif not foreign["silent"]:
                builder.opaque(*foreign.span())
            start = foreign.end()
        builder.text(start, end)
