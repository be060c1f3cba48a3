"""Author-date citations against lists in several styles. All the works are invented."""

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

APA = """\
Abara, N. (2014). *Salt roads*. Arden.
Berg, K. van der, & Núñez, P. (2009a). Tides of trade. *Port Studies, 4*(2), 11–30.
Berg, K. van der, & Núñez, P. (2009b). Harbour dues. *Port Studies, 4*(3), 31–50.
Chen, L., Okoro, T. J., & de Wit, M. (2020, May 4). Dock work. In R. Low (Ed.), *Ports*. Arden.
Department for Transport and Trade. (2018). *Freight figures*. https://example.org/freight
Eng, S. (n.d.). *Knots*. Retrieved June 3, 2021, from https://example.org/knots
Foy, J. (in press). Pilots. *Port Studies*.
O’Neill-Grant, B., Jr. (1999). *Rope*. Arden. (Original work published 1931)
World Shipping Organization. (2021). *Yearbook*."""
CHICAGO = """\
Abara, Ngozi. 2014. *Salt Roads*. Leeds: Arden.
Berg, Karel van der, and Pilar Núñez. 2009a. “Tides of Trade.” *Port Studies* 4 (2): 11–30.
———. 2009b. “Harbour Dues.” *Port Studies* 4 (3): 31–50.
Chen, Li, Tunde J. Okoro, and Mia de Wit, eds. 2020. *Dock Work*. Leeds: Arden.
Department for Transport and Trade. 2018. *Freight Figures*. London.
Eng, Sara. n.d. “Knots.” Accessed June 3, 2021.
Foy, Jo. Forthcoming. “Pilots.” *Port Studies*.
O’Neill-Grant, Bea. (1931) 1999. *Rope*. Leeds: Arden.
WSO (World Shipping Organization). 2021. *Yearbook*. Geneva: WSO."""
HARVARD = """\
ABARA, N. (2014) *Salt roads*. Leeds: Arden.
van der Berg, K. and Núñez, P. (2009a) ‘Tides of trade’, *Port Studies*, 4(2), pp. 11–30.
van der Berg, K. and Núñez, P. (2009b) ‘Harbour dues’, *Port Studies*, 4(3), pp. 31–50.
Chen, L., Okoro, T.J. and de Wit, M. (eds) (2020) *Dock work*. Leeds: Arden.
Department for Transport and Trade (DfTT) (2018) *Freight figures*. London.
Eng, S. (no date) *Knots*. Available at: https://example.org (Accessed: 3 June 2021).
Foy, J. (in press) ‘Pilots’, *Port Studies*.
O'Neill-Grant, B. (1999 [1931]) *Rope*. Leeds: Arden.
World Shipping Organization (2021) *Yearbook*. Geneva."""
SCIENCE = """\
Abara N (2014) Salt roads. Arden, Leeds
van der Berg K, Núñez P (2009a) Tides of trade. Port Stud 4:11–30
van der Berg K, Núñez P (2009b) Harbour dues. Port Stud 4:31–50
Chen L, Okoro TJ, de Wit M, et al. (2020) Dock work. Port Stud 15:1–9
Department for Transport and Trade (2018) Freight figures. London
Eng S (n.d.) Knots. Arden, Leeds
Foy J (in press) Pilots. Port Stud
O’Neill-Grant B (1999) Rope. Arden, Leeds
WSO (2021) Yearbook. Geneva"""
ELSEVIER = """\
Abara, N., 2014. Salt Roads. Arden, Leeds.
van der Berg, K., Núñez, P., 2009a. Tides of trade. Port Stud. 4, 11–30.
van der Berg, K., Núñez, P., 2009b. Harbour dues. Port Stud. 4, 31–50.
Chen, L., Okoro, T.J., de Wit, M., 2020. Dock work. Port Stud. 15, 1–9.
Department for Transport and Trade, 2018. Freight Figures. London.
Eng, S., n.d. Knots. Arden, Leeds.
Foy, J., in press. Pilots. Port Stud. 16, 1–9.
O’Neill-Grant, B., 1999. Rope. Arden, Leeds.
World Shipping Organization, 2021. Yearbook. Geneva."""
GIVEN_FIRST = """\
Ngozi Abara. 2014. *Salt Roads*. Arden.
Karel van der Berg and Pilar Núñez. 2009a. Tides of trade. *Port Studies*, 4(2):11–30.
Karel van der Berg and Pilar Núñez. 2009b. Harbour dues. *Port Studies*, 4(3):31–50.
Li Chen, Tunde J. Okoro, and Mia de Wit. 2020. Dock work. In *Proceedings*, pages 1–9.
Department for Transport and Trade. 2018. Freight figures.
Sara Eng. n.d. Knots. Arden, pp. 1–9.
Jo Foy. In press. Pilots. *Port Studies*, 16(1):1–9.
Bea O’Neill-Grant. 1999. *Rope*. Arden.
World Shipping Organization. 2021. Yearbook."""
TEXT = (
    "Salt moved inland (Abara, 2014, pp. 3–9; see also van der Berg & Núñez, 2009a, b). "
    "In Lagos, Chen et al. (2020: 4) counted the gangs, and freight rose (DfTT 2018). "
    "Knots slip (e.g., Eng, n.d.; Foy, in press), as O’Neill-Grant’s (1999) book says. "
    "The World Shipping Organization (WSO, 2021) agrees."
)
STYLES = pytest.mark.parametrize(
    "entries",
    [APA, CHICAGO, HARVARD, SCIENCE, ELSEVIER, GIVEN_FIRST],
    ids=["apa", "chicago", "harvard", "science", "elsevier", "given-first"],
)


