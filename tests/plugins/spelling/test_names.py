import pytest

import editors_assistant
from editors_assistant.testing import corrected, flagged


def story(usual, other):
    return f"We met {usual}. I liked {usual}. So did {usual}'s dog.\n\nThen {other} left."


@pytest.mark.parametrize(
    ("usual", "slip"),
    [("Brannock", "Branock"), ("Tórshavn", "Torshavn"), ("Karswell", "Carswell")],
)
def test_the_rarer_spelling_of_a_name_is_queried(usual, slip):
    assert corrected("spelling.name", story(usual, slip)) == story(usual, usual)


@pytest.mark.parametrize(
    ("usual", "other"),
    [
        ("Julia", "Julian"),
        ("Columbia", "Colombia"),
        ("Francesco", "Francesca"),
        ("Cornishman", "Cornishmen"),
        ("Alice Brannock", "Peter Branock"),
    ],
)
def test_different_names_are_left_alone(usual, other):
    assert flagged("spelling.name", story(usual, other)) == []


def test_a_common_name_is_queried_only_when_far_outnumbered():
    assert flagged("spelling.name", story("Katharine", "Katherine")) == []
    text = "We met Katharine. " * 8 + "Then Katherine left."
    assert flagged("spelling.name", text) == ["Katherine"]


def test_the_rule_base_settles_a_name(tmp_path):
    rulebase = tmp_path / "house.yaml"
    rulebase.write_text("format: 1\nspelling: {accept: [Tórshavn]}\nrules: {spelling.*: on}\n")
    found = editors_assistant.check_text(story("Torshavn", "Tórshavn"), rulebase=rulebase)
    assert [tuple(finding.replacements) for finding in found] == [("Tórshavn",)] * 3


def test_a_well_known_name_needs_its_capital():
    assert corrected("spelling.*", "We spoke english in january.") == "We spoke English in January."


def test_a_thing_named_after_a_place_may_lack_the_capital():
    text = "He wore a panama hat, ate french fries and then flew to panama from the london office."
    assert corrected("spelling.capital", text) == text.replace("to pan", "to Pan").replace(
        "lon", "Lon"
    )
