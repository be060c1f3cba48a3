import pytest

STYLES = """
<w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val="en-GB"/></w:rPr></w:rPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Standard"><w:name w:val="Normal"/></w:style>
<w:style w:styleId="Fixed"><w:rPr><w:rFonts w:ascii="Consolas"/></w:rPr></w:style>
<w:style w:styleId="Prog"><w:name w:val="Program"/><w:basedOn w:val="Fixed"/></w:style>
<w:style w:styleId="Code"><w:name w:val="HTML Code"/></w:style>
<w:style w:styleId="Latin"><w:rPr><w:lang w:val="la-Latn"/></w:rPr></w:style>
<w:style w:styleId="Legende"><w:name w:val="caption"/></w:style>
<w:style w:styleId="Inset"><w:pPr><w:ind w:left="720"/></w:pPr></w:style>
<w:style w:styleId="ListParagraph"><w:basedOn w:val="Inset"/></w:style>
<w:style w:styleId="Entry"><w:name w:val="EndNote Bibliography"/>
<w:rPr><w:noProof/></w:rPr></w:style>
"""
SENTENCE = "The ferry left the quay an hour before dawn."
FRENCH = '<w:lang w:val="fr-CA"/>'
COURIER = '<w:rFonts w:ascii="Courier New"/>'
RAISED = '<w:vertAlign w:val="superscript"/>'


def run(properties, text):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(content, style="", properties=""):
    named = f'<w:pStyle w:val="{style}"/>' if style else ""
    return f"<w:p><w:pPr>{named}{properties}</w:pPr>{content}</w:p>"


def field(instruction, result):
    return f"{{begin}}{{={instruction}}}{{separate}}{result}{{end}}"


def control(properties, content):
    return f"<w:sdt><w:sdtPr>{properties}</w:sdtPr><w:sdtContent>{content}</w:sdtContent></w:sdt>"


@pytest.fixture
def last(read, docx):
    """The block that some XML gives, after a paragraph of ordinary prose."""

    def block(body, **parts):
        body = body if "<w:p>" in body else paragraph(body)
        data = docx(paragraph(f"{{{SENTENCE}}}") + body, styles=STYLES, **parts)
        return read("docx", data).blocks[-1]

    return block


def words(block, spans):
    return [block.text[start:end] for start, end in spans]


@pytest.mark.parametrize(
    ("body", "part"),
    [
        (paragraph("{x = 1}", "Prog"), "code"),
        (run(COURIER, "ls") + "{ }" + run(COURIER, "-l"), "code"),
        (run('<w:rFonts w:ascii="DejaVu Sans Mono"/>', "x"), "code"),
        (run('<w:rFonts w:ascii="Monotype Corsiva"/>', "x"), "prose"),
        (run('<w:rFonts w:ascii="Courier" w:asciiTheme="minorHAnsi"/>', "x"), "prose"),
        (run('<w:rFonts w:cs="Courier"/>', "x"), "prose"),
        (run(FRENCH, "Oui") + "{, }" + run(FRENCH, "merci") + "{.}", "foreign"),
        (paragraph("{Ave}", "Latin"), "foreign"),
        (paragraph(run('<w:lang w:val="EN-AU"/>', "Hail"), "Latin"), "prose"),
        (run('<w:lang w:val="x-none" w:eastAsia="ja-JP"/>', "Hail"), "prose"),
        ("{noProof|Wot a lark}", "skip"),
        (run('<w:noProof w:val="0"/>', "Larks"), "prose"),
        (paragraph("{A map}", "Legende"), "caption"),
        ("{Table }" + field(" SEQ Table ", "{2}") + "{. Tides}", "caption"),
        (paragraph(run(FRENCH, "Roux, A. 1990."), "Entry"), "references"),
        (control("<w:bibliography/>", paragraph("{Ash, B.}")), "references"),
        (control('<w:tag w:val="MENDELEY_BIBLIOGRAPHY"/>', paragraph("{Ash, B.}")), "references"),
        (control('<w:tag w:val="excitationSpectrum"/>', paragraph("{Peaks}")), "prose"),
        (control('<w:alias w:val="Citation for bravery"/>', paragraph("{He swam}")), "prose"),
    ],
)
def test_the_part_of_a_paragraph(last, body, part):
    block = last(body)
    assert (block.text != SENTENCE, block.part, block.stretches) == (True, part, ())


@pytest.mark.parametrize(
    ("instruction", "part"),
    [
        (" ADDIN EN.REFLIST ", "references"),
        (" ADDIN ZOTERO_BIBL ", "references"),
        ("ADDIN Mendeley Bibliography CSL_BIBLIOGRAPHY ", "references"),
        (" BIBLIOGRAPHY ", "references"),
        (" TOC \\o", "contents"),
    ],
)
def test_a_generated_list_runs_from_one_end_of_its_field_to_the_other(
    read, docx, instruction, part
):
    body = field(instruction, "{noProof|One}</w:p><w:p>{Two}") + "</w:p><w:p>{Three}"
    blocks = read("docx", docx(f"<w:p>{body}</w:p>")).blocks
    assert [block.part for block in blocks] == [part, part, "prose"]


