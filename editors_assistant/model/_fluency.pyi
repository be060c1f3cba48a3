from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

class PhraseTable:
    def __init__(
        self,
        ends: NDArray[np.int32],
        entries: NDArray[np.uint16],
        counts: NDArray[np.float64],
        bits: tuple[int, int, int],
        total: float,
    ) -> None: ...
    def count(self, key: int) -> float: ...
    def fluency(self, words: Sequence[int]) -> tuple[float, float, float, float, float]: ...
