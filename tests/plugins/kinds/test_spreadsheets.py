import csv
import datetime
import io
import json
import pickle
import random
from pathlib import Path

import openpyxl
import pytest

from editors_assistant import EditorsAssistantError
from editors_assistant.contract.registry import Registry
from editors_assistant.rulebase import workbooks
from editors_assistant.rulebase.build import build_rulebase, load_rulebase
from editors_assistant.rulebase.tables import Table

REGISTRY = Registry()
PLAIN = 'Prefer,Avoid,Note\ncafé,cafe,"Keep the accent, please."\nwebsite,"web site, web-site",\n'
TERMS = [
    ("cafe", "café", "Keep the accent, please."),
    ("web site", "website", ""),
    ("web-site", "website", ""),
]


def workbook(*sheets, change=None):
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"List {number}") if number else book.active
        for row in rows:
            sheet.append(row)
    if change:
        change(book)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


@pytest.fixture
def load(write):
    def load_terms(content, name="terms.csv"):
        write(name, content.encode() if isinstance(content, str) else content)
        path = write("house.yaml", f"rules: {{press.terms: {{kind: terms, from: {name}}}}}")
        terms = load_rulebase(path, REGISTRY).rules["press.terms"].settings.terms
        return [(term.avoid, term.prefer, term.note) for term in terms]

    return load_terms


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("cp1252"),
        f"```csv\n{PLAIN}```\n",
        PLAIN.replace("\n", "\r\n").encode("utf-16"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("é", "e\u0301").replace("web site", "web\u00a0site "),
        "Our list, 2024\n,,\n" + PLAIN + ",,\n\n",
        "sep=;\nPrefer;Avoid;Note\ncafé;cafe;Keep the accent, please.\n"
        "website;web site, web-site\n",
        "NOTES\tDon’t use\tPreferred term\tBy\nKeep the accent, please.\tcafe\tcafé\tAB\n"
        '\t"web site\nweb-site"\twebsite\n',
        'Prefer , Avoid , Note\ncafé , "cafe" , "Keep the accent, please." \n'
        "website , web site; web-site\n",
        workbook([["Our list"], [], *csv.reader(io.StringIO(PLAIN))], [["Read me"]]),
    ],
    ids=range(12),
)
def test_a_list_is_read_as_people_save_it(load, content):
    assert load(content) == TERMS


def test_a_typed_quotation_mark_in_tsv_is_text(load):
    content = 'Prefer\tAvoid\tNote\nemail\te-mail\t"Mail" is post.\n'
    assert load(content, "terms.tsv") == [("e-mail", "email", '"Mail" is post.')]


def test_a_workbook_gives_its_merged_cells_its_numbers_and_every_shown_sheet(load):
    def change(book):
        book.active.merge_cells("A2:A3")
        book["List 2"].sheet_state = "hidden"

    head = ["Prefer", "Avoid", "Added"]
    content = workbook(
        [head, ["use", "utilize", datetime.date(2020, 1, 1)], [None, "leverage"]],
        [head, ["1,000", 1000]],
        [head, ["old", "olde"]],
        change=change,
    )
    assert [term[:2] for term in load(content, "terms.xlsx")] == [
        ("utilize", "use"),
        ("leverage", "use"),
        ("1000", "1,000"),
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("email,e-mail\n", "No row has Prefer and Avoid"),
        ("", "No row has Prefer and Avoid"),
        (PLAIN + "\n,whilst,\n", "row 5: Nothing is preferred to “whilst”"),
        (PLAIN + "bar,cafe\n", "row 4: “cafe” is to be replaced by both .* terms.csv, row 2"),
        (PLAIN + "site,website\n", "row 4: “website” is both preferred"),
        (PLAIN + "a,b,one, two\n", "row 4: This row has more cells"),
        (PLAIN + 'a,"b\nc,d\n', "row 4: A cell opens with a quotation mark"),
        (PLAIN + "#NAME?,-ize\n", "row 4: “#NAME\\?” is a formula's error"),
        ("Prefer,Avoid,Part of speech\na,b,vreb\n", "row 2: “vreb” is not a part of speech"),
        (workbook([["Prefer", "Avoid"], [datetime.date(2020, 9, 11), "x"]]), "row 2: .* a date"),
        (workbook([["Prefer", "Avoid"]])[:-200], "is damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "Save it as .xlsx or CSV"),
    ],
    ids=range(12),
)
def test_a_fault_is_named_with_its_row(load, content, cause):
    with pytest.raises(EditorsAssistantError, match=f"house.yaml:1: terms.csv.*{cause}"):
        load(content)


def test_a_workbook_has_limits(load, monkeypatch):
    monkeypatch.setattr(workbooks, "MAX_ROWS", 2)
    with pytest.raises(EditorsAssistantError, match="over 2 rows"):
        load(workbook([["a"]] * 3))
    monkeypatch.setattr(workbooks, "MAX_UNPACKED", 100)
    with pytest.raises(EditorsAssistantError, match="unpacks to over the limit"):
        load(workbook([["a"]]))


def test_whatever_a_csv_writer_writes_is_read_back():
    chance = random.Random(5)
    for _ in range(200):
        cells = ["x" + "".join(chance.choices('a ,;"\t\né', k=6)) + "y" for _ in range(6)]
        rows = [cells[:2], cells[2:4], cells[4:]]
        text = io.StringIO()
        csv.writer(text, delimiter=chance.choice(",;\t")).writerows([["A", "B"], *rows])
        read = Table("t.csv", text.getvalue()).rows({"a": ["A"], "b": ["B"]}, ("a", "b"))
        assert [list(cells.values()) for _, cells in read] == rows


def test_rows_become_findings_and_a_divider_does_not(ea, write):
    write("lists/terms.csv", "Prefer,Avoid,Note\nA,,\n,going forward,Cut it.\nGitHub,,\n")
    write("lists/jargon.csv", "Avoid\nsynergy\n")
    rules = "rules: {a.b: {kind: terms, from: terms.csv}, a.c: {kind: banned, from: jargon.csv}}"
    text = write("a.txt", "Going forward, a synergy needs github.")
    report = json.loads(ea("check", "-r", write("lists/house.yaml", rules), "-f", "json", text).out)
    assert [finding["message"] for finding in report["files"][0]["findings"]] == [
        "House style avoids “Going forward”. Cut it.",
        "House style avoids “synergy”. Reword it.",
        "House style prefers “GitHub” to “github”.",
    ]


def test_a_worker_gets_the_rows_without_opening_the_file(load):
    load(PLAIN)
    rulebase = load_rulebase("house.yaml", REGISTRY)
    assert Path("terms.csv") in rulebase.files
    Path("terms.csv").unlink()
    again = build_rulebase(pickle.loads(pickle.dumps(rulebase.recipe)), REGISTRY)
    assert "café" in again.options.spelling.accept
    with pytest.raises(EditorsAssistantError, match=r"spreadsheet “terms\.csv” does not exist"):
        load_rulebase("house.yaml", REGISTRY)
