"""Runs `ea desk` as a process of its own, for its tests, its benchmark and its screenshot."""

from __future__ import annotations

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple


class Desk(NamedTuple):
    process: subprocess.Popen[str]
    address: str


@contextmanager
def desk(folder: Path, *arguments: str | Path) -> Iterator[Desk]:
    """What is dropped on it is kept in `folder`, away from the user's own desk."""
    command = [sys.executable, "-m", "editors_assistant", "desk", "--no-browser", *arguments]
    with subprocess.Popen(
        command,
        cwd=folder,
        env=os.environ | {"XDG_DATA_HOME": str(folder / "data")},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            assert process.stdout and process.stderr
            address = process.stdout.readline().strip()
            if not address:
                raise RuntimeError(process.stderr.read())
            yield Desk(process, address)
        finally:
            process.kill()
