"""The readers that ship with the program. Each imports its parser only when it has work to do."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ..document import Document
from ..hookspecs import hookimpl
from .base import Reader
from .decoding import Decoded, decode
from .plain import read_text


@hookimpl
def ea_readers() -> Iterable[Reader]:
    return [
        Reader("text", (".txt", ".text"), _text),
    ]


def _text(path: str, data: bytes, encoding: str | None) -> Document:
    decoded = decode(data, path, encoding)
    return _finished(read_text(path, decoded.text), decoded)


def _finished(document: Document, decoded: Decoded) -> Document:
    notices = (*decoded.notices, *document.notices)
    return replace(document, encoding=decoded.encoding, notices=notices)
