import io
import random
import shutil
import subprocess
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest
from lxml import etree

from editors_assistant.base.document import Span
from editors_assistant.engine.session import Session
from editors_assistant.fixing.corrections import correction
from editors_assistant.fixing.files import Original
from editors_assistant.fixing.word import revise
from editors_assistant.formats.edits import Edit, apply_edits
from editors_assistant.formats.word.extraction import Extraction
from editors_assistant.formats.word.package import Package
from editors_assistant.formats.word.tracking import Tracker
from editors_assistant.review.progress import Review

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
SHARED = Path(__file__).parents[4] / "shared" / "manuscripts" / "docx"
RULES = r"""
rules:
  press.terms: {kind: terms, prefer: {email: [e-mail]}}
  press.an: {kind: regex, pattern: 'a (old)', replace: ['an \1'], message: Use “an”.}
  press.vague: {kind: regex, pattern: 'somewhat', message: How much?}
  press.comma: {kind: regex, pattern: '(Emma) but', replace: ['\1, but'], safe: true}
  press.ninth: {kind: regex, pattern: '9th', replace: [ninth], safe: true}
  press.first: {kind: regex, pattern: '21th', replace: [21st], safe: true}
  press.plural: {kind: regex, pattern: '(two map)\b', replace: ['\1s'], safe: true}
"""
THEIRS = 'w:id="1" w:author="Author"'

DROP_CAP = '<w:p><w:pPr><w:framePr w:dropCap="drop"/></w:pPr>{%s}</w:p>'
LINK = "{begin}{=HYPERLINK x}{separate}%s{end}"
CITATION = "{begin}{=ADDIN ZOTERO_ITEM}{separate}%s{end}"
RAISED = '<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>%s</w:t></w:r>'
SYMBOL = '<w:r><w:rPr><w:rFonts w:ascii="Symbol"/></w:rPr><w:t>%s</w:t></w:r>'


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


def parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def marked(data, part="document"):
    """A part's text, with [-deletions-], [+insertions+], *italics*, ^raised runs and «comments»."""

    def show(element):
        name, inner = element.tag.removeprefix(W), "".join(map(show, element))
        if name in ("ins", "del"):
            sign, theirs = "+-"[name == "del"], element.get(f"{W}author") == "Author"
            return f"({sign}{inner}{sign})" if theirs else f"[{sign}{inner}{sign}]"
        if name == "r" and element.find(f"{W}rPr/{W}i") is not None:
            return f"*{inner}*"
        if name == "r" and element.find(f"{W}rPr/{W}vertAlign") is not None:
            return f"^{inner}"
        if name == "fldChar":
            return {"begin": "{", "end": "}"}.get(element.get(f"{W}fldCharType"), "")
        if name in ("hyperlink", "fldSimple"):
            return f"<{inner}>"
        marks = {"commentRangeStart": "«", "commentRangeEnd": "»"}
        return element.text if name in ("t", "delText") else marks.get(name, inner)

    return show(etree.fromstring(parts(data)[f"word/{part}.xml"]))


def comments(data):
    root = etree.fromstring(parts(data)["word/comments.xml"])
    return [(each.get(f"{W}author"), "".join(each.itertext())) for each in root]


def rejected(data):
    """Each character and object of the body with its formatting, without the changes of "Us"."""
    root = etree.fromstring(parts(data)["word/document.xml"])
    found = []
    for run in root.iter(f"{W}r"):
        owners = [(each.tag, each.get(f"{W}author")) for each in run.iterancestors()]
        look = run.find(f"{W}rPr/{W}rPrChange/{W}rPr")
        look = run.find(f"{W}rPr") if look is None else look
        setting = [each.tag for each in (() if look is None else look)]
        setting += [owner for owner in owners if owner[1] != "Us"]
        for child in run if (f"{W}ins", "Us") not in owners else ():
            if child.tag not in (f"{W}rPr", f"{W}commentReference"):
                found += [(unit, setting) for unit in child.text or [child.tag]]
    return found