@pytest.mark.parametrize(
    ("body", "part"),
    [
        (run(COURIER, "one two"), "code"),
        (run('<w:rStyle w:val="Code"/>', "one two"), "code"),
        (run(FRENCH, "one") + "{ }" + run('<w:rStyle w:val="Latin"/>', "two"), "foreign"),
        ("{noProof|one two}", "skip"),
        (field("ADDIN ZOTERO_ITEM", "{one }{two}"), "references"),
        (field("ADDIN CSL_CITATION", "{noProof|one two}"), "references"),
        (field(" CITATION Ash99 ", "{one two}"), "references"),
        (
            "{begin}{= ADDIN EN.CITE }{begin}{= ADDIN EN.CITE.DATA }{end}{separate}{one two}{end}",
            "references",
        ),
        (control('<w:tag w:val="MENDELEY_CITATION_v3_eyJj"/>', "{one two}"), "references"),
    ],
)
def test_a_part_inside_a_paragraph_keeps_its_text(last, body, part):
    block = last(f"{{Say }}{body}{{ now}}")
    assert (block.text, block.stretches) == ("Say one two now", (((4, 11), part),))


def test_a_raised_citation_is_no_part_of_the_word_before_it(last):
    assert last("{In 10}" + field("ADDIN EN.CITE", run(RAISED, "3,4")) + "{.}").text == "In 10."


@pytest.mark.parametrize("style", ["Fixed", "PreformattedText"])
def test_a_typescript_is_not_code(read, docx, style):
    body = paragraph(f"{{{SENTENCE}}}", style) + paragraph("{Chapter Two}", style)
    assert {block.part for block in read("docx", docx(body, styles=STYLES)).blocks} == {"prose"}


def test_the_default_font_tells_a_typescript_that_has_no_sentences(read, docx):
    styles = f"<w:docDefaults><w:rPrDefault><w:rPr>{COURIER}</w:rPr></w:rPrDefault></w:docDefaults>"
    assert read("docx", docx("{rain on the slates}", styles=styles)).blocks[0].part == "prose"


def test_a_paragraph_that_is_one_citation_is_not_an_entry(last):
    block = last(field("ADDIN ZOTERO_ITEM", "{Ash, 12.}"))
    assert (block.part, block.look.character_styles) == ("prose", (((0, 8), "citation"),))


@pytest.mark.parametrize(("height", "raised"), [(6, ["9"]), (1, [])])
def test_text_can_be_raised_by_its_position(last, height, raised):
    block = last("{10}" + run(f'<w:position w:val="{height}"/>', "9"))
    assert words(block, block.look.raised) == raised


def test_a_book_that_is_mostly_code_is_no_typescript(last):
    assert (
        last(paragraph("{total = total + price; // Add it to the sum.}", "Prog") * 9).part == "code"
    )


def test_styles_are_named_nearest_first(last):
    assert last(paragraph("{x}", "Prog")).look.styles == ("Program", "Fixed")
    block = last("{Run }" + run('<w:rStyle w:val="Code"/>', "it"))
    assert (block.look.styles, block.look.character_styles) == (
        ("Normal",),
        (((4, 6), "HTML Code"),),
    )


@pytest.mark.parametrize(
    ("before", "raised", "is_kept"),
    [
        ("10", "6", True),
        ("10", "-3", True),
        ("5 km", "2", True),
        ("x", "2", True),
        ("19", "th", True),
        ("ship", "2", False),
        ("in 1914", "2", False),
        ("end.", "*", False),
    ],
)
def test_a_power_is_raised_text_but_a_notes_number_is_passed_over(last, before, raised, is_kept):
    block = last(f"{{{before}}}" + "".join(run(RAISED, each) for each in raised))
    assert block.text == before + raised * is_kept
    assert words(block, block.look.raised) == [raised] * is_kept


def test_subscripts_and_forced_line_breaks(last):
    block = last("{CO}" + run('<w:vertAlign w:val="subscript"/>', "2") + "<w:r><w:br/></w:r>{is}")
    assert (words(block, block.look.lowered), block.look.line_breaks) == (["2"], (3,))


@pytest.mark.parametrize(
    ("style", "indent", "is_indented"),
    [
        ("Inset", "", True),
        ("", 'w:start="0.5in"', True),
        ("Inset", 'w:left="0"', False),
        ("Inset", 'w:hanging="720"', False),
        ("", 'w:firstLine="720"', False),
        ("ListParagraph", "", False),
    ],
)
def test_an_indent_is_of_every_line(last, style, indent, is_indented):
    assert last(paragraph("{Aside}", style, f"<w:ind {indent}/>")).look.indented == is_indented


def test_an_indent_counts_from_the_margin_of_the_body(last):
    assert not last(paragraph(f"{{{SENTENCE}}}", "Inset") * 9).look.indented


@pytest.mark.parametrize(("depth", "is_numbered"), [(0, True), (1, False)])
def test_a_numbered_item_is_told_from_a_bulleted_one(last, depth, is_numbered):
    numbering = (
        '<w:abstractNum w:abstractNumId="4">'
        '<w:lvl w:ilvl="0"><w:numFmt w:val="lowerLetter"/></w:lvl>'
        '<w:lvl w:ilvl="1"><w:numFmt w:val="bullet"/></w:lvl></w:abstractNum>'
        '<w:num w:numId="2"><w:abstractNumId w:val="4"/></w:num>'
    )
    item = f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="2"/></w:numPr>'
    assert last(paragraph("{Stir}", "", item), numbering=numbering).look.numbered == is_numbered
