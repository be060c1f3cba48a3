"""Reports the minority form, with the count of each and a place to compare."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeVar
from weakref import WeakKeyDictionary

from editors_assistant.plugin import (
    Example,
    Finding,
    Manuscript,
    Passage,
    Span,
    Survey,
    conventions,
    match_case,
)

Use = TypeVar("Use")

#: A form with no more than this share of the uses is a slip, however long the book.
_SLIP_SHARE = 0.1


@dataclass(frozen=True)
class Settings:
    places: int = field(
        default=5,
        metadata={
            "help": "A minority form with more uses than this, and over a tenth of them all, is a "
            "decision still to be made. It is reported once, and not at every place."
        },
    )


def examples(*texts: str | tuple[str, str | None], format: str = "text") -> list[Example]:
    """A fault with its correction, or a trap that must pass."""
    pairs = [(None, text) if isinstance(text, str) else text for text in texts]
    return [Example(wrong, right, format=format) for wrong, right in pairs]


def _quotations(passage: Passage) -> Iterable[Sequence[Span]]:
    return [passage.quotations]


QUOTATIONS = Survey(_quotations)
_BOOKS: WeakKeyDictionary[Manuscript, conventions.Concordance] = WeakKeyDictionary()


def concordance(manuscript: Manuscript) -> conventions.Concordance:
    """The manuscript's words, indexed once for all the rules that survey QUOTATIONS."""
    if manuscript not in _BOOKS:
        _BOOKS[manuscript] = conventions.Concordance(manuscript.facts(QUOTATIONS))
    return _BOOKS[manuscript]


def times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count:,} times")


def _reported(
    own: Sequence[Use], quoted: Sequence[Use], majority: int, settings: Settings
) -> tuple[Sequence[Use], str]:
    """The uses to report, and what to add to the message if that is not all of them."""
    if len(own) <= max(settings.places, _SLIP_SHARE * (majority + len(own))):
        return [*own, *quoted], ""
    return own[:1], " Only the first is marked: choose a form in the rule base to see them all."


def report_variants(
    manuscript: Manuscript, variants: Sequence[conventions.Variant], settings: Settings
) -> Iterator[Finding]:
    usual, *others = variants
    where = manuscript.where(usual.own[0].block, usual.own[0].span)
    for other in others:
        places, note = _reported(other.own, other.quoted, len(usual.own), settings)
        message = (
            f"“{other.form}” is used {times(len(other.own))}, and “{usual.form}” "
            f"{times(len(usual.own))} (see {where}).{note}"
        )
        for place in places:
            is_capital = place.text[0] != other.form[0]
            new = match_case(usual.form, place.text[0]) if is_capital else usual.form
            yield Finding(place.span, message, [new], block=place.block)


def report_tally(
    manuscript: Manuscript,
    tally: conventions.Tally,
    topic: str,
    settings: Settings,
    *,
    corrects: bool = True,
) -> Iterator[Finding]:
    for rival, usual, departing in tally.conflicts():
        quoted = [
            one for one in tally.quoted if one.vote.fits(rival) and not one.vote.fits(tally.usual)
        ]
        places, note = _reported(departing, quoted, len(usual), settings)
        model = f"“{usual[0].sample}” (see {manuscript.where(usual[0].block, usual[0].vote.span)})"
        for one in places:
            message = (
                f"The manuscript’s {topic} differ: {len(departing):,} like “{one.sample}”, "
                f"and {len(usual):,} like {model}.{note}"
            )
            new = one.vote.forms[tally.usual] if corrects else None
            yield Finding(one.vote.span, message, [] if new is None else [new], block=one.block)
