"""Turns findings into a Word file's tracked changes and comments."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ..base.document import Span
from ..base.errors import EditorsAssistantError
from ..contract.results import ReportedFinding
from ..formats.scripts import on_the_line
from ..formats.word.extraction import Extraction
from ..formats.word.package import Package, is_as_we_wrote_it
from ..formats.word.tracking import Tracker
from ..reports.wording import correction as suggestion
from ..text.tokens import OPAQUE, fold
from .certainty import Certainty, Reach, is_safe
from .corrections import Correction, compatible, corrected_source, correction, whole
from .files import Original

_WORD = (".docx", ".docm")
_LAST_WORD = re.compile(r"\S+\s*\Z")


@dataclass(frozen=True)
class Revision:
    data: bytes
    changes: int
    comments: int
    #: The extracted text, with every change accepted.
    text: str


class _Note(NamedTuple):
    finding: ReportedFinding
    text: str
    #: Whether to say it even if an earlier run said the same.
    again: bool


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


def revise_unattended(
    original: Original, findings: Sequence[ReportedFinding], author: str, reach: Reach
) -> Revision:
    """Track the corrections that are certain enough, and query the rest in comments."""
    if not original.data:
        return Revision(original.data, 0, 0, "")
    certainty = Certainty(original.document)
    allowed = [each for each in findings if certainty.allows(reach, each)]
    possible = filter(None, (correction(original.document, each) for each in allowed))
    tracker = Tracker(original.path, original.data, author)
    corrections = whole(compatible(_trackable(tracker, possible)))
    restyled = _restyled(tracker, allowed, corrections)
    notes = _notes(findings, corrections, restyled, explain=True)
    return _revision(original, tracker, corrections, restyled, notes)


def revise(
    original: Original,
    findings: Sequence[ReportedFinding],
    corrections: Sequence[Correction],
    author: str,
    *,
    explain: bool = True,
    queries: Sequence[tuple[ReportedFinding, str]] = (),
) -> Revision:
    """Track the corrections and italics that an editor chose, and query the other findings.

    `queries` are the editor's own words, each of which becomes a comment as it stands.
    """
    if not original.data:
        return Revision(original.data, 0, 0, "")
    tracker = Tracker(original.path, original.data, author)
    corrections = _trackable(tracker, corrections)
    restyled = _restyled(tracker, findings, corrections)
    notes = _notes(findings, corrections, restyled, explain=explain)
    notes += [_Note(finding, text, again=True) for finding, text in queries]
    return _revision(original, tracker, corrections, restyled, notes)


def _trackable(tracker: Tracker, corrections: Iterable[Correction]) -> list[Correction]:
    return [each for each in corrections if all(map(tracker.can_edit, each.edits))]


def _notes(
    findings: Sequence[ReportedFinding],
    corrections: Sequence[Correction],
    restyled: Sequence[ReportedFinding],
    *,
    explain: bool,
) -> list[_Note]:
    made = _made(corrections, restyled)
    notes = list(_queries([each for each in findings if id(each) not in made]))
    unsafe = [each for each in findings if id(each) in made and not is_safe(each)]
    return notes + [_Note(each, _plain(each.message), again=True) for each in unsafe if explain]


def _made(corrections: Sequence[Correction], restyled: Sequence[ReportedFinding]) -> set[int]:
    return {*(id(each.finding) for each in corrections), *map(id, restyled)}


def _revision(
    original: Original,
    tracker: Tracker,
    corrections: Sequence[Correction],
    restyled: Sequence[ReportedFinding],
    notes: Sequence[_Note],
) -> Revision:
    comments = 0
    for finding, text, again in sorted(notes, key=lambda note: note.finding.start):
        comments += tracker.comment(_anchor(finding), text, again=again)
    for finding in restyled:
        tracker.restyle(Span(finding.start, finding.end), italic=bool(finding.finding.italic))
    for each in corrections:
        for edit in each.edits:
            tracker.edit(edit)
    data, text = tracker.to_bytes(), corrected_source(original.document, corrections)
    _verify(original, text, data)
    return Revision(data, len(_made(corrections, restyled)), comments, text)


def _verify(original: Original, wanted: str, data: bytes) -> None:
    """Read the revision again, so that a file of a kind we have not met is never spoilt."""
    found = Extraction(Package(original.path, data)).source
    # A deletion may empty a paragraph.
    if on_the_line(found).split() != on_the_line(wanted).split():
        raise EditorsAssistantError(
            f"The changes to {original.path} did not come out as meant, so no file was written. "
            "“ea check” lists them. Please report this."
        )


def _restyled(
    tracker: Tracker, findings: Sequence[ReportedFinding], corrections: Sequence[Correction]
) -> list[ReportedFinding]:
    corrected = {id(each.finding) for each in corrections}
    chosen: list[ReportedFinding] = []
    for each in findings:
        is_wanted = each.finding.italic is not None and each.start < each.end
        is_whole = id(each) in corrected or not each.finding.replacements
        is_clear = not chosen or chosen[-1].end <= each.start
        if is_wanted and is_whole and is_clear and tracker.can_restyle(Span(each.start, each.end)):
            chosen.append(each)
    return chosen


def _queries(findings: Sequence[ReportedFinding]) -> Iterator[_Note]:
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
            yield _Note(each, _plain(text), again=False)


def _plain(text: str) -> str:
    return " ".join(text.replace(OPAQUE, "…").split())


def _anchor(finding: ReportedFinding) -> Span:
    """What a comment is attached to. One about a gap goes on the word before it."""
    if finding.start < finding.end:
        return Span(finding.start, finding.end)
    block, at = finding.block, finding.finding.span.start
    word = _LAST_WORD.search(block.text, max(at - 40, 0), at)
    return block.to_source(Span(word.start(), at) if word else Span(0, 1))
