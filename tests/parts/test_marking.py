import random
from dataclasses import replace

import pytest

from editors_assistant.base.document import Block, Document, Look, Span, Stretch
from editors_assistant.base.options import PartOptions
from editors_assistant.parts.marking import with_parts

PROSE = "The keeper lit the lamp at dusk, and it burned until the boats were in."
ENTRIES = [
    "Okafor, N. (2008). Colour and labour in port towns. Coastal Review, 4(2), 11–30.",
    "Lindqvist, Maja, and Tom Reed. 1997. The Grey Harbour. Leeds: Pennine Press.",
    "Okafor N, Reed TJ, et al. Behaviour of moored hulls. J Mar Eng. 2011;14:220-9.",
    "Reed T. Labour and colour in ports. Coastal Rev. 1999;4:12-14.",
    "[3] T. J. Reed and N. Okafor, “Modelling tides,” Proc. Coastal Conf., pp. 3-9, 2015.",
    "van der Berg, Anna. The Colour of Salt. London: Tern Books, 1984.",
    "———. 2003. A Programme for Harbours. Leeds: Pennine Press.",
    "O’Neill, P., & Álvarez, R. (in press). Neighbours at sea. Tern Books.",
    "Reed, T. (2019) ‘Harbour labour’, Coastal Review, 9, pp. 1-20.",
]


def styled(text, *styles, part="prose", stretches=(), kind="paragraph", **look):
    block = Block.plain(text, kind)
    return replace(block, part=part, stretches=stretches, look=Look(styles, **look))


def mark(*blocks, **options):
    return with_parts(Document("book", "other", "", blocks), PartOptions(**options))


def parts_of(*blocks, **options):
    return [block.part for block in mark(*blocks, **options).blocks]


@pytest.mark.parametrize("entry", ENTRIES)
def test_a_reference_is_known_with_no_heading(parts, entry):
    assert parts(PROSE, entry, PROSE) == ["prose", "references", "prose"]


@pytest.mark.parametrize(
    "text",
    [
        "Well, Harry. It was 1999, and the boats were in.",
        "Okafor (2008) found that the towns were poor (p. 12).",
        "Okafor, Reed and Lindqvist (2008) found the same, pp. 3–9.",
        "However, Reed argued in 1997 that the harbour had silted (vol. 2).",
        "In Leeds, Yorkshire, the mill closed in 1984. Nobody came.",
        "Meanwhile, Oxford University Press printed it in 1931.",
        "Paris, France, hosted the games in 1924 and won by 3: 1.",
        "Figure 3 shows the harbour at dusk.",
        "Let x be the depth, so that x = 3 at low tide.",
        'She said: "Come in, all of you, and shut the door";',
        "import duties rose in that year",
        "Call close() when you have finished with the file.",
        "—Not tonight, said the keeper.",
        "The keeper lit the lamp at dusk and\nit burned until the boats\nwere in.",
    ],
)
def test_prose_that_is_like_another_part_stays_prose(parts, text):
    assert parts(PROSE, text, PROSE) == ["prose"] * 3


@pytest.mark.parametrize(
    ("format", "heading"),
    [
        ("text", "References"),
        ("text", "7. WORKS CITED"),
        ("markdown", "## Further reading"),
        ("markdown", "**Bibliography**"),
        ("latex", r"\section*{Sources}"),
    ],
)
def test_each_chapter_may_have_its_references(parts, format, heading):
    chapter = [PROSE, heading, "Harbour Board. Annual report for 1998.", ENTRIES[0]]
    chapter += ["Coastal Labour Organisation. Notes on colour."]
    found = parts(*chapter, "Chapter Two", PROSE, *chapter, format=format)
    one = ["prose", "prose", "references", "references", "references"]
    assert found == [*one, "prose", "prose", *one]


def test_entries_need_no_blank_lines_between_them(parts):
    found = parts(PROSE, "\n".join(["References", *ENTRIES[:3], "Chapter 2", PROSE]))
    assert found == ["prose", "prose", *["references"] * 3, "prose", "prose"]


def test_a_heading_alone_does_not_make_references(parts):
    text = "A reference points at a value, and since 2018 it may not outlive it."
    assert set(parts("# References", text, "Use them well.", PROSE, format="markdown")) == {"prose"}