@pytest.fixture
def fix(ea, write):
    def run(data, *options):
        outcome = ea("fix", write("book.docx", data), "-r", write("r.yaml", RULES), *options)
        assert outcome.status == 0, outcome.err
        assert Path("book.docx").read_bytes() == data
        return Path("book.edited.docx").read_bytes()

    return run


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("{😀 An e-mail, an e-mail.}", "😀 An [-e-mail-][+email+], an [-e-mail-][+email+]."),
        ("{An }{i|e-}{i|mail}{.}", "An [-*e-**mail*-][+*email*+]."),
        ("{An e-}{i|mail}{.}", "An e[---]*mail*."),
        ("{In a old boat.}", "In «[-a-][+an+] old» boat."),
        ("{i|Emma}{ but not Kim.}", "*Emma*[+,+] but not Kim."),
        ('<w:hyperlink w:anchor="e">{Emma}</w:hyperlink>{ but no.}', "<Emma>[+,+] but no."),
        (
            f"<w:ins {THEIRS}>{{An e-mail came.}}</w:ins>",
            "(+An [-e-mail-]+)[+email+](+ came.+)",
        ),
        ("{By }<w:hyperlink>{e-mail}</w:hyperlink>{.}", "By <[-e-mail-][+email+]>."),
        ('<w:fldSimple w:instr="HYPERLINK x">{e-mail}</w:fldSimple>', "<[-e-mail-][+email+]>"),
        (LINK % "{e-mail}", "{[-e-mail-][+email+]}"),
        (LINK % "{Emma}" + "{ but no.}", "{Emma}[+,+] but no."),
        ("<w:hyperlink>{two m}{i|ap}</w:hyperlink>{.}", "<two m*ap*[+*s*+]>."),
        ("{two m}<w:hyperlink>{ap}</w:hyperlink>{.}", "two m<ap[+s+]>."),
        ("{The 9}" + RAISED % "th" + "{ day.}", "The [-9^th-][+ninth+] day."),
        ("{The 21}" + RAISED % "th" + "{ day.}", "The 21[-^th-][+^st+] day."),
        (DROP_CAP % "E" + "<w:p>{-mail it.}</w:p>", "E[---]mail it."),
        (DROP_CAP % "9" + "<w:p>{th place.}</w:p>", "«9th» place."),
    ],
)
def test_corrections_are_minimal_and_keep_their_formatting(fix, docx, body, expected):
    assert marked(fix(docx(body))) == expected


def test_unsafe_fixes_give_reasons_and_a_query_is_made_once(fix, docx):
    theirs = f"<w:comment {THEIRS}><w:p>{{Mine.}}</w:p></w:comment>"
    body = "{It is somewhat like a old e-mail, somewhat.}"
    assert comments(fix(docx(body, comments=theirs), "--author", "R & D")) == [
        ("Author", "Mine."),
        ("R & D", "How much? (This comes up 2 times, and is queried only here.)"),
        ("R & D", "Use “an”."),
    ]


def test_our_own_untouched_output_is_replaced(fix, docx):
    assert marked(fix(docx("{Clean.}"))) == "Clean."
    assert marked(fix(docx("{By e-mail.}"))) == "By [-e-mail-][+email+]."


def test_a_second_run_adds_nothing(fix, docx):
    once = fix(docx("{It is somewhat like a old e-mail.}"))
    assert parts(fix(once)) == parts(once)


def test_only_the_parts_with_changes_are_written_afresh(fix, docx):
    data = docx(
        '{Fine.}<w:r><w:endnoteReference w:id="2"/></w:r>',
        endnotes='<w:endnote w:id="2"><w:p>{By e-mail.}</w:p></w:endnote>',
        styles="",
    )
    before, after = parts(data), parts(edited := fix(data))
    assert [name for name in after if after[name] != before[name]] == ["word/endnotes.xml"]
    assert marked(edited, "endnotes") == "By [-e-mail-][+email+]."


def test_a_query_about_a_note_goes_on_its_reference(fix, docx):
    note = '<w:footnote w:id="2"><w:p>{It is somewhat so.}</w:p></w:footnote>'
    edited = fix(docx('{Fine.}<w:r><w:footnoteReference w:id="2"/></w:r>', footnotes=note))
    assert (marked(edited), marked(edited, "footnotes")) == ("Fine.«»", "It is somewhat so.")
    assert comments(edited)[0][1] == "Footnote 1, at “somewhat”: How much?"


