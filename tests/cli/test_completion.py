import pytest


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("ea new-p", ["new-plugin"]),
        ("ea check --format s", ["sarif"]),
        ("ea check --rulebase chi", ["chicago", "children.yaml"]),
        ("ea fix --rulebase styles/", ["styles/ours.yml"]),
        ("ea check --ignore grammar.subject-v", ["grammar.subject-verb"]),
        ("ea explain ter", ["terms"]),
        ("ea rules --disable-plugin spe", ["spelling"]),
        ("ea check --input-format mar", ["markdown"]),
    ],
)
def test_bash_is_offered(ea, write, monkeypatch, typed, offered):
    for name in ("children.yaml", "children.txt", "styles/ours.yml"):
        write(name, "")
    monkeypatch.setenv("_EA_COMPLETE", "complete_bash")
    monkeypatch.setenv("COMP_WORDS", typed)
    monkeypatch.setenv("COMP_CWORD", str(typed.count(" ")))
    assert ea().out.split() == offered
