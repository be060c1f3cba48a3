import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from threadpoolctl import threadpool_info, threadpool_limits

from editors_assistant import Checker, EditorsAssistantError, check_file, check_text


def test_a_string_and_a_file_give_the_same_findings(write, house):
    text = "One.\r\n\r\n😀 Send an e-mail."
    (found,) = check_text(text, house)
    assert (found.start, found.end, found.line, found.column) == (18, 24, 3, 11)
    assert check_file(Path(write("a.txt", text.encode("utf-16"))), Path(house)) == [found]


@pytest.mark.parametrize("lead", ["\ufeff", "\ud800 "])
def test_offsets_count_in_the_string_as_given(house, lead):
    text = f"{lead}An e-mail."
    (found,) = check_text(text, house)
    assert text[found.start : found.end] == "e-mail"


def test_the_functions_raise_where_a_checker_lists_problems(write, house):
    with pytest.raises(EditorsAssistantError, match=r"gone\.txt does not exist"):
        check_file("gone.txt", house)
    result = Checker(house).check_files(["gone.txt", write("a.txt", "An e-mail.")])
    assert (len(result.problems), len(result.findings)) == (1, 1)


def test_files_are_checked_as_the_review_left_them(write, house):
    stored = '{"format": 1, "decisions": [], "ignore-all": [{"rule": "press.terms", "text": "%s"}]}'
    write("a.txt.ea-review.json", stored % "E-mail")
    assert check_file(write("a.txt", "An e-mail."), house) == []
    assert len(check_file(write("b.txt", "An e-mail."), house)) == 1


def test_a_check_uses_one_blas_thread_and_restores_the_callers(write, install):
    install(
        "threads",
        '''
        from threadpoolctl import threadpool_info

        @rule("press.threads", level="block")
        def threads(passage, settings):
            """Counts threads."""
            yield Finding(Span(0, 1), str(max(pool["num_threads"] for pool in threadpool_info())))

        @hookimpl
        def ea_critics():
            return [Critic("threads", "Threads.", rules=[threads])]
        ''',
    )
    rulebase = write("r.yaml", "rules: {press.threads: on}")
    check_text("One.", rulebase)
    with threadpool_limits(2):
        before = threadpool_info()
        assert [found.message for found in check_text("One.", rulebase)] == ["1"]
        assert threadpool_info() == before


def test_house_rules_alone_load_neither_the_model_nor_rich(write, house):
    script = (
        "import sys; from editors_assistant.cli import main\n"
        "try: main()\n"
        "except SystemExit: print({'numpy', 'rich', 'lxml', 'regex'} & set(sys.modules))"
    )
    command = [sys.executable, "-c", script, "check", "-r", house, write("a.txt", "An e-mail.")]
    assert subprocess.check_output(command, encoding="utf-8").endswith("set()\n")


def test_a_default_check_imports_no_kind_of_rule_and_no_other_command(write):
    unwanted = {"ea_plugins.kinds.terms", "editors_assistant.cli.fix", "editors_assistant.desk"}
    script = (
        "import sys; from editors_assistant.cli import main\n"
        "try: main()\n"
        f"except SystemExit: print({unwanted} & set(sys.modules))"
    )
    command = [sys.executable, "-c", script, "check", write("a.txt", "It is a owl.")]
    output = subprocess.check_output(command, encoding="utf-8")
    assert "grammar.a-an" in output and output.endswith("set()\n")


PIECES = st.sampled_from(
    [
        "the ",
        "dogs ",
        "is ",
        "a ",
        "owl",
        ". ",
        ", ",
        "\n",
        "\r\n\r\n",
        "“",
        "”",
        "'",
        "_",
        "(",
        "😀",
    ]
)


@pytest.fixture(scope="module")
def strict():
    return Checker("strict")


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(PIECES | st.text(st.characters(min_codepoint=32), max_size=4), max_size=25))
def test_any_text_is_checked_and_findings_quote_the_source(strict, pieces):
    text = "".join(pieces)
    result = strict.check_text(text)
    assert result.problems == []
    assert all(text[found.start : found.end] == found.text for found in result.findings)
