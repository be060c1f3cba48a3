"""Whether some words are part of a name or a title, as far as capitals and italics show."""

from __future__ import annotations

import re

from ..base.document import Block, Span
from ..lexicon import lexicon
from ..lexicon.classes import FUNCTION_WORDS, likeliest_tag
from ..lexicon.dates import CALENDAR_WORDS

_IN_DATES = CALENDAR_WORDS | {"AD", "BC", "BCE", "CE"}
_JOIN = r" (?:(?:of|for|&)(?: the)? )?"
_BEFORE = re.compile(rf"([^\W\d_][\w'’-]*|[A-Z][a-z]{{0,3}}\.){_JOIN}\Z")
_AFTER = re.compile(rf"{_JOIN}([^\W\d_][\w'’-]*)")
_SENTENCE_START = re.compile(r"(?:\A|[.?!:…][\"'”’)\ufffc]* +|[\"“‘(])[\"'“‘(]*\Z")
#: Nouns for a body or a scheme, whose spelling is its own.
_BODY = re.compile("program(?:me)?|cent(?:re|er)|organi[sz]ation|theat(?:re|er)")
_WORD_BEFORE = re.compile(r"(\w[\w-]*) ")
_MENTION = re.compile(r"\b(?:(?:[Tt]he|[Aa]) (?:words?|terms?|spellings?)|spel(?:t|led)) \Z")
#: Small words of French, Spanish and Latin that English word lists have too.
_FOREIGN_WORDS = frozenset("de del el est et la un y".split())
#: Words this rare are mostly other languages'.
_FOREIGN_RARITY = 80
#: Italics that run longer than this are a passage, and no title.
_LONGEST_TITLE = 150


def _opens_sentence(text: str, at: int) -> bool:
    return _SENTENCE_START.search(text, max(at - 12, 0), at) is not None


def is_name_word(text: str, at: int, word: str, *, sure: bool = False) -> bool:
    """Whether a word's capital may be a name's. To be `sure`, it must not open a sentence."""
    if not word[0].isupper() or word.rstrip(".") in _IN_DATES:
        return False
    if not _opens_sentence(text, at):
        return not re.fullmatch(r"I(?:['’]\w+)?", word)
    return (word.isupper() and len(word) > 1) or not (sure or word.lower() in FUNCTION_WORDS)


def name_round(text: str, word: Span) -> Span:
    """A capitalised word, with its neighbour on each side if that is of the same name."""
    start, end = word
    before = _BEFORE.search(text, max(start - 60, 0), start)
    if before and is_name_word(text, before.start(), before[1]):
        start = before.start()
    after = _AFTER.match(text, end)
    is_last = text[end - 1] == "." and text.count(".", word.start, end) == 1
    if after and not is_last and after[1][0].isupper() and after[1].lower() not in FUNCTION_WORDS:
        end = end if after[1] in _IN_DATES else after.end()
    return Span(start, end)


def heads_name(text: str, at: int, word: str) -> bool:
    """Whether a word ends a name that is mostly in lower case: "the Tern grants programme"."""
    if not _BODY.fullmatch(word.rstrip(".")):
        return False
    for before in reversed(list(_WORD_BEFORE.finditer(text, max(at - 60, 0), at))):
        if before.end() != at or (before[1].lower() in FUNCTION_WORDS and before[1] != "and"):
            return False
        if is_name_word(text, before.start(), before[1], sure=True):
            return True
        at = before.start()
    return False


def is_mentioned(text: str, word: Span) -> bool:
    """Whether a word is being discussed, and not used."""
    return _MENTION.search(text, max(word.start - 16, 0), word.start) is not None


def may_name_code(text: str, word: Span) -> bool:
    """Programs and their settings are named like "log-analyzer" and "border-color"."""
    first = re.search(r"(?<![\w'’])([a-z]+)-\Z", text[max(word.start - 30, 0) : word.start])
    last = text[slice(*word)]
    if first is None or not all(likeliest_tag(part) in ("NN", "NNS") for part in (first[1], last)):
        return False
    return not last.endswith("ing") and not lexicon().frequency(first[0] + last)


def is_in_foreign_phrase(text: str, word: Span) -> bool:
    """Whether the word on either side is not English, as in "amor et labor"."""
    before = re.search(r"(?<![\w'’.-])([^\W\d_]+) \Z", text[max(word.start - 30, 0) : word.start])
    after = re.match(r" ([^\W\d_]+)(?![\w'’-])", text[word.end : word.end + 30])
    return any(
        other in _FOREIGN_WORDS or (lexicon().rarity(other) or 100) >= _FOREIGN_RARITY
        for other in (match[1] for match in (before, after) if match)
        if other.islower()
    )


def is_in_title(block: Block, span: Span) -> bool:
    """Whether a span is in the italics of a work's title."""
    text = block.text
    for start, end in block.italics or ():
        if start <= span.start < end and span.end <= end and end - start < _LONGEST_TITLE:
            is_sentence = _opens_sentence(text, start) and (
                end >= len(text) - 1 or text[end - 1] in ".?!:"
            )
            return text[start].isupper() and not is_sentence
    return False
