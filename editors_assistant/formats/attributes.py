"""What the attributes of an HTML element, or pandoc's in braces, say of the text inside."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..base.document import Part

#: Classes, roles and EPUB types as pandoc, Quarto, Sphinx and the EPUB standard spell them.
_PARTS: dict[Part, str] = {
    "references": "bibliography biblioentry references csl-bib-body csl-entry thebibliography",
    "contents": "toc table-of-contents loi lot",
    "verse": "verse poem poetry stanza line-block song hymn",
    "quotation": "epigraph pullquote blockquote",
    "title-page": "titlepage title-page halftitlepage copyright-page imprint colophon",
    "caption": "caption",
    "abstract": "abstract",
}
_BY_NAME = {name: part for part, names in _PARTS.items() for name in names.split()}
#: An id is usually made from a heading's words, so only those that generators fix are trusted.
_BY_ID: dict[str, Part] = {
    "refs": "references",
    "TOC": "contents",
    "title-block-header": "title-page",
}
_PREFIX = re.compile(r"^(?:doc-|z3998:)")
_ENGLISH = re.compile(r"(?:en|eng|und)\b", re.IGNORECASE)


def classes_of(attributes: Mapping[str, str]) -> list[str]:
    """Its classes, after the Word style that pandoc is to give it."""
    custom = attributes.get("custom-style") or attributes.get("data-custom-style")
    return [*([custom] if custom else []), *attributes.get("class", "").split()]


def roles_of(attributes: Mapping[str, str]) -> list[str]:
    """Its role, EPUB types and classes, each a whole word in lower case."""
    words = " ".join(attributes.get(key, "") for key in ("role", "epub:type", "class"))
    return [_PREFIX.sub("", word) for word in words.lower().split()]


def part_of(attributes: Mapping[str, str], *, is_block: bool) -> Part | None:
    """The part that they mark. "prose" is text marked as English, and nothing else."""
    if attributes.get("spellcheck") == "false" or attributes.get("translate") == "no":
        return "skip"
    language = attributes.get("lang") or attributes.get("xml:lang")
    if language and not _ENGLISH.match(language.replace("_", "-")):
        return "foreign"
    if is_block:
        named = (_BY_NAME[role] for role in roles_of(attributes) if role in _BY_NAME)
        if part := next(named, None) or _BY_ID.get(attributes.get("id", "")):
            return part
    return "prose" if language else None
