"""How a finding is put into words for a terminal."""

from __future__ import annotations

import os
import re
from pathlib import Path

from ..contract.results import ReportedFinding

#: Control characters, the marks that reverse the direction of text, and lone surrogates.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_MOST_SUGGESTIONS = 3


def printable(text: str) -> str:
    """Text that stays on one line and cannot command a terminal."""
    shown = text.replace("\ufffc", "□")
    return _UNPRINTABLE.sub(lambda match: " " if match[0].isspace() else "\ufffd", shown)


def place(finding: ReportedFinding) -> str:
    """Where to look in a format that has no lines, and otherwise empty."""
    return f"{finding.place}, about page {finding.page}" if finding.page else finding.place


def location(path: str, finding: ReportedFinding) -> str:
    where = place(finding)
    return printable(f"{path} ({where})" if where else f"{path}:{finding.line}:{finding.column}")


def correction(finding: ReportedFinding) -> str:
    """What to put, as prose with no markup, or nothing if the finding is only a query."""
    prose = finding.finding
    choices = [f"“{text}”" if text else "(delete)" for text in prose.replacements]
    parts = [" or ".join(choices[:_MOST_SUGGESTIONS])] if choices else []
    if prose.italic is not None:
        parts.append("(italic)" if prose.italic else "(roman)")
    return printable(" ".join(parts))


def advice(finding: ReportedFinding) -> str:
    """The message and correction together, led by the place in a format that has no lines."""
    where = f"{place(finding)}: " if finding.place else ""
    change = correction(finding)
    return f"{where}{finding.message}{f' → {change}' if change else ''}"


def repository_path(path: str) -> Path:
    """A path as services that annotate a checkout want it: from the working folder, if below it."""
    full = Path(os.path.normpath(Path(path).absolute()))
    return full.relative_to(Path.cwd()) if full.is_relative_to(Path.cwd()) else full


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}" if number == 1 else f"{number:,} {noun}s"
