"""What stands round a usage: figures, names, and the ends of sentences."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from editors_assistant.internal import FUNCTION_WORDS, followed, tags_of, word_after, word_before
from editors_assistant.plugin import Passage, lexicon

#: Words rarer than this are in few dictionaries.
_ORDINARY_RARITY = 50
_COURTESY_TITLES = frozenset("Dr Miss Mr Mrs Ms Prof Professor Rev Sir".split())
_SMALL_WORDS = r"(?:(?:a|an|and|at|for|in|of|on|the|to|with|&) )*"


def matches_at(starts: Iterable[int], pattern: str, text: str) -> Iterator[re.Match[str]]:
    """As `re.finditer`, but tried only at some places, which is far quicker than at every one."""
    done = 0
    for at in starts:
        if at >= done and (match := followed(text, at, pattern)):
            done = match.end()
            yield match


@lru_cache(maxsize=1)
def figure_starts(text: str) -> Sequence[int]:
    """Where each figure and each currency sign begins. Many conventions ask of the same block."""
    return [found.start() for found in re.finditer(r"[$£€¥0-9½⅓⅔¼¾](?<![0-9]{2})", text)]


def at_figures(pattern: str, text: str) -> Iterator[re.Match[str]]:
    """The matches of a pattern that begins with a figure or a currency sign."""
    return matches_at(figure_starts(text), pattern, text)


def nearby(text: str, at: int) -> str:
    """A paragraph's worth of text round a place, however long the block is."""
    return text[max(at - 1000, 0) : at + 1000]


def is_plural(word: str) -> bool:
    """Whether a word in lower case can be a plural noun."""
    return word.islower() and word not in FUNCTION_WORDS and "NNS" in tags_of(word)


def is_noun(word: str) -> bool:
    return word.islower() and word not in FUNCTION_WORDS and bool(tags_of(word) & {"NN", "NNS"})


def opens_sentence(passage: Passage, at: int) -> bool:
    """Whether only quotation marks and brackets stand between `at` and a sentence's start."""
    text = passage.text
    start = at
    while start and text[start - 1] in "\"'“‘([":
        start -= 1
    if start == 0:
        return True
    if not re.search(r"[.?!…][\"'”’)\]\ufffc]* +$", text[max(start - 8, 0) : start]):
        return False
    sentences = passage.sentences
    found = bisect_left(sentences, start, key=lambda sentence: sentence.span.start)
    return found < len(sentences) and sentences[found].span.start == start


def name_follows(text: str, at: int) -> bool:
    word = word_after(text, at)
    return word[:1].isupper() and not re.fullmatch(r"I(?:['’]\w+)?", word)


def name_precedes(passage: Passage, at: int) -> bool:
    """Whether the word before `at` has a capital that the start of a sentence does not explain."""
    word = word_before(passage.text, at)
    if not word[:1].isupper() or word == "I" or word.endswith("."):
        return False
    if not opens_sentence(passage, at - len(word) - 1):
        return True
    tags = tags_of(word)
    return word.lower() not in FUNCTION_WORDS and ("NNP" in tags or tags <= {"NNPS", "NN"})


def is_ordinary(word: str) -> bool:
    """Whether a word, without its capital, is an everyday one."""
    rarity = lexicon().rarity(re.sub("['’]s?$", "", word.lower()))
    return rarity is not None and rarity <= _ORDINARY_RARITY


def outruns_name(text: str, at: int) -> bool:
    """Whether capitals go on past the person's name after `at`, as in a title or a firm's name."""
    name = followed(text, at, r"(?: (?:and|or|&) \w+\.?)?(?: [A-Z]\.)* (?:[a-z]+ )?[\w'’-]+")
    while name and (name := followed(text, name.end(), rf" {_SMALL_WORDS}([A-Z][\w'’-]*)")):
        word = name[1]
        is_known_name = lexicon().name(word.lower()) == word
        is_personal = is_known_name or word in _COURTESY_TITLES or not word[1:2].islower()
        if is_ordinary(word) and not is_personal:
            return True
    return False


class Ending(NamedTuple):
    """The end of something that is, or may become, an abbreviation with a point."""

    #: Where it ends, after any point.
    end: int
    #: Whether that point also ends the sentence, and whether there is no doubt either way.
    closes: bool = False
    sure: bool = True

    def finish(self, written: str) -> str:
        """The new form with the sentence's full stop, which an abbreviation's point serves for."""
        return f"{written}." if self.closes and not written.endswith(".") else written


def ending(passage: Passage, at: int, *, pointed: bool, likely: bool = False) -> Ending:
    """Read the point at `at`, if there is one.

    Only a `pointed` abbreviation can own it. Before a name, as in "at 9 a.m. Helen left", nobody
    can be sure that the sentence ends, and `likely` is the guess.
    """
    text = passage.text
    if not followed(text, at, r"\.(?! ?\.)"):
        return Ending(at, sure=not followed(text, at, r"\."))
    if not pointed or followed(text, at + 1, r"[\"'”’\ufffc]*\s*$"):
        return Ending(at + 1, closes=True)
    if followed(text, at + 1, r"[)\]]\s*$|[)\]] +[A-Z]"):
        return Ending(at + 1, closes=True, sure=False)
    capital = followed(text, at + 1, r"[\"'”’\ufffc]* +[\"'“‘(]*(?=[A-Z])")
    if capital is None:
        return Ending(at + 1)
    if opens_sentence(passage, capital.end()):
        return Ending(at + 1, closes=True)
    return Ending(at + 1, closes=likely, sure=False)
