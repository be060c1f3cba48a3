"""What the model is told about each token. Training and checking share this code."""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import chain
from struct import Struct

import numpy as np
from numpy.typing import NDArray

from ..lexicon import lexicon
from ..text.tokens import OPAQUE, fold
from . import pairs as counts
from .pairs import Keys, pair_keys

Ids = NDArray[np.int64]

_VERB_TAGS = ("VB", "VBZ", "VBD", "VBN", "VBG")
_OTHER_TAGS = ("NN", "NNS", "JJ", "RB", "NNP", "JJR")
_FLAGS = ("count", "mass", "collective", "invariant", "person", "time")
_BANDS = 16
_CORPUS_TOKENS = 85e6

#: The rows of the embedding table that each feature has. The vocabulary's rows follow them.
SIZES = {
    "suffix3": 3000,
    "suffix2": 700,
    "shape": 128,
    "verb": 1 << len(_VERB_TAGS),
    "other": 1 << len(_OTHER_TAGS),
    "flags": 1 << len(_FLAGS),
    "left": _BANDS**2,
    "right": _BANDS**2,
    "across": _BANDS**2,
    "hyphen": _BANDS**2,
}
_OFFSETS = np.cumsum([0, *SIZES.values()])
#: A word's six features of its own, its two rows of the vocabulary, and its hash.
_DESCRIPTION = Struct("9q")
_OWN = len(SIZES) - 4
_STARTS = np.append(_OFFSETS[:_OWN], [_OFFSETS[-1]] * 2)
_POSSESSIVE = re.compile(r"(?<=\w)'s$|(?<=s)'$")
_DIGIT = re.compile(r"\d")


def vocabulary_form(text: str) -> str:
    """A token as the vocabulary lists it. "1" stays itself, since it takes a singular noun."""
    word = fold(text)
    return word if word.isalpha() or word == "1" else _DIGIT.sub("0", word)


class Features:
    """Turns tokens into rows of the embedding table, which the model sums."""

    def __init__(self, vocabulary: Sequence[str]) -> None:
        self.rows = int(_OFFSETS[-1]) + len(vocabulary) + 1
        self._words = {word: number for number, word in enumerate(vocabulary, 1)}
        self._of_word = lru_cache(maxsize=200_000)(self._describe)

    def encode(self, sentences: Sequence[Sequence[str]], own: Keys | None = None) -> Ids:
        """One row of ids for each token of each sentence in turn.

        Training passes `own`, the keys of the sentences before errors were planted. Those are in
        the counts, as a user's sentences never are, so one occurrence of each is taken off.
        """
        table = self._described(chain.from_iterable(sentences))
        hashes = table[:, -1].astype(np.uint32)
        ends = np.cumsum([len(words) for words in sentences])
        of_pairs = _pair_features(hashes, ends, own) + _OFFSETS[_OWN:-1]
        return np.column_stack([table[:, :-1] + _STARTS, of_pairs])

    def alone(self, words: Iterable[str]) -> Ids:
        """One row of ids for each word, which tell nothing of its neighbours."""
        ids: Ids = self._described(words)[:, :-1] + _STARTS
        return ids

    def _described(self, words: Iterable[str]) -> Ids:
        described = b"".join(map(self._of_word, words))
        return np.frombuffer(described, dtype=np.int64).reshape(-1, _DESCRIPTION.size // 8)

    def _describe(self, text: str) -> bytes:
        # Opaque matter stands in a sentence as a name would.
        text = "Xxxx" if text == OPAQUE else text
        word = vocabulary_form(text)
        base = word
        if base not in self._words:
            base = _owner(base)
        if base not in self._words:
            base = base.rpartition("-")[2] or base
        entries = lexicon().entries(_owner(base))
        lemmas, tags, flags = zip(*entries, strict=True) if entries else ((base,), (), ())
        stem = min(sorted(lemmas), key=len)
        shape = (
            text[0].isupper(),
            text[1:2].isalpha() and text.isupper(),
            "0" in word,
            "-" in word,
            word.endswith("'s"),
            word.endswith("'"),
            word.endswith("."),
        )
        return _DESCRIPTION.pack(
            zlib.crc32(word[-3:].encode(errors="replace")) % SIZES["suffix3"],
            zlib.crc32(word[-2:].encode(errors="replace")) % SIZES["suffix2"],
            _bits(shape),
            *_classes(tags, flags),
            self._words.get(base, 0),
            self._words.get(stem, 0),
            counts.word_hash(fold(text)),
        )


def _owner(word: str) -> str:
    return _POSSESSIVE.sub("", word) if "'" in word else word


@cache
def _classes(tags: tuple[str, ...], flag_sets: tuple[frozenset[str], ...]) -> tuple[int, int, int]:
    """The features of a word's tags and flags, which many words share."""
    flags = {
        flag for tag, own in zip(tags, flag_sets, strict=True) if tag[0] == "N" for flag in own
    }
    return (
        _bits(tuple(tag in tags for tag in _VERB_TAGS)),
        _bits(tuple(tag in tags for tag in _OTHER_TAGS)),
        _bits(tuple(flag in flags for flag in _FLAGS)),
    )


@cache
def _bits(values: tuple[bool, ...]) -> int:
    return sum(value << place for place, value in enumerate(values))


def _pair_features(hashes: Keys, ends: Ids, own: Keys | None) -> Ids:
    """How often each word meets its neighbours, against how often chance would have them meet."""

    def seen(keys: Keys) -> NDArray[np.float64]:
        found = counts.pairs().lookup(keys)
        if own is not None:
            found = found - np.isin(keys, own)
        return np.where(found < counts.FEWEST, 0, found)

    def band(values: NDArray[np.float64], lowest: int = 0) -> Ids:
        bands = np.log2(np.maximum(values, 2.0**lowest)) - lowest
        return np.asarray(np.minimum(bands, _BANDS - 1), dtype=np.int64)

    first, last = np.append(0, ends[:-1]), ends - 1
    before, after = np.roll(hashes, 1), np.roll(hashes, -1)
    before[first] = after[last] = counts.EDGE
    alone = seen(pair_keys(hashes, np.full_like(hashes, counts.ALONE)))
    alone_before = np.roll(alone, 1)
    alone_before[first] = _CORPUS_TOKENS / 25
    together = band(seen(pair_keys(before, hashes)))
    left = together * _BANDS + band(alone_before * alone / _CORPUS_TOKENS, -4)
    right = np.roll(left, -1)
    by_chance = band(alone_before * np.roll(alone, -1) / _CORPUS_TOKENS, -4)
    across = band(seen(pair_keys(before, after))) * _BANDS + by_chance
    right[last] = across[last] = 0
    hyphen = band(seen(pair_keys(before, hashes, counts.HYPHEN))) * _BANDS + together
    return np.column_stack([left, right, across, hyphen])
