"""What the core and the critics know of the pretrained model that a plugin gives --thorough."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from ..base.document import Span


class Scores(NamedTuple):
    """The model's own tokens of an ending, each with its log-probability in nats."""

    #: They count in the ending. A word's token usually takes in the space before it.
    spans: Sequence[Span]
    log_probabilities: Sequence[float]

    @property
    def total(self) -> float:
        return sum(self.log_probabilities)

    def until(self, offset: int) -> float:
        """The log-probability of the ending up to an offset."""
        pairs = zip(self.spans, self.log_probabilities, strict=True)
        return sum(value for span, value in pairs if span.end <= offset)


class LanguageModel(ABC):
    """It scores text, and never writes any. Making one must load nothing."""

    name: str

    @abstractmethod
    def install(self, file: Path | None, progress: Callable[[str, int, int], None]) -> str:
        """Set the model up, from a file or else its default, and return a line for the user.

        `progress` is told a step's name, how much of it is done, and its size or 0 if unknown.
        """

    @abstractmethod
    def prepare(self) -> None:
        """Raise EditorsAssistantError, saying what to run, unless the model can be used."""

    @abstractmethod
    def score(self, texts: Sequence[tuple[str, Sequence[str]]]) -> list[list[Scores]]:
        """For each context and its endings, how likely each ending is after that context."""
