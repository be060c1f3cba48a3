"""Words that a manuscript writes in two ways: spellings, capitals, accents and italics."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import NamedTuple

from ..document import Block
from ..lexicon import lexicon
from ..lexicon.sounds import unaccented
from ..text.case import match_case
from ..text.tokens import fold
from .base import Option, Vote
from .concordance import Concordance, Place
from .context import (
    DISPLAY_PARTS,
    FUNCTION_WORDS,
    followed,
    likeliest,
    preceded,
    tags_of,
    word_after,
)
from .foreign import foreign_phrases
from .varieties import VARIETIES, american_twin, free_variants, respelt


class Variant(NamedTuple):
    """One way of writing a word. Only `own` uses, outside quotations, are the author's habit."""

    form: str
    own: Sequence[Place]
    quoted: Sequence[Place]


def rivals(book: Concordance, forms: Mapping[str, Iterable[Place]]) -> Iterator[list[Variant]]:
    """The forms, commonest first, if the author uses more than one of them."""
    variants = []
    for form, found in forms.items():
        places = list(found)
        if own := [place for place in places if not place.quoted]:
            variants.append(Variant(form, own, [place for place in places if place.quoted]))

    # Capitals and accents are a matter of taste, but a tie between two spellings goes to the one
    # that English prose prefers. Any other tie goes to the earlier form.
    are_spellings = len({unaccented(form).lower() for form in forms} - {"italic", "roman"}) > 1

    def rank(variant: Variant) -> tuple[int, int, tuple[int, int]]:
        in_prose = lexicon().frequency(variant.form) if are_spellings else 0
        return -len(variant.own), -in_prose, book.order(variant.own[0])

    if len(variants) > 1:
        yield sorted(variants, key=rank)


def in_roman(places: Iterable[Place]) -> Iterator[Place]:
    """Italics mark a title or a word that is being discussed, whose form is not the author's."""
    return (place for place in places if not place.is_italic)


def variety_votes(book: Concordance, words: Iterable[str]) -> list[tuple[Block, Vote]]:
    """What each use of those words says about the manuscript's variety."""
    found = []
    for word in words:
        respellings = {variety: respelt(word, variety) for variety in VARIETIES}
        if set(respellings.values()) != {word}:
            forms: dict[str, dict[Option, str | None]] = {}
            for place in in_roman(book.uses(word)):
                text = place.text
                if text not in forms:
                    forms[text] = {name: match_case(new, text) for name, new in respellings.items()}
                found.append((place, Vote("variety", place.span, text, forms[text], place.quoted)))
    return [(place.block, vote) for place, vote in sorted(found, key=lambda x: book.order(x[0]))]


def spellings(book: Concordance, words: Iterable[str]) -> Iterator[list[Variant]]:
    """Two spellings of one word, among these words and those that are a matter of taste."""
    groups: dict[str, set[str]] = defaultdict(set)
    for word in words:
        if american := american_twin(word):
            groups[american] |= {word, american}
    for word, first in free_variants().items():
        if word in book.words or word.capitalize() in book.words:
            groups[first].add(word)
    for group in dict.fromkeys(tuple(sorted(group)) for group in groups.values() if len(group) > 1):
        yield from rivals(book, {word: in_roman(book.uses(word)) for word in group})


#: Without their accents these are other words.
_OTHER_WORDS = frozenset(
    "pate lame rose sake mate ole ore pique cure colon expose resume divorce charge chine".split()
)


def accents(book: Concordance) -> Iterator[list[Variant]]:
    groups: dict[str, set[str]] = defaultdict(set)
    for word in book.words:
        if not word.isascii() and len(word) > 2:
            form = word.lower() if word.lower() in book.words or word.lower() in lexicon() else word
            form = word if lexicon().name(word.lower()) else form
            groups[unaccented(form)] |= {form, unaccented(form)}
    for plain, group in groups.items():
        if not _is_another_word(plain):
            yield from rivals(book, {form: book.uses(form) for form in sorted(group)})


def _is_another_word(plain: str) -> bool:
    lower = plain.lower()
    if lower in FUNCTION_WORDS or plain.removesuffix("s") in _OTHER_WORDS:
        return True
    # "College" is no slip for the "Collège" of a French name.
    is_common = (lexicon().rarity(lower) or 100) <= 20
    return is_common and (plain != lower or bool(tags_of(plain) & {"VB", "VBZ"}))


#: With a capital these mean something else, or stand for a name.
_TWO_SENSES = frozenset(
    "church state west east north south continent city house park abbey hall square street river "
    "king queen prince princess duke lord lady god crown court bar bench union empire republic "
    "revolution constitution depression reformation renaissance enlightenment restoration flood "
    "fall word book times press sun moon channel coast island islands valley gulf cape bay lake "
    "plains states house tower bank commons lords doctor captain colonel general major father lane "
    "avenue terrace parade embankment crescent strand common heath moor quay palace castle "
    "cathedral manor grange lodge tube underground mall square bridge centre center market mother "
    "creator devil virgin prophet son spirit act bill war party left right academy".split()
)
_NAMES_OF_THINGS = frozenset("internet web earth government indigenous western".split())
#: A form that is this many times rarer than the other is a slip, and has no sense of its own.
_SLIP_RATIO = 4
_CAPITALISED_RUN = r"[A-Z][a-z]+(?: [A-Z][a-z]+){0,3}(?![\w'’-])"
_MORE_OF_A_NAME = r"(?: (?:of|for|and|in|on|the|an?|de|&)){0,2},? ?[A-Z\d]|:"
_NAME_SO_FAR = r"[A-Z][\w.'’]*[,:]? (?:(?:of|for|and|in|on|to|the|a|de|&) ){0,2}"


