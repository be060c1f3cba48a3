"""The `scientific` rule base beside a house, and `--variety` over one."""

from pathlib import Path

import pytest

from editors_assistant import EditorsAssistantError, check_file, check_text

DATA = "We found 40 genes in 66 cases. After 3 days, 5% of the 12th batch had lost 2/3 of its mass."
BRITISH = "The colour of the fibre was analysed."


@pytest.mark.parametrize("house", ["chicago", "oxford", "ap", "apa", "govuk"])
@pytest.mark.parametrize("order", ["{}, scientific", "scientific, {}"])
def test_data_stay_in_figures_beside_any_house(house, order, write):
    rulebase = write("house.yaml", f"extends: [{order.format(house)}]")
    assert check_text(DATA, rulebase) == []


def test_the_house_keeps_its_other_ways(write):
    rulebase = write("house.yaml", "extends: [chicago, scientific]")
    found = check_text("We made 3 attempts. It was 9 June 2011.", rulebase)
    assert [each.replacements[0] for each in found] == ["three", "June 9, 2011"]
    assert len(check_text(DATA, "chicago")) > 3


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("a.txt", "CO₂ at 25°C, on 4 m² with 5 mg kg⁻¹"),
        ("a.md", "CO₂ at 25°C, on 4 m² with 5 mg kg⁻¹"),
        (
            "a.tex",
            r"CO\textsubscript{2} at 25\textdegree{}C, on 4 m\textsuperscript{2} "
            r"with 5 mg kg\textsuperscript{--1}",
        ),
    ],
)
def test_each_format_gets_its_own_notation(name, expected, ea, write):
    book = write(name, "We kept CO2 at 25oC, on 4 m2 with 5 mg kg-1 of salt.\n")
    ea("fix", book, "-r", "scientific", "--select", "house", "--unsafe")
    assert Path(book).read_text(encoding="utf-8") == f"We kept {expected} of salt.\n"
    assert [each for each in check_file(book, "scientific") if each.category == "house"] == []


def test_a_formula_is_never_corrected_unattended():
    found = check_text("We kept CO2 at 25oC on 4 m2 of soil.", "scientific")
    assert [(each.text, each.fix) for each in found] == [
        ("CO2", "unsafe"),
        ("25oC", "safe"),
        ("m2", "safe"),
    ]


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("markdown", "We kept CO~2~ and `CO2` on 4 m^2^ of soil."),
        ("html", "<p>We kept CO<sub>2</sub> on 4 m<sup>2</sup> of soil.</p>"),
        ("latex", r"We kept CO$_2$ and \ce{H2O} on 4 m$^2$ of soil."),
    ],
)
def test_what_is_set_already_is_left(format, text):
    assert [f for f in check_text(text, "scientific", format=format) if f.category == "house"] == []


def test_a_variety_overrides_the_rule_base(ea, write):
    assert len(check_text(BRITISH, "apa")) == 3
    assert check_text(BRITISH, "apa", variety="en-GB") == []
    book = write("book.txt", BRITISH)
    assert check_file(book, "apa", variety="en_gb") == []
    assert ea("check", book, "-r", "apa", "--variety", "en-GB").status == 0
    ea("fix", book, "-r", "oxford", "--variety", "en-US", "--unsafe")
    assert Path(book).read_text(encoding="utf-8") == "The color of the fiber was analyzed."


@pytest.mark.parametrize("command", ["check", "parse", "stylesheet", "rules", "test", "lsp"])
def test_an_unknown_variety_is_an_error(command, ea):
    outcome = ea(command, "--variety", "British")
    assert (outcome.status, "Choose from any, en-US, en-GB" in outcome.err) == (2, True)


def test_it_is_an_error_in_python_too():
    with pytest.raises(EditorsAssistantError, match="Unknown variety"):
        check_text(BRITISH, variety="")
