import re
from pathlib import Path


def test_init_writes_a_rule_base_that_works_and_never_overwrites(ea, write):
    assert ea("init").status == 0
    assert ea("test").status == 0
    text = Path("ea.yaml").read_text(encoding="utf-8")
    write("ea.yaml", re.sub(r"(?m)^  # (?!style)", "  ", text))
    assert ea("test", "ea.yaml").status == 0
    assert ea("init").status == 2
    assert "\n  press.terms:" in Path("ea.yaml").read_text(encoding="utf-8")


def test_a_failing_example_is_named_by_its_line(ea, write):
    rulebase = write(
        "a.yaml",
        """\
        rules:
          press.terms:
            kind: terms
            prefer: {email: e-mail}
            examples:
              - {wrong: An e-mail., right: An email.}
              - {wrong: A letter.}
        """,
    )
    outcome = ea("test", rulebase)
    assert outcome.status == 1
    assert outcome.out.splitlines() == [
        "a.yaml:7: press.terms: “A letter.” should be flagged, but is not.",
        "1 rule on. 1 example passed, 1 failed.",
    ]
