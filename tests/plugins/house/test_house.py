import pytest
from ea_plugins.house import ea_conventions, ea_critics

from editors_assistant import check_text
from editors_assistant.engine.analyser import Analyser
from editors_assistant.testing import corrected, findings, flagged

RULES = [*ea_critics()[0].rules, *(convention.rule for convention in ea_conventions())]


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.id)
def test_a_convention_has_ten_examples_and_half_are_traps(rule):
    traps = [example for example in rule.examples if example.wrong is None]
    assert len(rule.examples) >= 10
    assert 2 * len(traps) >= len(rule.examples)


def test_dates_numbers_and_marks_never_run_the_model(write, monkeypatch):
    monkeypatch.setattr(Analyser, "price", lambda *_: pytest.fail("The model was run."))
    names = [rule.id for rule in RULES if rule.needs == "tokens"]
    assert {rule.id for rule in RULES} - set(names) == {
        "house.serial-comma",
        "house.noun-verb-spelling",
    }
    house = write("house.yaml", "rules:\n" + "".join(f"  {name}: on\n" for name in names))
    assert [found.text for found in check_text("Mr Hale left -- late.", house)] == ["Mr", " -- "]


def test_an_ambiguous_date_is_a_query_with_both_readings():
    (query,) = findings("house.dates", "Pay by 03/04/2024.", {"order": "day-month-year"})
    assert query.fix == "none"
    assert "3 April or 4 March" in query.message


@pytest.mark.parametrize(
    ("rule", "settings", "text", "fix"),
    [
        ("house.times", {"suffix": "am"}, "We left at 9 a.m. and slept.", "safe"),
        ("house.times", {"suffix": "am"}, "At 9 a.m. Helen left.", "unsafe"),
        ("house.dates", {"order": "day-month-year"}, "On June 9, 2011, she left.", "safe"),
        ("house.dates", {"order": "day-month-year"}, "It fell on June 9, 2011, at noon.", "unsafe"),
        ("house.numbers", {"words-up-to": 99}, "It sells in 40 countries.", "safe"),
        ("house.numbers", {"words-up-to": 99}, "Follow the 12 steps.", "unsafe"),
        ("house.quotation-marks", {"punctuation": "inside"}, "It was “odd”.", "safe"),
        ("house.quotation-marks", {"punctuation": "inside"}, "Type “exit”.", "unsafe"),
    ],
)
def test_a_fix_is_safe_only_where_nothing_else_could_be_meant(rule, settings, text, fix):
    assert [found.fix for found in findings(rule, text, settings)] == [fix]


def test_a_pair_of_marks_changes_together_before_a_doubtful_stop_moves():
    style = {"marks": "single", "punctuation": "logical"}
    found = findings("house.quotation-marks", "It was “a pity.”", style)
    assert [each.fix for each in found] == ["safe", "safe"]
    assert corrected("house.quotation-marks", "It was “a pity.”", style) == "It was ‘a pity.’"


def test_marks_that_would_read_as_apostrophes_are_left_to_the_editor():
    found = findings("house.quotation-marks", '"Tis late," he said.', {"marks": "single"})
    assert [each.fix for each in found] == ["none", "none"]


def test_an_italic_title_keeps_its_numbers_and_spelling():
    text = "She read *The last 40 days of color* in 40 days."
    assert len(flagged("house.numbers", text, {"words-up-to": 99}, format="markdown")) == 1
    assert flagged("house.spelling", text, format="markdown", variety="en-GB") == []


def test_a_word_that_the_house_accepts_is_not_respelt(write):
    house = write("a.yaml", "{extends: general, spelling: {variety: en-GB, accept: [color]}}")
    assert [found.text for found in check_text("The color is gray.", house)] == ["gray"]


@pytest.mark.parametrize(
    "text",
    [
        "She praised ‘the miners’ union and the dockers’ that year.",
        "“We fought the so-called “Iron Brigade”,” he said.",
        "“The word “lease” has two senses here.",
        "It ends here,” she said, “or so I hope.”",
    ],
)
@pytest.mark.parametrize("marks", ["single", "double"])
def test_marks_whose_pairing_is_in_doubt_are_left_to_the_editor(text, marks):
    assert corrected("house.quotation-marks", text, {"marks": marks}) == text


def test_a_mark_with_no_partner_in_its_paragraph_is_not_changed_unseen():
    found = findings("house.quotation-marks", "“We left at dawn.", {"marks": "single"})
    assert [each.fix for each in found] == ["unsafe"]


@pytest.mark.parametrize(
    ("rule", "settings", "text"),
    [
        ("house.percent", {"form": "percent"}, "It fell by ~40% in May."),
        ("house.titles", {"points": "never"}, "She sold Dr. Hale’s Cough Syrup."),
        ("house.dashes", {}, "Stage 2 – Planning comes next."),
        ("house.ranges", {"joiner": "en-dash"}, "File form 1040-1099 today."),
        ("house.quotation-marks", {"punctuation": "inside"}, "It is in “my_notes”."),
        ("house.spelling", {}, "They grow spelt."),
        ("house.numbers", {"words-up-to": 99}, "It has 40 beds and 1,250 staff."),
        ("house.percent", {"form": "sign"}, "We measured the FEV 1 % daily."),
    ],
)
def test_what_may_be_a_name_a_label_or_another_word_needs_a_look(rule, settings, text):
    assert [found.fix for found in findings(rule, text, settings, variety="en-US")] == ["unsafe"]


@pytest.mark.parametrize(
    ("house", "text"),
    [
        ("ap", "# UN adds 3rd envoy to ‘lost’ US talks"),
        ("apa", "The second group slept 4 times as long."),
        ("govuk", "1. Print the form.\n2. Post it."),
    ],
)
def test_a_house_keeps_its_guides_exceptions(house, text):
    assert [
        f.text for f in check_text(text, house, format="markdown") if f.category == "house"
    ] == []
