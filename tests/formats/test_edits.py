from dataclasses import replace

import pytest

from editors_assistant.base.document import Span
from editors_assistant.formats.edits import source_replacement


@pytest.mark.parametrize(
    ("format", "source", "old", "new", "expected"),
    [
        ("text", "We sat in a\r\n  old boat.", "a old", "an old", "We sat in an\r\n  old boat."),
        ("text", "It is the\nthe end.", "the the", "the", "It is the end."),
        ("text", "A ﬁne day.", "fine", "fane", "A fane day."),
        ("text", "A ﬁne day.", "fine", "finer", "A ﬁner day."),
        ("text", "Two cafe\u0301.", "café", "cafés", "Two cafe\u0301s."),
        ("text", "The col\xadour.", "colour", "color", "The col\xador."),
        ("markdown", "> a\n> *old* boat", "a old", "an old", "> an\n> *old* boat"),
        ("markdown", "> web\n> site", "web site", "website", "> website"),
        ("markdown", "See the *the end*.", "the the", "the", "See *the end*."),
        ("markdown", "*See the* the end.", "the the", "the", "*See the* end."),
        ("markdown", "An *e-mail* note", "e-mail note", "email memo", "An *email* memo"),
        ("markdown", "A star", "star", "*_[x]", r"A \*\_\[x\]"),
        ("markdown", r"A \* b", "*", "star", "A star b"),
        ("html", "<p>R &amp; D", "R & D", "R&D", "<p>R&amp;D"),
        ("html", "<p>R and D", "and", "& <", "<p>R &amp; &lt; D"),
        ("html", "<p>A cafe", "cafe", "café", "<p>A caf&#233;"),
        ("html", "a <b>old</b> cat", "a old cat", "an old dog", "an <b>old</b> dog"),
        ("latex", "5 percent", " percent", "%", r"5\%"),
        ("latex", "pages 3-4", "3-4", "3–4", "pages 3--4"),
        ("latex", r"a~\emph{old} caf\'e", "a old café", "an old cafés", r"an~\emph{old} caf\'es"),
        ("markdown", "A `x` b", "A \ufffc b", "The \ufffc c", "The `x` c"),
    ],
)
def test_a_correction_changes_as_little_as_it_can(correct, format, source, old, new, expected):
    assert correct(format, source, old, new) == expected


@pytest.mark.parametrize(
    ("format", "source", "old", "new"),
    [
        ("markdown", "A `x` b", "A \ufffc b", "A b"),
        ("markdown", "It is *very* big.", "very ", ""),
        ("markdown", "It is *very big*.", " very", ""),
        ("markdown", "*Very* big.", "Very", ""),
        ("html", "web<br>site", "web site", "website"),
        ("latex", r"\enquote{No} more", "“No”", "No"),
    ],
)
def test_a_correction_that_would_damage_markup_is_refused(correct, format, source, old, new):
    assert correct(format, source, old, new) is None


def test_a_reader_that_gives_no_escape_gets_only_plain_corrections(read):
    document = replace(read("markdown", "R and D"), escape=None)
    block = document.blocks[0]
    assert source_replacement(document, block, Span(2, 5), "or, say,") == "or, say,"
    assert source_replacement(document, block, Span(2, 5), "&") is None
