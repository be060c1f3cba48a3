"""Runs the cloze model, which tells how well any word, or none, would fill a place in a sentence.

tools/model/train_cloze.py has the same network in PyTorch.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, cached_property, lru_cache
from itertools import chain
from math import log
from pathlib import Path

import numpy as np

from ..lexicon.english import PROSE_WORDS, lexicon
from ._kernels import embed
from .linear import linear
from .lstm import Lstm
from .network import longest_first, network
from .pairs import DATA
from .prices import Floats

#: A blank is filled from this many of the commonest words.
_GUESSABLE = 1200
#: What a word that the prose lacks is taken to have been seen.
_UNSEEN = 2


class Blanks:
    """A sentence with each place blanked in turn. Gaps are the even places, and tokens the odd."""

    def __init__(self, model: Cloze, places: Floats) -> None:
        self._model, self._places = model, places

    def fit(self, place: int, word: str) -> float:
        """The log of how much likelier a folded word is here than anywhere. "" is no word."""
        return float(self._places[place] @ self._model.vector(word))

    def chance(self, place: int, word: str) -> float:
        """A log-probability, but for a constant that is the same for all words at the place."""
        return self.fit(place, word) + _log_share(word)

    def chances(self, place: int, words: tuple[str, ...]) -> list[float]:
        vectors, shares = self._model.choices(words)
        chances: list[float] = (vectors @ self._places[place] + shares).tolist()
        return chances

    def guesses(self, place: int, most: int) -> list[str]:
        """The likeliest common words for a place, best first."""
        words, vectors, shares = self._model.guessable
        ranked = np.argsort(-(vectors @ self._places[place] + shares))
        return [words[at] for at in ranked[:most]]


class Cloze:
    def __init__(self, path: Path = DATA / "cloze.npz") -> None:
        with np.load(path) as stored:
            arrays = dict(stored)
        self._embedding = arrays.pop("embedding.weight")
        self._scales = arrays.pop("embedding.weight.scales").ravel()
        weights = {name: value * arrays.get(f"{name}.scales", 1) for name, value in arrays.items()}
        self._nothing: Floats = weights["nothing"][0]
        self._lstms = [Lstm(weights, f"{way}.{{}}_l0") for way in ("forwards", "backwards")]
        self._left, self._right, self._hidden, self._output = (
            linear(weights[f"{name}.weight"], weights[f"{name}.bias"])
            for name in ("left", "right", "hidden", "output")
        )
        self.vector = lru_cache(maxsize=1 << 14)(self._vector)
        self.choices = lru_cache(maxsize=1 << 13)(self._choices)

    def read(self, sentences: Sequence[Sequence[str]]) -> list[Blanks]:
        """Each sentence is given as its tokens."""
        return longest_first(sentences, self._run)

    @cached_property
    def guessable(self) -> tuple[Sequence[str], Floats, Floats]:
        words = tuple(word for word in network().vocabulary[:_GUESSABLE] if word.isalpha())
        return words, self._embedded(words), np.array(list(map(_log_share, words)), np.float32)

    def _run(self, sentences: Sequence[Sequence[str]]) -> list[Blanks]:
        lengths = np.array([len(words) for words in sentences], dtype=np.int64)
        words = self._embedded(list(chain.from_iterable(sentences)))
        # The last row stays empty, for what is known beyond either end of a sentence.
        states = np.zeros((2, len(words) + 1, self._lstms[0].width), dtype=np.float32)
        for backwards, lstm in enumerate(self._lstms):
            lstm.run(words, lengths, bool(backwards), states[backwards, :-1])
        lefts, rights = self._left(states[0]), self._right(states[1])
        read, summed = [], self._lstms[0].width
        for length, end in zip(lengths.tolist(), np.cumsum(lengths).tolist(), strict=True):
            rows = np.array([-1, *range(end - length, end), -1]).repeat(2)
            left, right = lefts[rows[:-3]], rights[rows[3:]]
            left[:, :summed] = np.maximum(left[:, :summed] + right[:, :summed], 0)
            left[:, summed:] *= right[:, summed:]
            read.append(Blanks(self, self._output(np.maximum(self._hidden(left), 0))))
        return read

    def _embedded(self, words: Sequence[str]) -> Floats:
        vectors = np.zeros((len(words), self._embedding.shape[1]), dtype=np.float32)
        embed(self._embedding, self._scales, network().features.alone(words), vectors)
        return vectors

    def _vector(self, word: str) -> Floats:
        return self._embedded([word])[0] if word else self._nothing

    def _choices(self, words: tuple[str, ...]) -> tuple[Floats, Floats]:
        shares = np.array(list(map(_log_share, words)), dtype=np.float32)
        return np.stack(list(map(self.vector, words))), shares


@lru_cache(maxsize=1 << 14)
def _log_share(word: str) -> float:
    return log((lexicon().frequency(word) + _UNSEEN) / PROSE_WORDS) if word else 0.0


@cache
def cloze() -> Cloze:
    """The shipped model."""
    return Cloze()
