"""Runs the trained network. tools/model/network.py is the same network in PyTorch."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby, islice
from pathlib import Path

import numpy as np

from ._kernels import advance, embed, recur, to_prices
from .features import Features, Ids
from .labels import RELATION_IDS, RELATIONS, TAGS
from .linear import InIntegers, linear
from .pairs import DATA
from .prices import Changes, Floats, Prices, joined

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
        self._features = Features(vocabulary)
        self._edits = edits, {name: column for column, name in enumerate(edits)}
        self._gaps = gaps, {name: column for column, name in enumerate(gaps)}
        self._embedding = arrays.pop("embedding")
        weights: dict[str, Floats] = {k: v.astype(np.float32) for k, v in arrays.items()}
        self._scales, self._distance = weights["scales"].ravel(), weights["distance"]
        self._query_width = len(weights["query.bias"])
        self._views, self._query, self._hidden, self._output = (
            linear(weights[f"{name}.weight"], weights[f"{name}.bias"])
            for name in ("views", "query", "hidden", "output")
        )
        self._layers = [
            [_Lstm(weights, f"l{layer}{way}") for way in ("", "_reverse")] for layer in (0, 1)
        ]

    def price(self, sentences: Sequence[Sequence[str]], longest: int) -> list[Prices]:
        """The prices of each sentence, given as its tokens. One over `longest` is read in parts."""
        priced = iter(self._price_all([words for words in sentences if len(words) <= longest]))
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

    def _price_all(self, sentences: Sequence[Sequence[str]]) -> list[Prices]:
        longest_first = sorted(range(len(sentences)), key=lambda at: -len(sentences[at]))
        batches = np.cumsum([len(sentences[at]) for at in longest_first]) // BATCH_TOKENS
        priced: dict[int, Prices] = {}
        for _, group in groupby(zip(batches, longest_first, strict=True), key=lambda pair: pair[0]):
            batch = [at for _, at in group]
            priced.update(zip(batch, self._run([sentences[at] for at in batch]), strict=True))
        return [priced[at] for at in range(len(sentences))]

    def _run(self, sentences: Sequence[Sequence[str]]) -> list[Prices]:
        """Price sentences that come longest first."""
        lengths = np.array([len(words) for words in sentences], dtype=np.int64)
        ids = self._features.encode(sentences)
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


class _Lstm:
    """One direction of one layer."""

    def __init__(self, weights: dict[str, Floats], name: str) -> None:
        self.width = weights[f"lstm.weight_hh_{name}"].shape[1]
        # A sigmoid is a scaled tanh, so halving the gates' weights lets one tanh serve all four.
        scale = np.repeat(np.array([0.5, 0.5, 1, 0.5], dtype=np.float32), self.width)
        both = np.hstack([weights[f"lstm.weight_ih_{name}"], weights[f"lstm.weight_hh_{name}"]])
        bias = weights[f"lstm.bias_ih_{name}"] + weights[f"lstm.bias_hh_{name}"]
        self._gates = linear(both * scale[:, None], bias * scale)

    def run(self, inputs: Floats, lengths: Ids, backwards: bool, outputs: Floats) -> None:
        """Take one step of every sentence at a time. The sentences come longest first."""
        gates = self._gates
        state, cells = np.zeros((2, len(lengths), self.width), dtype=np.float32)
        if isinstance(gates, InIntegers):
            recur(
                inputs, lengths, backwards, gates.panels, gates.scales, gates.bias, cells, outputs
            )
            return
        ends = np.cumsum(lengths)
        firsts, way = (ends - 1, -1) if backwards else (ends - lengths, 1)
        alive = (np.arange(lengths[0])[:, None] < lengths).sum(axis=1).tolist()
        for step, count in enumerate(alive):
            places, state = firsts[:count] + way * step, state[:count]
            advance(gates(np.concatenate([inputs[places], state], axis=1)), cells, state)
            outputs[places] = state


def _regrets(scores: Floats) -> Floats:
    regrets: Floats = scores.max(axis=-1, keepdims=True) - scores
    return regrets


@cache
def network() -> Network:
    """The shipped model."""
    return Network()
