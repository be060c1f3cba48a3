"""What the style critics ask of a sentence's words and tree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from editors_assistant.plugin import Node, Sentence, Span

NOUNS = frozenset({"NN", "NNS", "NNP", "NNPS"})


def words(sentence: Sentence) -> Sequence[str]:
    """Each token's folded text."""
    return sentence.shared(_words)


def _words(sentence: Sentence) -> Sequence[str]:
    return [token.norm for token in sentence.tokens]


def phrases(sentence: Sentence) -> Sequence[Node]:
    """The largest phrase of each word, outermost first."""
    return sentence.shared(_phrases)


def _phrases(sentence: Sentence) -> Sequence[Node]:
    return list(sentence.tree.phrases())


def span_of(sentence: Sentence, first: int, stop: int) -> Span:
    """The span from one token up to, but not including, another."""
    return Span(sentence.tokens[first].start, sentence.tokens[stop - 1].end)


def text_of(sentence: Sentence, first: int, stop: int) -> str:
    return sentence.slice(span_of(sentence, first, stop)) if first < stop else ""


def length(sentence: Sentence, first: int = 0, stop: int | None = None) -> int:
    """How many words there are in a sentence, or a stretch of it."""
    return sum(token.is_word for token in sentence.tokens[first:stop])


def runs(marks: Sequence[bool]) -> Iterator[tuple[int, int]]:
    """The first place of each unbroken run of true marks, and the place after its last."""
    first = 0
    for at, mark in enumerate([*marks, False]):
        if not mark:
            if first < at:
                yield first, at
            first = at + 1
