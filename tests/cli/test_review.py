import os
import select
import signal
import subprocess
import sys
from pathlib import Path

import pytest

pty = pytest.importorskip("pty", reason="needs a Unix terminal")
termios = pytest.importorskip("termios", reason="needs a Unix terminal")

RULES = "rules: {press.big: {kind: regex, pattern: big, replace: [large, great]}}"
TEXT = "A big cat, a big dog, a big hen and a big [bold]ox.\n"


class Terminal:
    """`ea review` running on a pseudo-terminal."""

    def __init__(self):
        self.keys, self.tty = pty.openpty()
        command = [sys.executable, "-m", "editors_assistant", "review", "a.txt"]
        self.process = subprocess.Popen(
            command,
            stdin=self.tty,
            stdout=self.tty,
            stderr=self.tty,
            # A test run in the background inherits SIGINT ignored, as no terminal session does.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )

    def type(self, keys, until):
        os.write(self.keys, keys.encode())
        shown = b""
        while until.encode() not in shown:
            assert select.select([self.keys], [], [], 60)[0], shown
            shown += os.read(self.keys, 4096)
        return shown.decode(errors="replace")


@pytest.fixture
def review(write):
    write("ea.yaml", RULES)
    write("a.txt", TEXT)
    terminals = []

    def start():
        terminals.append(Terminal())
        return terminals[-1]

    yield start
    for terminal in terminals:
        terminal.process.kill()
        terminal.process.wait(timeout=60)
        os.close(terminal.keys)
        os.close(terminal.tty)


def test_a_whole_review(review, ea):
    terminal = review()
    assert "[bold]ox" in terminal.type("", until="quit")
    terminal.type("\x1b[Aau", until="Undone")  # The up arrow's code ends in A, but is not A.
    terminal.type("2ie", until="> ")
    terminal.type("plump\n", until="4/4")
    terminal.type("q", until="2 corrections made")
    assert terminal.process.wait(timeout=60) == 0
    assert Path("a.txt").read_text() == "A great cat, a big dog, a plump hen and a big [bold]ox.\n"
    # The ignored finding stays ignored, although the words on both sides of it have changed.
    assert ea("check", "a.txt", "--format", "concise").out.count("press.big") == 1


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_an_interruption_loses_nothing(review, stop):
    terminal = review()
    terminal.type("", until="quit")
    terminal.type("ai", until="3/4")
    terminal.process.send_signal(stop)
    terminal.process.wait(timeout=60)
    assert Path("a.txt").read_text() == TEXT
    assert stop == signal.SIGKILL or termios.tcgetattr(terminal.tty)[3] & termios.ECHO

    terminal = review()
    assert "1/2" in terminal.type("", until="quit")
    terminal.type("A\n", until="3 corrections made")
    assert Path("a.txt").read_text() == TEXT.replace("big", "large").replace("large d", "big d")


def test_without_a_terminal_it_says_so(ea, write, house):
    outcome = ea("review", write("a.txt", TEXT), "-r", house)
    assert (outcome.status, "needs a terminal" in outcome.err) == (2, True)
