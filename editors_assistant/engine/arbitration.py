"""Leaves one finding where several explain the same fault."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..base.document import Span
from ..base.finding import Finding
from ..contract.configured import ConfiguredRule
from ..contract.rules import Severity
from ..rulebase.model import SEVERITIES
from ..rulebase.scope import ERROR_CATEGORIES
from .admission import Hit


def severity_of(rule: ConfiguredRule, finding: Finding) -> Severity:
    """A doubtful finding is one step below its rule."""
    step = SEVERITIES.index(rule.severity) + bool(finding.doubtful)
    return SEVERITIES[min(step, len(SEVERITIES) - 1)]


class Arbiter:
    """`rules` is in the order of the critics, which settles what category and severity do not."""

    def __init__(self, rules: Mapping[str, ConfiguredRule]) -> None:
        self.rules = rules
        self.order = {rule_id: index for index, rule_id in enumerate(rules)}

    def choose(self, text: str, hits: Sequence[Hit]) -> list[Hit]:
        """The findings of one block that are worth reporting.

        Errors that overlap are taken for one fault. Advice neither hides an error nor is hidden by
        one, unless the two make the very same correction.
        """
        kept = []
        claimed: set[int] = set()
        seen: set[object] = set()
        for hit in sorted(hits, key=self._rank):
            correction = _correction(text, hit)
            if correction in seen:
                continue
            if self.rules[hit.rule].category in ERROR_CATEGORIES:
                places = _places(hit.finding.span)
                if not claimed.isdisjoint(places):
                    continue
                claimed.update(places)
            seen.add(correction)
            kept.append(hit)
        return kept

    def _rank(self, hit: Hit) -> tuple[object, ...]:
        rule = self.rules[hit.rule]
        return (
            rule.category not in ERROR_CATEGORIES,
            # A misspelt word misleads the parser, so what the parser says of it is worth little.
            rule.category != "spelling",
            SEVERITIES.index(severity_of(rule, hit.finding)),
            self.order[hit.rule],
            hit.finding.span,
            hit.finding.message,
        )


def _places(span: Span) -> range:
    """Characters are odd and the gaps between them even, so that insertions can clash too."""
    if span.start == span.end:
        return range(2 * span.start, 2 * span.start + 1)
    return range(2 * span.start + 1, 2 * span.end)


def _correction(text: str, hit: Hit) -> object:
    """A key that is the same for findings that change the text alike, however wide their spans."""
    finding = hit.finding
    if not finding.replacements:
        if finding.italic is not None:
            return finding.span, finding.italic
        return finding.span, hit.rule, finding.message
    start, end = finding.span
    old, new = text[start:end], finding.replacements[0]
    tail = _shared_start(old[::-1], new[::-1])
    old, new = old[: len(old) - tail], new[: len(new) - tail]
    head = _shared_start(old, new)
    start, old, new = start + head, old[head:], new[head:]
    # Inserting "the " after a space is inserting " the" before it: take the leftmost form.
    for _ in range(len(old or new) if not (old and new) else 0):
        if not start or text[start - 1] != (old or new)[-1]:
            break
        start, old, new = start - 1, old[-1:] + old[:-1], new[-1:] + new[:-1]
    return start, old, new


def _shared_start(one: str, other: str) -> int:
    shorter = min(len(one), len(other))
    return next((index for index in range(shorter) if one[index] != other[index]), shorter)
