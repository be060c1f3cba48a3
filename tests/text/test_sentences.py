import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from editors_assistant.text.sentences import split_sentences
from editors_assistant.text.tokens import tokenise


@pytest.mark.parametrize(
    "marked",
    [
        "Dr. A. J. Pike paid $3.50.|She left.",
        "He moved to the U.S.|The U.S. Army wanted him.",
        "See fig. 3 and pp. 10–12.|She said no.|We went.",
        "Bring pens, ink, etc.|Paper is provided, e.g. A4.",
        "I thought... well, never mind.|It was . . . odd.",
        "“Who is it?” asked Ruth.|“Me!”|She opened the door.",
        "“Is it far?” Omar asked.|“No.”",
        "So did I.|Then it rained (hard).|(We ran.)|It was a 6 in. fall.",
        "They speak !Xóõ at home.|Stop!|Who goes there?",
        "It is at 5 p.m. on Friday.|Come early.",
    ],
)
def test_sentences_end_where_a_reader_stops(marked):
    text = marked.replace("|", " ")
    found = [text[s[0].start : s[-1].end] for s in split_sentences(tokenise(text))]
    assert found == marked.split("|")


@pytest.mark.parametrize(
    "marked",
    [
        "don't| the| dogs'| well-known| 18th-century| owner’s",
        "'|No| cats|'| was| the| rule",
        "‘|The| boys’| room|,|’| she| said",
        "keep| 'em| waitin'| outside",
        "1,200.50| or| 40%| at| 12:30|--|see| www.example.org/a|.",
    ],
)
def test_a_token_is_a_word_as_an_editor_sees_it(marked):
    tokens = tokenise(marked.replace("|", ""))
    assert [token.text for token in tokens] == [word.strip() for word in marked.split("|")]


@settings(derandomize=True, max_examples=300, database=None)
@given(st.one_of(st.text(), st.text("aIs1 .,'’‘\"“”-?()$@\ufffc")))
def test_every_character_is_in_one_token_and_every_token_in_one_sentence(text):
    tokens = tokenise(text)
    assert all(token.text == text[token.start : token.end] for token in tokens)
    assert "".join("".join(token.text for token in tokens).split()) == "".join(text.split())
    assert [token for sentence in split_sentences(tokens) for token in sentence] == tokens