def capitals(book: Concordance) -> Iterator[list[Variant]]:
    """Terms with and without capitals, where the words round them show that they are one term."""
    for term, frames in _capitalised_terms(book).items():
        forms = {
            form: [
                place
                for place in in_roman(book.places(form))
                if _stands_apart(place) and not frames.isdisjoint(_frames(place))
            ]
            for form in (term, term.lower())
        }
        shared = set.intersection(
            *({frame for place in places for frame in _frames(place)} for places in forms.values())
        )
        forms = {form: [p for p in places if shared & _frames(p)] for form, places in forms.items()}
        if not _is_name_and_noun(term, shared, *map(len, forms.values())):
            yield from rivals(book, forms)


def _is_name_and_noun(term: str, frames: set[str], capital: int, lower: int) -> bool:
    """Whether a book seems to have one "the Keeper" or "the Mill", and also ordinary ones."""
    if " " in term or frames != {"the"} or term.lower() in _NAMES_OF_THINGS:
        return False
    return lower <= capital < _SLIP_RATIO * lower


def _capitalised_terms(book: Concordance) -> dict[str, set[str]]:
    terms: dict[str, set[str]] = defaultdict(set)
    may_be_a_term = cache(partial(_may_be_a_term, book))
    for word, starts in book.words.items():
        lower = word.lower()
        if word == lower or lower not in book.words or lower in FUNCTION_WORDS:
            continue
        for at in starts:
            # Most capitals begin a sentence, which is quick to see.
            run = book.text[at - 2 : at - 1].islower() and followed(book.text, at, _CAPITALISED_RUN)
            if run and may_be_a_term(run[0]):
                place = book.place(at, run.end())
                if _stands_apart(place):
                    terms[run[0]] |= _frames(place)
    return terms


def _may_be_a_term(book: Concordance, run: str) -> bool:
    lower = run.lower()
    if " " in run:
        return bool(book.starts(lower))
    return lower in _NAMES_OF_THINGS or not (lower in _TWO_SENSES or lexicon().name(lower))


def _stands_apart(place: Place) -> bool:
    text, (start, end) = place.block.text, place.span
    if place.block.kind in ("heading", "cell") or place.block.part in DISPLAY_PARTS:
        return False
    if place.may_open_sentence:
        return False
    before = preceded(text, start, _NAME_SO_FAR)
    in_name = before is not None and before[0].split()[0].lower() not in FUNCTION_WORDS
    return not in_name and not followed(text, end, _MORE_OF_A_NAME)


def _frames(place: Place) -> set[str]:
    """The surroundings in which two uses can be taken for the same term."""
    text, (start, end) = place.block.text, place.span
    following = word_after(text, end)
    if following.islower() and likeliest(following) in ("NN", "NNS"):
        return {lexicon().lemma(following, "NNS")}
    is_definite = preceded(text, start, r"\b[Tt]he ") and following not in ("of", "that", "which")
    # A capital makes something new of an adjective: "the Unseen", "the Good".
    is_thing = likeliest(place.text.split()[-1]) in ("NN", "NNS")
    return {"the"} if is_definite and is_thing else set()


def italics(book: Concordance) -> Iterator[list[Variant]]:
    """Foreign words in italics and in roman. The variants' forms are "italic" and "roman"."""
    phrases = dict.fromkeys(
        block.text[start:end].strip(" ,.;:")
        for block in book.blocks
        for start, end in block.italics or ()
    )
    listed = set(map(fold, foreign_phrases()))
    for phrase in phrases:
        if phrase[:1].isupper() and phrase.lower() in phrases:
            continue
        if fold(phrase) in listed or _is_foreign(phrase):
            places = [p for p in book.uses(phrase) if p.block.italics is not None]
            places = [p for p in places if p.block.kind != "heading" and not _in_longer_italics(p)]
            italic = [place for place in places if place.is_italic]
            # A term that is mostly roman is italic only where it is introduced or defined.
            if 2 * len(italic) > len(places) or fold(phrase) in listed:
                yield from rivals(book, {"italic": italic, "roman": in_roman(places)})


def _is_foreign(phrase: str) -> bool:
    words = phrase.split()
    if not 0 < len(words) <= 4 or not re.fullmatch(r"[^\W\d_]{3}[\w '’-]*", phrase):
        return False
    return any(word.islower() and (lexicon().rarity(fold(word)) or 100) > 50 for word in words)


def _in_longer_italics(place: Place) -> bool:
    return any(span.end - span.start > len(place.text) + 2 for span in place.italics)
