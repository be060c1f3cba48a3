"""One line to a finding, in the form that text editors can jump from."""

from __future__ import annotations

from typing import TextIO

from ..contract.results import Result
from .wording import correction, location, printable


def write(result: Result, stream: TextIO) -> None:
    for file in result.files:
        for finding in file.findings:
            advice = f" → {change}" if (change := correction(finding)) else ""
            stream.write(
                f"{location(file.path, finding)}: {finding.severity}: "
                f"{printable(finding.message)}{advice} [{printable(finding.rule)}]\n"
            )
