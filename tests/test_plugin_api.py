"""docs/plugin-api.md is a promise. These tests hold the code to it, and it to the code."""

import inspect
import re
from pathlib import Path

import pytest

from editors_assistant import internal, plugin
from editors_assistant.model.prices import Prices
from editors_assistant.parsing.grammar import Package

PAGE = (Path(__file__).parents[1] / "docs/plugin-api.md").read_text(encoding="utf-8")
PROMISED = [
    name
    for row in PAGE.splitlines()
    if row.startswith("| `")
    for name in re.findall(r"`([^`]+)`", row.split("|")[1])
]
NAMES = {name: getattr(plugin, name) for name in plugin.__all__}
#: Plugins are handed these, and have no need to import them.
HANDED = {"Prices": Prices, "Package": Package}


def test_every_export_is_on_the_page():
    assert {re.split(r"[.(]", name)[0] for name in PROMISED} == {*NAMES, *HANDED}


def test_what_only_the_built_in_plugins_share_is_not_promised():
    assert not [name for name in internal.__all__ if hasattr(plugin, name)]


@pytest.mark.parametrize("promise", PROMISED)
def test_what_is_promised_is_there(promise):
    owner, member, arguments = re.fullmatch(r"(\w+)(?:\.(\w+))?(?:\((.*)\))?", promise).groups()
    thing = (NAMES | HANDED)[owner]
    if member and not hasattr(thing, member):
        assert re.search(rf"^ +(self\.)?{member}(:| =)", inspect.getsource(thing), re.MULTILINE)
    if arguments is not None:
        parameters = inspect.signature(getattr(thing, member) if member else thing).parameters
        wanted = arguments.split(", ") if arguments else []
        assert [name for name in parameters if name != "self"][: len(wanted)] == wanted
