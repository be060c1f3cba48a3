from ..model.prices import Floats
from .automaton import Automaton

class Cky:
    def __init__(self, automaton: Automaton) -> None: ...
    def fill(
        self,
        leaves: list[bytes],
        tags: Floats,
        relations: Floats,
        arcs: Floats,
        rebates: Floats,
        beam: int,
        budget: int,
        strict: bool,
    ) -> tuple[bytes, int]: ...
