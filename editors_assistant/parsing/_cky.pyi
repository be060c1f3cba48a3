from collections.abc import Sequence

from ..model.prices import Floats
from .automaton import Automaton

class Cky:
    def __init__(self, automaton: Automaton) -> None: ...
    def fill(
        self,
        leaves: list[Sequence[tuple[int, int, int, int]]],
        tags: Floats,
        relations: Floats,
        arcs: Floats,
        rebates: Floats,
        beam: int,
        budget: int,
        strict: bool,
    ) -> tuple[bytes, int]: ...
