"""A manuscript that is open on the desk: its check, which runs in a thread, and what came of it."""

from __future__ import annotations

import os
import secrets
import threading
from collections.abc import Callable
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..base.confinement import confined
from ..base.document import likeness
from ..base.errors import explain
from ..base.options import Variety
from ..contract.registry import Registry
from ..contract.results import Result
from ..decisions.files import stamp
from ..decisions.parts import with_corrected_parts
from ..decisions.words import WordList
from ..engine.blocks import BlockResult
from ..engine.run import Engine
from ..fixing.files import Original
from ..review.record import Record
from ..rulebase.build import build_rulebase
from ..rulebase.layers import DEFAULT, Layer, nearest_rulebase
from ..rulebase.model import Recipe
from . import styles
from .shelf import Entry, Settings

#: Each check can use every core, and takes memory for each.
_ONE_AT_A_TIME = threading.Lock()


@dataclass(frozen=True)
class Setup:
    """What the command line says, for every manuscript."""

    registry: Registry
    rulebase: str | None
    variety: Variety | None
    jobs: int
    encoding: str | None


@dataclass
class Checked:
    """One finished check. The page numbers its findings, so it must say which check it has."""

    engine: Engine
    #: The house style alone, without the kind of writing.
    house: tuple[Layer, ...]
    settings: Settings
    result: Result
    record: Record
    edition: str = field(default_factory=lambda: secrets.token_hex(4))
    #: What each decision that can be undone was about, for the page to go back to.
    history: list[dict[str, object]] = field(default_factory=list)


class _Superseded(Exception):
    """She has asked for another check since this one began."""


class Book:
    def __init__(self, path: str, entry: Entry, setup: Setup) -> None:
        self.path = path
        self.entry = entry
        self.setup = setup
        #: Held for as long as a request reads or changes the decisions.
        self.lock = threading.RLock()
        self.settings = self._remembered() or self._default()
        self.checked: Checked | None = None
        #: From 0 to 1 while a check runs.
        self.progress: float | None = None
        self.error: str | None = None
        self._run: object = None
        self._stamp: object = None
        self._cache: tuple[object, dict[object, BlockResult]] = (None, {})

    @property
    def name(self) -> str:
        return Path(self.path).name

    @property
    def is_upload(self) -> bool:
        return self.entry.manuscript is not None

    @property
    def needs_style(self) -> bool:
        return self.is_upload and self._remembered() is None

    @property
    def given(self) -> str | Path:
        """The rule base that `ea check` would use, with the same options."""
        if self.setup.rulebase is not None:
            return self.setup.rulebase
        return DEFAULT if self.is_upload else nearest_rulebase(Path(self.path))

    def confined(self) -> AbstractContextManager[None]:
        return confined(self.entry.uploads, self.entry.style_folder)

    def plainly(self, message: str) -> str:
        """A message without the desk's own folders, which mean nothing to her."""
        for folder in (self.entry.uploads, self.entry.style_folder):
            message = message.replace(f"{folder}{os.sep}", "")
        return message

    def has_changed(self) -> bool:
        """Whether the file is no longer the one that was checked."""
        path = Path(self.path)
        now = stamp(path)
        if self.checked is None or now == self._stamp:
            return False
        data = self.checked.record.original.data
        with suppress(OSError):
            if path.stat().st_size == len(data) and path.read_bytes() == data:
                self._stamp = now
                return False
        return True

    def check(self) -> None:
        """Start a check, in place of any that is running."""
        with self.lock:
            self._run, self.progress, self.error = object(), 0.0, None
            arguments = self._run, self.settings
            threading.Thread(target=self._work, args=arguments, daemon=True).start()

    def close(self) -> None:
        with self.lock:
            self._run = self.checked = self.progress = None

    def _remembered(self) -> Settings | None:
        """Her last pick, unless the command overrules it or no longer names its rule base."""
        settings = self.entry.settings()
        if settings is None or (self.setup.rulebase is not None and not self.is_upload):
            return None
        is_gone = settings.house == styles.GIVEN and self._default().house != styles.GIVEN
        return None if is_gone else settings

    def _default(self) -> Settings:
        given = str(self.given)
        return Settings(given if given in self.setup.registry.rulebases else styles.GIVEN)

    def _work(self, run: object, settings: Settings) -> None:
        def advance(done: int, total: int) -> None:
            with self.lock:
                if run is not self._run:
                    raise _Superseded
                self.progress = done / total

        checked = error = None
        try:
            with _ONE_AT_A_TIME, self.confined():
                advance(0, 1)
                checked = self._check(settings, advance)
        except _Superseded:
            return
        except Exception as failure:
            error = self.plainly(explain(failure))
        with self.lock:
            if run is self._run:
                self.checked, self.error, self.progress, self._stamp = checked, error, None, None

    def _check(self, settings: Settings, advance: Callable[[int, int], None]) -> Checked:
        setup, registry = self.setup, self.setup.registry
        house = styles.house_layers(settings, self.entry, self.given, registry)
        recipe = Recipe(
            (*house, *styles.manner_layers(settings, registry)),
            thorough=settings.thorough,
            variety=setup.variety,
        )
        if settings.thorough:
            registry.language_model().prepare()
        engine = Engine(build_rulebase(recipe, registry), registry)
        options = with_corrected_parts(engine.rulebase.options, self.path)
        original = Original.open(self.path, registry, setup.encoding, options=options)

        # After a correction to the parts, or an edit in Word, most blocks are as they were.
        inputs = recipe, [stamp(file) for file in engine.rulebase.files]
        known = self._cache[1] if inputs == self._cache[0] else {}
        blocks = [block for block in original.document.blocks if block.text]
        new = [block for block in blocks if likeness(block) not in known]
        fresh = engine.check_blocks(new, setup.jobs, progress=advance)
        results = {block: fresh.get(block) or known[likeness(block)] for block in blocks}
        self._cache = inputs, {likeness(block): result for block, result in results.items()}
        result = engine.conclude([original.document], results)

        # Words that went into an uploaded or shipped list would never reach her own copy.
        words = None
        if settings.house == styles.GIVEN:
            words = WordList.to_add_to(replace(engine.rulebase, recipe=Recipe(house)), self.path)
        return Checked(engine, house, settings, result, Record(original, result.findings, words))
