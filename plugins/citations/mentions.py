"""Where a text names an entry's author or title, in whatever form."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import cache, cached_property

from editors_assistant.plugin import Block, Span

from .entries import Entry
from .names import core, words_of

#: How many words may part an author from a year that is hers.
_NEAR = 12


class Mentions:
    def __init__(self, blocks: Sequence[Block]) -> None:
        self._blocks = blocks
        self.place = {block: at for at, block in enumerate(blocks)}
        self._text = cache(self._spaced)
        self._authors: dict[Entry, list[int]] = {}

    def _spaced(self, at: int) -> str:
        return f" {' '.join(words_of(self._blocks[at].text))} "

    @cached_property
    def _places(self) -> dict[str, list[int]]:
        places = defaultdict(list)
        for at, block in enumerate(self._blocks):
            for word in set(words_of(" ".join(set(block.text.split())))):
                places[word].append(at)
        return places

    def _of_words(self, words: Sequence[str]) -> list[int]:
        rarest = min((self._places.get(word, []) for word in words), key=len, default=[])
        phrase = f" {' '.join(words)} "
        return [at for at in rarest if len(words) == 1 or phrase in self._text(at)]

    def of_author(self, entry: Entry) -> list[int]:
        """The places, in order, of the blocks that name its first author."""
        if entry not in self._authors:
            name = entry.authors[0] if entry.authors else ""
            words = core(name)[-1:] if entry.is_personal else words_of(name)[:4]
            words = words[1:] if words[:1] == ("the",) else words
            owning = (*words[:-1], f"{words[-1]}s") if words else ()
            self._authors[entry] = sorted({*self._of_words(words), *self._of_words(owning)})
        return self._authors[entry]

    def first_naming(self, entry: Entry) -> tuple[Block, Span] | None:
        """Where the text first has the surname of its first author, with its capital."""
        surname = re.compile(rf"(?<=[\w.] ){re.escape(entry.authors[0])}\b")
        for at in self.of_author(entry) if entry.is_personal else ():
            if found := surname.search(self._blocks[at].text):
                return self._blocks[at], Span(*found.span())
        return None

    def has_title(self, entry: Entry) -> bool:
        """Whether the text gives its title, and the title is more than a common phrase."""
        title = entry.main_title
        places = self._of_words(title) if len(title) > 1 else []
        if set(places) & set(self.of_author(entry)):
            return True
        written = entry.title.partition(":")[0]
        return len(title) > 2 and any(written in self._blocks[at].text for at in places)

    def has_author_and_year(self, entry: Entry) -> bool:
        """Whether a paragraph has both, as "Hale, writing in 1990, thought" does."""
        if not entry.is_date_first or entry.date is None or not entry.date.year.isdigit():
            return bool(self.of_author(entry))
        name, year = core(entry.authors[0])[-1], str(entry.date)
        for at in set(self.of_author(entry)) & set(self._places.get(year, ())):
            words = self._text(at).split()
            names = [n for n, word in enumerate(words) if word in (name, f"{name}s")]
            years = [n for n, word in enumerate(words) if word == year]
            if any(abs(one - other) <= _NEAR for one in names for other in years):
                return True
        return False
