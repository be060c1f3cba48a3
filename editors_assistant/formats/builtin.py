"""The readers that ship with the program. Each imports its parser only when it has work to do."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial

from ..base.decoding import Decoded, decode
from ..base.document import Document
from ..base.options import MacroRole, Options
from ..contract.hookspecs import hookimpl
from ..contract.reader import Reader
from .plain import read_text
from .unread import flag_unread_markup


@hookimpl
def ea_readers() -> Iterable[Reader]:
    return [
        Reader("text", (".txt", ".text"), _text),
        Reader("markdown", (".md", ".markdown", ".mdown", ".qmd", ".rmd"), _markdown),
        Reader("latex", (".tex", ".ltx", ".latex"), _latex),
        Reader("html", (".html", ".htm", ".xhtml"), _html),
        Reader("docx", (".docx", ".docm"), _docx),
    ]


def configured(reader: Reader, options: Options) -> Reader:
    """A reader, told whatever a rule base says of its format."""
    if reader.read is _latex:
        return replace(reader, read=partial(_latex, macros=dict(options.latex.macros)))
    return reader


def _text(path: str, data: bytes, encoding: str | None) -> Document:
    decoded = decode(data, path, encoding)
    return _finished(flag_unread_markup(read_text(path, decoded.text)), decoded)


def _markdown(path: str, data: bytes, encoding: str | None) -> Document:
    from .markdown.reader import read_markdown

    decoded = decode(data, path, encoding)
    return _finished(read_markdown(path, decoded.text), decoded)


def _latex(
    path: str, data: bytes, encoding: str | None, macros: Mapping[str, MacroRole] | None = None
) -> Document:
    from .latex.characters import declared_encoding
    from .latex.reader import read_latex

    decoded = decode(data, path, encoding, declared=declared_encoding(data))
    return _finished(read_latex(path, decoded.text, macros), decoded)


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
