"""Finds the files to check, and hands each to the reader for its format."""

from __future__ import annotations

import contextlib
import io
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO, Protocol

from ..base.document import Document
from ..base.errors import EditorsAssistantError, describe
from ..base.hints import did_you_mean
from ..base.options import DEFAULTS, Options
from ..contract.reader import Reader
from ..parts.marking import with_parts
from .builtin import configured
from .unread import skipped_manuscripts

#: A Word file is mostly pictures, so it may be far larger than its text.
MAX_FILE_BYTES = 500_000_000
#: About eight million words.
MAX_TEXT_BYTES = 50_000_000
#: The model's reading of a whole paragraph is in memory at once.
MAX_BLOCK_CHARACTERS = 2_000_000

#: Hidden files, Word's lock files, and what `ea fix` writes.
_SKIPPED_FILES = re.compile(r"^\.|^~\$|\.edited\.doc[xm]$", re.IGNORECASE)
_SURROGATE = re.compile("[\ud800-\udfff]")
_MOST_NAMED = 10
_SKIPPED_FOLDERS = ("node_modules", "__pycache__", "site-packages")


class Readers(Protocol):
    """Whatever holds the readers by name, the latest last."""

    @property
    def readers(self) -> Mapping[str, Reader]: ...


def find_files(paths: Iterable[str | os.PathLike[str]], known: Readers) -> list[str]:
    """The files named, and those in the folders named that some reader knows, each once."""
    found: dict[str, str] = {}
    for path in (os.fspath(path) for path in paths):
        files = _files_in(path, known)[0] if Path(path).is_dir() else []
        # A folder with nothing to check stays in the list, so that reading it says so.
        for file in files or [path]:
            found.setdefault(os.path.realpath(file), file)
    return list(found.values())


def skipped_files(folder: str, known: Readers) -> list[str]:
    """The files in a folder that look like manuscripts, but that no reader knows."""
    readable, others = _files_in(folder, known)
    return skipped_manuscripts(others, readable)


def skipped_notice(folder: str, files: Sequence[str]) -> str:
    names = ", ".join(os.path.relpath(file, folder) for file in files[:_MOST_NAMED])
    more = f" and {len(files) - _MOST_NAMED:,} more" if len(files) > _MOST_NAMED else ""
    return (
        f"Skipped in {folder}, for want of a reader: {names}{more}. Save a document as .docx, or "
        "name a file of markup to check it as plain text."
    )


def _extensions(known: Readers) -> set[str]:
    return {extension for reader in known.readers.values() for extension in reader.extensions}


def _files_in(top: str, known: Readers) -> tuple[list[str], list[str]]:
    """Those that some reader knows, with any folder that cannot be listed, and the others."""
    extensions = _extensions(known)
    readable: list[str] = []
    others: list[str] = []
    unreadable: list[OSError] = []
    for folder, folders, names in os.walk(top, onerror=unreadable.append):
        wanted = (name for name in folders if name[0] != "." and name not in _SKIPPED_FOLDERS)
        folders[:] = sorted(wanted, key=_reading_order)
        for name in sorted(names, key=_reading_order):
            if not _SKIPPED_FILES.search(name):
                is_known = Path(name).suffix.lower() in extensions
                (readable if is_known else others).append(str(Path(folder, name)))
    return readable + [error.filename for error in unreadable], others


def _reading_order(name: str) -> tuple[list[str], str]:
    """Chapter 2 comes before chapter 10, which matters to rules about first use."""
    runs = re.split(r"(\d+)", name.casefold())
    return [run.zfill(20) if run.isdigit() else run for run in runs], name


def read_file(
    path: str,
    known: Readers,
    encoding: str | None = None,
    format: str | None = None,
    options: Options = DEFAULTS,
) -> Document:
    """Read a file with the reader named, or else the one for its extension."""
    try:
        if Path(path).is_dir():
            os.listdir(path)  # noqa: PTH208 (raises if the folder cannot be read)
            extensions = " ".join(sorted(_extensions(known)))
            skipped = skipped_files(path, known)
            notice = f" {skipped_notice(path, skipped)}" if skipped else ""
            raise EditorsAssistantError(f"{path} has no files to check ({extensions}).{notice}")
        with Path(path).open("rb") as file:
            return read_stream(path, file, known, encoding, format, options)
    except FileNotFoundError:
        raise EditorsAssistantError(f"{path} does not exist.") from None
    except OSError as error:
        raise EditorsAssistantError(f"{path} cannot be read: {error.strerror or error}.") from None


def read_stream(
    path: str,
    stream: BinaryIO,
    known: Readers,
    encoding: str | None = None,
    format: str | None = None,
    options: Options = DEFAULTS,
) -> Document:
    reader = reader_for(path, known, format)
    return read_data(path, read_bytes(path, stream, reader), reader, encoding, options)


def read_bytes(path: str, stream: BinaryIO, reader: Reader) -> bytes:
    """All of a stream, unless it is over the limit for the reader's format."""
    limit = MAX_FILE_BYTES if reader.name == "docx" else MAX_TEXT_BYTES
    refusal = f"{path} is over the limit of {limit // 10**6} MB. Split it into smaller files."
    with contextlib.suppress(OSError):  # Not every stream is a file with a size.
        if os.fstat(stream.fileno()).st_size > limit:
            raise EditorsAssistantError(refusal)
    data = bytearray()
    while piece := stream.read(1 << 20):
        data += piece
        if len(data) > limit:
            raise EditorsAssistantError(refusal)
    return bytes(data)


def read_data(
    path: str, data: bytes, reader: Reader, encoding: str | None = None, options: Options = DEFAULTS
) -> Document:
    """What a reader makes of a file, with its parts marked as a rule base's `options` say."""
    try:
        document = configured(reader, options).read(path, data, encoding)
    except (EditorsAssistantError, MemoryError):
        raise
    except Exception as error:
        raise EditorsAssistantError(
            f"{path}: the reader “{reader.name}” failed ({describe(error)})."
        ) from error
    if any(len(block.text) > MAX_BLOCK_CHARACTERS for block in document.blocks):
        raise EditorsAssistantError(
            f"{path} has a paragraph over the limit of {MAX_BLOCK_CHARACTERS:,} characters. "
            "Put blank lines between its paragraphs."
        )
    return with_parts(document, options.parts)


def read_string(
    text: str, known: Readers, format: str = "text", options: Options = DEFAULTS
) -> Document:
    # Lone surrogates cannot be encoded, and a stand-in of the same length keeps offsets true.
    data = _SURROGATE.sub("\ufffd", text).encode("utf-8-sig")
    document = read_stream("<text>", io.BytesIO(data), known, "utf-8", format, options)
    return replace(document, source=text) if len(document.source) == len(text) else document


def reader_for(path: str, known: Readers, format: str | None = None) -> Reader:
    """A file of unknown extension is read as text. If it is not text, that reader says so."""
    if format is None:
        extension = Path(path).suffix.lower()
        claimants = [r.name for r in known.readers.values() if extension in r.extensions]
        format = claimants[-1] if claimants else "text"
    if format not in known.readers:
        hint = did_you_mean(format, known.readers)
        raise EditorsAssistantError(f"There is no reader called “{format}”.{hint}")
    return known.readers[format]
