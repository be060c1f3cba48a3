"""Lays texts out for the graph, so that a beginning that several share is read once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

import numpy as np
from numpy.typing import NDArray

#: More tokens in a run save no time, and each takes the memory of a whole vocabulary's scores.
_BATCH_TOKENS = 256
#: Trees are padded to a multiple of this for attention, and only equal sizes are run together.
#: So a tree's sums are taken in the same order, and round alike, whatever it is run with.
_PADDING = 8


class Tree:
    """Token sequences as a trie. A node is a token that is read, and it sees only its ancestors."""

    def __init__(self) -> None:
        self.tokens: list[int] = []
        self.parents: list[int] = []
        self.depths: list[int] = []
        #: Each node and next token whose log-probability is wanted, with its place in `answers`.
        self.questions: dict[tuple[int, int], int] = {}
        self.answers: list[float] = []
        self._children: dict[tuple[int, int], int] = {}

    def add(self, tokens: Sequence[int], first: int) -> list[int]:
        """Ask about the tokens from `first` on, and give the places that the answers will have."""
        places, parent = [], -1
        for depth, token in enumerate(tokens[:-1]):
            node = self._children.setdefault((parent, token), len(self.tokens))
            if node == len(self.tokens):
                self.tokens.append(token)
                self.parents.append(parent)
                self.depths.append(depth)
            if depth + 1 >= first:
                question = node, tokens[depth + 1]
                places.append(self.questions.setdefault(question, len(self.questions)))
            parent = node
        return places

    @property
    def padded_size(self) -> int:
        return len(self.tokens) + -len(self.tokens) % _PADDING


def batches(trees: Sequence[Tree]) -> Iterator[list[Tree]]:
    wanted = sorted((tree for tree in trees if tree.questions), key=lambda tree: tree.padded_size)
    for size, group in groupby(wanted, key=lambda tree: tree.padded_size):
        alike, step = list(group), max(1, _BATCH_TOKENS // size)
        for at in range(0, len(alike), step):
            yield alike[at : at + step]


def graph_inputs(trees: Sequence[Tree], heads: int, key_heads: int) -> dict[str, NDArray[Any]]:
    """The trees' nodes end to end, for all but attention, which has them padded and apart.

    `queries` and `keys` pick the rows, one to a token and head, that make up the padded form, and
    `unpadded` picks them back. The heads that share a key are stacked. `asked` names the nodes
    that predict something, and each of `answers` is a place among those and a token.
    """
    size, sharing = trees[0].padded_size, heads // key_heads
    nodes = np.zeros((len(trees), size), np.int64)
    mask = np.full((len(trees), 1, size, size), -1e30, np.float32)
    slots: list[int] = []
    questions: list[tuple[int, int]] = []
    for row, tree in enumerate(trees):
        offset, length, seen = len(slots), len(tree.tokens), mask[row, 0]
        nodes[row, :length] = range(offset, offset + length)
        slots += range(row * heads * size, row * heads * size + length)
        questions += [(offset + node, token) for node, token in tree.questions]
        for node, parent in enumerate(tree.parents):
            if parent >= 0:
                seen[node] = seen[parent]
            seen[node, node] = 0
    answers = np.array(questions, np.int64)
    asked, answers[:, 0] = np.unique(answers[:, 0], return_inverse=True)
    queries = nodes[:, None] * heads + np.arange(heads)[:, None]
    return {
        "tokens": np.array([token for tree in trees for token in tree.tokens], np.int64),
        "positions": np.array([[depth for tree in trees for depth in tree.depths]], np.int64),
        "queries": queries.reshape(len(trees), key_heads, sharing * size),
        "keys": nodes[:, None] * key_heads + np.arange(key_heads)[:, None],
        "mask": np.tile(mask, (1, 1, sharing, 1)),
        "unpadded": np.array(slots, np.int64)[:, None] + np.arange(heads) * size,
        "asked": asked,
        "answers": answers,
    }
