"""What the usage rules ask of a sentence before they trouble its tree."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from editors_assistant.internal import FINITE
from editors_assistant.plugin import Finding, Node, Sentence, Span, lexicon

AUXILIARIES = frozenset(
    "am is are was were do does did has have had can could may might must shall should will would "
    "isn't aren't wasn't weren't don't doesn't didn't hasn't haven't hadn't can't cannot couldn't "
    "won't wouldn't shouldn't".split()
)
SUBJECT_PRONOUNS = frozenset("i you he she it we they there".split())
#: The tags that a subject may start with, as prefixes.
STARTS_SUBJECT = ("PRP", "DT", "EX", "NN")
_OPENING_MARKS = frozenset("\"'([")
_LAST_WORD = re.compile(r"[\w.'’-]*$")


class Outline(NamedTuple):
    """A sentence's folded words and tags, with blanks so that a rule may look past either end."""

    words: Sequence[str]
    tags: Sequence[str]
    #: The place of the first token that is not an opening quotation mark or bracket.
    first: int


def outline(sentence: Sentence) -> Outline:
    return sentence.shared(_outline)


def _outline(sentence: Sentence) -> Outline:
    blanks = [""] * 4
    words = [token.norm for token in sentence.tokens] + blanks
    first = 0
    while words[first] in _OPENING_MARKS:
        first += 1
    return Outline(words, [*sentence.tags, *blanks], first)


def places(sentence: Sentence, cues: frozenset[str]) -> Sequence[int]:
    """Where any of some words stand. Most sentences have none, and cost one test."""
    if cues.isdisjoint(sentence.shared(_word_set)):
        return ()
    return [at for at, word in enumerate(outline(sentence).words) if word in cues]


def _word_set(sentence: Sentence) -> frozenset[str]:
    return frozenset(outline(sentence).words)


def is_prose(sentence: Sentence) -> bool:
    """Whether full grammar and punctuation are to be expected, as they are not in a heading."""
    if sentence.passage.block.kind in ("heading", "item", "cell"):
        return False
    return any(token.text[-1] in ".?!" for token in sentence.tokens[-3:])


def extent(sentence: Sentence, first: int, last: int) -> Span:
    """The span from one token to another, taking in both."""
    return Span(sentence.tokens[first].start, sentence.tokens[last].end)


def quoted(sentence: Sentence, first: int, last: int) -> str:
    """Some tokens as a message cites them."""
    return f"“{sentence.slice(extent(sentence, first, last))}”"


def is_spaced(sentence: Sentence, first: int, last: int) -> bool:
    """Whether some tokens have one space between each and the next."""
    tokens = sentence.tokens
    return all(tokens[at].end + 1 == tokens[at + 1].start for at in range(first, last))


def comma_after(sentence: Sentence, at: int, message: str, *, doubtful: bool = False) -> Finding:
    word = sentence.tokens[at].text
    return Finding(extent(sentence, at, at), message, [f"{word},"], doubtful=doubtful)


def is_clause(sentence: Sentence, node: Node) -> bool:
    """Whether a phrase has a finite verb and a subject of its own before it."""
    tag = sentence.tags[node.index]
    subjects = node.dependents("subj")
    return tag in FINITE and ("+" in tag or any(s.index < node.index for s in subjects))


def word_ending_at(text: str, at: int) -> str:
    """The word that ends at a place, with any points and hyphens in it."""
    found = _LAST_WORD.search(text[max(at - 30, 0) : at])
    return found[0] if found else ""


def noun_flags(word: str) -> frozenset[str]:
    """The lexicon's flags for a word as a common noun."""
    nouns = (entry.flags for entry in lexicon().entries(word) if entry.tag in ("NN", "NNS"))
    return next(nouns, frozenset())
