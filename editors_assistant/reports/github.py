"""Workflow commands, which GitHub Actions shows as annotations on the lines of a pull request."""

from __future__ import annotations

from typing import TextIO

from ..contract.results import ReportedFinding, Result
from ..engine.placing import Placer
from .wording import advice, printable, repository_path

_LEVELS = {"error": "error", "warning": "warning", "suggestion": "notice"}
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def write(result: Result, stream: TextIO) -> None:
    for file in result.files:
        placer, path = Placer(file.document), repository_path(file.path).as_posix()
        for finding in file.findings:
            properties = {"file": path, **_place(finding, placer), "title": finding.rule}
            stream.write(_command(_LEVELS[finding.severity], properties, advice(finding)))
    for problem in result.problems:
        stream.write(_command("error", {"title": "The check is incomplete"}, problem))


def _place(finding: ReportedFinding, placer: Placer) -> dict[str, object]:
    """GitHub's last column is inclusive, and it takes columns only within one line."""
    if finding.block.place:
        return {}
    line, column = placer.line_and_column(max(finding.end - 1, finding.start))
    lines: dict[str, object] = {"line": finding.line, "endLine": line}
    return lines | {"col": finding.column, "endColumn": column} if line == finding.line else lines


def _command(level: str, properties: dict[str, object], message: str) -> str:
    listed = ",".join(
        f"{k}={str(value).translate(_IN_PROPERTY)}" for k, value in properties.items()
    )
    return printable(f"::{level} {listed}::{message.translate(_IN_MESSAGE)}") + "\n"
