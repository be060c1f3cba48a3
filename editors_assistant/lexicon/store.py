"""The lexicon's file: a hash table of lines of text, read in place through a memory map.

After the header comes the offset of each bucket, and then the buckets. A bucket is a run of
"\\nkey\\tvalue", so one `find` between two offsets looks a key up.
"""

from __future__ import annotations

import mmap
import struct
from collections.abc import Mapping
from itertools import accumulate
from pathlib import Path
from zlib import crc32

from ..base.errors import EditorsAssistantError

_HEADER = b"ealex 1\n"
_BUCKETS = 1 << 15
_BOUNDS = struct.Struct("<II")


class Store:
    """A read-only table of strings."""

    def __init__(self, path: Path) -> None:
        damaged = EditorsAssistantError(
            f"The lexicon {path} is missing or damaged. Install the package again."
        )
        try:
            with path.open("rb") as file:
                self._data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
            _, end = _BOUNDS.unpack_from(self._data, len(_HEADER) + 4 * (_BUCKETS - 1))
        except (OSError, ValueError, struct.error) as error:
            raise damaged from error
        if self._data[: len(_HEADER)] != _HEADER or len(self._data) != end + 1:
            raise damaged

    def get(self, key: str) -> str | None:
        name = key.encode("utf-8", "replace")
        data = self._data
        start, end = _BOUNDS.unpack_from(data, len(_HEADER) + 4 * (crc32(name) % _BUCKETS))
        at = data.find(b"\n%b\t" % name, start, end)
        if at < 0 or "\t" in key:
            return None
        at += len(name) + 2
        return data[at : data.find(b"\n", at)].decode()


def write_store(path: Path, table: Mapping[str, str]) -> None:
    """Save a table. Its keys and values may hold no tab or line break."""
    buckets = [bytearray() for _ in range(_BUCKETS)]
    for key in sorted(table):
        buckets[crc32(key.encode()) % _BUCKETS] += f"\n{key}\t{table[key]}".encode()
    offsets = accumulate(map(len, buckets), initial=len(_HEADER) + 4 * (_BUCKETS + 1))
    index = struct.pack(f"<{_BUCKETS + 1}I", *offsets)
    # A running check may have the old file mapped, so it is replaced and not overwritten.
    draft = path.with_suffix(".tmp")
    draft.write_bytes(b"".join([_HEADER, index, *buckets, b"\n"]))
    draft.replace(path)
