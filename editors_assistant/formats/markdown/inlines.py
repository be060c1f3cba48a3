"""Reads what the parser takes for text, but pandoc and site generators take for markup."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...base.document import Key, Span
from ..attributes import classes_of, part_of
from ..citations import listed_keys
from ..markup import Collector

_ATTRIBUTE = r"""
    (?P<sign>[#.]) (?P<name>[^\s{}=]++)
  | (?P<key>[\w:.-]++) [ ]?=[ ]? (?: "(?P<double>[^"]{0,500}+)" | '(?P<single>[^']{0,500}+)'
                                   | (?P<bare>[^\s{}]*+) )
"""
_ONE_ATTRIBUTE = re.compile(_ATTRIBUTE, re.VERBOSE)
_UNNAMED = re.sub(r"\?P<\w+>", "?:", _ATTRIBUTE)
_ATTRIBUTES = rf"\{{ (?: :[^{{}}]{{1,500}}+ | (?:[\s,]*+ (?:{_UNNAMED}|-|=\w++)){{1,30}}+\s*+ ) \}}"
_BRACKETED = r"\[ (?:[^\[\]\\]|\\.|\[[^\[\]]{0,300}+\]){0,3000}+"
_MARKUP = re.compile(
    rf"""
      (?P<mark> \[\^[^\]\s]{{1,50}}\] )
    | (?P<note> \^{_BRACKETED} ) \]
    | (?P<span> {_BRACKETED} ) \] (?P<attributes>{_ATTRIBUTES})
    | (?P<silent> {_ATTRIBUTES} | \{{[\w:-]++\}}(?=`) | ^!{{3}}\ .* | ^\*\[[^\]\n]++\]:.*
        | ^\[TOC\] | \{{--.{{0,2000}}?--\}} | \{{>>.{{0,2000}}?<<\}} | \{{~~.{{0,500}}?~>
        | \{{\+\+ | \+\+\}} | \{{== | ==\}} | ~~\}} )
    | (?P<opaque> \\@ref\([^()\s]++\) | \(\\\#[^()\s]++\) | \(ref:[^()\s]++\)
        | \[\[[^\[\]]{{1,200}}\]\] | \{{\{{[^{{}}]{{0,300}}\}}\}} | \{{%[^{{}}]{{0,300}}%\}}
        | \\\\?\( .{{1,300}}? \\\) | \\\\?\[ (?=[^\]]{{0,300}}?(?:[\^=]|\\\w)) [\s\S]{{1,900}}? \\\]
        | \\begin\{{(?P<environment>[\w*]++)\}} [\s\S]{{0,9000}}? \\end\{{(?P=environment)\}}
        | (?<![\w:]):[a-z][a-z0-9_+-]++:(?![\w:])
        | (?:https?://|www\.)[^\s<>]*[^\s<>.,;:!?)\]"'”’*_] )
    | (?P<command> \\[A-Za-z]++ (?:\*?(?:\[[^\[\]]{{0,80}}\])*+\{{[^{{}}]{{0,200}}\}})* )
    | (?P<citation> \[[^\[\]@]{{0,80}}(?<!\w)@[^\[\]]{{1,300}}\] )
    | (?P<key> (?<![\w.\\])-?@(?:\w(?:[\w:./-]*\w)?|\{{[^{{}}\s]++\}}) )
    | (?P<raised> \^(?:[^\s^\\\[]|\\.){{1,40}}\^ )
    | (?P<lowered> ~(?:[^\s~\\/]|\\\ ){{1,40}}~(?!~) )
    """,
    re.VERBOSE | re.MULTILINE,
)
#: Where any of that can start, or a bracket close.
_HINT = re.compile(r"[\[\]{@\\^~]|-@|!!!|\*\[|\((?:\\|ref:)|\+\+|==|:[a-z]|https?:|www\.")
_KEY = re.compile(r"(?<!\w)@(?:\{([^{}\s]+)\}|(\w(?:[\w:./-]*\w)?))")
#: Quarto and pandoc-crossref write a reference to a figure or section as they do a citation.
_CROSS_REFERENCE = re.compile(
    r"(?:fig|tbl|sec|eq|lst|thm|lem|cor|prp|cnj|def|exm|exr|sol|rem|alg|tip|nte|wrn|imp|cau)[-:]",
    re.IGNORECASE,
)
_LATEX_CITATION = re.compile(r"\\[A-Za-z]*[Cc]ite[^{]*\{([^{}]*)\}")


def attributes_in(text: str) -> dict[str, str]:
    """Pandoc's `{#id .class key=value}` as HTML would have it."""
    found: dict[str, str] = {}
    for each in _ONE_ATTRIBUTE.finditer(text):
        if each["sign"] == ".":
            found["class"] = f"{found.get('class', '')} {each['name']}"
        elif each["sign"]:
            found["id"] = each["name"]
        else:
            found[each["key"]] = each["double"] or each["single"] or each["bare"] or ""
    return found


def cited_keys(source: str, start: int, end: int) -> Iterator[Key]:
    for key in _KEY.finditer(source, start, end):
        group = 1 if key[1] else 2
        if not _CROSS_REFERENCE.match(key[group]):
            yield Key(key[group], Span(*key.span(group)))


class Inlines:
    """Such markup may run over several of the parser's events, as `[a *b*]{lang=fr}` does."""

    def __init__(self, collector: Collector) -> None:
        self.collector = collector
        #: Everything before this has been read.
        self.resume = 0
        #: Where the block ends, past which no markup can reach.
        self.limit = 0
        #: For the place of each closing bracket: where its markup ends, and its element's start.
        self._closings: dict[int, tuple[int, int]] = {}

    def text(self, start: int, end: int, *, escaped: bool, floor: int) -> None:
        """Read verbatim text, which may follow a backslash. It closes nothing up to `floor`."""
        source = self.collector.source
        at = max(start, self.resume)
        if escaped and at == start:
            if (markup := self._markup_at(start - 1)) and markup["opaque"]:
                at = self._read(markup)
            else:
                self.collector.builder.replace(start - 1, start + 1, source[start])
                at += 1
        look = at
        while (hint := _HINT.search(source, look, end + 5)) and hint.start() < end:
            found = hint.start()
            if found in self._closings:
                self._prose(at, found)
                at = self._close(found, floor)
            elif markup := self._markup_at(found):
                self._prose(at, found)
                at = self._read(markup)
            look = max(at, found + 1)
        self._prose(at, end)
        self.resume = max(at, self.resume)

    def _markup_at(self, at: int) -> re.Match[str] | None:
        source = self.collector.source
        # Raw LaTeX may hold blank lines.
        limit = len(source) if source.startswith("\\begin", at) else self.limit
        return _MARKUP.match(source, at, limit)

    def _prose(self, start: int, end: int) -> None:
        builder = self.collector.builder
        if start < end:
            # A comment, a tag or attributes stood between two spaces.
            builder.text(start + (builder.last == " " == builder.source[start]), end)

    def _read(self, markup: re.Match[str]) -> int:
        collector, (start, end) = self.collector, markup.span()
        if markup["note"] or markup["span"]:
            return self._open(markup)
        if markup["mark"] or (markup["raised"] and collector.is_note_mark(markup[0][1:-1])):
            collector.builder.note_mark(start, end)
        elif markup["raised"] or markup["lowered"]:
            collector.enter("script", start, script="raised" if markup["raised"] else "lowered")
            if "\\" in markup[0] or "*" in markup[0]:
                collector.builder.opaque(start, end)
            else:
                collector.builder.text(start + 1, end - 1)
            collector.leave()
        elif markup["citation"] or markup["key"]:
            keys = list(cited_keys(collector.source, start, end))
            collector.citations += keys
            collector.cite(start, end, may_be_aside=bool(keys and markup["citation"]))
        elif markup["command"] and (cited := _LATEX_CITATION.match(collector.source, start, end)):
            collector.citations += listed_keys(collector.source, *cited.span(1))
            collector.cite(start, end, may_be_aside=True)
        elif not markup["silent"]:
            collector.builder.opaque(start, end)
        return end

    def _open(self, markup: re.Match[str]) -> int:
        start = markup.start()
        self._closings[markup.end("note" if markup["note"] else "span")] = markup.end(), start
        if markup["note"]:
            self.collector.enter("Note", start, kind="note", interrupts=True, italic=False)
            return start + 2
        attributes = attributes_in(markup["attributes"])
        part = part_of(attributes, is_block=False)
        self.collector.enter("Span", start, part=part, styles=classes_of(attributes))
        return start + 1

    def _close(self, at: int, floor: int) -> int:
        collector, (end, start) = self.collector, self._closings.pop(at)
        while len(collector.open) > floor + 1 and collector.top.start >= start:
            if collector.leave().interrupts and collector.builder.last:
                collector.builder.note_mark(start, end)
        return end
