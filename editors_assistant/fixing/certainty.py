"""Tells the corrections that can be trusted from those that are guesses."""

from __future__ import annotations

import re
from collections import Counter
from functools import cached_property
from typing import Literal

from ..base.document import Document
from ..contract.results import ReportedFinding
from ..lexicon import lexicon
from ..text.tokens import fold

#: Which corrections are made: the safe ones, all but the guesses, or every one.
Reach = Literal["safe", "sure", "all"]

#: A correction with less chance than this of being right is a guess.
SURE = 0.8
#: An unknown word that a book spells the same way this often may be the author's term.
_TERM_USES = 3
_WORD = re.compile(r"[^\W\d_]+")


class Certainty:
    """Judges the findings of one document."""

    def __init__(self, document: Document) -> None:
        self._document = document

    def allows(self, reach: Reach, finding: ReportedFinding) -> bool:
        """Whether to make a finding's correction, or to leave it as a query."""
        if reach == "all" or is_safe(finding):
            return True
        return reach == "sure" and not self.is_guess(finding)

    def is_guess(self, reported: ReportedFinding) -> bool:
        finding = reported.finding
        if is_safe(reported):
            return False
        if reported.caution or (reported.category == "spelling" and self._may_be_term(reported)):
            return True
        if finding.confidence is not None:
            return finding.confidence < SURE
        return finding.doubtful or (
            reported.category == "spelling" and len(finding.replacements) > 1
        )

    def _may_be_term(self, reported: ReportedFinding) -> bool:
        finding = reported.finding
        word = fold(reported.block.text[slice(*finding.span)])
        is_respelt = bool(finding.replacements) and fold(finding.replacements[0]) != word
        is_usual = self._uses[word.removesuffix("s")] >= _TERM_USES
        return is_respelt and is_usual and word not in lexicon()

    @cached_property
    def _uses(self) -> Counter[str]:
        """Counted in the source, since a word of the book's code is the author's term too."""
        words = _WORD.findall(fold(self._document.source))
        return Counter(word.removesuffix("s") for word in words)


def is_safe(reported: ReportedFinding) -> bool:
    finding = reported.finding
    is_italics_alone = finding.italic is not None and not finding.replacements
    return reported.fix == "safe" or (is_italics_alone and finding.safe and not reported.caution)
