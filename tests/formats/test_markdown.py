import pytest

SCENE = "She shut the door and went down to the quay."


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('A ![teh](a.png){width=50% alt="teh *x*"} here.', ["A □ here."]),
        ('![The old quay](a.png){#fig-a fig-align="left"}', ["The old quay"]),
        ('Its [very *own* [map](a)]{style="color: red"} too.', ["Its very own map too."]),
        ("A `call`{.py} and {ref}`teh` {#id} here.\n{: .teh}", ["A □ and □ here."]),
        ("See \\@ref(fig:teh), @fig-teh and [-@sec:teh] (ref:teh).", ["See □, □ and □ □."]),
        ("If \\(a_1\\) or \\[b^2\\] but not \\[sic\\].", ["If □ or □ but not [sic]."]),
        ("One\n\\begin{align}\nteh\n\nteh\n\\end{align}\n\nTwo", ["One □", "Two"]),
        ("A dog^[Or *a* cat.] barks.", ["A dog barks.", "Or a cat."]),
        ("It ~~is~~ was <del>teh</del> late.", ["It was late."]),
        ("It {--is--}{++was++} {~~a~>so~~} late{>>teh<<}.", ["It was so late."]),
        (
            "Near ~5 or ~6, the set {a, b} :smile: at 10:30.",
            ["Near ~5 or ~6, the set {a, b} □ at 10:30."],
        ),
        ("% Teh\n% Author\n\nOne", ["One"]),
        ("Write to [me@example.org] now.", ["Write to [me@example.org] now."]),
        ("```\n::: {lang=fr}\n+---+\n| a |\n+---+\n```\n\nOne", ["One"]),
        ("One\n\n- - -\nTwo\n\n* * *\n\nThree\n-----\n", ["One", "Two", "Three"]),
    ],
)
def test_pandocs_markup_is_not_prose(prose, source, expected):
    assert prose("markdown", source) == expected


@pytest.mark.parametrize(
    "marker", ["A.  ", "A.\xa0 ", "a. ", "b) ", "(c) ", "(iv) ", "II. ", "#. ", "(@ex) "]
)
def test_a_lettered_item_is_read_without_its_marker(outline, marker):
    items = outline("markdown", f"{marker}One\nmore\n{marker}Two\n\n{marker}Three")
    assert items == [("item", 1, "One more"), ("item", 1, "Two"), ("item", 1, "Three")]


@pytest.mark.parametrize("source", ["B. Russell wrote it.", "p. 3 has it.", "It is in\nb) too."])
def test_what_only_starts_like_a_lettered_item_is_prose(outline, source):
    assert outline("markdown", source) == [("paragraph", 0, source.replace("\n", " "))]


def test_a_lettered_item_may_have_more_paragraphs(read, outline):
    source = f"a.  One\n\n    {SCENE}\n    *So*\n\n        teh\n\n    i.  Sub\n\nTwo\n\n    teh"
    assert [text for _, _, text in outline("markdown", source)] == [
        "One",
        f"{SCENE} So",
        "Sub",
        "Two",
    ]
    assert not read("markdown", source).notices


TABLES = {
    "grid": """\
+----------+-------+
| Boat     | Use   |
+==========+=======+
| the gray | `a b` |
| *smack*  | nets  |
+----------+-------+
""",
    "simple": """\
  Boat               Use
  ------------------ ----------
  the gray *smack*   `a b` nets
""",
    "multiline": """\
----------------
Boat       Use
---------- -----
the gray   `a b`
*smack*    nets

----------------
""",
    "headless": """\
-----------------  ----------
Boat               Use
the gray *smack*   `a b` nets
-----------------  ----------
""",
}


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_a_ruled_table_is_read_by_cell_and_keeps_its_columns(prose, correct, table, ending):
    source = f"Before.\n\n{table}\nTable: Boats {{#tbl-a}}\n\nAfter.".replace("\n", ending)
    cells = ["Boat", "Use", "the gray smack", "□ nets"]
    assert prose("markdown", source) == ["Before.", *cells, "Boats", "After."]
    assert correct("markdown", source, "gray", "grey") == source.replace("gray", "grey")
    assert correct("markdown", source, "gray", "silver") is None


def test_a_ruled_table_that_cannot_be_divided_is_left_alone(read):
    rule = f"> +{'-' * (len(SCENE) + 2)}+\n"
    document = read("markdown", f"{rule}> | {SCENE} |\n{rule}")
    assert not document.blocks and "ruled table" in document.notices[0]


@pytest.mark.parametrize(
    "value",
    [
        "a.bib\nx: [b]",
        '"a.bib"  # ours',
        "[a.bib]",
        "\n  - a.bib\n",
        "\r\n- 'a.bib'\r\ntitle: a: b",
    ],
)
def test_front_matter_names_the_bibliography(read, value):
    assert read("markdown", f"---\nbibliography: {value}\n---\nOne.").bibliographies == ("a.bib",)
