"""What users stored with a release, and the names that they use, work in every later one.

Each folder here is of one release. Add to them, and never edit one to make a test pass.
"""

from pathlib import Path

import pytest
import typer.main

from editors_assistant import Checker, cli
from editors_assistant.registry import Registry
from editors_assistant.rulebase.settings import settings_of

HERE = Path(__file__).parent


def names():
    """Every command, option, rule, kind, setting and shipped rule base."""
    for name, command in typer.main.get_command(cli.app).commands.items():
        yield f"ea {name}"
        options = (o for parameter in command.params for o in parameter.opts if o[0] == "-")
        yield from (f"ea {name} {option}" for option in options)
    registry = Registry()
    yield from (f"rulebase {name}" for name in registry.rulebases)
    for name, (_, rule) in (registry.rules | registry.kinds).items():
        yield name
        yield from (f"{name} {key}" for key in settings_of(rule.settings))


@pytest.mark.parametrize("listed", sorted(HERE.glob("*/names.txt")), ids=lambda p: p.parent.name)
def test_no_name_has_gone(listed):
    assert set(listed.read_text(encoding="utf-8").splitlines()) - set(names()) == set()


def test_files_of_the_first_release_open_whole():
    result = Checker(HERE / "first/house.yaml").check_files([HERE / "first/chapter.txt"])
    assert result.problems == []
    found = [(f.rule, f.line, f.text) for f in result.findings if f.category != "style"]
    assert found == [
        ("press.terms", 1, "e-mail"),
        ("press.less-fewer", 3, "less"),
        ("grammar.confused-word", 3, "wood"),
        ("press.comprised-of", 5, "comprised of"),
        ("house.numbers", 5, "4"),
        ("press.figures", 5, "Fig. 2"),
        ("press.jargon", 5, "touch base"),
    ]
