"""Counts the spellings of a manuscript: which variety it is in, and which words have two."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ..analysis.concordance import Concordance, WordForm
from ..contract.convention import Option, Vote
from ..lexicon.varieties import VARIETIES, american_twin, free_variants, respelt
from ..text.case import match_case
from .tally import Tally, tallies


def variety_tally(book: Concordance, words: Iterable[str]) -> Tally | None:
    """What the uses of those words say about the manuscript's variety, if anything."""
    found = []
    for word in words:
        respellings = {variety: respelt(word, variety) for variety in VARIETIES}
        if set(respellings.values()) != {word}:
            forms: dict[str, dict[Option, str | None]] = {}
            for place in book.uses(word, italic=False):
                text = place.text
                if text not in forms:
                    forms[text] = {name: match_case(new, text) for name, new in respellings.items()}
                found.append((place, Vote("variety", place.span, text, forms[text], place.quoted)))
    found.sort(key=lambda pair: book.order(pair[0]))
    return tallies((place.block, vote) for place, vote in found).get("variety")


def spellings(book: Concordance, words: Iterable[str]) -> Iterator[list[WordForm]]:
    """Two spellings of one word, among these words and those that are a matter of taste."""
    groups: dict[str, set[str]] = defaultdict(set)
    for word in words:
        if american := american_twin(word):
            groups[american] |= {word, american}
    for word, first in free_variants().items():
        if word in book.words or word.capitalize() in book.words:
            groups[first].add(word)
    for group in dict.fromkeys(tuple(sorted(group)) for group in groups.values() if len(group) > 1):
        yield from book.rivals({word: book.uses(word, italic=False) for word in group})
