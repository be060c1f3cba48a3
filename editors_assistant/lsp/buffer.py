"""An open file's text and findings, kept in step as it is edited."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Callable, Sequence

from ..base.document import Span
from .checking import Note, Outcome, Paragraph, moved

#: The most characters that are checked between one keystroke and the next.
MAX_EXCERPT = 8_000

_LINE_END = re.compile(r"[\r\n]")


class Buffer:
    """Between whole checks, findings move with the text, and go when their words are changed."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.notes: Sequence[Note] = ()
        self._paragraphs: Sequence[Paragraph] = ()
        #: Takes in every edit since the last check.
        self._edited: Span | None = None

    def edit(self, span: Span, text: str) -> None:
        """Replace a span. An editor may send far more than it changed, even the whole text."""
        old = self.text[span.start : span.end]
        most = min(len(old), len(text))
        head = _longest(most, lambda n: old[:n] == text[:n])
        tail = _longest(most - head, lambda n: old[len(old) - n :] == text[len(text) - n :])
        start, end, by = span.start + head, span.end - tail, len(text) - len(old)
        if start == end and not by:
            return
        self.text = self.text[: span.start] + text + self.text[span.end :]

        def stretched(other: Span) -> Span:
            if other.start > end:
                return moved(other, by)
            if other.end < start:
                return other
            return Span(min(other.start, start), max(other.end, end) + by)

        changed = Span(start, end)
        self.notes = [
            note._replace(span=moved(note.span, by)) if note.span.start > end else note
            for note in self.notes
            if not touches(note.span, changed)
        ]
        self._paragraphs = [
            each if each.span.end < start else each._replace(span=stretched(each.span))
            for each in self._paragraphs
        ]
        now, earlier = stretched(changed), stretched(self._edited or changed)
        self._edited = Span(min(now.start, earlier.start), max(now.end, earlier.end))

    def settle(self, outcome: Outcome) -> None:
        """Take the outcome of checking the whole of the present text."""
        self.notes, self._paragraphs, self._edited = outcome.notes, outcome.paragraphs, None

    def patch(self, check: Callable[[str, Paragraph], Outcome]) -> None:
        """Check again the lines of the paragraphs that were edited.

        An edit outside the known prose may be in code or a comment, which only a whole check can
        tell, so it has to wait for one.
        """
        edited, self._edited = self._edited, None
        if edited is None:
            return
        near = self._lines(edited)
        touched = [each for each in self._paragraphs if touches(each.span, near)]
        if not touched:
            return
        starts, ends = zip(edited, *(each.span for each in touched), strict=True)
        lines = self._lines(Span(min(starts), max(ends)))
        if lines.end - lines.start > MAX_EXCERPT:
            return
        outcome = check(self.text[lines.start : lines.end], touched[0])
        if not outcome.paragraphs:
            return
        # A rule that reads the whole manuscript is trusted only on the words just typed.
        found = (note._replace(span=moved(note.span, lines.start)) for note in outcome.notes)
        fresh = [note for note in found if note.is_local or touches(note.span, edited)]
        kept = [
            note
            for note in self.notes
            if not (lines.covers(note.span) if note.is_local else touches(note.span, edited))
        ]
        self.notes = sorted((*kept, *fresh), key=lambda note: note.span)

    def notes_at(self, span: Span) -> list[Note]:
        return [note for note in self.notes if touches(note.span, span)]

    def _lines(self, span: Span) -> Span:
        """The whole lines that a span is on, without the last one's end."""
        start = max(self.text.rfind(end, 0, span.start) for end in "\r\n") + 1
        stop = _LINE_END.search(self.text, span.end)
        return Span(start, stop.start() if stop else len(self.text))


def touches(one: Span, other: Span) -> bool:
    return one.start <= other.end and other.start <= one.end


def _longest(most: int, holds: Callable[[int], bool]) -> int:
    """The greatest length up to `most` for which something holds, as it does for all shorter."""
    return bisect_left(range(1, most + 1), True, key=lambda length: not holds(length))
