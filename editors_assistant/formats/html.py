"""Reads HTML and XHTML with the standard library's parser."""

from __future__ import annotations

import html
import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from html.parser import HTMLParser
from itertools import pairwise
from typing import Literal, NamedTuple

from ..base.document import BlockKind, Document, Part
from .attributes import classes_of, part_of, roles_of
from .markup import Collector, Script


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


_KINDS: dict[str, BlockKind] = {
    **dict.fromkeys(("h1", "h2", "h3", "h4", "h5", "h6", "summary", "legend"), "heading"),
    **dict.fromkeys(("li", "dt", "dd"), "item"),
    **dict.fromkeys(("td", "th", "caption"), "cell"),
    **dict.fromkeys(("aside", "figcaption"), "note"),
    "blockquote": "quotation",
}
_PARTS: dict[str, Part] = {
    "blockquote": "quotation",
    "q": "quotation",
    "caption": "caption",
    "figcaption": "caption",
}
_SCRIPTS: dict[str, Script] = {"sup": "raised", "sub": "lowered"}
_SKIPPED = _names(
    "title script style pre textarea select template noscript nav listing xmp del s strike"
)
_DIVIDING = frozenset(_KINDS) | _names(
    "p div section article main header footer body html ul ol dl table tr figure address details "
    "form fieldset center hr pre nav button label"
)
_OPAQUE = _names("code kbd samp var tt math svg object iframe video audio canvas rt")
#: The classes and roles of what is opaque, and of the links to and from a note.
_OPAQUE_ROLES = _names("math mathjax katex")
_NOTE_LINKS = _names(
    "noteref backlink footnote-ref footnoteref footnote-reference footnote-back footnote-backref"
)
_NOTE = re.compile(r"(?:mso)?(?:foot|end|rear)note(?:s|text|-\w+)?")
_VOID = _names("br hr img input meta link area base col embed param source track wbr")
_ITALIC = _names("i em cite dfn")
#: What a start tag closes when end tags are left out, and the elements that it does not look past.
_IMPLIED_ENDS = {
    "li": (_names("li"), _names("ul ol")),
    "dt": (_names("dt dd"), _names("dl")),
    "dd": (_names("dt dd"), _names("dl")),
    "td": (_names("td th"), _names("table")),
    "th": (_names("td th"), _names("table")),
    "tr": (_names("tr"), _names("table")),
    "option": (_names("option"), _names("select")),
}
_ENDS_PARAGRAPH = (_names("p"), _DIVIDING - {"p"})
#: An entity, or the tag of a template language.
_NOT_VERBATIM = re.compile(
    r"(?P<entity>&(?:#\d{1,7}|#[xX][\da-fA-F]{1,6}|\w{1,32});?)"
    r"|\{\{[^{}]{0,300}\}\}|\{%[^{}]{0,300}%\}|\\\([^\n]{0,300}?\\\)|\\\[[^\[]{0,600}?\\\]"
)
_BLANK_LINE = re.compile(r"\n[ \t\r]*+\n|\r\r")
_RAISED = re.compile(r"([^<]{0,40})(?:<(?!a\b)|\Z)", re.IGNORECASE)
_ITALIC_STYLE = re.compile(r"font-style:\s*italic")
_CHARSET = re.compile(rb"""(?:<meta[^<>]{0,200}charset|<\?xml[^<>]*encoding)\s*=\s*["']?([\w-]+)""")


def read_html(path: str, text: str, encoding: str = "utf-8") -> Document:
    collector = Collector(path, text)
    read_fragment(collector, 0, len(text))
    report_unclosed(collector, 0, len(text))
    is_unicode = encoding.startswith("utf") and not text.isascii()
    return collector.document("html", escape if is_unicode else escape_to_ascii)


def declared_encoding(data: bytes) -> str | None:
    """The encoding that a page names. Browsers take Latin-1 to mean Windows-1252."""
    declared = _CHARSET.search(data[:2048].lower())
    name = declared[1].decode() if declared else None
    if name and name.startswith("utf"):
        return None
    return {"iso-8859-1": "cp1252", "macintosh": "mac-roman"}.get(name or "", name)


def escape(prose: str) -> str:
    return html.escape(prose, quote=False)


def escape_to_ascii(prose: str) -> str:
    """Use character references where the page's encoding is narrow, or may be."""
    return "".join(c if c.isascii() else f"&#{ord(c)};" for c in escape(prose))


class _Event(NamedTuple):
    what: Literal["start", "empty", "end", "text", "comment", "other"]
    at: int
    name: str = ""
    attributes: tuple[tuple[str, str | None], ...] = ()


class _Parser(HTMLParser):
    """Hands over each thing with its end, which is known when the next thing starts."""

    def __init__(self, text: str, offset: int, take: Callable[[_Event, int], None]) -> None:
        super().__init__()
        self._take = take
        self._waiting = _Event("other", offset)
        self._lines = [offset, *(offset + end.end() for end in re.finditer("\n", text))]

    @property
    def at(self) -> int:
        line, column = self.getpos()
        return self._lines[line - 1] + column

    def meet(self, event: _Event) -> None:
        self._take(self._waiting, event.at)
        self._waiting = event

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.meet(_Event("empty" if tag in _VOID else "start", self.at, tag, tuple(attrs)))

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.meet(_Event("empty", self.at, tag))

    def handle_endtag(self, tag: str) -> None:
        self.meet(_Event("end", self.at, tag))

    def handle_data(self, data: str) -> None:
        if self._waiting.what != "text":
            self.meet(_Event("text", self.at))

    def handle_comment(self, data: str) -> None:
        self.meet(_Event("comment", self.at, data))

    def handle_decl(self, decl: str) -> None:
        self.meet(_Event("other", self.at))

    handle_pi = unknown_decl = handle_decl  # type: ignore[assignment]


