import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

from editors_assistant.engine.session import Session
from editors_assistant.formats import reading


def paths(outcome):
    return [Path(file["path"]).as_posix() for file in json.loads(outcome.out)["files"]]


def test_the_json_report(ea, write, house):
    outcome = ea("check", "-r", house, "--format", "json", write("a.txt", "Send an e-mail."))
    report = json.loads(outcome.out)
    assert (outcome.status, report["format"], paths(outcome)) == (1, 1, ["a.txt"])
    assert report["files"][0]["findings"] == [
        {
            "rule": "press.terms",
            "critic": "kinds",
            "category": "house",
            "severity": "warning",
            "message": "House style prefers “email” to “e-mail”.",
            "start": 8,
            "end": 14,
            "line": 1,
            "column": 9,
            "text": "e-mail",
            "replacements": ["email"],
            "fix": "safe",
        }
    ]


@pytest.mark.parametrize(("fail_on", "status"), [("error", 0), ("warning", 1), ("suggestion", 1)])
def test_fail_on(ea, write, house, fail_on, status):
    outcome = ea("check", "-r", house, "--fail-on", fail_on, write("a.txt", "An e-mail."))
    assert outcome.status == status


def test_folders_skip_what_is_not_a_manuscript(ea, write, house):
    for name in (
        "b 10.TXT",
        "b 9.md",
        "sub/c.txt",
        "~$a.docx",
        "a.edited.docx",
        ".git/x.txt",
        "a.png",
    ):
        write(f"book/{name}", "")
    outcome = ea("check", "-r", house, "-f", "json", "book", "book/sub/c.txt")
    assert (outcome.status, paths(outcome)) == (
        0,
        ["book/b 9.md", "book/b 10.TXT", "book/sub/c.txt"],
    )


def test_what_cannot_be_read_is_named_and_the_rest_is_checked(ea, write, house, monkeypatch):
    monkeypatch.setattr(reading, "MAX_TEXT_BYTES", 50)
    write("empty/a.png", "")
    names = ["gone.txt", "empty", write("b.pdf", b"%PDF-1.7\n\0"), write("big.txt", "a " * 50)]
    outcome = ea("check", "-r", house, "-f", "json", *names, write("a.txt", "An e-mail."))
    assert (outcome.status, paths(outcome)) == (2, ["a.txt"])
    assert [line.split()[1] for line in outcome.err.splitlines()] == names


def test_each_file_gets_the_nearest_rule_base(ea, write):
    write("ea.yaml", "rules: {top.x: {kind: banned, phrases: fox}}")
    write("two/ea.yaml", "rules: {two.x: {kind: banned, phrases: fox}}")
    files = [write("one/a.txt", "A fox."), write("two/deep/a.txt", "A fox.")]
    lines = ea("check", "-f", "concise", *files).out.splitlines()
    assert [line.split()[-1] for line in lines] == ["[top.x]", "[two.x]"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-r", "general.yaml"], "does not exist"),
        (["-r", "house.yml"], "Did you mean “house.yaml”?"),
        (["-r", "house.yaml", "-f", "jsno"], "Did you mean “json”?"),
        (["-r", "house.yaml", "-o", "a.txt"], "would overwrite"),
        (["-r", "house.yaml", "-o", "house.yaml"], "would overwrite"),
        (["-r", "house.yaml", "-o", "gone/report.txt"], "does not exist"),
        (["-r", "house.yaml", "--encoding", "klingon"], "not an encoding"),
    ],
)
def test_bad_options_give_one_line_and_harm_nothing(ea, write, house, arguments, cause):
    outcome = ea("check", *arguments, write("a.txt", "An e-mail."))
    assert (outcome.status, outcome.err.count("\n")) == (2, 1)
    assert cause in outcome.err
    assert Path("a.txt").read_text() == "An e-mail."


def test_standard_input_to_an_output_file(ea, house, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"`e-mail` or e-mail")))
    outcome = ea(
        "check", "-r", house, "-f", "concise", "-o", "out", "--input-format", "markdown", "-"
    )
    assert (outcome.status, outcome.out) == (1, "")
    assert Path("out").read_text(encoding="utf-8") == (
        "<stdin>:1:13: warning: House style prefers “email” to “e-mail”. → “email” [press.terms]\n"
    )


def test_a_closed_pipe_ends_quietly(write, house):
    book = write("a.txt", "Send an e-mail.\n\n" * 1500)
    command = [sys.executable, "-m", "editors_assistant", "check", "-r", house, book]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 1)


@pytest.mark.parametrize(
    ("error", "status", "lines"), [(KeyboardInterrupt, 130, 0), (KeyError, 2, 1)]
)
def test_neither_ctrl_c_nor_a_fault_shows_a_traceback(
    ea, write, house, monkeypatch, error, status, lines
):
    def interrupt(*arguments, **more):
        raise error

    monkeypatch.setattr(Session, "check", interrupt)
    outcome = ea("check", "-r", house, write("a.txt", "Fine."))
    assert (outcome.status, len(outcome.err.strip().splitlines())) == (status, lines)
