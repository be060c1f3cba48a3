import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from editors_assistant.base.errors import EditorsAssistantError


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("---\ntitle: teh\n---\nBefore `make_index`, stop.", ["Before □, stop."]),
        ("One\n\n```\nteh\n```\n\n    teh\n\nTwo", ["One", "Two"]),
        ("See [the map](teh.png 'teh'), ![teh](a.png) or <http://a.b>.", ["See the map, □ or □."]),
        ("If $x$ holds [@ash, p. 3], see http://a.b/c_d.", ["If □ holds□, see □."]),
        ("A [label] here.\n\n[label]: http://a.b", ["A □ here."]),
        ("#\xa0Tides\nThey turn.", ["Tides", "They turn."]),
        ("It costs $5 or $6.", ["It costs $5 or $6."]),
        ("😀 R&amp;D \\*is\\*\r\n  *very* <b>dear</b>", ["😀 R&D *is* very dear"]),
        ("Press <kbd>teh</kbd> <!-- teh --> now.[^a]\n\n[^a]: Twice.", ["Press □ now.", "Twice."]),
        ("<div class='teh'>In <i>HTML</i></div>\n\n<script>teh</script>", ["In HTML"]),
        ("::: note\nMind {{< teh >}} the [gap]{.teh}.\n:::", ["Mind □ the gap."]),
    ],
)
def test_markdown_prose(prose, source, expected):
    assert prose("markdown", source) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<title>teh</title><style>p{}</style><p title=teh>One<p>Two", ["One", "Two"]),
        ("<p>Before <code>a<b>b</b></code>, stop.</p><pre>teh</pre>", ["Before □, stop."]),
        ("R&amp;D\r\n   in&nbsp;AT&T &lt; 5 &#233;", ["R&D in AT&T < 5 é"]),
        ("The 19<sup>th</sup> line.<sup><a href=#n>2</a></sup> Next", ["The 19th line. Next"]),
        ("She said <q>no</q><br>\nand <i lang=fr>jamais</i>.", ["She said “no” and jamais."]),
        ("<![if !supportLists]>One<![endif]> {{ teh }}", ["One □"]),
    ],
)
def test_html_prose(prose, source, expected):
    assert prose("html", source) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("\\usepackage{teh} teh\n\\begin{document}One\\end{document} teh", ["One"]),
        ("See~\\cite[p.~3]{teh} and \\ref{teh}\\label{teh}.", ["See □ and □."]),
        (
            "If $a \\text{$b$}$ or \\[c\\] or\n\\begin{align*}d\\end{align*}\nthen",
            ["If □ or □ or □ then"],
        ),
        ("``It's 5\\%''---caf\\'e, na\\\"{\\i}ve\\ldots", ["“It’s 5%”—café, naïve…"]),
        ("One % teh\r\n  two\r\n  \r\nThree", ["One two", "Three"]),
        ("A dog\\footnote{Or \\emph{cat}.} barks.", ["A dog barks.", "Or cat."]),
        ("\\url{a%b} or \\href{a%b}{this} or \\verb|}%| too", ["□ or this or □ too"]),
        ("One\\begin{verbatim}\nteh $ {\n\\end{verbatim}Two", ["One", "Two"]),
        (
            "\\newcommand{\\x}[1]{teh}\\def\\y#1{teh}Use \\x{teh} and \\LaTeX\\ here",
            ["Use □ and □ here"],
        ),
    ],
)
def test_latex_prose(prose, source, expected):
    assert prose("latex", source) == expected


STRUCTURED = {
    "markdown": "## Tides\n\n- a\n  - b\n\n> q *Emma*\n\n|c|d|\n|-|-|\n",
    "html": "<h2>Tides</h2><ul><li>a<ul><li>b</ul></ul><blockquote><p>q <em>Emma</em></blockquote>"
    "<table><tr><td>c<td>d</table>",
    "latex": r"\section*{Tides}\begin{itemize}\item a\begin{itemize}\item b\end{itemize}"
    r"\end{itemize}\begin{quote}q {\em Emma}\end{quote}\begin{tabular}{ll}c & d\\\end{tabular}",
}


@pytest.mark.parametrize("format", STRUCTURED)
def test_structure(outline, italics, format):
    assert outline(format, STRUCTURED[format]) == [
        ("heading", 2, "Tides"),
        ("item", 1, "a"),
        ("item", 2, "b"),
        ("quotation", 0, "q Emma"),
        ("cell", 0, "c"),
        ("cell", 0, "d"),
    ]
    assert italics(format, STRUCTURED[format]) == ["Emma"]


@pytest.mark.parametrize(
    ("format", "source", "cause"),
    [
        ("markdown", ">" * 300 + " deep", "limit of 200"),
        ("markdown", "One\n" + "> - " * 100_000 + "deep", "line 2.*limit of 200"),
        ("html", "<div>" * 300, "limit of 200"),
        ("latex", "{" * 300, "limit of 200"),
        ("html", "One\n<!-- two", "line 2.*never closed"),
        ("markdown", "One\n\n<!-- two\n\nThree", "line 3.*never closed"),
        ("latex", "One \\iffalse two", "has no"),
        ("latex", "\\cite{a", "never closed"),
        ("latex", "\\begin{verbatim}", "has no"),
    ],
    ids=lambda value: value[:20],
)
def test_markup_that_would_hide_the_text_is_refused(read, format, source, cause):
    with pytest.raises(EditorsAssistantError, match=cause):
        read(format, source)


