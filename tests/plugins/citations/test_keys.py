"""The keys of LaTeX and Markdown against bibliography files."""

from pathlib import Path

import pytest

from editors_assistant.base.confinement import confined

BIB = """\
@string{arden = "Arden"}
@book{abara2014, title = {Salt {R}oads}, year = 2014, publisher = arden}
@Article(núñez:tides, Title = "Tides", ids = {tides})
"""
TEX = (
    "Salt moved \\citep[4]{abara2014,núñez:tides}.\\footnote{See \\cite{%s}.}\n\\bibliography{refs}"
)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_key_with_no_entry(check, says, write, encoding):
    write("refs.bib", BIB.replace("\n", "\r\n").encode(encoding))
    says(check(TEX % "tides", "book.tex"))
    says(check(TEX % "tides,abara2041", "book.tex"), "no such key. Is it “abara2014”?")


def test_the_query_is_on_the_citation(checker, write):
    write("refs.bib", BIB)
    [finding] = checker.check_files([write("book.tex", TEX % "lund")]).findings
    assert finding.text.strip() == "\\cite{lund}"


@pytest.mark.parametrize(
    ("name", "entries"),
    [
        ("refs.bib", "@book{abara, title={Salt}}"),
        ("refs.json", '[{"id": "abara"}]'),
        ("refs.yaml", "---\nreferences:\n- id: abara\n..."),
    ],
)
def test_markdown(check, says, write, name, entries):
    write(name, entries)
    text = f"---\nbibliography: {name}\n---\n\nSalt moved [@abara, p. 4], says @lund in @fig-map."
    says(check(text), "“lund” is cited")


def test_unused_and_repeated_entries_get_notices(check, says, write):
    write("refs.bib", BIB + "@book{abara2014, title={Salt}}\n@book{broken, title={Rope\n")
    says(
        check(TEX % "broken", "book.tex"), "more than one entry for “abara2014”", "listed: “tides”"
    )


def test_one_work_under_two_keys(check, says, write):
    write("refs.bib", BIB + "@book{salt, title={Salt Roads}, year={2014}}")
    says(check(TEX % "salt,tides", "book.tex"), "“salt” and “abara2014” seem to be one work")


@pytest.mark.parametrize(
    ("content", "cause"), [(None, "was not found"), (b"", "no entries"), (b"%PDF-1", "is a PDF")]
)
def test_a_file_that_cannot_be_read_is_named(check, says, write, content, cause):
    if content is not None:
        write("refs.bib", content)
    says(check(TEX % "lund", "book.tex"), cause)


def test_an_upload_cannot_name_a_file_elsewhere(check, says, write):
    write("refs.bib", BIB)
    with confined(Path("upload")):
        messages = check((TEX % "lund").replace("{refs}", "{../refs}"), "upload/book.tex")
    says(messages, "outside the manuscript's folder")


def test_bibitems_in_another_file(check, says):
    items = (
        "\\begin{thebibliography}{9}\n\\bibitem{abara} N. Abara, Salt Roads, 2014.\n"
        "\\bibitem[Roe]{roe} T. Roe, Tides, 1998.\n\\end{thebibliography}\n"
    )
    messages = check(a_tex="Salt moved \\cite{abara,lund}.", b_tex=items)
    says(messages, "“lund” is cited", "“roe” is never cited")


def test_a_chapter_alone_is_not_judged(check):
    assert check("Salt moved \\cite{abara}.", "chapter.tex") == []
