import json

import pytest

from editors_assistant.formats.word.package import Package


def note(id, kind="footnote", mark=""):
    custom = ' w:customMarkFollows="1"' if mark else ""
    return f'<w:r><w:{kind}Reference w:id="{id}"{custom}/></w:r>' + (mark and f"{{{mark}}}")


def notes(kind="footnote"):
    return "".join(f'<w:{kind} w:id="{id}"><w:p>{{Note}}</w:p></w:{kind}>' for id in range(1, 4))


def section(properties):
    return f"<w:pPr><w:sectPr>{properties}</w:sectPr></w:pPr>"


def numbered(**settings):
    inner = "".join(f'<w:{name} w:val="{value}"/>' for name, value in settings.items())
    return f"<w:footnotePr>{inner}</w:footnotePr>"


BREAK = "<w:r><w:lastRenderedPageBreak/></w:r>"


@pytest.mark.parametrize(
    ("properties", "names"),
    [
        ("", ["1", "2", "3"]),
        (numbered(numStart=48, numFmt="upperRoman"), ["XLVIII", "XLIX", "L"]),
        (numbered(numStart=26, numFmt="lowerLetter"), ["z", "aa", "bb"]),
        (numbered(numStart=3, numFmt="chicago"), ["‡", "§", "**"]),
        (numbered(numRestart="eachSect"), ["1 of section 1", "1 of section 2", "2 of section 2"]),
        (numbered(numRestart="eachPage"), ["1", "1", "1"]),
    ],
)
def test_notes_have_the_numbers_that_word_shows(read, docx, properties, names):
    body = (
        f"<w:p>{section(properties)}{{A}}{note(3)}</w:p>"
        f"<w:p>{{B}}{note(1)}{BREAK}{{C}}{note(2)}</w:p><w:sectPr>{properties}</w:sectPr>"
    )
    blocks = read("docx", docx(body, footnotes=notes())).blocks
    assert [block.place for block in blocks[2:]] == [f"footnote {name}" for name in names]


def test_a_note_with_a_mark_of_its_own_takes_no_number(read, docx):
    body = f"{{Tides}}{note(1, mark='†')}{{ turn}}{note(2)}{note(1, 'endnote')}"
    blocks = read("docx", docx(body, footnotes=notes(), endnotes=notes("endnote"))).blocks
    assert blocks[0].text == "Tides turn"
    assert [block.place for block in blocks[1:]] == ["footnote †", "footnote 1", "endnote i"]


def test_a_deleted_note_keeps_its_number_until_the_change_is_accepted(read, docx):
    body = f'{{A}}<w:del w:id="9" w:author="Author">{note(1)}</w:del>{note(2)}'
    blocks = read("docx", docx(body, footnotes=notes())).blocks
    assert [block.place for block in blocks[1:]] == ["footnote 2"]


FORCED = '<w:r><w:br w:type="page"/></w:r>'
FRONT = section('<w:pgNumType w:fmt="lowerRoman" w:start="3"/>')
ODD = '</w:p><w:sectPr><w:type w:val="oddPage"/></w:sectPr><w:p>'
CELL = f"<w:tc><w:p>{{A}}{BREAK}{{B}}</w:p></w:tc>"


@pytest.mark.parametrize(
    ("paragraphs", "pages"),
    [
        (["{A}", FORCED + "{B}"], ["", ""]),
        (["{A}", "{B}" + BREAK + "{C}", "{D}", BREAK + "{E}"], ["1", "1", "2", "3"]),
        (["{A}" + FORCED, BREAK + "{B}" + FORCED, "{C}"], ["1", "2", "3"]),
        ([FRONT + "{A}", BREAK + "{B}"], ["iii", "4"]),
        ([section("") + "{A}", BREAK + "{B}" + ODD], ["1", "3"]),
        ([f"</w:p><w:tbl><w:tr>{CELL}{CELL}</w:tr></w:tbl><w:p>", "{C}"], ["1", "2", "2"]),
    ],
)
def test_pages_are_counted_where_word_has_recorded_them(read, docx, paragraphs, pages):
    data = docx("".join(f"<w:p>{each}</w:p>" for each in paragraphs))
    assert [block.page for block in read("docx", data).blocks] == pages


@pytest.mark.parametrize(("total", "pages"), [(0, "12223"), (4, "12234"), (900, "12357")])
def test_unrecorded_breaks_go_where_a_page_is_too_long(read, docx, monkeypatch, total, pages):
    monkeypatch.setattr(Package, "page_count", lambda self: total)
    breaks = ["", BREAK, "", "", BREAK]
    data = docx("".join(f"<w:p>{each}{{Some words}}</w:p>" for each in breaks))
    assert "".join(block.page for block in read("docx", data).blocks) == pages


def test_a_report_gives_the_page_beside_the_place(ea, write, house, docx):
    data = docx(f"<w:p>{{One}}</w:p><w:p>{BREAK}{{An e-mail.}}</w:p>")
    assert "(paragraph 2, about page 2)" in ea("check", write("b.docx", data), "-r", house).out
    report = json.loads(ea("check", "b.docx", "-r", house, "--format", "json").out)
    (finding,) = report["files"][0]["findings"]
    assert (finding["place"], finding["page"]) == ("paragraph 2", "2")
