"""The parts that a heading announces, and how far each runs."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from fnmatch import fnmatchcase
from itertools import islice

from ..base.document import Block, Part
from ..text.tokens import fold
from .references import may_be_entry
from .shapes import is_caption, is_prose, may_be_heading

#: The places of the blocks that belong under the heading at some place.
Extent = Callable[[Sequence[Block], int], Iterator[int]]

_NUMBER = re.compile(r"(?:(?:appendix|annex|chapter) \w{1,4}|[\d.]+|[a-z]\.|[ivx]+\.)[ .:—–-]+")
_HEADINGS: dict[Part, str] = {
    "references": r"(?:(?:select(?:ed)?|annotated|general|chapter|supplementa(?:ry|l)|primary|"
    r"secondary|additional|key|cited|list of|notes and) )?"
    r"(?:references?|bibliography|sources|literature|works|citations|publications)"
    r"(?: (?:list|cited|consulted|and (?:notes|further readings?)|(?:for|to) chapter \w+))?"
    r"|(?:further|suggested|recommended|additional|selected) readings?|reading list"
    r"|suggestions for further reading|discography|filmography",
    "contents": r"(?:(?:.* )?table of |brief |detailed )?contents|index|illustrations"
    r"|(?:list|table) of (?:figures|tables|illustrations|plates|maps|boxes)(?: and \w+)?",
    "abbreviations": r"(?:(?:list|table|glossary) of )?(?:\w+ and )?(?:abbreviations|acronyms)"
    r"(?: and \w+| used)?|nomenclature|list of symbols",
    "abstract": r"(?:structured |graphical )?abstract|(?:executive|lay|plain.language) summary",
}
_ANY_HEADING = re.compile("|".join(f"({pattern})" for pattern in _HEADINGS.values()))
_RUN_IN = re.compile(r"(?i:(abstract)|abbreviations|acronyms)(?:[:.] |\s?[—–]\s?)\S")
#: A list may have a few lines that are not like the rest. After more, it has ended.
_LONGEST_GAP = 3
_LONGEST_ABSTRACT = 12


def _words(block: Block) -> str:
    return " ".join(fold(block.text).split()).rstrip(".: ")


def _unnumbered(words: str) -> str:
    number = _NUMBER.match(words)
    return words[number.end() :] if number else words


def announced(block: Block) -> Part | None:
    """The part that a block is the usual heading of."""
    if len(block.text) > 70 or block.kind in ("cell", "note"):
        return None
    found = _ANY_HEADING.fullmatch(_unnumbered(_words(block)))
    return list(_HEADINGS)[(found.lastindex or 1) - 1] if found else None


def run_in(block: Block) -> Part | None:
    """The part of a paragraph that opens with its own heading: "Abstract. We show..."."""
    found = _RUN_IN.match(block.text)
    return None if found is None else "abstract" if found[1] else "abbreviations"


def is_called(block: Block, name: str) -> bool:
    """Whether a rule base's name is this heading's. "Appendix C" is "Appendix C: Costs" too."""
    if not may_be_heading(block):
        return False
    name = " ".join(fold(name).split()).rstrip(".: ")
    ending = r"\b" if re.search(r" (?:\w|\d+|[ivx]+)$", name) else r" ?[:.—–]| - |$"
    return any(
        re.match(rf"{re.escape(name)}(?:{ending})", words) or fnmatchcase(words, name)
        for words in (_words(block), _unnumbered(_words(block)))
    )


def _ends_section(heading: Block, block: Block) -> bool:
    if heading.kind == "heading":
        return block.kind == "heading" and block.level <= heading.level
    return block.kind == "heading" or (
        block.kind == "paragraph" and may_be_heading(block) and block.text[-1].isalnum()
    )


def section(blocks: Sequence[Block], at: int) -> Iterator[int]:
    """All that stands under a heading, up to the next of its rank."""
    for place in range(at + 1, len(blocks)):
        if _ends_section(blocks[at], blocks[place]):
            return
        yield place


def _references(blocks: Sequence[Block], at: int) -> Iterator[int]:
    """A chapter on programming has "References" too, so the entries must bear the heading out."""
    heading = blocks[at]
    is_borne_out = bool(re.search("bibliography|cited|reference list", _words(heading)))
    waiting: list[int] = []
    gap = 0
    for place in range(at + 1, len(blocks)):
        block = blocks[place]
        # Plain text takes "[1] A. Hale" for a note, even straight under the heading.
        if block.kind == "note" and blocks[at + 1].kind != "note":
            continue  # Word's notes follow the paragraph that calls them.
        if may_be_entry(block.text) and not is_caption(block) and not _is_true_heading(block):
            yield from (*waiting, place)
            waiting, gap, is_borne_out = [], 0, True
            continue
        gap += 1
        if block.kind == "heading" and _ends_section(heading, block) and _is_true_heading(block):
            break
        if gap > _LONGEST_GAP and not (is_borne_out and block.kind == "item"):
            break
        if _is_label(block) or is_caption(block):
            yield from waiting if is_borne_out else ()
            is_subheading = block.kind == heading.kind == "heading" and block.level > heading.level
            waiting, is_borne_out = [], is_borne_out and is_subheading
        elif not is_prose(block.text):
            waiting.append(place)
    yield from waiting if is_borne_out else ()


def _is_true_heading(block: Block) -> bool:
    """Plain text takes a short entry with no full stop for a heading."""
    return block.kind == "heading" and not re.search(r"[a-z], [A-Z]|\(\d{4}\)", block.text)


def _is_label(block: Block) -> bool:
    is_bare = block.kind == "paragraph" and not re.search(r"[.,]", block.text)
    return block.kind == "heading" or (is_bare and may_be_heading(block))


def _contents(blocks: Sequence[Block], at: int) -> Iterator[int]:
    """Up to the first prose, less the headings over that prose."""
    entries: list[int] = []
    opening = ""
    for place in range(at + 1, len(blocks)):
        block = blocks[place]
        is_paged = block.text[-1:].isdigit()
        is_styled = block.kind == "heading" and not is_paged and blocks[at + 1].kind != "heading"
        is_repeat = block.kind != "cell" and _words(block) == opening
        if is_styled or is_repeat or len(block.text) > 200:
            break
        if is_prose(block.text) and not is_caption(block):
            break
        opening = opening or _words(block)
        entries.append(place)
    else:
        return iter(entries)
    last = blocks[entries[-1]] if entries else None
    if last and not (is_styled or is_repeat) and last.kind in ("heading", "paragraph"):
        del entries[len(entries) - (not last.text[-1].isdigit()) :]
    return iter(entries)


def _abbreviations(blocks: Sequence[Block], at: int) -> Iterator[int]:
    gap = 0
    for place in range(at + 1, len(blocks)):
        block = blocks[place]
        first = block.text.split(None, 1)[0]
        is_short = sum(map(str.isupper, first)) > 1 or "." in first[:-1] or not first.istitle()
        is_glossed = re.match(r"\S+(?: \S+)?(?::| [—–=-]) ", block.text)
        is_entry = (is_short or is_glossed) and len(block.text) < 300
        if block.kind == "heading" and (not is_entry or block.text.isupper() or first[0].isdigit()):
            return
        if block.kind == "cell" or (is_entry and (is_glossed or not is_prose(block.text))):
            gap = 0
            yield place
        elif (gap := gap + 1) > 1:
            return


def _abstract(blocks: Sequence[Block], at: int) -> Iterator[int]:
    for place in islice(section(blocks, at), _LONGEST_ABSTRACT):
        block = blocks[place]
        if re.match(r"key ?words\b|introduction$", _unnumbered(_words(block))):
            return
        if block.kind != "heading":
            yield place


EXTENTS: dict[Part, Extent] = {
    "references": _references,
    "contents": _contents,
    "abbreviations": _abbreviations,
    "abstract": _abstract,
}
