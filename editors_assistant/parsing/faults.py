"""What a reading may assume is wrong with a sentence, and what each assumption costs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from .grammar import Package
from .tree import Node

if TYPE_CHECKING:
    from ..model.prices import Floats


class Confusion(NamedTuple):
    """A token read as another word. `price` is that of the swap, as the model prices edits."""

    at: int
    word: str
    package: Package
    price: float
    #: What it added to the cost of the reading: the package's price, less any rebate.
    paid: float
    #: Whether the model was trained on the swap, and so tags the word as the one that was meant.
    trained: bool = True


class Clash(NamedTuple):
    """A package that had to be relaxed, with the daughters whose constraints it drops."""

    package: Package
    daughters: Sequence[Node]
    paid: float


class Suspicions(NamedTuple):
    #: `rebates[word, package]` comes off the package's price where it is relaxed at that word.
    rebates: Floats
    confusions: Sequence[Confusion]
    greatest: float