def test_omitted_end_tags_do_not_count_as_nesting(prose):
    assert len(prose("html", "<p><b>One" * 300 + "<table>" + "<tr><td>Two" * 300)) == 600


def test_a_declared_encoding_is_used(prose):
    page = "<meta charset=windows-1250><p>Dvořák".encode("cp1250")
    assert prose("html", page) == ["Dvořák"]


PIECES = (
    "word |é|e\u0301|😀|ﬁ|\xad|\n|\n\n|\r\n|\r|\t|  |*|_|`|> |- |# |[|](u)|[^a]|&amp;|&|<"
    "|<p>|</p>|<i>|</i>|<q>|</q>|<br>|<li>|<!--|-->|<code>|\\|{|}|$|%|~|\\emph{|\\footnote{"
    "|\\item |\\'|\\verb|\\begin{quote}|\\end{quote}|\\enquote{|--|.|1. "
    "|]{lang=fr}|^[|^|~~|::: a\n|a) |@k|\\cite{k}|<sup>|<del>|+---+\n|----  --\n|\\item[abc|]"
    "|\\x{we go on|\\def\\x#1{#1}|\\epigraph{|\\[|\\selectlanguage{x}"
).split("|")


@pytest.mark.parametrize("format", ["text", "markdown", "html", "latex"])
@settings(derandomize=True, deadline=None, max_examples=150)
@given(pieces=st.lists(st.sampled_from([*PIECES, "|"]), max_size=25))
def test_every_character_maps_back_to_its_source(read, format, pieces):
    source = "".join(pieces)
    try:
        blocks = read(format, source).blocks
    except EditorsAssistantError as error:
        assert "line" in str(error)
        return
    for block in blocks:
        assert block.text == block.text.strip(" ") != ""
        assert list(block.starts) == sorted(block.starts)
        for character, start, end in zip(block.text, block.starts, block.ends, strict=True):
            assert 0 <= start <= end <= len(source)
            assert character not in "wd😀" or character in source[start:end]


SCENE = "She shut the door and went down to the quay."


@pytest.mark.parametrize(
    ("format", "source", "expected"),
    [
        ("markdown", f"One.\n\n---\n{SCENE}\n\nTwo.\n\n---\nEnd.", ["One.", SCENE, "Two.", "End."]),
        ("markdown", "---\r\nTitle: é\r\n\r\nby: teh\r\n...\r\nOne.", ["One."]),
        ("markdown", "+++\ntitle = 'teh'\n+++\nOne.\n\n---\nby: teh\n---\nTwo.", ["One.", "Two."]),
        ("html", f"<html><head><title>teh</title><p>{SCENE}", [SCENE]),
    ],
)
def test_metadata_hides_no_prose(prose, format, source, expected):
    assert prose(format, source) == expected


@pytest.mark.parametrize(
    ("format", "source", "reason"),
    [
        (
            "markdown",
            f"\t{SCENE}\n\nTwo.\n\n    {SCENE}",
            "and 1 more: not checked, because indent",
        ),
        ("markdown", f"```\nx = 1\n\n{SCENE}", "never closed"),
        ("markdown", f"~~~\n\n{SCENE}\n\n~~~", "starts code"),
        ("markdown", f"<pre>\n\n{SCENE}", "never closed"),
        ("html", f"<div><code>x<p>{SCENE}</p></div>", "never closed"),
        ("html", f"<nav><p>{SCENE}", "never closed"),
        ("latex", f"\\shellcmd{{{SCENE}}}{{Anon}}", "unknown command"),
        ("latex", f"It cost $5.\n\n{SCENE} It cost $6.", "never closed"),
    ],
)
def test_prose_that_markup_hides_gets_a_notice(read, format, source, reason):
    (notice,) = read(format, f"One.\n\n{source}").notices
    assert notice.startswith("Line 3") and reason in notice


@pytest.mark.parametrize(
    ("format", "source"),
    [
        ("markdown", f"```\n{SCENE}\n```\n\n    total = price * 2\n\n<pre>{SCENE}</pre>"),
        ("html", f"<div><pre>{SCENE}</pre><p lang=fr>{SCENE}</div>"),
        ("latex", f"\\cite[p.~3]{{ash}} $x \\text{{{SCENE}}}$"),
    ],
)
def test_what_is_hidden_on_purpose_gets_no_notice(read, format, source):
    assert not read(format, source).notices


def test_files_that_latex_brings_in_get_a_notice(read):
    document = read("latex", r"One \input ch1 \include{parts/ch2}\import{a/}{b}\input{c}")
    assert [block.text.replace("\ufffc", "").strip() for block in document.blocks] == ["One"]
    assert "(ch1, parts/ch2, a/b and 1 more) are checked only if" in document.notices[0]
