"""Capitals in headings."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import pairwise
from typing import Literal

from editors_assistant.internal import followed, is_proper, preceded, tags_of, word_list
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, lexicon, setting

from .declaring import Section, cases


@dataclass(frozen=True)
class HeadingStyle:
    case: Literal["any", "title", "sentence"] = setting(
        "Headings: “The Road to the Coast” or “The road to the coast”.",
        decisions={"title": "Headings in title case", "sentence": "Headings in sentence case"},
    )
    small_words_up_to: int | None = setting(
        "In title case, the longest preposition that has no capital. Longer ones have one.",
        None,
        usual=(3, 4, 12),
        decisions="In headings, prepositions of up to {} letters in lower case",
    )


_NEVER_CAPITAL = frozenset("a an the and but or nor to as of for at from with v vs".split())
_PREPOSITIONS = frozenset(
    "into onto upon via per among between during through throughout toward towards under within "
    "without against across about".split()
)
#: These have a capital as adverbs ("Growing Up") and none as prepositions, so either may stand.
_EITHER = frozenset(
    "up out off over down so yet if like near past than after before since until around along "
    "de la van von der".split()
)
_BEFORE_AN_OBJECT = frozenset(("in", "on", "by"))
_SMALL = _NEVER_CAPITAL | _PREPOSITIONS | _EITHER | _BEFORE_AN_OBJECT
_NAME_PARTS = frozenset(word_list(__file__, "name-parts"))
WORD = r"(?<![\w.@/'’])[^\W\d_]+(?:['’][^\W\d_]+)?(?![\w@/]|\.\w)"


def _find(passage: Passage) -> Iterator[Usage[HeadingStyle]]:
    text = passage.text
    if passage.block.kind != "heading" or text.isupper():
        return
    words = [
        word
        for word in re.finditer(WORD, text)
        if not passage.is_italic(Span(*word.span())) and not passage.is_quoted(Span(*word.span()))
    ]
    if len(words) > 1:
        start, end = words[0].start(), words[-1].end()
        yield Usage(Span(start, end), partial(_write_heading, words), ("case",))


def _write_heading(words: Sequence[re.Match[str]], style: HeadingStyle) -> Form:
    text, at = words[0].string, words[0].start()
    if style.case == "title":
        cased = [_in_title_case(word, style.small_words_up_to) for word in words]
    else:
        cased = (
            _in_sentence_case(words) if style.case == "sentence" else [word[0] for word in words]
        )
    written = ""
    for word, new in zip(words, cased, strict=True):
        written, at = written + text[at : word.start()] + new, word.end()
    return Form(written, why=f"The house puts headings in {style.case} case: “{written}”.")


def _starts_a_part(word: re.Match[str]) -> bool:
    return bool(preceded(word.string, word.start(), r"^[\W\d]*|[:.?!—–] ?\W?|\d "))


def _in_title_case(word: re.Match[str], longest: int | None) -> str:
    text, written, lower = word.string, word[0], word[0].lower()
    is_label = written == "A" and not followed(text, word.end(), r" \w{4}")
    if is_label or (len(written) == 1 and lower != "a") or written[1:] != lower[1:]:
        return written
    capital = written[0].upper() + written[1:]
    if text[word.start() - 1 : word.start()] == "-":
        return written
    if lower not in _SMALL or followed(text, word.end(), r"-|[:?!]|\W*$"):
        return capital
    if _starts_a_part(word):
        return written if preceded(text, word.start(), r"\w.*(?:\d |\. |[—–] ?)") else capital
    if longest is not None and len(lower) > longest:
        return written if lower in _EITHER and len(lower) < 4 else capital
    if lower in _EITHER or (longest is None and len(lower) > 3):
        return written
    if lower in _BEFORE_AN_OBJECT and preceded(text, word.start(), r"ing "):
        return written
    return lower


def _in_sentence_case(words: Sequence[re.Match[str]]) -> list[str]:
    later = [word[0] for word in words[1:] if word.string[word.start() - 1] != "-"]
    # With one such word in lower case, the capitals that are left are the author's names.
    if any(word.islower() and word not in _SMALL for word in later):
        return [word[0] for word in words]
    names = _names(words)
    cased = []
    for n, word in enumerate(words):
        is_label = followed(word.string, word.end(), r" \d|$") and len(word[0]) == 1
        keeps = n in names or is_label or _starts_a_part(word) or n == 0
        cased.append(word[0] if keeps else word[0].lower())
    return cased


def _names(words: Sequence[re.Match[str]]) -> set[int]:
    """Which of the words of a heading in title case belong to names."""
    written = [re.sub(r"['’]s$", "", word[0]) for word in words]
    capitals = {
        n for n, word in enumerate(written) if word[0].isupper() and word.lower() not in _SMALL
    }
    known = {n for n in capitals if is_proper(words[n][0])}
    names = set(known)
    for n, (one, other) in enumerate(pairwise(words)):
        first, second = written[n : n + 2]
        if first in _NAME_PARTS and second == "of":
            names.add(n)
        if not {n, n + 1} <= capitals or one.string[one.end() : other.start()] not in (" ", "-"):
            continue
        is_pair = f"{first} {second}" in _name_pairs()
        # "Rebecca West", "Frank Okafor". An adjective is no first name: "French Cooks".
        is_surname = n in known and "JJ" not in tags_of(first) and _may_be_a_name(second)
        is_forename = n + 1 in known and "JJ" not in tags_of(second) and _may_be_a_name(first)
        has_part = (n in known and second in _NAME_PARTS) or (
            n + 1 in known and first in _NAME_PARTS
        )
        if is_pair or has_part or (one[0] == first and (is_surname or is_forename)):
            names |= {n, n + 1}
    return names


def _may_be_a_name(word: str) -> bool:
    return lexicon().name(word.lower()) == word


@cache
def _name_pairs() -> frozenset[str]:
    return frozenset(word_list(__file__, "name-pairs"))


HEADINGS = Convention(
    "house.headings",
    "headings",
    HeadingStyle,
    _find,
    explanation="""Headings in title case or in sentence case.

    Names, abbreviations and titles inside a heading keep their capitals, as far as they can be
    told from other words, so the correction always needs a look.
    """,
    section=Section.LAYOUT,
    examples=[
        *cases(
            {"case": "title", "small-words-up-to": 4},
            ("# The road to the coast", "# The Road to the Coast"),
            ("# Living With The Past", "# Living with the Past"),
            ("# Trade: a short history", "# Trade: A Short History"),
            "# Growing Up in Wales",
            "# Why the iPhone Won",
            "# What We Are Fighting For",
            format="markdown",
        ),
        *cases(
            {"case": "sentence"},
            ("# The Road to the Coast", "# The road to the coast"),
            ("# How NATO Came to New York", "# How NATO came to New York"),
            ("# Art After the Industrial Revolution", "# Art after the Industrial Revolution"),
            "# Working with the Bank of England",
            "# Memories of the First World War",
            "# Letters to Harriet Stone",
            "# A letter to the Home Secretary",
            "# TERMS AND CONDITIONS",
            format="markdown",
        ),
    ],
)
