import json
from pathlib import Path

import pytest
import yaml

from editors_assistant import check_text
from editors_assistant.review.merging import merged

MAIL = "Email me. An email came, and one more email. My e-mail left. Your e-mail stayed.\n"


def group_of(book, form):
    """The numbers of a group and of one of its options."""
    return next(
        {"group": number, "option": option}
        for number, group in enumerate(book.manuscript["groups"])
        for option, each in enumerate(group["options"])
        if each["form"] == form
    )


def choose(book, form, exceptions=()):
    answer = book.decide("choose", **group_of(book, form), exceptions=list(exceptions))
    assert answer.status == 200, answer.data


def test_the_rarer_form_can_be_chosen_and_one_undo_takes_it_back(client):
    book = client.open("rarer.txt", MAIL)
    (group,) = book.manuscript["groups"]
    assert [(o["form"], len(o["places"])) for o in group["options"]] == [
        ("email", 3),
        ("e-mail", 2),
    ]
    choose(book, "e-mail")
    assert book.download() == MAIL.replace("mail", "-mail").replace("--", "-")
    choose(book, "email")
    assert book.download() == MAIL.replace("e-mail", "email")
    book.decide("undo")
    assert book.state["decisions"]["chosen"] == ["e-mail"]
    book.decide("undo")
    assert (book.download(), book.settled) == (MAIL, {})


def test_an_exception_stays_and_check_no_longer_reports_it(client, ea):
    book = client.open("exception.txt", MAIL)
    choose(book, "email", exceptions=[0])
    assert book.download() == MAIL.replace("Your e-mail", "Your email")
    output = ea(
        "check", book.manuscript["path"], "-r", client.folder / "quick.yaml", "-f", "json"
    ).out
    assert [each["start"] for each in json.loads(output)["files"][0]["findings"]] == [
        MAIL.rindex("e-")
    ]


def test_a_choice_holds_everywhere_though_only_the_first_place_is_reported(client):
    text = "Send an email now.\n\n" * 9 + "Send an e-mail soon.\n\n" * 8
    book = client.open("many.txt", text)
    choose(book, "email")
    assert book.download() == text.replace("e-mail", "email")


def test_quoted_words_are_left_whichever_form_is_chosen(client):
    book = client.open("quoted.txt", MAIL + "\nShe wrote, “No email came today.”\n")
    choose(book, "e-mail")
    assert "“No email came today.”" in book.download()


def test_two_choices_about_the_same_words_are_both_made(client):
    text = "We met at 9 a.m. today, at 10 a.m. later, at 2 p.m. too and at 4pm once.\n"
    book = client.open("times.txt", text)
    assert len(book.manuscript["groups"]) == 2
    for group in range(2):
        book.decide("choose", group=group, option=0, exceptions=[])
    assert book.download() == text.replace("4pm", "4 p.m.")


@pytest.mark.parametrize(
    ("original", "versions", "both"),
    [
        ("9am", ["9 am", "9a.m."], "9 a.m."),
        ("Jan 5th, 2013", ["January 5th, 2013", "Jan 5, 2013"], "January 5, 2013"),
        ("colour", ["color", "color"], "color"),
        ("colour", ["color", "hue"], None),
        ("5%", ["5 %", "5-%"], None),
    ],
)
def test_changes_are_joined_only_where_they_do_not_clash(original, versions, both):
    assert merged(original, versions) == merged(original, versions[::-1]) == both


def test_a_house_rules_changes_are_one_decision(client):
    book = client.open("house.txt", "A web-site and two web-sites.")
    choose(book, "")
    assert book.download() == "A website and two websites."


def test_a_quotation_mark_stands_or_falls_with_its_partner(client):
    book = client.drop("pairs.txt", "“Yes,” I said. “No,” she said.")
    book.set_style({"house.yaml": "rules: {house.quotation-marks: {marks: single}}"})
    choose(book.check("/own"), "", exceptions=[1])
    assert book.download() == "“Yes,” I said. ‘No,’ she said."
    book.decide("accept", item=0)
    assert book.download() == "‘Yes,’ I said. ‘No,’ she said."
    book.decide("ignore", item=3)
    assert book.download() == "‘Yes,’ I said. “No,” she said."


def test_the_style_sheet_describes_the_edited_text(client):
    book = client.open("sheet.txt", MAIL)
    assert "e-mail" in book.download("style-sheet.md")
    choose(book, "email")
    assert "e-mail" not in book.download("style-sheet.md")


