from pathlib import Path

import lxml.html

BOOK = """\
The colour of the lamp pleased Ann Okafor. Okafor sent an email on 9 June 2011.

She sent an email on 3 May 2012, and an e-mail on July 5, 2013.

The RAF came. The Royal Air Force (RAF) left a well-lit café for NATO. It was VERY late.
"""


def test_the_sheet_has_words_names_abbreviations_and_conventions(ea, write):
    lines = ea("stylesheet", write("book.txt", BOOK)).out.splitlines()
    expected = [
        "| Dates: order | Dates with the day first: 9 June 2011 | 9 June 2011 | 2 "
        "| 1 like “July 5, 2013” (line 3) |",
        "| NATO | (not defined) | 1 | line 5 |  |  |",
        "| RAF | Royal Air Force | 2 | line 5 | line 5 | used before it is defined |",
        "| Ann Okafor | name | 1 |  |",
        "| café | accent | 1 |  |",
        "| colour | spelling | 1 |  |",
        "| email | hyphenation | 2 | e-mail × 1 (line 3) |",
        "| well-lit | hyphenation | 1 |  |",
    ]
    assert [line for line in lines if line in expected] == expected
    assert not any(line.startswith(("| VERY", "| The", "| lamp", "| June")) for line in lines)


def test_the_manuscripts_words_stay_text(ea, write):
    book = write("<b>a|b.txt", "The Royal <Air> Force (RAF) flew.")
    assert r"| RAF | Royal \<Air\> Force |" in ea("stylesheet", book).out
    assert ea("stylesheet", book, "--output", "sheet.html").status == 0
    page = lxml.html.fromstring(Path("sheet.html").read_bytes())
    assert "Royal <Air> Force" in page.xpath("//td/text()")
    assert page.xpath("//b | //air") == []


def test_the_sheet_never_replaces_the_manuscript(ea, write):
    book = write("book.md", BOOK)
    assert ea("stylesheet", book, "--output", book).status == 2
    assert Path(book).read_text(encoding="utf-8") == BOOK
    assert ea("stylesheet", "missing.txt").status == 2
    assert ea("stylesheet", write("empty.txt", "")).status == 0


def test_the_rule_base_says_which_parts_are_left_out(ea, write):
    book = write("book.md", "We met Ann Okafor.\n\n# Credits\n\nWe thank Joy Adeyemi.\n")
    assert "Adeyemi" in ea("stylesheet", book).out
    write("ea.yaml", "parts: {skip: {headings: [Credits]}}")
    sheet = ea("stylesheet", book).out
    assert ("Okafor" in sheet, "Adeyemi" in sheet) == (True, False)
