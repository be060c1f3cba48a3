"""Corrects a text file again and again, until a further run would change nothing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..document import Block, Document
from ..engine.blocks import BlockResult
from ..engine.run import Engine, Progress
from ..engine.workers import cut_into_chunks
from ..results import ReportedFinding, Result
from ..review.decisions import without_dismissed
from .corrections import Correction, compatible, corrected_source, correction
from .files import Original
from .proving import harmless

#: One correction can make way for another, but honest rules are done long before this.
MAX_PASSES = 10


@dataclass(frozen=True)
class Fixed:
    text: str
    #: What is still to be said about `text`.
    result: Result
    made: list[ReportedFinding]
    #: Rules that would go on changing the text for ever, and whose corrections were left out.
    restless: set[str]


class Fixer:
    """Corrects one file in memory. A block is checked again only if it has changed."""

    def __init__(
        self, original: Original, engine: Engine, progress: Progress | None = None
    ) -> None:
        self._original = original
        self._engine = engine
        self._progress = progress
        self._checked: dict[object, BlockResult] = {}

    def fix(self, *, unsafe: bool) -> Fixed:
        restless: set[str] = set()
        while True:
            document = self._original.document
            passes: list[list[Correction]] = []
            while len(passes) < MAX_PASSES:
                result = self._check(document)
                wanted = (
                    finding
                    for finding in result.findings
                    if (unsafe or finding.fix == "safe") and finding.rule not in restless
                )
                passes.append(self._choose(document, list(wanted)))
                if not passes[-1]:
                    made = [each.finding for done in passes for each in done]
                    return Fixed(document.source, result, made, restless)
                document = self._original.reread(corrected_source(document, passes[-1]))
                if len(document.source) > 10 * len(self._original.document.source) + 10_000:
                    break
            restless |= {each.finding.rule for late in passes[-3:] for each in late}

    def _choose(self, document: Document, findings: Sequence[ReportedFinding]) -> list[Correction]:
        possible = filter(None, (correction(document, finding) for finding in findings))
        changing = (each for each in possible if _changes(document, each))
        return provable(self._original, document, compatible(changing))

    def _check(self, document: Document) -> Result:
        new = [
            block for block in document.blocks if block.text and _key(block) not in self._checked
        ]
        chunks = cut_into_chunks(new)
        for done, chunk in enumerate(chunks, 1):
            self._checked.update(
                zip(map(_key, chunk), self._engine.blocks.check(chunk), strict=True)
            )
            if self._progress:
                self._progress(done, len(chunks))
        self._progress = None
        results = {block: self._checked[_key(block)] for block in document.blocks if block.text}
        return without_dismissed(self._engine.conclude([document], results))


def provable(
    original: Original, document: Document, corrections: Sequence[Correction]
) -> list[Correction]:
    """The corrections that do no harm. Raises if the file's encoding cannot hold one of them."""
    for each in corrections:
        original.encode("".join(edit.text for edit in each.edits))
    return harmless(document, corrections, original.reread)


def _changes(document: Document, each: Correction) -> bool:
    return any(document.source[edit.start : edit.end] != edit.text for edit in each.edits)


def _key(block: Block) -> object:
    return block.text, block.kind, block.level, block.italics
