from pathlib import Path

import docx
import lxml.html
import pytest

BOOK = """\
The colour of the lamp pleased Ann Okafor. Okafor sent an email on 9 June 2011.

She sent an email on 3 May 2012, and an e-mail on July 5, 2013.

The RAF came. The Royal Air Force (RAF) left a café in London for NATO. It was VERY late AND cold.
"""


def test_decisions_come_first_and_only_words_that_needed_one_follow(ea, write):
    sheet = ea("stylesheet", write("book.txt", BOOK)).out
    expected = [
        "## Decisions",
        "British spelling",
        "Dates with the day first: 9 June 2011",
        "## Word list",
        "café",
        "email (not e-mail)",
        "Ann Okafor",
        "**RAF:** Royal Air Force",
        "**Not spelt out:** NATO\n",
        "## Still to settle",
        "To change: July 5, 2013 (line 3)",
        "email twice, but e-mail once (line 3)",
        "RAF is used (line 5) before it is defined",
    ]
    places = [sheet.index(each) for each in expected]
    assert places == sorted(places)
    assert [word for word in ("VERY", "AND", "lamp", "London", "en-GB") if word in sheet] == []


def test_the_house_decides_where_it_has_a_view(ea, write):
    book = write("book.txt", BOOK)
    sheet = ea("stylesheet", book, "-r", "chicago").out
    assert "House style: Chicago" in sheet
    assert "month first: June 9, 2011. To change: 9 June 2011 (line 1); 3 May 2012" in sheet
    assert "American spelling: color, center, organize. To change: colour (line 1)" in sheet
    assert "American" not in ea("stylesheet", book, "-r", "chicago", "--variety", "en-GB").out


def test_a_point_that_the_text_leaves_open_is_no_decision(ea, write):
    assert "Months" not in ea("stylesheet", write("book.txt", "It was in October 2020.")).out


def test_a_long_list_keeps_its_commonest_entries(ea, write):
    names = [f"Zq{a}{b}ski" for a in "abcdefghijklmno" for b in "abcdefghij"]
    text = " ".join(f"We met {name} and {name}." for name in [*names, names[-1]])
    sheet = ea("stylesheet", write("book.txt", text)).out
    assert [name for name in names if name in sheet] == names[-1:]
    assert "used less than 3 times are left out" in sheet


def test_the_manuscripts_words_stay_text(ea, write):
    book = write("<b>a|b.txt", "The Royal <Air> Force (RAF) flew.")
    assert r"**RAF:** Royal \<Air\> Force" in ea("stylesheet", book).out
    assert ea("stylesheet", book, "--output", "sheet.html").status == 0
    page = lxml.html.fromstring(Path("sheet.html").read_bytes())
    assert "Royal <Air> Force" in page.xpath("//td/p/text()")
    assert page.xpath("//b | //air") == []


def test_the_sheet_is_written_for_word(ea, write):
    book = write("a\x01\uffff.txt", f"{BOOK}\nThe Big <Red> Bus (BRB) left.")
    for _ in range(2):
        assert ea("stylesheet", book, "--output", "sheet.docx").status == 0
    document = docx.Document("sheet.docx")
    headings = [each.text for each in document.paragraphs if each.style.name == "Heading 1"]
    rows = [[cell.text for cell in row.cells] for table in document.tables for row in table.rows]
    assert (headings[0], headings[-1]) == ("Decisions", "Still to settle")
    assert ["BRB", "Big <Red> Bus"] in rows


@pytest.mark.parametrize(
    "options", [("-f", "docx"), ("-f", "html", "-o", "sheet.docx"), ("-o", "sheet.docm")]
)
def test_a_word_file_needs_its_format_and_its_name(ea, write, options):
    assert ea("stylesheet", write("book.txt", BOOK), *options).status == 2
    assert list(Path().glob("sheet.*")) == []


def test_the_sheet_never_replaces_a_manuscript(ea, write):
    book = write("book.md", BOOK)
    assert ea("stylesheet", book, "--output", book).status == 2
    assert Path(book).read_text(encoding="utf-8") == BOOK
    docx.Document().save("chapter.docx")
    chapter = Path("chapter.docx").read_bytes()
    assert ea("stylesheet", book, "--output", "chapter.docx").status == 2
    assert Path("chapter.docx").read_bytes() == chapter
    assert ea("stylesheet", "missing.txt").status == 2
    assert ea("stylesheet", write("empty.txt", "")).status == 0


def test_the_rule_base_says_which_parts_are_left_out(ea, write):
    book = write("book.md", "We met Ann Okafor.\n\n# Credits\n\nWe thank Joy Adeyemi.\n")
    assert "Adeyemi" in ea("stylesheet", book).out
    write("ea.yaml", "parts: {skip: {headings: [Credits]}}")
    sheet = ea("stylesheet", book).out
    assert ("Okafor" in sheet, "Adeyemi" in sheet) == (True, False)
