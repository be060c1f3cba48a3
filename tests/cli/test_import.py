"""`ea import`, from a Vale style of our own writing to the findings of its rule base."""

import json
from pathlib import Path

import pytest
import regex

from editors_assistant.authoring.importing import syntax


@pytest.fixture
def run(ea, write):
    """Imports a path, and gives the findings in a Markdown text."""

    def import_and_check(text, path="styles/Press"):
        outcome = ea("import", path)
        assert outcome.status == 0, outcome.err
        Path("out.yaml").write_text(outcome.out, encoding="utf-8")
        report = json.loads(ea("check", "-r", "out.yaml", "-f", "json", write("a.md", text)).out)
        assert report["problems"] == []
        return report["files"][0]["findings"]

    return import_and_check


@pytest.mark.parametrize(
    ("rule", "text", "flagged"),
    [
        ("existence, tokens: [no, just]", "Say “no” to justice, just once.", ["no", "just"]),
        (
            "existence, ignorecase: true, tokens: 'tin\\w*', exceptions: tint",
            "Tins tint.",
            ["Tins"],
        ),
        ("existence, nonword: true, tokens: ['!!']", "Go!! Now!", ["!!"]),
        ("existence, raw: ['\\bso', ' '], tokens: [far, on]", "It is so far so good.", ["so far"]),
        ("existence, raw: [' %%'], tokens: ['\\d+'], append: true", "Add 5 % now.", ["5 %"]),
        ("existence, scope: sentence, raw: '^And'", "It ran. And it fell.", ["And"]),
        ("existence, scope: heading.h2, tokens: 'x\\d'", "# x1\n\n## x2\n\nSee x3.", ["x2"]),
        (
            "existence, scope: [list, blockquote], tokens: 'x\\d'",
            "- x1\n\nA x2.\n\n> x3",
            ["x1", "x3"],
        ),
        ("existence, scope: '~heading & ~list', tokens: 'x\\d'", "# x1\n\n- x2\n\nA x3.", ["x3"]),
        ("existence, scope: raw, tokens: TBC", "The date is TBC.", ["TBC"]),
        ("substitution, swap: [{'(?i)teh': the}, {Adn: And}]", "TEH adn Adn.", ["TEH", "Adn"]),
        ("substitution, ignorecase: true, swap: {macos: macOS}", "Is macOS MacOS?", ["MacOS"]),
        ("occurrence, scope: sentence, token: ';', max: 1", "A; b; c. D; e.", [";"]),
        ("occurrence, scope: heading, token: '\\w+', min: 2", "# One\n\n# Two words", ["One"]),
        ("repetition, alpha: true, tokens: '[^\\s.]+'", "It is is 1 1. Go. Go.", ["is is"]),
        ("consistency, either: {grey: gray}", "A gray cat.\n\nA grey greyhound.", ["grey"]),
        (
            "conditional, first: '\\b[A-Z]{3}\\b', second: '\\(([A-Z]{3})\\)', exceptions: BBC",
            "The NPA met the BBC.\n\nA park (NPA) is an NPA.\n\nThe NPA left.",
            ["NPA"],
        ),
        (
            "capitalization, scope: heading, match: $sentence, indicators: ':', "
            "exceptions: New York",
            "# Life in New York\n\n# Part one: The end\n\n# The Long Road\n\n"
            "# a start in life at sea",
            ["The Long Road", "a start in life at sea"],
        ),
        (
            "capitalization, scope: heading, match: $title, style: Chicago",
            "# Notes from the Sea\n\n# Notes From Home",
            ["Notes From Home"],
        ),
        (
            "capitalization, scope: heading, match: $title, prefix: '^[a-z]\\. '",
            "# a. Notes From the Sea\n\n# b. Notes from Home",
            ["b. Notes from Home"],
        ),
        ("capitalization, scope: heading, match: '^Step'", "# Step 1\n\n# Then", ["Then"]),
    ],
)
def test_each_type_of_rule(run, write, rule, text, flagged):
    write("styles/Press/Rule.yml", f"{{message: No., extends: {rule}}}")
    assert [finding["text"] for finding in run(text)] == flagged


def test_levels_messages_and_corrections(run, write):
    write(
        "styles/Press/Word choice.yml",
        """
        extends: substitution
        message: "Write '%s', not '%s' (100%%)."
        level: error
        capitalize: true
        swap:
          '[Ww]ithin (\\d+)': in $1|inside $1
          '(unclosed': x
        """,
    )
    rule = "{extends: existence, message: 'Cut %s.', level: suggestion, "
    write("styles/Press/Cut.yml", rule + "tokens: quite, action: {name: remove}}")
    write(
        "styles/Press/Trim.yml", rule + "raw: '\\w+!', action: {name: edit, params: [trim, '!']}}"
    )
    found = run("Within 5 days it is quite done!")
    assert [(f["rule"], f["severity"], f["message"], f["replacements"]) for f in found] == [
        (
            "Press.Word-choice",
            "error",
            "Write 'In 5', not 'Within 5' (100%).",
            ["In 5", "Inside 5"],
        ),
        ("Press.Cut", "suggestion", "Cut quite.", [""]),
        ("Press.Trim", "suggestion", "Cut done!.", ["done"]),
    ]
    assert "without the pattern “(unclosed”" in Path("out.yaml").read_text(encoding="utf-8")


