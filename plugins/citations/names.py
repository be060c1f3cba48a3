"""Authors' names and works' dates, as both citations and entries write them."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import NamedTuple

from editors_assistant.internal import FUNCTION_WORDS, word_list
from editors_assistant.plugin import unaccented

YEAR = r"(?:1[5-9]\d\d|20[0-4]\d)"
_UNDATED = r"(?i:n\. ?d\b\.?|no date|undated|in press|forthcoming|in prep(?:aration|\b\.?))"
DATE = (
    rf"(?<![\w.$£€#/–-])(?:(?P<year>{YEAR})(?P<letter>[a-r])?"
    rf"|(?P<undated>{_UNDATED})(?:[- ](?P<mark>[a-h]))?)(?![\w%]|[.,]\d{{3}}\b(?![–-]))"
)
#: Letters that lose no accent when they are taken apart.
_PLAIN_LETTERS = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i", "ß": "ss", "æ": "ae", "œ": "oe", "þ": "th"}
)


class Date(NamedTuple):
    """A year, or words such as "in press", and the letter that tells two works apart."""

    year: str
    letter: str = ""

    @classmethod
    def of(cls, match: re.Match[str]) -> Date:
        if match["year"]:
            return cls(match["year"], match["letter"] or "")
        words = match["undated"].lower()
        return cls("n.d." if words[0] in "nu" else "in press", match["mark"] or "")

    def __str__(self) -> str:
        hyphen = "-" if self.letter and not self.year.isdigit() else ""
        return f"{self.year}{hyphen}{self.letter}"


@cache
def listed(name: str) -> frozenset[str]:
    return frozenset(word_list(__file__, name))


@lru_cache(maxsize=4096)
def words_of(text: str) -> tuple[str, ...]:
    """In lower case, without accents or marks."""
    return tuple([word for piece in text.lower().split() for word in _words_of_piece(piece)])


@lru_cache(maxsize=1 << 15)
def _words_of_piece(piece: str) -> tuple[str, ...]:
    if piece.isascii() and piece.isalnum():
        return (piece,)
    words = re.findall(r"[^\W_]+", re.sub("['’ʼ‘.\u0300-\u036f]", "", piece.replace("&", " and ")))
    return tuple(w if w.isascii() else unaccented(w).translate(_PLAIN_LETTERS) for w in words)


@lru_cache(maxsize=8192)
def core(name: str) -> tuple[str, ...]:
    """The words of a name without "the" and particles, unless those are all that it has."""
    words = words_of(name)
    kept = tuple(word for word in words if word != "the" and word not in listed("particles"))
    return kept or words


def is_same(cited: str, entered: str) -> bool:
    """Whether two are one person's name, either of them perhaps with given names before it."""
    one, other = sorted((core(cited), core(entered)), key=len)
    if one and other[-len(one) :] == one:
        return True
    return "".join(words_of(cited)) == "".join(words_of(entered))


def is_alike(cited: str, entered: str) -> bool:
    """Whether one name could be a slip for the other."""
    from rapidfuzz.distance import OSA

    ours, theirs = core(cited), core(entered)
    if not (ours and theirs):
        return False
    if len(ours) != len(theirs) and ours[0] == theirs[0]:
        return True  # Half of a double surname.
    length = min(len(ours), len(theirs))
    pairs = ("".join(ours), "".join(theirs)), ("".join(ours[-length:]), "".join(theirs[-length:]))
    return any(
        OSA.distance(one, other) <= (2 if min(len(one), len(other)) > 5 else 1)
        and max(len(one), len(other)) > 2
        for one, other in pairs
    )


def differ_in_accents(cited: str, entered: str) -> bool:
    one, other = (re.findall(r"[^\W\d_]*", name.lower())[-2:] for name in (cited, entered))
    return one != other and words_of("".join(one)) == words_of("".join(other))


def is_organisation(name: str) -> bool:
    words = words_of(name)
    return len(words) > 1 and not listed("organisations").isdisjoint(words)


def is_acronym(name: str) -> bool:
    return " " not in name and sum(map(str.isupper, name)) > max(1, len(name) / 2 - 1)


def abbreviates(short: str, full: str) -> bool:
    """Whether "DfE" or "CDC" is made of the initials of a name, or of its first few words."""
    letters, words = "".join(words_of(short)), core(full)
    if not is_acronym(short) or len(words) < 2:
        return False
    initials = iter(word[0] for word in words)
    main = [word[0] for word in words if word not in FUNCTION_WORDS]
    is_enough = len(letters) >= min(len(main), 3) and letters[:1] == words[0][0]
    return is_enough and all(letter in initials for letter in letters)
