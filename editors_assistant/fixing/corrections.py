"""Corrections, and the choice among those that compete for the same words."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..base.document import Block, Document, Span
from ..contract.results import ReportedFinding
from ..formats.edits import Edit, apply_edits, source_edits
from ..rulebase.model import SEVERITIES


@dataclass(frozen=True, eq=False)
class Correction:
    """The prose to put for a finding's span, and the edits to the source that do it."""

    finding: ReportedFinding
    prose: str
    edits: Sequence[Edit]

    @property
    def block(self) -> Block:
        return self.finding.block

    @property
    def span(self) -> Span:
        return self.finding.finding.span


def correction(
    document: Document, finding: ReportedFinding, prose: str | None = None
) -> Correction | None:
    """A correction by some prose, or else by the best replacement. None if it would do harm."""
    if prose is None:
        prose = next(iter(finding.finding.replacements), None)
    if prose is None:
        return None
    tracked = document.format == "docx"
    edits = source_edits(document, finding.block, finding.finding.span, prose, whole_words=tracked)
    return Correction(finding, prose, edits) if edits else None


def compatible(corrections: Iterable[Correction]) -> list[Correction]:
    """Those that can be made together. Of two that overlap, the safer and then the graver wins."""
    claimed: dict[Block, set[int]] = defaultdict(set)
    chosen = []
    for each in sorted(corrections, key=_rank):
        # Characters are odd and the gaps between them even. An insertion claims its neighbours.
        start, end = each.span
        places = range(2 * start + 1, 2 * end) if start < end else range(2 * end - 1, 2 * end + 2)
        if claimed[each.block].isdisjoint(places):
            claimed[each.block].update(places)
            chosen.append(each)
    return sorted(chosen, key=lambda each: each.edits[0])


def partners_of(
    finding: ReportedFinding, findings: Iterable[ReportedFinding]
) -> list[ReportedFinding]:
    """The findings that must be corrected with this one, such as the other quotation mark."""
    spans = finding.finding.partners
    return [
        each
        for each in (findings if spans else ())
        if each is not finding and any(_is_at(each, finding, span) for span in spans)
    ]


def whole(corrections: Sequence[Correction]) -> list[Correction]:
    """The corrections, less any whose partner is not among them."""
    kept = list(corrections)
    while True:
        blocks = by_block(kept)
        paired = [each for each in kept if _has_partners(each, blocks[each.block])]
        if len(paired) == len(kept):
            return kept
        kept = paired


def corrected_source(document: Document, corrections: Iterable[Correction]) -> str:
    edits = (edit for each in corrections for edit in each.edits)
    return apply_edits(document.source, sorted(edits, key=lambda edit: edit[:2]))


def by_block(corrections: Iterable[Correction]) -> dict[Block, list[Correction]]:
    grouped: dict[Block, list[Correction]] = defaultdict(list)
    for each in corrections:
        grouped[each.block].append(each)
    return dict(grouped)


def corrected_prose(block: Block, corrections: Iterable[Correction]) -> str:
    return apply_edits(block.text, sorted(Edit(*each.span, each.prose) for each in corrections))


def _has_partners(one: Correction, others: Sequence[Correction]) -> bool:
    return all(
        any(_is_at(each.finding, one.finding, span) for each in others)
        for span in one.finding.finding.partners
    )


def _is_at(other: ReportedFinding, finding: ReportedFinding, span: Span) -> bool:
    is_kin = other.block is finding.block and other.rule == finding.rule
    return is_kin and (other.finding.span == span or other.finding.span.overlaps(span))


def _rank(each: Correction) -> tuple[bool, int, int, int]:
    finding = each.finding
    return finding.fix != "safe", SEVERITIES.index(finding.severity), finding.start, -finding.end
