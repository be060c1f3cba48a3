"""Works out which system each typed list belongs to, and checks it by that."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from editors_assistant.plugin import Block, Document, Finding, Manuscript

from .arrangement import misplaced, repeats
from .author_date import Matcher, Text
from .entries import Entry
from .evidence import is_sure
from .lists import Book, ReferenceList, book_of, never_cited
from .matching import Index
from .numbered import check_numbers, numbered_citations
from .undated import check_names

#: Lists belong to chapters if this share of the citations that any list has are in the next one.
_IN_OWN_LIST = 0.7


def check_lists(manuscript: Manuscript, documents: Sequence[Document]) -> Iterator[Finding]:
    book = book_of(documents)
    main = [each for each in book.lists if not each.is_reading]
    if not book.lists:
        return
    by_name = []
    for references in book.lists:
        if references.is_numbered and references in main:
            blocks = _blocks(references.text)
            rest = _blocks(book.rest)
            blocks, rest = (blocks + rest, []) if len(main) == 1 else (blocks, rest)
            citations = numbered_citations(blocks, references)
            if _count_by_name(blocks, references) <= len(
                {c.number for c in citations if c.is_sure}
            ):
                later = numbered_citations(rest, references)
                yield from check_numbers(manuscript, references, citations, later, blocks)
                yield from repeats(manuscript, references, is_cited_by_year=False)
                continue
        by_name.append(references)
    if by_name:
        yield from _check_by_name(manuscript, Book(by_name, book.rest))


def _blocks(files: dict[Document, list[Block]]) -> list[Block]:
    return [block for blocks in files.values() for block in blocks]


def _count_by_name(blocks: list[Block], references: ReferenceList) -> int:
    """How many entries are cited by author and year, since such a list may be numbered too."""
    index = Index(references.entries, ())
    citations = Text({references.document: blocks}).citations
    return len({m.entry for c in citations if c.shape == "bracketed" for m in index.exact(c)})


def _check_by_name(manuscript: Manuscript, book: Book) -> Iterator[Finding]:
    main = [each for each in book.lists if not each.is_reading]
    reading = [each for each in book.lists if each.is_reading]
    texts = {references: Text(references.text) for references in main}
    rest = Text(book.rest)
    abbreviations = set().union(*(text.abbreviations for text in (*texts.values(), rest)))

    def index(lists: Sequence[ReferenceList]) -> Index:
        return Index([entry for each in lists for entry in each.entries], abbreviations)

    everything = index(book.lists)
    indexes = dict.fromkeys(main, everything)
    if len(main) > 1:
        own = {references: index([references, *reading]) for references in main}
        indexes = own if _are_by_chapter(texts, own, everything) else indexes
    served = [(texts[each], indexes[each], each) for each in main]
    served.append((rest, everything, book.lists[-1] if not main else main[-1]))

    entries = [entry for each in book.lists for entry in each.entries]
    dated = sum(is_sure(citation) for text, _, _ in served for citation in text.citations)
    is_date_first = 2 * sum(entry.is_date_first for entry in entries) > len(entries)
    is_by_year = dated > 0 if is_date_first else dated > len(entries) / 2
    cited: set[Entry] = set()
    matchers = [
        Matcher(manuscript, text, [own, *book.lists], (known, everything), cited)
        for text, known, own in served
    ]
    if main and is_by_year:
        for matcher in matchers:
            yield from matcher.findings()
    elif main:
        blocks = [block for text, _, _ in served for block in text.blocks]
        yield from check_names(manuscript, blocks, entries, cited)

    for references in book.lists:
        is_shared = indexes.get(references, everything) is everything
        sources = [
            text for text, _, own in served if is_shared or own is references or text is rest
        ]
        uncited = [
            entry
            for entry in references.entries
            if entry.is_understood and entry not in cited
            # Notes cite archives and newspapers in ways that the entries do not foretell.
            if is_by_year or entry.is_personal or is_date_first
            if not any(_is_mentioned(entry, text, is_by_year) for text in sources)
        ]
        cited_authors = {entry.authors[:1] for entry in references.entries if entry in cited}
        named = {
            entry: place
            for text in reversed(sources)
            for entry in uncited
            if entry.authors[:1] not in cited_authors
            if (place := text.mentions.first_naming(entry))
        }
        yield from never_cited(manuscript, references, uncited, named)
        yield from repeats(
            manuscript, references, is_cited_by_year=is_by_year and references in main
        )
        if references in main and not references.is_numbered:
            yield from misplaced(manuscript, references)


def _are_by_chapter(
    texts: dict[ReferenceList, Text], own: dict[ReferenceList, Index], everything: Index
) -> bool:
    found = [
        bool(own[references].exact(citation))
        for references, text in texts.items()
        for citation in text.citations
        if citation.names and everything.exact(citation)
    ]
    have_text = all(len(text.blocks) > 1 for text in texts.values())
    return have_text and bool(found) and sum(found) >= _IN_OWN_LIST * len(found)


def _is_mentioned(entry: Entry, text: Text, is_by_year: bool) -> bool:
    mentions = text.mentions
    is_named = mentions.has_author_and_year(entry) if is_by_year else mentions.of_author(entry)
    return bool(is_named) or mentions.has_title(entry)
