"""Words too many, as typing and rewriting leave them."""

from __future__ import annotations

import random
from functools import lru_cache

from editors_assistant.lexicon import lexicon
from editors_assistant.model.labels import TAGS
from editors_assistant.model.pairs import pairs

from .faults import AUXILIARIES
from .scheme import Labelled

FUNCTION_WORDS = "the a of to in is and that it for be was as on are have".split()
#: A writer sets out with one of these, and then thinks again.
FALSE_STARTS = (
    *FUNCTION_WORDS,
    *"an has can will do does we you with about into by at from this what been not".split(),
)
VERBS = "think know make get see take want say have use give find".split()


def leftover(sentence: Labelled, at: int, chance: random.Random, rate: float) -> str | None:
    """A word to put before the one at this place, or more often none."""
    draw = chance.random() / rate
    if draw >= 0.02:
        return None
    words, word, tag = sentence.words, sentence.words[at], TAGS[sentence.tags[at]]
    if draw < 0.0015:
        return word if word.isalpha() else None
    if draw < 0.0025:
        return chance.choice(FUNCTION_WORDS)
    if draw < 0.005:
        return "," if tag != "PUNCT" else None
    if draw < 0.008:
        return _false_start(words[at - 1].lower(), word.lower(), chance)
    if draw < 0.0095:  # The word was moved, and not taken from its old place.
        moved = words[min(max(at + chance.choice((-3, -2, 1, 1, 2)), 0), len(words) - 1)]
        return moved if moved.islower() and moved.isalpha() else None
    if word in AUXILIARIES and draw < 0.018:
        return chance.choice(AUXILIARIES)
    if tag in ("DT", "PRP$") and draw < 0.015:
        return chance.choice(["a", "the", "a", "the", "this", "his"])
    if tag in ("IN", "TO") and draw < 0.012:
        return chance.choice(["of", "in", "to", "on", "for", word])
    if tag in ("VBZ", "VBP", "VBD", "VB") and draw < 0.014:
        return lexicon().inflect(chance.choice(VERBS), tag)
    return None


def _false_start(before: str, after: str, chance: random.Random) -> str | None:
    """A word that goes well after the one before, and ill with the one after."""
    weights = _followers(before)
    if not after.isalpha() or not any(weights):
        return None
    word = chance.choices(FALSE_STARTS, weights)[0]
    # Where writers often put it between the two, the sentence would be as sound as ever.
    is_sound = word == "that" or pairs().count(word, after) > 0.1 * lexicon().frequency(after) > 0
    return None if is_sound and chance.random() < 0.8 else word


@lru_cache(maxsize=50_000)
def _followers(word: str) -> list[float]:
    return [pairs().count(word, other) ** 0.6 for other in FALSE_STARTS]
