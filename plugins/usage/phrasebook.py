"""Tables of set phrases that are got wrong, in a notation that several rules share.

Commas and line ends part the entries. In "depend* [of/from>on]", the brackets hold what is wrong
and what is right, either of which may be empty. A stroke parts alternatives, "_" joins the words
of one, and "*" marks a verb in any of its forms.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

from editors_assistant.plugin import Finding, Sentence, lexicon, match_case

from .sentences import extent, is_spaced, outline, places

_ENTRY = re.compile(r"([^,\n\[]*)\[([^>]*)>([^\]]*)\]([^,\n]*)")


class _Entry(NamedTuple):
    words: list[str]
    corrected: str
    #: The place in it of the word that it is filed under.
    key: int


class Slip(NamedTuple):
    """A wrong phrase in a sentence: its first and last tokens, and the phrase put right."""

    first: int
    last: int
    corrected: str

    def finding(self, sentence: Sentence) -> Finding:
        span = extent(sentence, self.first, self.last)
        text = sentence.slice(span)
        right = match_case(self.corrected, text)
        return Finding(span, f"The phrase is “{right}”, not “{text}”.", [right])


class Phrasebook:
    """A table, which is not read until a sentence is looked up in it."""

    def __init__(self, table: str) -> None:
        self._table = table

    @cached_property
    def _entries(self) -> Mapping[str, Sequence[_Entry]]:
        """The entries by their rarest word."""
        entries: dict[str, list[_Entry]] = {}
        for before, wrong, right, after in _ENTRY.findall(self._table):
            for start, middle, end in product(*map(_readings, (before, wrong, after))):
                words = f"{start} {middle} {end}".split()
                corrected = " ".join(f"{start} {right} {end}".split())
                key = min(words, key=lexicon().frequency)
                entries.setdefault(key, []).append(_Entry(words, corrected, words.index(key)))
        return entries

    @cached_property
    def _keys(self) -> frozenset[str]:
        return frozenset(self._entries)

    def slips(self, sentence: Sentence) -> Iterator[Slip]:
        """The table's phrases in a sentence, unless a capital shows that they are in a name."""
        for at in places(sentence, self._keys):
            words, _, opening = outline(sentence)
            for entry in self._entries[words[at]]:
                first = at - entry.key
                last = first + len(entry.words) - 1
                if (
                    words[first : last + 1] == entry.words
                    and is_spaced(sentence, first, last)
                    and sentence.slice(extent(sentence, first, last))[first == opening :].islower()
                ):
                    yield Slip(first, last, entry.corrected)


def _readings(pattern: str) -> list[str]:
    choices = [
        [form for word in part.split("/") for form in _forms(word)] for part in pattern.split()
    ]
    return [" ".join(words) for words in product(*choices)]


def _forms(word: str) -> list[str]:
    if not word.endswith("*"):
        return [word.replace("_", " ")]
    forms = (lexicon().inflect(word[:-1], tag) for tag in ("VBZ", "VBD", "VBN", "VBG"))
    return list(dict.fromkeys([word[:-1], *filter(None, forms)]))
