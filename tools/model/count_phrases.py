"""Count the runs of one to three words in all the prose but what the judge is fitted on.

python -m tools.model.count_phrases DATA
"""

from __future__ import annotations

import argparse
import re
from functools import cache
from pathlib import Path

import numpy as np

from editors_assistant.model import phrases
from editors_assistant.model.pairs import DATA

from .prose import runs

# Near enough to the tokeniser for counting, and several times as quick.
TOKEN = re.compile(r"\w+(?:['’-]\w+|[.,]\d+)*|\S")
#: What one sight counts for, since most of the prose is an encyclopaedia and most books are not.
WEIGHTS = {"wikipedia": 1, "novels": 2, "speeches": 2, "oanc": 3, "fiction": 3}
WEIGHTS |= {"textbooks": 3, "technical": 3}
#: The table keeps about this many phrases: those that were seen most, and at least twice.
ENTRIES = 6_000_000
word_key = cache(phrases.word_key.__wrapped__)


def sightings(paragraphs: list[str], weight: int) -> np.ndarray:
    """Each phrase's key, with the weight in the low bits."""
    tokens = TOKEN.findall(" ".join(paragraphs))
    words = np.fromiter(map(word_key, tokens), dtype=np.uint64, count=len(tokens))
    pairs = phrases.extended(words[:-1], words[1:])
    keys = np.concatenate([words, pairs, phrases.extended(pairs[:-1], words[2:])])
    return keys << 2 | weight


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    found, seen = [], set()
    for source, paragraphs in runs(parser.parse_args().data, kept_back=False):
        found.append(sightings([p for p in paragraphs if p not in seen], WEIGHTS[source]))
        seen.update(paragraphs if source == "technical" else ())
    every = np.concatenate(found)
    del found
    every.sort()
    weights, keys = every.astype(np.uint8) & 3, (every >> 2).astype(np.uint32)
    del every
    firsts = np.flatnonzero(np.concatenate([[True], keys[1:] != keys[:-1]]))
    counts = np.add.reduceat(weights, firsts, dtype=np.int32)
    counts[np.diff(firsts, append=len(keys)) < 2] = 0
    least = max(2, np.partition(counts, -ENTRIES)[-ENTRIES] + 1)
    keys, counts = keys[firsts][counts >= least], counts[counts >= least]
    bounds = np.sqrt(np.multiply(phrases.COUNTS[1:], phrases.COUNTS[:-1]))
    checks = keys & (1 << phrases.CHECK_BITS) - 1
    entries = checks << phrases.CODE_BITS | bounds.searchsorted(counts).astype(np.uint32)
    buckets = keys >> 32 - phrases.BUCKET_BITS
    # Within a bucket, the commonest is met first, and so wins if two have one check.
    order = np.lexsort((-counts, buckets))
    np.save(DATA / "phrase-entries.npy", entries[order].astype(np.uint16))
    sizes = np.bincount(buckets, minlength=1 << phrases.BUCKET_BITS)
    np.save(DATA / "phrase-buckets.npy", sizes.astype(np.uint8))
    print(f"{len(keys)} phrases, of counts from {least}, in {weights.sum() // 3} weighted words")


if __name__ == "__main__":
    main()
