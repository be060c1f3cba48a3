from dataclasses import replace

import pytest

from editors_assistant import EditorsAssistantError
from editors_assistant.plugin import Example, Finding, Span, rule
from editors_assistant.testing import check_examples, corrected, flagged


@rule("pets.cats", examples=[Example("A cat.", "A dog.")])
def cats(sentence, settings):
    for token in sentence.tokens:
        if token.norm == "cat":
            yield Finding(Span(token.start, token.end), "A cat.", ["dog"])


def test_a_rule_need_not_be_installed():
    assert flagged(cats, "The cat sat.") == ["cat"]
    assert corrected(cats, "The cat sat.") == "The dog sat."
    check_examples(cats)


@pytest.mark.parametrize(
    ("example", "fault"),
    [
        (Example("A cat."), "no right example"),
        (Example("A cow.", "A dog."), "should be flagged"),
        (Example("A cat.", "A cow."), "corrected to “A dog.”"),
        (Example(right="A cat."), "should pass"),
    ],
)
def test_a_failing_example_says_why(example, fault):
    with pytest.raises(AssertionError, match=fault):
        check_examples(replace(cats, examples=[example]))


def test_a_crash_is_not_taken_for_a_clean_text():
    with pytest.raises(AssertionError, match="ZeroDivisionError"):
        flagged(replace(cats, check=lambda sentence, settings: 1 / 0), "A dog.")


def test_an_unknown_id_is_an_error_with_a_hint():
    with pytest.raises(EditorsAssistantError, match=r"Did you mean “house\.dates”"):
        check_examples("house.date")
