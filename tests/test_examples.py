"""Every shipped rule, kind and rule base is held to its own examples."""

from pathlib import Path

import pytest

from editors_assistant.contract.registry import Registry
from editors_assistant.testing import check_examples

REGISTRY = Registry()
EXAMPLES = Path(__file__).parents[1] / "examples"


def test_every_plugin_loads():
    assert REGISTRY.problems == []


@pytest.mark.parametrize("rule_id", [*REGISTRY.rules, *REGISTRY.kinds])
def test_rule_passes_its_examples(rule_id):
    check_examples(rule_id)


@pytest.mark.parametrize("rule_id", REGISTRY.rules)
def test_rule_is_explained_and_named_for_its_category(rule_id):
    _, rule = REGISTRY.rules[rule_id]
    family = rule_id.partition(".")[0]
    assert rule.explanation
    assert family in ("grammar", "punctuation", "spelling", "style", "house", "consistency")
    assert rule.category in (None, family)


@pytest.mark.parametrize("name", [*REGISTRY.rulebases, str(EXAMPLES / "house.yaml")])
def test_rulebase_passes_its_examples(ea, name):
    outcome = ea("test", name)
    assert (outcome.status, outcome.err) == (0, ""), outcome.out


def test_the_demo_has_findings_of_each_sort(ea):
    outcome = ea(
        "check", "-r", EXAMPLES / "house.yaml", "-f", "concise", EXAMPLES / "manuscript.txt"
    )
    assert outcome.status == 1, outcome.err
    for rule_id in ("grammar.subject-verb", "style.passive", "press.terms", "press.comprised-of"):
        assert f"[{rule_id}]" in outcome.out
