"""The shipped houses, and the rule bases that are learnt from them."""

from pathlib import Path

import ea_rulebases
import pytest
import yaml

from editors_assistant import check_file, check_text
from editors_assistant.authoring.examples import apply_first_replacements

HOUSES = ["chicago", "oxford", "ap", "apa", "govuk"]
MIXED = Path(__file__).with_name("mixed.md").read_text(encoding="utf-8")
ONLY_HOUSE = ("--ignore", "grammar.*,punctuation.*,spelling.*,style.*,consistency.*")


def house_findings(findings):
    return [found for found in findings if found.category == "house"]


@pytest.mark.parametrize(
    ("house", "wrong", "right"),
    [
        ("chicago", "It was on 9 June 2011.", "It was on June 9, 2011."),
        ("chicago", "We had 40 guests.", "We had forty guests."),
        ("chicago", "She bought pens, ink and paper.", "She bought pens, ink, and paper."),
        ("oxford", "It was on June 9, 2011.", "It was on 9 June 2011."),
        ("oxford", "Mr. Hale did not realise.", "Mr Hale did not realize."),
        ("ap", "It was on 9 October 2011.", "It was on Oct. 9, 2011."),
        ("ap", "We had forty guests.", "We had 40 guests."),
        ("ap", "She bought pens, ink, and paper.", "She bought pens, ink and paper."),
        ("apa", "It took three days and five tries.", "It took 3 days and five tries."),
        ("govuk", "Send two forms by 5.30 p.m.", "Send 2 forms by 5:30pm."),
    ],
)
def test_each_house_has_its_own_way(house, wrong, right):
    assert apply_first_replacements(wrong, house_findings(check_text(wrong, house))) == right


@pytest.mark.parametrize("house", HOUSES)
def test_a_fixed_text_is_left_alone_and_teaches_its_house(house, ea, write):
    book = write("book.md", MIXED)
    assert len(house_findings(check_file(book, house))) > 40
    ea("fix", book, "--rulebase", house, "--unsafe", *ONLY_HOUSE)
    assert [found for found in house_findings(check_file(book, house)) if found.fix != "none"] == []
    assert "We sail on June 9th, 1912," in Path(book).read_text(encoding="utf-8")

    assert ea("init", "--from", book, "--output", "learnt.yaml").status == 0
    learnt = yaml.safe_load(Path("learnt.yaml").read_text(encoding="utf-8"))
    shipped = Path(ea_rulebases.__file__).with_name(f"{house}.yaml")
    shipped = yaml.safe_load(shipped.read_text(encoding="utf-8"))
    assert learnt["spelling"]["variety"] == shipped["spelling"]["variety"]
    shared = [
        (rule, key, value, shipped["rules"][rule][key])
        for rule, settings in learnt["rules"].items()
        if isinstance(settings, dict) and rule in shipped["rules"]
        for key, value in settings.items()
        if key in shipped["rules"][rule]
    ]
    assert len(shared) >= 12
    # No text without "one hundred" in it can tell a limit of 99 from one of 100.
    assert [row for row in shared if row[2] != row[3] and row[2:] not in [(99, 100)]] == []
    assert [f for f in check_file(book, "learnt.yaml") if f.rule in shipped["rules"]] == []


def test_what_the_books_do_not_settle_is_left_open(ea, write):
    days = ["on 9 June 2011", "on June 9, 2011", "on 3 May 2012", "on May 3, 2012"]
    book = write("book.txt", "\n\n".join(f"Mr Hale came {day}." for day in days))
    text = ea("init", "--from", book, "--output", "-").out
    rules = yaml.safe_load(text)["rules"]
    assert rules["house.dates"] == {"day": "plain"}
    assert "# Left open, as the books differ: 2 like “9 June 2011”, 2 like “June 9, 2011”." in text
    assert "house.titles" not in rules
    assert "could be never or unless-contracted" in text
    assert "house.times" not in rules


def test_there_is_nothing_to_learn_from_an_empty_book(ea, write):
    outcome = ea("init", "--from", write("book.txt", "\n"))
    assert outcome.status == 2
    assert "no text" in outcome.err
    assert not Path("ea.yaml").exists()
