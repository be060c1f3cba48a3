"""SARIF 2.1.0, for code-scanning services. Section numbers are those of the OASIS standard."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Iterator
from importlib.metadata import version
from typing import Any, TextIO
from urllib.parse import quote

from ..base.document import Span
from ..contract.configured import ConfiguredRule
from ..contract.results import FileResult, Result
from ..decisions.store import finding_keys
from ..engine.placing import Placer
from .wording import advice, repository_path

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
_LEVELS = {"error": "error", "warning": "warning", "suggestion": "note"}
#: GitHub wants a region with a line, even in a file that has no lines.
_FILE_START = {"startLine": 1, "startColumn": 1, "endLine": 1, "endColumn": 1}

Json = dict[str, Any]


def write(result: Result, stream: TextIO) -> None:
    rules = {finding.rule: finding.configured for finding in result.findings}
    indexes = {rule_id: index for index, rule_id in enumerate(rules)}
    notifications = [{"level": "error", "message": _message(text)} for text in result.problems]
    notifications += (
        {"level": "note", "message": _message(f"{file.path}: {notice}")}
        for file in result.files
        for notice in file.notices
    )
    driver = {
        "name": "The Editor's Assistant",
        "version": version("editors-assistant"),
        "rules": [_descriptor(rule) for rule in rules.values()],
    }
    invocation = {
        "executionSuccessful": not result.problems,
        "toolExecutionNotifications": notifications,
    }
    run = {
        "tool": {"driver": driver},
        "invocations": [invocation],
        "columnKind": "unicodeCodePoints",
        "newlineSequences": ["\r\n", "\n", "\r"],
        "artifacts": [_artifact(file) for file in result.files],
        "results": [each for file in result.files for each in _results(file, indexes)],
    }
    stream.write(json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}) + "\n")


def _descriptor(rule: ConfiguredRule) -> Json:
    explanation = _message(rule.explanation or rule.id)
    return {
        "id": rule.id,
        "shortDescription": _message(rule.summary or rule.id),
        "fullDescription": explanation,
        "help": explanation,
        "defaultConfiguration": {"level": _LEVELS[rule.severity]},
        "properties": {"tags": [rule.category]},
    }


def _artifact(file: FileResult) -> Json:
    return {"location": _artifact_location(file), "roles": ["analysisTarget"]}


def _artifact_location(file: FileResult) -> Json:
    path = repository_path(file.path)
    relative = quote(path.as_posix(), errors="surrogateescape")
    return {"uri": path.as_uri() if path.is_absolute() else relative}


def _results(file: FileResult, indexes: dict[str, int]) -> Iterator[Json]:
    placer, artifact = Placer(file.document), _artifact_location(file)
    for finding, key in zip(file.findings, finding_keys(file.findings), strict=True):
        place = finding.block.place
        location: Json = {"physicalLocation": {"artifactLocation": artifact}}
        # The words round a finding identify it from one run to the next, wherever it moves.
        fingerprint = hashlib.sha256(json.dumps(key).encode()).hexdigest()[:32]
        result = {
            "ruleId": finding.rule,
            "ruleIndex": indexes[finding.rule],
            "level": _LEVELS[finding.severity],
            "message": _message(advice(finding)),
            "locations": [location],
            # GitHub reads only the second.
            "partialFingerprints": {
                "context/v1": fingerprint,
                "primaryLocationLineHash": fingerprint,
            },
        }
        if place:
            # Offsets count in text that was extracted, so they name no region of the file.
            location["physicalLocation"]["region"] = _FILE_START
            location["logicalLocations"] = [{"name": place}]
        else:
            region = _region(placer, Span(finding.start, finding.end))
            location["physicalLocation"]["region"] = region | {"snippet": {"text": finding.text}}
            if finding.replacements:
                result["fixes"] = [_fix(artifact, region, text) for text in finding.replacements]
        yield result


def _region(placer: Placer, span: Span) -> Json:
    """The end column is that of the character after the region (3.30.8)."""
    numbers = (*placer.line_and_column(span.start), *placer.line_and_column(span.end))
    return dict(zip(("startLine", "startColumn", "endLine", "endColumn"), numbers, strict=True))


def _fix(artifact: Json, region: Json, text: str) -> Json:
    replacement = {"deletedRegion": region, "insertedContent": {"text": text}}
    return {
        "description": _message(f"Change to “{text}”." if text else "Delete."),
        "artifactChanges": [{"artifactLocation": artifact, "replacements": [replacement]}],
    }


def _message(text: str) -> Json:
    """Text in which nothing can be taken for a placeholder (3.11.5) or a link (3.11.6)."""
    if "](" in text:
        text = re.sub(r"[\\\[\]]", r"\\\g<0>", text)
    return {"text": text.replace("{", "{{").replace("}", "}}")}
