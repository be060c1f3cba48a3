import sys
import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest

from editors_assistant import cli
from editors_assistant.base.threads import hold_blas_to_one_thread

# Threads make the tests many times slower on a busy machine.
hold_blas_to_one_thread()

HOUSE = """
rules:
  press.terms: {kind: terms, prefer: {email: [e-mail]}}
"""


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes a file in an empty working folder."""
    monkeypatch.chdir(tmp_path)

    def write_file(name, text):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else textwrap.dedent(text).encode())
        return name

    return write_file


@pytest.fixture
def house(write):
    """A rule base with one rule, which needs neither the model nor the parser."""
    return write("house.yaml", HOUSE)


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Installs a one-module plugin, with an entry point, for the length of a test."""
    site = tmp_path / ".site"
    names = []

    def install_plugin(name, source):
        info = site / f"{name}-1.0.dist-info"
        info.mkdir(parents=True)
        (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: 1.0\n")
        (info / "entry_points.txt").write_text(f"[editors_assistant]\n{name} = ea_{name}\n")
        source = "from editors_assistant.plugin import *\n" + textwrap.dedent(source)
        (site / f"ea_{name}.py").write_text(source, encoding="utf-8")
        names.append(f"ea_{name}")
        monkeypatch.syspath_prepend(site)

    yield install_plugin
    for name in names:
        sys.modules.pop(name, None)


@dataclass
class Outcome:
    status: int
    out: str
    err: str


@pytest.fixture
def ea(capsys, monkeypatch):
    """Runs the command in this process."""
    monkeypatch.delenv("EA_TRACEBACK", raising=False)
    monkeypatch.delenv("FORCE_COLOR", raising=False)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["ea", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            cli.main()
        return Outcome(stop.value.code, *capsys.readouterr())

    return run
