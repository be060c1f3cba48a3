"""The manuscripts that the page may ask for: the one in the command, and those she dropped."""

from __future__ import annotations

import threading
from contextlib import suppress
from pathlib import Path

from ..base.errors import EditorsAssistantError
from ..formats.reading import read_file
from .book import Book, Setup
from .shelf import Entry, Shelf, safe_name

#: A manuscript is a version of another with its name if they share this much of their phrasing.
_SAME_WORK = 0.5
_PHRASE_WORDS = 4


class Library:
    def __init__(self, setup: Setup, shelf: Shelf, author: str, file: str | None) -> None:
        self.setup = setup
        self.shelf = shelf
        #: The name for her tracked changes and queries.
        self.author = author
        self._lock = threading.Lock()
        self.given = None if file is None else Book(file, self.shelf.for_file(file), setup)
        self._open = {self.given.entry.id: self.given} if self.given else {}

    def book(self, id: str) -> Book | None:
        with self._lock:
            if id not in self._open and (entry := self.shelf.find(id)):
                self._open[id] = Book(str(entry.manuscript), entry, self.setup)
            return self._open.get(id)

    def add(self, name: str, data: bytes) -> tuple[Book, bool]:
        """Keep a manuscript, if it can be read. Also says whether it had an earlier version."""
        name = safe_name(name)
        entry = self.shelf.for_upload(name, data)
        with self._lock:
            earlier = None if entry.manuscript else self._shelve(entry, name, data)
        book = self.book(entry.id)
        assert book is not None
        return book, earlier is not None

    def remove(self, book: Book) -> None:
        if not book.is_upload:
            raise EditorsAssistantError("The desk has no copy of this file to remove.")
        with self._lock, book.lock:
            book.close()
            book.entry.remove()
            self._open.pop(book.entry.id, None)

    def sign_as(self, name: str) -> None:
        if name and name != self.author:
            self.author = name
            self.shelf.remember_author(name)

    def close(self) -> None:
        """Stop any checks, which would otherwise keep the program from ending."""
        for book in list(self._open.values()):
            book.close()

    def _shelve(self, entry: Entry, name: str, data: bytes) -> Entry | None:
        namesakes = [e for e in self.shelf.entries() if e.manuscript and e.manuscript.name == name]
        entry.add_manuscript(name, data)
        try:
            phrases = self._phrases(entry)
        except EditorsAssistantError:
            entry.remove()
            raise
        for other in namesakes:
            with suppress(EditorsAssistantError):
                if len(phrases & self._phrases(other)) > _SAME_WORK * len(phrases):
                    entry.copy_work_from(other)
                    return other
        return None

    def _phrases(self, entry: Entry) -> set[tuple[str, ...]]:
        book = Book(str(entry.manuscript), entry, self.setup)
        try:
            with book.confined():
                document = read_file(book.path, self.setup.registry, self.setup.encoding)
        except EditorsAssistantError as error:
            raise EditorsAssistantError(book.plainly(str(error))) from None
        words = [word for block in document.blocks for word in block.text.split()]
        if not words:
            raise EditorsAssistantError(f"{Path(book.path).name} has no text to check.")
        return set(zip(*(words[n:] for n in range(_PHRASE_WORDS)), strict=False))
