"""The A–Z list: spellings, hyphenations, capitals and names."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..analysis.concordance import Concordance, WordForm
from ..contract.convention import Comparison
from ..conventions.spelling import spellings
from ..lexicon import lexicon
from ..lexicon.classes import FUNCTION_WORDS, common_tag, is_proper
from ..lexicon.dates import CALENDAR_WORDS
from ..lexicon.sounds import unaccented
from ..lexicon.varieties import free_variants
from ..text.tokens import fold

_CAPITALISED = r"(?:[OD]['’])?[A-ZÀ-ÖØ-Þ][^\W\d_]+(?:-[^\W\d_]+)*"
_NAME = (
    rf"(?<![\w'’./@-]){_CAPITALISED}"
    rf"(?: (?:(?:[A-Z]\. ?){{1,3}}|(?:de|van|von|du|da|la) )?{_CAPITALISED}){{0,5}}"
    r"(?![\w@]|['’]t\b)"
)
_NUMBER = (
    r"(?:twen|thir|for|fif|six|seven|eigh|nine)ty-"
    r"(?:one|two|three|four|five|six|seven|eight|nine|first|second|third|\w+th)"
)
_TITLES = frozenset("mr mrs ms miss dr prof st".split())


class Entry(NamedTuple):
    word: str
    kind: str
    uses: int
    #: The other ways in which the manuscript writes it.
    rivals: Sequence[WordForm] = ()

    @property
    def key(self) -> tuple[str, str]:
        """Letter by letter, as indexes are sorted."""
        return re.sub(r"[\W_]", "", unaccented(fold(self.word))), self.word


def entries(book: Concordance, comparisons: Sequence[Comparison]) -> list[Entry]:
    conflicts = list(_conflicts(book, comparisons))
    covered = {entry.word for entry in conflicts}
    covered |= {rival.form for entry in conflicts for rival in entry.rivals}
    others = [entry for entry in (*_words(book), *_names(book)) if entry.word not in covered]
    return sorted([*conflicts, *others], key=lambda entry: entry.key)


def _conflicts(book: Concordance, comparisons: Sequence[Comparison]) -> Iterator[Entry]:
    for usual, *others in spellings(book, book.variety_words):
        yield Entry(usual.form, "spelling", len(usual.own), others)
    for comparison in comparisons:
        for usual, *others in comparison.find(book):
            if comparison.italics:
                yield Entry(usual.own[0].text, usual.form, len(usual.own), others)
            else:
                yield Entry(usual.form, comparison.kind, len(usual.own), others)


def _words(book: Concordance) -> Iterator[Entry]:
    for word in dict.fromkeys(word[0].lower() + word[1:] for word in book.words):
        kind = _kind(word)
        # With a capital every time, an unknown word is a name.
        if kind and (word in book.words or lexicon().rarity(word)):
            places = book.uses(word)
            if places and all(place.is_italic for place in places):
                kind += ", italic"
            if places:
                yield Entry(word, kind, len(places))


def _kind(word: str) -> str:
    """Why a word belongs on the sheet, or nothing if it does not."""
    if "-" in word:
        return "" if re.fullmatch(_NUMBER, word) else "hyphenation"
    if not word.isascii():
        return "accent"
    if len(word) > 3 and (lexicon().varieties(word) or word in free_variants()):
        return "spelling"
    return "unusual word" if len(word) > 2 and word.islower() and word not in lexicon() else ""


def _names(book: Concordance) -> Iterator[Entry]:
    certain: Counter[str] = Counter()
    opening: Counter[str] = Counter()
    for match in re.finditer(_NAME, book.text):
        place, words = book.place(*match.span()), match[0].split(" ")
        if place.block.kind == "heading" or match[0].isupper():
            continue
        if not place.may_open_sentence or (is_proper(words[0]) and len(words) > 1):
            certain[_without_title(words)] += 1
        elif len(words) > 1 and common_tag(words[0]) not in ("JJ", "NN"):
            certain[_without_title(words[1:])] += 1
        else:
            opening[_without_title(words)] += 1
    # The capital that opens a sentence shows a name only if the word is known as one.
    lone = (name for name in opening if name.isalpha() and name.lower() not in book.words)
    names = {*certain, *filter(is_proper, lone)}
    for name in names:
        is_plain = name.lower() in FUNCTION_WORDS or name in CALENDAR_WORDS
        if name and not is_plain and not name.isupper():
            is_term = not any(map(is_proper, re.findall(_CAPITALISED, name)))
            uses = certain[name] + (0 if name.lower() in book.words else opening[name])
            yield Entry(name, "capitals" if is_term else "name", uses)


def _without_title(words: Sequence[str]) -> str:
    return " ".join(word for word in words if word.lower() not in _TITLES)
