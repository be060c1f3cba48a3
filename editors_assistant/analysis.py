"""Runs the model and the parser for sentences that ask. Neither is loaded until one does."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from .critic import Need, Stage
from .options import Options

if TYPE_CHECKING:
    from .passage import Passage, Sentence


class Analyser:
    """The analyses of one run: a rule base's grammar, and the parsing stages of its plugins."""

    def __init__(self, options: Options, stages: Sequence[Stage] = ()) -> None:
        self.options = options
        self.stages = sorted(stages, key=lambda stage: stage.order)

    def prepare(self, passages: Sequence[Passage], needs: Need) -> None:
        """Run the model over many sentences at once, which is far quicker than one by one."""

    def error_rules(self) -> Sequence[str]:
        """The ids that the grammar's packages name. A bad grammar file raises here."""
        return ()

    def price(self, sentences: Sequence[Sentence]) -> Any:
        raise NotImplementedError

    def lemmas(self, sentence: Sentence) -> Sequence[str]:
        raise NotImplementedError

    def chart(self, sentence: Sentence) -> Any:
        raise NotImplementedError

    def parse(self, sentence: Sentence) -> Any:
        raise NotImplementedError
