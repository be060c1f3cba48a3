import pytest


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
