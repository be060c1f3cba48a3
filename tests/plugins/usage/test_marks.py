"""Quotation marks, brackets, stops and capitals. In a case, [a>b] is a correction of a to b."""

import random
import re

import pytest

from editors_assistant import Checker
from editors_assistant.testing import corrected, findings, flagged

QUOTE = "punctuation.unpaired-quote"
CASES = {
    QUOTE: [
        "[>“]I have lost my hat,” said Ruth.",
        '[>"]I have lost my hat," said Ruth.',
        "[>‘]I have lost my hat,’ said Ruth.",
        "“I have lost my hat,[>”] said Ruth. “Have you seen it?”",
        "“Where is it?[>”] she asked.",
        "“Wait,” said the guard, smiling, [>“]you have no ticket.”",
        "“Wait,” said the guard. [>“]You have no ticket.”",
        "She turned and said, [>“]You have no ticket.”",
        "“You have no ticket.[>”]\n\nThe train left.",
        "“Have you a ticket?[>”]\n\n“No,” said Ruth.",
        "“I have no ticket.[>”] She shrugged. “Turn me out.”",
        "“He told me, ‘Go home.[>’]”",
        "“[>‘]Go home,’ says he.\n\n“‘Never,’ says I.”",
        "“[’>‘]Go home,’ says he.\n\n“‘Never,’ says I.”",
        "“She is a [“>‘]proper scholar,’ I hear.”",
        "He knew more about “hedging[’>”] than most.",
        "“I was only going to—[“>”]",
        "He smiled.[” > “]It is late,” he said.",
        "They keep a [‘>’]possum in the shed.",
        "“It is in the [‘>’]ouse,” he said.",
        "It was built in [‘>’]74 and burnt down.",
        'Press "Save As[>"] and give it a name.',
        "The lamp went out[’>] soon after.",
    ],
    "punctuation.elision": ["‘Go and get [‘>’]em,’ he said.", "I don[‘>’]t know."],
    "punctuation.unpaired-bracket": [
        "It rained. (We had no coats.[>)]",
        "It rained. [>(]We had no coats.)",
        "We had no coats[)>].",
    ],
    "punctuation.dialogue": [
        "“That was close[,” she>.” She] leaned on the gate.",
        "“It is late[;>,]” he said.",
        "“It is late[>,]” grumbled the porter, “and I am cold.”",
        "“If it rains,” she said, “[We>we] shall stay.”",
        "“It is late,” she said[.>,] “and I am cold.”",
        "“It is late,” said Ruth softly[>.] “We must go.”",
        "Then Ruth said[>,] “We must go home now.”",
    ],
    "punctuation.vocative-comma": ["“It is late. Good night[>,] Mr. Hale.”"],
    "punctuation.missing-stop": [
        "The pump was mended in May[>.] It has not failed since.",
        "She closed the book[>.] “We must go home.”",
    ],
    "punctuation.stray-stop": ["We walked to Ludlow[.>,] and the rest took the bus."],
    "punctuation.final-stop": [
        "The bell rang. Nobody came to the door[>.]",
        "She walked slowly down the lane[>.]\n\nIt was dark.",
    ],
    "punctuation.doubled-mark": ["It was signed by Ann Hale, M.D.[.>] We filed it."],
    "punctuation.hyphen": ["It is a 40[ >-]acre farm.", "We use a water[ >-]based paint."],
    "spelling.split-word": ["They hung the [art work>artwork] in the hall."],
}
CORRECTIONS = [
    (rule, *(re.sub(r"\[(.*?)>(.*?)\]", side, text) for side in (r"\1", r"\2")))
    for rule, texts in CASES.items()
    for text in texts
]
TRAPS = [
    "‘The boys’ gate is shut,’ he said.",
    "'Tis the boys' turn, so get 'em goin'.",
    "“I jus’ want one mo’ cup o’ tea.”",
    "The court of ‘Abbas lay far from Hawai‘i.",
    "The U.S.’ share fell, and so did Marx’ fame.",
    "A lifetime such as 'a outlives x' and y'.",
    'Set name="" or size="0" to clear it.',
    "Er sagte „Guten Tag“ and left.",
    '"That one"—she pointed at it—" is mine."',
    "“It was late. “We went home.”",
    "He wrote: “One thing.\n\nAnother thing.\n\nAnd a third.”",
    "(One thing.\n\nAnd another.)",
    "The chair said: “This must stop.\n\n“We have told them so many times, and they have not "
    "listened to a word of it.”",
    "“Perhaps,” he shrugged.",
    "“Go,” she turned to him and said.",
    "“Yes,” she said, “Ruth is here.”",
    "“Don’t call me sir.”",
    "She thought, Why did I come here at all?",
    "We read it in The Mill on the Floss that year.",
    "They gave thanks to God for all His mercies.",
    "It rained. We packed these things for the trip\n\n- a tent",
    "It rained. We solved the old equation for the rate\n\nwhere it is small.",
    "Why the Harvest Failed in the Year of the Flood\n\nIt rained.",
]


@pytest.mark.parametrize(("rule", "wrong", "right"), CORRECTIONS)
def test_corrects_and_then_passes(rule, wrong, right):
    assert corrected(rule, wrong) == right
    assert flagged(rule, right) == []


@pytest.fixture(scope="module")
def checker():
    return Checker("general", select=[*CASES, "punctuation.capital", "punctuation.stray-comma"])


@pytest.mark.parametrize("text", TRAPS)
def test_passes_the_traps(checker, text):
    result = checker.check_text(text, format="markdown")
    assert not result.problems
    assert [(found.rule, found.text) for found in result.findings] == []


def test_a_stray_with_no_plain_partner_is_only_pointed_out():
    [stray] = findings(QUOTE, "It rained.\n\nShe called it a fine day” and went out.")
    assert (stray.line, stray.text, stray.replacements) == (3, "”", ())


def test_a_stray_double_mark_is_not_disguised_as_an_apostrophe():
    [stray] = findings(QUOTE, 'Was it a fox" out there in the dark?')
    assert stray.replacements == ()


def test_a_guess_is_only_a_suggestion():
    [plain] = findings(QUOTE, "“Come in, she said.")
    [guess] = findings(QUOTE, "The clerk read the list to the end.”")
    assert (plain.severity, guess.severity) == ("warning", "suggestion")


def test_a_file_of_broken_lines_is_not_reported():
    line = "She spoke of “the long and weary road that\n\nThe rest is lost.\n\n"
    assert len(flagged(QUOTE, line * 2)) == 2
    assert flagged(QUOTE, line * 10) == []


def test_corrections_change_nothing_but_marks():
    pieces = [*"“”‘’\"'(),.?—", " ", " ", " ", "\n\n", " he said", "I go", "Yes", "boys", "em"]
    chance = random.Random(3)
    for _ in range(150):
        text = "".join(chance.choices(pieces, k=chance.randint(1, 25)))
        for rule in (QUOTE, "punctuation.unpaired-bracket"):
            assert re.findall(r"\w", corrected(rule, text)) == re.findall(r"\w", text)
