"""The forms that a manuscript uses beside its usual ones, as plain data for rules to report."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ..analysis.concordance import Concordance, Place, WordForm
from ..base.choices import Choice, Occurrence, Variant
from ..base.document import Block, Span
from ..base.options import SpellingOptions
from ..contract.convention import Comparison, Convention, Option, Vote
from ..lexicon.varieties import respelt
from ..text.case import match_case
from ..text.tokens import fold
from .spelling import spellings, variety_tally
from .tally import Cast, Tally, tallies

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


#: One thing that a manuscript writes in several ways, and a conflict for each but the usual one.
Mixture = tuple[Choice, Sequence[Conflict]]


def in_convention(
    convention: Convention[Any], votes: Iterable[tuple[Block, Vote]]
) -> Iterator[Mixture]:
    for name, tally in tallies(votes).items():
        key = name.replace("_", "-")

        def rulebase(option: Option, key: str = key) -> dict[str, Any]:
            return {"rules": {convention.id: {key: option}}}

        # One quotation mark of a pair cannot be corrected alone.
        corrects = not convention.in_quotations
        about = f"{convention.name}.{key}"
        yield from _in_tally(tally, about, convention.things, rulebase, corrects=corrects)


def in_comparison(book: Concordance, comparison: Comparison) -> Iterator[Mixture]:
    for forms in comparison.find(book):
        yield _in_forms(forms, comparison.name, italics=comparison.italics)


def in_spelling(book: Concordance, spelling: SpellingOptions) -> Iterator[Mixture]:
    """Strays from the prevailing variety, and then the pairs that it leaves to taste."""
    accepted = set(map(fold, spelling.accept))
    words = [word for word in book.variety_words if word not in accepted]
    variety: str = spelling.variety
    if variety == "any":
        tally = variety_tally(book, words)
        if tally is not None and tally.support[tally.usual] >= _PREVAILING * len(tally.cast):
            yield from _in_tally(
                tally, "spelling.variety", "spellings", lambda name: {"spelling": {"variety": name}}
            )
            variety = str(tally.usual)
    for forms in spellings(book, words):
        if all(respelt(one.form, variety) == one.form for one in forms):
            yield _in_forms(forms, "spellings")


def _in_tally(
    tally: Tally,
    about: str,
    things: str,
    rulebase: Callable[[Option], dict[str, Any]],
    *,
    corrects: bool = True,
) -> Iterator[Mixture]:
    def use(one: Cast) -> Use:
        new = one.vote.forms[tally.usual] if corrects else None
        return Use(one.block, one.vote.span, one.vote.quoted, one.sample, new)

    splits = list(tally.conflicts())
    if not splits:
        return
    conflicts, setting = [], about.rpartition(".")[2]
    for rival, usual, departing in splits:
        quoted = [
            one for one in tally.quoted if one.vote.fits(rival) and not one.vote.fits(tally.usual)
        ]
        others = [use(one) for one in (*departing, *quoted)]
        conflicts.append(Conflict(things, setting, use(usual[0]), len(usual), others))

    telling = {id(one) for split in splits for one in split.usual}
    places = {tally.usual: [one for one in tally.cast if id(one) in telling]}
    places |= {split.rival: list(split.departing) for split in splits}
    labels = {option: cast[0].sample for option, cast in places.items()}

    def occurrence(one: Cast) -> Occurrence:
        rewritten = {
            label: one.vote.forms[option] if corrects else None
            for option, label in labels.items()
            if not one.vote.fits(option)
        }
        return Occurrence(one.block, one.vote.span, rewritten)

    variants = [
        Variant(labels[option], list(map(occurrence, cast)), rulebase(option))
        for option, cast in places.items()
    ]
    yield Choice(about, things, variants), conflicts


def _in_forms(forms: Sequence[WordForm], things: str, *, italics: bool = False) -> Mixture:
    usual, *rivals = forms

    def rewritten(place: Place, form: str, new: str) -> str | None:
        opens_sentence = place.text[0] != form[0]
        return None if italics else match_case(new, place.text[0]) if opens_sentence else new

    def use(place: Place, form: str) -> Use:
        return Use(*place, form, rewritten(place, form, usual.form))

    def variant(one: WordForm) -> Variant:
        others = [other.form for other in forms if other is not one]
        places = [
            Occurrence(p.block, p.span, {new: rewritten(p, one.form, new) for new in others})
            for p in one.own
        ]
        return Variant(one.form, places, italic=one.form == "italic" if italics else None)

    first = use(usual.own[0], usual.form)
    conflicts = [
        Conflict(things, None, first, len(usual.own), [use(p, form) for p in (*own, *quoted)])
        for form, own, quoted in rivals
    ]
    # The name must not depend on which form leads. A word in italics is named by its text.
    written = (p.text for one in forms for p in one.own) if italics else (f.form for f in forms)
    return Choice(max(written), things, list(map(variant, forms))), conflicts
