import textwrap

import pytest

PARAGRAPHS = [
    "The ferry left at noon, and nobody on the quay waved. Mrs Ashby watched it until the rain "
    "hid the funnel. Then she walked back to the well-kept house on Harbour Street.",
    "“Was it full?” her brother asked. He had been mending a net since breakfast, and London "
    "was as far from his thoughts as the moon.",
    "She did not answer.",
    "It was a long while before either of them spoke again, and by then the tide had turned.",
]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("width", [50, 60, 72, 80, 1000])
@pytest.mark.parametrize(("between", "indent"), [("\n\n", ""), ("\n", "    "), ("\n", "")])
def test_paragraphs_are_found_however_they_are_laid_out(prose, ending, width, between, indent):
    wrapped = (textwrap.fill(each, width, initial_indent=indent) for each in PARAGRAPHS)
    found = prose("text", between.join(wrapped).replace("\n", ending))
    if between == "\n" and not indent and width < 1000:
        # Nothing marks a paragraph that happens to fill its last line, but no sentence is cut.
        assert " ".join(found) == " ".join(PARAGRAPHS)
        assert len(found) >= 3
        assert all(text[-1] in ".”" for text in found)
    else:
        assert found == PARAGRAPHS


def test_headings_and_lists_as_people_type_them(outline):
    text = """\
        CHAPTER ONE

        The Crossing
        ============

        2.1 Tides and times
        We took these:
        - rope
        - a lamp with a wick that had
          been trimmed
            * and oil
        1. First cast off.
        2) Then row.

        * * *

        Port\tHours
        [1] A note.
        """
    assert outline("text", textwrap.dedent(text)) == [
        ("heading", 1, "CHAPTER ONE"),
        ("heading", 1, "The Crossing"),
        ("heading", 2, "Tides and times"),
        ("paragraph", 0, "We took these:"),
        ("item", 1, "rope"),
        ("item", 1, "a lamp with a wick that had been trimmed"),
        ("item", 2, "and oil"),
        ("item", 1, "First cast off."),
        ("item", 1, "Then row."),
        ("cell", 0, "Port"),
        ("cell", 0, "Hours"),
        ("note", 0, "A note."),
    ]


def test_a_short_sentence_without_a_stop_is_no_heading(outline):
    found = outline("text", "We was late\n\nthanks for asking\n\nThe boat had gone.")
    assert [kind for kind, _, _ in found] == ["paragraph"] * 3


def test_a_line_may_break_after_a_hyphen_or_dash(prose):
    text = "It was a well-\nknown fact—\nor so they said of first-\nand second-class post."
    assert prose("text", text) == [
        "It was a well-known fact—or so they said of first- and second-class post."
    ]


def test_italics_are_read_only_where_the_marks_hug_words(read, prose, italics):
    text = "Read _Emma_ and *The\nwaves*, not my_file_name or 2*3*4 or **this**."
    assert italics("text", text) == ["Emma", "The waves"]
    assert prose("text", text) == ["Read Emma and The waves, not my_file_name or 2*3*4 or this."]
    assert read("text", "No marks.").blocks[0].italics is None


def test_prose_is_normalised(prose):
    assert prose("text", "A ﬁne cafe\u0301 in\xa0Lis\xadbon\u200b.") == ["A fine café in Lisbon."]


@pytest.mark.parametrize("format", ["text", "markdown", "latex", "html", "docx"])
def test_an_empty_file_has_no_blocks(prose, format):
    assert prose(format, "") == []
