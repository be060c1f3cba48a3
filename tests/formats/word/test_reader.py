import pytest

from editors_assistant.base.errors import EditorsAssistantError
from editors_assistant.formats.word import package

THEIRS = 'w:id="1" w:author="Author"'
STYLES = """
<w:style w:styleId="Titre2"><w:name w:val="heading 2"/></w:style>
<w:style w:styleId="AHead"><w:name w:val="A-head"/><w:basedOn w:val="Titre2"/></w:style>
<w:style w:styleId="Quote"><w:name w:val="Quote"/><w:basedOn w:val="Quote"/></w:style>
<w:style w:styleId="Em"><w:name w:val="Emphasis"/><w:rPr><w:i/></w:rPr></w:style>
<w:style w:styleId="Hidden"><w:rPr><w:vanish/></w:rPr></w:style>
<w:style w:styleId="Aside"><w:basedOn w:val="Hidden"/></w:style>
<w:style w:styleId="Shown"><w:basedOn w:val="Hidden"/><w:rPr><w:vanish w:val="0"/></w:rPr></w:style>
"""


def styled(style, text):
    return f'<w:r><w:rPr><w:rStyle w:val="{style}"/></w:rPr><w:t>{text}</w:t></w:r>'


def in_font(font, text):
    return f'<w:r><w:rPr><w:rFonts w:ascii="{font}"/></w:rPr><w:t>{text}</w:t></w:r>'


@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ('{Har}<w:proofErr w:type="spellStart"/>{b|bo}{ur}', ["Harbour"]),
        (
            f"{{A }}<w:del {THEIRS}><w:r><w:delText>old</w:delText></w:r></w:del>"
            f"<w:ins {THEIRS}>{{new}}</w:ins><w:moveFrom {THEIRS}>{{ moved}}</w:moveFrom>",
            ["A new"],
        ),
        (
            f"<w:p><w:pPr><w:rPr><w:del {THEIRS}/></w:rPr></w:pPr>{{One }}</w:p><w:p>{{two}}</w:p>",
            ["One two"],
        ),
        ("{See }{begin}{=REF _Ref1}{separate}{Table }{4}{end}{.}", ["See □."]),
        ("{Take }{begin}{= EQ \\f(3,4)}{end}{ of it}", ["Take □ of it"]),
        ('{On }<w:fldSimple w:instr="DATE"/>{ at }{begin}{=TIME}{separate}{end}', ["On □ at □"]),
        ("{A}{begin}{= ADDIN EN.CITE.DATA }{end}{begin}{=SEQ x \\h}{end}{ word}", ["A word"]),
        ("{A }{begin}{=IF }{begin}{=PAGE}{end}{= = 1}{separate}{b}{end}", ["A □"]),
        ('{See }<w:fldSimple w:instr=" HYPERLINK x">{the map}</w:fldSimple>', ["See the map"]),
        ("{A}{begin}{=XE teh}{end}{ word}{vanish| teh}", ["A word"]),
        ("{See }{begin}{= HYPERLINK teh}{separate}{the map}{end}", ["See the map"]),
        (
            "{If }<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>{ on }"
            '<w:fldSimple w:instr="PAGE">{3}</w:fldSimple>',
            ["If □ on □"],
        ),
        (
            "{By }<w:sdt><w:sdtPr><w:dropDownList/></w:sdtPr>"
            "<w:sdtContent>{teh}</w:sdtContent></w:sdt>",
            ["By □"],
        ),
        ("<w:p>{begin}{=INDEX}{separate}{teh}</w:p><w:p>{teh}{end}</w:p><w:p>{One}</w:p>", ["One"]),
        (
            "<w:r><w:t>a</w:t><w:noBreakHyphen/><w:t>b</w:t><w:tab/><w:br/><w:t>c</w:t></w:r>",
            ["a-b c"],
        ),
        (
            '<w:p><w:pPr><w:framePr w:dropCap="margin"/></w:pPr>{O}</w:p><w:p>{nce more}</w:p>',
            ["Once more"],
        ),
        ('<w:p><w:pPr><w:framePr w:dropCap="none"/></w:pPr>{A}</w:p><w:p>{B}</w:p>', ["A", "B"]),
        (in_font("Symbol", "abg \uf057 \uf0b3"), ["αβγ Ω ≥"]),
        ('{37}<w:r><w:sym w:font="Symbol" w:char="F0B0"/></w:r>{C}', ["37°C"]),
        ('{Tick }<w:r><w:sym w:font="Wingdings" w:char="F0FC"/></w:r>', ["Tick □"]),
        ("{Smile }" + in_font("Wingdings", "J"), ["Smile □"]),
        ("{Seen}" + styled("Aside", " not") + styled("Shown", " again"), ["Seen again"]),
        ('<w:p><w:pPr><w:pStyle w:val="Aside"/></w:pPr>{Not}</w:p><w:p>{Seen}</w:p>', ["Seen"]),
        ("{Wet}" + styled("FootnoteReference", "12") + "{ days}", ["Wet days"]),
    ],
)
def test_prose(prose, docx, body, expected, strict):
    assert prose("docx", docx(body, strict=strict, styles=STYLES)) == expected


