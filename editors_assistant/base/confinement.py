"""Keeps a file that was uploaded from naming other files on the machine."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

_FOLDERS: ContextVar[tuple[Path, ...]] = ContextVar("folders", default=())


@contextmanager
def confined(*folders: Path) -> Iterator[None]:
    """While this lasts, a file in one of these folders may name only files in the same one."""
    token = _FOLDERS.set(tuple(map(_absolute, folders)))
    try:
        yield
    finally:
        _FOLDERS.reset(token)


def is_confined(file: str | Path) -> bool:
    return any(map(_absolute(file).is_relative_to, _FOLDERS.get()))


def may_name(file: str | Path, named: Path) -> bool:
    """Whatever opens a path that is written in a rule base or a manuscript must ask this first."""
    homes = [folder for folder in _FOLDERS.get() if _absolute(file).is_relative_to(folder)]
    return all(_absolute(named).is_relative_to(folder) for folder in homes)


def _absolute(path: str | Path) -> Path:
    # Resolving would touch the disk, or a network share. An upload's folder holds no links.
    return Path(os.path.abspath(path))  # noqa: PTH100
