"""Lists as plugins get them, and the rule that reads them."""

from pathlib import Path

import pytest

from editors_assistant.engine.session import Session
from editors_assistant.plugin import Block, Passage, find_lists
from editors_assistant.testing import findings

FAULTS = Path(__file__).with_name("unparallel.txt").read_text(encoding="utf-8").splitlines()


@pytest.fixture(scope="module")
def lists_in():
    analyser = Session("general").engine().blocks.analyser

    def read(text, min_items=3):
        (sentence,) = Passage(Block.plain(text), analyser).sentences
        words = [token.text for token in sentence.tokens]
        return [
            [(item.marker, " ".join(words[item.first : item.stop]), item.kind) for item in items]
            for items in find_lists(sentence, min_items)
        ]

    return read


def test_a_faulty_list_keeps_its_odd_item(lists_in):
    assert lists_in("The barn was cold, dirty, and had no door.") == [
        [("", "cold", "adjective"), ("", "dirty", "adjective"), ("and", "had no door", "verb")]
    ]


def test_a_correlative_is_a_list_of_two(lists_in):
    text = "She either sent it by post or by courier."
    assert lists_in(text) == []
    assert lists_in(text, 2) == [
        [("either", "sent it by post", "verb"), ("or", "by courier", "preposition")]
    ]


def test_most_faults_are_found():
    found = findings("style.parallelism", "\n\n".join(FAULTS))
    assert len(FAULTS) == 20
    assert len({finding.line for finding in found}) >= 16


def test_the_message_quotes_both_items():
    (found,) = findings("style.parallelism", "We like rowing, sketching, and to climb.")
    assert found.text == "to climb"
    assert found.message.startswith("“to climb” is a verb with “to”, but “sketching” is an “-ing”")


@pytest.mark.parametrize(
    "text",
    [
        "They came home tired, cold and in debt.",
        "She met Tom, a doctor, and went home.",
        "He opened the gate, crossed the yard, and knocked.",
        "We hope to read, write and count.",
        "The path was steep, narrow and covered with ice.",
        "Ask about the rent, the deposit, and how to pay.",
        "Neither Ann nor Joy has seen it.",
        "Both of them stood up and left.",
        "Trees grew on either side of the road or fell across it.",
        "Not only did she win, but she also broke the record.",
        "It matters both to farmers and millers and to bakers.",
        "You may work either at home or abroad.",
    ],
)
def test_sound_sentences_pass(text):
    assert findings("style.parallelism", text) == []
