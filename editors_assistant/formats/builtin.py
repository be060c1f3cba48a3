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
        Reader("markdown", (".md", ".markdown", ".mdown", ".qmd", ".rmd"), _markdown),
        Reader("latex", (".tex", ".ltx", ".latex"), _latex),
        Reader("html", (".html", ".htm", ".xhtml"), _html),
        Reader("docx", (".docx", ".docm"), _docx),
    ]


def _text(path: str, data: bytes, encoding: str | None) -> Document:
    decoded = decode(data, path, encoding)
    return _finished(read_text(path, decoded.text), decoded)


def _markdown(path: str, data: bytes, encoding: str | None) -> Document:
    from .markdown import read_markdown

    decoded = decode(data, path, encoding)
    return _finished(read_markdown(path, decoded.text), decoded)


def _latex(path: str, data: bytes, encoding: str | None) -> Document:
    from .latex import declared_encoding, read_latex

    decoded = decode(data, path, encoding, declared=declared_encoding(data))
    return _finished(read_latex(path, decoded.text), decoded)


def _html(path: str, data: bytes, encoding: str | None) -> Document:
    from .html import declared_encoding, read_html

    decoded = decode(data, path, encoding, declared=declared_encoding(data))
    return _finished(read_html(path, decoded.text, decoded.encoding), decoded)


def _docx(path: str, data: bytes, encoding: str | None) -> Document:
    from .word.reader import read_docx

    return read_docx(path, data)


def _finished(document: Document, decoded: Decoded) -> Document:
    notices = (*decoded.notices, *document.notices)
    return replace(document, encoding=decoded.encoding, notices=notices)
