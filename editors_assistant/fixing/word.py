"""Turns findings into a Word file's tracked changes and comments."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..document import Span
from ..errors import EditorsAssistantError
from ..formats.word.extraction import Extraction
from ..formats.word.package import Package, is_as_we_wrote_it
from ..formats.word.tracking import Tracker
from ..reports.wording import correction as suggestion
from ..results import ReportedFinding
from ..text.tokens import OPAQUE, fold
from .corrections import Correction, compatible, corrected_source, correction
from .files import Original

_WORD = (".docx", ".docm")
_LAST_WORD = re.compile(r"\S+\s*\Z")


@dataclass(frozen=True)
class Revision:
    data: bytes
    changes: int
    comments: int


def edited_path(original: Original, output: Path | None) -> Path:
    """Where the revision goes. Neither the original nor anybody's work is overwritten unasked."""
    path = Path(original.path)
    if output is not None:
        if original.is_at(output):
            raise EditorsAssistantError(f"{output} is the original. Choose another --output.")
        if output.suffix.lower() != path.suffix.lower() and path.suffix.lower() in _WORD:
            raise EditorsAssistantError(
                f"Word would not open {output}. Give --output the extension {path.suffix.lower()}."
            )
        return output
    edited = path.with_name(f"{path.stem}.edited{path.suffix.lower()}")
    if edited.is_file() and edited.stat().st_size and not is_as_we_wrote_it(edited.read_bytes()):
        raise EditorsAssistantError(
            f"{edited} has been saved by another program, and may hold somebody's work. "
            "Move it away, or name the file to write with --output."
        )
    return edited


def all_corrections(original: Original, findings: Sequence[ReportedFinding]) -> list[Correction]:
    return compatible(filter(None, (correction(original.document, each) for each in findings)))


def revise(
    original: Original,
    findings: Sequence[ReportedFinding],
    corrections: Sequence[Correction],
    author: str,
    *,
    explain: bool = True,
) -> Revision:
    """Track the corrections and the findings' italics, and query the rest in comments."""
    if not original.data:
        return Revision(original.data, 0, 0)
    tracker = Tracker(original.path, original.data, author)
    made = {id(each.finding) for each in corrections}
    restyled = _restyled(tracker, findings, made)
    made.update(map(id, restyled))

    notes = list(_queries([each for each in findings if id(each) not in made]))
    unsafe = [each for each in findings if id(each) in made and not each.finding.safe]
    notes += [(each, _plain(each.message)) for each in unsafe if explain]
    comments = 0
    for finding, text in sorted(notes, key=lambda note: note[0].start):
        comments += tracker.comment(_anchor(finding), text, again=id(finding) in made)
    for finding in restyled:
        tracker.restyle(Span(finding.start, finding.end), italic=bool(finding.finding.italic))
    for each in corrections:
        for edit in each.edits:
            tracker.edit(edit)
    data = tracker.to_bytes()
    _prove(original, corrections, data)
    return Revision(data, len(made), comments)


def _prove(original: Original, corrections: Sequence[Correction], data: bytes) -> None:
    """Read the revision again, so that a file of a kind we have not met is never spoilt."""
    found = Extraction(Package(original.path, data)).source
    wanted = corrected_source(original.document, corrections)
    # A deletion may empty a paragraph, or join two stretches of code into one.
    if found.replace(OPAQUE, "").split() != wanted.replace(OPAQUE, "").split():
        raise EditorsAssistantError(
            f"The changes to {original.path} did not come out as meant, so no file was written. "
            "“ea check” lists them. Please report this."
        )


def _restyled(
    tracker: Tracker, findings: Sequence[ReportedFinding], corrected: set[int]
) -> list[ReportedFinding]:
    chosen: list[ReportedFinding] = []
    for each in findings:
        is_wanted = each.finding.italic is not None and each.start < each.end
        is_whole = id(each) in corrected or not each.finding.replacements
        is_clear = not chosen or chosen[-1].end <= each.start
        if is_wanted and is_whole and is_clear and tracker.can_restyle(Span(each.start, each.end)):
            chosen.append(each)
    return chosen


def _queries(findings: Sequence[ReportedFinding]) -> Iterator[tuple[ReportedFinding, str]]:
    """A query that comes up again and again is made once, where it first arises."""

    def key(each: ReportedFinding) -> object:
        return each.rule, fold(each.message), fold(each.text) or each.start

    counts = Counter(map(key, findings))
    for each in findings:
        if count := counts.pop(key(each), 0):
            text = each.message
            if proposed := suggestion(each):
                text += f" Suggested: {proposed}."
            if count > 1:
                text += f" (This comes up {count} times, and is queried only here.)"
            yield each, _plain(text)


def _plain(text: str) -> str:
    return " ".join(text.replace(OPAQUE, "…").split())


def _anchor(finding: ReportedFinding) -> Span:
    """What a comment is attached to. One about a gap goes on the word before it."""
    if finding.start < finding.end:
        return Span(finding.start, finding.end)
    block, at = finding.block, finding.finding.span.start
    word = _LAST_WORD.search(block.text, max(at - 40, 0), at)
    return block.to_source(Span(word.start(), at) if word else Span(0, 1))
