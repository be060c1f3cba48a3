import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from editors_assistant.text.quotations import quoted_spans
from editors_assistant.text.tokens import tokenise


def quoted(text):
    return [text[start:end] for start, end in quoted_spans(text, tokenise(text))]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("“Come in,” she said, “and sit.”", ["Come in,", "and sit."]),
        ('"Come in," she said, "and sit."', ["Come in,", "and sit."]),
        ("‘It’s the dogs’ bed,’ he said.", ["It’s the dogs’ bed,"]),
        ("It is ‘the boys’ own idea’ and no more.", ["the boys’ own idea"]),
        ("He said 'dogs' twice, and 'cats' once.", ["dogs", "cats"]),
        ("\"She said 'never' to me.\"", ["She said 'never' to me."]),
        ("\"'Never,' she said.\" He left.", ["'Never,' she said."]),
        ("‘She said “never” to me.’", ["She said “never” to me."]),
        ('"But I—" He stopped. "Well."', ["But I—", "Well."]),
        ('He had one word—"never"—for it.', ["never"]),
        ('A 6" nail and a 2\' plank are "stock".', ["stock"]),
        ('"Fetch a 6" nail," she said.', ['Fetch a 6" nail,']),
        ('He read "1984" and then "Emma."', ["1984", "Emma."]),
        ("'Tis the boys' turn, so get 'em goin'.", []),
        ("Rock 'n' roll in the '60s.", []),
        ("She began, “It was late. We had no", ["It was late. We had no"]),
        ("‘It was late. We had no lamp.", ["It was late. We had no lamp."]),
        ("and so it ended.” She sat.", ["and so it ended."]),
    ],
)
def test_finds_the_outermost_quotations(text, expected):
    assert quoted(text) == expected


@settings(derandomize=True, deadline=None)
@given(st.text("\"'“”‘’«» as,.—6A", max_size=30))
def test_spans_are_in_order_and_inside_the_text(text):
    edges = [edge for span in quoted_spans(text, tokenise(text)) for edge in span]
    assert [0, *edges, len(text)] == sorted([0, *edges, len(text)])
