"""Where a manuscript defines its abbreviations."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..analysis.concordance import Concordance, Place
from ..lexicon import lexicon
from ..lexicon.classes import FUNCTION_WORDS
from ..text.neighbours import followed

#: Two or more capitals, as in "NHS", "DfE" and "mRNA", and any plural's -s.
ABBREVIATION = r"([a-z]{0,2}[A-Z](?:[a-z]?[A-Z]){1,7})s?"
#: The rarity up to which a word in capitals is taken for the word.
_COMMON = 35


class Definition(NamedTuple):
    abbreviation: str
    meaning: str
    #: The abbreviation's own place.
    place: Place


def definitions(book: Concordance) -> list[Definition]:
    """Each "National Health Service (NHS)" and "NHS (National Health Service)", in order."""
    found = [
        definition
        for word, starts in book.words.items()
        if not word[1:].islower() and (match := re.fullmatch(ABBREVIATION, word))
        for at in starts
        for definition in _defined_at(book.place(at, at + len(word)), match[1])
    ]
    return sorted(found, key=lambda definition: book.order(definition.place))


def uses(book: Concordance, abbreviation: str) -> list[Place]:
    places = [*book.everywhere(abbreviation), *book.everywhere(f"{abbreviation}s")]
    return sorted(places, key=book.order)


def abbreviations_in(book: Concordance) -> list[str]:
    """What may be an abbreviation, and is not just a numeral, a name or a word shouted."""
    used = {match[1] for word in book.words if (match := re.fullmatch(ABBREVIATION, word))}
    return sorted(filter(_is_abbreviation, used))


def _is_abbreviation(letters: str) -> bool:
    if re.fullmatch(r"[IVXL]+|Ma?c[A-Z]+|A[Mm]|PM", letters):
        return False
    if letters.lower() in FUNCTION_WORDS:
        return letters in ("US", "WHO")  # The lexicon knows AND and NOT too, as names of gates.
    is_word = (lexicon().rarity(letters.lower()) or 100) <= _COMMON
    return not is_word or lexicon().name(letters.lower()) == letters


def _defined_at(place: Place, letters: str) -> Iterator[Definition]:
    text, (start, end) = place.block.text, place.span
    if text[max(start - 2, 0) : start] == " (" and followed(text, end, r"[),;]"):
        clause = re.split(r"[.;:()“”\"—]", text[max(start - 160, 0) : start - 2].rstrip('”"'))[-1]
        words = list(re.finditer(r"[\w'’]+", clause))
        phrases = [words[-count:] for count in range(1, min(len(words), 2 * len(letters) + 1) + 1)]
        spelling = [p for p in phrases if _spells(letters.lower(), [word[0].lower() for word in p])]
        if spelling:
            # One word for each letter is likelier than fewer or more.
            best = min(spelling, key=lambda phrase: abs(len(phrase) - len(letters)))
            yield Definition(letters, re.sub(r"['’]s$", "", clause[best[0].start() :]), place)
        return
    gloss = followed(text, end, r" \((?:the )?([^()]{5,120})\)")
    if place.block.part == "abbreviations" and start == 0:
        gloss = gloss or followed(text, end, r"[\s:=,–—-]+([^()]{5,120}?)\.?$")
    if gloss and _spells(letters.lower(), re.findall(r"[\w'’]+", gloss[1].lower())):
        yield Definition(letters, gloss[1], place)


def _spells(letters: str, words: Sequence[str], *, first: bool = True) -> bool:
    """Whether the words give the letters: each its initial and perhaps more, small ones none."""
    if not words or not letters:
        return not words and not letters
    word, rest = words[0], words[1:]
    if word in FUNCTION_WORDS and (first or (rest and _spells(letters, rest, first=False))):
        return not first
    if word[0] != letters[0]:
        return False
    inside = iter(word[1:])
    for taken in range(1, min(len(letters), 3) + 1):
        if _spells(letters[taken:], rest, first=False):
            return True
        if taken == len(letters) or letters[taken] not in inside:
            break
    return False
