"""Recognises formats that no reader knows, so that they are not taken for plain prose."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from ..base.document import Document


def _by_extension(formats: dict[str, str]) -> dict[str, str]:
    return {f".{each}": name for name, listed in formats.items() for each in listed.split()}


#: Markup in which books are written.
_MARKUP = _by_extension(
    {
        "reStructuredText": "rst rest",
        "AsciiDoc": "adoc asciidoc asc",
        "MDX": "mdx",
        "Typst": "typ",
        "Org": "org",
        "Textile": "textile",
        "MediaWiki markup": "wiki mediawiki",
        "Texinfo": "texi texinfo",
        "Djot": "dj djot",
        "Sweave": "rnw",
        "LyX": "lyx",
        "Fountain": "fountain",
        "a notebook": "ipynb",
        "XML": "dita dbk docbook tei jats fb2",
    }
)
#: What a folder holds for other reasons, but someone may name for a check.
_DATA = _by_extension(
    {
        "XML": "xml svg xlf xliff",
        "BibTeX": "bib bbl",
        "TeX": "sty cls dtx",
        "troff": "man ms roff",
        "data": "json yaml yml toml ini csv tsv po srt vtt",
        "a program": "py js jsx ts tsx css sh c h cpp java go rs rb php r sql pod vue",
    }
)
_DOCUMENTS = frozenset(".doc .rtf .odt .fodt .pages .wpd .epub .idml .indd .pdf".split())
#: Lines that prose does not have, for a file whose name does not tell: Sphinx allows ".txt".
_SIGNS = re.compile(
    r"""
    ^[ ]{0,8} (?: (?P<reStructuredText> \.\.\ (?:[a-z][\w:-]*::(?:\s|$)|_[\w -]+:) )
      | (?P<AsciiDoc> \[source[,\]] | (?:include|image|ifdef)::\S*\[ )
      | (?P<Typst> \#(?:let|set|show|import)\ [\w".-]+\ ?[(=:] )
      | (?P<Org> \#\+(?i:title:|begin_) )
      | (?P<LaTeX> \\(?:documentclass|begin|chapter|section)\*?[\[{] )
      | (?P<HTML> <(?i:!doctype\ html|html[ >]|p>|div[ >]) )
      | (?P<XML> <\?xml\  )
      | (?P<Markdown> ```[a-z{] | ```\r?$ ) )
    """,
    re.VERBOSE | re.MULTILINE,
)
_HAS_A_READER = ("LaTeX", "HTML", "Markdown")
#: Markup shows itself early, and a long book in plain text is not searched to its end.
_SEARCHED = 100_000


def flag_unread_markup(document: Document) -> Document:
    """A document that was read as plain text, with a warning if it is something else."""
    extension = PurePath(document.path).suffix.lower()
    name = _MARKUP.get(extension) or _DATA.get(extension)
    if name is None and (sign := _SIGNS.search(document.source, 0, _SEARCHED)):
        name = sign.lastgroup
    if name is None:
        return document
    notice = (
        f"This seems to be {name}, but was read as plain text. Findings may fall in its markup or "
        "code, so no fix counts as safe."
    )
    if name in _HAS_A_READER:
        notice += f" Use --input-format {name.lower()}."
    return replace(document, understood=False, notices=(*document.notices, notice))


def skipped_manuscripts(skipped: Sequence[str], checked: Sequence[str]) -> list[str]:
    """Those of a folder's skipped files that someone may have meant to have checked."""
    sources = {PurePath(path).with_suffix("") for path in checked}
    # Beside markup, a PDF is a figure or the output.
    has_figures = any(not path.lower().endswith((".docx", ".docm", ".txt")) for path in checked)
    return [
        path
        for path in skipped
        if (extension := PurePath(path).suffix.lower()) in _MARKUP
        or (
            extension in _DOCUMENTS
            and PurePath(path).with_suffix("") not in sources
            and not (extension == ".pdf" and has_figures)
        )
    ]
