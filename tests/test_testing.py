from dataclasses import replace

import pytest

from editors_assistant import EditorsAssistantError, testing
from editors_assistant.plugin import Example, Finding, Survey, rule
from editors_assistant.testing import check_examples, corrected, flagged


@rule("pets.cats", examples=[Example("A cat.", "A dog.")])
def cats(sentence, settings):
    for token in sentence.tokens:
        if token.norm == "cat":
            yield Finding(token.span, "A cat.", ["dog"])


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


def test_a_survey_that_the_rule_forgot_to_list_is_explained():
    lengths = Survey(lambda passage: [len(passage.text)])
    forgetful = replace(cats, level="manuscript", check=lambda book, _: book.facts(lengths))
    with pytest.raises(AssertionError, match=r"pets\.cats.*add that survey to the rule's surveys="):
        flagged(forgetful, "A dog.")


def test_the_example_in_the_module_works():
    lines = [line.strip() for line in testing.__doc__.splitlines() if line.startswith("    ")]
    assert len(lines) == 3
    exec("\n".join(lines), {**vars(testing), "my_rule": cats})
