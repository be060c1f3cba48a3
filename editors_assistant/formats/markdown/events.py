"""The parser's events, placed in code points."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

import pyromark

from ...base.document import Span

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
_MARKER_AND_HARD_SPACE = re.compile(r"^(#{1,6}|[-*+])\xa0", re.MULTILINE)


class Event(NamedTuple):
    name: str
    value: Any
    start: int
    end: int


def events(text: str, withheld: Iterable[Span] = ()) -> Iterator[Event]:
    """The events, with runs of verbatim text as one "Verbatim" each.

    What is `withheld`, in order, would be misread, so the parser is given blank lines for it.
    """
    offset = _code_points(text)
    run: Event | None = None
    given = _MARKER_AND_HARD_SPACE.sub(r"\1  ", _blanked(text, withheld))
    for raw, where in pyromark.events_with_range(given, options=_OPTIONS):
        name, value = unpacked(raw)
        start, end = offset(where["start"]), offset(where["end"])
        is_verbatim = name == "Text" and value == text[start:end]
        if run and is_verbatim and run.end == start:
            run = run._replace(end=end)
            continue
        if run:
            yield run
        run = Event("Verbatim", None, start, end) if is_verbatim else None
        if not run:
            yield Event(name, value, start, end)
    if run:
        yield run


def inset_events(text: str, lines: Sequence[Span]) -> Iterator[Event]:
    """The events of some lines without what stands beside them: an indent, or other cells."""
    places = [at for start, end in lines for at in range(start, end + 1)]
    for name, value, start, end in events("\n".join(text[start:end] for start, end in lines)):
        # A line's end stands for no source, so that no correction reaches into the next cell.
        yield Event("Gap" if name == "SoftBreak" else name, value, places[start], places[end])


def unpacked(variant: Any) -> tuple[str, Any]:
    return (variant, None) if isinstance(variant, str) else next(iter(variant.items()))


def _blanked(text: str, spans: Iterable[Span]) -> str:
    """The text with spaces for some spans, and with every byte offset the same."""
    pieces: list[str] = []
    at = 0
    for start, end in spans:
        lines = text[start:end].split("\n")
        pieces += text[at:start], "\n".join(" " * len(line.encode()) for line in lines)
        at = end
    return "".join([*pieces, text[at:]])


def _code_points(text: str) -> Callable[[int], int]:
    """A function from offsets in UTF-8 to offsets in the text."""
    wide = [
        (found.start(), len(found[0].encode()) - 1) for found in re.finditer("[^\0-\x7f]", text)
    ]
    extra = [0, *accumulate(surplus for _, surplus in wide)]
    starts = [at + before for (at, _), before in zip(wide, extra, strict=False)]
    return lambda byte: byte - extra[bisect_left(starts, byte)]
