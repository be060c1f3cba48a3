from pathlib import Path

import pytest

from editors_assistant import EditorsAssistantError
from editors_assistant.contract.registry import Registry
from editors_assistant.parsing.grammar import Grammar
from editors_assistant.rulebase import build, layers
from editors_assistant.rulebase.build import load_rulebase
from editors_assistant.rulebase.sections import grammar_options

PETS = """
    from dataclasses import dataclass

    @dataclass(frozen=True)
    class Settings:
        max_legs: int = 4

        def __post_init__(self):
            if self.max_legs < 0:
                raise ValueError("No pet has so few legs.")

    def make(id, **more):
        return Rule(id, lambda sentence, settings: (), explanation="", **more)

    rules = [make("pets.cats", settings=Settings), make("pets.dogs")]
    rules.append(make("pets.eels", opt_in=True))

    @hookimpl
    def ea_critics():
        return [Critic("vet", "Pets.", rules)]
"""


@pytest.fixture
def load(install, write):
    install("pets", PETS)
    registry = Registry()
    return lambda text, **more: load_rulebase(write("a.yaml", text), registry, **more)


def on(rulebase):
    return {rule.id for rule in rulebase.enabled}


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        ("{}", set()),
        ("{pets.*: on}", {"pets.cats", "pets.dogs"}),
        ("{pets: error, pets.eels: yes}", {"pets.cats", "pets.dogs", "pets.eels"}),
        ("{pets.cats: off, pets.*: on}", {"pets.dogs"}),
        ("{pets.cats: {max-legs: 3}, pets.dogs: {severity: off}}", {"pets.cats"}),
    ],
)
def test_only_the_rules_named_are_on(load, rules, expected):
    assert on(load(f"rules: {rules}")) == expected


def test_select_and_ignore(load):
    text = "rules: {pets.cats: on}"
    assert on(load(text, select=["pets.eels"])) == {"pets.eels"}
    assert on(load(text, select=["pets.*"])) == {"pets.cats"}
    assert on(load(text, select=["pets", "pets.dogs"])) == {"pets.cats", "pets.dogs"}
    assert on(load("rules: {}", select=["pets"], ignore=["*.cats"])) == {"pets.dogs"}
    assert on(load(text, select=["pets.dogs"], ignore=["pets"])) == {"pets.dogs"}
    with pytest.raises(EditorsAssistantError, match=r"--select: .*Did you mean “pets\.cats”"):
        load(text, select=["cats"])


def test_later_layers_override_and_lists_of_words_add_up(load, write):
    write(
        "styles/base.yaml",
        """
        spelling: {variety: en-US, accept: [biochar], word-lists: names.txt}
        rules:
          pets.cats: {severity: error, max-legs: 2}
          pets.dogs: on
          press.terms: {kind: terms, prefer: {email: e-mail}}
        """,
    )
    write("styles/names.txt", "# Places\r\nTo\u0301rshavn  # Faroes\r\n\r\nC#\r\n".encode("utf-16"))
    write("styles/left.yaml", "extends: base.yaml\nrules: {pets.dogs: off}")
    write("styles/right.yaml", "extends: base.yaml\nspelling: {variety: en-gb}")
    rulebase = load(
        """
        extends: [styles/left.yaml, styles\\right.yaml]
        rules:
          pets.cats: {max-legs: 3}
          press.terms: {prefer: {online: on-line}}
        """
    )
    assert on(rulebase) == {"pets.cats", "press.terms"}
    cats = rulebase.rules["pets.cats"]
    assert (cats.severity, cats.settings.max_legs) == ("error", 3)
    assert rulebase.options.spelling.variety == "en-GB"
    assert rulebase.options.spelling.accept == ("biochar", "Tórshavn", "C#", "email", "online")


TRAPS = ("no", "on", "1.10", "12:30", "null", "007", "2020-01-01", "=")


def test_terms_stay_text(load):
    rulebase = load("spelling:\n  accept:\n" + "".join(f"  - {word}\n" for word in TRAPS))
    assert rulebase.options.spelling.accept == TRAPS


def test_anchors_and_merges(load):
    rulebase = load("rules:\n  pets.dogs: &x {severity: error}\n  pets.cats: {<<: *x, max-legs: 1}")
    assert rulebase.rules["pets.cats"].severity == "error"