def test_the_remarks_in_a_bibliography_are_prose(parts):
    found = parts("# Bibliography", PROSE, ENTRIES[0], PROSE, ENTRIES[1], format="markdown")
    assert found == ["prose", "prose", "references", "prose", "references"]


@pytest.mark.parametrize(
    "code",
    [
        "let colour = pick('grey');",
        'print("the colour is grey")',
        "$ tide --harbour leith",
        'git commit -m "fix the colour"',
        ".quay { color: grey; }",
        ">>> depth(3)",
        "def depth(tide):\n    return tide * 2",
        "for (i = 0; i < n; i++) {",
        "SELECT colour FROM boats WHERE name = 'Tern'",
        '<a href="x" class="colour">Home</a>',
        '{"colour": "grey"}',
        "labels = ['grey', 'blue']",
    ],
)
def test_code_is_known_by_its_shape(parts, code):
    assert set(parts(PROSE, code, PROSE)[1:-1]) == {"code"}


@pytest.mark.parametrize(
    ("style", "part"),
    [
        ("CodeB", "code"),
        ("Source Code", "code"),
        ("HTML Preformatted", "code"),
        ("Code Caption", "caption"),
        ("Extract (ext)", "quotation"),
        ("Block Text", "quotation"),
        ("chapter-epigraph", "quotation"),
        ("Extract - Verse", "verse"),
        ("EndNote Bibliography", "references"),
        ("MDPI_7.1_References", "references"),
        ("Bibliography Heading", "prose"),
        ("AuthorQuery", "prose"),
        ("code-of-conduct", "prose"),
        ("tag-math", "prose"),
        ("postcode", "prose"),
        ("contents", "prose"),
    ],
)
def test_a_style_names_a_part(style, part):
    assert parts_of(styled(PROSE, style)) == [part]


def test_a_wrapper_does_not_hide_the_prose_in_it():
    assert parts_of(styled(PROSE, "lead", "reference")) == ["prose"]


def test_an_indent_is_a_quotation_unless_something_else_explains_it():
    plain, set_in = (lambda: styled(PROSE)), (lambda *style: styled(PROSE, *style, indented=True))
    assert parts_of(plain(), set_in(), plain()) == ["prose", "quotation", "prose"]
    assert parts_of(plain(), set_in("BulletB")) == ["prose"] * 2
    assert parts_of(styled(PROSE, kind="item"), set_in()) == ["prose"] * 2
    assert set(parts_of(plain(), *(set_in() for _ in range(9)))) == {"prose"}


def test_plain_text_has_extracts_verse_and_epigraphs(parts):
    stanza = (
        "The tide comes in across the sand,\nAnd covers all the grey\nOf stones upon the shore."
    )
    assert parts(PROSE, "He wrote:", f"    {PROSE}", PROSE)[2:] == ["quotation", "prose"]
    assert parts(PROSE, stanza, PROSE) == ["prose", "verse", "prose"]
    assert parts("CHAPTER ONE", PROSE, "—Maja Lindqvist, Salt", PROSE) == [
        *("prose", "quotation", "quotation", "prose")
    ]


def test_a_poem_may_have_a_paragraph_to_each_line():
    lines = ["the tide comes in across the sand,", "and covers all the grey", "of stones by noon."]
    assert parts_of(*map(styled, (PROSE, *lines, PROSE))) == ["prose", *["verse"] * 3, "prose"]
    couplet = (styled(line, indented=True) for line in lines[:2])
    assert parts_of(styled(PROSE), *couplet) == ["prose", "verse", "verse"]
    items = ["a coil of new rope;", "a tin of black tar; and", "a box of brass nails."]
    assert set(parts_of(*map(styled, (PROSE, *items)))) == {"prose"}


def test_the_front_matter(parts):
    found = parts(
        "# Tides",
        "Maja Lindqvist",
        "Department of Geography, Leeds",
        "# Contents",
        "The harbour 1",
        "The open sea 14",
        "# Abbreviations",
        "HW: high water",
        "# Abstract",
        PROSE,
        "# The harbour",
        PROSE,
        "Supplementary Figure S2. The harbour.",
        format="markdown",
    )
    assert found == [
        *("prose", "title-page", "title-page", "prose", "contents", "contents"),
        *("prose", "abbreviations", "prose", "abstract", "prose", "prose", "caption"),
    ]


