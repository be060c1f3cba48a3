"""What a manuscript rule is given: every file, and the facts that its surveys gathered."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from ..base.document import Block, Document, Span
from ..base.errors import EditorsAssistantError
from ..base.options import Options
from .passage import Need, Passage

Fact = TypeVar("Fact")


@dataclass(frozen=True)
class Survey(Generic[Fact]):
    """Gathers facts from each block, once, for the manuscript rules that name it.

    Blocks are surveyed apart, perhaps in other processes, so facts must be picklable.
    """

    gather: Callable[[Passage], Iterable[Fact]]
    needs: Need = "tokens"


class Manuscript:
    """All the files that are checked together, with what surveys found in them."""

    def __init__(
        self,
        documents: Sequence[Document],
        options: Options,
        facts: Mapping[Survey[Any], Sequence[tuple[Block, Any]]],
        where: Callable[[Block, Span], str],
        settings: Mapping[str, object] | None = None,
        notices: list[tuple[str, str]] | None = None,
    ) -> None:
        self.documents = documents
        self.options = options
        self._facts = facts
        self._where = where
        self._settings = settings or {}
        self._notices = [] if notices is None else notices

    def settings(self, rule_id: str) -> object | None:
        """Another rule's settings, or None if it is off."""
        return self._settings.get(rule_id)

    def facts(self, survey: Survey[Fact]) -> Sequence[tuple[Block, Fact]]:
        """What one of the rule's surveys found, in reading order, each with its block."""
        if survey not in self._facts:
            raise EditorsAssistantError(
                "it asks for the facts of a survey that it does not list. "
                "Its author must add that survey to the rule's surveys=[…]"
            )
        return self._facts[survey]

    def where(self, block: Block, span: Span) -> str:
        """A place to send the editor to: "line 12", or "ch2.txt, line 12" among several files."""
        return self._where(block, span)

    def notify(self, document: Document, text: str) -> None:
        """Tell the editor something about a file that is no fault at any one place in it."""
        self._notices.append((document.path, text))