def test_her_choices_are_a_rule_base_for_the_next_book(client, tmp_path):
    dates = "It ran on 9 June 2011, on 3 May 2012 and on July 5, 2013, with a zorp.\n"
    book = client.open("next.txt", f"{MAIL}\n{dates}")
    choose(book, "e-mail")
    choose(book, "July 5, 2013")
    book.decide("add-word", "zorp")
    book.decide("ignore-rule", "zorp")
    book.send("POST", "parts", {"by": "headings", "name": "Sources", "part": "references"})
    saved = tmp_path / "next.yaml"
    saved.write_text(book.wait().download("rulebase"), encoding="utf-8")

    found = check_text("An email came on 1 March 2020. It named a web-site and a blick.", saved)
    assert [each.replacements[0] for each in found] == ["e-mail", "March 1, 2020", "website"]
    written = yaml.safe_load(saved.read_text(encoding="utf-8"))
    assert written["spelling"]["accept"] == ["zorp"]
    assert written["parts"] == {"references": {"headings": ["Sources"]}}


def test_the_next_book_adds_to_her_choices_and_can_overrule_them(client, tmp_path):
    first = client.open("one.txt", MAIL + "A co-worker, a coworker and one more coworker came.")
    choose(first, "e-mail")
    choose(first, "coworker")
    second = client.drop("two.txt", MAIL)
    assert second.set_style({"one.yaml": first.download("rulebase")}).status == 200
    choose(second.check("/own"), "email")
    saved = tmp_path / "two.yaml"
    saved.write_text(second.download("rulebase"), encoding="utf-8")
    found = check_text("A co-worker sent an e-mail.", saved)
    assert [each.replacements[0] for each in found] == ["coworker", "email"]


def test_a_corrected_part_holds_at_the_desk_and_in_ea_check(client, ea):
    book = client.open("parts.md", "# One\n\nA zorp.\n\n# Two\n\nA blick.\n")
    book.send("POST", "parts", {"by": "headings", "name": "Two", "part": "skip"})
    (found,) = book.wait().manuscript["parts"]["found"]
    assert (found["part"], found["reason"]) == ("skip", "under the heading “Two”, as you said")
    assert len(book.manuscript["items"]) == 1
    output = ea("check", book.manuscript["path"], "-r", client.folder / "quick.yaml").out
    assert "zorp" in output
    assert "blick" not in output


def test_her_own_house_style_comes_with_its_files_and_survives_a_bad_one(client):
    book = client.drop("own.txt", "A motorcar.")
    files = {
        "press.yaml": "extends: base.yaml\nrules: {press.list: {kind: terms, from: terms.csv}}",
        "base.yaml": "name: Base",
        "terms.csv": "Prefer,Avoid\ncar,motorcar\n",
    }
    assert book.set_style(files).json[-1] == {"id": "/own", "name": "press.yaml"}
    assert (
        book.set_style({"bad.yaml": "rulse: {}"})
        .json["error"]
        .startswith("bad.yaml:1: Unknown key")
    )
    book.check("/own").decide("accept", "motorcar")
    assert book.download() == "A car."


def test_a_word_never_goes_into_the_houses_spreadsheet(start, write):
    terms = write("terms.csv", "Prefer,Avoid\ncar,motorcar\n")
    rules = Path("ea.yaml").read_text() + "  press.list: {kind: terms, from: terms.csv}\n"
    write("ea.yaml", rules)
    start(write("a.txt", "A zorp.")).given().decide("add-word", "zorp")
    assert "zorp" not in Path(terms).read_text()
    assert Path("ea-words.dic").read_text() == "zorp\n"


def test_thorough_says_what_to_install(client):
    book = client.drop("thorough.txt", "Some words.").check(thorough=True)
    assert "ea model install" in book.state["error"]


def test_italics_that_cannot_be_set_become_queries(client):
    book = client.drop("italics.md", "It is *ad hoc*, all *ad hoc*, too ad hoc.")
    book.set_style({"house.yaml": "rules: {consistency.italics: on}"})
    choose(book.check("/own"), "roman")
    assert book.download("queries").count("Please set “ad hoc” in roman.") == 2


def test_a_change_over_words_already_changed_is_refused(client):
    book = client.drop("overlap.txt", "A big zorp ran.")
    rules = "rules: {a.b: {kind: regex, pattern: big zorp}, a.c: {kind: regex, pattern: zorp}}"
    book.set_style({"house.yaml": rules})
    book.check("/own").decide("edit", "zorp", text="owl")
    assert book.settled == {"zorp": "accepted"}
    assert "changed already" in book.decide("edit", "big zorp", text="cat").json["error"]
    assert book.download() == "A big owl ran."
