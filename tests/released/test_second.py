"""What users could store with the second release. Never edit it to make a test pass."""

from pathlib import Path

from editors_assistant import Checker

HERE = Path(__file__).parent / "second"


def test_files_of_the_second_release_open_whole():
    result = Checker(HERE / "house.yaml").check_files([HERE / "chapter.md"])
    assert result.problems == []
    assert [(f.rule, f.line, f.text) for f in result.findings if f.rule.startswith("press.")] == [
        ("press.data", 3, "is"),
        ("press.mark", 3, "Tidewell"),
        ("press.dated", 3, "amongst"),
        ("press.terms", 5, "mud-flat"),
        ("press.either", 5, "dike"),
        ("press.codes", 5, "TN 12"),
        ("press.commas", 7, ","),
    ]
