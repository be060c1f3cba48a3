import pytest

from editors_assistant.formats.latex.reader import read_latex


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (r"See \cite [p.~2] {teh} and \ref {teh}.\label {teh}", ["See □ and □."]),
        ("See \\Aref\xa0%\n  {teh} and \\LaTeX {\\em now}.", ["See □ and □ now."]),
        (r"\label{a}{Kept} \ref{b} {too}", ["Kept □ too"]),
        (r"\section {Tides}\begin {center}{\Large Wide}\end {center}", ["Tides", "Wide"]),
        (
            r"\begin{frame}{\large Wide}\end{frame}\begin{wrap}{r}{2cm}One\end{wrap}",
            ["Wide", "One"],
        ),
        (r"Run \mintinline{c}|a%| or \mintinline{c}{f(){}} or \Verb*+$+.", ["Run □ or □ or □."]),
        (r"Run \lstinline[style=a]{x{y}} or {\tt teh} or \texttt{a b c d}.", ["Run □ or □ or □."]),
        (r"\MakeShortVerb{\|}Run |teh $| now.", ["Run □ now."]),
        (r"\newmintinline{c}{}\newcommand{\py}{\lstinline}Run \cinline!%! \py+{+.", ["Run □ □."]),
        (r"\lstnewenvironment{sh}{}{}One\begin{sh}teh $\end{sh}", ["One"]),
        (r"One\begin{pythoncode}teh $\end{pythoncode}", ["One"]),
        (r"So \begin{IEEEeqnarray*}{c}teh\end{IEEEeqnarray*} is.", ["So □ is."]),
        (
            r"\begin{description}\item[Neap tide] Low.\item[(iii)] No.\end{description}",
            ["Neap tide", "Low.", "No."],
        ),
        (
            r"\epigraph{Call me.}{Anon}Then \blockcquote[3]{k}{it sank} too.",
            ["Call me.", "Anon", "Then “it sank” too."],
        ),
        (r"It \sout{is} \replaced{was}{teh} late.", ["It was late."]),
        ("\\title{Tides}\\author{Teh}\\begin{document}One\\end{document}", ["Tides", "One"]),
    ],
)
def test_commands(prose, source, expected):
    assert prose("latex", source) == expected


@pytest.mark.parametrize(
    ("definitions", "source", "expected"),
    [
        (r"\def\go{\begin{align}}\def\no{\end{align}}", r"So \go teh' \no is.", ["So □ is."]),
        (r"\newcommand*\go{\[}\newcommand{\no}{\]}", r"So \go teh \] or \[ a \no.", ["So □ or □."]),
        (r"\def\no{\end{equation}}", r"So \begin{equation} teh \no is.", ["So □ is."]),
        ("", r"So \[ \ee^x teh \] is.", ["So □ is."]),
        (r"\def\b{$$}\def\e{$$}\def\par{x}", r"So \b teh \e is.\par No", ["So □ is.", "No"]),
        ("", r"So \beq teh \eeq is \be.", ["So □ is □."]),
        (r"\newenvironment{sums}{\[}{\]}", r"So \begin{sums}teh\end{sums}.", ["So □."]),
        (r"\def\bi{\begin{itemize}}\def\ei{\end{itemize}}", r"A\bi\item b\ei C", ["A", "b", "C"]),
        (r"\newcommand{\term}[1]{\emph{#1}\index{#1}}", r"A \term{neap} tide", ["A neap tide"]),
        (r"\newcommand{\term}[1]{\emph{#1}\label{#1}}", r"A \term{neap} tide", ["A □ tide"]),
        (r"\newcommand{\hue}[3][x]{\textcolor{#2}{#3}}", r"A \hue[a]{red}{low} one", ["A low one"]),
        (r"\def\aside#1{\footnote{Ed.: #1}}", r"Low\aside{Very} tide", ["Low tide", "Very"]),
        (r"\NewDocumentCommand{\q}{o m}{``#2''}", r"A \q{low} tide", ["A “low” tide"]),
        (r"\let\term\emph", r"A \term{neap} tide", ["A neap tide"]),
        (r"\newcommand{\run}[1]{\texttt{#1}}", r"Do \run{make it so now}.", ["Do □."]),
        (r"\newcommand{\drop}[1]{}", r"A \drop{we do not want this} tide", ["A tide"]),
        (r"\newcommand{\x}[1]{\y{#1}}\newcommand{\y}[1]{\x{#1}}", r"A \x{b} tide", ["A □ tide"]),
        (r"\renewcommand{\emph}[1]{\texttt{#1}}", r"A \emph{low} tide", ["A low tide"]),
    ],
)
@pytest.mark.parametrize("layout", ["%s %s", "%s\n\\begin{document}%s\\end{document}"])
def test_the_files_own_definitions_are_understood(prose, layout, definitions, source, expected):
    assert prose("latex", layout % (definitions, source)) == expected


