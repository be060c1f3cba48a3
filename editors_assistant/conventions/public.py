"""How a text writes the things on which houses differ. This is `plugin.conventions`.

A topic is a convention, named as its house rule is ("dates" for `house.dates`), or one of
"spelling", "compounds", "capitals", "accents" and "italics", which compare words.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from ..critic import Rule, Survey
from ..document import Block, Span
from ..errors import EditorsAssistantError
from ..hints import did_you_mean
from ..passage import Manuscript
from . import conflicts as compare
from . import glossary
from .base import Convention
from .catalogue import CONVENTIONS
from .concordance import Concordance, Place, notes_on
from .conflicts import Conflict, Use
from .foreign import foreign_phrases
from .varieties import respelt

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


def house_rule(topic: str) -> Rule:
    """The rule that holds a text to the house's choices on a convention, with no examples."""
    convention = _convention(topic)
    return Rule(
        convention.rule,
        convention.departures,
        explanation=f"The house's form for {convention.topic}.",
        level="block",
        needs=convention.needs,
        settings=convention.style,
    )


@cache
def survey(topic: str) -> Survey[Any]:
    """What a manuscript rule must list to ask about a topic, or about "abbreviations"."""
    if topic in compare.WORD_TOPICS or topic == "abbreviations":
        return _WORDS
    convention = _convention(topic)
    return Survey(convention.votes, convention.needs)


def conflicts(manuscript: Manuscript, topic: str) -> Iterator[Conflict]:
    """Each form that a manuscript uses beside its usual one."""
    if topic in compare.WORD_TOPICS:
        return compare.in_words(_book(manuscript), topic, manuscript.options.spelling)
    return compare.in_convention(_convention(topic), manuscript.facts(survey(topic)))


def abbreviations(manuscript: Manuscript) -> list[Abbreviation]:
    """Every use of each abbreviation that the manuscript defines, in reading order."""
    book = _book(manuscript)
    defined = glossary.definitions(book)
    found = {
        place: Abbreviation(*place, letters, None)
        for letters in dict.fromkeys(definition.abbreviation for definition in defined)
        for place in glossary.uses(book, letters)
    }
    found |= {place: Abbreviation(*place, letters, meaning) for letters, meaning, place in defined}
    return [found[place] for place in sorted(found, key=book.order)]


def is_name(block: Block, span: Span) -> bool:
    """Whether a word or phrase has a capital that only a name or a title would explain."""
    return Place(block, span, quoted=False).is_name


def _convention(topic: str) -> Convention[Any]:
    if topic not in CONVENTIONS:
        hint = did_you_mean(topic, CONVENTIONS)
        raise EditorsAssistantError(f"There is no convention called “{topic}”.{hint}")
    return CONVENTIONS[topic]


def _book(manuscript: Manuscript) -> Concordance:
    """The manuscript's words, indexed once for all the rules that ask."""
    if manuscript not in _BOOKS:
        _BOOKS[manuscript] = Concordance(manuscript.facts(_WORDS))
    return _BOOKS[manuscript]
