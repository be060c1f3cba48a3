"""Carries a finding from a block's prose to its place in the file."""

from __future__ import annotations

import re
from bisect import bisect_right
from dataclasses import replace
from functools import cached_property
from itertools import accumulate, pairwise

from ..base.document import Block, Document, Span
from ..base.finding import Finding
from ..contract.configured import ConfiguredRule
from ..contract.results import Fix, ReportedFinding
from ..formats.edits import source_replacement
from ..rulebase.model import names_rule
from .admission import Hit
from .arbitration import severity_of
from .safety import source_caution

_LINE_END = re.compile(r"\r\n?|\n")
_PLACEHOLDER = re.compile(r"\{(text|replacement|message)\}")


class Placer:
    """Knows the lines and the suppressions of one document."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self._stretches: dict[str, tuple[list[int], list[int]]] = {}

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in _LINE_END.finditer(self.document.source))]

    @cached_property
    def _previous_texts(self) -> dict[int, str]:
        """The text of the paragraph before each one, by where that one starts."""
        body = (block for block in self.document.blocks if block.text and block.kind != "note")
        return {block.starts[0]: previous.text for previous, block in pairwise(body)}

    def line_and_column(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._line_starts, offset)
        return line, offset - self._line_starts[line - 1] + 1

    def where(self, block: Block, span: Span) -> str:
        return block.place or f"line {self.line_and_column(block.to_source(span).start)[0]}"

    def is_suppressed(self, block: Block, hit: Hit) -> bool:
        """Whether the finding starts where a comment has switched its rule off."""
        if hit.rule not in self._stretches:
            spans = sorted(
                suppression.span
                for suppression in self.document.suppressions
                if not suppression.rules or any(names_rule(p, hit.rule) for p in suppression.rules)
            )
            reach = list(accumulate((span.end for span in spans), max))
            self._stretches[hit.rule] = [span.start for span in spans], reach
        starts, reach = self._stretches[hit.rule]
        span = block.to_source(hit.finding.span)
        before = bisect_right(starts, span.start)
        return before > 0 and reach[before - 1] >= min(span.start + 1, span.end)

    def report(self, block: Block, rule: ConfiguredRule, hit: Hit) -> ReportedFinding:
        finding = hit.finding
        previous = self._previous_texts.get(block.starts[0], "") if block.text else ""
        caution = hit.caution or source_caution(self.document, block, finding, previous)
        start, end = block.to_source(finding.span)
        line, column = self.line_and_column(start)
        carried = [
            source_replacement(self.document, block, finding.span, replacement)
            for replacement in finding.replacements
        ]
        replacements = tuple(dict.fromkeys(text for text in carried if text is not None))
        fix: Fix = "unsafe" if replacements else "none"
        if replacements and finding.safe and carried[0] is not None and not caution:
            fix = "safe"
        message = _worded(rule.message, block, finding) if rule.message else finding.message
        return ReportedFinding(
            rule=rule.id,
            critic=rule.critic,
            category=rule.category,
            severity=severity_of(rule, finding),
            message=message,
            start=start,
            end=end,
            line=line,
            column=column,
            text=self.document.source[start:end],
            replacements=replacements,
            fix=fix,
            block=block,
            finding=replace(finding, message=message, block=block),
            configured=rule,
            caution=caution,
        )


def _worded(template: str, block: Block, finding: Finding) -> str:
    """A rule base's own message. Any braces but the three placeholders are only text."""
    parts = {
        "text": block.text[finding.span.start : finding.span.end],
        "replacement": finding.replacements[0] if finding.replacements else "",
        "message": finding.message,
    }
    return _PLACEHOLDER.sub(lambda match: parts[match[1]], template)
