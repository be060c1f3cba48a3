"""The rule base's parts hold however a manuscript comes to be read."""

from pathlib import Path

import pytest

from editors_assistant.engine.session import Session
from editors_assistant.lsp.checking import Checker, Source
from tools.compare import check, differences

RULEBASE = """\
parts:
  skip: {headings: [Letters]}
rules:
  own.terms: {kind: terms, prefer: {email: [e-mail]}}
"""
BOOK = "# One\n\nSend an e-mail.\n\n# Letters\n\nSend an e-mail.\n"


@pytest.fixture
def book(write):
    write("ea.yaml", RULEBASE)
    return write("book.md", BOOK)


def test_show_parts_says_what_was_taken_for_what(ea, book):
    outcome = ea("check", "--show-parts", book)
    assert outcome.status == 0
    assert outcome.out.splitlines()[1:] == [
        "  skip: 2 paragraphs, under the heading “Letters”, as the rule base says",
        "    line 5: “Letters” and the next 1",
    ]


def test_fix_leaves_the_part_alone(ea, book):
    ea("fix", "--unsafe", book)
    assert Path(book).read_text() == BOOK.replace("e-mail", "email", 1)


def test_the_language_server_leaves_it_alone_while_it_is_typed(book):
    checker = Checker(Session("ea.yaml").engine())
    outcome = checker.check(Source("", "markdown", BOOK))
    assert [note.span.start for note in outcome.notes] == [BOOK.index("e-mail")]
    typed = Source("", "markdown", "Send an e-mail now.")
    assert not checker.check_excerpt(typed, outcome.paragraphs[-1]).notes


def test_the_comparison_shows_a_fix_that_a_change_adds(book, write):
    before = list(check([book], ["ea.yaml"], []))
    write("ea.yaml", RULEBASE.replace("Letters", "Notes"))
    after = list(check([book], ["ea.yaml"], []))
    assert list(differences(before, after)) == [
        "+ safe   own.terms (ea.yaml, book.md): Send an [e-mail → email]."
    ]
