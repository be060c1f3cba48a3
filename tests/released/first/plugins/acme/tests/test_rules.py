import pytest
from editors_assistant.testing import check_examples, corrected, flagged

from ea_acme.rules import RULES, exclamations


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.id)
def test_examples(rule):
    check_examples(rule)


def test_only_the_marks_past_the_limit_are_flagged():
    assert flagged(exclamations, "Go! Go! Go!") == ["!", "!"]
    assert corrected(exclamations, "Go! Go! Go!", {"max": 2}) == "Go! Go! Go."
