"""Kinds of rule that compare one place in a manuscript with the places before it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from editors_assistant.internal import NOT_PROSE
from editors_assistant.plugin import (
    Block,
    Example,
    Finding,
    Manuscript,
    Span,
    fold,
    match_case,
    rule,
)

from .matching import Matching, PatternList
from .patterns import Pattern


@dataclass(frozen=True, kw_only=True)
class _Remembering(Matching):
    per: Literal["manuscript", "file"] = field(
        default="manuscript", metadata={"help": "Whether each file starts afresh."}
    )

    def stretches(self, manuscript: Manuscript) -> list[list[Block]]:
        files = [
            [block for block in document.blocks if block.part not in NOT_PROSE]
            for document in manuscript.documents
        ]
        return files if self.per == "file" else [[block for file in files for block in file]]


@dataclass(frozen=True)
class Either(_Remembering):
    pairs: Mapping[str, Pattern] = field(
        metadata={"help": "Pairs of patterns, of which a manuscript may use only one."}
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        self.finders  # noqa: B018

    @cached_property
    def finders(self) -> list[PatternList]:
        return [self.joined([Pattern.from_text(one), other]) for one, other in self.pairs.items()]


_ADVISER = {"pairs": {"adviser": "advisor"}, "whole-words": True}


@rule(
    "either",
    level="manuscript",
    settings=Either,
    examples=[Example("One adviser met an advisor.", "One adviser met an adviser.", _ADVISER)],
)
def either(manuscript: Manuscript, settings: Either) -> Iterator[Finding]:
    """Keep to one of two forms. The house allows either, and the first that is used decides."""
    for blocks in settings.stretches(manuscript):
        for pair in settings.finders:
            chosen: tuple[int, str] | None = None
            for block in blocks:
                for form, match in settings.find(pair, block.text):
                    chosen = chosen or (form, match[0])
                    if form != chosen[0]:
                        first = chosen[1]
                        wanted = (
                            match_case(first.lower(), match[0]) if settings.ignore_case else first
                        )
                        message = f"“{match[0]}” is “{first}” earlier on. Keep to one of them."
                        yield Finding(Span(*match.span()), message, [wanted], block=block)


@dataclass(frozen=True)
class Defined(_Remembering):
    pattern: Pattern = field(metadata={"help": "A regular expression for what must be defined."})
    definition: Pattern = field(
        metadata={"help": "One for a definition. Its groups, if it has any, say what it defines."}
    )

    @cached_property
    def finders(self) -> tuple[PatternList, Pattern]:
        return self.joined([self.pattern]), Pattern(self.definition.source, self.ignore_case)


_ACRONYMS = {"pattern": r"\b[A-Z]{3,}\b", "definition": r"\(([A-Z]{3,})\)"}


@rule(
    "defined",
    level="manuscript",
    settings=Defined,
    examples=[
        Example("Ask the NPA.", settings=_ACRONYMS),
        Example(right="Ask the park authority (NPA). The NPA knows.", settings=_ACRONYMS),
    ],
)
def defined(manuscript: Manuscript, settings: Defined) -> Iterator[Finding]:
    """Define a term in the paragraph that first uses it, or before."""
    uses, definitions = settings.finders
    key = fold if settings.ignore_case else str
    for blocks in settings.stretches(manuscript):
        known: set[str] = set()
        for block in blocks:
            found = definitions.matches(block.text)
            if found and not definitions.compiled.groups:
                break
            known.update(key(group) for match in found for group in match.groups() if group)
            for _, match in settings.find(uses, block.text):
                if match[0] and key(match[0]) not in known:
                    message = f"“{match[0]}” has not been defined. Say what it stands for."
                    yield Finding(Span(*match.span()), message, block=block)
