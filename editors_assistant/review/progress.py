"""A review in the terminal, which comes to the findings one after another."""

from __future__ import annotations

from collections.abc import Sequence

from ..contract.results import ReportedFinding
from ..decisions.files import Change
from ..decisions.words import WordList
from ..fixing.files import Original
from .groups import Item
from .record import Record


class Review(Record):
    """Each choice moves on to the next open finding, and undoing it moves back."""

    def __init__(
        self, original: Original, findings: Sequence[ReportedFinding], words: WordList | None = None
    ) -> None:
        super().__init__(original, findings, words)
        # What was skipped last time comes round again after what has not been seen.
        unsettled = [i for i in self.items if i.is_reported and self.status(i) == "open"]
        self._queue = sorted(unsettled, key=lambda item: item.key in self.decisions.single)
        self._position = 0
        self._visited: list[int] = []

    @property
    def current(self) -> Item | None:
        while self._position < len(self._queue):
            if self.status(self._queue[self._position]) == "open":
                return self._queue[self._position]
            self._position += 1
        return None

    @property
    def count(self) -> tuple[int, int]:
        """The number of the current finding, and how many this sitting began with."""
        return self._position + 1, len(self._queue)

    def like(self, item: Item) -> list[Item]:
        """What has been skipped in this sitting stays skipped."""
        passed = {each.key for each in self._queue[: self._position]}
        return [other for other in super().like(item) if other.key not in passed]

    def undo(self) -> None:
        super().undo()
        self._position = self._visited.pop()

    def _make(self, change: Change) -> None:
        super()._make(change)
        self._visited.append(self._position)
        self._position += 1
