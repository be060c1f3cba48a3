"""Finds where maths ends, and what to give up if it never does."""

from __future__ import annotations

import re
from collections.abc import Callable

from .macros import Macros

_MARK = re.compile(
    r"""
      \\(?P<edge>begin|end)\s*\{(?P<environment>[^{}\n]{1,80})\} | \\(?P<name>[A-Za-z]++) | \\.
    | %[^\n]* | \$\$? | [{}] | (?P<blank>\n[ \t]*+\n)
    """,
    re.VERBOSE | re.DOTALL,
)
_NOT_IN_MATHS = frozenset("item par chapter section subsection subsubsection paragraph".split())
_NOT_A_DELIMITER = re.compile(r"\\.|%.*")
#: No displayed formula is longer or nests deeper, so one that is never closed costs little time.
_LONGEST_DISPLAY = 50_000
_DEEPEST_DISPLAY = 8


class Maths:
    def __init__(self, text: str, macros: Macros, is_open: Callable[[str], bool]) -> None:
        self._text = text
        self._macros = macros
        self._is_open = is_open

    def inline_end(self, at: int, closing: str) -> int | None:
        """The end of what dollar signs or \\( opened, which cannot outlast its paragraph."""
        depth = 0
        for mark in _MARK.finditer(self._text, at):
            depth += {"{": 1, "}": -1}.get(mark[0], 0)
            if depth < 0 or self._ends_paragraph(mark):
                break
            if depth == 0 and mark[0].startswith(closing):
                return mark.start() + len(closing)
        return None

    def display_end(self, at: int, *, guessing: bool = False) -> int | None:
        """The end of an environment or \\[. The author's macros may stand for either edge.

        An undefined \\ee may as well be a symbol, so it is the last resort unless `guessing`.
        """
        depth = 1
        for mark in _MARK.finditer(self._text, at, at + _LONGEST_DISPLAY):
            if mark["edge"] and self._macros.environment(mark["environment"]).role == "maths":
                depth += 1 if mark["edge"] == "begin" else -1
            elif mark["name"]:
                depth += self._macros.maths_depth(mark["name"], guessing=guessing)
            else:
                depth += {"\\[": 1, "\\]": -1}.get(mark[0], 0)
            if depth == 0:
                return mark.end()
            if depth > _DEEPEST_DISPLAY:
                break
        return None if guessing else self.display_end(at, guessing=True)

    def rest_of_paragraph(self, at: int) -> tuple[int, int]:
        """Where it ends, and how many braces that were opened before this place it closes."""
        depth = 0
        for mark in _MARK.finditer(self._text, at):
            if self._ends_paragraph(mark):
                return mark.start(), max(-depth, 0)
            depth += {"{": 1, "}": -1}.get(mark[0], 0)
        return len(self._text), max(-depth, 0)

    def stray_dollar(self, paragraph: int, unpaired: int, end: int) -> int:
        """A place on the likely line. Signs pair off from the left, whichever of them is stray."""
        odd, at = [], paragraph
        for line in self._text[paragraph:end].split("\n"):
            if _NOT_A_DELIMITER.sub("", line).count("$") % 2:
                odd.append(at)
            at += len(line) + 1
        return odd[0] if len(odd) == 1 else unpaired

    def _ends_paragraph(self, mark: re.Match[str]) -> bool:
        if mark["edge"] == "begin":
            environment = self._macros.environment(mark["environment"])
            return environment.kind in ("item", "quotation")
        if mark["edge"]:
            return mark["environment"] == "document" or self._is_open(mark["environment"])
        return bool(mark["blank"]) or mark["name"] in _NOT_IN_MATHS
