"""Comments that switch rules off: `ea-disable`, `ea-enable` and their kin."""

from __future__ import annotations

import re
from bisect import bisect_right
from functools import cached_property

from ..base.document import Span, Suppression

_DIRECTIVE = re.compile(r"\s*ea-([a-z-]+)(?:\s+(.*))?", re.DOTALL)
_ACTIONS = ("disable", "enable", "disable-line", "disable-next-line", "disable-file")
_LINE_END = re.compile(r"\r\n?|\n")
_VISIBLE = re.compile(r"\S")


class Directives:
    """Gathers what the comments of one source ask for."""

    def __init__(self, source: str) -> None:
        self.notices: list[str] = []
        self._source = source
        self._finished: list[Suppression] = []
        #: Where each rule that is now off was switched off. The empty name stands for all rules.
        self._off: dict[str, int] = {}

    def comment(self, start: int, end: int, text: str) -> None:
        """Take note of a comment. Anything after " -- " in it is the writer's reason."""
        directive = _DIRECTIVE.match(text)
        if directive is None:
            return
        named = f" {directive[2] or ''}".partition(" --")[0]
        action, rules = directive[1], tuple(named.replace(",", " ").split())
        if action == "disable":
            for rule in rules or ("",):
                self._off.setdefault(rule, end)
        elif action == "enable":
            self._enable(rules, start)
        elif action == "disable-line":
            self._finished.append(Suppression(self._line(start), rules))
        elif action == "disable-next-line":
            if following := _VISIBLE.search(self._source, self._line(end - 1).end):
                self._finished.append(Suppression(self._line(following.start()), rules))
        elif action == "disable-file":
            self._finished.append(Suppression(Span(0, len(self._source)), rules))
        else:
            known = ", ".join(f"ea-{action}" for action in _ACTIONS)
            self._complain(start, f"“ea-{action}” does nothing. Use one of {known}.")

    def finish(self) -> list[Suppression]:
        """Every suppression. What was never switched on again is off to the end of the file."""
        self._enable((), len(self._source))
        return self._finished

    def _enable(self, rules: tuple[str, ...], at: int) -> None:
        for rule in rules or list(self._off):
            if rule in self._off:
                span = Span(self._off.pop(rule), at)
                self._finished.append(Suppression(span, (rule,) if rule else ()))
            else:
                self._complain(at, f"“ea-enable {rule}” has no “ea-disable {rule}” before it.")

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(end.end() for end in _LINE_END.finditer(self._source)), len(self._source) + 1]

    def _line(self, at: int) -> Span:
        number = bisect_right(self._line_starts, at)
        return Span(self._line_starts[number - 1], self._line_starts[number] - 1)

    def _complain(self, at: int, complaint: str) -> None:
        self.notices.append(f"Line {bisect_right(self._line_starts, at)}: {complaint}")