def book(text, entries=APA, heading="References"):
    return f"{text}\n\n# {heading}\n\n" + entries.replace("\n", "\n\n") + "\n"


@STYLES
def test_a_sound_book_is_passed(check, entries):
    assert check(book(TEXT, entries)) == []


@STYLES
@pytest.mark.parametrize("name", ["book.txt", "book.md"])
def test_entries_need_no_blank_lines_between_them(check, says, entries, name):
    text = f"{TEXT} So says Lund (2001, 4).\n\nReferences\n\n{entries}\n"
    says(check(text, name), "“Lund 2001” is cited, but has no entry")


@STYLES
@pytest.mark.parametrize(
    ("right", "wrong", "expected"),
    [
        ("Abara, 2014", "Abara, 2015", "2014” (see line 5). Check the year"),
        ("Abara, 2014", "Abarra, 2014", "Check the spelling"),
        ("Núñez, 2009a, b", "Nunez, 2009a; van der Berg & Núñez, 2009b", "Check the spelling"),
        ("2009a, b", "2009", "2009b” (see line 7). Check the letter"),
        ("Chen et al.", "Chen and Okoro", "Check the authors"),
        ("Abara, 2014", "Abara et al., 2014", "Check the authors"),
        ("DfTT 2018", "DfTT 2017", "Check the year"),
        ("; Foy, in press", "", "in press” is never cited"),
        ("Eng, n.d.", "Eng, n.d.; Lund & Moe, 2001", "“Lund and Moe 2001” is cited, but has no"),
    ],
)
def test_a_slip_is_one_finding(check, says, entries, right, wrong, expected):
    says(check(book(TEXT.replace(right, wrong), entries)), expected)


@pytest.mark.parametrize(
    "sentence",
    [
        "After the war (1939) it shut, and the Second World War (1939–45) changed all.",
        "The Education Act (1944) changed schools, and Hurricane Ida (2021) flooded them.",
        "Ann Lund (1901–1980) sailed, and the Treaty of Ghent (1814) ended it.",
        "She showed in Berlin (1936), at Leeds (1937) and in Tromsø (1938).",
        "It opened (March 2020) and shut (Spring 2021), as did the fair (Paris, 1900).",
        "*Moby Dick* (1851) tells of whales, as does the film Jaws (1975).",
        "She agreed (A. Lund, personal communication, May 4, 2020).",
        "It is in *Harbours* (Leeds: Arden, 1990), and in *Big Fish* (Universal, 1931).",
        "We asked many (N = 2004), and one replied (Interview 3, 2019).",
        "The firm (founded in Hull, 1921) grew under Lund in 1950.",
        "It is long (Abara, 2014, 1850–1862), and dear (about $2000).",
        "Abara (born 1960) left, and `f(Lund, 2001)` is code.",
        "Rain fell in Kisumu (2019) and Mombasa (2020).",
        "Sales rose under Thatcher (1979–1990) and during COVID-19 (2020).",
    ],
)
def test_a_date_is_not_always_a_citation(check, sentence):
    assert check(book(f"{TEXT}\n\n{sentence}")) == []


