"""What the declarations of conventions share: sections, examples, hints and choices."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from enum import StrEnum

from editors_assistant.plugin import ANY, Example

Hint = Callable[[str], object]


class Section(StrEnum):
    """The headings of a style sheet."""

    SPELLING = "Spelling"
    NUMBERS = "Numbers"
    DATES_AND_TIMES = "Dates and times"
    ABBREVIATIONS = "Forms of abbreviations"
    PUNCTUATION = "Punctuation"
    LAYOUT = "Headings and lists"


def cases(
    settings: Mapping[str, object],
    *texts: str | tuple[str, str | None],
    format: str = "text",
    variety: str | None = None,
) -> list[Example]:
    """Examples that share their settings: a fault with its correction, or a trap that must pass."""
    pairs = [(None, text) if isinstance(text, str) else text for text in texts]
    return [Example(wrong, right, settings, format, variety) for wrong, right in pairs]


def having(*strings: str) -> Hint:
    """A hint that looks for any of some strings, which is several times quicker than a pattern."""
    return lambda text: any(map(text.__contains__, strings))


def matching(pattern: str) -> Hint:
    return lambda text: re.search(pattern, text)


def choose(chosen: str, written: str) -> str:
    """The house's choice, or what the author wrote where it has none."""
    return written if chosen == ANY else chosen
