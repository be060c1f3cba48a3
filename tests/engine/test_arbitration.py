import pytest

from editors_assistant import check_text
from editors_assistant.base.document import Block, Document, Span, Suppression
from editors_assistant.engine.session import Session

TEXT = "The big dogs runs."


@pytest.fixture
def survivors(write):
    """Each rule is (id, pattern, replacement, severity), and its id gives its category."""

    def check(*rules):
        lines = [
            f"  {id_}: {{kind: regex, pattern: '{pattern}', severity: {severity}, "
            f"replace: {[] if replacement is None else [replacement]}}}"
            for id_, pattern, replacement, severity in rules
        ]
        rulebase = write("a.yaml", "\n".join(["rules:", *lines]))
        return [found.rule for found in check_text(TEXT, rulebase)]

    return check


def test_a_misspelling_beats_a_grammar_finding_on_it(survivors):
    assert survivors(
        ("grammar.a", "dogs runs", "dogs run", "error"), ("spelling.b", "dogs", "dog", "warning")
    ) == ["spelling.b"]


def test_severity_and_then_order_decide_between_errors(survivors):
    assert survivors(
        ("grammar.a", "runs", "run", "warning"),
        ("grammar.c", "runs", "ran", "error"),
        ("grammar.b", "dogs runs", None, "error"),
    ) == ["grammar.c"]


def test_errors_that_only_touch_are_both_kept(survivors):
    assert survivors(
        ("grammar.a", "runs", "run", "error"), ("punctuation.b", "(?<=runs)", ",", "error")
    ) == ["grammar.a", "punctuation.b"]


def test_advice_and_errors_do_not_hide_each_other(survivors):
    assert survivors(
        ("style.a", "The.*", None, "error"), ("grammar.b", "runs", "run", "suggestion")
    ) == ["style.a", "grammar.b"]


@pytest.mark.parametrize(
    ("advice", "error"),
    [
        (("dogs runs", "dogs run"), ("runs", "run")),
        (("big ", ""), (" big", "")),
        (("(?=dogs)", "old "), ("big", "big old")),
    ],
)
def test_the_same_correction_is_reported_once(survivors, advice, error):
    assert survivors(("house.a", *advice, "error"), ("grammar.b", *error, "error")) == ["grammar.b"]


SCOPED = """\
# A fox

She said “the fox ran” to a fox.

> A fox.

| fox |
|-----|
"""


@pytest.mark.parametrize(
    ("extra", "lines"),
    [
        ("", [1, 3, 7]),
        ("category: spelling", [1, 3, 3, 5, 7]),
        ("scope: {quotations: yes, headings: no, tables: no}", [3, 3, 5]),
    ],
)
def test_scopes(write, extra, lines):
    rulebase = write("a.yaml", f"rules: {{a.b: {{kind: banned, phrases: fox, {extra}}}}}")
    assert [found.line for found in check_text(SCOPED, rulebase, format="markdown")] == lines


@pytest.mark.parametrize(("names", "left"), [((), 1), (("press",), 1), (("style.*",), 2)])
def test_a_suppression_covers_its_stretch_and_its_rules(house, names, left):
    text = "An e-mail. Another e-mail."
    suppressions = [Suppression(Span(0, 10), names)]
    document = Document("a", "text", text, [Block.plain(text)], suppressions)
    assert len(Session(house).check([document]).findings) == left


def test_a_message_fills_in_only_its_placeholders(write):
    rulebase = write(
        "a.yaml",
        """
        rules:
          a.b:
            kind: regex
            pattern: '\\{message\\}'
            replace: x
            message: '{text} is {replacement}, not {text.__class__} or {0} or {'
        """,
    )
    (found,) = check_text("A {message} came.", rulebase)
    assert found.message == "{message} is x, not {text.__class__} or {0} or {"


def test_a_replacement_across_a_wrap_stands_for_the_source(write):
    rulebase = write("a.yaml", "rules: {a.b: {kind: terms, prefer: {on request: upon request}}}")
    text = "The trust will send a copy of the full report to any member upon\nrequest and free."
    (found,) = check_text(text, rulebase)
    assert (found.text, found.replacements) == ("upon\nrequest", ("on\nrequest",))