@pytest.mark.parametrize(
    ("sentence", "work"),
    [
        ("However, Lund (2001) disagrees.", "Lund 2001"),
        ("According to Lund (2001), it fell.", "Lund 2001"),
        ("As Lund (2001) has shown, it fell.", "Lund 2001"),
        ("Lund (2001), in a long study, found the same.", "Lund 2001"),
        ("We use Lund’s (2001) scale.", "Lund 2001"),
        ("Lund and colleagues (2001) disagree.", "Lund et al. 2001"),
        ("It fell (as quoted in de la Rue 2001, 4).", "de la Rue 2001"),
        ("It fell (Abara, 2014, 1990).", "Abara 1990"),
        ("It fell (Office for Tidal Statistics [OTS], 2001).", "Office for Tidal Statistics 2001"),
        ("It fell [Lund 2001].", "Lund 2001"),
        ("It fell (He & Young, 2001).", "He and Young 2001"),
        ("It fell (Abara, 2014, Lund, 2001).", "Lund 2001"),
        ("It fell (Abara 2014 and Lund 2001).", "Lund 2001"),
        ("It fell (for a review see Lund, 2001).", "Lund 2001"),
        ("Lund calls it “a slow ebb” (2001, 4).", "(2001)"),
    ],
)
def test_a_citation_with_no_entry(check, says, sentence, work):
    says(check(book(f"{TEXT}\n\n{sentence}")), f"“{work}” is cited, but has no entry")


def test_a_doubtful_name_is_queried_where_authors_are_often_cited_so(check, says):
    doubtful = "The items are from Lund (2001)."
    says(check(book(f"{TEXT} {doubtful}")))
    says(check(book(f"{TEXT} {'Abara (2014) agrees. ' * 9}{doubtful}")), "“Lund 2001” is cited")


def test_both_years_of_a_reprint_are_checked(check, says):
    says(check(book(f"{TEXT} It frays (O’Neill-Grant [1931] 1999, 4).", CHICAGO)))
    says(check(book(f"{TEXT} It frays (O’Neill-Grant [1913] 1999, 4).", CHICAGO)), "(1931) 1999")


def test_a_hanging_line_is_no_entry(check):
    entries = "Ash, A. (2001) Floods across\n    Wales, 1990. Arden.\nBay, B. (2002) Ebb. Arden.\n"
    assert check(f"It is so (Ash, 2001; Bay, 2002).\n\nReferences\n\n{entries}", "book.txt") == []


def test_a_missing_work_is_queried_once(check, says):
    says(check(book(f"{TEXT} It fell (Lund, 2001). Lund (2001) said so.")), "cited 2 times")


@pytest.mark.parametrize(
    "citing",
    [
        "Abara walked the route. It was, she says, “all dust” (2014, 4).",
        "In *Salt Roads* (2014) we read of dust.",
        "Writing in 2014, Abara saw dust.",
        "Ngozi Abara’s long study (2014) tells of dust.",
    ],
)
def test_an_author_may_stand_apart_from_the_year(check, citing):
    assert check(book(f"{TEXT.replace('Abara, 2014, pp. 3–9; ', '')}\n\n{citing}")) == []


def listing(*entries):
    cited = "; ".join(f"{e.split(',')[0]}, {e.split('(')[1].split(')')[0]}" for e in entries)
    return book(f"It is so ({cited}).", "\n".join(entries))


def test_the_entry_that_is_out_of_place_is_the_one_queried(check, says):
    entries = [f"{name}, A. (2001). Tides. Arden." for name in "Ash Roe Bay Cox Dee".split()]
    says(check(listing(*entries)), "“Roe 2001” is out of alphabetical order. It goes after “Dee")


