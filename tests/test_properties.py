"""What holds of the whole product, whatever it is given."""

import random
from pathlib import Path

import pytest

from editors_assistant import Checker

PROSE = (
    "the|the|a|an|dogs|owl|is|were|has went|she|me|and|but|who|its|it's|teh|colour|color|e-mail"
    "|email|well known|well-known|Mr.|Dr|U.S.|e.g.|etc|NATO|(WHO)|Figure 2|9 June 2011|Oct. 3rd"
    "|9.30am|1914-18|25000|5%|ten per cent|£5m|5kg|1920's|3|twenty one|James'|in order to"
).split("|")
MARKS = [*".,;:?!'\"‘’“”()[]-–—…/&*_", "...", " - ", "--", "  ", ". ", "\n", "\r\n", "\n\n"]
ODDITIES = "\t\u00a0\u00ad\u0301\u200b\u200f\u2028\u3000\ufeff\ufffc\ufffdİßǅﬁ²½٣Ⅷ①中😀"
MARKUP = {
    "text": ["{}"],
    "markdown": ["*{}*", "[{}](u)", "`{}`", "\n\n# {}\n\n", "\n\n> {}", "&amp;{}"],
    "html": ["<i>{}</i>", "<p>{}", "<code>{}</code>", "&eacute;{}", "<br>{}"],
    "latex": ["\\emph{{{}}}", "$x${}", "\\footnote{{{}}}", "~{}", "\\'e{}"],
}


def any_text(chance, format="text", oddness=0.1):
    def piece():
        if chance.random() < oddness:
            anything = chr(chance.choice([chance.randrange(160, 0xD800), chance.randrange(1, 32)]))
            return chance.choice([anything, *chance.choices(ODDITIES, k=3)])
        if chance.random() < 0.25:
            return chance.choice(MARKS)
        word = chance.choice(PROSE)
        word = chance.choice([word] * 6 + [word.capitalize(), word.upper()])
        return " " + chance.choice(["{}"] * 20 + MARKUP[format]).format(word)

    return "We saw" + "".join(piece() for _ in range(chance.randint(1, 30)))


@pytest.mark.parametrize(
    ("rulebase", "format"),
    [("strict", "text"), ("chicago", "markdown"), ("govuk", "html"), ("oxford", "latex")],
)
def test_any_text_is_checked_and_findings_quote_the_source(rulebase, format):
    checker, chance, count = Checker(rulebase), random.Random(rulebase), 0
    for _ in range(25):
        text = any_text(chance, format)
        result = checker.check_text(text, format=format)
        assert result.problems == [], text
        assert all(text[found.start : found.end] == found.text for found in result.findings), text
        count += len(result.findings)
    assert count > 10


@pytest.mark.parametrize("rulebase", ["chicago", "govuk"])
def test_fixing_with_a_publishers_rules_converges(ea, write, rulebase):
    chance = random.Random(rulebase)
    text = "\n\n".join(any_text(chance, oddness=0) + "." for _ in range(20))
    file = Path(write("book.txt", text.encode()))
    assert ea("fix", file, "-r", rulebase).status != 2
    once = file.read_bytes()
    ea("fix", file, "-r", rulebase)
    assert file.read_bytes() == once != text.encode()
