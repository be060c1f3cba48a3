"""The guide's convention, as a third party's plugin."""

import re
from pathlib import Path

import pytest
import yaml

from editors_assistant.contract.registry import Registry

ROOT = Path(__file__).parents[2]
GUIDE = (ROOT / "docs/plugins.md").read_text(encoding="utf-8")
SOURCE = re.search(r"## A convention.*?```python\n(.*?)```", GUIDE, re.S)[1]
BOOK = "It was 5°C, then 6°C, then 7°C, then 8°C, then 9°C, then 10°C, then 11 °C."


def rules_found(ea, *arguments):
    outcome = ea("check", "-f", "concise", "--ignore", "style,grammar,punctuation", *arguments)
    return re.findall(r"\[([\w.-]+)\]$", outcome.out, re.M)


def test_it_has_a_line_in_the_style_sheet_and_is_learnt(ea, write, install):
    install("acme", SOURCE)
    book = write("book.txt", BOOK)
    assert "No space before °C. To change: 11 °C (line 1)" in ea("stylesheet", book).out
    assert rules_found(ea, book) == ["consistency.degrees"]
    assert ea("init", "--from", book).status == 0
    learnt = yaml.safe_load(Path("ea.yaml").read_text(encoding="utf-8"))
    assert learnt["rules"]["acme.degrees"] == {"space": "closed"}
    assert rules_found(ea, book) == ["acme.degrees"]
    assert rules_found(ea, book, "--disable-plugin", "acme") == []


def test_it_can_join_a_shipped_consistency_rule(ea, write, install):
    install("acme", SOURCE.replace("consistency.degrees", "consistency.numbers"))
    book = write("book.txt", f"{BOOK} It rose 5%, then 6%, then 7 percent.")
    assert rules_found(ea, book) == ["consistency.numbers"] * 2


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("acme.degrees", "house.dates", "both provide the rule “house.dates”"),
        ("consistency.degrees", "consistency.spelling", "the rule “consistency.spelling”"),
        ("    space: Literal", "    unit: str = 'C'\n    space: Literal", "must be a setting()"),
    ],
)
def test_a_faulty_declaration_costs_only_its_own_plugin(install, old, new, cause):
    install("acme", SOURCE.replace(old, new))
    registry = Registry()
    (problem,) = registry.problems
    assert "“acme”" in problem
    assert cause in problem
    assert "consistency.dates" in registry.rules
    assert "consistency.degrees" not in registry.rules


def test_a_recogniser_that_fails_is_named(ea, write, install):
    install("acme", SOURCE.replace("match.span()", "match.spam()"))
    outcome = ea("stylesheet", write("book.txt", BOOK))
    assert outcome.status == 2
    assert "“acme.degrees” failed" in outcome.err


@pytest.mark.parametrize(
    ("disabled", "left"), [("house", "consistency.dates"), ("consistency", "house.titles")]
)
def test_house_and_consistency_rules_are_disabled_apart(ea, write, disabled, left):
    book = write("book.txt", "Mr Hale came on 9 June 2011, on 3 May 2012 and on July 5, 2013.")
    house = write("house.yaml", "rules: {house.titles: on, consistency.dates: on}")
    assert rules_found(ea, book, "-r", house, "--disable-plugin", disabled) == [left]


@pytest.mark.parametrize("folder", ["conventions", "stylesheet"])
def test_the_core_names_no_rule(folder):
    sources = (ROOT / "editors_assistant" / folder).glob("*.py")
    text = "".join(path.read_text(encoding="utf-8") for path in sources)
    assert re.findall(r"\b(?:house|consistency)\.[a-z{]+", text) == []
