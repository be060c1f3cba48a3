import pytest

from editors_assistant import Checker, EditorsAssistantError
from editors_assistant.contract.registry import Registry

CATS = """
    @rule("pets.cats")
    def cats(sentence, settings):
        "No cats."
        for token in sentence.tokens:
            if token.norm == "cat":
                yield Finding(Span(token.start, token.end), "A cat.", ["dog"])
            if token.norm == "boom":
                raise KeyError("boom")

    @hookimpl
    def ea_critics():
        return [Critic("vet", "Pets.", [cats])]
"""


def test_a_third_party_rule_runs_once_the_rule_base_names_it(install, write, house):
    install("pets", CATS)
    assert Checker(house).check_text("A cat sat.").findings == []
    (found,) = Checker(write("a.yaml", "rules: {pets.cats: on}")).check_text("A cat sat.").findings
    assert (found.rule, found.critic, found.category) == ("pets.cats", "vet", "house")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("import no_such_module", "ModuleNotFoundError"),
        ("raise SystemExit(0)", "SystemExit"),
        ("@hookimpl\ndef ea_critic(): return []", "ea_critic"),
        ("@hookimpl\ndef ea_critics(): return ['x']", "not a Critic"),
        ("@hookimpl\ndef ea_critics(): return [Critic('a', 'b', [len])]", "not a Rule"),
    ],
)
def test_a_plugin_that_fails_is_named_and_the_rest_still_run(
    ea, install, write, house, source, cause
):
    install("broken", source)
    outcome = ea("check", "-r", house, write("a.txt", "Send an e-mail."))
    assert outcome.status == 2
    assert "press.terms" in outcome.out
    assert "“broken”" in outcome.err
    assert cause in outcome.err
    assert ea("check", "-r", house, "--disable-plugin", "broken", "a.txt").status == 1


def test_a_rule_that_raises_is_named_once_and_goes_on(install, write):
    install("pets", CATS)
    checker = Checker(write("a.yaml", "rules: {pets.cats: on}"))
    result = checker.check_text("Fine.\n\nIt went boom. The cat ran. Then boom.")
    assert [found.text for found in result.findings] == ["cat"]
    (problem,) = result.problems
    assert "“pets.cats” of the plugin “pets” failed at <text>, line 3 (KeyError" in problem


def test_two_plugins_with_one_rule_are_both_named(install):
    install("first", CATS)
    install("second", CATS)
    assert any("“first” and “second” both" in problem for problem in Registry().problems)


def test_rules_of_a_disabled_plugin_may_be_named_but_typos_may_not(write, house):
    assert Checker(house, disable_plugins=["kinds"]).check_text("An e-mail.").findings == []
    Checker(write("a.yaml", "rules: {grammar.subject-verb: on}"), disable_plugins=["relaxation"])
    with pytest.raises(EditorsAssistantError, match="Unknown rule"):
        Checker(write("a.yaml", "rules: {grammar.subjectt: on}"), disable_plugins=["relaxation"])


def test_an_unknown_plugin_cannot_be_disabled():
    with pytest.raises(EditorsAssistantError, match="Did you mean “kinds”"):
        Registry(["kind"])


def test_a_plugin_can_ship_a_reader_a_report_and_a_rule_base(ea, install, write, house, tmp_path):
    install(
        "extras",
        f"""
        from pathlib import Path

        def read(path, data, encoding):
            return Document(path, "log", data.decode(), [Block.plain(data.decode())])

        @hookimpl
        def ea_readers(): return [Reader("log", [".log"], read)]
        @hookimpl
        def ea_reports():
            return [Report("count", "", lambda r, out: print(len(r.findings), file=out))]
        @hookimpl
        def ea_rulebases(): return [Path({str(tmp_path / house)!r})]
        """,
    )
    write("book/a.log", "An e-mail and an e-mail.")
    assert ea("check", "-r", "house", "-f", "count", "book").out == "2\n"


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("REQUIRES_API = 99\n@hookimpl\ndef ea_new(): ...", "needs version 99 of the plugin API"),
        ("from editors_assistant.plugin import Telepathy", "may need a newer plugin API"),
    ],
)
def test_a_plugin_for_a_newer_api_is_refused(install, source, cause):
    install("future", source)
    (problem,) = Registry().problems
    assert problem.startswith(f"The plugin “future” {cause}")
    assert "this ea has version 2. Upgrade ea" in problem


def test_a_plugins_kind_takes_the_place_of_a_built_in_one_of_its_name(install):
    source = """
    @hookimpl
    def ea_critics():
        return [Critic("abacus", "", kinds=[Rule("count", lambda *_: (), explanation="Ours.")])]
    """
    install("abacus", source)
    registry = Registry()
    assert (registry.problems, registry.kinds["count"][0].name) == ([], "abacus")
