"""Capitals that are missing, or that the shift key has carried too far."""

from __future__ import annotations

import re
from collections.abc import Iterator

from editors_assistant.internal import likeliest_tag
from editors_assistant.plugin import Example, Finding, NoSettings, Passage, Span, lexicon, rule

from .speech import tag_verb
from .stops import ends_sentence, wants_comma

_SMALL_START = re.compile(r"\.[”\"]? ([a-z]+(?:['’][a-z]+)?)(?=,? [^\W\d])")
_SMALL_I = re.compile(r"i(?<![^\s“\"]i)(?=['’](?:m|ve|ll|d)\b| ([a-z]+(?:['’]t)?))")
_TWO_CAPITALS = re.compile(r"[A-Z](?<![\w./-].)[A-Z][a-z]+(?![\w./(-]\w|\w)")
#: SCOWL's size for the words that everyone uses.
_COMMON = 35


@rule(
    "punctuation.capital",
    level="block",
    examples=[
        Example("It rained. the match was off.", "It rained. The match was off."),
        Example("Then i went home.", "Then I went home."),
        Example("THere was no bread.", "There was no bread."),
        Example(right="They hauled a 40 lb. sack upstairs."),
        Example(right="Here i is the index of the row."),
        Example(right="It sold well. iPhones and PCs always do."),
    ],
)
def capital(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """A sentence starts with one capital, and so does the pronoun “I”.

    The point of an abbreviation, an ellipsis and a list's number end no sentence.
    """
    text = passage.text
    for start in _SMALL_START.finditer(text):
        word, span, point = start[1], Span(*start.span(1)), start.start()
        is_common = len(word) > 1 and (lexicon().rarity(word.replace("’", "'")) or 100) <= _COMMON
        if text[point + 1] != " " and not _starts_narrative(text, span):
            continue
        if is_common and ends_sentence(passage, point) and not wants_comma(passage, point):
            message = f"“{word}” starts a sentence, so it takes a capital."
            yield Finding(span, message, [word.capitalize()])
    for letter in _SMALL_I.finditer(text):
        span = Span(*letter.span())
        if (not letter[1] or _follows_pronoun(letter[1])) and not passage.is_italic(span):
            yield Finding(span, "The pronoun “I” is always a capital.", ["I"])
    for found in _TWO_CAPITALS.finditer(text):
        word = found[0]
        is_plural = word[2:] in ("s", "es", "ed", "ing")  # "PCs", "ORed"
        if not is_plural and lexicon().frequency(word.lower()) > 3000:
            message = f"“{word}” has one capital too many."
            yield Finding(Span(*found.span()), message, [word.capitalize()])


def _starts_narrative(text: str, word: Span) -> bool:
    """Whether what follows a quotation is a new sentence, and no tag."""
    is_subject = text[word.start : word.end] in ("it", "there")
    return is_subject and not tag_verb(text, word.start)


def _follows_pronoun(word: str) -> bool:
    """Whether a word after "i" shows that it is no variable or numeral."""
    tag = likeliest_tag(word.replace("’", "'"))
    is_verb = tag.startswith(("VB", "MD")) and tag not in ("VBZ", "VBG")
    is_neutral = word in ("be", "are", "denote", "represent", "must", "may", "equal")
    return (is_verb and not is_neutral) or word in ("just", "really", "never", "always")