def test_typed_contents_end_where_the_book_begins(parts):
    found = parts("CONTENTS", "The Harbour", "The Open Sea", "The Harbour", PROSE)
    assert found == ["prose", "contents", "contents", "prose", "prose"]


@pytest.mark.parametrize(
    "address",
    [
        "https://example.org/a--b(c).html",
        "www.example.org/colour",
        "doi:10.1000/12-34",
        "10.1000/182-190",
        "grey.seal@example.org",
        "/usr/share/colour",
        r"C:\Books\colour.txt",
        "src/colour.rs",
        "ISBN 0-19-852663-6",
    ],
)
def test_an_address_ends_before_the_sentence_does(marked, address):
    (block,) = marked(f"Look it up (at {address}), and/or ask.").blocks
    assert [(block.text[slice(*span)], part) for span, part in block.stretches] == [
        (address, "address")
    ]


@pytest.mark.parametrize(
    "citation",
    [
        "Tom Reed, Labour and colour in 3 towns (London: Tern, 1999), 12-14",
        "Maja Lindqvist and T. J. Reed, “This Is Grey,” Coastal Review 4, no. 2 (June 2011): 3",
    ],
)
def test_a_note_cites_a_work_among_its_own_words(marked, citation):
    note = f"[1] In Leeds, Reed was born. See {citation}, for the rest."
    (block,) = marked(note).blocks
    assert [(block.text[slice(*span)], part) for span, part in block.stretches] == [
        (citation, "references")
    ]


def test_unchecked_words_leave_the_sentence_its_stops():
    text = "She said bonne nuit. Then she left the house."
    (block,) = mark(styled(text, stretches=(Stretch(Span(8, 21), "foreign"),))).blocks
    assert block.text == "She said \ufffc. Then she left the house."
    assert text[slice(*block.to_source(block.stretches[0].span))] == "bonne nuit"


def test_hiding_stretches_keeps_every_other_character_in_its_place():
    chance = random.Random(4)
    for _ in range(200):
        cuts = sorted(chance.sample(range(len(PROSE)), 6))
        spans = [Span(*cuts[at : at + 2]) for at in (0, 2, 4)]
        stretches = tuple(Stretch(span, chance.choice(("code", "maths"))) for span in spans)
        italic = Span(*sorted(chance.sample(range(len(PROSE)), 2)))
        (block,) = mark(replace(styled(PROSE, stretches=stretches), italics=(italic,))).blocks
        pieces = [PROSE[start:end] for start, end in zip(block.starts, block.ends, strict=True)]
        assert "".join(pieces) == PROSE
        for at, (character, piece) in enumerate(zip(block.text, pieces, strict=True)):
            if character != "\ufffc":
                assert character == piece
                is_italic = any(start <= at < end for start, end in block.italics)
                assert is_italic == (italic.start <= block.starts[at] < italic.end)


@pytest.mark.parametrize("part", ["foreign", "skip"])
def test_a_whole_book_that_is_marked_is_checked_with_a_notice(part):
    whole = (Stretch(Span(0, len(PROSE)), part),)
    document = mark(styled(PROSE, part=part), styled(PROSE, stretches=whole))
    assert [(block.part, block.text) for block in document.blocks] == [("prose", PROSE)] * 2
    assert "checked" in document.notices[0]


def test_a_mark_on_some_of_a_book_is_obeyed():
    french = styled("Quelle belle marée, dit le gardien du phare.", part="foreign")
    document = mark(styled(PROSE), styled(PROSE, part="skip"), french)
    assert [block.part for block in document.blocks] == ["prose", "skip", "foreign"]
    assert not document.notices


def test_the_rule_base_outranks_all_other_evidence():
    blocks = styled(PROSE, "Code B"), styled(PROSE, "Direction"), styled(ENTRIES[0], "Body")
    styles = ("codeb", "prose"), ("Direction", "code"), ("Direction", "skip"), ("Body", "prose")
    assert parts_of(*blocks, styles=styles) == ["prose", "skip", "prose"]
