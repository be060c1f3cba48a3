"""Runs the rules that read a whole manuscript."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from typing import Any

from ..analysis.manuscript import Manuscript, Survey
from ..analysis.passage import Passage
from ..base.document import UNCHECKED, Block, Document, Span
from ..contract.configured import ConfiguredRule
from ..contract.scope import places_of
from ..rulebase.model import RuleBase
from .admission import Hit
from .blocks import UNCOUNTED, BlockChecker
from .placing import Placer

Facts = dict[Survey[Any], list[tuple[Block, Any]]]
#: The path of a file, and what the editor is told of it.
Notice = tuple[str, str]


class ManuscriptRules:
    """The manuscript rules of one check."""

    def __init__(
        self, rulebase: RuleBase, checker: BlockChecker, documents: Sequence[Document]
    ) -> None:
        self.documents = documents
        self.placers = [Placer(document) for document in documents]
        self.home = {block: placer for placer in self.placers for block in placer.document.blocks}
        self.notices: list[Notice] = []
        self._rulebase = rulebase
        self._gate = checker.gate
        self._passage = cache(lambda block: Passage(block, checker.analyser))
        self._uncounted = UNCOUNTED.intersection(block.part for block in self.home)
        self._facts: Facts = {}
        #: Rules that see the same parts share a manuscript, and what they have worked out from it.
        self._views: dict[frozenset[str], tuple[Manuscript, Facts]] = {}
        self._done: dict[str, tuple[list[tuple[Block, Hit]], list[Notice]]] = {}

    def run_ahead(self) -> None:
        """Run the rules that list no survey, and so need not wait for the workers."""
        for rule in self._rulebase.enabled:
            if rule.rule.level == "manuscript" and not rule.rule.surveys:
                # A rule that fails is tried again in its turn, and reported there.
                with suppress(Exception):
                    self._done[rule.id] = list(self.hits(rule)), self.notices.copy()
                self.notices.clear()

    def learn(self, facts: Facts) -> None:
        """Take what the surveys found."""
        self._facts = facts
        for hidden, (_, seen) in self._views.items():
            seen.update(_outside(facts, hidden))

    def hits(self, rule: ConfiguredRule) -> Iterator[tuple[Block, Hit]]:
        if rule.id in self._done:
            hits, notices = self._done[rule.id]
            self.notices += notices
            yield from hits
            return
        for finding in rule.rule.check(self._manuscript(rule), rule.settings) or ():
            block = finding.block
            if block is None or block not in self.home:
                raise ValueError(
                    "a manuscript rule's finding must name one of the manuscript's blocks"
                )
            if block.text and rule.scope.enters(places_of(block)):
                for hit in self._gate.admit(rule, finding, self._passage(block)):
                    yield block, hit

    def _manuscript(self, rule: ConfiguredRule) -> Manuscript:
        hidden = (self._uncounted & rule.scope.off).union(UNCHECKED)
        if hidden not in self._views:
            files = [_without(document, hidden) for document in self.documents]
            facts, options = _outside(self._facts, hidden), self._rulebase.options
            settings = {rule.id: rule.settings for rule in self._rulebase.enabled}
            where = partial(_where, self.home, len(files) > 1)
            manuscript = Manuscript(files, options, facts, where, settings, self.notices)
            self._views[hidden] = manuscript, facts
        return self._views[hidden][0]


def _where(home: Mapping[Block, Placer], names_file: bool, block: Block, span: Span) -> str:
    placer = home[block]
    place = placer.where(block, span)
    return f"{placer.document.path}, {place}" if names_file else place


def _outside(facts: Facts, parts: Collection[str]) -> Facts:
    return {survey: [f for f in facts[survey] if f[0].part not in parts] for survey in facts}


def _without(document: Document, parts: Collection[str]) -> Document:
    blocks = [block for block in document.blocks if block.part not in parts]
    return document if len(blocks) == len(document.blocks) else replace(document, blocks=blocks)