@pytest.mark.parametrize(
    "names",
    [
        "McKay,Madden,Mead",
        "Mace,Mazur,McKay",
        "De Wit,Dean",
        "Dean,De Wit",
        "Öberg,Ott",
        "Ott,Öberg",
    ],
)
def test_any_usual_alphabet_is_accepted(check, names):
    names = names.split(",")
    assert check(listing(*(f"{name}, A. (2001). Tides. Arden." for name in names))) == []


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        ("Ash, A. (1999). Waves. Arden.", "As the earlier work, it goes before “Ash 2001”"),
        ("Ash, A. (2001). Waves. Arden.", "Tell them apart with “a” and “b”"),
        ("Ash, A. (2001). Tides and Time. Leeds: Arden.", "is in the list twice"),
    ],
)
def test_two_works_of_one_author(check, says, second, expected):
    says(check(listing("Ash, A. (2001). Tides and time. Arden.", second)), expected)


def test_et_al_that_fits_two_works(check, says):
    entries = "Ash, A., Bay, B., & Cox, C. (2001). Tides.\nAsh, A., Dee, D., & Eng, E. (2001). Sea."
    says(check(book("It is so (Ash et al., 2001).", entries)), "could be either of two entries")
    assert check(book("It is (Ash, Bay, & Cox, 2001; Ash, Dee, & Eng, 2001).", entries)) == []


def test_a_list_of_reading_gets_one_notice(check, says):
    says(check(book("Salt moved (Abara, 2014).", heading="Bibliography")), "Notice: No citation")
    further = (
        "\n# Further reading\n\nLund, A. (2001). Ebb. Arden.\n\nAsh, B. (1990). Flow. Arden.\n"
    )
    says(check(book(TEXT) + further), "2 of 2 in “Further reading”")


def test_a_few_uncited_entries_with_no_heading_get_one_notice(check, says):
    entries = (f"{name}, A. (2001). Tides. Arden." for name in ("Ash", "Bay", "Cox"))
    says(check("\n\n".join(["Tides vary.", *entries])), "Notice: No citation")


def test_each_chapter_is_held_to_its_own_list(check, says):
    one = book(f"# One\n\n{TEXT} So says Lund (2001, 4).")
    two = book("# Two\n\nIt ebbs (Lund, 2001).", "Lund, A. (2001). Ebb. Arden.")
    says(check(f"{one}\n{two}"), "Another list has it")
    says(check(one_md=one, two_md=two), "Another list has it (see two.md, line 7)")


def test_one_list_serves_all_the_files(check, says):
    files = {"a_md": book("# End"), "b_md": TEXT, "c_md": "It ebbs (Lund, 2001)."}
    says(check(**files), "“Lund 2001” is cited")


def test_sections_of_a_list_have_their_own_alphabets(check):
    first, _, second = APA.partition("Eng, S.")
    assert check(book(TEXT, f"## Books\nEng, S.{second}\n## Articles\n{first}")) == []


def test_without_a_list_nothing_is_said(check):
    assert check(TEXT) == []


def test_a_file_whose_list_is_absent_gets_one_notice(check, says):
    other = "It is so (Ash, 2001; Bay, 2002; Cox, 2003; Dee, 2004; Gale, 2005; Hart, 2006)."
    says(check(a_md=other, b_md=book(TEXT)), "Notice: 6 of the works that it cites")


PIECES = "( ) [ ] , ; . & and et al. Ash van A. 2001 2001a n.d. 4 – “ ” * ——— ’s The".split()
SCRAPS = st.lists(st.sampled_from([*PIECES, " ", " ", ", ", ". "]), max_size=14).map("".join)


@settings(max_examples=100, derandomize=True, deadline=None, phases=[Phase.generate])
@given(SCRAPS, SCRAPS, SCRAPS)
def test_no_scrap_of_a_citation_or_entry_breaks_the_rule(checker, text, one, other):
    entries = f"{one} (2001). Ebb.\n{APA}\n{other}"
    assert checker.check_text(book(f"{TEXT} ({text})", entries, "Bibliography")).problems == []
