"""Numbered citations, authors with pages, and notes with a bibliography."""

import pytest

VANCOUVER = """\
1. Roe T, Ash BJ. Tides of trade. Port Stud. 2009;4(2):11-30.
2. Abara N. Salt roads. Leeds: Arden; 2014.
3. World Shipping Organization. Yearbook. Geneva: WSO; 2021.
4. Chen L, Okoro TJ, de Wit M, et al. Dock work. Port Stud. 2020;15:1-9.
5. Eng S. Knots. Port Stud. 2001;1:5-9.
"""
IEEE = """\
[1] T. Roe and B. J. Ash, “Tides of trade,” Port Stud., vol. 4, pp. 11–30, 2009.

[2] N. Abara, Salt Roads. Leeds: Arden, 2014.

[3] “Yearbook,” WSO, Geneva, 2021.

[4] L. Chen et al., “Dock work,” in Proc. Ports, 2020, pp. 1–9.

[5] S. Eng, “Knots,” Port Stud., vol. 1, pp. 5–9, 2001.
"""
RAISED = str.maketrans("0123456789–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
FORMS = {
    "square": " [{}]".format,
    "round": " ({})".format,
    "pandoc": "^{}^".format,
    "html": "<sup>{}</sup>".format,
    "unicode": lambda numbers: numbers.translate(RAISED),
}


@pytest.mark.parametrize("entries", [VANCOUVER, IEEE], ids=["vancouver", "ieee"])
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("numbers", "expected"),
    [
        (("1", "2–4", "1,5"), []),
        (("1", "2–5", "7"), ["Reference 7 is cited, but “References” has no such number"]),
        (("1", "2,3", "5"), ["Reference 4 is never cited"]),
        (("1", "3", "2,4,5"), ["Reference 3 is first cited before reference 2"]),
    ],
)
def test_numbers(check, says, entries, form, numbers, expected):
    text = "Tides vary{}. Salt moved inland{}, and so did rope{}.".format(
        *map(FORMS[form], numbers)
    )
    says(check(f"{text}\n\n# References\n\n{entries}"), *expected)


@pytest.mark.parametrize("name", ["book.txt", "book.md"])
@pytest.mark.parametrize("entries", [VANCOUVER, IEEE], ids=["vancouver", "ieee"])
def test_other_numbers_are_not_citations(check, says, name, entries):
    text = (
        "Tides vary [1]–[3], [4, p. 9]. We (1) sailed and (9) rowed 12 m² in the range "
        "[0, 9], where x[8] is as in [2019] or [10, 500]."
    )
    says(check(f"{text}\n\nReferences\n\n{entries}", name), "Reference 5 is never cited")


def test_a_table_may_cite_out_of_turn(check):
    text = "Tides vary [1].\n\n| Work |\n|---|\n| Eng [5] |\n\nSalt moved [2–4]."
    assert check(f"{text}\n\n# References\n\n{IEEE}") == []


def test_a_numbered_entry_given_twice(check, says):
    again = "6. Eng S. Knots. Port Stud. 2001;1:5-9.\n"
    says(check(f"Tides vary [1–6].\n\n# References\n\n{VANCOUVER}{again}"), "in the list twice")


def test_numbers_start_again_in_each_chapter(check, says):
    chapter = "# Tides\n\nTides vary [{}].\n\n## References\n\n" + IEEE + "\n"
    says(check(chapter.format("1–5") + chapter.format("1–4")), "Reference 5 is never cited")


WORKS = """\
Abara, Ngozi. *Salt Roads*. Arden, 2014.

---. “Dust.” *Port Studies*, vol. 4, no. 2, 2009, pp. 11–30.

Chen, Li, and Tunde J. Okoro. *Dock Work*. Leeds: Arden, 2020.

Eng, Sara B. *Knots and Splices*. Leeds: Arden, 2001.

“Harbour Dues Rise.” *The Pilot*, 4 May 1990, p. 2.

Roe, Tom. *Tides*. Arden, 1998.
"""
PAGES = (
    "Salt moved (Abara, *Salt* 12; Chen and Okoro 4–9). Eng says it slips (14), as in Genesis "
    "(Genesis 3) and since the war (1939). It was dear (“Harbour Dues” 2), and wet (Roe 7)."
)
NOTES = """\
Salt moved.[^1] It slips.[^2] It was dear.[^3]

[^1]: Ngozi Abara, *Salt Roads* (Leeds: Arden, 2014), 12; Li Chen and Tunde J. Okoro, *Dock Work* (Leeds: Arden, 2020), 4.

[^2]: Sara B. Eng, *Knots and Splices* (Leeds: Arden, 2001), 14.

[^3]: “Harbour Dues Rise,” *The Pilot*, May 4, 1990. See also Roe, *Tides*, 7.
"""  # noqa: E501


@pytest.mark.parametrize("text", [PAGES, NOTES], ids=["pages", "notes"])
def test_citations_without_years(check, says, text):
    def checked(text):
        return check(f"{text}\n\n# Works Cited\n\n{WORKS}")

    says(checked(text))
    says(checked(text.replace("Roe", "Rowe")), "“Rowe” is cited, but the list has “Roe”")
    says(checked(text.replace("Roe", "Lund")), "“Lund” is cited, but", "“Roe 1998” is never cited")
