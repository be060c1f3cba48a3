"""Finds a manuscript's reference lists, and the text that each one serves."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from editors_assistant.plugin import Block, Document, Finding, Manuscript, Span

from .entries import Entry, entries_of
from .names import words_of

_HEADING = re.compile(r"(?i)referen|bibliograph|works|sources|literature|cited|citations")
#: Nobody expects what stands under these to be cited.
_READING = re.compile(r"(?i)reading|suggested|recommended|publications|(?:disc|film)ography")
_NOTES = re.compile(r"(?i)(?:end|foot)?notes(?: (?:to|for) .*)?")
#: Without a heading, fewer entries than this are examples or a line on how to cite the book.
_SHORTEST_UNHEADED = 3
#: This many uncited entries are still worth a query each, however short the list.
_FEW = 4
_LONGEST_GAP = 2


@dataclass(eq=False)
class ReferenceList:
    document: Document
    heading: str
    #: Each has an alphabet of its own, as under "Primary sources" and "Secondary sources".
    sections: list[list[Block]]
    #: The text since the list before, by file.
    text: dict[Document, list[Block]] = field(default_factory=dict)

    @cached_property
    def runs(self) -> list[list[Entry]]:
        return [entries_of(section, self.document.source) for section in self.sections]

    @cached_property
    def entries(self) -> list[Entry]:
        return [entry for run in self.runs for entry in run]

    @property
    def name(self) -> str:
        return f"“{self.heading}”" if self.heading else "the reference list"

    def name_of(self, entry: Entry) -> str:
        return f"Reference {entry.number}" if entry.number and self.is_numbered else f"“{entry}”"

    @property
    def is_reading(self) -> bool:
        return bool(_READING.search(self.heading)) and not re.match(r"(?i)\W*refer", self.heading)

    @cached_property
    def is_numbered(self) -> bool:
        return 2 * sum(entry.number is not None for entry in self.entries) > len(self.entries)

    @cached_property
    def unread(self) -> list[tuple[str, ...]]:
        """The words of each line in or beside the list that was not taken for an entry."""
        source, blocks = self.document.source, [b for each in self.sections for b in each]
        starts = [block.starts[0] for block in blocks]
        ends = [block.ends[-1] for block in blocks]
        gaps = [source[end:start] for end, start in zip(ends, starts[1:], strict=False)]
        before = source[max(starts[0] - 500, 0) : starts[0]].strip().splitlines()[-1:]
        after = source[ends[-1] : ends[-1] + 1000].strip().splitlines()[:3]
        lines = [*before, *after, *(line for gap in gaps for line in gap.splitlines())]
        return [words for line in lines if (words := words_of(line))]


@dataclass
class Book:
    lists: list[ReferenceList]
    #: What follows the last list, such as appendices and the notes of a Word file.
    rest: dict[Document, list[Block]]


def book_of(documents: Sequence[Document]) -> Book:
    lists: list[ReferenceList] = []
    text: dict[Document, list[Block]] = {}
    for document in documents:
        for found in _lists_and_text(document):
            if isinstance(found, Block):
                text.setdefault(document, []).append(found)
            elif found.is_reading:
                lists.append(found)
            elif found.heading or sum(map(len, found.sections)) >= _SHORTEST_UNHEADED:
                found.text, text = text, {}
                lists.append(found)
    return Book(lists, text)


def _lists_and_text(document: Document) -> Iterator[ReferenceList | Block]:
    current: ReferenceList | None = None
    between: list[Block] = []
    in_notes = False
    for block in filter(lambda block: block.text, document.blocks):
        if block.kind == "heading" or _HEADING.fullmatch(block.text):
            in_notes = bool(_NOTES.fullmatch(block.text))
        is_in_list = _is_heading(between[-1]) if between else current is not None
        if in_notes or not _is_entry(block, is_in_list and document.format == "text"):
            between.append(block)
            continue
        lines = [each for each in between if each.kind != "note"]
        headings = [each.text for each in lines[-3:] if _is_heading(each)]
        heading = next(filter(_READING.search, headings), headings[0] if headings else "")
        if current is None or _has_ended(current, lines, heading):
            yield from [current] if current else ()
            yield from between
            current = ReferenceList(document, heading, [[]])
        else:
            yield from (each for each in between if each.kind == "note")
            if lines and not lines[-1].text.endswith("."):
                current.sections.append([])
        current.sections[-1].append(block)
        between = []
    yield from [current] if current else ()
    yield from between


def _has_ended(references: ReferenceList, lines: Sequence[Block], heading: str) -> bool:
    """Whether the lines between two entries are more than a subheading or an entry gone astray."""
    sentences = [each for each in lines if each.kind != "heading" and each.text.count(" ") > 1]
    if heading and (references.is_reading or _READING.search(heading) or sentences):
        return True
    return heading == references.heading != "" or len(sentences) > _LONGEST_GAP


def _is_heading(block: Block) -> bool:
    is_label = len(block.text.split()) < 7 and not block.text.endswith(".")
    return is_label and bool(_HEADING.search(block.text) or _READING.search(block.text))


def _is_entry(block: Block, may_be_note: bool) -> bool:
    """A footnote that is one full citation is no entry, but some lists are set like notes."""
    is_styled = any("biblio" in style.lower() for style in block.look.styles)
    return block.part == "references" and (block.kind != "note" or is_styled or may_be_note)


def never_cited(
    manuscript: Manuscript,
    references: ReferenceList,
    uncited: Collection[Entry],
    named: Mapping[Entry, tuple[Block, Span]] | None = None,
) -> Iterator[Finding]:
    """A query at each uncited entry, or one notice where that is the list's habit.

    `named` says where the text speaks of an entry's author, if it does so without citing her.
    """
    total = len(references.entries)
    where = manuscript.where(references.entries[0].block, references.entries[0].span)
    # A few entries with no heading over them are seldom meant as the list of what is cited.
    is_habit = is_mostly(len(uncited), total) or (
        not references.heading and 2 * len(uncited) > total
    )
    if uncited and (references.is_reading or is_habit):
        manuscript.notify(
            references.document,
            f"No citation was found for {len(uncited):,} of {total:,} in {references.name} "
            f"({where}). It was taken for a list of reading, so its entries need not be cited.",
        )
        return
    for entry in uncited:
        name = references.name_of(entry)
        message = f"{name} is never cited. Cite it, or take it out of the list."
        if place := named and named.get(entry):
            message = (
                f"{name} is never cited with its year, though the text names {entry.authors[0]} "
                f"(see {manuscript.where(*place)}). Cite it there, if that is the work."
            )
        yield Finding(entry.span, message, block=entry.block, doubtful=bool(place))


def is_mostly(count: int, total: int) -> bool:
    """Whether so many of some things are amiss that they can be no slips."""
    return count > max(total / 2, _FEW)
