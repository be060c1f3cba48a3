"""Banned phrases."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from editors_assistant.plugin import Example, Finding, Passage, rule

from .phrases import Phrases, require_words


@dataclass(frozen=True)
class Settings:
    phrases: tuple[str, ...] | Mapping[str, str | None] = field(
        metadata={"help": "A list of phrases, or each phrase with its advice."}
    )
    except_: tuple[str, ...] = field(
        default=(), metadata={"help": "Longer phrases in which they are allowed."}
    )
    inflect: bool = field(default=True, metadata={"help": "Find plurals and verb forms too."})

    def __post_init__(self) -> None:
        require_words((*self.phrases, *self.except_))

    @cached_property
    def finder(self) -> Phrases:
        return Phrases(self.phrases, self.except_, self.inflect)


_JARGON = {"phrases": ["touch base"]}


@rule(
    "banned",
    level="block",
    settings=Settings,
    examples=[Example("We touched base in May.", "We spoke in May.", _JARGON)],
)
def banned(passage: Passage, settings: Settings) -> Iterator[Finding]:
    """Avoid the words and phrases that the house does not print."""
    for match in settings.finder.find(passage.tokens):
        if not match.allowed:
            found = passage.text[match.span.start : match.span.end]
            advice = settings.phrases[match.phrase] if isinstance(settings.phrases, Mapping) else ""
            yield Finding(match.span, f"House style avoids “{found}”. {advice or 'Reword it.'}")