def test_grammar_files_count_from_the_rule_base(write):
    write("styles/extra.patr", "")
    write("styles/a.yaml", "grammar: {add: extra.patr, level: 1, confusions: [[dear, deer]]}")
    options = grammar_options(layers.read_layers("styles/a.yaml", {}))
    assert options.add == (Path("styles/extra.patr"),)
    assert (options.level, options.confusions) == (1, (("dear", "deer"),))


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("name: A\nrule: {}", 2, "Did you mean “rules”?"),
        ("rules:\n  pets.cat: on", 2, "Did you mean “pets.cats”?"),
        ("rules:\n  grammer.*: on", 2, "Did you mean “grammar.*”?"),
        ("rules:\n  zzz.q: {prefer: {a: b}}", 2, "needs a “kind”"),
        ("rules:\n  pets.cats: warn", 2, "Did you mean “warning”?"),
        ("rules:\n  pets.cats:", 2, "found nothing"),
        ("rules:\n  pets.cats:\n    max_legs: 1", 3, "Did you mean “max-legs”?"),
        ("rules:\n  pets.cats:\n    max-legs: few", 3, "a whole number"),
        ("rules:\n  pets.cats:\n    max-legs: -1", 2, "so few legs"),
        ("rules:\n  pets.cats:\n    scope: {heading: no}", 3, "Did you mean “headings”?"),
        ("rules:\n  pets.cats:\n    examples: [{wrong: Hi, you.}]", 3, "a comma"),
        ("rules:\n  pets.cats: on\n  pets.cats: off", 3, "given twice: see also line 2"),
        ("rules:\n  pets.cats: {kind: terms}", 2, "another id"),
        ("rules:\n  a.b:\n    kind: term", 3, "Did you mean “terms”?"),
        ("rules:\n  a.b:\n    kind: terms", 2, "“prefer” must be given"),
        ("rules:\n  a.b:\n    kind: regex\n    pattern: (a", 4, "not a valid pattern"),
        ("rules:\n\tpets.cats: on", 2, "not tabs"),
        ("name: A\nspelling:\n  accept: [a, b\nrules: {}", 3, "brackets"),
        ("spelling:\n  variety: en_GB", 2, "Did you mean “en-GB”?"),
        ("spelling:\n  word-lists: [gone.txt]", 2, "does not exist"),
        ("grammar:\n  add: [gone.patr]", 2, "does not exist"),
        ("grammar:\n  confusions: [dear, deer]", 2, "two or more"),
        ("format: 2\nfuture: x", 1, "Upgrade"),
        ("\nextends: genral", 2, "Did you mean “general”?"),
        ("extends: a.yaml", 1, "cycle: a.yaml → a.yaml"),
        ("name: A\n---\nname: B", 3, "one YAML document"),
        ("name: !!python/object/apply:print [1]", 1, "may not use the YAML tag"),
        ("name: &a [*a]", 1, "alias"),
        ("```yaml\nname: A\n```", 1, "Remove the ```"),
        ("- a list", 1, "found a list"),
        ("# only a comment", 1, "empty"),
        pytest.param("name: " + "[" * 50 + "]" * 50, 1, "limit of 30 levels", id="nesting"),
        pytest.param("name: " + "[" * 5000, 1, "30 levels", id="deep nesting"),
        pytest.param(BOMB, 6, "aliases written out", id="aliases"),
    ],
)
def test_a_bad_rule_base_gives_file_line_and_cause(load, text, line, cause):
    with pytest.raises(EditorsAssistantError) as error:
        load(text)
    assert str(error.value).startswith(f"a.yaml:{line}: ")
    assert cause in str(error.value)


def test_an_oversized_rule_base_is_refused(load, monkeypatch):
    monkeypatch.setattr(layers, "MAX_BYTES", 10)
    with pytest.raises(EditorsAssistantError, match="over the limit"):
        load("name: A long enough name")


def test_too_many_rules_are_refused(load, monkeypatch):
    monkeypatch.setattr(build, "MAX_RULES", 2)
    rules = [f"  press.{word}: {{kind: banned, phrases: {word}}}\n" for word in ("a", "b", "c")]
    assert len(on(load("rules:\n" + "".join(rules[:2])))) == 2
    with pytest.raises(EditorsAssistantError, match=r"a\.yaml:4: .* at most 2 rules"):
        load("rules:\n" + "".join(rules))


def test_a_word_list_is_read_once_and_may_come_from_a_spreadsheet(load, write):
    write("w.csv", '"biochar",Okafor,,\r\nSaltby;Ann Hale\tterroir\r\n')
    rulebase = load("spelling: {word-lists: [w.csv, ./w.csv]}")
    assert rulebase.recipe.layers[0].words == ("biochar", "Okafor", "Saltby", "Ann Hale", "terroir")


def test_no_break_spaces_may_lay_out_a_rule_base_and_are_kept_in_its_text(load):
    text = "name: A_B\nspelling:\n__variety:_en-GB\n__accept:\n____-_biochar"
    rulebase = load(text.replace("_", "\xa0"))
    assert rulebase.name == "A\xa0B"
    assert (rulebase.options.spelling.variety, *rulebase.options.spelling.accept) == (
        "en-GB",
        "biochar",
    )


def test_a_package_in_the_users_grammar_becomes_a_rule(write, monkeypatch):
    monkeypatch.setattr(Grammar, "error_rules", lambda self: ["press.whom"])
    grammar = f"grammar: {{add: {write('a.patr', '')}}}\n"
    assert on(load_rulebase(write("a.yaml", grammar), Registry())) == {"press.whom"}
    write("a.yaml", grammar + "rules: {press.whom: off}")
    assert on(load_rulebase("a.yaml", Registry())) == set()
