"""The report for people: each finding underlined in its context, and then a count by rule."""

from __future__ import annotations

import os
import textwrap
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator
from typing import TextIO

from ..contract.results import ReportedFinding, Result
from ..rulebase.model import SEVERITIES
from .wording import correction, counted, location, printable

_COLOURS = {"error": "bold red", "warning": "bold yellow", "suggestion": "bold cyan"}
_INDENT = "    "
_WIDEST = 100
Paint = Callable[[str, str], str]


def write(result: Result, stream: TextIO) -> None:
    paint, width = _terminal(stream)
    for file in result.files:
        for finding in file.findings:
            stream.write("\n".join(_finding(file.path, finding, paint, width)) + "\n\n")
    stream.write("\n".join(_summary(result, paint)) + "\n")


def _terminal(stream: TextIO) -> tuple[Paint, int]:
    """How to colour text on this stream, and how wide a line may be."""
    if not (stream.isatty() or os.environ.get("FORCE_COLOR")):
        return _unpainted, _WIDEST
    from rich.console import Console
    from rich.style import Style

    console = Console(file=stream)
    width = max(min(console.width, _WIDEST), 40)
    if console.no_color or console.color_system is None or console.legacy_windows:
        return _unpainted, width
    return lambda text, style: Style.parse(style).render(text), width


def _unpainted(text: str, style: str) -> str:
    return text


def _finding(path: str, finding: ReportedFinding, paint: Paint, width: int) -> Iterator[str]:
    colour = _COLOURS[finding.severity]
    place, severity = paint(location(path, finding), "bold"), paint(finding.severity, colour)
    yield f"{place}  {severity}  {paint(printable(finding.rule), 'dim')}"
    yield from textwrap.wrap(
        printable(finding.message),
        width,
        initial_indent="  ",
        subsequent_indent="  ",
        break_on_hyphens=False,
    )
    before, words, after = _context(finding, width - len(_INDENT) - 1)
    yield f"{_INDENT}{before}{paint(words, colour)}{after}"
    yield _INDENT + " " * _cells(before) + paint("^" * max(_cells(words), 1), colour)
    if change := correction(finding):
        yield f"  → {paint(change, 'green')}" + paint(" (safe)", "dim") * (finding.fix == "safe")


def _context(finding: ReportedFinding, width: int) -> tuple[str, str, str]:
    """The flagged prose and as many whole words round it as fit on a line."""
    text, (start, end) = finding.block.text, finding.finding.span
    words = text[start:end]
    if len(words) > (longest := width * 3 // 4):
        words = f"{words[: longest // 2]} … {words[3 - longest // 2 :]}"
    room = width - len(words) - 2
    left = min(start, max(room // 2, room - (len(text) - end)))
    before, after = text[start - left : start], text[end : end + room - left]
    if len(before) < start:
        before = "…" + before.split(" ", 1)[-1]
    if end + len(after) < len(text):
        after = after.rsplit(" ", 1)[0] + "…"
    return printable(before), printable(words), printable(after)


def _cells(text: str) -> int:
    """How many columns of a terminal the text takes."""
    if text.isascii():
        return len(text)
    spacing = (mark for mark in text if unicodedata.category(mark) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(mark) in "WF" else 1 for mark in spacing)


def _summary(result: Result, paint: Paint) -> Iterator[str]:
    findings, files = result.findings, counted(len(result.files), "file")
    caveat = " The check is not complete." if result.problems else ""
    if not findings:
        yield f"No findings in {files}.{caveat}" if result.files else "Nothing was checked."
        return
    by_rule = Counter(finding.rule for finding in findings)
    for rule, count in sorted(by_rule.items(), key=lambda item: (-item[1], item[0])):
        yield f"{count:>7,}  {printable(rule)}"
    by_severity = Counter(finding.severity for finding in findings)
    tally = ", ".join(counted(by_severity[s], s) for s in SEVERITIES if by_severity[s])
    yield ""
    yield paint(f"{counted(len(findings), 'finding')} in {files}: {tally}.{caveat}", "bold")
    if safe := sum(finding.fix == "safe" for finding in findings):
        yield f"“ea fix” can safely make {counted(safe, 'correction')}."
