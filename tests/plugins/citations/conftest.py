import pytest

from editors_assistant import Checker


@pytest.fixture(scope="session")
def checker():
    return Checker("general", select=["consistency.citations"])


@pytest.fixture
def check(checker, write):
    """Checks one text, or several files by name, and gives each message and then each notice."""

    def run(text=None, name="book.md", **files):
        named = {name: text} if text else {k.replace("_", "."): v for k, v in files.items()}
        result = checker.check_files([write(file, words) for file, words in named.items()])
        assert result.problems == []
        assert not any(finding.replacements for finding in result.findings)
        notices = [f"Notice: {notice}" for file in result.files for notice in file.notices]
        return [finding.message for finding in result.findings] + notices

    return run


@pytest.fixture
def says():
    """Asserts that the messages are these, each known by some of its words."""

    def compare(messages, *expected):
        assert len(messages) == len(expected), messages
        for message, words in zip(messages, expected, strict=True):
            assert words in message, messages

    return compare
