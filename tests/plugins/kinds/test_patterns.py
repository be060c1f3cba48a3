import contextlib
import itertools
import random
from types import SimpleNamespace

import pytest
from ea_plugins.kinds import patterns

from editors_assistant import EditorsAssistantError
from editors_assistant.testing import corrected, findings, flagged


def test_groups_by_number_and_name():
    settings = {"pattern": r"(\d+)-(?P<to>\d+)", "replace": r"\1–\g<to> {0} \\"}
    assert corrected("regex", "See 3-5.", settings) == "See 3–5 {0} \\."


def test_ignoring_case_keeps_the_capital():
    settings = {"pattern": r"\bwhilst\b", "replace": "while", "ignore-case": True}
    assert corrected("regex", "Whilst here, whilst there.", settings) == "While here, while there."


def test_a_no_break_space_is_asked_for_only_where_it_is_missing():
    settings = {"pattern": r"(\d) kg", "replace": "\\1\u00a0kg"}
    assert flagged("regex", "Add 5\u00a0kg to 6 kg.", settings) == ["6 kg"]
    assert corrected("regex", "Add 6 kg.", settings) == "Add 6\u00a0kg."


def test_code_and_empty_matches_are_never_flagged():
    assert flagged("regex", "See `x` now.", {"pattern": "See . now|z*"}, format="markdown") == []


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"pattern": "a", "replace": r"\1"}, "no part"),
        ({"pattern": "\bword"}, "backspace"),
        ({"pattern": "((a{999}){999}){999}"}, "counted repeats"),
        ({"pattern": "(?x)((a{999}) {999}) # thrice\n{999}"}, "counted repeats"),
        ({"pattern": "((a{999})(?#x){999})(?#x){999}"}, "counted repeats"),
        ({"pattern": "(" * 5000 + ")" * 5000}, "nested too deeply"),
    ],
)
def test_bad_patterns_are_refused(settings, cause):
    with pytest.raises(EditorsAssistantError, match=cause):
        flagged("regex", "", settings)


def test_a_pattern_that_backtracks_without_end_is_stopped(monkeypatch):
    monkeypatch.setattr(patterns, "SECONDS", 0.01)
    with pytest.raises(AssertionError, match=r"passed the limit of 0\.01 seconds"):
        flagged("regex", "a" * 60 + "!", {"pattern": "(a|aa)+$"})


def test_slow_paragraphs_that_are_each_within_the_limit_do_not_add_up(monkeypatch):
    # On this clock, each paragraph takes 0.2 seconds.
    clock = SimpleNamespace(thread_time=itertools.count(step=0.2).__next__)
    monkeypatch.setattr(patterns, "time", clock)
    pattern, allowed = patterns.Pattern("a"), []
    pattern.compiled = SimpleNamespace(finditer=lambda text, timeout: allowed.append(timeout) or ())
    for _ in range(4):
        pattern.matches("a")
    assert allowed == pytest.approx([0.5, 0.3, 0.1, 0], abs=0.01)


def test_each_swap_has_its_own_groups_and_note_and_the_longest_wins():
    swaps = {
        "log": "record",
        "log in to": {"replace": "open", "note": "We have no accounts."},
        r"(\d+) pc": r"\1%",
        r"(no|yes)-\1": r"\1",
    }
    settings = {"swap": swaps, "whole-words": True, "ignore-case": True, "except": "log cabin"}
    text = "Log in to the log cabin, log 5 pc of a long blog, no-no."
    assert corrected("regex", text, settings) == "Open the log cabin, record 5% of a long blog, no."
    assert findings("regex", text, settings)[0].message.endswith("We have no accounts.")


def test_a_pattern_can_be_held_to_a_sentence_and_edit_its_match():
    settings = {"pattern": r"^\w+ly-\w+", "per": "sentence", "edit": {"-": " "}}
    text = "It is newly-built. Newly-built homes sell."
    assert corrected("regex", text, settings) == "It is newly-built. Newly built homes sell."


def test_a_match_across_code_is_only_queried():
    settings = {"pattern": r"\(.+\)", "replace": "", "across-code": True}
    (found,) = findings("regex", "Run it (with `x` on).", settings, format="markdown")
    assert (found.text, found.replacements) == ("(with `x` on)", ())


def test_every_match_has_the_letters_that_its_pattern_is_sought_by():
    chance = random.Random(3)
    pieces = [
        *"aabbB?*+|.",
        "(a|b)",
        "(?:ab)",
        "[ab]",
        "{0,2}",
        "{,2}",
        r"\b",
        r"\x61",
        "(?!a)",
        "(?i)",
    ]
    tried = 0
    for _ in range(1500):
        with contextlib.suppress(ValueError):
            pattern = patterns.Pattern.from_text("".join(chance.choices(pieces, k=5)))
            text = "".join(chance.choices("abB ", k=8))
            if pattern.matches(text) and pattern.literal:
                tried += 1
                assert pattern.literal in text.lower(), pattern.source
    assert tried > 50
