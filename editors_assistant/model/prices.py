"""The model's reading of one sentence. Every price is in nats, and lower is likelier."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _kernels
from .labels import RELATIONS, TAG_IDS, TAGS

Floats = NDArray[np.float32]


class Changes(NamedTuple):
    """The prices of the edits at each token. Column 0 is the edit that changes nothing."""

    prices: Floats
    #: The least price in each row, but for column 0. Most rows need no closer look.
    lowest: list[float]
    names: Sequence[str]
    columns: Mapping[str, int]

    @staticmethod
    def of(scores: Floats, names: Sequence[str], columns: Mapping[str, int]) -> Changes:
        prices = scores[:, :1] - scores
        return Changes(prices, prices[:, 1:].min(axis=1).tolist(), names, columns)

    def rows(self, part: slice) -> Changes:
        return Changes(self.prices[part], self.lowest[part], self.names, self.columns)

    def price(self, index: int, edit: str) -> float | None:
        column = self.columns.get(edit)
        return None if column is None else float(self.prices[index, column])

    def under(self, limit: float) -> Iterator[tuple[int, str, float]]:
        return iter(_kernels.under(self.prices, self.lowest, self.names, limit))


_UNPRICED = Changes(np.empty((0, 0), np.float32), [], (), {})


class Suspects(NamedTuple):
    """The place, name and price of edits to tokens, and to the gaps before them."""

    edits: Sequence[tuple[int, str, float]]
    gaps: Sequence[tuple[int, str, float]]


_NO_SUSPECTS = Suspects((), ())
_OF_MARKS = {"+,", "-", "join", "split", "unhyphen"}
#: An edit that costs less than the first brings in its rivals that cost less than the second.
_HOT, _RIVAL = 0.5, 4.5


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
    _edits: Changes = _UNPRICED
    _gaps: Changes = _UNPRICED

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
        return self._edits.price(index, edit)

    def gap_price(self, index: int, edit: str) -> float | None:
        """The price of an edit to the gap before a token, or None if the model knows no such."""
        return self._gaps.price(index, edit)

    def name_of_slip(self, word: str) -> str:
        """The edit that puts this word for a lookalike. Only common words have one of their own."""
        return f"={word}" if f"={word}" in self._edits.columns else "lookalike"

    def suspects(self, limit: float) -> Suspects:
        """The edits to words that cost less than a limit, and the dearer rivals of the cheapest.

        The model is better at sensing a fault than at naming its cure.
        """
        if min(min(self._edits.lowest), min(self._gaps.lowest)) >= limit:
            return _NO_SUSPECTS
        edits, gaps = (
            [suspect for suspect in changes.under(_RIVAL) if suspect[1] not in _OF_MARKS]
            for changes in (self._edits, self._gaps)
        )
        hot = {at + step for at, _, price in edits if price < _HOT for step in (-1, 0, 1)}
        hot |= {at + step for at, _, price in gaps if price < _HOT for step in (-1, 0)}
        return Suspects(
            [(at, name, price) for at, name, price in edits if price < limit or at in hot],
            [(at, name, price) for at, name, price in gaps if price < limit or at in hot],
        )

    def least_edit_price(self, index: int) -> float:
        return self._edits.lowest[index]

    def least_gap_price(self, index: int) -> float:
        return self._gaps.lowest[index]

    def edits_under(self, price: float) -> Iterator[tuple[int, str, float]]:
        """Each edit to a token that costs less than this: its place, its name and its price."""
        return self._edits.under(price)

    def gaps_under(self, price: float) -> Iterator[tuple[int, str, float]]:
        """Likewise for the gap before each token."""
        return self._gaps.under(price)


def joined(parts: Iterator[Prices], length: int) -> Prices:
    """The prices of a sentence read in parts. It is too long to parse, and has no arcs."""

    def tables(part: Prices) -> tuple[Floats, ...]:
        return part.tags, part.relations, part._edits.prices, part._gaps.prices

    first, at = next(parts), 0
    wholes = [np.empty((length, table.shape[1]), np.float32) for table in tables(first)]
    edits = first._edits._replace(prices=wholes[2], lowest=[])
    gaps = first._gaps._replace(prices=wholes[3], lowest=[])
    for part in chain([first], parts):
        for whole, table in zip(wholes, tables(part), strict=True):
            whole[at : at + len(table)] = table
        edits.lowest.extend(part._edits.lowest)
        gaps.lowest.extend(part._gaps.lowest)
        at += len(part.tags)
    return Prices(wholes[0], wholes[1], first.arcs[:0].copy(), edits, gaps)
