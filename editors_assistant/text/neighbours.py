"""What stands just before or after a place in a text."""

from __future__ import annotations

import re


def preceded(text: str, at: int, pattern: str) -> re.Match[str] | None:
    """A match of the pattern that ends at `at`, and starts not far before."""
    return re.search(f"(?:{pattern})$", text[max(at - 48, 0) : at])


def followed(text: str, at: int, pattern: str) -> re.Match[str] | None:
    """A match of the pattern that starts at `at`."""
    return re.compile(pattern).match(text, at)


def word_before(text: str, at: int) -> str:
    """The word that only a space parts from `at`, with any point, or else nothing."""
    if text[at - 1 : at] != " ":
        return ""
    last = text[max(at - 40, 0) : at - 1].rpartition(" ")[2]
    found = re.search(r"[\w'’-]*\w\.?$", last)
    return found[0] if found else ""


def word_after(text: str, at: int) -> str:
    """The word that follows a space at `at`, or else nothing."""
    found = followed(text, at, r" (\w[\w'’-]*)")
    return found[1] if found else ""
