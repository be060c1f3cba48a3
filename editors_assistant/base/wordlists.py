"""Lists of words and phrases that are kept as data files beside the code that uses them."""

from __future__ import annotations

from functools import cache
from pathlib import Path


@cache
def word_list(module_file: str, name: str) -> tuple[str, ...]:
    """The entries of `data/NAME.txt` in a module's folder, in order.

    Commas and line ends part the entries, and a line that starts with # is a comment.
    """
    text = (Path(module_file).parent / "data" / f"{name}.txt").read_text(encoding="utf-8")
    lines = (line for line in text.splitlines() if not line.startswith("#"))
    return tuple(filter(None, (entry.strip() for line in lines for entry in line.split(","))))
