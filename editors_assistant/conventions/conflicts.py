"""The forms that a manuscript uses beside its usual ones, as plain data for rules to report."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ..document import Block, Span
from ..options import SpellingOptions
from ..text.case import match_case
from ..text.tokens import fold
from .base import Convention, Vote
from .concordance import Concordance, Place
from .hyphenation import compounds
from .variants import Variant, accents, capitals, italics, spellings, variety_votes
from .varieties import respelt
from .votes import Cast, Tally, tallies

_FINDERS = {"compounds": compounds, "capitals": capitals, "accents": accents, "italics": italics}
WORD_TOPICS = ("spelling", *_FINDERS)
#: With this share of the telling words, a variety is the manuscript's own.
_PREVAILING = 0.8


class Use(NamedTuple):
    """One place where a manuscript has some form."""

    block: Block
    span: Span
    #: Quoted words are not the author's, and have no say in what is usual.
    quoted: bool
    #: The form, as it can be shown to an editor. For italics it is "italic" or "roman".
    form: str
    #: The span in the usual form, or None if no change of its text would do.
    replacement: str | None


class Conflict(NamedTuple):
    """A usual form and one rival."""

    #: What an editor calls the things that differ, such as "sums of money".
    things: str
    #: The setting that would decide it, as a rule base writes it, or None if there is none.
    setting: str | None
    #: The first use of the usual form, and how many there are outside quotations.
    usual: Use
    majority: int
    #: Every use of the rival. The author's own come first, and there is at least one.
    others: Sequence[Use]


def in_convention(
    convention: Convention[Any], votes: Iterable[tuple[Block, Vote]]
) -> Iterator[Conflict]:
    for setting, tally in tallies(votes).items():
        # One quotation mark of a pair cannot be corrected alone.
        corrects = not convention.in_quotations
        yield from _in_tally(tally, convention.topic, setting.replace("_", "-"), corrects=corrects)


def in_words(book: Concordance, topic: str, spelling: SpellingOptions) -> Iterator[Conflict]:
    if topic == "spelling":
        yield from _in_spelling(book, spelling)
    else:
        for variants in _FINDERS[topic](book):
            yield from _in_variants(variants, topic)


def _in_spelling(book: Concordance, spelling: SpellingOptions) -> Iterator[Conflict]:
    """Strays from the prevailing variety, and then the pairs that it leaves to taste."""
    accepted = set(map(fold, spelling.accept))
    words = [word for word in book.variety_words if word not in accepted]
    variety: str = spelling.variety
    if variety == "any":
        tally = tallies(variety_votes(book, words)).get("variety")
        if tally is not None and tally.support[tally.usual] >= _PREVAILING * len(tally.cast):
            yield from _in_tally(tally, "spellings", "variety")
            variety = str(tally.usual)
    for variants in spellings(book, words):
        if all(respelt(one.form, variety) == one.form for one in variants):
            yield from _in_variants(variants, "spellings")


def _in_tally(
    tally: Tally, things: str, setting: str, *, corrects: bool = True
) -> Iterator[Conflict]:
    def use(one: Cast) -> Use:
        new = one.vote.forms[tally.usual] if corrects else None
        return Use(one.block, one.vote.span, one.vote.quoted, one.sample, new)

    for rival, usual, departing in tally.conflicts():
        quoted = [
            one for one in tally.quoted if one.vote.fits(rival) and not one.vote.fits(tally.usual)
        ]
        others = [use(one) for one in (*departing, *quoted)]
        yield Conflict(things, setting, use(usual[0]), len(usual), others)


def _in_variants(variants: Sequence[Variant], things: str) -> Iterator[Conflict]:
    usual, *rivals = variants

    def use(place: Place, form: str) -> Use:
        opens_sentence = place.text[0] != form[0]
        new = match_case(usual.form, place.text[0]) if opens_sentence else usual.form
        return Use(*place, form, None if things == "italics" else new)

    for form, own, quoted in rivals:
        others = [use(place, form) for place in (*own, *quoted)]
        yield Conflict(things, None, use(usual.own[0], usual.form), len(usual.own), others)
