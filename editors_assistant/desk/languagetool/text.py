"""The text of a request, and the way back from its prose to what the client sent."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from itertools import accumulate

from starlette.exceptions import HTTPException

from ...base.document import Span

MAX_CHARACTERS = 100_000


class Text:
    """`sent` has the markup in it, and `prose` has what the markup is to be read as."""

    def __init__(self, fields: Mapping[str, str]) -> None:
        if ("text" in fields) == ("data" in fields):
            raise HTTPException(400, "Give either 'text' or 'data'.")
        pieces = [(fields["text"], None)] if "text" in fields else list(_pieces(fields["data"]))
        self.sent = "".join(sent for sent, _ in pieces)
        self.prose = "".join(sent if read is None else read for sent, read in pieces)
        if max(len(self.sent), len(self.prose)) > MAX_CHARACTERS:
            raise HTTPException(
                413, f"The text is over the limit of {MAX_CHARACTERS:,} characters."
            )
        self._origins: list[Span] = []
        at = 0
        for sent, read in pieces:
            if read is None:
                self._origins += (Span(i, i + 1) for i in range(at, at + len(sent)))
            else:
                self._origins += [Span(at, at + len(sent))] * len(read)
            at += len(sent)
        self._units = [0, *accumulate(1 + (char > "\uffff") for char in self.sent)]

    def as_sent(self, span: Span) -> Span:
        """Where some prose, of one character or more, stands in what was sent."""
        return Span(self._origins[span.start].start, self._origins[span.end - 1].end)

    def units(self, start: int, end: int) -> int:
        """The length of some of what was sent, in UTF-16 units, as Java and JavaScript count."""
        return self._units[end] - self._units[start]


def _pieces(data: str) -> Iterator[tuple[str, str | None]]:
    """Each piece as it was sent and, if it is markup, what to read it as."""
    try:
        parsed = json.loads(data)
        for piece in parsed.get("annotation", [parsed]):
            is_markup = "markup" in piece
            sent = piece["markup" if is_markup else "text"]
            read = (piece.get("interpretAs") or "") if is_markup else None
            if not (isinstance(sent, str) and isinstance(read, str | None)):
                raise TypeError
            yield sent, read
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise HTTPException(
            400, "'data' must be JSON with 'text', or an 'annotation' list of 'text' and 'markup'."
        ) from None