def test_structure_and_places(read, docx):
    data = docx(
        '<w:p><w:pPr><w:pStyle w:val="AHead"/></w:pPr>{Tides}</w:p><w:p/>'
        '<w:p>{One}<w:r><w:footnoteReference w:id="7"/></w:r>{.}</w:p>'
        '<w:p><w:pPr><w:numPr><w:ilvl w:val="1"/><w:numId w:val="2"/></w:numPr></w:pPr>{Two}</w:p>'
        '<w:p><w:pPr><w:pStyle w:val="Quote"/></w:pPr>{Three}</w:p>'
        "<w:tbl><w:tr><w:tc><w:p/></w:tc><w:tc><w:p>{Four}</w:p></w:tc></w:tr></w:tbl>",
        styles=STYLES,
        footnotes='<w:footnote w:id="7"><w:p>{ Five}</w:p></w:footnote>',
    )
    assert [(b.kind, b.level, b.place, b.text) for b in read("docx", data).blocks] == [
        ("heading", 2, "heading “Tides”", "Tides"),
        ("paragraph", 0, "“Tides”, paragraph 1", "One."),
        ("item", 2, "“Tides”, paragraph 2", "Two"),
        ("quotation", 0, "“Tides”, paragraph 3", "Three"),
        ("cell", 0, "“Tides”, table 1, row 1, column 2", "Four"),
        ("note", 0, "footnote 1", "Five"),
    ]


@pytest.mark.parametrize(
    ("settings", "is_protected"),
    [
        ('<w:documentProtection w:edit="readOnly" w:enforcement="1"/>', True),
        ('<w:writeProtection w:hashValue="AA=="/>', True),
        ('<w:documentProtection w:edit="readOnly" w:enforcement="0"/>', False),
        ('<w:writeProtection w:recommended="1"/>', False),
    ],
)
def test_a_protected_file_is_read_with_a_notice(read, docx, settings, is_protected):
    document = read("docx", docx("{One}", settings=settings))
    assert document.source == "One\n"
    assert ["protected" in notice for notice in document.notices] == [True] * is_protected


def test_an_accent_does_not_join_its_letter_across_a_notes_reference(read, docx):
    data = docx('{cafe}<w:r><w:footnoteReference w:id="2"/></w:r>{\u0301 cafe}{\u0301}')
    assert read("docx", data).blocks[0].text == "cafe\u0301 café"


def test_italics_by_hand_and_by_style(italics, docx):
    data = docx("{i|Em}{i|ma}{ and }" + styled("Em", "Kim"), styles=STYLES)
    assert italics("docx", data) == ["Emma", "Kim"]


def test_files_that_cannot_be_read_say_why(read, docx):
    entities = '<!DOCTYPE d [<!ENTITY a "expanded">]>'
    for data, cause in [
        (docx("{One}")[:-40], "truncated"),
        (b"Only text", "not a Word file"),
        (b"%PDF-1.4", "is a PDF"),
        (docx("<w:r>"), "not well-formed"),
        (docx("{&a;}", prologue=entities), "never expanded"),
        (docx("<w:smartTag>" * 300 + "</w:smartTag>" * 300), "nested deeper"),
    ]:
        with pytest.raises(EditorsAssistantError, match=cause):
            read("docx", data)


@pytest.mark.parametrize("limit", ["MAX_UNPACKED", "MAX_XML", "MAX_PARTS"])
def test_an_archive_past_a_limit_is_refused(read, docx, monkeypatch, limit):
    monkeypatch.setattr(package, limit, 3)
    with pytest.raises(EditorsAssistantError, match="limit of"):
        read("docx", docx("{One}"))
