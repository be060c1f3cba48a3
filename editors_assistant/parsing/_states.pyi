from collections.abc import Callable

from .automaton import Move, Recipe

class State:
    category: int
    found: tuple[bytes, ...]

class States:
    states: list[State]
    def __init__(
        self, blank: bytes, rules: list[Recipe], step: Callable[..., tuple[int, int, int, int]]
    ) -> None: ...
    def complete(self, category: int, structure: bytes) -> int: ...
    def wants(self, number: int) -> tuple[int, int]: ...
    def moves(self, number: int, sister: int, side: int) -> list[Move]: ...
