"""The report for scripts. Fields may be added to it, but none is ever changed or taken away."""

from __future__ import annotations

import json
from typing import TextIO

from ..contract.results import ReportedFinding, Result

FORMAT = 1
_FIELDS = (
    "rule critic category severity message start end line column text replacements fix"
).split()


def write(result: Result, stream: TextIO) -> None:
    files = [
        {
            "path": file.path,
            "findings": [_finding(finding) for finding in file.findings],
            "notices": list(file.notices),
        }
        for file in result.files
    ]
    report = {"format": FORMAT, "files": files, "problems": list(result.problems)}
    # ASCII, so that no console's code page can spoil it.
    stream.write(json.dumps(report) + "\n")


def _finding(finding: ReportedFinding) -> dict[str, object]:
    fields = {name: getattr(finding, name) for name in _FIELDS}
    if finding.place:
        fields["place"] = finding.place
    if finding.page:
        fields["page"] = finding.page
    if finding.confidence is not None:
        fields["confidence"] = finding.confidence
    if finding.italic is not None:
        fields["italic"] = finding.italic
    return fields
