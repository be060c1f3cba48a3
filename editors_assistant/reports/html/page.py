"""What the page shows, arranged for its template."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import PurePath
from typing import NamedTuple

from markupsafe import Markup

from ...analysis.passage import Passage
from ...base.document import Block
from ...contract.results import FileResult, ReportedFinding, Result
from ...rulebase.model import CATEGORIES, SEVERITIES
from .diagram import Diagram, diagram_of
from .marking import marked

#: The most bars in the chart, and the fewest characters that one stands for.
_BARS, _LEAST_STRETCH = 64, 70
#: Longer words at fault are cut short on their card.
_LONGEST_QUOTATION = 48


class Card(NamedTuple):
    number: int
    finding: ReportedFinding
    #: Its bar of the chart.
    bar: int
    diagram: Diagram | None

    @property
    def words(self) -> str:
        start, end = self.finding.finding.span
        words = self.finding.block.text[start:end]
        return words if len(words) <= _LONGEST_QUOTATION else words[:_LONGEST_QUOTATION] + "…"


class Row(NamedTuple):
    block: Block
    prose: Markup
    cards: Sequence[Card]


@dataclass
class Bar:
    """An equal stretch of the manuscript."""

    #: The last heading before it ends.
    heading: str = ""
    cards: list[Card] = field(default_factory=list)

    def count(self, severity: str) -> int:
        return sum(card.finding.severity == severity for card in self.cards)


class Page:
    def __init__(self, result: Result) -> None:
        findings = result.findings
        texts = [block.text for file in result.files for block in file.document.blocks]
        names = [self.name_of(file) for file in result.files]
        self.title = f"{names[0]} to {names[-1]}" if len(names) > 2 else " and ".join(names)
        self.problems = result.problems
        self.words = sum(len(text.split()) for text in texts)
        self.total = len(findings)
        self.severities = _tally(SEVERITIES, [finding.severity for finding in findings])
        self.categories = _tally(CATEGORIES, [finding.category for finding in findings])
        configured = {finding.rule: finding.configured for finding in findings}
        by_rule = Counter(finding.rule for finding in findings)
        self.rules = [(configured[rule], by_rule[rule]) for rule in sorted(configured)]

        self._length = sum(map(len, texts)) + 1
        self._read = self._numbered = 0
        self.bars = [Bar() for _ in range(min(_BARS, self._length // _LEAST_STRETCH + 1))]
        self.files = [(file, list(self._rows(file))) for file in result.files]
        self.tallest = max(len(bar.cards) for bar in self.bars)
        for earlier, bar in pairwise(self.bars):
            bar.heading = bar.heading or earlier.heading

    @staticmethod
    def name_of(file: FileResult) -> str:
        """The author is shown names, not the folders of the editor's computer."""
        return PurePath(file.path).name

    def _rows(self, file: FileResult) -> Iterator[Row]:
        by_block: dict[Block, list[ReportedFinding]] = defaultdict(list)
        for finding in file.findings:
            by_block[finding.block].append(finding)
        for block in file.document.blocks:
            if block.kind == "heading":
                self.bars[self._bar_at(0)].heading = block.text[:80]
            passage = Passage(block, file.analyser)
            cards = [self._card(finding, passage) for finding in by_block.get(block, ())]
            numbered = {card.number: card.finding for card in cards}
            yield Row(block, marked(block, file.document.source, numbered), cards)
            self._read += len(block.text)

    def _card(self, found: ReportedFinding, passage: Passage) -> Card:
        self._numbered += 1
        diagram = diagram_of(found.finding, passage) if found.category == "grammar" else None
        card = Card(self._numbered, found, self._bar_at(found.finding.span.start), diagram)
        self.bars[card.bar].cards.append(card)
        return card

    def _bar_at(self, offset: int) -> int:
        return (self._read + offset) * len(self.bars) // self._length


def _tally(order: Sequence[str], values: Sequence[str]) -> list[tuple[str, int]]:
    counts = Counter(values)
    return [(value, counts[value]) for value in order if value in counts]
