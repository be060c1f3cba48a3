import pytest

from editors_assistant import Checker, EditorsAssistantError
from editors_assistant.plugin import Finding, Span, Survey, rule
from editors_assistant.testing import flagged

BOOK = """\
# The quay 1

## The quay 2

The boats lie at the quay 3, by the *old quay 4*. She said “quay 5” to me.

- quay 6

> It was a quay 7.

Figure 1. The quay 8.

| a |
|---|
| quay 9 |

```
quay 10
```

# References

Reed, T. (2019). The quay 11. Tern Books.
"""


@pytest.mark.parametrize(
    ("scope", "found"),
    [
        ("{}", [1, 2, 3, 4, 6, 8, 9]),
        ("{headings: false, tables: false, quotations: true}", [3, 4, 5, 6, 7, 8]),
        ("{only: headings}", [1, 2]),
        ("{only: [h2, captions]}", [2, 8]),
        ("{only: body, italic: false}", [3]),
        ("{only: italic}", [4]),
        ("{only: [lists, roman]}", [6]),
        ("{only: quotations}", [5, 7]),
        ("{only: references}", [11]),
        ("{references: true, body: false, h1: false}", [2, 6, 8, 9, 11]),
    ],
)
def test_a_rule_keeps_to_its_scope(check, scope, found):
    rulebase = f"rules:\n  own.quay: {{kind: regex, pattern: 'quay \\d+', scope: {scope}}}"
    assert [int(each.text[5:]) for each in check(rulebase, BOOK, "markdown")] == found


@pytest.mark.parametrize(("first", "lines"), [("book", [3]), ("chapter", [3, 13])])
def test_only_a_first_use_is_reported(check, first, lines):
    rulebase = f"""
rules:
  own.spell-out:
    kind: regex
    pattern: '(?<!\\()\\bHW\\b'
    replace: high water (HW)
    scope: {{first-use: {first}}}
"""
    chapters = ["At HW we sail.\n\nHW is at six.", "At high water (HW) we sail, and HW is late."]
    chapters += ["We left at HW."]
    text = "".join(f"# Tides\n\n{chapter}\n\n" for chapter in chapters)
    assert [found.line for found in check(rulebase, text, "markdown")] == lines


def test_a_misspelt_scope_or_part_is_named(check):
    with pytest.raises(EditorsAssistantError, match="captions"):
        check("rules:\n  house.spacing: {scope: {only: [captoins]}}", "")
    with pytest.raises(EditorsAssistantError, match="references"):
        check("parts:\n  refrences: {headings: [Sources]}", "")


def test_a_survey_sees_references_only_for_a_rule_that_asks():
    openings = Survey(lambda passage: [passage.text[:4]])

    def counting(id, **scope):
        @rule(id, level="manuscript", surveys=[openings], scope=scope)
        def count(manuscript, settings):
            """Flags as many letters as there are blocks."""
            facts = manuscript.facts(openings)
            assert len(facts) == len(manuscript.documents[0].blocks)
            yield Finding(Span(0, len(facts)), "Counted.", block=facts[0][0])

        return count

    text = "Boats are in.\n\nlet x = tide(3);\n\nReed, T. (2019). Tides. Tern Books."
    assert flagged(counting("test.plain"), text) == ["B"]
    assert flagged(counting("test.cites", references=True), text) == ["Bo"]


def test_verse_has_its_spelling_queried_but_is_no_sentence(check):
    stanza = "The boats is in across the sand,\nAnd all the the grey\nOf stones is hiden now."
    rules = "rules: {grammar.subject-verb: on, spelling: on}"
    assert [(found.text, found.fix) for found in check(rules, stanza)] == [("hiden", "unsafe")]


def test_a_rule_base_names_its_own_parts(check):
    rulebase = "parts:\n  skip: {headings: [Appendix C]}\nrules: {spelling: on}"
    text = "# Appendix C: Tides\n\nA wrnog word.\n\n## More\n\nA wrnog word.\n\n# Appendix D\n\n"
    assert [found.line for found in check(rulebase, text + "A wrnog word.", "markdown")] == [11]


def test_excluded_files_are_checked_only_when_named(tmp_path):
    (tmp_path / "ea.yaml").write_text("exclude: [_build/**, '*.draft.md', old]\nrules: {}")
    names = ["a.md", "_build/html/a.md", "one/b.draft.md", "one/old/c.md", "one/_build/d.md"]
    for name in names:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("The boats are in.")

    def checked(path):
        files = Checker().check_files([tmp_path / path]).files
        return [file.path.removeprefix(f"{tmp_path}/") for file in files]

    assert checked(".") == ["a.md", "one/_build/d.md"]
    assert checked("one/b.draft.md") == ["one/b.draft.md"]
    assert "exclude" in Checker().check_files([tmp_path / "_build"]).problems[0]