def test_prose_in_an_unknown_command_is_read_apart_as_a_guess(read):
    source = r"It shut.\gloss{k}{We had no word.} Use \shellcmd{rm all the files} \tags{a, b, c}."
    blocks = read("latex", source).blocks
    assert [(block.text.replace("\ufffc", "□"), block.look.guessed) for block in blocks] == [
        ("It shut. Use □ □.", False),
        ("We had no word.", True),
    ]


def test_a_preamble_that_cannot_be_followed_costs_nothing(prose):
    assert prose("latex", "\\def\\site{\\url{a%b}}\n\\begin{document}One") == ["One"]


def test_given_roles_outrank_definitions():
    roles = {
        "a": "prose",
        "b": "note",
        "c": "skip",
        "d": "code",
        "on": "maths-start",
        "no": "maths-end",
    }
    source = r"\def\a#1{}A \a{x}{low}\b{Yes} \c{one two three} tide \d{one two three} \on x \no."
    texts = [block.text for block in read_latex("a.tex", source, roles).blocks]
    assert texts == ["A low tide \ufffc \ufffc.", "Yes"]


@pytest.mark.parametrize(
    ("paragraph", "line"),
    [
        ("It cost $5 in all.", 3),
        ("It is $P_{1$} here.", 3),
        ("If $a$ holds\nit cost $5 and\nso $b$ is low.", 4),
        ("A \\emph{fee of $5} and $x$.", 3),
        ("So \\(a is low.", 3),
        ("So\n\\[ a is low.", 4),
        ("So \\begin{equation} a is low.", 3),
    ],
)
def test_maths_that_is_never_closed_costs_its_paragraph(read, paragraph, line):
    document = read("latex", f"First $a$.\n\n{paragraph}\n\nThen $b$ and \\[c\\].")
    assert [block.text for block in document.blocks] == ["First \ufffc.", "Then \ufffc and \ufffc."]
    assert not document.blocks[-1].italics
    (notice,) = document.notices
    assert notice.startswith(f"Line {line}: not checked") and "never closed" in notice


def test_a_stray_dollar_costs_one_item_of_a_list(outline):
    source = r"\begin{itemize}\item Pay $5 \item Go \item Pay $6\end{itemize} Done"
    assert outline("latex", source) == [("item", 1, "Go"), ("paragraph", 0, "Done")]


@pytest.mark.parametrize(
    ("source", "old", "new"),
    [
        (r"Wait\ldots and see", "… and", "…and"),
        (r"Wait\ldots,and see", "…,and", "…and"),
        (r"Wait\ldots\ and see", "… ", " . . . "),
    ],
)
def test_a_correction_leaves_commands_whole(correct, source, old, new):
    assert correct("latex", source, old, new) is None


def test_bibliographies_and_entries_are_recorded(read):
    source = (
        "\\addbibresource[label=a]{a.bib}%\\bibliography{no}\n\\begin{document}"
        r"\bibliography{b, refs/c.bib}\begin{thebibliography}{9}\bibitem[A]{ash} Ash.\bibitem{elm}"
        r" Elm.\end{thebibliography}"
    )
    document = read("latex", source)
    assert document.bibliographies == ("a.bib", "b.bib", "refs/c.bib")
    assert [source[start:end] for _, (start, end) in document.entries] == ["ash", "elm"]


def test_the_rule_base_gives_macros_their_roles(ea, write, tmp_path):
    write("base.yaml", "extends: chicago\nlatex: {macros: {key: skip, hue: prose}}")
    house = write("house.yaml", "extends: base.yaml\nlatex: {macros: {\\hue: code, key: prose}}")
    ea("fix", "-r", house, "--select", "house", write("a.tex", r"A \key{colour} of \hue{colour}."))
    assert (tmp_path / "a.tex").read_text() == r"A \key{color} of \hue{colour}."


@pytest.mark.parametrize(
    ("section", "complaint"),
    [
        ("{macros: {a: notes}}", "note"),
        ("{macros: {a1: note}}", "letters"),
        ("{macro: 1}", "macros"),
    ],
)
def test_a_mistake_in_the_latex_section_is_named(ea, write, section, complaint):
    house = write("house.yaml", f"latex: {section}")
    assert complaint in ea("check", "-r", house, write("a.tex", "One")).err
