"""The `exclude` key: the files that a check of a folder leaves out."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from .layers import Layer

_WILDCARDS = {"**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]"}


class Exclusion(NamedTuple):
    """A pattern as in .gitignore, and the folder of the rule base that gives it."""

    pattern: re.Pattern[str]
    home: Path

    def matches(self, file: Path, folder: Path) -> bool:
        """The path counts from the rule base's folder, or from the one that is being checked."""
        whole, *bases = (Path(os.path.abspath(p)) for p in (file, self.home, folder))  # noqa: PTH100
        paths = (whole.relative_to(base) for base in bases if whole.is_relative_to(base))
        return any(self.pattern.fullmatch(path.as_posix()) for path in paths)


def exclusions_of(layers: Sequence[Layer]) -> tuple[Exclusion, ...]:
    return tuple(
        Exclusion(_compiled(item.text()), Path(item.file).parent)
        for layer in layers
        if "exclude" in layer.sections
        for item in layer.sections["exclude"].items()
    )


def _compiled(glob: str) -> re.Pattern[str]:
    """A name with no slash in it may be at any depth. A folder takes in all that it holds."""
    glob = re.sub(r"(?:\*\*+/)+", "**/", glob.replace("\\", "/")).rstrip("/")
    anywhere = "" if "/" in glob else _WILDCARDS["**/"]
    pieces = re.split(r"(\*\*/|\*\*|[*?])", glob.removeprefix("./").lstrip("/"))
    pattern = "".join(_WILDCARDS.get(piece) or re.escape(piece) for piece in pieces)
    return re.compile(f"{anywhere}{pattern}(?:/.*)?")
