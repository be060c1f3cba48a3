import pytest

from editors_assistant import Checker

COMMENTS = {"markdown": "<!-- {} -->", "html": "<!-- {} -->", "latex": "% {}"}


@pytest.mark.parametrize("format", COMMENTS)
@pytest.mark.parametrize(
    ("lines", "flagged"),
    [
        (["e-mail", "[ea-disable]", "e-mail", "[ea-enable]", "e-mail"], [1, 5]),
        (["e-mail", "[ea-disable press.terms -- a title]", "e-mail"], [1]),
        (["[ea-disable style.*, grammar]", "e-mail"], [2]),
        (["[ea-disable press, style]", "[ea-enable style]", "e-mail"], []),
        (["e-mail [ea-disable-line]", "e-mail"], [2]),
        (["[ea-disable-next-line press.*]", "", "e-mail", "e-mail"], [4]),
        (["e-mail", "[ea-disable-file]"], []),
    ],
)
def test_comments_switch_rules_off(house, format, lines, flagged):
    opening, closing = COMMENTS[format].split("{}")
    text = "\n".join(lines).replace("[", opening).replace("]", closing)
    findings = Checker(house).check_text(text, format=format).findings
    assert [finding.line for finding in findings] == flagged


def test_a_misspelt_directive_gets_a_notice(read):
    assert "Line 2: “ea-disabel”" in read("latex", "One\n% ea-disabel\n").notices[0]


def test_a_directive_in_code_does_nothing(read):
    assert not read("markdown", "Write `<!-- ea-disable -->` there.").suppressions
