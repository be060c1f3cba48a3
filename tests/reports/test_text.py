import io

import pytest

from editors_assistant import Checker
from editors_assistant.reports import text


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def report(house, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    for name in ("NO_COLOR", "FORCE_COLOR"):
        monkeypatch.delenv(name, raising=False)

    def write(manuscript, stream=None):
        stream = stream or io.StringIO()
        text.write(Checker(house).check_text(manuscript), stream)
        return stream.getvalue()

    return write


def test_a_finding_is_underlined_corrected_and_counted(report):
    assert report("Send 😀 an e-mail.").splitlines() == [
        "<text>:1:11  warning  press.terms",
        "  House style prefers “email” to “e-mail”.",
        "    Send 😀 an e-mail.",
        "               ^^^^^^",
        "  → “email” (safe)",
        "",
        "      1  press.terms",
        "",
        "1 finding in 1 file: 1 warning.",
        "“ea fix” can safely make 1 correction.",
    ]


def test_long_context_is_cut_at_whole_words(report):
    context, marks = report("words " * 50 + "e-mail" + " words" * 50).splitlines()[2:4]
    assert len(context) <= 100
    assert context.startswith("    …words ")
    assert context.endswith(" words…")
    assert context.index("e-mail") == marks.index("^")


def test_colour_is_for_terminals_without_no_color(report, monkeypatch):
    assert "\x1b[" in report("An e-mail.", Terminal())
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b" not in report("An e-mail.", Terminal())


def test_the_manuscript_cannot_command_the_terminal(report):
    shown = report(
        "The [bold]note[/bold] on \x1b[2J came in an e-mail, long after we had all gone.",
        Terminal(),
    )
    assert "[bold]note[/bold]" in shown
    assert "\x1b[2J" not in shown
