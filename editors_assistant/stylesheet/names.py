"""The names and capitalised terms that a typesetter or proofreader could get wrong."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from ..analysis.concordance import Concordance
from ..lexicon import lexicon
from ..lexicon.classes import FUNCTION_WORDS, common_tag, is_proper
from ..lexicon.dates import CALENDAR_WORDS
from ..text.tokens import fold
from .words import Entry

_CAPITALISED = r"(?:[OD]['’])?[A-ZÀ-ÖØ-Þ][^\W\d_]+(?:-[^\W\d_]+)*"
_NAME = (
    rf"(?<![\w'’./@-]){_CAPITALISED}"
    rf"(?: (?:(?:[A-Z]\. ?){{1,3}}|(?:de|van|von|du|da|la) )?{_CAPITALISED}){{0,5}}"
    r"(?![\w@]|['’]t\b)"
)
_TITLES = frozenset("mr mrs ms miss dr prof st".split())
#: A name that is met this often in 72 million words, such as "London", needs no entry.
_FAMILIAR = 150
#: Unless the book uses it this often, as it does a character's.
_LEADING = 30


def names(book: Concordance) -> Iterator[Entry]:
    """A surname's uses count for the full name, if only one person has it."""
    counts = _counts(book)
    bearers: dict[str, list[str]] = {}
    for name in counts:
        words = name.split(" ")
        for word in {words[0], words[-1]} if len(words) > 1 and _is_unfamiliar(name) else ():
            bearers.setdefault(word, []).append(name)
    for word, full in bearers.items():
        if len(full) == 1 and word in counts and is_proper(word):
            counts[full[0]] += counts.pop(word)
    for name, uses in counts.items():
        is_term = " " in name and not any(map(is_proper, re.findall(_CAPITALISED, name)))
        is_plural = name[-1] == "s" and (name[:-1] in counts or name.removesuffix("es") in counts)
        # Capitals that are used once are more often a title's than a term's.
        is_wanted = uses > 1 if is_term else uses >= _LEADING or _is_unfamiliar(name)
        if is_wanted and not is_plural and not re.fullmatch("[A-Z]+s", name):
            yield Entry(name, uses)


def _is_unfamiliar(name: str) -> bool:
    return any(
        is_proper(word) and not word.isupper() and lexicon().frequency(fold(word)) < _FAMILIAR
        for word in re.findall(r"[^\W\d_]{2,}", name)
    )


def _counts(book: Concordance) -> Counter[str]:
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
    counts: Counter[str] = Counter()
    for name in sorted({*certain, *filter(is_proper, lone)}):
        is_plain = name.lower() in FUNCTION_WORDS or name in CALENDAR_WORDS
        if name and not is_plain and not name.isupper():
            counts[name] = certain[name] + (0 if name.lower() in book.words else opening[name])
    return counts


def _without_title(words: Sequence[str]) -> str:
    return " ".join(word for word in words if word.lower() not in _TITLES)
