"""Checking a string or files from Python."""

from __future__ import annotations

import os
from collections.abc import Iterable
from contextlib import AbstractContextManager
from functools import cache
from typing import TYPE_CHECKING

from .base.errors import EditorsAssistantError
from .contract.results import ReportedFinding, Result
from .decisions.store import without_dismissed
from .engine.session import Session
from .formats.reading import read_string

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from threadpoolctl import ThreadpoolController

StrPath = str | os.PathLike[str]


class Checker:
    """Checks text against a rule base. Keep one to check many texts.

    `rulebase` is a shipped name or a file. Without it, each file gets the nearest ea.yaml above
    it, else `general`. Blocks are shared out among `jobs` processes, or by an `executor`.
    `thorough` adds the second reader, which must be installed. `variety`, such as "en-GB",
    overrides the rule base's spelling.
    """

    def __init__(
        self,
        rulebase: StrPath | None = None,
        *,
        select: Iterable[str] = (),
        ignore: Iterable[str] = (),
        disable_plugins: Iterable[str] = (),
        jobs: int = 1,
        executor: Executor | None = None,
        thorough: bool = False,
        variety: str | None = None,
    ) -> None:
        self._session = Session(
            rulebase, _names(select), _names(ignore), _names(disable_plugins), thorough, variety
        )
        self._jobs = jobs
        self._executor = executor
        if rulebase is not None:
            self._session.engine()

    def check_text(self, text: str, *, format: str = "text") -> Result:
        """Check a string. Offsets count in it."""
        engine = self._session.engine()
        document = read_string(text, engine.registry, format, engine.rulebase.options)
        with _one_blas_thread():
            return engine.check([document], self._jobs, self._executor)

    def check_files(self, paths: Iterable[StrPath], *, encoding: str | None = None) -> Result:
        """Check files and folders as `ea check` does. An unreadable file becomes a problem."""
        paths = [paths] if isinstance(paths, str | os.PathLike) else paths
        documents, problems = self._session.read(paths, encoding)
        with _one_blas_thread():
            result = self._session.check(documents, problems, self._jobs, self._executor)
        return without_dismissed(result)


def check_text(
    text: str,
    rulebase: StrPath | None = None,
    *,
    format: str = "text",
    thorough: bool = False,
    variety: str | None = None,
) -> list[ReportedFinding]:
    """The findings in a string. Raises EditorsAssistantError if the check is not complete."""
    checker = Checker(rulebase, thorough=thorough, variety=variety)
    return _complete(checker.check_text(text, format=format))


def check_file(
    path: StrPath,
    rulebase: StrPath | None = None,
    *,
    encoding: str | None = None,
    thorough: bool = False,
    variety: str | None = None,
) -> list[ReportedFinding]:
    """The findings in a file. Raises EditorsAssistantError if the check is not complete."""
    checker = Checker(rulebase, thorough=thorough, variety=variety)
    return _complete(checker.check_files([path], encoding=encoding))


def _complete(result: Result) -> list[ReportedFinding]:
    if result.problems:
        raise EditorsAssistantError(" ".join(result.problems))
    return result.findings


def _names(names: Iterable[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def _one_blas_thread() -> AbstractContextManager[object]:
    """Threads slow the model down. The caller's own setting comes back after the check."""
    limit: AbstractContextManager[object] = _thread_pools().limit(limits=1, user_api="blas")
    return limit


@cache
def _thread_pools() -> ThreadpoolController:
    import numpy  # noqa: F401 (a controller finds only the libraries that are loaded)
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()
