"""Finds the ends of LaTeX's arguments. Each method takes a place and gives a later one."""

from __future__ import annotations

import re
from collections.abc import Callable

from ...base.document import Span
from .commands import SHAPES, SWITCHES, TYPEWRITER

COMMAND = re.compile(r"\\([A-Za-z]++|.)", re.DOTALL)
#: The name of an environment or a language.
NAME = re.compile(r"\s*\{([^{}\n]{1,80})\}")
BLANK_LINE = re.compile(r"\n[ \t]*+\n")

_BLANK = re.compile(r"[ \t]*+(?:\n[ \t]*+(?!\n))?")
_BEFORE_ARGUMENT = re.compile(r"[ \t\xa0]*+(?:(?:%[^\n]*+)?\n[ \t]*+(?:%[^\n]*+\n[ \t]*+)*+)?")
_BRACKETS = re.compile(r"\\.|%[^\n]*|[{}\[\]]", re.DOTALL)
_BRACES = re.compile(r"[{}]")
_DECLARATION = re.compile(r"\{\s*\\([A-Za-z]+)")
#: A bracket that is not closed within this many characters is prose, and so is a delimiter.
_LONGEST_OPTION = 1000


class Scanner:
    def __init__(self, source: str, error: Callable[[int, str], Exception]) -> None:
        #: The source with one kind of line end, and every offset the same.
        self.text = source.replace("\r\n", " \n").replace("\r", "\n")
        self._error = error

    def blank(self, at: int) -> int:
        """Pass the white space that TeX drops after a command or comment."""
        blank = _BLANK.match(self.text, at)
        return blank.end() if blank else at

    def options(self, at: int) -> int:
        at += self.text.startswith("*", at)
        while self.text.startswith("[", at) and (end := self.group(at)) > at:
            at = end
        return at

    def brace(self, at: int) -> int | None:
        """Where the next argument in braces starts, past any options, spaces and comments."""
        at = self.options(self._spaces(self.options(at)))
        at = self._spaces(at)
        return at if self.text.startswith("{", at) else None

    def arguments(self, at: int, count: int | None = None) -> tuple[list[Span], int]:
        """The insides of up to `count` arguments, and the end of the last.

        With no count, a group that opens with a switch, as {\\em this} does, is not one.
        """
        found: list[Span] = []
        while len(found) != count and (start := self.brace(at)) is not None:
            if count is None and self._is_switched(start):
                break
            at = self.group(start)
            found.append(Span(start + 1, at - 1))
        return found, self.options(at) if count is None else at

    def group(self, start: int) -> int:
        """Pass an argument in braces or brackets."""
        is_brace = self.text.startswith("{", start)
        depth, limit = 0, len(self.text) if is_brace else start + _LONGEST_OPTION
        if not is_brace and self.text.find("]", start, limit) < 0:
            return start
        for mark in _BRACKETS.finditer(self.text, start, limit):
            depth += {"{": 1, "}": -1}.get(mark[0], 0)
            if depth == 0 and mark[0] == ("}" if is_brace else "]"):
                return mark.end()
        if is_brace:
            raise self._error(start, "a brace is never closed.")
        return start

    def verbatim(self, start: int) -> int:
        """Pass an argument in which a per cent sign or a backslash is nothing special."""
        delimiter = self.text[start : start + 1]
        if delimiter != "{":
            return self.text.find(delimiter, start + 1, start + _LONGEST_OPTION) + 1 or start
        depth = 0
        for brace in _BRACES.finditer(self.text, start, start + 4 * _LONGEST_OPTION):
            depth += 1 if brace[0] == "{" else -1
            if depth == 0:
                return brace.end()
        return start

    def rest_of_group(self, at: int) -> int:
        """Go to the brace or the end of the paragraph that ends a switch."""
        blank = BLANK_LINE.search(self.text, at, at + 20 * _LONGEST_OPTION)
        depth, limit = 0, blank.start() if blank else min(at + 20 * _LONGEST_OPTION, len(self.text))
        for mark in _BRACKETS.finditer(self.text, at, limit):
            depth += {"{": 1, "}": -1}.get(mark[0], 0)
            if depth < 0 or self.text.startswith("\\end", mark.start()):
                return mark.start()
        return limit

    def _spaces(self, at: int) -> int:
        spaces = _BEFORE_ARGUMENT.match(self.text, at)
        return spaces.end() if spaces else at

    def _is_switched(self, start: int) -> bool:
        switch = _DECLARATION.match(self.text, start)
        return switch is not None and any(switch[1] in of for of in (SHAPES, SWITCHES, TYPEWRITER))
