"""Input that no book has is checked or refused, and never fails a rule."""

import random

import pytest

from editors_assistant import Checker, EditorsAssistantError
from editors_assistant.formats import reading

OVERLONG = {
    "words": "the cat sat on a mat " * 200,
    "marks": "".join(random.Random(1).choices(",;:-()[]\"'“”‘’/&*—%$", k=1500)),
    "commas without spaces": "a," * 1000,
    "nouns": "We saw " + " and ".join(["cats"] * 500) + ".",
    "prepositional phrases": "We sat" + " in the garden" * 200 + ".",
    "brackets": "We saw " + "(a cat " * 400 + ")" * 400 + ".",
    "quotations": "We said " + "“he said ‘she said " * 200 + "no" + "’”" * 200 + ".",
}
#: Each is so long that work that grew as its square would take minutes.
UNBROKEN = {
    "letters": "abcdefghij" * 100_000,
    "hyphens": "ab-" * 100_000 + "c",
    "digits": "1" * 200_000,
}


@pytest.fixture(scope="module")
def checker(tmp_path_factory):
    file = tmp_path_factory.mktemp("limits") / "ea.yaml"
    file.write_text("extends: [chicago, strict]")
    return Checker(file)


@pytest.mark.parametrize("name", OVERLONG)
def test_an_overlong_sentence_gets_a_notice(checker, name):
    result = checker.check_text(OVERLONG[name])
    assert result.problems == []
    assert any("too long to parse" in notice for notice in result.files[0].notices)


@pytest.mark.parametrize("name", UNBROKEN)
def test_an_enormous_token_leaves_the_rest_checked(checker, name):
    result = checker.check_text(f"{UNBROKEN[name]}\n\nWe recieved the letter.")
    assert result.problems == []
    assert "recieved" in [found.text for found in result.findings]


@pytest.mark.parametrize(
    "text",
    ["We sat" + " in the garden" * 79 + ".", "We saw " + "(a cat " * 60 + ")" * 60 + "."],
    ids=["phrases", "brackets"],
)
def test_a_sentence_just_under_the_limit_is_parsed(checker, text):
    result = checker.check_text(text)
    assert (result.problems, list(result.files[0].notices)) == ([], [])


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("markdown", "> " * 1000 + "a"),
        ("markdown", "*a **b " * 500 + "c" + " b** a*" * 500),
        ("html", "<div><i>a " * 1000),
        ("latex", "\\footnote{a " * 1000 + "}" * 1000),
    ],
    ids=["quotations", "emphasis", "elements", "notes"],
)
def test_deep_markup_is_refused(checker, format, text):
    with pytest.raises(EditorsAssistantError, match="limit of 200"):
        checker.check_text(text, format=format)


def test_an_overlong_paragraph_is_refused(checker, monkeypatch):
    monkeypatch.setattr(reading, "MAX_BLOCK_CHARACTERS", 20)
    assert checker.check_text("It is short.\n\n" * 3).problems == []
    with pytest.raises(EditorsAssistantError, match="paragraph over the limit of 20 characters"):
        checker.check_text("It is short. " * 3)
