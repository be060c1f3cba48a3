"""What the counts of word pairs say about a word's neighbours."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import log

from editors_assistant.plugin import Sentence, lexicon, object_count, pair_count

from .edits import COMMAS, UNNAMED, Edit
from .words import PREPOSITIONS

#: How many words the pairs were counted in.
_CORPUS = 72e6
#: A pair is usual if it is met with this share as often as chance would bring it about.
_USUAL = 0.1


def is_usual(first: str, second: str) -> bool:
    """Whether writers put these words together on purpose, like "make do" and "in through"."""
    return pair_count(first, second) > _USUAL * _frequency(first) * _frequency(second) / _CORPUS


def fluency(sentence: Sentence, edit: Edit) -> float:
    """How much likelier an edit makes the words about it, each given the one before, in nats."""
    tokens, at = sentence.tokens, edit.at
    if edit.fault in UNNAMED | COMMAS or (edit.inserts and not tokens[at - 1].is_word):
        return 0.0
    resume = at + (not edit.inserts)
    before, old, after = (
        [token.norm for token in tokens[first:stop]]
        for first, stop in ((max(at - 1, 0), at), (at, resume), (resume, resume + 1))
    )
    new = [edit.word] if edit.word else []
    return _likelihood([*before, *new, *after]) - _likelihood([*before, *old, *after])


def affinity(sentence: Sentence, edit: Edit) -> float:
    """How much more than most nouns a new preposition's object likes it: "in the garden"."""
    at = edit.at + (not edit.inserts)
    if edit.word not in PREPOSITIONS or sentence.tags[at : at + 1] not in (["DT"], ["PRP$"]):
        return 0.0
    noun = "".join(token.norm for token in sentence.tokens[at + 1 : at + 2])
    usual = pair_count(edit.word, "the") / sum(pair_count(p, "the") for p in PREPOSITIONS)
    expected = usual * sum(object_count(preposition, noun) for preposition in PREPOSITIONS)
    return log((object_count(edit.word, noun) + 3) / (expected + 3))


def _likelihood(words: Sequence[str]) -> float:
    """A pair too rare to be counted is taken to occur as by chance, but less than once."""
    total = 0.0
    for first, second in pairwise(words):
        one, other = _frequency(first), _frequency(second)
        total += log((pair_count(first, second) + min(0.5, 2 * one * other / _CORPUS)) / one)
    return total


def _frequency(word: str) -> float:
    """The lexicon does not count marks. The common ones are about one token in twenty-five."""
    return lexicon().frequency(word) + 5 if word[0].isalnum() else _CORPUS / 25
