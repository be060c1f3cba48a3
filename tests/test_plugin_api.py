"""docs/plugin-api.md is a promise. These tests hold the code to it, and it to the code."""

import inspect
import re
from pathlib import Path

import pytest

from editors_assistant import internal, plugin, testing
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


@plugin.rule("acme.items", needs="tags")
def list_items(sentence, settings):
    """Each item of each list."""
    for items in plugin.find_lists(sentence, 2):
        for item in items:
            tokens = sentence.tokens[item.first : item.stop]
            span = plugin.Span(tokens[0].start, tokens[-1].end)
            yield plugin.Finding(span, f"{item.marker}:{item.kind}")


@pytest.mark.parametrize(
    ("text", "items"),
    [
        (
            "She likes rowing, sketching, and to climb.",
            {"rowing": ":gerund", "sketching": ":gerund", "to climb": "and:infinitive"},
        ),
        (
            "We go either by train or by ferry.",
            {"by train": "either:preposition", "by ferry": "or:preposition"},
        ),
    ],
)
def test_a_third_party_gets_the_items_of_a_list_whether_or_not_they_are_alike(text, items):
    assert {found.text: found.message for found in testing.findings(list_items, text)} == items
