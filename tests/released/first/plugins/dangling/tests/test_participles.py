from ea_dangling.participles import dangling_participle

from editors_assistant.testing import check_examples, flagged


def test_examples():
    check_examples(dangling_participle)


def test_the_whole_opening_phrase_is_flagged():
    text = "While driving home, the road flooded."
    assert flagged(dangling_participle, text) == ["While driving home"]


def test_a_participle_with_its_own_doer_or_a_set_phrase_passes():
    for text in (
        "Walking down the lane, she saw the mill.",
        "Reading the letter, Maria wept.",
        "Generally speaking, the plan is weak.",
        "Reading the report took an hour.",
    ):
        assert flagged(dangling_participle, text) == []
