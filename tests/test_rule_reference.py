from tools.rule_reference import PAGE, reference


def test_the_rule_reference_is_current():
    is_current = PAGE.read_text(encoding="utf-8") == reference()
    assert is_current, "Run: python -m tools.rule_reference"
