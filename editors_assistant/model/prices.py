"""The model's reading of one sentence. Every price is in nats, and lower is likelier."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from .labels import RELATIONS, TAG_IDS, TAGS

Floats = NDArray[np.float32]


@dataclass(frozen=True, eq=False)
class Prices:
    """Tags, relations and arcs are priced against each word's best, which costs 0.

    Edits are priced against leaving the text alone, so one that costs less than 0 is thought
    likelier than not, in text with as many faults as the model was trained on. Real books have far
    fewer, so a critic asks for much less than 0. docs/model.md lists the edits.
    """

    tags: Floats
    relations: Floats
    #: `arcs[i, j]` prices word j as the head of word i. The root is its own head.
    arcs: Floats
    _edits: Floats
    _gaps: Floats
    _edit_columns: Mapping[str, int]
    _gap_columns: Mapping[str, int]

    @staticmethod
    def joined(parts: Iterator[Prices], length: int) -> Prices:
        """The prices of a sentence read in parts. It is too long to parse, and has no arcs."""
        first = next(parts)
        tables = [np.empty((length, table.shape[1]), np.float32) for table in first._by_token]
        at = 0
        for part in chain([first], parts):
            for whole, table in zip(tables, part._by_token, strict=True):
                whole[at : at + len(table)] = table
            at += len(part.tags)
        tags, relations, edits, gaps = tables
        arcs = first.arcs[:0].copy()
        return replace(first, tags=tags, relations=relations, arcs=arcs, _edits=edits, _gaps=gaps)

    @property
    def _by_token(self) -> tuple[Floats, ...]:
        return self.tags, self.relations, self._edits, self._gaps

    @cached_property
    def best_tags(self) -> list[str]:
        return [TAGS[tag] for tag in self.tags.argmin(axis=1).tolist()]

    @cached_property
    def best_relations(self) -> list[str]:
        return [RELATIONS[relation] for relation in self.relations.argmin(axis=1).tolist()]

    def tag_price(self, index: int, tag: str) -> float:
        return float(self.tags[index, TAG_IDS[tag]])

    def edit_price(self, index: int, edit: str) -> float | None:
        """The price of an edit to a token, or None if the model knows no such edit."""
        column = self._edit_columns.get(edit)
        return None if column is None else float(self._edits[index, column])

    def gap_price(self, index: int, edit: str) -> float | None:
        """The price of an edit to the gap before a token, or None if the model knows no such."""
        column = self._gap_columns.get(edit)
        return None if column is None else float(self._gaps[index, column])

    def edits_under(self, price: float) -> Iterator[tuple[int, str, float]]:
        """Each edit to a token that costs less than this: its place, its name and its price."""
        return _under(self._edits, self._lowest_edits, self._edit_columns, price)

    def gaps_under(self, price: float) -> Iterator[tuple[int, str, float]]:
        """Likewise for the gap before each token."""
        return _under(self._gaps, self._lowest_gaps, self._gap_columns, price)

    @cached_property
    def _lowest_edits(self) -> list[float]:
        return list(self._edits[:, 1:].min(axis=1).tolist())

    @cached_property
    def _lowest_gaps(self) -> list[float]:
        return list(self._gaps[:, 1:].min(axis=1).tolist())


def _under(
    prices: Floats, lowest: Sequence[float], columns: Mapping[str, int], limit: float
) -> Iterator[tuple[int, str, float]]:
    """Column 0 is the edit that changes nothing."""
    for index in [index for index, price in enumerate(lowest) if price < limit]:
        names, row = list(columns), prices[index]
        for column in (row[1:] < limit).nonzero()[0].tolist():
            yield index, names[column + 1], float(row[column + 1])
