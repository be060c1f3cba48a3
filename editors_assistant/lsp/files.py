"""The files that the editor has open, and when each is checked.

A short file is checked whole after every edit. In a long one that would be too slow, so the edited
paragraph is checked at once, and the whole follows in another process when typing pauses.
"""

from __future__ import annotations

import asyncio
import os
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor
from contextlib import ExitStack
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from ..base.errors import EditorsAssistantError, describe
from ..base.options import Variety
from ..contract.registry import Registry
from ..decisions.store import Decisions
from ..decisions.words import FOLDER_LIST
from ..engine.workers import process_pool
from ..rulebase.layers import DEFAULT, nearest_rulebase
from .buffer import Buffer
from .checking import Checker, Order, Outcome, Paragraph, Source, advance_in_background
from .watching import Stamp, WatchedRuleBase, stamp_of

#: About 3,000 words.
LONG_FILE = 20_000
#: Seconds for edits that are already on their way to arrive, and for typing to count as paused.
_GATHERING, _PAUSE = 0.003, 0.4


@dataclass(eq=False)
class OpenFile:
    uri: str
    #: Empty for text that has never been saved.
    path: str
    format: str
    version: int
    buffer: Buffer
    #: None while the file has had no rule base that loads.
    checker: Checker | None = None
    serial: int = 0
    #: The state of the stored decisions and words when it was last checked.
    dismissals: Stamp = ()
    #: What is wrong with its rule base, and the outcome of its last whole check.
    rulebase_error: str | None = None
    outcome: Outcome = field(default_factory=Outcome)
    task: asyncio.Task[None] | None = None

    def source(self, text: str | None = None) -> Source:
        return Source(self.path, self.format, self.buffer.text if text is None else text)


class OpenFiles:
    """`publish` is told of each file whose findings have changed."""

    def __init__(
        self,
        registry: Registry,
        rulebase: str | None,
        publish: Callable[[OpenFile], None],
        variety: Variety | None = None,
    ) -> None:
        self.registry = registry
        self.by_uri: dict[str, OpenFile] = {}
        self._rulebase = rulebase
        self._variety = variety
        self._publish = publish
        self._rulebases: dict[str | Path, WatchedRuleBase] = {}
        self._serials = count(1)
        self._background: Executor | None = None
        self._resources = ExitStack()

    def open(self, file: OpenFile) -> None:
        self.close(file.uri)
        self.by_uri[file.uri] = file
        self._refresh(file)
        self._restart(file, edited=False)

    def edited(self, file: OpenFile) -> None:
        self._restart(file, edited=True)

    def close(self, uri: str) -> None:
        if (file := self.by_uri.pop(uri, None)) and file.task:
            file.task.cancel()

    def refresh(self) -> None:
        """Check again each file whose rule base, word list or decisions have changed on disk."""
        for file in self.by_uri.values():
            if self._refresh(file):
                self._restart(file, edited=False)

    def stop(self) -> None:
        self._background = None
        self._resources.close()

    def _refresh(self, file: OpenFile) -> bool:
        name = self._rulebase or (nearest_rulebase(Path(file.path)) if file.path else DEFAULT)
        watched = self._rulebases.setdefault(
            name, WatchedRuleBase(name, self.registry, self._variety)
        )
        watched.refresh()
        before = file.serial, file.rulebase_error, file.dismissals
        if watched.engine and not (file.checker and file.checker.engine is watched.engine):
            file.checker, file.serial = Checker(watched.engine), next(self._serials)
        file.rulebase_error = watched.error
        if file.path:
            stored = Decisions.path_for(file.path), Path(file.path).with_name(FOLDER_LIST)
            file.dismissals = stamp_of(stored)
        return before != (file.serial, file.rulebase_error, file.dismissals)

    def _restart(self, file: OpenFile, edited: bool) -> None:
        if file.task:
            file.task.cancel()
        file.task = asyncio.create_task(self._check(file, edited))

    async def _check(self, file: OpenFile, edited: bool) -> None:
        await asyncio.sleep(_GATHERING)
        try:
            if file.checker is None:
                file.outcome = Outcome()
            elif len(file.buffer.text) < LONG_FILE:
                file.outcome = file.checker.check(file.source())
            else:
                file.outcome = await self._check_long(file, file.checker, edited)
        except Exception as error:
            cause = str(error).replace("<text>", Path(file.path).name or "The text")
            if not isinstance(error, EditorsAssistantError):
                cause = f"The check failed ({describe(error)})."
            file.outcome = Outcome(problems=[cause])
        file.buffer.settle(file.outcome)
        self._publish(file)

    async def _check_long(self, file: OpenFile, checker: Checker, edited: bool) -> Outcome:
        def check_excerpt(text: str, like: Paragraph) -> Outcome:
            return checker.check_excerpt(file.source(text), like)

        if edited:
            file.buffer.patch(check_excerpt)
            self._publish(file)
            await asyncio.sleep(_PAUSE)
        try:
            step = self._advance(file, checker)
            if not edited:
                checker.warm_up()
            while (outcome := await step) is None:
                step = self._advance(file, checker)
        except BrokenExecutor:
            self.stop()
            raise
        return outcome

    def _advance(self, file: OpenFile, checker: Checker) -> asyncio.Future[Outcome | None]:
        if self._background is None:
            self._background = self._resources.enter_context(process_pool(1))
            # The paragraph being typed comes first where the two must share a core.
            if hasattr(os, "nice"):
                self._background.submit(os.nice, 10)
        serials = frozenset(other.serial for other in self.by_uri.values())
        recipe = checker.engine.rulebase.recipe
        order = Order(file.source(), file.serial, serials, recipe, self.registry.disabled)
        return asyncio.wrap_future(self._background.submit(advance_in_background, order))
