"""Tests a rule in a line.

    assert flagged("style.passive", "The vase was stolen last night.") == ["was stolen"]
    assert corrected("grammar.a-an", "It is a owl.") == "It is an owl."
    check_examples(my_rule)

A rule is given by its id, or as a Rule, which need not be installed.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from types import SimpleNamespace

from .authoring import examples
from .base.errors import EditorsAssistantError
from .base.hints import did_you_mean
from .contract.critic import Critic
from .contract.hookspecs import hookimpl
from .contract.registry import Registry
from .contract.results import ReportedFinding
from .contract.rules import Rule

__all__ = ["check_examples", "corrected", "findings", "flagged"]


def findings(
    rule: Rule | str,
    text: str,
    settings: Mapping[str, object] | None = None,
    *,
    format: str = "text",
    variety: str | None = None,
) -> list[ReportedFinding]:
    """What a rule, kind or family finds in a text. `settings` are as a rule base gives them."""
    rule_id = rule if isinstance(rule, str) else rule.id
    engine = examples.engine_for(_registry(rule), rule_id, settings, variety)
    result = examples.run(engine, text, format)
    # Somebody else's broken plugin is no failure of this rule, unless it is why there is no rule.
    ignorable = engine.registry.problems if engine.rulebase.enabled else ()
    if problems := [problem for problem in result.problems if problem not in ignorable]:
        raise AssertionError("\n".join(problems))
    return result.findings


def flagged(
    rule: Rule | str,
    text: str,
    settings: Mapping[str, object] | None = None,
    *,
    format: str = "text",
    variety: str | None = None,
) -> list[str]:
    """The words that a rule flags in a text."""
    return [found.text for found in findings(rule, text, settings, format=format, variety=variety)]


def corrected(
    rule: Rule | str,
    text: str,
    settings: Mapping[str, object] | None = None,
    *,
    format: str = "text",
    variety: str | None = None,
) -> str:
    """The text with the first replacement of each of a rule's findings made."""
    found = findings(rule, text, settings, format=format, variety=variety)
    return examples.apply_first_replacements(text, found)


def check_examples(rule: Rule | str) -> None:
    """Assert that a rule has wrong and right examples, and that it passes them all."""
    registry = _registry(rule)
    if isinstance(rule, str):
        known = registry.kinds | registry.rules
        if rule not in known:
            raise EditorsAssistantError(f"Unknown rule “{rule}”.{did_you_mean(rule, known)}")
        _, rule = known[rule]
    faults = [
        f"{rule.id} has no {side} example."
        for side in ("wrong", "right")
        if all(getattr(example, side) is None for example in rule.examples)
    ]
    for example in rule.examples:
        engine = examples.engine_for(registry, rule.id, example.settings, example.variety)
        faults += (f for f in examples.faults_of(engine, example) if f not in registry.problems)
    if faults:
        raise AssertionError("\n".join(faults))


@cache
def _installed() -> Registry:
    return Registry()


def _registry(rule: Rule | str) -> Registry:
    installed = _installed()
    if isinstance(rule, str) or rule.id in installed.rules or rule.id in installed.kinds:
        return installed
    critic = Critic("under-test", "The rule under test.", [rule])
    return Registry(extra={critic.name: SimpleNamespace(ea_critics=hookimpl(lambda: [critic]))})
