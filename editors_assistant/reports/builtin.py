"""The reports that ship with the program. Each is imported only when it is asked for."""

from __future__ import annotations

from collections.abc import Iterable
from importlib import import_module
from typing import TextIO

from ..contract.hookspecs import hookimpl
from ..contract.report import Report
from ..contract.results import Result

#: Each is a module of this package with a function `write`.
_SUMMARIES = {
    "text": "Each finding underlined in its context, and a count by rule",
    "concise": "One line to a finding",
    "json": "For scripts",
    "sarif": "SARIF 2.1.0, for code-scanning services",
    "github": "Annotations for GitHub Actions",
    "html": "One page with the findings marked in the manuscript",
}


@hookimpl
def ea_reports() -> Iterable[Report]:
    return [_lazy(name, summary) for name, summary in _SUMMARIES.items()]


def _lazy(name: str, summary: str) -> Report:
    def write(result: Result, stream: TextIO) -> None:
        import_module(f".{name}", __package__).write(result, stream)

    return Report(name, summary, write)
