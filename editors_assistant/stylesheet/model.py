"""A style sheet as plain text, which each writer escapes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..base.document import Block, Span

Where = Callable[[Block, Span], str]


class Row(NamedTuple):
    """A label, such as a topic or a letter, and what is to be said under it."""

    label: str
    lines: Sequence[str]


class Section(NamedTuple):
    title: str
    note: str
    rows: Sequence[Row]


class Sheet(NamedTuple):
    title: str
    summary: str
    sections: Sequence[Section]
