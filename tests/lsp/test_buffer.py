import random

import pytest

from editors_assistant.base.document import Span
from editors_assistant.engine.session import Session
from editors_assistant.lsp.buffer import Buffer
from editors_assistant.lsp.checking import Checker, Source


@pytest.fixture
def checker(house):
    return Checker(Session(house).engine())


def opened(checker, text, format="markdown"):
    buffer = Buffer(text)
    buffer.settle(checker.check(Source("", format, text)))
    return buffer


def patched(checker, buffer, format="markdown"):
    buffer.patch(lambda text, like: checker.check_excerpt(Source("", format, text), like))
    return [note.span for note in buffer.notes]


def test_checking_the_edited_paragraph_agrees_with_checking_the_whole(checker):
    chance = random.Random(2)
    for _ in range(25):
        buffer = opened(checker, "Send an e-mail or\na letter now.\n\nAn e-mail came.\n\n" * 3)
        for _ in range(6):
            for _ in range(chance.randint(1, 3)):
                at = chance.choice([i for i, mark in enumerate(buffer.text) if mark.isalpha()])
                typed = chance.choice([" e-mail ", "x", "😀", ".\n\nAn e-mail, "])
                old, span = buffer.text, Span(at, at + chance.randint(0, 1))
                new = old[: span.start] + typed + old[span.end :]
                buffer.edit(*chance.choice([(span, typed), (Span(0, len(old)), new)]))
                assert buffer.text == new
            whole = opened(checker, buffer.text)
            assert patched(checker, buffer) == [note.span for note in whole.notes]


@pytest.mark.parametrize(
    "text",
    [
        "Prose.\n\n```\ncode\n\nSend HERE now.\n```\n",
        "<!-- ea-disable press.terms -->\n\nProse.\n\nSend HERE now.\n",
    ],
)
def test_an_edit_in_code_or_where_the_rule_is_off_raises_no_alarm(checker, text):
    buffer, at = opened(checker, text), text.index("HERE")
    buffer.edit(Span(at, at + 4), "e-mail")
    assert patched(checker, buffer) == []


def test_only_changed_paragraphs_are_checked_again(checker, monkeypatch):
    checker.check(Source("", "text", "First one.\n\nAn e-mail came.\n\nThird one.\n"))
    seen, check = [], checker.engine.blocks.check
    monkeypatch.setattr(checker.engine.blocks, "check", lambda b: seen.extend(b) or check(b))
    outcome = checker.check(Source("", "text", "The first one.\n\nAn e-mail came.\n\nThird one.\n"))
    assert [block.text for block in seen] == ["The first one."]
    assert [note.span for note in outcome.notes] == [(19, 25)]


def test_a_byte_order_mark_left_in_the_text_moves_nothing(checker):
    assert [note.span for note in opened(checker, "\ufeffAn e-mail came.").notes] == [(4, 10)]
