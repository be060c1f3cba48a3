"""A rule with its settings decided."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from .rules import Category, Example, Rule, Severity
from .scope import Scope


@dataclass(frozen=True, eq=False)
class ConfiguredRule:
    """A plugin's rule, or one made from a kind, as a rule base has set it."""

    id: str
    #: The plugin's declaration. For a rule made from a kind, this is the kind.
    rule: Rule
    critic: str
    enabled: bool
    category: Category
    severity: Severity
    settings: Any
    scope: Scope
    #: The rule base's wording, to use in place of the rule's.
    message: str | None
    explanation: str
    #: The rule base's own examples, each with its file and line.
    examples: Sequence[tuple[str, Example]]

    @property
    def is_own(self) -> bool:
        """Whether the rule base made it from a kind, and so chose the very words that it flags."""
        return self.id != self.rule.id

    @property
    def summary(self) -> str:
        return " ".join(self.explanation.partition("\n\n")[0].split())