def test_a_header_is_corrected_and_queried_on_the_first_words_of_the_body(fix, docx, read):
    section = '<w:sectPr><w:headerReference w:type="default" r:id="rId1"/></w:sectPr>'
    field = "{begin}{=PAGE}{separate}{1}{end}"
    data = docx(
        f"<w:p>{field}{{Fine.}}</w:p>{section}",
        header=f"<w:p>{{By e-mail, somewhat }}{field}</w:p>",
        footer="<w:p>{No section shows this e-mail.}</w:p>",
    )
    assert [block.place for block in read("docx", data).blocks][1:] == ["header of section 1"]
    edited = fix(data)
    assert marked(edited, "header") == "By [-e-mail-][+email+], somewhat {1}"
    assert marked(edited) == "{1}«Fine.»"
    assert comments(edited)[0][1] == "Header of section 1, at “somewhat”: How much?"


def test_a_revision_that_reads_wrongly_is_not_written(ea, write, house, docx, monkeypatch):
    monkeypatch.setattr(Tracker, "edit", lambda self, edit: None)
    outcome = ea("fix", write("book.docx", docx("{An e-mail.}")), "-r", house)
    assert (outcome.status, Path("book.edited.docx").exists()) == (2, False)


@pytest.mark.parametrize("output", ["book.txt", "book.docx"])
def test_a_revision_keeps_the_extension_that_word_needs(ea, write, house, docx, output):
    outcome = ea("fix", write("book.docm", docx("{An e-mail.}")), "-r", house, "-o", output)
    assert "extension .docm" in outcome.err
    assert not Path(output).exists()


def test_both_copies_of_a_text_box_are_corrected(fix, docx):
    box = "<w:pict><w:txbxContent><w:p>{a old}</w:p></w:txbxContent></w:pict>"
    copies = f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    data = docx(f"<w:p><w:r><mc:AlternateContent>{copies}</mc:AlternateContent></w:r></w:p>")
    assert marked(fix(data)) == "«[-a-][+an+] old[-a-][+an+] old»"


def test_a_strict_file_stays_strict(fix, docx, prose):
    edited = fix(docx("{In a old boat.}", strict=True))
    assert prose("docx", edited) == ["In an old boat."]
    assert not any(W.strip("{}").encode() in part for part in parts(edited).values())


def test_italics_are_tracked_as_formatting(ea, write, install, docx):
    install(
        "titles",
        '''
        @rule("press.title", level="block")
        def title(passage, settings):
            """Titles are in italics."""
            if not passage.is_italic(Span(5, 9)):
                yield Finding(Span(5, 9), "A title.", italic=True, safe=True)

        @hookimpl
        def ea_critics():
            return [Critic("titles", "Titles.", rules=[title])]
        ''',
    )
    data = docx("{b|Read Emma now.}")
    rules = write("r.yaml", "rules: {press.title: on}")
    ea("fix", write("book.docx", data), "-r", rules, "--author", "Us")
    edited = Path("book.edited.docx").read_bytes()
    assert marked(edited) == "Read *Emma* now."
    assert rejected(edited) == rejected(data)


def test_nobodys_work_is_overwritten(ea, write, house, docx):
    write("book.docx", docx("{An e-mail.}"))
    write("book.edited.docx", worked_on := docx("{A day's work.}"))
    assert "--output" in ea("fix", "book.docx", "-r", house).err
    assert "is the original" in ea("fix", "book.docx", "-r", house, "-o", "book.docx").err
    assert "+An email." in ea("fix", "book.docx", "-r", house, "--diff").out
    assert Path("book.edited.docx").read_bytes() == worked_on


def test_review_tracks_only_what_was_accepted(write, docx):
    from editors_assistant.cli.review import _save_word

    session = Session(write("r.yaml", RULES))
    original = Original.open(
        write("b.docx", docx("{By e-mail, somewhat a old.}")), session.registry
    )
    review = Review(original, session.check([original.document]).findings)
    review.accept(review.current, "letter")
    review.accept(review.current)
    review.skip(review.current)
    _save_word(review, None, "Us")
    assert (
        marked(Path("b.edited.docx").read_bytes()) == "By [-e-mail-][+letter+], «somewhat» a old."
    )


