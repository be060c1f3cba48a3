from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from .features import Ids
from .prices import Floats

HAS_PRODUCTS: bool
LENGTH: int
PANEL_WIDTH: int

def multiply(
    inputs: Floats, panels: NDArray[np.int16], scales: Floats, bias: Floats, outputs: Floats
) -> None: ...
def embed(table: NDArray[np.int8], scales: Floats, ids: Ids, words: Floats) -> None: ...
def advance(gates: Floats, cells: Floats, states: Floats) -> None: ...
def recur(
    inputs: Floats,
    lengths: Ids,
    backwards: bool,
    panels: NDArray[np.int16],
    scales: Floats,
    bias: Floats,
    cells: Floats,
    outputs: Floats,
) -> None: ...
def to_prices(scores: Floats) -> list[float]: ...
def under(
    prices: Floats, lowest: list[float], names: Sequence[str], limit: float
) -> list[tuple[int, str, float]]: ...

class Counts:
    def __init__(self, keys: NDArray[np.uint32], codes: NDArray[np.uint8]) -> None: ...
    def code(self, key: int) -> int: ...
    def fill(self, keys: NDArray[np.uint32], codes: NDArray[np.uint8]) -> None: ...
