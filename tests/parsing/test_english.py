"""The shipped grammar and model together."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from editors_assistant.analysis.passage import Passage
from editors_assistant.base.document import Block
from editors_assistant.engine.session import Session


@pytest.fixture(scope="module")
def sentences():
    analyser = Session(None).engine().blocks.analyser
    return lambda text: Passage(Block.plain(text), analyser).sentences


@pytest.mark.parametrize(
    ("text", "subject", "verb"),
    [
        ("The price of the tickets has doubled.", "price", "has"),
        ("The woman who wrote these books lives in Hull.", "woman", "lives"),
        ("The letters sent last week were returned.", "letters", "were"),
        ("Where does your brother keep the keys?", "brother", "does"),
        ("“We shall see,” said the doctor.", "doctor", "said"),
        ("There were three boats in the harbour.", "There", "were"),
        ("It was her sister who found the ring.", "who", "found"),
        ("It is clear that the plan has failed.", "plan", "has"),
        ("The tower is taller than the church was.", "church", "was"),
        ("Mr. Okafor, the new treasurer, resigned on June 9, 2011.", "Okafor", "resigned"),
        ("The results (Ward 1998, 12) support this view.", "results", "support"),
        ("Were it true, I would resign.", "it", "Were"),
        ("Either he goes or I go.", "he", "goes"),
        ("The plan is both cheap and quick.", "plan", "is"),
        ("If it rains, shut the windows and lock the door.", "it", "rains"),
    ],
)
def test_constructions_parse_strictly_with_the_right_subject(sentences, text, subject, verb):
    (sentence,) = sentences(text)
    assert sentence.parse.method == "strict"
    pairs = {(s.token.text, n.token.text) for n in sentence.tree.walk() if (s := n.child("subj"))}
    assert (subject, verb) in pairs


def assert_covers(sentence):
    assert [node.token for node in sentence.tree.walk() if not node.children] == list(
        sentence.tokens
    )
    for node in sentence.tree.walk():
        if node.children:
            assert [child.relation for child in node.children].count("head") == 1
            assert all(node.span.covers(child.span) for child in node.children)


WORDS = (
    "the a an dog dogs runs is are and , . “ ” ( ) — of to it's who I me 12 \ufffc ? ' not".split()
)


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(st.one_of(st.text(max_size=40), st.lists(st.sampled_from(WORDS), max_size=14).map(" ".join)))
def test_every_sentence_has_a_tree_that_covers_its_tokens(sentences, text):
    for sentence in sentences(text):
        assert_covers(sentence)


@pytest.mark.parametrize(
    "text",
    [
        "We saw " + " and ".join(["cats"] * 500) + ".",
        "We saw " + " and ".join(["cats"] * 120) + ".",
        "It lay " + "in the box " * 200 + "there.",
        "It lay " + "in the box " * 80 + "there.",
        "(" * 120 + "deep" + ")" * 120,
    ],
    ids=["500 nouns", "120 nouns", "200 phrases", "80 phrases", "brackets"],
)
def test_monstrous_sentences_get_a_tree_too(sentences, text):
    (sentence,) = sentences(text)
    assert_covers(sentence)
    assert len(sentence.tags) == len(sentence.tokens)
