"""Gathers a manuscript's words, abbreviations and conventions into tables."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

from ..analysis.concordance import Concordance
from ..base.document import Block, Span
from ..contract.convention import Option
from ..conventions.glossary import Definition, abbreviations_in, definitions, uses
from ..conventions.habits import Habits
from ..conventions.tally import Tally
from .words import Entry, entries

Where = Callable[[Block, Span], str]


class Table(NamedTuple):
    """Its last column is for conflicts."""

    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[str]]


class Part(NamedTuple):
    title: str
    tables: Sequence[Table]


class Sheet(NamedTuple):
    title: str
    summary: str
    parts: Sequence[Part]


def compile_sheet(habits: Habits, paths: Sequence[str], where: Where) -> Sheet:
    """A sheet of plain text, which the writers escape."""
    parts = [
        Part("Conventions", list(_conventions(habits, where))),
        Part("Abbreviations", list(_abbreviations(habits.book, where))),
        Part(
            "Words and names, A–Z",
            list(_word_list(entries(habits.book, habits.comparisons), where)),
        ),
    ]
    conflicts = sum(bool(row[-1]) for part in parts for table in part.tables for row in table.rows)
    summary = (
        f"{habits.words:,} words in {', '.join(paths)}. Entries with a conflict: {conflicts:,}. "
        "Conventions and conflicts are counted outside quotations."
    )
    return Sheet("Style sheet", summary, [part for part in parts if part.tables])


def _conventions(habits: Habits, where: Where) -> Iterator[Table]:
    rows: dict[str, list[Sequence[str]]] = defaultdict(list)
    if habits.variety is not None:
        rows["Spelling"].append(_habit("Variety", habits.variety, str, where))
    for section, conventions in habits.sections.items():
        for convention in conventions:
            for name, tally in habits.tallies[convention].items():
                point = re.sub("[_-]", " ", f"{convention.name}: {name}").capitalize()
                rows[section].append(
                    _habit(point, tally, partial(convention.decision, name), where)
                )
    for section, listed in rows.items():
        yield Table(section, ("Point", "Usual form", "Example", "Uses", "Conflicts"), listed)


def _habit(
    point: str, tally: Tally, decision: Callable[[Option], str], where: Where
) -> Sequence[str]:
    most = tally.support[tally.usual]
    fitting = (option for option in tally.support if not tally.against(option).usual)
    usual = " / ".join(map(decision, fitting))
    conflicts = "; ".join(
        f"{len(departing):,} like “{departing[0].sample}” "
        f"({where(departing[0].block, departing[0].vote.span)})"
        for _, _, departing in tally.conflicts()
    )
    return point, usual, tally.witness.sample, f"{most:,}", conflicts


def _abbreviations(book: Concordance, where: Where) -> Iterator[Table]:
    defined: dict[str, list[Definition]] = defaultdict(list)
    for definition in definitions(book):
        defined[definition.abbreviation].append(definition)
    used = {*defined, *abbreviations_in(book)}
    rows = []
    for letters in sorted(used, key=lambda letters: (letters.lower(), letters)):
        places = uses(book, letters)
        if not places:
            continue
        first = defined[letters][0] if defined[letters] else None
        notes = [
            f"defined again as “{again.meaning}” ({where(again.place.block, again.place.span)})"
            for again in defined[letters][1:]
        ]
        in_text = [place for place in places if place.block.kind != "heading"]
        if first and in_text and book.order(in_text[0]) < book.order(first.place):
            notes.insert(0, "used before it is defined")
        rows.append(
            (
                letters,
                first.meaning if first else "(not defined)",
                f"{len(places):,}",
                where(places[0].block, places[0].span),
                where(first.place.block, first.place.span) if first else "",
                "; ".join(notes),
            )
        )
    if rows:
        yield Table(
            "", ("Abbreviation", "Meaning", "Uses", "First used", "Defined", "Conflicts"), rows
        )


def _word_list(listed: Sequence[Entry], where: Where) -> Iterator[Table]:
    def initial(entry: Entry) -> str:
        letter = entry.key[0][:1].upper()
        return letter if "A" <= letter <= "Z" else "Other letters"

    for letter, group in groupby(listed, initial):
        rows = [
            (
                entry.word,
                entry.kind,
                f"{entry.uses:,}",
                "; ".join(
                    f"{form} × {len(own):,} ({where(own[0].block, own[0].span)})"
                    for form, own, _ in entry.rivals
                ),
            )
            for entry in group
        ]
        yield Table(letter, ("Entry", "Kind", "Uses", "Conflicts"), rows)
