from editors_assistant import Checker, check_text
from editors_assistant.testing import corrected, findings, flagged


def test_files_are_one_manuscript_and_the_message_says_where_to_compare(write):
    files = [
        write("one.txt", "It was late.\n\nWe sent an email.\n\nThey sent an email."),
        write("two.txt", "She sent an e-mail."),
    ]
    checker = Checker(select=["consistency.compounds"])
    (found,) = checker.check_files(files).findings
    assert found.message == "“e-mail” is used once, and “email” twice (see one.txt, line 3)."
    assert checker.check_files(files[1:]).findings == []


def test_where_the_house_has_a_preference_the_majority_has_no_say(write):
    text = "It ran on 9 June 2011, on 3 May 2012 and on July 5th, 2013."
    house = write(
        "house.yaml", "rules: {consistency.dates: on, house.dates: {order: month-day-year}}"
    )
    found = [each for each in check_text(text, house) if each.category == "consistency"]
    assert [each.replacements for each in found] == [("July 5, 2013",)]


def test_a_slip_is_marked_everywhere_and_an_open_question_once():
    def book(usual, other):
        return "\n\n".join(["It rose by 5%."] * usual + ["It fell by 6 percent."] * other)

    assert len(flagged("consistency.numbers", book(90, 8))) == 8
    (once,) = findings("consistency.numbers", book(12, 8))
    assert "8 like “6 percent”, and 12 like “5%”" in once.message
    assert len(flagged("consistency.numbers", book(12, 8), {"places": 100})) == 8


def test_a_correction_keeps_the_capital_that_opens_a_sentence():
    text = "We cooperate and they cooperate. Co-operate with us."
    assert corrected("consistency.compounds", text).endswith(". Cooperate with us.")


def test_dialogue_is_held_to_the_narrative_when_the_scope_says_so():
    text = "We sent an email, an email and an e-mail. “Send an e-mail,” she said."
    assert len(flagged("consistency.compounds", text)) == 1
    assert len(flagged("consistency.compounds", text, {"scope": {"quotations": True}})) == 2


def test_chapters_may_each_define_an_abbreviation_and_number_their_figures(write):
    chapter = "The Royal Air Force (RAF) flew (Figure 1).\n\nFigure 1. A plane.\n"
    files = [write(name, chapter) for name in ("one.txt", "two.txt")]
    rules = "rules: {consistency.references: on, consistency.abbreviations: %s}"
    found = Checker(write("a.yaml", rules % "on")).check_files(files).findings
    assert [each.message for each in found] == [
        "“RAF” has already been defined, at one.txt, line 1."
    ]
    lenient = write("b.yaml", rules % "{once-per-file: true}")
    assert Checker(lenient).check_files(files).findings == []
