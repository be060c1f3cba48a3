import re

from editors_assistant.cli import common


def test_rules_shows_what_the_rule_base_has_on(ea, house):
    listing = ea("rules", "-r", house).out
    assert re.search(r"(?m)^press\.terms +warning +Use the terms", listing)
    assert re.search(r"(?m)^grammar\.subject-verb +off ", listing)
    assert len(ea("rules", "-r", house, "--enabled").out.splitlines()) == 1


def test_explain_shows_the_rule_bases_settings(ea, house):
    assert 'prefer: {"email": ["e-mail"]}' in ea("explain", "press.terms", "-r", house).out
    assert "Did you mean “grammar.subject-verb”?" in ea("explain", "subject-verb").err


def test_every_rule_and_kind_can_be_explained(ea, monkeypatch):
    session = common.open_session("general")
    monkeypatch.setattr(common, "open_session", lambda *arguments, **more: session)
    for name in (*session.registry.rules, *session.registry.kinds):
        outcome = ea("explain", name)
        assert outcome.status == 0, outcome.err
        assert "wrong:" in outcome.out


def test_plugins_shows_which_are_disabled(ea):
    assert re.search(r"(?m)^kinds .*\(disabled\)", ea("plugins", "--disable-plugin", "kinds").out)


def test_version(ea):
    assert re.fullmatch(r"ea \d+\.\d+\S*\n", ea("--version").out)