def read_fragment(collector: Collector, start: int, end: int, floor: int = 0) -> None:
    """Read a stretch of HTML. Its end tags close nothing at or below depth `floor`."""
    text = collector.source[start:end]
    parser = _Parser(text, start, partial(_take, collector, floor))
    try:
        # The space flushes the last text. Calling close() can take quadratic time on bad markup.
        parser.feed(text + " ")
    except (AssertionError, ValueError):
        raise collector.error(parser.at, "this markup is not valid HTML.") from None
    # In Markdown, a later fragment may close what a short one leaves open.
    is_whole = len(text) == len(collector.source)
    if parser.at < end and (is_whole or _BLANK_LINE.search(collector.source, parser.at, end)):
        raise collector.error(parser.at, "a tag, comment or script is never closed.")
    parser.meet(_Event("other", min(parser.at, end)))


def _take(collector: Collector, floor: int, event: _Event, end: int) -> None:
    if event.what == "start":
        _start(collector, event, end, floor)
    elif event.what == "end":
        depth = collector.depth_of(event.name)
        if depth is not None and depth > floor:
            report_unclosed(collector, depth, end)
            _close(collector, depth, end)
    elif event.what == "comment":
        collector.directives.comment(event.at, end, event.name)
    elif collector.top.hidden:
        return
    elif event.what == "text":
        _text(collector, event.at, end)
    elif event.name == "br":
        collector.builder.line_break(event.at)
    elif event.name in ("img", "input"):
        collector.builder.opaque(event.at, end)
    elif event.name in _DIVIDING:
        collector.divide()


def report_unclosed(collector: Collector, depth: int, end: int) -> None:
    """Tell the user of an element below `depth` that has hidden prose for want of an end tag."""
    for outer, element in pairwise(collector.open[depth:]):
        if element.hidden and not outer.hidden and element.name not in _DIVIDING - _SKIPPED:
            collector.pass_over(element.start, end, "an element that hides text is never closed")


def _start(collector: Collector, tag: _Event, end: int, floor: int) -> None:
    name, attributes = tag.name, {key: value or "" for key, value in tag.attributes}
    if name in _DIVIDING or name in _IMPLIED_ENDS:
        closes, barriers = _IMPLIED_ENDS.get(name, _ENDS_PARAGRAPH)
        for depth in range(len(collector.open) - 1, floor, -1):
            if collector.open[depth].name in closes:
                _close(collector, depth, tag.at)
            if depth >= len(collector.open) or collector.open[depth].name in barriers:
                break
    if name in ("html", "body"):
        # These describe the page, and are often wrong about its text.
        attributes = {"epub:type": attributes.get("epub:type", "")}
    roles, divides = roles_of(attributes), name in _DIVIDING
    raised = _RAISED.match(collector.source, end) if name == "sup" else None
    hidden = (
        name in _SKIPPED
        or name in _OPAQUE
        or (name == "sup" and (raised is None or collector.is_note_mark(raised[1])))
        or not _OPAQUE_ROLES.isdisjoint(roles)
        or (not divides and ("citation" in roles or not _NOTE_LINKS.isdisjoint(roles)))
    )
    is_note = divides and any(_NOTE.fullmatch(role) for role in roles)
    is_italic = name in _ITALIC or _ITALIC_STYLE.search(attributes.get("style", ""))
    marked = part_of(attributes, is_block=divides)
    if name == "q" and not collector.top.hidden and not hidden:
        collector.builder.replace(tag.at, tag.at, "“")
    collector.enter(
        name,
        tag.at,
        divides=divides,
        kind="note" if is_note else _KINDS.get(name),
        level=int(name[1]) if name[1:].isdigit() and name in _KINDS else None,
        italic=True if is_italic else None,
        hidden=hidden,
        part=_PARTS.get(name, marked) if marked in (None, "prose") else marked,
        styles=classes_of(attributes),
        script=_SCRIPTS.get(name),
    )
    if name in ("ol", "ul", "dl"):
        collector.amend(replace(collector.top, numbered=name == "ol"))


def _close(collector: Collector, depth: int, end: int) -> None:
    while len(collector.open) > depth:
        element = collector.leave()
        if collector.top.hidden or element.divides or element.name in _SKIPPED:
            continue
        if element.hidden and element.name in ("sup", "a"):
            collector.builder.note_mark(element.start, end)
        elif element.hidden and element.style == "citation":
            collector.cite(element.start, end, may_be_aside=True)
        elif element.hidden:
            collector.builder.opaque(element.start, end)
        elif element.name == "q":
            collector.builder.replace(end, end, "”")


def _text(collector: Collector, start: int, end: int) -> None:
    builder = collector.builder
    for odd in _NOT_VERBATIM.finditer(collector.source, start, end):
        prose = html.unescape(odd[0]) if odd["entity"] else odd[0]
        if prose == odd[0] and odd["entity"] and not prose.endswith(";"):
            continue  # The ampersand of "R&D".
        builder.flowed(start, odd.start())
        if len(prose) > 2:
            builder.opaque(*odd.span())
        elif prose.isspace():
            builder.space(*odd.span())
        else:
            builder.replace(*odd.span(), prose)
        start = odd.end()
    builder.flowed(start, end)
