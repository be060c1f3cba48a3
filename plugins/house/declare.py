"""Makes a rule of a convention: wherever the house would write it otherwise, say so."""

from __future__ import annotations

import inspect
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from editors_assistant.plugin import Example, Finding, Passage, Rule, conventions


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
    convention = conventions.CONVENTIONS[name]

    def check(passage: Passage, style: Any) -> Iterator[Finding]:
        text = passage.text
        for usage in convention.usages(passage):
            span, form = usage.span, usage.write(style)
            if form.text is None:
                yield Finding(span, form.why)
            elif form.text != text[span.start : span.end]:
                new, old = (
                    conventions.in_context(text, span, shown) for shown in (form.text, None)
                )
                message = form.why or f"House style for {convention.topic} is “{new}”, not “{old}”."
                yield Finding(span, message, [form.text], safe=form.safe)

    return Rule(
        convention.rule,
        check,
        explanation=inspect.cleandoc(explanation),
        level="block",
        needs=convention.needs,
        settings=convention.style,
        examples=[example for group in examples for example in group],
        scope=scope or {},
    )