@pytest.mark.parametrize("seed", range(40))
def test_any_changes_can_be_accepted_or_rejected(read, docx, seed):
    chance = random.Random(seed)
    wrappers = ["{}", "{}", f"<w:ins {THEIRS}>{{}}</w:ins>", "<w:hyperlink>{}</w:hyperlink>"]
    runs = [
        "{ab cd}",
        "{i|ef}",
        "{b|g}{h}",
        "<w:r><w:t>i</w:t><w:noBreakHyphen/><w:t>jk</w:t></w:r>",
    ]
    data = docx("".join(chance.choice(wrappers).format(chance.choice(runs)) for _ in range(6)))
    source = read("docx", data).source
    cuts = sorted(chance.sample(range(len(source)), 6))
    spans = [Span(*cuts[at : at + 2]) for at in (0, 2, 4)]
    edits = [Edit(a, b, chance.choice(["", "X"])) for a, b in spans[:2]]
    edits.append(Edit(cuts[5], cuts[5], chance.choice([",", "s"])))
    tracker = Tracker("book", data, "Us")
    for span in (*spans, Span(cuts[0], cuts[3])):
        tracker.comment(span, "Why?")
    tracker.restyle(Span(cuts[1], cuts[4]), italic=True)
    for edit in edits:
        tracker.edit(edit)
    edited = tracker.to_bytes()
    assert read("docx", edited).source == apply_edits(source, edits)
    assert rejected(edited) == rejected(data)
    root = etree.fromstring(parts(edited)["word/document.xml"])
    ids = [each.get(f"{W}id") for each in root.iter() if each.get(f"{W}author") == "Us"]
    assert len(ids) == len(set(ids))


def shown(data):
    """Each character of the text as it reads now, with its formatting and its link."""
    return [
        (character, piece.format, piece.link is not None, piece.result_of is not None)
        for paragraph in Extraction(Package("book", data)).paragraphs
        for piece in paragraph.pieces
        for character in piece.text
    ]


@pytest.mark.parametrize("seed", range(80))
def test_an_edit_that_is_allowed_disturbs_nothing_else(read, docx, seed):
    chance = random.Random(seed)
    simple = '<w:fldSimple w:instr="HYPERLINK x">%s</w:fldSimple>'
    wrappers = ["%s", "%s", LINK, CITATION, simple, "<w:hyperlink>%s</w:hyperlink>"]
    wrappers += [f"<w:ins {THEIRS}>%s</w:ins>", "<w:sdt><w:sdtContent>%s</w:sdtContent></w:sdt>"]
    runs = ["{ab cd}", "{i|ef}{b| g}", RAISED % "th", SYMBOL % "mp", "{h}{vanish|no}{i}"]
    runs += ["{begin}{=PAGE}{end}", "{begin}{=XE j}{end}{k}", "<w:r><w:tab/><w:t>l</w:t></w:r>"]
    body = "".join(chance.choice(wrappers) % chance.choice(runs) for _ in range(7))
    data = docx(chance.choice(["", DROP_CAP % "A"]) + f"<w:p>{body}</w:p>")
    source, before = read("docx", data).source, shown(data)
    tracker = Tracker("book", data, "Us")
    starts = sorted(chance.sample(range(0, len(before) + 1, 3), 3))
    edits = [
        Edit(at, min(at + chance.randrange(3), len(before)), chance.choice(["X", "Z;", ";"]))
        for at in starts
    ]
    edits = [edit for edit in edits if tracker.can_edit(edit)]
    tracker.comment(Span(*sorted(chance.sample(range(len(before)), 2))), "Why?")
    for edit in edits:
        tracker.edit(edit)
    edited = tracker.to_bytes()

    assert read("docx", edited).source == apply_edits(source, edits)
    assert rejected(edited) == rejected(data)
    after = shown(edited)
    kept = [each for at, each in enumerate(before) if not any(a <= at < b for a, b, _ in edits)]
    assert [each for each in after if each[0] not in "XZ;"] == kept
    assert not any(is_generated for character, *_, is_generated in after if character in "XZ;")


def test_a_mark_after_raised_text_or_a_citation_looks_like_the_plain_text(docx):
    for ending, expected in [(RAISED % "th", "^th"), (CITATION % "{i|Ash}", "{*Ash*}")]:
        tracker = Tracker("book", data := docx("{On 4}" + ending), "Us")
        end = len(shown(data))
        tracker.edit(Edit(end, end, "."))
        assert marked(tracker.to_bytes()) == f"On 4{expected}[+.+]"


