"""What each kind of markup says of a block: its part, its look and its citations."""

import pytest


@pytest.mark.parametrize(
    ("part", "format", "source"),
    [
        ("foreign", "html", "<div lang=fr><ul><li>Here</ul><p lang=en-GB>After</div>"),
        ("foreign", "markdown", "::: {lang=de}\n- Here\n:::\n- After"),
        ("foreign", "markdown", "# Here {lang=de}\nAfter"),
        ("foreign", "latex", r"\begin{otherlanguage*}{french}Here\end{otherlanguage*}After"),
        ("foreign", "latex", r"\selectlanguage{ngerman}Here \selectlanguage{british}After"),
        ("skip", "html", "<p spellcheck=false>Here<p>After"),
        ("references", "html", "<section role=doc-bibliography><p>Here</section>After"),
        ("references", "html", "<ol epub:type='backmatter bibliography'><li>Here</ol>After"),
        ("references", "markdown", ":::: {#refs}\n::: {#ref-a}\n:::\nHere\n::::\nAfter"),
        ("references", "markdown", '<div id="refs">\n\nHere\n\n</div>\n\nAfter'),
        ("references", "latex", r"\begin{thebibliography}{9}Here\end{thebibliography}After"),
        ("verse", "html", "<blockquote class=poem><p>Here</blockquote>After"),
        ("verse", "markdown", "| Here\n\nAfter"),
        ("verse", "markdown", "::: verse\n> Here\n:::\nAfter"),
        ("verse", "latex", r"\begin{verse}[4cm]Here\end{verse}After"),
        ("quotation", "html", "<div class='wide epigraph'>Here</div>After"),
        ("quotation", "markdown", "> - Here\n\n> [!NOTE]\n> After"),
        ("quotation", "latex", r"\begin{quote}Here\footnote{After}\end{quote}"),
        ("quotation", "latex", r"\newenvironment{x}{\begin{quote}}{}\begin{x}Here\end{x}After"),
        ("caption", "html", "<figure><figcaption>Here</figure>After"),
        ("caption", "markdown", "|`a`|\n|-|\n\n: Here\n\nAfter"),
        ("caption", "latex", r"\caption[Teh]{Here}After"),
        ("abstract", "html", "<div class=abstract><p>Here</div>After"),
        ("abstract", "markdown", "::: abstract\nHere\n:::\nAfter"),
        ("abstract", "latex", r"\begin{abstract}Here\end{abstract}After"),
        ("title-page", "html", "<header id=title-block-header><h1>Here</h1></header>After"),
        ("title-page", "latex", r"\begin{titlepage}Here\end{titlepage}After"),
        ("contents", "html", "<div role=doc-toc><ul><li>Here</ul></div>After"),
        (
            "prose",
            "html",
            "<body class=math><p class='tag-math no-toc citation-needed'>Here<p>After",
        ),
    ],
)
def test_a_block_has_the_part_that_its_markup_gives(read, part, format, source):
    blocks = read(format, source).blocks
    assert [(block.text, block.part) for block in blocks] == [("Here", part), ("After", "prose")]


@pytest.mark.parametrize(
    ("format", "source"),
    [
        ("html", "His <span xml:lang=fr>carte <b>grise</b></span> <i lang=en>now</i>"),
        ("markdown", 'His [carte **grise**]{.a lang="fr"} [now]{lang=en-US}'),
        ("latex", r"His \foreignlanguage{french}{carte \emph{grise}} \textenglish{now}"),
        ("latex", r"\newcommand{\fr}[1]{\textfrench{#1}}His \fr{carte grise} now"),
        ("latex", r"His {\selectlanguage{french}carte grise} now"),
    ],
)
def test_a_phrase_in_another_language_is_a_stretch(read, format, source):
    (block,) = read(format, source).blocks
    assert [(block.text[a:b], part) for (a, b), part in block.stretches] == [
        ("carte grise", "foreign")
    ]


LOOKS = {
    "html": "<div class=outer><ol class=inner><li><span class=key>10</span><sup>6</sup> of"
    " H<sub>2</sub>O<br>sank.<sup>4</sup></ol></div>",
    "markdown": ":::: outer\n::: {.inner}\n1. [10]{.key}^6^ of H~2~O\\\n   sank.^4^\n:::\n::::",
    "latex": r"\def\key#1{#1}\begin{outer}\begin{enumerate}\item\key{10}\textsuperscript{6} of"
    r" H\textsubscript{2}O\\ sank.\textsuperscript{4}\end{enumerate}\end{outer}",
}


@pytest.mark.parametrize("format", LOOKS)
def test_look(read, format):
    (block,) = read(format, LOOKS[format]).blocks
    look = block.look
    assert block.text == "106 of H2O sank."
    assert look.styles == ("enumerate" if format == "latex" else "inner", "outer")
    assert look.character_styles[0] == ((0, 2), "key")
    assert (look.raised, look.lowered, look.line_breaks) == (((2, 3),), ((8, 9),), (10,))
    assert look.numbered


@pytest.mark.parametrize("format", ["markdown", "latex"])
def test_an_exponent_set_as_maths_is_raised(read, format):
    assert read(format, "Of 10$^6$ or $x$").blocks[0].look.raised == ((5, 6),)


def test_each_line_of_a_line_block_ends_in_a_break(read):
    (block,) = read("markdown", "| The tide\n|   goes\n  out\n| *far*").blocks
    assert (block.text, block.look.line_breaks) == ("The tide goes out far", (8, 17))


@pytest.mark.parametrize(
    ("format", "source"),
    [
        (
            "latex",
            "Tides vary~\\cite{ash,% no\n elm}, as in \\citep[see][2]{oak}. So \\citet{yew} says.",
        ),
        ("markdown", "Tides vary [@ash, *Tides*; -@elm], as in [see @{oak}]. So @yew says."),
    ],
)
def test_citations_are_recorded_and_an_aside_clings_to_its_word(read, prose, format, source):
    assert prose(format, source) == ["Tides vary□, as in □. So □ says."]
    keys = read(format, source).citations
    assert [key.name for key in keys] == ["ash", "elm", "oak", "yew"]
    assert all(source[start:end] == name for name, (start, end) in keys)


@pytest.mark.parametrize(
    ("format", "source", "keys"),
    [
        ("markdown", "See @fig-a, `@no` and a@b.c in \\citep{ash}.", ["ash"]),
        (
            "latex",
            r"\def\see#1{(see \cite{#1})}\see{ash} \nocite{*}\textcquote{elm}{x}",
            ["ash", "*", "elm"],
        ),
    ],
)
def test_what_counts_as_a_citation(read, format, source, keys):
    assert [key.name for key in read(format, source).citations] == keys


def test_deleted_html_is_not_read(prose):
    assert prose("html", "It <del>is</del><ins>was</ins> <s>teh</s> late.") == ["It was late."]
