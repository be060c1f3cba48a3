"""Keeps a rule base in step with its files."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ..base.errors import EditorsAssistantError
from ..base.options import Variety
from ..contract.registry import Registry
from ..engine.run import Engine
from ..rulebase.build import load_rulebase

Stamp = tuple[tuple[int, int] | None, ...]


def stamp_of(files: Iterable[Path]) -> Stamp:
    """Something that changes when any of the files is written, made or removed."""
    return tuple(map(_stamp, files))


def _stamp(file: Path) -> tuple[int, int] | None:
    try:
        status = file.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


class WatchedRuleBase:
    """While it is broken, `error` says how, and `engine` is still that of the last good version."""

    def __init__(
        self, name: str | Path, registry: Registry, variety: Variety | None = None
    ) -> None:
        self._variety = variety
        self._name = name
        self._registry = registry
        self._stamp: Stamp = ()
        self.engine: Engine | None = None
        self.error: str | None = None

    def refresh(self) -> None:
        # A broken one is always tried again, since it cannot say what files it is made of.
        if self.engine and not self.error and stamp_of(self.engine.rulebase.files) == self._stamp:
            return
        try:
            rulebase = load_rulebase(self._name, self._registry, variety=self._variety)
        except EditorsAssistantError as error:
            self.error = str(error)
            return
        self.engine, self.error = Engine(rulebase, self._registry), None
        self._stamp = stamp_of(rulebase.files)
