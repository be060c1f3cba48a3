"""A manuscript's decisions and word lists on disk, which two programs may have open at once."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from ..text.tokens import fold
from .store import Decision, Decisions, Key
from .words import WordList

_K = TypeVar("_K")
_V = TypeVar("_V")


@dataclass
class Change:
    """A change to the decisions. None takes a decision or a choice away."""

    single: dict[Key, Decision | None] = field(default_factory=dict)
    ignored: dict[tuple[str, str | None], bool] = field(default_factory=dict)
    chosen: dict[tuple[str, str], str | None] = field(default_factory=dict)
    words: dict[str, bool] = field(default_factory=dict)


class DecisionFiles:
    def __init__(self, manuscript: str, words: WordList | None = None) -> None:
        """`words` is the list to add to, if that is not the one beside the manuscript."""
        self._manuscript = manuscript
        self.folder_words = WordList.beside(manuscript)
        self.words = words or self.folder_words
        #: Goes up whenever the decisions may have changed.
        self.revision = 0
        self._seen: object = None
        self.refresh()

    def refresh(self) -> None:
        """Take in what another program has saved since the last look."""
        if (stamps := self._stamps()) != self._seen:
            self.decisions = Decisions.load(self._manuscript)
            self.words, self.folder_words = (
                WordList(self.words.path),
                WordList(self.folder_words.path),
            )
            self._seen = stamps
            self.revision += 1

    @contextmanager
    def changing(self) -> Iterator[Decisions]:
        """The latest decisions, which are saved when the caller has changed them."""
        with _locked(Path(self._manuscript).parent):
            self.refresh()
            # If the change is not saved, the next look puts back what is on disk.
            self._seen = None
            yield self.decisions
            self.decisions.save(self._manuscript)
            self._seen = self._stamps()
            self.revision += 1

    def apply(self, change: Change) -> Change:
        """Save a change, and give the one that would undo it."""
        undo = Change()
        with self.changing() as decisions:
            for word, is_listed in change.words.items():
                if is_listed != (fold(word) in self.words.words):
                    (self.words.add if is_listed else self.words.remove)(word)
                    undo.words[word] = not is_listed
            undo.single = _update(decisions.single, change.single)
            undo.chosen = _update(decisions.chosen, change.chosen)
            for entry, is_ignored in change.ignored.items():
                undo.ignored[entry] = entry in decisions.ignored
                (decisions.ignored.add if is_ignored else decisions.ignored.discard)(entry)
        return undo

    def _stamps(self) -> object:
        files = Decisions.path_for(self._manuscript), self.words.path, self.folder_words.path
        return [stamp(file) for file in files]


def stamp(path: Path) -> object:
    """Something that changes when a file does. It is None while there is no such file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns, status.st_ctime_ns, status.st_size


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """A lock on the folder leaves no file behind. Where there are no such locks, go without."""
    with ExitStack() as stack:
        if sys.platform != "win32":
            import fcntl

            with suppress(OSError):
                descriptor = os.open(folder, os.O_RDONLY)
                stack.callback(os.close, descriptor)
                fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield


def _update(stored: dict[_K, _V], changes: Mapping[_K, _V | None]) -> dict[_K, _V | None]:
    """Change some entries, and give what they were."""
    earlier = {key: stored.get(key) for key in changes}
    for key, value in changes.items():
        if value is None:
            stored.pop(key, None)
        else:
            stored[key] = value
    return earlier
