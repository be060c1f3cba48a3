"""Joins two changes to the same words, as when "9am" is to have both a space and points."""

from __future__ import annotations

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

_PIECE = re.compile(r"\d+|[^\W\d]+|.", re.DOTALL)


def merged(original: str, versions: Iterable[str]) -> str | None:
    """The text with every version's changes, or None if two of them change the same piece."""
    distinct = set(versions)
    if len(distinct) == 1:
        return distinct.pop()
    old = _PIECE.findall(original)
    changes = set()
    for version in distinct:
        new = _PIECE.findall(version)
        for tag, start, end, first, last in SequenceMatcher(None, old, new).get_opcodes():
            if tag != "equal":
                changes.add((start, end, "".join(new[first:last])))
    pieces: list[str] = []
    previous = (-1, 0)
    for start, end, text in sorted(changes):
        if start < previous[1] or (start, end) == previous:
            return None
        pieces += (*old[previous[1] : start], text)
        previous = start, end
    return "".join((*pieces, *old[previous[1] :]))
