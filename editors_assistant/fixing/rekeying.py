"""Keeps decisions with their findings when corrections change the words round them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..base.document import Span
from ..contract.results import ReportedFinding
from ..decisions.store import Decisions, finding_keys, keys_of
from .corrections import Correction, by_block, corrected_prose


def rekeyed(
    decisions: Decisions, findings: Sequence[ReportedFinding], made: Sequence[Correction]
) -> Decisions:
    """The decisions as they stand once some of a file's findings have been corrected."""
    if not decisions.single:
        return decisions
    grouped, done = by_block(made), {id(each.finding) for each in made}
    texts = {block: corrected_prose(block, inside) for block, inside in grouped.items()}
    old_keys = finding_keys(findings)
    left = [pair for pair in zip(findings, old_keys, strict=True) if id(pair[0]) not in done]
    new_keys = keys_of(
        (
            each.rule,
            texts.get(each.block, each.block.text),
            _moved(each.finding.span, grouped.get(each.block, ())),
        )
        for each, _ in left
    )
    # A decision about what this check did not find, as under a rule that is off, stays as it is.
    found = set(old_keys)
    single = {key: decision for key, decision in decisions.single.items() if key not in found}
    for (_, old), new in zip(left, new_keys, strict=True):
        if old in decisions.single:
            single[new] = decisions.single[old]
    return replace(decisions, single=single)


def _moved(span: Span, corrections: Sequence[Correction]) -> Span:
    start, end = span
    for each in corrections:
        growth = len(each.prose) - (each.span.end - each.span.start)
        if each.span.end <= span.start:
            start, end = start + growth, end + growth
        elif each.span.start < span.end:
            end += growth
    return Span(start, end)
