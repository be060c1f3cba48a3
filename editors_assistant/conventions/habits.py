"""Everything that some text shows about its author's or its publisher's habits."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from ..analysis.concordance import Concordance, Notes, notes_on
from ..analysis.passage import Passage
from ..analysis.prose import NOT_PROSE
from ..base.document import Block
from ..base.errors import EditorsAssistantError, describe
from ..contract.convention import Comparison, Convention, Vote
from .spelling import variety_tally
from .tally import Tally, tallies

#: Blocks that the model reads at once. Their readings are dropped before the next are made.
_BATCH = 200
#: The contents only repeat the headings.
_PASSED_OVER = (*NOT_PROSE, "contents")


@dataclass(frozen=True)
class Habits:
    book: Concordance
    #: By convention and then by setting, for the settings that the text says something about.
    tallies: Mapping[Convention[Any], Mapping[str, Tally]]
    variety: Tally | None
    #: For each convention that offers no choice, how often the text breaks it.
    breaches: Mapping[Convention[Any], int]
    comparisons: Sequence[Comparison]

    @property
    def words(self) -> int:
        return len(self.book.text.split())

    @property
    def sections(self) -> dict[str, list[Convention[Any]]]:
        """The conventions under their headings, in the order of their declaration."""
        sections: dict[str, list[Convention[Any]]] = {}
        for convention in self.tallies:
            sections.setdefault(convention.section, []).append(convention)
        return sections


def habits_of(
    passages: Iterable[Passage], declared: Sequence[Convention[Any] | Comparison]
) -> Habits:
    """What the passages show of the conventions that plugins declare."""
    conventions = [one for one in declared if isinstance(one, Convention)]
    comparisons = [one for one in declared if isinstance(one, Comparison)]
    votes: dict[Convention[Any], list[tuple[Block, Vote]]] = defaultdict(list)
    noted: list[tuple[Block, Notes]] = []
    breaches = {convention: 0 for convention in conventions if not convention.settings}
    remaining = (passage for passage in passages if passage.block.part not in _PASSED_OVER)
    while batch := list(islice(remaining, _BATCH)):
        batch[0].analyser.prepare(batch, "tags")
        for passage in batch:
            noted += ((passage.block, notes) for notes in notes_on(passage))
            for convention in conventions:
                try:
                    if convention in breaches:
                        breaches[convention] += _breaches(convention, passage)
                    else:
                        votes[convention] += ((passage.block, v) for v in convention.votes(passage))
                except Exception as error:
                    raise EditorsAssistantError(
                        f"The convention “{convention.id}” failed ({describe(error)}). "
                        "Repair or remove the plugin that provides it."
                    ) from error
    book = Concordance(noted)
    counted = {convention: tallies(votes[convention]) for convention in conventions}
    return Habits(book, counted, variety_tally(book, book.variety_words), breaches, comparisons)


def _breaches(convention: Convention[Any], passage: Passage) -> int:
    style = convention.style()
    return sum(
        not passage.is_quoted(usage.span)
        and usage.write(style).text != passage.text[usage.span.start : usage.span.end]
        for usage in convention.own_usages(passage)
    )
