"""Runs the trained network. tools/model/network.py is the same network in PyTorch."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import groupby, islice
from pathlib import Path
from typing import TypeVar

import numpy as np

from ._kernels import embed, to_prices
from .features import Features, Ids
from .labels import RELATION_IDS, RELATIONS, TAGS
from .linear import linear
from .lstm import Lstm
from .pairs import DATA
from .prices import Changes, Floats, Prices, joined

Reading = TypeVar("Reading")

#: Sentences are run in batches of about this many tokens, which bounds the memory used.
BATCH_TOKENS = 6000
#: The last layers' inputs are joined this many rows at a time, to stay in the processor's cache.
_CACHED_ROWS = 120
_UNATTACHED = [RELATION_IDS["punct"], RELATION_IDS["cc"]]


class Network:
    def __init__(self, path: Path = DATA / "weights.npz") -> None:
        with np.load(path) as stored:
            arrays = dict(stored)
        vocabulary, edits, gaps = (
            arrays.pop(name).tobytes().decode().split("\n")
            for name in ("vocabulary", "edits", "gaps")
        )
        self.vocabulary, self.features = vocabulary, Features(vocabulary)
        self._edits = edits, {name: column for column, name in enumerate(edits)}
        self._gaps = gaps, {name: column for column, name in enumerate(gaps)}
        self.gap_names = gaps
        self._embedding = arrays.pop("embedding")
        weights: dict[str, Floats] = {k: v.astype(np.float32) for k, v in arrays.items()}
        self._scales, self._distance = weights["scales"].ravel(), weights["distance"]
        self._query_width = len(weights["query.bias"])
        self._views, self._query, self._hidden, self._output = (
            linear(weights[f"{name}.weight"], weights[f"{name}.bias"])
            for name in ("views", "query", "hidden", "output")
        )
        self._layers = [
            [Lstm(weights, f"lstm.{{}}_l{layer}{way}") for way in ("", "_reverse")]
            for layer in (0, 1)
        ]

    def price(self, sentences: Sequence[Sequence[str]], longest: int) -> list[Prices]:
        """The prices of each sentence, given as its tokens. One over `longest` is read in parts."""
        whole = [words for words in sentences if len(words) <= longest]
        priced = iter(longest_first(whole, self._run))
        return [
            next(priced)
            if len(words) <= longest
            else joined(self._price_parts(words, longest), len(words))
            for words in sentences
        ]

    def _price_parts(self, words: Sequence[str], longest: int) -> Iterator[Prices]:
        """A batch at a time, so that only one batch's arcs are ever held."""
        parts = (words[at : at + longest] for at in range(0, len(words), longest))
        while batch := list(islice(parts, max(1, BATCH_TOKENS // longest))):
            yield from self._run(batch)

    def _run(self, sentences: Sequence[Sequence[str]]) -> list[Prices]:
        """Price sentences that come longest first."""
        lengths = np.array([len(words) for words in sentences], dtype=np.int64)
        ids = self.features.encode(sentences)
        words = np.zeros((len(ids), self._embedding.shape[1]), dtype=np.float32)
        embed(self._embedding, self._scales, ids, words)
        states = self._read(words, lengths)
        arcs, messages = self._attach(states, lengths)
        scores = self._score(words, states, messages)
        cuts = np.cumsum([len(TAGS), len(RELATIONS), len(self._edits[0])])
        parts = np.split(scores, cuts, axis=1)
        tags, relations = _regrets(parts[0]), _regrets(parts[1])
        edits = Changes(parts[2], to_prices(parts[2]), *self._edits)
        gaps = Changes(parts[3], to_prices(parts[3]), *self._gaps)
        ends = np.cumsum(lengths).tolist()
        # Training gives marks and conjunctions no head, so any is as good as another.
        attached = ~np.isin(relations.argmin(axis=1), _UNATTACHED)[:, None]
        return [
            Prices(tags[at], relations[at], arc * attached[at], edits.rows(at), gaps.rows(at))
            for at, arc in zip(map(slice, [0, *ends], ends), arcs, strict=True)
        ]

    def _score(self, *inputs: Floats) -> Floats:
        hidden = np.concatenate(
            [
                self._hidden(np.hstack([part[at : at + _CACHED_ROWS] for part in inputs]))
                for at in range(0, len(inputs[0]), _CACHED_ROWS)
            ]
        )
        return self._output(np.maximum(hidden, 0, out=hidden))

    def _read(self, words: Floats, lengths: Ids) -> Floats:
        """Run both layers in both directions."""
        for forwards, backwards in self._layers:
            states = np.empty((len(words), 2, forwards.width), dtype=np.float32)
            forwards.run(words, lengths, False, states[:, 0])
            backwards.run(words, lengths, True, states[:, 1])
            words = states.reshape(len(words), -1)
        return words

    def _attach(self, states: Floats, lengths: Ids) -> tuple[list[Floats], Floats]:
        """Each sentence's arc prices, and what each word hears from its dependents and its head."""
        views = self._views(states)
        np.maximum(views, 0, out=views)
        width = self._query_width
        half = (views.shape[1] - 2 * width) // 2
        views[:, :width] = self._query(views[:, :width])
        reach = len(self._distance) // 2
        places = np.arange(lengths[0])
        distance = self._distance[np.clip(places - places[:, None], -reach, reach) + reach]
        arcs: list[Floats] = []
        messages, at = [], 0
        for length, alike in groupby(lengths.tolist()):
            size = length * len(list(alike))
            group = views[at : at + size].reshape(-1, length, views.shape[1])
            at += size
            scores = group[..., :width] @ group[..., width : 2 * width].mT
            prices = _regrets(scores + distance[:length, :length])
            attached = np.exp(-np.minimum(prices, 30))
            attached /= attached.sum(axis=-1, keepdims=True)
            up, down = group[..., 2 * width : -half], group[..., -half:]
            messages.append(
                np.concatenate([attached.mT @ up, attached @ down], -1).reshape(size, -1)
            )
            arcs += list(prices)
        return arcs, np.concatenate(messages)


def longest_first(
    sentences: Sequence[Sequence[str]], run: Callable[[Sequence[Sequence[str]]], list[Reading]]
) -> list[Reading]:
    """Run a network over batches in the order that an LSTM needs, and restore the order given."""
    order = sorted(range(len(sentences)), key=lambda at: -len(sentences[at]))
    batches = np.cumsum([len(sentences[at]) for at in order]) // BATCH_TOKENS
    read: dict[int, Reading] = {}
    for _, group in groupby(zip(batches, order, strict=True), key=lambda pair: pair[0]):
        batch = [at for _, at in group]
        read.update(zip(batch, run([sentences[at] for at in batch]), strict=True))
    return [read[at] for at in range(len(sentences))]


def _regrets(scores: Floats) -> Floats:
    regrets: Floats = scores.max(axis=-1, keepdims=True) - scores
    return regrets


@cache
def network() -> Network:
    """The shipped model."""
    return Network()
