"""Carries a correction from a block's prose over to the source, round whatever markup is there."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from itertools import pairwise
from typing import NamedTuple

from ..document import Block, Document, Span
from ..text.tokens import OPAQUE

_UNIT = re.compile(r"\w+|.", re.DOTALL)
_LINE_END = re.compile(r"[\r\n]")
#: What is taken to be prose, and not markup, in a format whose reader gives no `escape`.
_HARMLESS = re.compile(r"(?:[^\W_]|[ .,;:?!'’‘“”()–—…-])*")


class Edit(NamedTuple):
    """Put `text` in the place of what lies from `start` to `end`."""

    start: int
    end: int
    text: str


def source_replacement(
    document: Document, block: Block, span: Span, replacement: str
) -> str | None:
    """What to put for the whole of `block.to_source(span)`, or None if nothing is safe.

    Line wraps, emphasis and entities inside the span stay as they are wherever the replacement
    leaves them room, and new text is escaped for the format.
    """
    edits = source_edits(document, block, span, replacement)
    if edits is None:
        return None
    start, end = block.to_source(span)
    if any(edit.start < start or edit.end > end for edit in edits):
        return None
    shifted = (Edit(edit.start - start, edit.end - start, edit.text) for edit in edits)
    return apply_edits(document.source[start:end], shifted)


def source_edits(
    document: Document, block: Block, span: Span, replacement: str
) -> list[Edit] | None:
    """The least changes to the source that make a correction, in order, or None if none is safe."""
    edits: list[Edit] = []
    for change in prose_changes(block.text, span, replacement):
        carried = _carry(document, block, change, span)
        if carried is None:
            return None
        edits += carried
    is_ordered = all(a.end <= b.start for a, b in pairwise(edits))
    return edits if is_ordered else None


def apply_edits(text: str, edits: Iterable[Edit]) -> str:
    """Make edits that are in order and do not overlap."""
    pieces, at = [], 0
    for edit in edits:
        pieces += text[at : edit.start], edit.text
        at = edit.end
    return "".join([*pieces, text[at:]])


def prose_changes(text: str, span: Span, replacement: str) -> Iterator[Edit]:
    """The words and marks that differ between a span of prose and its replacement."""
    old, new = _UNIT.findall(text[span.start : span.end]), _UNIT.findall(replacement)
    offsets = [span.start]
    for unit in old:
        offsets.append(offsets[-1] + len(unit))
    matcher = SequenceMatcher(None, old, new, autojunk=False)
    for action, old_from, old_to, new_from, new_to in matcher.get_opcodes():
        if action != "equal":
            yield Edit(offsets[old_from], offsets[old_to], "".join(new[new_from:new_to]))


def _carry(document: Document, block: Block, change: Edit, within: Span) -> list[Edit] | None:
    if OPAQUE in change.text or OPAQUE in block.text[change.start : change.end]:
        return None
    if len(_stretches(block, change.start, change.end)) > 1:
        change = _narrowed(block, change)
    start, end, prose = _whole_characters(block, change)
    text = document.escape(prose) if document.escape else _if_harmless(prose)
    if text is None:
        return None
    if start == end:
        at = _insertion_point(block, start, prose, within)
        return [Edit(at, at, text)]
    stretches = _stretches(block, start, end)
    if document.escape is None and len(stretches) > 1:
        return None
    edits = [Edit(*stretches[0], text), *(Edit(*stretch, "") for stretch in stretches[1:])]
    return _keeping_the_wrap(document.source, block, Span(start, end), edits)


def _if_harmless(prose: str) -> str | None:
    return prose if _HARMLESS.fullmatch(prose) else None


def _stretches(block: Block, start: int, end: int) -> list[Span]:
    """The pieces of source that some prose came from. What lies between them is markup."""
    stretches: list[Span] = []
    for at in range(start, end):
        first = block.starts[at]
        if stretches and stretches[-1].start <= first <= stretches[-1].end:
            first = stretches.pop().start
        stretches.append(Span(first, block.ends[at]))
    return stretches


def _narrowed(block: Block, change: Edit) -> Edit:
    """Leave out the letters that stay, so that markup inside a word keeps its place."""
    start, end, text = change
    while start < end and text and block.text[start] == text[0]:
        start, text = start + 1, text[1:]
    while start < end and text and block.text[end - 1] == text[-1]:
        end, text = end - 1, text[:-1]
    return Edit(start, end, text)


def _whole_characters(block: Block, change: Edit) -> Edit:
    """Widen a change that would cut through a ligature."""
    start, end, text = change
    while 0 < start < len(block.text) and block.starts[start] == block.starts[start - 1]:
        start -= 1
        text = block.text[start] + text
    while 0 < end < len(block.text) and block.starts[end] == block.starts[end - 1]:
        text += block.text[end]
        end += 1
    return Edit(start, end, text)


def _insertion_point(block: Block, at: int, prose: str, within: Span) -> int:
    """Where to insert between two characters that may have markup between them."""
    if at == within.start < within.end or at == 0:
        return block.starts[at]
    if at == within.end:
        return block.ends[at - 1]
    joins_word = prose[0].isalnum() and block.text[at - 1].isalnum()
    follows_space = block.text[at - 1] == " "
    return block.ends[at - 1] if joins_word or follows_space else block.starts[at]


def _keeping_the_wrap(source: str, block: Block, span: Span, edits: list[Edit]) -> list[Edit]:
    """Break the line in the new text where the old text broke it, so that lines stay as long."""
    if len(edits) > 1 or " " not in edits[0].text.strip():
        return edits
    for at in range(*span):
        white = source[block.starts[at] : block.ends[at]]
        if block.text[at] == " " and _LINE_END.search(white):
            before, _, after = edits[0].text.rpartition(" ")
            if before and after:
                return [edits[0]._replace(text=before + white + after)]
    return edits
