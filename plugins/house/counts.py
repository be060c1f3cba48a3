"""Telling a number that counts something from a label, by the words beside it."""

from __future__ import annotations

from editors_assistant.internal import (
    FUNCTION_WORDS,
    LABEL_NOUNS,
    followed,
    tags_of,
    word_after,
    word_before,
    word_list,
)
from editors_assistant.plugin import Passage

from .context import is_noun, is_plural, name_precedes, opens_sentence
from .numerals import NUMBER_WORD

_LABELS = LABEL_NOUNS | frozenset(word_list(__file__, "labels"))
PARTITIVE = r" (?:or (?:so|more|fewer)|of (?:the|them|us|you|these|those|his|her|its|our|their))\b"
#: The end of a number that shares the next one's unit, or is a part of it.
SHARING = (
    rf"(?:\d|\b(?i:{NUMBER_WORD})|hundred|thousand|point)(?:,? (?:to|and|or|and a|point) | |[–-])"
)


def counted_noun(text: str, at: int, *, singular: bool = False) -> str:
    """The noun that a number ending at `at` counts, past any adjectives, or else nothing."""
    for _ in range(3):
        word = word_after(text, at)
        if is_noun(word) if singular else is_plural(word):
            return word
        if word != "other" and (not word.islower() or word in FUNCTION_WORDS):
            break
        if "-" not in word and not tags_of(word) & {"JJ", "JJR", "NN", "VBN", "VBG"}:
            break
        at += len(word) + 1
    return ""


def is_labelled(passage: Passage, at: int) -> bool:
    """Whether the word before a number makes a label or a name of it: "type 2", "Apollo 11"."""
    word = word_before(passage.text, at)
    bare = word.lower().rstrip(".")
    if word.endswith(".") and opens_sentence(passage, at):
        return False
    if bare in _LABELS or bare.removesuffix("s") in _LABELS or name_precedes(passage, at):
        return True
    if bare in FUNCTION_WORDS or not word:
        return False
    # "Sketch 4 shows" has a label and a verb, where "Sketch 4 trees" has a verb and a count.
    verb = followed(passage.text, at, r"[\d–-]+ ([a-z]+) (?:an?|the|its|how|that|what|why|two)\b")
    if word[0].isupper() and "NN" in tags_of(bare) and verb and "VBZ" in tags_of(verb[1]):
        return True
    return tags_of(bare) <= {"NN", "NNP"}


def is_british(passage: Passage) -> bool:
    return passage.options.spelling.variety.startswith(("en-GB", "en-AU"))
