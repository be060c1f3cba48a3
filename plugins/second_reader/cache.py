"""Scores from earlier runs. They only save time, so no failure here is an error."""

from __future__ import annotations

import hashlib
import json
import sqlite3
import zlib
from array import array
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path

#: Past this, the older half of the scores is dropped.
MAX_BYTES = 64_000_000
_SECONDS_TO_WAIT = 2


def key_of(*parts: object) -> bytes:
    """A digest, so that nothing of a manuscript can be read from the cache."""
    return hashlib.sha256(json.dumps(parts).encode()).digest()[:16]


class Cache:
    """Each call has a connection of its own, which makes it safe in threads and across forks."""

    def __init__(self, path: Path) -> None:
        self._path = path

    def read(self, keys: Iterable[bytes]) -> dict[bytes, list[float]]:
        found = {}
        with self._forgiving(), self._database() as database:
            for key in keys:
                rows = database.execute("SELECT value, checksum FROM scores WHERE key = ?", [key])
                for value, checksum in rows:
                    if isinstance(value, bytes) and zlib.crc32(key + value) == checksum:
                        found[key] = array("f", value).tolist()
        return found

    def write(self, scores: Mapping[bytes, Sequence[float]]) -> None:
        packed = {key: array("f", values).tobytes() for key, values in scores.items()}
        rows = [(key, value, zlib.crc32(key + value)) for key, value in packed.items()]
        with self._forgiving(), self._database() as database:
            database.executemany("REPLACE INTO scores VALUES (?, ?, ?)", rows)
            pages, free, size = (
                database.execute(f"PRAGMA {name}").fetchone()[0]
                for name in ("page_count", "freelist_count", "page_size")
            )
            if (pages - free) * size > MAX_BYTES:
                middle = "SELECT (min(rowid) + max(rowid)) / 2 FROM scores"
                database.execute(f"DELETE FROM scores WHERE rowid <= ({middle})")

    @contextmanager
    def _database(self) -> Iterator[sqlite3.Connection]:
        self._path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        with closing(sqlite3.connect(self._path, _SECONDS_TO_WAIT)) as database, database:
            database.execute("PRAGMA synchronous = OFF")
            database.execute("CREATE TABLE IF NOT EXISTS scores (key BLOB UNIQUE, value, checksum)")
            yield database

    @contextmanager
    def _forgiving(self) -> Iterator[None]:
        try:
            yield
        except (OSError, sqlite3.OperationalError):
            pass  # It is read-only, full or busy.
        except (sqlite3.DatabaseError, UnicodeDecodeError):
            with suppress(OSError):
                self._path.unlink()
