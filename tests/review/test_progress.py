import json
from pathlib import Path

import pytest

from editors_assistant.base.errors import EditorsAssistantError
from editors_assistant.decisions.words import WordList
from editors_assistant.engine.session import Session
from editors_assistant.fixing.files import Original
from editors_assistant.review.progress import Review

RULES = """
rules:
  press.terms: {kind: terms, prefer: {email: [e-mail], website: [web-site]}}
  press.odd: {kind: regex, pattern: zorp, category: spelling}
"""


@pytest.fixture
def start(write):
    write("ea.yaml", RULES)

    def review(text=None, word_list=None):
        session = Session()
        original = Original.open(write("a.md", text) if text else "a.md", session.registry)
        return Review(original, session.check([original.document]).findings, word_list)

    return review


@pytest.fixture
def reported(ea):
    def lines():
        files = json.loads(ea("check", "a.md", "--format", "json").out)["files"]
        return [(finding["line"], finding["text"]) for finding in files[0]["findings"]]

    return lines


def test_an_ignored_finding_stays_ignored_after_edits_elsewhere(start, write, reported):
    review = start("Send an e-mail to the printer.\n\nNo e-mail came.\n")
    review.ignore(review.current)
    review.skip(review.current)
    write("a.md", "A new opening.\n\nSend an *e-mail* to\nthe printer.\n\nNo e-mail came.\n")
    assert reported() == [(6, "e-mail")]


def test_identical_sentences_are_decided_apart(start, reported):
    review = start("An e-mail.\n\nAn e-mail.\n")
    review.skip(review.current)
    review.ignore(review.current)
    assert reported() == [(1, "e-mail")]


def test_the_next_run_resumes_and_comes_back_to_what_was_skipped(start):
    review = start("One e-mail, a web-site, a zorp.")
    review.skip(review.current)
    review.accept(review.current)
    review = start()
    assert (review.current.key.text, review.count) == ("zorp", (1, 2))
    assert [each.prose for each in review.corrections()] == ["website"]


def test_accept_all_keeps_each_ones_case_and_is_undone_as_one(start):
    review = start("E-mail a web-site by e-mail.")
    assert review.accept_all(review.current) == 2
    assert [each.prose for each in review.corrections()] == ["Email", "email"]
    review.undo()
    assert (review.corrections(), review.current.key.text) == ([], "E-mail")
    assert not Path("a.md.ea-review.json").exists()


def test_ignoring_all_covers_later_text_and_fix_honours_it(start, write, ea):
    review = start("An e-mail.")
    review.ignore_all(review.current)
    ea("fix", write("a.md", "E-mail the web-site."))
    assert Path("a.md").read_text() == "E-mail the website."


def test_a_word_goes_in_the_folders_list(start, reported):
    review = start("A zorp and a zorp.")
    review.add_word(review.current)
    assert (review.current, reported()) == (None, [])
    assert Path("ea-words.dic").read_text() == "zorp\n"


def test_the_houses_word_list_keeps_its_form_and_undo_restores_it(start, write):
    path = Path(write("words.txt", "café\r\n".encode("utf-16")))
    review = start("A zorp.", WordList(path))
    review.add_word(review.current)
    assert path.read_bytes() == "café\r\nzorp\r\n".encode("utf-16")
    review.undo()
    assert path.read_bytes() == "café\r\n".encode("utf-16")


def test_what_cannot_be_done_is_refused_at_once(start):
    review = start("A *zorp* here.")
    with pytest.raises(EditorsAssistantError, match="no suggestion"):
        review.accept(review.current)
    with pytest.raises(EditorsAssistantError, match="markup"):
        review.accept(review.current, "")


@pytest.mark.parametrize(
    ("stored", "cause"),
    [('{"format": 2}', "newer version"), ("{\n<<<<", "line 2"), ("[]", "Mend it")],
)
def test_a_bad_decisions_file_is_named_and_the_check_goes_on(ea, write, house, stored, cause):
    write("a.md.ea-review.json", stored)
    outcome = ea("check", write("a.md", "An e-mail."), "-r", house)
    assert outcome.status == 2
    assert cause in outcome.err
    assert "press.terms" in outcome.out


def test_format_1_is_read_for_ever(start, write, reported):
    start("An e-mail came from the web-site.")
    write(
        "a.md.ea-review.json",
        """{"format": 1, "ignore-all": [{"rule": "press.terms", "text": "web-site"}],
        "decisions": [{"rule": "press.terms", "before": "an", "text": "e-mail",
        "after": "came from the web-site.", "occurrence": 0, "action": "ignore"}]}""",
    )
    assert reported() == []


def test_fix_keeps_an_ignored_finding_when_it_corrects_the_words_beside_it(start, ea, reported):
    review = start("An e-mail, a web-site, an e-mail.")
    review.ignore(review.current)
    for _ in range(2):
        ea("fix", "a.md")
        assert Path("a.md").read_text() == "An e-mail, a website, an email."
    assert reported() == []


def test_fix_corrects_nothing_while_the_decisions_cannot_be_read(ea, write, house):
    write("a.md.ea-review.json", "{\n<<<<")
    outcome = ea("fix", write("a.md", "An e-mail."), "-r", house)
    assert (outcome.status, Path("a.md").read_text()) == (2, "An e-mail.")


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_deleting_the_last_line_takes_back_a_decision(start, write, ending):
    review = start("An e-mail.\n\nA web-site.")
    review.ignore(review.current)
    review.ignore(review.current)
    lines = Path("a.md.ea-review.json").read_text().splitlines()
    write("a.md.ea-review.json", ending.join(x for x in lines if "web-site" not in x).encode())
    assert start().current.key.text == "web-site"


def test_decisions_are_read_whatever_form_their_accents_take(start, write, reported):
    review = start("The café’s e-mail.")
    review.ignore(review.current)
    stored = Path("a.md.ea-review.json").read_text().replace("é", "e\u0301")
    write("a.md.ea-review.json", stored.encode("utf-16"))
    assert reported() == []
