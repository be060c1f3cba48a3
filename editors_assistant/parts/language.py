"""What is not in English gets one notice, and what is wrongly marked as not English is checked."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..base.document import Block, Document, Part
from .english import is_english, is_foreign, is_plainly_english

#: The share of a file's text that stands for the whole of it.
_MOST = 0.8
#: Programs mark these as not to be checked, which says nothing about the book.
_MARKED_ANYWAY = ("code", "references", "contents")


def without_false_marks(document: Document) -> Document:
    """Authors often leave English marked as another language, or a book as not to be checked."""
    blocks, notices = list(document.blocks), list(document.notices)
    if not any(block.stretches or block.part in ("foreign", "skip") for block in blocks):
        return document
    counted = [block for block in blocks if block.part not in _MARKED_ANYWAY]

    def is_whole(marked: Mapping[Block, str]) -> bool:
        size = sum(map(len, marked.values()))
        return size > _MOST * _size(counted) and 2 * len(marked) > len(counted)

    if is_whole(_marked(counted, "skip")):
        blocks = [_unmarked(block, "skip") for block in blocks]
        notices.append("The text is marked as not to be checked. It was checked all the same.")
    marked = _marked(counted, "foreign")
    english = {block for block, text in marked.items() if is_english(text)}
    if is_whole(marked) and 2 * _size(list(english)) > _size(list(marked)):
        english = set(marked)
        notices.append("The text is marked as another language. It was checked as English.")
    elif english:
        notices.append(
            "Paragraphs that are marked as another language but seem to be in English were "
            f"checked ({_count([block for block in marked if block in english])})."
        )
    blocks = [_unmarked(block, "foreign") if block in english else block for block in blocks]
    return replace(document, blocks=blocks, notices=tuple(notices))


def foreign_blocks(blocks: Sequence[Block]) -> tuple[set[Block], str | None]:
    """The blocks that are in another language though nothing marks them so, and a notice."""
    doubtful = [block for block in blocks if not is_plainly_english(block.text)]
    if _size(doubtful) > _MOST * _size(blocks) and is_foreign(doubtful[:200]):
        notice = "The text does not seem to be in English, so it was not checked."
        if len(doubtful) < len(blocks):
            notice = "Most of the text does not seem to be in English. Only the rest was checked."
        return set(doubtful), notice
    foreign = [block for block in doubtful if len(block.text) > 100 and is_foreign([block])]
    if not foreign:
        return set(), None
    notice = f"Paragraphs that do not seem to be in English were not checked ({_count(foreign)})."
    return set(foreign), notice


def _count(blocks: Sequence[Block]) -> str:
    return f"{len(blocks)}, from “{blocks[0].text[:30]}…”"


def _marked(blocks: Sequence[Block], part: Part) -> dict[Block, str]:
    """The words of each block that are marked as this part, if any are."""
    marked = {}
    for block in blocks:
        pieces = (block.text[slice(*span)] for span, each in block.stretches if each == part)
        if text := block.text if block.part == part else " ".join(pieces):
            marked[block] = text
    return marked


def _unmarked(block: Block, part: Part) -> Block:
    stretches = tuple(stretch for stretch in block.stretches if stretch.part != part)
    return replace(block, part="prose" if block.part == part else block.part, stretches=stretches)


def _size(blocks: Sequence[Block]) -> int:
    return sum(len(block.text) for block in blocks)
