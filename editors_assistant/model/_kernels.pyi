import numpy as np
from numpy.typing import NDArray

from .features import Ids
from .prices import Floats

def embed(table: NDArray[np.int8], scales: Floats, ids: Ids, words: Floats) -> None: ...
def advance(
    recurrent: Floats, projected: Floats, bias: Floats, cells: Floats, states: Floats
) -> None: ...
