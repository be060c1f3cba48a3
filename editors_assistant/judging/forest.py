"""Boosted decision trees, as tools/judge/fit.py writes them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

DATA = Path(__file__).parent / "data"


class Forest:
    """The nodes of all the trees, in one table. Both branches of a leaf lead back to it."""

    def __init__(self, path: Path) -> None:
        with np.load(path) as stored:
            self._columns = {name: at for at, name in enumerate(stored["names"].tolist())}
            self._tests, self._thresholds = stored["tests"], stored["thresholds"]
            self._branches, self._values = stored["branches"], stored["values"]
            self._roots, self._depth = stored["roots"], int(stored["depth"])

    def log_odds(self, evidence: Sequence[Mapping[str, float]]) -> list[float]:
        rows = table(evidence, self._columns)
        starts = np.arange(len(rows))[:, None] * rows.shape[1]
        nodes = np.broadcast_to(self._roots, (len(rows), len(self._roots)))
        for _ in range(self._depth):
            is_above = rows.take(starts + self._tests.take(nodes)) > self._thresholds.take(nodes)
            nodes = self._branches.take(2 * nodes + is_above)
        odds: list[float] = self._values.take(nodes).sum(axis=1).tolist()
        return odds


def table(
    evidence: Sequence[Mapping[str, float]], columns: Mapping[str, int]
) -> NDArray[np.float32]:
    """A row for each proposal. What is not given is 0, and the last column takes the unknown."""
    rows = np.zeros((len(evidence), len(columns) + 1), dtype=np.float32)
    for row, facts in zip(rows, evidence, strict=True):
        row[[columns.get(name, -1) for name in facts]] = list(facts.values())
    return rows


@cache
def forest(name: str) -> Forest:
    return Forest(DATA / f"{name}.npz")
