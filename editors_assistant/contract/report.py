"""What a plugin declares to add a `--format`."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TextIO

from .results import Result


@dataclass(frozen=True)
class Report:
    """`write(result, stream)` writes the findings. Notices and problems go to standard error."""

    name: str
    summary: str
    write: Callable[[Result, TextIO], None]
