import pytest

from editors_assistant import Checker, check_text
from editors_assistant.authoring.examples import engine_for
from editors_assistant.contract.registry import Registry
from editors_assistant.plugin import Block, Document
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


@pytest.mark.parametrize(
    "sentence",
    [
        "The book came from a small firm (Leeds: Marsh, Hale and Company).",
        "She teaches a course called Risk, Money and Power.",
        "We stock nails, glue, nuts and bolts, paint, and string.",
        "The study has two parts of the greatest value, theory and practice.",
        "In 1902, at a fair in Bath, England, Ann Hale and Joy Bell met at last.",
        "They weighed private (habits, tastes) and public reasons.",
    ],
)
def test_what_is_no_list_is_not_held_to_the_books_serial_comma(sentence):
    book = "She bought pens, ink, and paper.\n\n" * 3
    assert flagged("consistency.serial-comma", book + sentence) == []
    assert flagged("consistency.serial-comma", f"{book}He sold apples, pears and plums.")


@pytest.mark.parametrize(
    ("rule", "text"),
    [
        ("numbers", "We had ten cooks and ten maids. The lease runs for 2 to 10 years."),
        ("numbers", "We had ten cooks and ten maids. The inn is 16 km (10 miles) away."),
        ("numbers", "It had 2,400 seats and 3,100 fans. We reopened some 1987 cases."),
        ("spelling", "The color, the flavor, the odor and the humor pleased each caesar."),
        ("capitals", "We feared the Keeper and obeyed the Keeper, but paid the keeper at the zoo."),
        ("capitals", "They had the freedom to go. Read the Freedom in a Small Town chapter."),
    ],
)
def test_forms_that_differ_for_a_reason_are_no_conflict(rule, text):
    assert flagged(f"consistency.{rule}", text) == []


def test_one_lower_case_use_among_many_capitals_is_a_slip():
    text = "We asked the Commission again. " * 5 + "We thanked the commission again."
    assert flagged("consistency.capitals", text) == ["commission"]


def test_a_meaning_may_itself_be_abbreviated():
    text = "The Welsh Rail Users Group (WRUG) met. The Welsh RUG (WRUG) voted."
    (found,) = findings("consistency.abbreviations", text)
    assert "already been defined" in found.message


def test_the_majority_has_no_say_on_a_word_that_the_house_lists(write):
    book = write("book.md", "One café, a café and a cafe had *hygge*, more *hygge* and hygge.")
    house = write(
        "house.yaml",
        "rules: {consistency.*: on, house.accents: {words: [cafe]}, "
        "house.foreign-italics: {english: [hygge]}}",
    )
    rules = {found.rule for found in Checker(house).check_files([book]).findings}
    assert rules == {"house.accents", "house.foreign-italics"}


def in_parts(rule, *blocks):
    """The messages of a rule on paragraphs, each given with its part."""
    source, made = "", []
    for part, text in blocks:
        start, source = len(source), f"{source}{text}\n\n"
        end = start + len(text)
        made.append(Block(text, range(start, end), range(start + 1, end + 1), part=part))
    engine = engine_for(Registry(), f"consistency.{rule}")
    return [found.message for found in engine.check([Document("", "text", source, made)]).findings]


@pytest.mark.parametrize("part", ["title-page", "abstract", "caption", "abbreviations"])
def test_what_is_read_apart_may_use_an_abbreviation_early_and_define_it_again(part):
    defined = "The Royal Air Force (RAF) flew."
    assert in_parts("abbreviations", (part, "The RAF at war"), ("prose", defined)) == []
    assert in_parts("abbreviations", (part, defined), ("prose", defined)) == []


def test_a_list_of_abbreviations_must_agree_with_the_text():
    listed = ("abbreviations", "RAF: Red Army Faction")
    (message,) = in_parts("abbreviations", listed, ("prose", "The Royal Air Force (RAF) flew."))
    assert "but “Red Army Faction”" in message


def test_only_the_text_has_to_cite_figures_in_order():
    captions = [("caption", "Figure 1 map of the bay"), ("caption", "Figure 2. The quay.")]
    text = ("prose", "See Figure 1, Figure 2 and Extended Data Figure 7.")
    assert in_parts("references", ("abstract", "See Figure 2."), text, *captions) == []
    assert in_parts("references", ("prose", "See Figure 2."), text, *captions) != []


def test_a_title_page_has_no_say_in_the_form_of_dates():
    text = ("prose", "It ran on 9 June 2011 and on 3 May 2012.")
    assert in_parts("dates", ("title-page", "Submitted on July 5, 2013"), text) == []
    assert in_parts("dates", ("prose", "Submitted on July 5, 2013"), text) != []


def test_a_term_that_is_italic_where_it_is_defined_is_no_conflict():
    text = "They trade by kula. By *kula* we mean a ring. The kula goes on."
    assert flagged("consistency.italics", text, format="markdown") == []


def test_a_finding_carries_every_form_and_place_of_its_choice():
    text = "It ran on 9 June 2011, on 3 May 2012 and on July 5, 2013. “Come on May 6, 1990.”"
    (found,) = findings("consistency.dates", text)
    about, _, (usual, other) = found.finding.choice
    assert about == "dates.order"
    assert [place.rewritten for place in usual.places] == [
        {"July 5, 2013": "June 9, 2011,"},
        {"July 5, 2013": "May 3, 2012,"},
    ]
    assert [place.rewritten for place in other.places] == [{"9 June 2011": "5 July 2013"}]
    assert other.rulebase == {"rules": {"house.dates": {"order": "month-day-year"}}}


def test_a_choice_of_words_has_one_name_whichever_form_leads():
    one, other = (
        findings("consistency.compounds", f"An {a}, an {a}. {b.capitalize()} me.")[0].finding.choice
        for a, b in (("email", "e-mail"), ("e-mail", "email"))
    )
    assert one.about == other.about == "email"
    assert one.variants[1].places[0].rewritten == {"email": "Email"}
    assert one.variants[1].rulebase["rules"]["book.terms"]["prefer"] == {"e-mail": ["email"]}


@pytest.mark.parametrize(("usual", "other", "doubtful"), [(2, 1, False), (3, 2, True)])
def test_a_narrow_majority_is_a_guess(usual, other, doubtful):
    text = "Send an email. " * usual + "Send an e-mail. " * other
    assert {f.finding.doubtful for f in findings("consistency.compounds", text)} == {doubtful}
