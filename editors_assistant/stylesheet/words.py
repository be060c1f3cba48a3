"""The words on which a decision was needed: those that could well be written another way."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..analysis.concordance import Concordance, WordForm
from ..contract.convention import Comparison
from ..conventions.spelling import spellings
from ..lexicon import lexicon
from ..lexicon.classes import common_tag
from ..lexicon.sounds import unaccented
from ..lexicon.varieties import free_variants, respelt
from ..model.pairs import pairs
from ..text.tokens import fold

#: Houses differ on whether these take a hyphen.
_PREFIX = (
    r"(?:anti|bi|co|counter|de|inter|intra|macro|micro|mid|multi|neo|non|over|post|pre|pro|pseudo"
    r"|re|semi|socio|sub|super|trans|ultra|under)"
)
#: A spelling is in doubt if prose has another once for every so many uses of it.
_DOUBTFUL = 17
#: A word that prose has this often in 72 million is no term of art, whatever the lexicon says.
_FAMILIAR = 30


class Entry(NamedTuple):
    word: str
    uses: int
    #: "italic" or "roman", if that was the question.
    setting: str = ""
    #: The other ways in which the manuscript writes it.
    rivals: Sequence[WordForm] = ()

    @property
    def key(self) -> tuple[str, str]:
        """Letter by letter, as indexes are sorted."""
        return re.sub(r"[\W_]", "", unaccented(fold(self.word))), self.word


def conflicts(
    book: Concordance, comparisons: Sequence[Comparison], variety: str
) -> Iterator[Entry]:
    """The words that the manuscript writes in more than one way."""
    for forms in spellings(book, book.variety_words):
        if variety != "any":
            forms = sorted(forms, key=lambda one: respelt(one.form, variety) != one.form)
        yield Entry(forms[0].form, len(forms[0].own), rivals=forms[1:])
    for comparison in comparisons:
        for usual, *others in comparison.find(book):
            if comparison.italics:
                yield Entry(usual.own[0].text, len(usual.own), usual.form, others)
            else:
                yield Entry(usual.form, len(usual.own), rivals=others)


def choices(book: Concordance) -> list[Entry]:
    """The words that it writes in one of several accepted ways, and its terms of art."""
    families: dict[str, list[Entry]] = {}
    for entry in _choices(book):
        stem = re.sub(r"(?<=\w{4})(?:es?|ed|ing|ions?|ive|ly|(?<!s)s)$", "", entry.word)
        families.setdefault(stem, []).append(entry)
    # "Cooperate" settles "cooperation" too.
    return [
        min(family, key=lambda entry: len(entry.word))._replace(uses=sum(e.uses for e in family))
        for family in families.values()
    ]


def _choices(book: Concordance) -> Iterator[Entry]:
    words = dict.fromkeys(word[0].lower() + word[1:] for word in book.words)
    for word in words:
        # With a capital every time, an unknown word is a name.
        if not word.islower() or not (word in book.words or lexicon().rarity(word)):
            continue
        is_term = _is_term(word)
        if (is_term or _has_rival(word)) and not (word[-1] == "s" and word[:-1] in words):
            places = [one for one in (*book.uses(word), *book.uses(f"{word}s")) if not one.quoted]
            # A strange word that is used once may be a slip, which the sheet must not bless.
            if len(places) > is_term:
                is_italic = all(place.is_italic for place in places)
                yield Entry(word, len(places), "italic" if is_italic else "")


def _is_term(word: str) -> bool:
    is_known = word in lexicon() or lexicon().frequency(word) >= _FAMILIAR
    return len(word) > 3 and word.isalpha() and not is_known


def _has_rival(word: str) -> bool:
    frequency = lexicon().frequency(word)
    if first := free_variants().get(word):
        others = (other for other, its in free_variants().items() if its == first and other != word)
        return any(lexicon().frequency(other) * _DOUBTFUL >= frequency for other in others)
    if not word.isascii():
        return unaccented(word).isascii() and word in lexicon()
    if "-" in word:
        closed = word.replace("-", "")
        return bool(re.fullmatch(f"{_PREFIX}-[a-z]+", word) or lexicon().frequency(closed))
    cuts = range(2, len(word) - 2) if frequency and len(word) > 5 else ()
    return any(
        pairs().count(word[:cut], word[cut:], hyphenated=True) * _DOUBTFUL >= frequency
        for cut in cuts
        if _are_parts(word[:cut], word[cut:])
    )


def _are_parts(first: str, second: str) -> bool:
    """The counts of pairs also hold words that were broken at the end of a line: "is-suing"."""
    is_word = common_tag(first) != "" and len(first) > 2
    opens = is_word or re.fullmatch(f"{_PREFIX}|on|off|up|down|out", first) is not None
    return opens and lexicon().frequency(second) >= _FAMILIAR
