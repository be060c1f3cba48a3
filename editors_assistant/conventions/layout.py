"""Capitals in headings, and capitals and punctuation in lists."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Literal

from ..document import Span
from .base import ANY, Convention, Form, Usage, setting
from .context import followed, is_name, name_follows, preceded, tags_of

if TYPE_CHECKING:
    from ..passage import Passage


@dataclass(frozen=True)
class HeadingStyle:
    case: Literal["any", "title", "sentence"] = setting(
        "Headings: “The Road to the Coast” or “The road to the coast”."
    )
    small_words_up_to: int | None = setting(
        "In title case, the longest preposition that has no capital. Longer ones have one.",
        None,
        usual=(3, 4, 12),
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
_WORD = r"(?<![\w.@/'’])[^\W\d_]+(?:['’][^\W\d_]+)?(?![\w@/]|\.\w)"


def _headings(passage: Passage) -> Iterator[Usage[HeadingStyle]]:
    text = passage.text
    if passage.block.kind != "heading" or text.isupper():
        return
    words = [
        word
        for word in re.finditer(_WORD, text)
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
    written = [word[0] for word in words]
    later = [word[0] for word in words[1:] if word.string[word.start() - 1] != "-"]
    # With one such word in lower case, the capitals that are left are the author's names.
    if any(word.islower() and word not in _SMALL for word in later):
        return written
    names = [word[0].isupper() and word.lower() not in _SMALL and is_name(word) for word in written]
    cased = []
    for n, word in enumerate(words):
        # "New" in "New York" and "Bank" in "Bank of England" belong to the names.
        leads = names[n + 1 : n + 2] == [True] and word[0] in _NAME_PARTS
        leads = leads or (written[n + 1 : n + 2] == ["of"] and word[0] in _NAME_PARTS)
        trails = n > 0 and names[n - 1] and word[0] in _NAME_PARTS
        is_label = followed(word.string, word.end(), r" \d|$") and len(word[0]) == 1
        keeps = names[n] or leads or trails or is_label or _starts_a_part(word) or n == 0
        cased.append(word[0] if keeps or _is_known_pair(written, n) else word[0].lower())
    return cased


#: Common words that are often part of a name.
_NAME_PARTS = frozenset(
    "New North South East West Great Saint King Queen Lord Lady President Lake Mount River Sea "
    "Ocean Street Road Island Islands Bank University College House Church Museum Department "
    "Ministry Empire Republic Revolution Union War Act Office".split()
)


def _is_known_pair(words: Sequence[str], at: int) -> bool:
    pairs = {" ".join(words[max(at - 1, 0) : at + 1]), " ".join(words[at : at + 2])}
    return not pairs.isdisjoint(
        (
            "United States",
            "United Kingdom",
            "United Nations",
            "World War",
            "Cold War",
            "Middle East",
            "Middle Ages",
        )
    )


@dataclass(frozen=True)
class ListStyle:
    capital: Literal["any", "always", "never"] = setting("Whether an item begins with a capital.")
    ending: Literal["any", "full-stop", "none"] = setting("What ends an item.")


#: An item of this many words with a capital and a full stop is a sentence, and keeps them.
_SENTENCE_WORDS = 6


def _lists(passage: Passage) -> Iterator[Usage[ListStyle]]:
    text = passage.text
    if passage.block.kind != "item" or len(passage.sentences) > 1:
        return
    if text[0].isupper() and text[-1] in ".?!" and len(text.split()) >= _SENTENCE_WORDS:
        return
    first = re.match(_WORD, text)
    if first and first[0][1:] == first[0][1:].lower() and (len(first[0]) > 1 or first[0] in "aA"):
        is_proper = first[0][0].isupper() and (is_name(first[0]) or name_follows(text, first.end()))
        if not is_proper and tags_of(first[0]) and text[-1] not in "?!":
            yield Usage(Span(*first.span()), partial(_write_first_word, first[0]))
    last = passage.tokens[-1]
    tail = re.search(r"([\w'’%)-]{1,40})([.,;]?)$", text)
    is_abbreviation = last.text != "." and last.text.endswith(".")
    if tail and not is_abbreviation and tail[1] not in ("and", "or"):
        yield Usage(Span(*tail.span()), partial(_write_last_word, tail[1], tail[2]))


def _write_first_word(word: str, style: ListStyle) -> Form:
    if style.capital == ANY:
        return Form(word)
    if style.capital == "always":
        return Form(word.capitalize(), why="The house begins the items of a list with a capital.")
    return Form(word.lower(), why="The house begins the items of a list in lower case.")


def _write_last_word(word: str, mark: str, style: ListStyle) -> Form:
    if style.ending == ANY:
        return Form(word + mark)
    if style.ending == "full-stop":
        return Form(f"{word}.", why="The house ends the items of a list with a full stop.")
    return Form(word, why="The house puts no punctuation after the items of a list.")


HEADINGS = Convention("headings", "headings", HeadingStyle, _headings, hint=bool)
LISTS = Convention("lists", "the items of lists", ListStyle, _lists, hint=bool)
