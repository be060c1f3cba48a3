"""Carries a correction from a block's prose over to the source, round whatever markup is there."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from itertools import accumulate, pairwise
from typing import NamedTuple

from ..base.document import Block, Document, Span
from ..text.tokens import OPAQUE

_UNIT = re.compile(r"\w+|.", re.DOTALL)
_LINE_END = re.compile(r"[\r\n]")
_DOTS = re.compile(r"\\(?:l?dots|textellipsis)")
_COMMAND_END = re.compile(r"\\[A-Za-z]+\Z")
#: What is taken to be prose, and not markup, in a format whose reader gives no `escape`.
_HARMLESS = re.compile(r"(?:[^\W_]|[ .,;:?!'’‘“”()–—…-])*")
#: Comparing takes quadratic time, so a span with more words and marks than this is one change.
_MOST_COMPARED = 400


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
    start, end = block.to_source(span)
    if edits is None or any(edit.start < start or edit.end > end for edit in edits):
        return None
    shifted = (Edit(edit.start - start, edit.end - start, edit.text) for edit in edits)
    return apply_edits(document.source[start:end], shifted)


def source_edits(
    document: Document, block: Block, span: Span, replacement: str, *, whole_words: bool = False
) -> list[Edit] | None:
    """The least changes to the source that make a correction, in order, or None if none is safe.

    Changes that a person will read are clearer as `whole_words` than as letters.
    """
    edits: list[Edit] = []
    for change in _prose_changes(block.text, span, replacement):
        if not whole_words or len(_stretches(block, change)) > 1:
            change = narrowed(block.text, change)
        ways = (_carry(document, block, same, span) for same in _equivalents(block, change, span))
        safe = [way for way in ways if way is not None]
        if not safe:
            return None
        least = min(safe, key=lambda way: _disturbance(document.source, way))
        edits += least
    growth = sum(len(edit.text) - (edit.end - edit.start) for edit in edits)
    if block.look.aligned and growth:
        return None
    if document.format == "latex" and any(_upsets_command(document.source, e) for e in edits):
        return None
    return edits if all(a.end <= b.start for a, b in pairwise(edits)) else None


def apply_edits(text: str, edits: Iterable[Edit]) -> str:
    """Make edits that are in order and do not overlap."""
    pieces: list[str] = []
    at = 0
    for edit in edits:
        pieces += text[at : edit.start], edit.text
        at = edit.end
    return "".join([*pieces, text[at:]])


def narrowed(text: str, edit: Edit) -> Edit:
    """The edit without the characters at either end that it would leave as they are."""
    start, end, new = edit
    while start < end and new and text[start] == new[0]:
        start, new = start + 1, new[1:]
    while start < end and new and text[end - 1] == new[-1]:
        end, new = end - 1, new[:-1]
    return Edit(start, end, new)


def _prose_changes(text: str, span: Span, replacement: str) -> Iterator[Edit]:
    """The words and marks that differ between a span of prose and its replacement."""
    old, new = _UNIT.findall(text[span.start : span.end]), _UNIT.findall(replacement)
    if len(old) > _MOST_COMPARED:
        yield Edit(*span, replacement)
        return
    offsets = list(accumulate(map(len, old), initial=span.start))
    matcher = SequenceMatcher(None, old, new, autojunk=False)
    for action, old_from, old_to, new_from, new_to in matcher.get_opcodes():
        if action != "equal":
            yield Edit(offsets[old_from], offsets[old_to], "".join(new[new_from:new_to]))


def _equivalents(block: Block, change: Edit, within: Span) -> Iterator[Edit]:
    """A change, and others to the same effect: either word of "the the" can go."""
    yield change
    text = block.text
    for step in (-1, 1) if not change.text and " " in text[change.start : change.end] else ():
        start, end = change.start + step, change.end + step
        while within.start <= start and end <= within.end and abs(start - change.start) < 40:
            if text[start - (step > 0)] != text[end - (step > 0)]:
                break
            if " " in (text[start], text[end - 1]):
                yield Edit(start, end, "")
            start, end = start + step, end + step


def _disturbance(source: str, edits: list[Edit]) -> tuple[int, bool]:
    return len(edits), any(_LINE_END.search(source, edit.start, edit.end) for edit in edits)


def _carry(document: Document, block: Block, change: Edit, within: Span) -> list[Edit] | None:
    change = _whole_characters(block, change)
    if OPAQUE in change.text or OPAQUE in block.text[change.start : change.end]:
        return None
    text = (document.escape or _if_harmless)(change.text)
    if text is None:
        return None
    if change.start == change.end:
        at = _insertion_point(block, change, within)
        return [Edit(at, at, text)]
    if any(block.starts[at] == block.ends[at] for at in range(change.start, change.end)):
        return None  # The markup alone makes this character.
    first, *rest = _stretches(block, change)
    if (rest and document.escape is None) or _upsets_markup(document.source, block, change):
        return None
    if not rest:
        text = _with_line_break(document.source, block, change, text)
    return [Edit(*first, text), *(Edit(*stretch, "") for stretch in rest)]


def _if_harmless(prose: str) -> str | None:
    return prose if _HARMLESS.fullmatch(prose) else None


def _stretches(block: Block, change: Edit) -> list[Span]:
    """The pieces of source that some prose came from. What lies between them is markup."""
    stretches: list[Span] = []
    for at in range(change.start, change.end):
        first = block.starts[at]
        if stretches and stretches[-1].start <= first <= stretches[-1].end:
            first = stretches.pop().start
        stretches.append(Span(first, block.ends[at]))
    return stretches


def _whole_characters(block: Block, change: Edit) -> Edit:
    """Widen a change that would cut through a ligature."""

    def is_inside(at: int) -> bool:
        return 0 < at < len(block.text) and block.starts[at] < block.ends[at - 1]

    start, end, text = change
    while is_inside(start):
        start -= 1
        text = block.text[start] + text
    while is_inside(end):
        text += block.text[end]
        end += 1
    return Edit(start, end, text)


def _insertion_point(block: Block, change: Edit, within: Span) -> int:
    """Where to insert between two characters that may have markup between them."""
    at = change.start
    if at == 0 or at == within.start < within.end:
        return block.starts[at]
    before = block.text[at - 1]
    if at == within.end or before == " " or (before.isalnum() and change.text[0].isalnum()):
        return block.ends[at - 1]
    return block.starts[at]


def _upsets_markup(source: str, block: Block, change: Edit) -> bool:
    """Whether a change would leave emphasis empty, or its marks next to a space: "** very*"."""
    start, end, new = change
    text = block.text

    def markup(at: int) -> str:
        left = block.ends[at - 1] if at else max(block.starts[0] - 1, 0)
        right = block.starts[at] if at < len(text) else block.ends[-1] + 1
        return source[left:right].strip().strip("\xad\u200b")

    marks = [at for at in range(start, end + 1) if markup(at)]
    if len(marks) > (2 if new and start in marks else 1):
        return True
    for at in marks:
        after = (new if at == start else "")[:1] or text[end : end + 1] or " "
        before = (new if at > start else "")[-1:] or text[start - 1 : start] or " "
        if at < end and text[at].isalnum() and after == " " and not text[at - 1 : at].isalnum():
            return True
        if at > start and text[at - 1].isalnum() and before == " ":
            return True
    return False


def _upsets_command(source: str, edit: Edit) -> bool:
    """Whether an edit would lengthen the name of a LaTeX command, or add a space that it eats.

    Nor may \\ldots go: the document's class spaces it, and typed points can break across lines.
    """
    if _DOTS.search(source, edit.start, edit.end):
        return True
    following = edit.text[:1] or source[edit.end : edit.end + 1]
    is_joined = following.isalpha() or (following == " " and edit.start == edit.end)
    return is_joined and bool(_COMMAND_END.search(source, max(edit.start - 60, 0), edit.start))


def _with_line_break(source: str, block: Block, change: Edit, text: str) -> str:
    """Break the line in the new text if the old text broke it, so that lines stay as long."""
    before, _, after = text.rpartition(" ")
    for at in range(change.start, change.end) if before and after else ():
        white = source[block.starts[at] : block.ends[at]]
        if block.text[at] == " " and _LINE_END.search(white):
            return before + white + after
    return text
