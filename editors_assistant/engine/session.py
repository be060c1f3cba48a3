"""What the API and every command share: the plugins, and the rule base that applies to a file."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from ..base.document import Document
from ..base.errors import EditorsAssistantError
from ..contract.registry import Registry
from ..contract.results import FileResult, Result
from ..decisions.parts import with_corrected_parts
from ..formats.reading import find_files, read_file, skipped_files, skipped_notice
from ..rulebase.build import load_rulebase
from ..rulebase.layers import DEFAULT, nearest_rulebase
from ..rulebase.sections import variety_named
from .run import Engine, Progress

if TYPE_CHECKING:
    from concurrent.futures import Executor


class Session:
    """With no `rulebase`, each file gets the nearest ea.yaml above it."""

    def __init__(
        self,
        rulebase: str | os.PathLike[str] | None = None,
        select: Sequence[str] = (),
        ignore: Sequence[str] = (),
        disable_plugins: Sequence[str] = (),
        thorough: bool = False,
        variety: str | None = None,
    ) -> None:
        #: In place of every rule base's own.
        self.variety = None if variety is None else variety_named(variety)
        self.registry = Registry(disable_plugins)
        if thorough:
            self.registry.language_model().prepare()
        self._rulebase = Path(rulebase) if isinstance(rulebase, os.PathLike) else rulebase
        self._select = select
        self._ignore = ignore
        self._thorough = thorough
        self._engines: dict[str | Path, Engine] = {}

    def engine(self, path: str | Path | None = None) -> Engine:
        """The engine for a file or folder, or for text that is in none."""
        name = self._rulebase
        if name is None:
            name = DEFAULT if path is None else nearest_rulebase(Path(path))
        if name not in self._engines:
            rulebase = load_rulebase(
                name, self.registry, self._select, self._ignore, self._thorough, self.variety
            )
            self._engines[name] = Engine(rulebase, self.registry)
        return self._engines[name]

    def read(
        self,
        paths: Iterable[str | os.PathLike[str]],
        encoding: str | None = None,
        format: str | None = None,
    ) -> tuple[list[Document], list[str]]:
        """The files that can be read, and why each of the others cannot."""
        documents: list[Document] = []
        problems: list[str] = []
        paths = [os.fspath(path) for path in paths]
        for path in self._wanted(paths, problems):
            options = with_corrected_parts(self.engine(path).rulebase.options, path)
            try:
                documents.append(read_file(path, self.registry, encoding, format, options))
            except EditorsAssistantError as error:
                problems.append(str(error))
        for folder in filter(os.path.isdir, paths):
            self._name_skipped(folder, documents)
        return documents, problems

    def _name_skipped(self, folder: str, documents: list[Document]) -> None:
        """Tell what a folder's check leaves out, with the first file that it reads."""
        skipped = skipped_files(folder, self.registry)
        skipped = [file for file in skipped if not self.is_excluded(file, folder)]
        for at, document in enumerate(documents if skipped else ()):
            if Path(document.path).is_relative_to(folder):
                notices = (skipped_notice(folder, skipped), *document.notices)
                documents[at] = replace(document, notices=notices)
                break

    def _wanted(self, paths: Sequence[str], problems: list[str]) -> Iterable[str]:
        """Each file once. One that is named is read even if a rule base excludes it."""
        wanted: dict[str, str] = {}
        for top in paths:
            found = find_files([top], self.registry)
            kept = [file for file in found if file == top or not self.is_excluded(file, top)]
            if not kept:
                problems.append(f"The rule base's “exclude” leaves no file in {top} to check.")
            for file in kept:
                wanted.setdefault(os.path.realpath(file), file)
        return wanted.values()

    def is_excluded(self, file: str, folder: str) -> bool:
        """Whether the file's rule base leaves it out of a check of a folder."""
        exclusions = self.engine(file).rulebase.exclusions
        return any(exclusion.matches(Path(file), Path(folder)) for exclusion in exclusions)

    def check(
        self,
        documents: Sequence[Document],
        problems: Sequence[str] = (),
        jobs: int = 1,
        executor: Executor | None = None,
        progress: Progress | None = None,
    ) -> Result:
        """Files under the same rule base are checked together, as one manuscript."""
        manuscripts: dict[Engine, list[Document]] = {}
        for document in documents:
            manuscripts.setdefault(self.engine(document.path), []).append(document)
        files: dict[Document, FileResult] = {}
        problems = [*self.registry.problems, *problems]
        for engine, manuscript in manuscripts.items():
            result = engine.check(manuscript, jobs, executor, progress)
            files.update((file.document, file) for file in result.files)
            problems += result.problems
        return Result([files[document] for document in documents], list(dict.fromkeys(problems)))
