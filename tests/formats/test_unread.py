import pytest

from editors_assistant import Checker

TEXT = "The colour is wrong.\n"


@pytest.mark.parametrize(
    ("name", "more", "markup"),
    [
        ("a.rst", "", "reStructuredText"),
        ("a.ADOC", "", "AsciiDoc"),
        ("a.mdx", "", "MDX"),
        ("a.typ", "", "Typst"),
        ("a.txt", "\n.. note::\n", "reStructuredText"),
        ("a.txt", "\n\\section{Tides}\n", "--input-format latex"),
    ],
)
def test_markup_that_is_not_read_gets_a_notice_and_no_safe_fix(write, name, more, markup):
    (file,) = Checker("chicago", select="house").check_files(write(name, TEXT + more)).files
    assert markup in file.notices[0]
    assert {finding.fix for finding in file.findings} == {"unsafe"}


def test_prose_is_not_taken_for_markup(write):
    text = f"{TEXT}\n.. and so on: #let it be.\n\n# Tides\n\n<Laughter>\n"
    (file,) = Checker("chicago", select="house.spelling").check_files(write("a.one", text)).files
    assert not file.notices and file.findings[0].fix == "safe"


def test_a_folders_check_names_the_manuscripts_that_it_skips(ea, write):
    write("book/ea.yaml", "exclude: [old/**]")
    for name in "a.md a.odt b.rst c/d.doc figure.pdf notes.py old/e.rst".split():
        write(f"book/{name}", TEXT)
    (file,) = Checker(select="house").check_files("book").files
    assert "want of a reader: b.rst, c/d.doc. " in file.notices[0].replace("\\", "/")
    assert "d.doc" in ea("check", "book/c").err
