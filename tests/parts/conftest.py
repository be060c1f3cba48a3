import pytest

from editors_assistant import Checker
from editors_assistant.contract.registry import Registry
from editors_assistant.formats.reading import read_string


@pytest.fixture(scope="session")
def marked():
    """The document that some paragraphs make."""
    registry = Registry()
    return lambda *paragraphs, format="text": read_string("\n\n".join(paragraphs), registry, format)


@pytest.fixture(scope="session")
def parts(marked):
    return lambda *paragraphs, **how: [block.part for block in marked(*paragraphs, **how).blocks]


@pytest.fixture
def check(tmp_path):
    """The findings in a text, under a rule base that is given as YAML."""

    def findings(rulebase, text, format="text"):
        path = tmp_path / "house.yaml"
        path.write_text(rulebase, encoding="utf-8")
        result = Checker(path).check_text(text, format=format)
        assert not result.problems
        return result.findings

    return findings
