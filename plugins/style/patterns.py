"""Sentence patterns: a manual wants them uniform, and a story wants them varied."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from editors_assistant.internal import is_finite
from editors_assistant.plugin import Example, Finding, Passage, Sentence, Span, rule

from .sentences import span_of

_OPENINGS = {"prep": "a phrase", "advcl": "a clause", "advmod": "an adverb", "cc": "a conjunction"}


class Pattern(NamedTuple):
    opening: str
    is_compound: bool


def _pattern(sentence: Sentence) -> Pattern | None:
    """How a sentence is built, or None for speech and fragments."""
    root = sentence.tree
    verb = span_of(sentence, root.index, root.index + 1)
    if root.label == "FITTED" or sentence.passage.is_quoted(verb):
        return None
    before = [phrase for phrase in root.dependents() if phrase.token.is_word]
    first = before[0].relation if before and before[0].first < root.index else ""
    if first == "subj" or (not first and "+" in sentence.tags[root.index]):
        opening = "the subject"
    else:
        opening = _OPENINGS.get(first, "an aside" if first else "the verb")
    clauses = root.dependents("conj", "aside", "parataxis")
    return Pattern(opening, any(is_finite(sentence.tags[clause.index]) for clause in clauses))


@dataclass(frozen=True)
class MonotonySettings:
    max: int = field(default=3, metadata={"help": "The most sentences in a row that are alike."})


@rule(
    "style.monotony",
    level="block",
    severity="suggestion",
    needs="tree",
    settings=MonotonySettings,
    examples=[
        Example("She opened the door. She crossed the hall. She took the key. She left the house."),
        Example(
            right="She opened the door. In the hall she took the key. Then she left the house."
        ),
    ],
)
def monotony(passage: Passage, settings: MonotonySettings) -> Iterator[Finding]:
    """A run of sentences that start with the same word and are built alike grows dull.

    This suits stories and essays. Instructions are better for being uniform: see style.variety.
    """
    for _, same_start in groupby(passage.sentences, lambda sentence: sentence.tokens[0].norm):
        if len(sentences := list(same_start)) <= settings.max:
            continue
        for pattern, alike in groupby(sentences, _pattern):
            if pattern and len(run := list(alike)) > settings.max:
                yield Finding(
                    Span(run[0].span.start, run[-1].span.end),
                    f"{len(run)} sentences in a row start with “{run[0].tokens[0].text}” and are "
                    "built alike. Vary one, unless the echo is meant.",
                )


@dataclass(frozen=True)
class VarietySettings:
    max: int = field(default=5, metadata={"help": "The most sentence patterns in a paragraph."})


@rule(
    "style.variety",
    level="block",
    severity="suggestion",
    needs="tree",
    settings=VarietySettings,
    examples=[
        Example(
            "Open the valve. When the tank is full, the pump stops. The light is then green.",
            settings={"max": 2},
        ),
        Example(right="Open the valve. Fill the tank. Stop the pump.", settings={"max": 2}),
    ],
)
def variety(passage: Passage, settings: VarietySettings) -> Iterator[Finding]:
    """In a manual, sentences that are built alike are quicker to follow.

    A pattern is what a sentence opens with, and whether it is compound. The finding is placed on
    the first sentence that brings one too many.
    """
    if len(passage.sentences) <= settings.max:
        return
    seen: set[Pattern] = set()
    for sentence in passage.sentences:
        if (pattern := _pattern(sentence)) and len(seen := seen | {pattern}) > settings.max:
            yield Finding(
                span_of(sentence, 0, min(5, len(sentence.tokens))),
                f"This makes {len(seen)} ways of building a sentence in one paragraph. "
                "Keep to a few.",
            )
            return
