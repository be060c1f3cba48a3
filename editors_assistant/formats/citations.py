"""Tells a citation that is an aside ("is known [4]") from one that is a noun ("see [4]")."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..base.document import Key, Span

#: The words after which a sentence needs the citation as its next noun.
_BEFORE_A_NOUN = frozenset(
    """
    about after against and as at because before between both but by either for from if in into
    like nor of on or over per since than that though through to unlike until upon versus via when
    where whereas which while with within without although also see cf compare consult cite cites
    follow follows following extend extends extending use uses using include includes including
    """.split()
)
_LAST_WORD = re.compile(r"(\w+|[)\ufffc]) \Z")
_LISTED = re.compile(r"%[^\r\n]*|([^\s,{}%]+)")


def is_aside(before: str, after: str) -> bool:
    """Whether the sentence stands without a citation, given the prose before and source after."""
    word = _LAST_WORD.search(before)
    if word is None or word[1].lower() in _BEFORE_A_NOUN:
        return False
    is_subject = word[1].endswith("ly") and after[:1].isspace() and after[1:].islower()
    return not is_subject


def listed_keys(source: str, start: int, end: int) -> Iterator[Key]:
    """The keys of a list with commas, as LaTeX's commands take it."""
    for item in _LISTED.finditer(source, start, end):
        if item[1]:
            yield Key(item[1], Span(*item.span()))
