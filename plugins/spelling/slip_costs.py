"""How likely a writer is to put one string for another, as a cost in nats.

A cost of 10 means that about one use of the word in e**10 (22,000) comes out just so.
"""

from __future__ import annotations

import re
from functools import lru_cache
from math import inf
from os.path import commonprefix

#: The cost of making any slip at all. The costs below are added to it, slip by slip.
_SLIP = 3.0
_UNDOUBLED, _APOSTROPHE = 6.0, 1.5
_SWAPPED, _DOUBLED, _OMITTED = 6.0, 7.0, 6.2
_VOWEL_FOR_VOWEL, _NEAR_MISS, _STRAY = 8.3, 9.5, 11.0
_DROPPED_G = 4.5
#: One slip that takes two edits: a pair of letters lost or added, or two letters exchanged.
_PAIR_OMITTED, _PAIR_ADDED, _EXCHANGED = 10.5, 12.5, 11.0
#: What a scanner or a hasty reader takes for one another.
_LIKE_SHAPES = {
    frozenset(pair.split("/"))
    for pair in "rn/m in/m ni/m cl/d li/h li/b ii/u ri/n vv/w c/e l/i l/t h/b n/u f/t".split()
}
#: People seldom get a word's first letter wrong.
_AT_START = 2.0
#: A spelling by ear is one mistake, however many letters it changes.
_BY_EAR, _BY_EAR_PER_LETTER = 9.0, 2.0
#: A slip is likelier, and likelier to be left in, if the word still sounds right.
_UNHEARD = 1.5

_VOWELS = "aeiouy"
_ROWS = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
_KEYS = {key: (y, x + y / 2) for y, row in enumerate(_ROWS) for x, key in enumerate(row)}
_LIKE_SOUNDS = ("cs", "ck", "sz", "gj", "dt", "mn", "fv", "bp", "kq")
_SOUNDS = {
    "^[gkp]n": "n", "^wr": "r", "^ps": "s", "^wh": "w", "^rh": "r", "mb$": "m", "ph": "f",
    "(?<=[aeiou])gh": "", "[ct]i(?=[aou])|s+i(?=[ao])|sh": "S", "t?ch": "C", "dg|g(?=[eiy])": "j",
    "x(?:c(?=[eiy]))?": "ks", "s?c(?=[eiy])|z": "s", "c?q|ck?": "k",
    "le$": "al", "e(?=$|ly$|ful|less|ment|ness)": "", "[aeiouy]": "a",
}  # fmt: skip
_SOUND = re.compile("|".join(f"({spelling})" for spelling in _SOUNDS))
_SYMBOLS = ("", *_SOUNDS.values())


@lru_cache(1 << 14)
def sound(word: str) -> str:
    """A rough key that is the same for words that sound alike."""
    symbols = _SOUND.sub(lambda match: _SYMBOLS[match.lastindex or 0], word)
    return re.sub(r"(.)\1+", r"\1", symbols)


def cost(typed: str, meant: str, edits: int) -> float:
    """The cost of typing one word for another that is so many edits away."""
    by_hand = _SLIP + min(_alignment(typed, meant), _single_slip(typed, meant))
    if sound(typed) != sound(meant):
        return by_hand
    return min(by_hand - _UNHEARD, _BY_EAR + _BY_EAR_PER_LETTER * edits)


def _single_slip(typed: str, meant: str) -> float:
    """The cost of one slip that covers all the difference between two words."""
    start = len(commonprefix([typed, meant]))
    tail = len(commonprefix([typed[start:][::-1], meant[start:][::-1]]))
    wrong, right = typed[start : len(typed) - tail], meant[start : len(meant) - tail]
    if frozenset((wrong, right)) in _LIKE_SHAPES:
        return _NEAR_MISS
    if (wrong, right) == ("", "g") and not tail:
        return _DROPPED_G
    if not start or not tail or len(meant) < 8:
        return inf
    if sorted(wrong) == sorted(right) and len(wrong) < 5:
        return _EXCHANGED
    return {(0, 2): _PAIR_OMITTED, (2, 0): _PAIR_ADDED}.get((len(wrong), len(right)), inf)


def is_by_ear(typed: str, meant: str) -> bool:
    """Whether a writer could believe in a wrong spelling: "seperate", "occured", "alot".

    That takes an unstressed vowel or a doubled letter. Where a short word's one vowel differs, or
    the first letter does, it is another word.
    """
    joined = meant.replace(" ", "").replace("'", "")
    is_long = len(re.findall(f"[{_VOWELS}]+", typed)) > 1 and len(typed) > 5
    return typed == joined or (is_long and typed[0] == meant[0] and sound(typed) == sound(joined))


def _alignment(typed: str, meant: str) -> float:
    """The cheapest run of slips, found over the stretch where the two words differ."""
    start = max(len(commonprefix([typed, meant])) - 1, 0)
    tail = max(len(commonprefix([typed[start:][::-1], meant[start:][::-1]])) - 1, 0)
    best: dict[tuple[int, int], float] = {}
    for i in range(start, len(typed) - tail + 1):
        for j in range(start, len(meant) - tail + 1):
            ways = []
            if i > start:
                ways.append(best[i - 1, j] + _extra(typed, i - 1))
            if j > start:
                ways.append(best[i, j - 1] + _omitted(meant, j - 1))
            if i > start and j > start:
                ways.append(best[i - 1, j - 1] + _replaced(typed[i - 1], meant[j - 1]))
            if min(i, j) > start + 1 and typed[i - 2 : i] == meant[j - 2 : j][::-1]:
                ways.append(best[i - 2, j - 2] + _SWAPPED)
            best[i, j] = min(ways, default=0.0)
    return best[len(typed) - tail, len(meant) - tail] + _AT_START * (typed[:1] != meant[:1])


def _extra(typed: str, at: int) -> float:
    letter, beside = typed[at], typed[max(at - 1, 0) : at] + typed[at + 1 : at + 2]
    if letter in beside or letter == "'":
        return _DOUBLED
    is_near = letter in _VOWELS or any(_are_neighbours(letter, other) for other in beside)
    return _NEAR_MISS if is_near else _STRAY


def _omitted(meant: str, at: int) -> float:
    if meant[at] == "'":
        return _APOSTROPHE
    return _UNDOUBLED if at and meant[at] == meant[at - 1] else _OMITTED


@lru_cache(1 << 12)
def _replaced(typed: str, meant: str) -> float:
    if typed == meant:
        return 0.0
    if typed in _VOWELS and meant in _VOWELS:
        return _VOWEL_FOR_VOWEL
    sound_alike = typed + meant in _LIKE_SOUNDS or meant + typed in _LIKE_SOUNDS
    return _NEAR_MISS if sound_alike or _are_neighbours(typed, meant) else _STRAY


@lru_cache(1 << 12)
def _are_neighbours(one: str, other: str) -> bool:
    if one not in _KEYS or other not in _KEYS:
        return False
    return all(abs(a - b) <= 1 for a, b in zip(_KEYS[one], _KEYS[other], strict=True))
