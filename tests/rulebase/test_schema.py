import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from editors_assistant.base.errors import EditorsAssistantError
from editors_assistant.contract.registry import Registry
from editors_assistant.rulebase.build import RULE_KEYS, load_rulebase
from editors_assistant.rulebase.layers import KEYS, SPELLING_KEYS
from editors_assistant.rulebase.schema import rulebase_schema

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def registry():
    return Registry()


@pytest.fixture(scope="module")
def validator(registry):
    return Draft7Validator(json.loads(json.dumps(rulebase_schema(registry))))


def test_it_is_a_schema_of_every_key(validator):
    schema = validator.schema
    Draft7Validator.check_schema(schema)
    assert set(schema["properties"]) == set(KEYS)
    assert set(schema["properties"]["spelling"]["properties"]) == set(SPELLING_KEYS)
    assert {"kind", *(name for name in schema["definitions"] if "." not in name)} == set(RULE_KEYS)


def test_every_shipped_rule_base_is_valid(validator):
    for path in (*ROOT.glob("rulebases/*.yaml"), ROOT / "examples/house.yaml"):
        validator.validate(yaml.safe_load(path.read_bytes()))


def test_the_settings_of_every_example_are_valid(validator, registry):
    for rule_id, (_, rule) in registry.rules.items():
        for example in rule.examples:
            validator.validate({"rules": {rule_id: json.loads(json.dumps(dict(example.settings)))}})


@pytest.mark.parametrize(
    ("text", "is_good"),
    [
        ("spelling: {accept: [no, 1.10]}", True),
        ("spelling: {accept: one, variety: en-GB}", True),
        ("rules: {grammar: 'on', '*.dates': error, house.dates: {order: day-month-year}}", True),
        ("rules: {style.ours: {kind: banned, phrases: {very: Cut it.}}}", True),
        ("rules: {press.x: {kind: tokens, pattern: [{pos: noun}, of]}}", True),
        ("rules: {press.x: {kind: tree, match: {obj: {det: a}}, replace: {form: past}}}", True),
        ("rules: {press.x: {kind: tree, match: {obj: {det: {wrod: a}}}}}", False),
        ("rules: {press.x: {kind: terms, prefer: {a: [b, {avoid: c, pos: verb}]}}}", True),
        ("rules: {press.x: {kind: terms, prefer: {a: {avoid: c, nota: d}}}}", False),
        ("rules: {press.x: {kind: regex, swap: {a: b}}}", True),
        ("rule: {}", False),
        ("spelling: {variety: British}", False),
        ("grammar: {level: high}", False),
        ("rules: {house.dats: on}", False),
        ("rules: {house.dates: loud}", False),
        ("rules: {house.dates: {order: backwards}}", False),
        ("rules: {house.dates: {ordre: any}}", False),
        ("rules: {house.*: {order: any}}", False),
        ("rules: {press.x: {kind: term}}", False),
        ("rules: {press.x: {kind: regex}}", False),
        ("rules: {press.x: {kind: tokens, pattern: [{pos: nown}]}}", False),
    ],
)
def test_it_agrees_with_loading(validator, registry, write, text, is_good):
    try:
        loads = bool(load_rulebase(write("house.yaml", text), registry))
    except EditorsAssistantError:
        loads = False
    assert validator.is_valid(yaml.safe_load(text)) == loads == is_good


def test_a_plugins_settings_are_in_it(ea, install):
    source = """
        from dataclasses import dataclass, field

        @dataclass(frozen=True)
        class Settings:
            most_cats: int = field(default=2, metadata={"help": "How many."})

        @hookimpl
        def ea_critics():
            cats = Rule("pets.cats", lambda *_: (), explanation="Cats.", settings=Settings)
            return [Critic("vet", "Pets.", [cats])]
    """
    install("vet", source)
    validator = Draft7Validator(json.loads(ea("schema").out))
    assert validator.is_valid({"rules": {"pets.cats": {"most-cats": 3}}})
    assert not validator.is_valid({"rules": {"pets.cats": {"most-cats": "many"}}})