def test_a_mark_between_raised_text_and_a_citation_is_on_the_line(docx):
    tracker = Tracker("book", docx("{On 4}" + RAISED % "th" + CITATION % "{Ash}"), "Us")
    tracker.edit(Edit(6, 6, ", "))
    assert marked(tracker.to_bytes()) == "On 4^th[+, +]{Ash}"


def test_a_mark_added_to_a_typescript_is_in_its_font(docx):
    tracker = Tracker("book", docx(SYMBOL.replace("Symbol", "Courier") % "Go"), "Us")
    tracker.edit(Edit(2, 2, "."))
    assert [format.font for _, format, *_ in shown(tracker.to_bytes())] == ["monospaced"] * 3


def test_an_editor_cannot_change_what_a_reference_manager_wrote(write, docx):
    session = Session(write("r.yaml", RULES))
    data = docx("{By e-mail }" + CITATION % "{(Ash)}")
    original = Original.open(write("b.docx", data), session.registry)
    (found,) = session.check([original.document]).findings
    inside = replace(found, start=11, end=14, finding=replace(found.finding, span=Span(11, 14)))
    change = correction(original.document, inside, "Elm")
    revision = revise(original, [inside], [change], "Us", queries=[(found, "Or by post?")])
    assert marked(revision.data) == "By «e-mail» «{(Ash)}»"
    assert comments(revision.data)[0] == ("Us", "Or by post?")


BOOK = """\
# By e-mail

In a old *e-mail* it was somewhat late.[^1] Read [*Emma*](http://example.org) but not $x$.

- One **e-mail**.

| Post   |
|--------|
| e-mail |

[^1]: See a old e-mail.
"""


def pandoc(data, *options):
    return subprocess.run(["pandoc", *options], input=data, capture_output=True, check=True).stdout


def as_read(data, changes):
    options = ("-f", "docx", "-t", "markdown", "--wrap=none", f"--track-changes={changes}")
    return [word for word in pandoc(data, *options).decode().split() if word.strip("-")]


@needs("pandoc")
def test_pandoc_agrees_about_accepting_and_rejecting(fix):
    right = BOOK.replace("e-mail", "email").replace("a old", "an old").replace(" but", ", but")
    data, wanted = (pandoc(text.encode(), "-t", "docx", "-o", "-") for text in (BOOK, right))
    edited = fix(data)
    assert as_read(edited, "reject") == as_read(data, "reject")
    assert as_read(edited, "accept") == as_read(wanted, "accept")


@needs("pandoc")
@needs("lowriter")
def test_libreoffice_opens_the_result(fix, tmp_path):
    fix(pandoc(BOOK.encode(), "-t", "docx", "-o", "-"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["lowriter", profile, "--headless", "--convert-to", "fodt", "book.edited.docx"]
    subprocess.run(command, capture_output=True, check=True)
    converted = Path("book.edited.fodt").read_text()
    assert converted.count("<text:insertion>") == 8
    assert "How much?" in converted


@pytest.mark.skipif(not SHARED.is_dir(), reason="../shared is not here")
def test_other_peoples_files_survive_a_change_to_every_block(read):
    for path in sorted(SHARED.glob("*.docx")):
        data = path.read_bytes()
        blocks = read("docx", data).blocks
        tracker = Tracker(path.name, data, "Us")
        for block in blocks:
            tracker.comment(first := block.to_source(Span(0, 1)), "Why?")
            tracker.edit(Edit(*first, "Z"))
        edited = tracker.to_bytes()
        assert [b.text for b in read("docx", edited).blocks] == [f"Z{b.text[1:]}" for b in blocks]
        assert rejected(edited) == rejected(data)


def test_subscripts_are_formatted_and_a_degree_sign_is_not_raised(docx, ea, write):
    book = write("book.docx", docx("{We kept CO2 at 25}" + RAISED % "o" + "{C on 4 m2 of soil.}"))
    assert ea("fix", book, "-r", "scientific", "--track", "all").status == 0
    root = etree.fromstring(parts(Path("book.edited.docx").read_bytes())["word/document.xml"])
    inserted = [
        ("".join(run.itertext()), [each.get(f"{W}val") for each in run.iter(f"{W}vertAlign")])
        for run in root.iterfind(f".//{W}ins/{W}r")
    ]
    assert [each for each in inserted if each[1]] == [
        ("2", ["subscript"]),
        ("°", ["baseline"]),
        ("2", ["superscript"]),
    ]
