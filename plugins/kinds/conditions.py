"""What a pattern asks of one word, and the finding that is made of the words that match."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from editors_assistant.internal import PartOfSpeech, part_of_speech
from editors_assistant.plugin import OPAQUE, Finding, Sentence, Span, fold, match_case, tokenise

from .surroundings import with_article, with_space
from .templates import advice

# fmt: off
Tag = Literal[
    "CC", "CD", "DT", "EX", "FW", "IN", "JJ", "JJR", "JJS", "LS", "MD", "NN", "NNS", "NNP", "NNPS",
    "PDT", "POS", "PRP", "PRP$", "RB", "RBR", "RBS", "RP", "SYM", "TO", "UH", "VB", "VBD", "VBG",
    "VBN", "VBP", "VBZ", "WDT", "WP", "WP$", "WRB",
]
# fmt: on


def choices(help: str) -> Any:
    """A setting that is a list, and empty by default."""
    return field(default=(), metadata={"help": help})


@dataclass(frozen=True)
class Conditions:
    """A word must meet every condition, with any of a condition's values."""

    word: tuple[str, ...] = choices("The word, in any case.")
    lemma: tuple[str, ...] = choices("Its dictionary form.")
    pos: tuple[PartOfSpeech, ...] = choices("Its part of speech.")
    tag: tuple[Tag, ...] = choices("Its Penn Treebank tag.")
    not_word: tuple[str, ...] = choices("Words that it must not be.")

    def __post_init__(self) -> None:
        for word in (*self.word, *self.lemma, *self.not_word):
            if len(tokenise(word)) != 1:
                raise ValueError(f"“{word}” is not one word. Give each word an item of its own.")

    @cached_property
    def _sets(self) -> list[frozenset[str]]:
        return [frozenset(map(fold, words)) for words in (self.word, self.not_word, self.lemma)]

    def allows_word(self, word: str) -> bool:
        words, refused, _ = self._sets
        return word not in refused and (not words or word in words)

    def allows_tag(self, tag: str) -> bool:
        tag = tag.partition("+")[0]
        return (not self.pos or part_of_speech(tag) in self.pos) and (
            not self.tag or tag in self.tag
        )

    def allows_lemma(self, lemma: str) -> bool:
        return not self.lemma or lemma in self._sets[2]

    def takes_any_form(self, lemma: str) -> bool:
        """Whether a word was found as one form of several, so that its form is the author's."""
        return len(self.word) != 1 and self.allows_word(lemma)

    def is_only(self, text: str) -> bool:
        """Whether this is its one lemma. To put "have" for {lemma: have} changes the form."""
        return self._sets[2] == {fold(text)}


def finding(
    sentence: Sentence, span: Span, texts: Sequence[str], safe: bool, related: Sequence[Span] = ()
) -> Finding | None:
    """None if the text is as the house would have it, or has code in it."""
    found, passage = sentence.slice(span), sentence.passage
    replacements = [match_case(text, found) for text in texts]
    if OPAQUE in found or found in replacements:
        return None
    message = advice(found, replacements)
    if "" in replacements:
        wider = with_space(passage, span)
        before, after = " " * (span.start - wider.start), " " * (wider.end - span.end)
        span, replacements = wider, [text and before + text + after for text in replacements]
    else:
        span, replacements = with_article(passage, span, replacements)
    return Finding(span, message, replacements, safe=safe, related=related)
