"""The small network that weighs one round's evidence, as tools/judge/fit.py writes it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

DATA = Path(__file__).parent / "data"


class Weigher:
    """A logistic regression, with one hidden layer beside it."""

    def __init__(self, weights: Mapping[str, NDArray[Any]]) -> None:
        self._weights = dict(weights)
        self._columns = {name: at for at, name in enumerate(weights["names"].tolist())}

    def log_odds(self, evidence: Sequence[Mapping[str, float]]) -> list[float]:
        odds: list[float] = self.of_table(table(evidence, self._columns)).tolist()
        return odds

    def of_table(self, rows: NDArray[np.float32]) -> NDArray[np.float64]:
        weights = self._weights
        # Evidence counts only as far as it was met in fitting.
        rows = rows.clip(weights["least"], weights["most"])
        # In double precision, so that a score does not depend on the size of its batch.
        hidden = np.maximum(rows.astype(float) @ weights["hidden"] + weights["hidden_bias"], 0)
        odds: NDArray[np.float64] = hidden @ weights["output"] + weights["bias"]
        odds += rows.astype(float) @ weights["direct"]
        return odds


def table(
    evidence: Sequence[Mapping[str, float]], columns: Mapping[str, int]
) -> NDArray[np.float32]:
    """A row for each proposal. What is not given is 0, and what has no column is left out."""
    rows = np.zeros((len(evidence), len(columns) + 1), dtype=np.float32)
    for row, facts in zip(rows, evidence, strict=True):
        row[[columns.get(name, -1) for name in facts]] = list(facts.values())
    return rows[:, :-1]


@cache
def weigher(name: str) -> Weigher:
    with np.load(DATA / f"{name}.npz") as stored:
        return Weigher(stored)
