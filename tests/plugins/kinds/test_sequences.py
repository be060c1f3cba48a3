import pytest

from editors_assistant import EditorsAssistantError
from editors_assistant.testing import corrected, flagged


def test_a_part_of_speech_tells_the_verb_from_the_noun():
    settings = {"pattern": [{"lemma": "impact", "pos": "verb"}]}
    text = "The storm impacted the town. The impact was small."
    assert flagged("tokens", text, settings) == ["impacted"]


def test_optional_and_repeated_items_in_a_replacement():
    middle = {"word": ["very", "quite"], "optional": True, "repeat": True}
    settings = {"pattern": ["different", middle, "than"], "replace": r"\1 \2 from"}
    text = "Different than this, different very very than that."
    assert corrected("tokens", text, settings) == text.replace("than", "from")


def test_context_is_not_flagged_and_a_deletion_takes_its_space():
    settings = {"pattern": ["very", {"word": "unique", "context": True}], "replace": ""}
    assert corrected("tokens", "It is very unique and very old.", settings) == (
        "It is unique and very old."
    )


def test_many_repeats_do_not_backtrack_without_end():
    settings = {"pattern": [{"optional": True, "repeat": True}] * 25 + ["never"]}
    assert flagged("tokens", "word " * 60, settings) == []


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ([{"pos": "nuon"}], "Did you mean “noun”"),
        ([{"lema": "be"}], "Did you mean “lemma”"),
        (["two words"], "not one word"),
        ([{"optional": True}], "neither optional nor context"),
    ],
)
def test_bad_patterns_are_refused(pattern, cause):
    with pytest.raises(EditorsAssistantError, match=cause):
        flagged("tokens", "", {"pattern": pattern})
