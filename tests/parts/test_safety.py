"""A careless plugin's rule calls every fix safe, and the engine knows better."""

import re
from dataclasses import dataclass

import pytest

from editors_assistant.plugin import Finding, Span, rule
from editors_assistant.testing import findings


@dataclass(frozen=True)
class Swap:
    old: str = ""
    new: str = ""


@rule("test.careless", level="block", settings=Swap, scope={"quotations": True})
def careless(passage, swap):
    """Replaces whatever it is told to."""
    for match in re.finditer(swap.old, passage.text):
        yield Finding(Span(*match.span()), "Change it.", [swap.new], safe=True)


def outcomes(text, old, new):
    found = findings(careless, text, {"old": old, "new": new}, format="markdown")
    return [each.caution or each.fix for each in found]


@pytest.mark.parametrize(
    ("text", "old", "new", "outcome"),
    [
        ("We sailed to the West in May.", "West", "west", "safe"),
        ("Colour is rare here.", "Colour", "Color", "safe"),
        ("It was a *colour* print.", "colour", "color", "safe"),
        ("We saw 12 boats.", "12", "twelve", "safe"),
        ("See pages 10-12 of it.", "-", "–", "safe"),
        ("We met Dr. Reed there.", r"Dr\.", "Dr", "safe"),
        ("We met Peter O'Neill there.", "'", "’", "safe"),
        ("It is Henry James’ coat.", "James’", "James’s", "safe"),
        ("We read Rebecca West in May.", "West", "west", "a name"),
        ("Rebecca West wrote it.", "West", "west", "a name"),
        ("It is the Ministry of Labour.", "Labour", "Labor", "a name"),
        ("She voted Labour in May.", "Labour", "Labor", "a name"),
        ("The Tern 2030 ports and ships programme paid.", "programme", "program", "a name"),
        ("In Leeds the training programme paid.", "programme", "program", "safe"),
        ("She left the U.S. in May.", r"U\.S\.", "US", "safe"),
        ("We sat in St James’ Park.", "James’", "James’s", "a name"),
        ("We read *The grey colour* twice.", "colour", "color", "a title"),
        ("She spells the word *colour* so.", "colour", "color", "a word that is being discussed"),
        ("Its motto is amor et labor.", "labor", "labour", "a foreign phrase"),
        ("Set its border-color to red.", "color", "colour", "a name"),
        ("They sang of color vitalis.", "color", "colour", "a foreign phrase"),
        ("It is in section 10-12 of it.", "-", "–", "a label"),
        ("They flew on Apollo 11 in July.", "11", "eleven", "a label"),
        ("We set n = 12 for it.", "12", "twelve", "a formula"),
        ("Tag it #colour for us.", "colour", "color", "a formula"),
        ("Pass --force to it.", "--", "—", "a formula"),
        ("It is *deep* water here.", "deep water", "shallows", "mixed formatting"),
        ("He said ‘no’ to it.", "‘", "“", "half of a pair"),
        ("> The colour was grey.", "colour", "color", "a quotation"),
    ],
)
def test_safe_is_earned(text, old, new, outcome):
    assert outcomes(text, old, new) == [outcome]


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        ("Each held 10⁶ cells.", "10", "ten"),
        ("Each held 10<sup>6</sup> cells.", r"\d+", "ten"),
        ("Listing 10-12 shows it.", "10-12", "10–12"),
        ("It is at https://example.org/a--b now.", "--", "—"),
        ("It is in docs/colour.txt now.", "colour", "color"),
        ('Then call print("colour") again.', "colour", "color"),
    ],
)
def test_what_is_no_prose_is_not_even_queried(text, old, new):
    assert outcomes(text, old, new) == []


@pytest.mark.parametrize(
    ("text", "fixes"), [("a ‘no’ b", ["safe"] * 2), ("a ‘ox’ b", ["unsafe"] * 2)]
)
def test_partners_are_safe_together_or_not_at_all(text, fixes):
    @rule("test.pairs", level="block", scope={"quotations": True})
    def pairs(passage, settings):
        """Doubles the quotation marks."""
        opening, closing = Span(2, 3), Span(5, 6)
        yield Finding(opening, "Double.", ["“"], safe=True, partners=[closing])
        yield Finding(closing, "Double.", ["”"], safe="x" not in passage.text, partners=[opening])

    assert [found.fix for found in findings(pairs, text)] == fixes


def test_nothing_in_an_accepted_phrase_is_a_fault(check):
    rulebase = """
spelling: {accept: [Grey Seal Trust, grey literature]}
rules:
  own.grey: {kind: regex, pattern: '[Gg]rey', replace: gray, safe: true}
"""
    text = "The Grey Seal Trust reads grey literatures on the grey seal trust."
    assert [found.start for found in check(rulebase, text)] == [text.rindex("grey")]


def test_a_rule_for_addresses_is_heard_but_never_safe(check):
    rulebase = "rules: {own.secure: {kind: regex, pattern: 'http:', replace: 'https:', safe: on}}"
    assert [found.fix for found in check(rulebase, "See http://example.org now.")] == ["unsafe"]


def test_a_house_may_list_a_term_that_looks_like_an_address(check):
    rulebase = "rules: {own.names: {kind: terms, prefer: {Node.js: [], Tern.org: [tern.org]}}}"
    found = check(rulebase, "We run tern.org on node.js, not on tern.org/old.")
    assert [(each.text, each.start) for each in found] == [("tern.org", 7), ("node.js", 19)]


def test_speech_of_several_paragraphs_keeps_one_kind_of_mark():
    text = "“We rowed all night.\n\n“At dawn we slept.”\n\n“Did you?”\n"
    found = findings("house.quotation-marks", text, {"marks": "single"})
    assert [each.line for each in found if each.fix == "safe"] == [5, 5]
