"""Abbreviations that are used before their definition, defined twice, or defined in two ways."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from editors_assistant.plugin import Block, Finding, Manuscript, conventions, fold, rule

from .conflicts import QUOTATIONS, concordance, examples


@dataclass(frozen=True)
class AbbreviationSettings:
    once_per_file: bool = field(
        default=False,
        metadata={"help": "Whether each file, as a chapter, may define an abbreviation afresh."},
    )
    familiar: tuple[str, ...] = field(
        default=("US", "USA", "UK", "EU", "UN", "DNA", "TV"),
        metadata={"help": "Abbreviations that may be used before they are defined."},
    )


def _sense(meaning: str) -> str:
    """A meaning with no regard to capitals, hyphens, plurals, small words or variety."""
    words = re.findall(r"\w+", fold(meaning).replace("'s", ""))
    words = [conventions.respelt(w, "en-US") for w in words if w not in ("and", "the", "of", "for")]
    return "".join(re.sub(r"(?:ies|es|[sye])$", "", word) for word in words)


@rule(
    "consistency.abbreviations",
    level="manuscript",
    severity="suggestion",
    settings=AbbreviationSettings,
    surveys=[QUOTATIONS],
    examples=examples(
        ("The NHS is vast. The National Health Service (NHS) began in 1948.", None),
        ("The Royal Air Force (RAF) flew. The Royal Air Force (RAF) landed.", None),
        ("The Royal Air Force (RAF) flew. The Red Army Faction (RAF) hid.", None),
        ("The Department for Education (DfE) wrote. The Department for Education (DE) rang.", None),
        "The National Health Service (NHS) began in 1948. The NHS is vast.",
        "She took the train (BBC) and a bus (BBC).",
        "The US is large. She left the United States (US) in May.",
    ),
)
def abbreviations(manuscript: Manuscript, settings: AbbreviationSettings) -> Iterator[Finding]:
    """An abbreviation used before it is defined, defined twice, or defined in two ways.

    A definition is a phrase with its abbreviation in brackets, or the reverse. A heading may use
    an abbreviation early, and a table or note may define it again.
    """
    book = concordance(manuscript)
    file_of: dict[Block, int] = {
        block: number if settings.once_per_file else 0
        for number, document in enumerate(manuscript.documents)
        for block in document.blocks
    }
    first_of: dict[str, conventions.Definition] = {}
    by_sense: dict[str, conventions.Definition] = {}
    in_text: dict[tuple[int, str], conventions.Place] = {}

    def where(place: conventions.Place) -> str:
        return manuscript.where(place.block, place.span)

    for definition in conventions.definitions(book):
        letters, meaning, place = definition
        if place.quoted:
            continue
        first = first_of.setdefault(letters, definition)
        namesake = by_sense.setdefault(_sense(meaning), definition)
        is_text = place.block.kind in ("paragraph", "item")
        earlier = in_text.setdefault((file_of[place.block], letters), place) if is_text else place
        if _sense(first.meaning) != _sense(meaning):
            message = (
                f"“{letters}” is “{meaning}” here, but “{first.meaning}” at {where(first.place)}."
            )
        elif namesake.abbreviation != letters:
            message = (
                f"“{meaning}” is “{letters}” here, but “{namesake.abbreviation}” at "
                f"{where(namesake.place)}."
            )
        elif earlier is not place:
            message = f"“{letters}” has already been defined, at {where(earlier)}."
        else:
            continue
        yield Finding(place.span, message, block=place.block)
    for letters, (_, meaning, place) in first_of.items():
        uses = conventions.uses(book, letters)
        use = next((u for u in uses if u.block.kind != "heading" and not u.quoted), place)
        # A first use in brackets is a definition, though of other words than the initials say.
        is_gloss = use.block.text[use.span.start - 1 : use.span.end + 1] == f"({use.text})"
        if (
            letters not in settings.familiar
            and not is_gloss
            and book.order(use) < book.order(place)
        ):
            message = f"“{letters}” is used before it is defined as “{meaning}”, at {where(place)}."
            yield Finding(use.span, message, block=use.block)


RULES = (abbreviations,)
