"""Count the words and adjacent pairs of all the prose.

python -m tools.model.count_pairs DATA
"""

from __future__ import annotations

import argparse
import lzma
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path

import numpy as np

from editors_assistant.model import pairs
from editors_assistant.text.tokens import fold

# Near enough to the tokeniser for counting, and several times as quick.
TOKEN = re.compile(r"\w+(?:['-]\w+|[.,]\d+)*|\S|\n")
HYPHENATED = re.compile(r"\b(\w+)-(?=(\w+))")
OBJECT = re.compile(
    r" (of|in|on|at|for|to|with|by|from|about|into|as)"
    r" (?:the|an?|his|her|their|its|my|our|your) (\w+)"
)
word_hash = cache(pairs.word_hash)


def hashes(words: list[str] | tuple[str, ...]) -> pairs.Keys:
    return np.fromiter(map(word_hash, words), dtype=np.uint32, count=len(words))


def keys_of(text: str) -> pairs.Keys:
    words = hashes(TOKEN.findall(text))
    stops = np.isin(words, hashes([".", "?", "!", "\n"]))
    before = np.where(stops, np.uint32(pairs.EDGE), words)[:-1]
    left, right = zip(*HYPHENATED.findall(text), strict=True)
    return np.concatenate(
        [
            pairs.pair_keys(words, np.full_like(words, pairs.ALONE)),
            pairs.pair_keys(before, words[1:]),
            pairs.pair_keys(hashes(left), hashes(right), pairs.HYPHEN),
        ]
    )


def object_keys_of(text: str) -> pairs.Keys:
    prepositions, objects = zip(*OBJECT.findall(text), strict=True)
    return pairs.pair_keys(hashes(prepositions), hashes(objects))


def count(data: Path, name: str, keys_in: Callable[[str], pairs.Keys]) -> None:
    found = []
    for path in sorted(data.glob("prose/*.txt.xz")):
        # Without these, the model's training has prose that is as new to the counts as a user's.
        if path.name.startswith(("fiction", "technical")):
            continue
        with lzma.open(path, "rt", encoding="utf-8") as prose:
            while lines := prose.readlines(8_000_000):
                found.append(keys_in("".join(map(fold, lines))))
    keys, counts = np.unique(np.concatenate(found), return_counts=True)
    kept = counts >= pairs.FEWEST
    np.save(pairs.DATA / f"{name}-keys.npy", keys[kept])
    np.save(pairs.DATA / f"{name}-counts.npy", pairs.COUNTS.searchsorted(counts[kept]).astype("u1"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    count(data, "pair", keys_of)
    count(data, "object", object_keys_of)


if __name__ == "__main__":
    main()
