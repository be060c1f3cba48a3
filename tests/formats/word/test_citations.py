"""Citations as Word and the reference managers store them."""

import pytest

from editors_assistant import Checker

ENTRIES = ["Hale, A. (2001). Tides. Arden.", "Roe, T. (1998). Waves. Arden."]


@pytest.fixture(scope="module")
def checker():
    return Checker("apa", select=["consistency.citations", "house.citations"])


def messages(checker, write, docx, text, entries):
    paragraphs = [text, "{References}", *(f"{{{entry}}}" for entry in entries)]
    file = write("book.docx", docx("".join(f"<w:p>{each}</w:p>" for each in paragraphs)))
    return [finding.message for finding in checker.check_files([file]).findings]


@pytest.mark.parametrize("code", ["ADDIN EN.CITE", "ADDIN ZOTERO_ITEM", "ADDIN CSL_CITATION"])
def test_a_field_is_matched_but_not_restyled(checker, write, docx, code):
    text = f"{{Tides vary }}{{begin}}{{={code}}}{{separate}}{{(Hale 2001; Roe 1989)}}{{end}}{{.}}"
    [message] = messages(checker, write, docx, text, ENTRIES)
    assert "“Roe 1989” is cited, but the list has “Roe 1998”" in message


def test_raised_numbers_may_be_cut_into_runs(checker, write, docx):
    run = '<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>%s</w:t></w:r>'
    text = "{Tides vary from day to day.}" + "".join(run % each for each in "1–3")
    entries = [f"{number}. {entry}" for number, entry in enumerate(ENTRIES, 1)]
    [message] = messages(checker, write, docx, text, entries)
    assert message.startswith("Reference 3 is cited")
