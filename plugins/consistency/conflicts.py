"""Reports the minority form, with the count of each and a place to compare."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from editors_assistant.internal import Choice, Comparison, choices, times
from editors_assistant.plugin import Example, Finding, Manuscript, conventions

Mixture = tuple[Choice, Sequence[conventions.Conflict]]

#: A form with no more than this share of the uses is a slip, however long the book.
_SLIP_SHARE = 0.1
_CLEAR_MAJORITY = 2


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


def minority(conflict: conventions.Conflict) -> int:
    """How often the author uses the rival form."""
    return sum(not use.quoted for use in conflict.others)


def is_close(conflict: conventions.Conflict) -> bool:
    """Whether the rival form is so common that the usual one is only a guess at the author's."""
    return conflict.majority < _CLEAR_MAJORITY * minority(conflict)


def undecided(manuscript: Manuscript, comparison: Comparison, house_rule: str) -> Iterator[Mixture]:
    """The mixtures of words that a house rule has not listed."""
    decides = getattr(manuscript.settings(house_rule), "decides", None)
    for choice, conflicts in choices(manuscript, comparison):
        block, (start, end) = conflicts[0].usual.block, conflicts[0].usual.span
        if not (decides and decides(block.text[start:end])):
            yield choice, conflicts


def with_terms(mixtures: Iterable[Mixture]) -> Iterator[Mixture]:
    """Says how a rule base asks for each form of a word: as a term that it prefers to the rest."""
    for choice, conflicts in mixtures:
        variants = []
        for variant in choice.variants:
            others = [other.form for other in choice.variants if other is not variant]
            terms = {"rules": {"book.terms": {"kind": "terms", "prefer": {variant.form: others}}}}
            variants.append(variant._replace(rulebase=variant.rulebase or terms))
        yield choice._replace(variants=variants), conflicts


def report(
    manuscript: Manuscript, mixtures: Iterable[Mixture], settings: Settings
) -> Iterator[Finding]:
    for choice, conflict in ((choice, one) for choice, conflicts in mixtures for one in conflicts):
        usual, many, few = conflict.usual, conflict.majority, minority(conflict)
        see = f"(see {manuscript.where(usual.block, usual.span)})."
        uses = conflict.others
        if few > max(settings.places, _SLIP_SHARE * (many + few)):
            uses = uses[:1]
            see += " Only the first is marked: choose a form in the rule base to see them all."
        for use in uses:
            if conflict.setting is None:
                counts = f"“{use.form}” is used {times(few)}, and “{usual.form}” {times(many)}"
            else:
                counts = (
                    f"The manuscript’s {conflict.things} differ: {few:,} like “{use.form}”, "
                    f"and {many:,} like “{usual.form}”"
                )
            replacements = [] if use.replacement is None else [use.replacement]
            yield Finding(
                use.span,
                f"{counts} {see}",
                replacements,
                doubtful=is_close(conflict),
                block=use.block,
                choice=choice,
            )
