"""How often runs of one to three words occur. Built by tools/model/count_phrases.py."""

from __future__ import annotations

import zlib
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np

from ..lexicon import lexicon
from ..text.tokens import OPAQUE, fold
from ._fluency import PhraseTable
from .pairs import DATA

#: A key's high bits choose a bucket. An entry has the key's next bits, and then its count's code.
BUCKET_BITS, CHECK_BITS, CODE_BITS = 20, 11, 5
#: The count that each code stands for.
COUNTS = [0.0, *(2 * 1.72**step for step in range((1 << CODE_BITS) - 1))]
#: The weighted words that were counted.
TOTAL = 130e6
#: A word that is rarer than this in the lexicon is counted as any rare word.
_RARE = 6


class Fluency(NamedTuple):
    """What the counts say of some words, given those on either side."""

    #: In nats.
    log_probability: float
    #: The share of the triples that hold one of the words, or span a gap, which have been seen.
    triples_seen: float
    #: The log of the count of the rarest pair, and of the commonest triple.
    rarest_pair: float
    commonest_triple: float
    #: The log of how often the least likely unseen pair or triple should have been met by chance.
    surprise: float


@lru_cache(maxsize=1 << 16)
def word_key(text: str) -> int:
    """Figures count as one word, and so do names, and rare words."""
    word = fold(text)
    if word[0].isdigit():
        word = "0"
    elif text == OPAQUE or (text[0].isupper() and (lexicon().rarity(word) or 100) > 40):
        word = word if word.partition("'")[0] == "i" else "Name"
    elif len(word) > 1 and lexicon().frequency(word) < _RARE:
        word = "Rare"
    return zlib.crc32(word.encode(errors="replace"))


def extended(key: Any, word: Any) -> Any:
    """The key of a phrase with one more word. They are integers, or arrays of 64-bit ones."""
    mixed = key * 0x9E3779B1 & 0xFFFFFFFF
    return ((mixed ^ mixed >> 15) + word) & 0xFFFFFFFF


class Phrases:
    def __init__(self) -> None:
        sizes = np.load(DATA / "phrase-buckets.npy")
        ends = np.concatenate([[0], sizes], dtype=np.int32).cumsum(dtype=np.int32)
        entries = np.load(DATA / "phrase-entries.npy", mmap_mode="r")
        bits = BUCKET_BITS, CHECK_BITS, CODE_BITS
        self._table = PhraseTable(ends, entries, np.array(COUNTS), bits, TOTAL)
        self.count = self._table.count

    def fluency(self, keys: Sequence[int]) -> Fluency:
        """Of the words of a run that lie between its first two and its last two."""
        return Fluency._make(self._table.fluency(keys))


@cache
def phrases() -> Phrases:
    return Phrases()
