"""Follows docs/house-style.md as a reader would."""

import re
import shlex
import textwrap
from pathlib import Path

import yaml
from jsonschema import Draft7Validator

from editors_assistant.contract.registry import Registry
from editors_assistant.rulebase.build import load_rulebase
from editors_assistant.rulebase.schema import rulebase_schema

DOCS = Path(__file__).parents[3] / "docs"
GUIDE = (DOCS / "house-style.md").read_text(encoding="utf-8")


def test_every_step_of_the_guide_works(ea, write):
    commands, house = 0, ""
    for language, body in re.findall(r"```(\w+)\n(.*?)```", GUIDE, re.S):
        if language in ("text", "csv"):
            write("chapter.txt" if language == "text" else "terms.csv", body)
        elif language == "yaml":
            house = house + body if body.startswith(" ") else body
            assert ea("check", "-r", write("house.yaml", house), "chapter.txt").status == 1
        else:
            command, *shown = body.splitlines()
            outcome = ea(*shlex.split(command)[2:])
            assert outcome.status == 0 or (outcome.status == 1 and "test" not in command), outcome
            assert set(shown) <= set(outcome.out.splitlines())
            commands += 1
    assert commands == 6
    rules = load_rulebase("house.yaml", registry := Registry()).enabled
    assert sum(bool(rule.examples) for rule in rules) == 15
    assert Draft7Validator(rulebase_schema(registry)).is_valid(yaml.safe_load(house))


def test_the_page_of_kinds_has_a_rule_of_each_that_loads(write):
    page = (DOCS / "kinds.md").read_text(encoding="utf-8")
    rules = "".join(re.findall(r"```yaml\n(.*?)```", page, re.S))
    path = write("house.yaml", "rules:\n" + textwrap.indent(rules, "  "))
    registry = Registry()
    assert {rule.rule.id for rule in load_rulebase(path, registry).enabled} == set(registry.kinds)


def test_the_guide_names_every_house_rule():
    names = [id.removeprefix("house.") for id in Registry().rules if id.startswith("house.")]
    assert [name for name in names if f"`{name}`" not in GUIDE] == []
