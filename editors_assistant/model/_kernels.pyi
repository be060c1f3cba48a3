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
