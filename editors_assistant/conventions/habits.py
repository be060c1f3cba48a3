"""Everything that some text shows about its author's or its publisher's habits."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import islice

from ..document import Block
from ..passage import Passage
from .base import Vote
from .catalogue import CONVENTIONS
from .concordance import Concordance, Notes, notes_on
from .variants import variety_votes
from .votes import Tally, tallies

#: Blocks that the model reads at once. Their readings are dropped before the next are made.
_BATCH = 200


@dataclass(frozen=True)
class Habits:
    book: Concordance
    #: By convention and then by setting, for those that the text says something about.
    tallies: Mapping[str, Mapping[str, Tally]]
    variety: Tally | None
    #: For each convention that offers no choice, how often the text breaks it.
    breaches: Mapping[str, int]

    @property
    def words(self) -> int:
        return len(self.book.text.split())


def habits_of(passages: Iterable[Passage]) -> Habits:
    votes: dict[str, list[tuple[Block, Vote]]] = defaultdict(list)
    noted: list[tuple[Block, Notes]] = []
    breaches = {name: 0 for name, convention in CONVENTIONS.items() if not convention.help}
    remaining = iter(passages)
    while batch := list(islice(remaining, _BATCH)):
        batch[0].analyser.prepare(batch, "tags")
        for passage in batch:
            noted += ((passage.block, notes) for notes in notes_on(passage))
            for name, convention in CONVENTIONS.items():
                if name in breaches:
                    usages = convention.usages(passage)
                    breaches[name] += sum(not passage.is_quoted(usage.span) for usage in usages)
                else:
                    votes[name] += ((passage.block, vote) for vote in convention.votes(passage))
    book = Concordance(noted)
    return Habits(
        book,
        {name: tallies(votes[name]) for name in CONVENTIONS},
        tallies(variety_votes(book, book.variety_words)).get("variety"),
        breaches,
    )
