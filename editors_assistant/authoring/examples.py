"""Runs the examples that rules carry, for `ea test` and for plugins' tests."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ..analysis.passage import Passage
from ..contract.registry import Registry
from ..contract.results import ReportedFinding, Result
from ..contract.rules import Example
from ..engine.run import Engine
from ..formats.reading import read_string
from ..reports.patterns import in_pattern_terms
from ..rulebase.build import load_rulebase
from ..rulebase.model import RuleBase
from ..rulebase.values import Value


def engine_for(
    registry: Registry,
    rule_id: str,
    settings: Mapping[str, object] | None = None,
    variety: str | None = None,
) -> Engine:
    """An engine with one rule on. Given a kind's id, it makes a rule of that kind."""
    entry = dict(settings or {})
    if rule_id in registry.kinds and rule_id not in registry.rules:
        entry["kind"] = rule_id
    root = {"spelling": {"variety": variety or "any"}, "rules": {rule_id: entry}}
    return Engine(load_rulebase(Value.of(root, f"<{rule_id}>"), registry), registry)


def engine_within(rulebase: RuleBase, registry: Registry, rule_id: str) -> Engine:
    """An engine with one rule on, set as a rule base has it."""
    return Engine(replace(rulebase, rules={rule_id: rulebase.rules[rule_id]}), registry)


def run(engine: Engine, text: str, format: str = "text") -> Result:
    return engine.check([read_string(text, engine.registry, format, engine.rulebase.options)])


def faults_of(engine: Engine, example: Example) -> Iterator[str]:
    """How the engine's rule fails an example. A correction is compared only if one is offered."""
    if example.wrong is not None:
        result = run(engine, example.wrong, example.format)
        yield from result.problems
        if not result.findings:
            yield f"“{example.wrong}” should be flagged, but is not."
        elif example.right is not None and any(found.replacements for found in result.findings):
            outcome = apply_first_replacements(example.wrong, result.findings)
            if outcome != example.right:
                yield f"“{example.wrong}” is corrected to “{outcome}”, not “{example.right}”."
    if example.right is not None:
        result = run(engine, example.right, example.format)
        yield from result.problems
        for finding in result.findings:
            yield f"“{example.right}” should pass, but is flagged: {finding.message}"


def parses_of(engine: Engine, example: Example) -> Iterator[str]:
    """How an example's sentences were read, if the engine's rule goes by tags or by the parse."""
    if engine.blocks.needs != "tokens":
        for text in filter(None, (example.wrong, example.right)):
            for block in read_string(text, engine.registry, example.format).blocks:
                for sentence in Passage(block, engine.blocks.analyser).sentences:
                    yield from in_pattern_terms(sentence, is_flat=engine.blocks.needs == "tags")


def apply_first_replacements(source: str, findings: Sequence[ReportedFinding]) -> str:
    """The text with each finding's best correction made, leaving out any that overlaps the last."""
    pieces: list[str] = []
    at = 0
    for finding in findings:
        if finding.replacements and finding.start >= at:
            pieces += source[at : finding.start], finding.replacements[0]
            at = finding.end
    return "".join([*pieces, source[at:]])
