"""Corrects a text file again and again, until a further run would change nothing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..base.document import Document, likeness
from ..contract.results import ReportedFinding, Result
from ..decisions.store import Decisions, still_open
from ..decisions.words import WordList
from ..engine.blocks import BlockResult
from ..engine.run import Engine, Progress
from .certainty import Certainty
from .corrections import Correction, compatible, corrected_source, correction, whole
from .files import Original
from .rekeying import rekeyed
from .verification import harmless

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
    #: The review's decisions, if the corrections have changed the words that they are known by.
    decisions: Decisions | None


class Fixer:
    """Corrects one file in memory. A block is checked again only if it has changed."""

    def __init__(
        self, original: Original, engine: Engine, jobs: int = 1, progress: Progress | None = None
    ) -> None:
        """Raises if the review's decisions cannot be read, since they may forbid a correction."""
        self._original = original
        self._engine = engine
        self._jobs = jobs
        self._progress = progress
        self._decisions = Decisions.load(original.path)
        self._words = WordList.beside(original.path)
        self._checked: dict[object, BlockResult] = {}

    def fix(self, *, unsafe: bool) -> Fixed:
        restless: set[str] = set()
        while (fixed := self._attempt(restless, unsafe=unsafe)) is None:
            pass
        return fixed

    def _attempt(self, restless: set[str], *, unsafe: bool) -> Fixed | None:
        """Start from the original. If it never settles, add the rules to blame to `restless`."""
        document, decisions = self._original.document, self._decisions
        longest = 10 * len(document.source) + 10_000
        passes: list[list[ReportedFinding]] = []
        while len(passes) < MAX_PASSES and len(document.source) <= longest:
            result = self._check(document)
            file = still_open(result.files[0], decisions, self._words)
            certainty = Certainty(document)
            wanted = [
                finding
                for finding in file.findings
                if certainty.allows("sure" if unsafe else "safe", finding)
                and finding.rule not in restless
            ]
            chosen = self._choose(document, wanted)
            if not chosen:
                made = [finding for done in passes for finding in done]
                changed = None if decisions == self._decisions else decisions
                return Fixed(
                    document.source, replace(result, files=[file]), made, restless, changed
                )
            passes.append([each.finding for each in chosen])
            decisions = rekeyed(decisions, result.findings, chosen)
            document = self._original.reread(corrected_source(document, chosen))
        restless.update(finding.rule for late in passes[-3:] for finding in late)
        return None

    def _choose(self, document: Document, findings: Sequence[ReportedFinding]) -> list[Correction]:
        possible = filter(None, (correction(document, finding) for finding in findings))
        changing = (each for each in possible if _changes(document, each))
        chosen = whole(compatible(changing))
        while True:
            proved = provable(self._original, document, chosen)
            chosen = whole(proved)
            if len(chosen) == len(proved):
                return chosen

    def _check(self, document: Document) -> Result:
        blocks = [block for block in document.blocks if block.text]
        new = [block for block in blocks if likeness(block) not in self._checked]
        checked = self._engine.check_blocks(new, self._jobs, progress=self._progress)
        self._checked.update((likeness(block), result) for block, result in checked.items())
        self._progress = None
        results = {block: self._checked[likeness(block)] for block in blocks}
        return self._engine.conclude([document], results)


def provable(
    original: Original, document: Document, corrections: Sequence[Correction]
) -> list[Correction]:
    """The corrections that do no harm. Raises if the file's encoding cannot hold one of them."""
    for each in corrections:
        original.encode("".join(edit.text for edit in each.edits))
    return harmless(document, corrections, original.reread)


def _changes(document: Document, each: Correction) -> bool:
    return any(document.source[edit.start : edit.end] != edit.text for edit in each.edits)
