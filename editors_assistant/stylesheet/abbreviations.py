"""The style sheet's list of abbreviations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ..analysis.concordance import Concordance, Place
from ..conventions.glossary import Definition, abbreviations_in, definitions, uses
from .model import Where


class Abbreviation(NamedTuple):
    letters: str
    #: Empty if the manuscript never says.
    meaning: str
    uses: int
    queries: list[str]


def abbreviations(book: Concordance, where: Where) -> Iterator[Abbreviation]:
    defined: dict[str, list[Definition]] = defaultdict(list)
    for definition in definitions(book):
        defined[definition.abbreviation].append(definition)
    for letters in sorted({*defined, *abbreviations_in(book)}, key=lambda it: (it.lower(), it)):
        places = [place for place in uses(book, letters) if place.block.kind != "heading"]
        if given := defined[letters]:
            meanings = [definition.meaning for definition in given]
            queries = list(_queries(book, given, places, where))
            yield Abbreviation(letters, max(meanings, key=meanings.count), len(places), queries)
        elif spoken := [place for place in places if not _is_shouted(book, place)]:
            yield Abbreviation(letters, "", len(spoken), [])


def _is_shouted(book: Concordance, place: Place) -> bool:
    """Whether it is among capitals, or is a word that the manuscript has in lower case too."""
    return place.block.text.isupper() or len(book.starts(place.text.lower())) > 1


def _queries(
    book: Concordance, given: list[Definition], places: list[Place], where: Where
) -> Iterator[str]:
    first = given[0]
    defined_at = where(first.place.block, first.place.span)
    in_text = [place for place in places if place.block.part == "prose"]
    if in_text and book.order(in_text[0]) < book.order(first.place):
        used_at = where(in_text[0].block, in_text[0].span)
        yield f"{first.abbreviation} is used ({used_at}) before it is defined ({defined_at})"
    seen = {first.meaning.lower().removesuffix("s")}
    for again in given[1:]:
        if (meaning := again.meaning.lower().removesuffix("s")) not in seen:
            seen.add(meaning)
            yield (
                f"{first.abbreviation} is “{first.meaning}” ({defined_at}), but also "
                f"“{again.meaning}” ({where(again.place.block, again.place.span)})"
            )
