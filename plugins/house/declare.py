"""Gives a convention's rule its explanation and examples."""

from __future__ import annotations

import inspect
from collections.abc import Mapping, Sequence
from dataclasses import replace

from editors_assistant.plugin import Example, Rule, conventions


def cases(
    settings: Mapping[str, object],
    *texts: str | tuple[str, str | None],
    format: str = "text",
    variety: str | None = None,
) -> list[Example]:
    """Examples that share their settings: a fault with its correction, or a trap that must pass."""
    pairs = [(None, text) if isinstance(text, str) else text for text in texts]
    return [Example(wrong, right, settings, format, variety) for wrong, right in pairs]


def convention_rule(
    name: str,
    explanation: str,
    *examples: Sequence[Example],
    scope: Mapping[str, bool] | None = None,
) -> Rule:
    return replace(
        conventions.house_rule(name),
        explanation=inspect.cleandoc(explanation),
        examples=[example for group in examples for example in group],
        scope=scope or {},
    )
