"""Reads the bibliography files that LaTeX and Markdown name."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from ..base.confinement import may_name
from ..base.decoding import decode
from ..base.document import Document
from ..base.errors import EditorsAssistantError

_MAX_BYTES = 100_000_000
_KEY = re.compile(r"@\w+\s*[{(]\s*([^\s,{}]+)")
#: Two entries that agree in these are one work.
_IDENTITY = ("title", "year", "date", "volume", "edition", "pages", "author")
_CSL_IDENTITY = ("title", "container-title", "volume", "page")


def read_bibliography(document: Document, name: str) -> Sequence[tuple[str, str]]:
    """Each key in a file that a document names, with words that tell its work from any other.

    The file is BibTeX, or CSL in JSON or YAML. The words are empty if the entry has no title.
    """
    path = Path(document.path).parent / name
    if not may_name(document.path, path):
        raise EditorsAssistantError(f"{name} is outside the manuscript's folder.")
    if path.suffix.lower() not in (".bib", ".bibtex", ".json", ".yaml", ".yml"):
        raise EditorsAssistantError(f"{name} is not a .bib, .json or .yaml file.")
    try:
        # Text that came from no file has no folder for the name to count from.
        if not (Path(document.path).is_file() and path.is_file()):
            raise EditorsAssistantError(f"{name} was not found beside the manuscript.")
        status = path.stat()
        if status.st_size > _MAX_BYTES:
            raise EditorsAssistantError(f"{name} is over the limit of {_MAX_BYTES // 10**6} MB.")
        return _entries(path.read_bytes(), name)
    except OSError as error:
        raise EditorsAssistantError(f"{name} cannot be read: {error.strerror or error}.") from None


@lru_cache(maxsize=4)
def _entries(data: bytes, name: str) -> Sequence[tuple[str, str]]:
    """Cached, since each chapter may name the same file and an editor checks at every pause."""
    text = re.sub(r"\r\n?", "\n", decode(data, name).text)
    is_bibtex = Path(name).suffix.lower().startswith(".bib")
    entries = tuple(_bibtex(text) if is_bibtex else _csl(text, name))
    if not entries:
        raise EditorsAssistantError(f"{name} has no entries.")
    return entries


def _bibtex(text: str) -> Iterator[tuple[str, str]]:
    import logging

    from bibtexparser.entrypoint import parse_string

    # It logs each entry that it cannot parse, which would reach the terminal.
    logging.getLogger("bibtexparser").setLevel(logging.CRITICAL)
    library = parse_string(text, parse_stack=[])
    for entry in library.entries:
        fields = {field.key.lower(): str(field.value) for field in entry.fields}
        identity = re.sub("[{}]", "", " ".join(fields.get(name, "") for name in _IDENTITY))
        yield entry.key, identity if "title" in fields else ""
        yield from ((alias, "") for alias in re.findall(r"[^\s,{}\"]+", fields.get("ids", "")))
    # An entry with a brace missing, or a key that is used twice, is still there to be cited.
    for block in library.failed_blocks:
        if key := _KEY.match(block.raw or ""):
            yield key[1], ""


def _csl(text: str, name: str) -> Iterator[tuple[str, str]]:
    import yaml

    try:
        is_json = name.lower().endswith(".json")
        items = json.loads(text) if is_json else next(yaml.safe_load_all(text), None)
    except (ValueError, RecursionError, yaml.YAMLError):
        raise EditorsAssistantError(f"{name} is damaged. Export it again.") from None
    items = items.get("references") if isinstance(items, dict) else items
    for item in items if isinstance(items, list) else ():
        if isinstance(item, dict) and isinstance(item.get("id"), str | int):
            # YAML's aliases can make a small file a vast value, so only plain ones are read.
            values = (item.get(field) for field in _CSL_IDENTITY)
            identity = " ".join(str(value) for value in values if isinstance(value, str | int))
            yield str(item["id"]), identity if "page" in item and "title" in item else ""
