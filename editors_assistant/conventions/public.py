"""How a text writes the things on which houses differ. This is `plugin.conventions`.

A topic is a `Convention` or a `Comparison`. A shipped one can be given by its name, and so can
"spelling".
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from ..analysis.concordance import Concordance, Place, notes_on
from ..analysis.manuscript import Manuscript, Survey
from ..base.document import Block, Span
from ..base.errors import EditorsAssistantError
from ..base.hints import did_you_mean
from ..contract.convention import Comparison, Convention
from ..contract.rules import Rule
from ..lexicon.foreign import foreign_phrases
from ..lexicon.varieties import respelt
from . import glossary
from .conflicts import Conflict, Mixture, Use, in_comparison, in_convention, in_spelling

__all__ = [
    "Abbreviation",
    "Conflict",
    "Use",
    "abbreviations",
    "conflicts",
    "foreign_phrases",
    "house_rule",
    "is_name",
    "respelt",
    "survey",
]

Topic = Convention[Any] | Comparison | str

_WORDS = Survey(notes_on)
_BOOKS: WeakKeyDictionary[Manuscript, Concordance] = WeakKeyDictionary()


class Abbreviation(NamedTuple):
    """One use of an abbreviation."""

    block: Block
    span: Span
    quoted: bool
    #: Without any plural's -s.
    letters: str
    #: What it stands for, if this is a place that defines it.
    meaning: str | None


def house_rule(topic: Convention[Any] | str) -> Rule:
    """The rule that holds a text to the house's choices on a convention, with no examples."""
    convention = _declared(topic)
    if not isinstance(convention, Convention):
        raise EditorsAssistantError(f"“{convention.name}” compares words, and has no house rule.")
    explanation = f"The house's form for {convention.things}."
    return replace(convention.rule, explanation=explanation, examples=(), scope={})


def survey(topic: Topic) -> Survey[Any]:
    """What a manuscript rule must list to ask about a topic, or about "abbreviations"."""
    if topic in ("spelling", "abbreviations"):
        return _WORDS
    declared = _declared(topic)
    return declared.survey if isinstance(declared, Convention) else _WORDS


def choices(manuscript: Manuscript, topic: Topic) -> Iterator[Mixture]:
    """Each thing that a manuscript writes in several ways, with its conflicts. Not promised."""
    if topic == "spelling":
        return in_spelling(_book(manuscript), manuscript.options.spelling)
    declared = _declared(topic)
    if isinstance(declared, Comparison):
        return in_comparison(_book(manuscript), declared)
    return in_convention(declared, manuscript.facts(declared.survey))


def conflicts(manuscript: Manuscript, topic: Topic) -> Iterator[Conflict]:
    """Each form that a manuscript uses beside its usual one."""
    return (conflict for _, found in choices(manuscript, topic) for conflict in found)


def abbreviations(manuscript: Manuscript, *, undefined: bool = False) -> list[Abbreviation]:
    """Every use of each abbreviation that is defined, or of `undefined` ones too, in order."""
    book = _book(manuscript)
    defined = glossary.definitions(book)
    wanted = [definition.abbreviation for definition in defined]
    wanted += glossary.abbreviations_in(book) if undefined else ()
    found = {
        place: Abbreviation(*place, letters, None)
        for letters in dict.fromkeys(wanted)
        for place in glossary.uses(book, letters)
    }
    found |= {place: Abbreviation(*place, letters, meaning) for letters, meaning, place in defined}
    return [found[place] for place in sorted(found, key=book.order)]


def is_name(block: Block, span: Span) -> bool:
    """Whether a word or phrase has a capital that only a name or a title would explain."""
    return Place(block, span, quoted=False).is_name


def _declared(topic: Topic) -> Convention[Any] | Comparison:
    return _shipped(topic) if isinstance(topic, str) else topic


@cache
def _shipped(name: str) -> Convention[Any] | Comparison:
    """A plugin may ask while it is being imported, when there is no registry to ask yet."""
    from ..contract.registry import shipped_conventions

    names = []
    for declared in shipped_conventions():
        if declared.name == name:
            return declared
        names.append(declared.name)
    hint = did_you_mean(name, names)
    raise EditorsAssistantError(f"There is no convention called “{name}”.{hint}")


def _book(manuscript: Manuscript) -> Concordance:
    """The manuscript's words, indexed once for all the rules that ask."""
    if manuscript not in _BOOKS:
        _BOOKS[manuscript] = Concordance(manuscript.facts(_WORDS))
    return _BOOKS[manuscript]
