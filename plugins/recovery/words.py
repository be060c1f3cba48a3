"""What the lexicon says of a word, whatever the model has taken it for."""

from __future__ import annotations

from editors_assistant.internal import PROSE_WORDS, likeliest_tag
from editors_assistant.plugin import Sentence, lexicon, pair_count

_FUNCTION_TAGS = set("DT IN TO CC MD PRP PRP$ WDT WP WRB EX".split())
#: A pair is usual if it is met with this share as often as chance would bring it about.
_USUAL = 0.1


def usual_tag(word: str) -> str:
    """The likeliest tag (for a contraction, that of its first part), or "" for an unknown word."""
    return likeliest_tag(word).partition("+")[0]


def usual_lemma(word: str) -> str:
    return next((entry.lemma for entry in lexicon().entries(word)), word)


def is_function_word(word: str) -> bool:
    return usual_tag(word) in _FUNCTION_TAGS or usual_lemma(word) in ("be", "have")


def phrase(sentence: Sentence, first: int, stop: int) -> str:
    """The folded tokens between two places, with spaces between them."""
    return " ".join(token.norm for token in sentence.tokens[max(first, 0) : stop])


def is_usual(first: str, second: str) -> bool:
    """Whether writers put these words together on purpose, like "make do" and "in through"."""
    by_chance = lexicon().frequency(first) * lexicon().frequency(second) / PROSE_WORDS
    return pair_count(first, second) > _USUAL * by_chance
