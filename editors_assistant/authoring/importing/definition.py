"""A Vale rule's file, whose keys are read with the leniency of Vale's own reader."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from . import syntax

#: A rule as a rule base has it.
Entry = dict[str, Any]


class Unconvertible(Exception):
    """Why a rule cannot be converted."""


@dataclass
class Rule:
    """A Vale rule's keys, which are all text, and what has been lost in converting it."""

    keys: dict[str, Any]
    losses: list[str] = field(default_factory=list)

    def text(self, key: str, default: str = "") -> str:
        value = self.keys.get(key) or default
        if not isinstance(value, str):
            raise Unconvertible(f"its “{key}” is not text")
        return value

    def texts(self, key: str, keep_empty: bool = False) -> list[str]:
        value = self.keys.get(key) or []
        items = value if isinstance(value, list) else [value]
        if not all(isinstance(item, str) for item in items):
            raise Unconvertible(f"its “{key}” is not a list of texts")
        return [item for item in items if item or keep_empty]

    def patterns(self, key: str) -> list[str]:
        return list(dict.fromkeys(map(syntax.pattern, self.texts(key))))

    def pairs(self, key: str) -> dict[str, str]:
        value = self.keys.get(key) or {}
        # Vale takes a list of pairs as well as a mapping.
        items = value if isinstance(value, list) else [value]
        if not all(isinstance(each, dict) for each in items):
            raise Unconvertible(f"its “{key}” is not “key: value” pairs")
        pairs = {name: text for each in items for name, text in each.items()}
        if not pairs or not all(isinstance(text, str) for text in pairs.values()):
            raise Unconvertible(f"its “{key}” is empty, or has more than text in it")
        return pairs

    def is_on(self, key: str, default: str = "false") -> bool:
        return self.text(key, default).lower() in ("true", "yes", "on", "y", "1")

    def number(self, key: str, default: float = 0) -> float:
        try:
            number = float(self.text(key, str(default)))
            return int(number) if number == int(number) else number
        except (ValueError, OverflowError):
            raise Unconvertible(f"its “{key}” is not a number") from None

    def message(self, *placeholders: str) -> str:
        return syntax.message(self.text("message"), placeholders).strip()