def test_a_vocabulary_excepts_recases_and_rejects(run, write):
    write("styles/Press/Caps.yml", "{extends: existence, message: x, tokens: '[A-Z]{3}'}")
    write("styles/config/vocabularies/Ours/accept.txt", "# Ours\nSDK\nOpenGL\n[Bb]iochar\n(\n")
    write("styles/config/vocabularies/Ours/reject.txt", "blacklists?\n")
    found = run("The SDK, the XYZ, Opengl, Biochar, bioChar and blacklists.")
    assert [(f["rule"], f["text"], f["replacements"]) for f in found] == [
        ("Press.Caps", "XYZ", []),
        ("Vale.Terms", "Opengl", ["OpenGL"]),
        ("Vale.Terms", "bioChar", []),
        ("Vale.Avoid", "blacklists", []),
    ]


def test_a_configuration_chooses_rules_and_levels(run, write):
    for name in ("Press/A", "Press/B", "Press/C", "Other/D", "Other/E"):
        write(f"lint/{name}.yml", f"{{extends: existence, message: x, tokens: {name[-1]}}}")
    settings = "Press.B = NO\nPress.C = suggestion\nOther.D = error  # ours\n"
    write(
        ".vale.ini",
        f"StylesPath = lint\nMinAlertLevel = warning\n[*]\nBasedOnStyles = Press\n{settings}",
    )
    found = run("Say A, B, C, D and E.", ".")
    assert [(f["rule"], f["severity"]) for f in found] == [
        ("Press.A", "warning"),
        ("Other.D", "error"),
    ]


def test_what_cannot_be_converted_is_named_with_its_cause(ea, write):
    write("Press/Good.yml", "{extends: existence, message: x, tokens: a}")
    causes = {
        "{extends: script, script: 'os.create(\"ran\")'}": "no script is ever run",
        "!!python/object/apply:os.mkdir [ran]": "holds no rule",
        "{extends: metric}": "formula",
        "{extends: existence, scope: link, tokens: here}": "no scope like “link”",
        "{extends: existence, scope: raw, raw: '^#+ '}": "reads the markup",
        "{extends: existence, tokens: '(a'}": "not a valid pattern",
        "{extends: existence, tokens: {a: b}}": "not a list of texts",
        "{extends: existence, tokens: a, level: loud}": "“loud” is not",
        "{extends: occurrence, token: a, max: many}": "not a number",
        "extends: [": "not valid YAML at line",
    }
    for number, rule in enumerate(causes):
        write(f"Press/R{number}.yml", rule)
    outcome = ea("import", "Press", "--output", "out.yaml")
    for number, (line, cause) in enumerate(
        zip(outcome.err.splitlines(), causes.values(), strict=False)
    ):
        assert line.startswith(f"warning: Press.R{number} was not converted: ")
        assert cause in line
    assert "Converted 1 rule, and left out 10." in outcome.err
    assert not Path("ran").exists()
    assert ea("test", "out.yaml").status == 0
    assert "already exists" in ea("import", "Press", "--output", "out.yaml").err


def test_a_path_with_no_style_is_an_error(ea, write):
    write("notes/a.txt", "Hello.")
    for path, cause in (("notes", "no Vale rules"), ("notes/a.txt", "no Vale"), ("x", "not exist")):
        outcome = ea("import", path)
        assert (outcome.status, outcome.out) == (2, "")
        assert cause in outcome.err


@pytest.mark.parametrize(
    ("go", "text", "found"),
    [
        (r"\Qa.b\E+", "a.bb axb", ["a.bb"]),
        (r"[\x{2013}]\x{41}\z", "–A –A", ["–A"]),
        (r"(?<w>a)\k<w>", "aa", ["aa"]),
        (r"(?U)<.+>", "<a><b>", ["<a>", "<b>"]),
        (r"(?U:a+?)b+", "aabb", ["aabb"]),
        (r"cat{e}|a{,2}", "cat{e} cot a{,2}", ["cat{e}", "a{,2}"]),
        (r"[[:upper:]{]\p{Ll}{2}", "Abc {de", ["Abc", "{de"]),
        (r"a(?i)b", "aB AB", ["aB"]),
    ],
)
def test_gos_syntax(go, text, found):
    assert [match[0] for match in regex.finditer(syntax.pattern(go), text)] == found
