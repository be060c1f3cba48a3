"""Patterns over a sentence's tokens, by word, lemma and part of speech."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Literal

from editors_assistant.plugin import (
    OPAQUE,
    Example,
    Finding,
    Sentence,
    Span,
    fold,
    match_case,
    rule,
    tokenise,
)

from .templates import advice, check_references, expand

MAX_ELEMENTS = 30
#: The most tokens that one repeating element takes.
MAX_REPEAT = 20

# fmt: off
Tag = Literal[
    "CC", "CD", "DT", "EX", "FW", "IN", "JJ", "JJR", "JJS", "LS", "MD", "NN", "NNS", "NNP", "NNPS",
    "PDT", "POS", "PRP", "PRP$", "RB", "RBR", "RBS", "RP", "SYM", "TO", "UH", "VB", "VBD", "VBG",
    "VBN", "VBP", "VBZ", "WDT", "WP", "WP$", "WRB",
]
PartOfSpeech = Literal[
    "noun", "name", "verb", "modal", "adjective", "adverb", "pronoun", "determiner", "preposition",
    "conjunction", "number",
]
# fmt: on
_TAGS: dict[PartOfSpeech, str] = {
    "noun": "NN NNS",
    "name": "NNP NNPS",
    "verb": "VB VBD VBG VBN VBP VBZ",
    "modal": "MD",
    "adjective": "JJ JJR JJS",
    "adverb": "RB RBR RBS WRB",
    "pronoun": "PRP PRP$ WP WP$",
    "determiner": "DT PDT WDT",
    "preposition": "IN TO RP",
    "conjunction": "CC",
    "number": "CD",
}


@dataclass(frozen=True)
class Element:
    """What one token must be. It must meet every condition, with any of a condition's values."""

    word: tuple[str, ...] = ()
    lemma: tuple[str, ...] = ()
    pos: tuple[PartOfSpeech, ...] = ()
    tag: tuple[Tag, ...] = ()
    not_word: tuple[str, ...] = ()
    optional: bool = False
    repeat: bool = False
    #: The token must be there, but is neither flagged nor replaced.
    context: bool = False

    def __post_init__(self) -> None:
        for word in (*self.word, *self.lemma, *self.not_word):
            if len(tokenise(word)) != 1:
                raise ValueError(f"“{word}” is not one word. Give each word an item of its own.")

    @cached_property
    def _sets(self) -> list[frozenset[str]]:
        classes = [tag for pos in self.pos for tag in _TAGS[pos].split()]
        words = [frozenset(map(fold, words)) for words in (self.word, self.not_word, self.lemma)]
        return [*words, frozenset(classes), frozenset(self.tag)]

    def accepts(self, sentence: Sentence, index: int) -> bool:
        words, refused, lemmas, classes, tags = self._sets
        word = sentence.tokens[index].norm
        if word in refused or (words and word not in words):
            return False
        if classes or tags:
            tag = sentence.tags[index].partition("+")[0]
            if (classes and tag not in classes) or (tags and tag not in tags):
                return False
        return not lemmas or sentence.lemmas[index] in lemmas


@dataclass(frozen=True)
class Settings:
    pattern: tuple[Element | str, ...] = field(
        metadata={"help": "The tokens in order: each a word, or conditions such as {lemma: be}."}
    )
    replace: tuple[str, ...] = field(
        default=(), metadata={"help": r"Replacements, best first. \1 is the first item's text."}
    )
    safe: bool = field(default=False, metadata={"help": "Whether “ea fix” may make the change."})

    def __post_init__(self) -> None:
        if len(self.elements) > MAX_ELEMENTS:
            raise ValueError(f"A pattern may have at most {MAX_ELEMENTS} items.")
        if all(element.optional or element.context for element in self.elements):
            raise ValueError("A pattern needs an item that is neither optional nor context.")
        check_references(self.replace, range(1, len(self.elements) + 1))

    @cached_property
    def elements(self) -> Sequence[Element]:
        return [Element((item,)) if isinstance(item, str) else item for item in self.pattern]


_COMPRISED = {
    "pattern": [{"lemma": "be", "context": True}, "comprised", "of"],
    "replace": "composed of",
}


@rule(
    "tokens",
    needs="tags",
    settings=Settings,
    examples=[Example("It was comprised of oak.", "It was composed of oak.", _COMPRISED)],
)
def tokens(sentence: Sentence, settings: Settings) -> Iterator[Finding]:
    """Change whatever matches one of the house's patterns of words and parts of speech."""
    failed: set[tuple[int, int]] = set()
    at = 0
    while at < len(sentence.tokens):
        ends = _match(settings.elements, 0, sentence, at, failed)
        if ends:
            yield from _finding(sentence, settings, [at, *ends])
        at = ends[-1] if ends else at + 1


def _match(
    elements: Sequence[Element],
    item: int,
    sentence: Sentence,
    at: int,
    failed: set[tuple[int, int]],
) -> list[int] | None:
    """Where each remaining element ends. Remembering what `failed` keeps the search linear."""
    if item == len(elements):
        return []
    if (item, at) in failed:
        return None
    element, reach = elements[item], at
    limit = min(len(sentence.tokens), at + (MAX_REPEAT if element.repeat else 1))
    while reach < limit and element.accepts(sentence, reach):
        reach += 1
    for end in range(reach, at - element.optional, -1):
        rest = _match(elements, item + 1, sentence, end, failed)
        if rest is not None:
            return [end, *rest]
    failed.add((item, at))
    return None


def _finding(sentence: Sentence, settings: Settings, bounds: list[int]) -> Iterator[Finding]:
    words = sentence.tokens
    spans = [
        Span(words[first].start, words[last - 1].end) if first < last else None
        for first, last in pairwise(bounds)
    ]
    flagged = [
        span
        for span, item in zip(spans, settings.elements, strict=True)
        if span and not item.context
    ]
    whole = Span(flagged[0].start, flagged[-1].end)
    found = sentence.slice(whole)
    parts: dict[int | str, str] = {
        number: sentence.slice(span) for number, span in enumerate(spans, 1) if span
    }
    # An optional item that took nothing would leave two spaces together.
    texts = (" ".join(expand(template, parts.get).split()) for template in settings.replace)
    replacements = [match_case(text, found) for text in texts]
    if OPAQUE in found or found in replacements:
        return
    message = advice(found, replacements)
    if "" in replacements and sentence.passage.text[whole.start - 1 : whole.start] == " ":
        # A deleted word takes a space with it.
        whole = Span(whole.start - 1, whole.end)
        replacements = [text and f" {text}" for text in replacements]
    yield Finding(whole, message, replacements, safe=settings.safe)
