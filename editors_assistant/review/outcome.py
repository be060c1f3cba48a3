"""The manuscript with the accepted changes in it, and what is left to ask the author."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from ..contract.results import ReportedFinding
from ..fixing.corrections import Correction, corrected_source
from ..fixing.text import provable
from ..reports.wording import printable
from .groups import Item
from .record import Record

if TYPE_CHECKING:
    from ..fixing.word import Revision


class Corrected(NamedTuple):
    text: str
    made: Sequence[Correction]
    #: Accepted, but not possible without harm to the markup.
    refused: Sequence[ReportedFinding]
    #: A text file has no margin, so these go to the author apart.
    queries: Sequence[tuple[ReportedFinding, str]]


def corrected_text(record: Record) -> Corrected:
    original = record.original
    made = provable(original, original.document, record.corrections())
    refused = [item.finding for item in _unmade(record, made)]
    return Corrected(corrected_source(original.document, made), made, refused, _queries(record))


def revision(record: Record, author: str) -> Revision:
    """A Word file with tracked changes. Whatever cannot be tracked is a comment."""
    from ..fixing.word import revise

    made = record.corrections()
    findings = [each.finding for each in made] + [item.finding for item in _unmade(record, made)]
    findings.sort(key=lambda each: (each.start, each.end))
    return revise(record.original, findings, made, author, explain=False, queries=_queries(record))


def in_context(found: ReportedFinding, reach: int) -> tuple[str, str, str]:
    """A finding's words between the whole words that fit in `reach` characters on each side."""
    text, (start, end) = found.block.text, found.finding.span
    before, after = text[max(start - reach, 0) : start], text[end : end + reach]
    return (
        printable(f"…{before.partition(' ')[2]}" if start > reach else before),
        # The brackets show the span where there is no colour, and a gap where there is no span.
        printable(f"[{text[start:end]}]"),
        printable(f"{after.rpartition(' ')[0]}…" if end + reach < len(text) else after),
    )


def _unmade(record: Record, made: Sequence[Correction]) -> list[Item]:
    """Two accepted changes to the same words are one correction, so it is the words that count."""
    done = {(each.block, each.span, each.prose) for each in made}
    return [
        item
        for item in record.accepted()
        if (item.finding.block, item.finding.finding.span, record.prose(item)) not in done
        and not (record.decision(item).query and record.prose(item) is None)
    ]


def _queries(record: Record) -> list[tuple[ReportedFinding, str]]:
    asked = ((item.finding, record.decision(item).query) for item in record.accepted())
    return sorted(((f, text) for f, text in asked if text), key=lambda query: query[0].start)
