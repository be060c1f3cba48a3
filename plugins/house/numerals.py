"""Whole numbers in words and in figures, and the way from each to the other."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from .context import figure_starts

_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen".split()
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split()
_VALUES = {word: n for n, word in enumerate(_SMALL)} | {
    word: 10 * n for n, word in enumerate(_TENS, 2)
}
_IRREGULAR = {
    "one": "first",
    "two": "second",
    "three": "third",
    "five": "fifth",
    "eight": "eighth",
    "nine": "ninth",
    "twelve": "twelfth",
}


def _ordinal(word: str) -> str:
    return _IRREGULAR.get(word) or re.sub("y$", "ie", word) + "th"


_CARDINALS = {_ordinal(word): word for word in _VALUES}
_UNDER_100 = (
    rf"(?:(?:{'|'.join(_TENS)})(?:[- ](?:{'|'.join(_SMALL[1:10])})\b)?|{'|'.join(_SMALL[::-1])})\b"
)
_UNDER_1000 = rf"{_UNDER_100}(?: hundred\b(?: (?:and )?{_UNDER_100})?)?"

#: Patterns for a cardinal under a million and an ordinal under a hundred, in words.
CARDINAL = rf"{_UNDER_1000}(?: thousand\b(?: (?:and )?{_UNDER_1000})?)?"
ORDINAL = (
    rf"(?:(?:{'|'.join(_TENS)})[- ](?:{'|'.join(map(_ordinal, _SMALL[1:10]))})"
    rf"|{'|'.join(_CARDINALS)})\b"
)
#: A pattern for one word of a cardinal under a hundred.
NUMBER_WORD = "|".join(_VALUES)
#: A pattern for a number in figures, whole or not.
FIGURE = r"\d+(?:,\d{3})*(?:\.\d+)?"
#: Few words begin as a number does, which is far quicker to see than that they are none.
_BEFORE_A_NUMBER_WORD = (
    r"[^a-z](?=[bdefhmnoqstzBDEFHMNOQSTZ](?:ne|w[oe]|hre|hir|housa|our|ort|i[vfx]|irs|eco|eve|igh"
    r"|in[et]|en|lev|ero|und|r?ill|oze|al[fv]|uart))"
)


@lru_cache(maxsize=1)
def numeral_starts(text: str) -> Sequence[int]:
    """Where a number could begin, in figures or in words. Many conventions ask of one block."""
    words = [found.start() for found in re.finditer(_BEFORE_A_NUMBER_WORD, f" {text}")]
    return sorted([*figure_starts(text), *words])


@lru_cache(maxsize=1 << 10)
def value_of(written: str) -> int:
    """The value of a whole number, cardinal or ordinal, in words or figures."""
    if written[0].isdigit():
        return int(re.sub(r"\D", "", written))
    thousands = rest = 0
    for word in re.split("[- ]", written.lower()):
        if word == "hundred":
            rest *= 100
        elif word == "thousand":
            thousands, rest = rest * 1000, 0
        elif word != "and":
            rest += _VALUES[_CARDINALS.get(word, word)]
    return thousands + rest


def in_words(value: int, *, british: bool = False) -> str:
    """A number under a million, spelt out. British English says "one hundred and six"."""
    if value < 20:
        return _SMALL[value]
    if value < 100:
        return _TENS[value // 10 - 2] + (f"-{_SMALL[value % 10]}" if value % 10 else "")
    size, name = (100, "hundred") if value < 1000 else (1000, "thousand")
    count, rest = divmod(value, size)
    words = f"{in_words(count, british=british)} {name}"
    if not rest:
        return words
    return f"{words}{' and ' if british and rest < 100 else ' '}{in_words(rest, british=british)}"


def ordinal_in_words(value: int) -> str:
    return re.sub(r"[a-z]+$", lambda last: _ordinal(last[0]), in_words(value))


def ordinal_in_figures(value: int) -> str:
    suffix = "th" if 10 <= value % 100 <= 20 else {1: "st", 2: "nd", 3: "rd"}.get(value % 10, "th")
    return f"{value}{suffix}"


def is_round(value: int) -> bool:
    """Whether it is a number up to a hundred of hundreds, thousands or hundred thousands."""
    return 100 <= value < 10**6 and any(
        value % size == 0 and value // size < most
        for size, most in ((100, 10), (1000, 100), (100_000, 10))
    )


def is_year(written: str) -> bool:
    return len(written) == 4 and written.isdecimal() and 1000 <= int(written) < 2200
