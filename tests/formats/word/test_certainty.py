from pathlib import Path

import pytest

PLUGIN = """
    import re

    @rule("press.case", level="block")
    def case(passage, settings):
        \"""Puts words in capitals.\"""
        text = passage.block.text
        kinds = {"safe": {"safe": True}, "sure": {}, "doubtful": {"doubtful": True}}
        kinds |= {"likely": {"confidence": 0.9, "doubtful": True}, "even": {"confidence": 0.5}}
        for word in re.finditer("|".join(kinds), text):
            yield Finding(Span(*word.span()), "Capitals.", [word[0].upper()], **kinds[word[0]])
        if pair := re.search("(left).*(right)", text):
            one, other = Span(*pair.span(1)), Span(*pair.span(2))
            is_safe = "unequal" not in text
            yield Finding(one, "One.", ["LEFT"], safe=True, partners=[other])
            yield Finding(other, "Two.", ["RIGHT"], safe=is_safe, doubtful=True, partners=[one])

    @rule("spelling.made-up", level="block")
    def made_up(passage, settings):
        \"""Respells words.\"""
        offers = {"blorp": ["blob"], "snarp": ["sharp", "snarl"], "grey": ["gray"]}
        for word in re.finditer("|".join(offers), passage.block.text):
            yield Finding(Span(*word.span()), "Misspelt.", offers[word[0]])

    @hookimpl
    def ea_critics():
        return [Critic("made-up", "Tests.", rules=[case, made_up])]
"""


@pytest.fixture
def rules(write, install):
    install("made_up", PLUGIN)
    return write("r.yaml", "rules: {press.case: on, spelling.made-up: on}")


@pytest.fixture
def fix_word(ea, write, docx, read, rules):
    def run(text, *options):
        outcome = ea("fix", write("book.docx", docx(f"{{{text}}}")), "-r", rules, *options)
        return read("docx", Path("book.edited.docx").read_bytes()).source.strip(), outcome.err

    return run


@pytest.mark.parametrize(
    ("options", "expected", "summary"),
    [
        (["--track", "safe"], "a SAFE, sure or doubtful", "1 tracked change and 2 comments"),
        ([], "a SAFE, SURE or doubtful", "2 tracked changes and 2 comments"),
        (["--track", "all"], "a SAFE, SURE or DOUBTFUL", "3 tracked changes and 2 comments"),
    ],
)
def test_what_is_not_tracked_is_queried(fix_word, options, expected, summary):
    text, said = fix_word("a safe, sure or doubtful", *options)
    assert text == expected
    assert summary in said


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a blorp", "a blob"),
        ("a snarp", "a snarp"),
        ("a blorp, the blorp, two blorps", "a blorp, the blorp, two blorps"),
        ("a grey, grey, grey day", "a gray, gray, gray day"),
        ("a doubtful case", "a doubtful case"),
        ("a likely or even chance", "a LIKELY or even chance"),
        ("go left or right", "go LEFT or RIGHT"),
        ("go left or right, unequal", "go left or right, unequal"),
    ],
)
def test_no_guess_and_no_half_of_a_pair_is_made(ea, write, rules, fix_word, text, expected):
    assert fix_word(text)[0] == expected
    ea("fix", write("book.txt", text), "-r", rules, "--unsafe")
    assert Path("book.txt").read_text() == expected


def test_guesses_in_text_are_left_for_review(ea, write, rules):
    assert "“ea review” to decide on 1" in ea("fix", write("a.txt", "a snarp"), "-r", rules).err
    refused = ea("fix", "a.txt", "-r", rules, "--track", "all")
    assert (refused.status, "for Word files" in refused.err) == (2, True)
