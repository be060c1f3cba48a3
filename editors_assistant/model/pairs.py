"""How often words, and pairs of words, occur in the prose. Built by tools/model/count_pairs.py."""

from __future__ import annotations

import re
import zlib
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ._kernels import Counts

Keys = NDArray[np.uint32]
DATA = Path(__file__).parent / "data"

#: Rarer pairs are not stored.
FEWEST = 4
#: Counts up to this are exact, and larger ones are stored in eighths of a doubling.
EXACT = 32
COUNTS = np.concatenate([np.arange(EXACT), EXACT * 2 ** (np.arange(256 - EXACT) / 8)])

#: What stands between the two words of a key.
SPACE, HYPHEN = 0x9E3779B1, 0x85EBCA6B
#: The hash of no word: before and after a sentence, and second in the key of a single word.
EDGE, ALONE = 1, 2

_DIGIT = re.compile(r"\d")


def word_hash(word: str) -> int:
    """The hash of a folded word. Figures of one shape count as one word."""
    plain = word if word.isalpha() else _DIGIT.sub("0", word)
    return zlib.crc32(plain.encode(errors="replace"))


def pair_keys(first: Keys, second: Keys, between: int = SPACE) -> Keys:
    mixed = first * np.uint32(between)
    keys: Keys = (mixed ^ (mixed >> np.uint32(15))) + second
    return keys


class Pairs:
    """A sorted table of hashed keys with their counts, mapped from disk."""

    def __init__(self, name: str) -> None:
        keys, codes = (
            np.load(DATA / f"{name}-{part}.npy", mmap_mode="r") for part in ("keys", "counts")
        )
        self._counts = Counts(keys, codes)

    def lookup(self, keys: Keys) -> NDArray[np.float64]:
        codes = np.empty(len(keys), dtype=np.uint8)
        self._counts.fill(keys, codes)
        return np.asarray(COUNTS[codes], dtype=np.float64)

    def count(self, first: str, second: str, *, hyphenated: bool = False) -> int:
        # As pair_keys and lookup do, but arrays of one are several times slower than this.
        mixed = word_hash(first) * (HYPHEN if hyphenated else SPACE) & 0xFFFFFFFF
        key = ((mixed ^ mixed >> 15) + word_hash(second)) & 0xFFFFFFFF
        return int(COUNTS[self._counts.code(key)])


@cache
def pairs() -> Pairs:
    """Words, and words side by side."""
    return Pairs("pair")


@cache
def objects() -> Pairs:
    """Prepositions with the word that follows them past a determiner: "in (the) autumn"."""
    return Pairs("object")
