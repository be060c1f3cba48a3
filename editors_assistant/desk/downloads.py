"""The files that the editor takes away. Each is made in memory, when she asks for it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ..analysis.passage import Passage
from ..base.document import Document
from ..conventions.habits import habits_of
from ..engine.placing import Placer
from ..formats.reading import read_data
from ..reports.wording import counted, place, printable
from ..review.outcome import corrected_text, in_context, revision
from ..stylesheet.sheet import compile_sheet
from ..stylesheet.writers import WRITERS as SHEET_WRITERS
from . import next_book
from .book import Checked

#: How many characters on each side show the author where a query belongs.
_CONTEXT = 60
#: The formats of the style sheet, by extension, as the page offers them.
SHEETS = {"docx": "for Word", "html": "as a web page", "md": "as Markdown"}


class Download(NamedTuple):
    name: str
    content: bytes
    #: What to tell the editor about it.
    note: str = ""


def _manuscript(checked: Checked, author: str) -> Download:
    original = checked.record.original
    path = Path(original.path)
    name = f"{path.stem}.edited{path.suffix.lower()}"
    if original.is_word:
        revised = revision(checked.record, author)
        changes = counted(revised.changes, "tracked change")
        return Download(name, revised.data, f"{changes} and {counted(revised.comments, 'comment')}")
    corrected = corrected_text(checked.record)
    note = f"{counted(len(corrected.made), 'correction')} made"
    if corrected.refused:
        note += f", and {len(corrected.refused):,} to be made by hand, which are with the queries"
    return Download(name, original.encode(corrected.text), note)


def _queries(checked: Checked, author: str) -> Download:
    """For a format that has no comments."""
    path, corrected = Path(checked.record.original.path), corrected_text(checked.record)
    by_hand = [(each, f"To be corrected by hand: {each.message}") for each in corrected.refused]
    queries = sorted([*corrected.queries, *by_hand], key=lambda query: query[0].start)
    entries = [
        f"{number}. {place(found) or f'Line {found.line}'}: "
        f"{''.join(in_context(found, _CONTEXT))}\n{text}"
        for number, (found, text) in enumerate(queries, 1)
    ]
    text = "\n\n".join([f"Queries on {printable(path.name)}, from {author}", *entries]) + "\n"
    return Download(f"{path.stem}.queries.txt", text.encode("utf-8-sig"))


def _style_sheet(extension: str, checked: Checked, author: str) -> Download:
    """It describes the manuscript as she has edited it."""
    document, analyser = _as_edited(checked, author), checked.engine.blocks.analyser
    path = Path(document.path)
    passages = (Passage(block, analyser) for block in document.blocks)
    habits = habits_of(passages, checked.engine.registry.conventions)
    sheet = compile_sheet(habits, checked.engine.rulebase, [path.name], Placer(document).where)
    return Download(f"{path.stem}.style-sheet.{extension}", SHEET_WRITERS[extension](sheet))


def _as_edited(checked: Checked, author: str) -> Document:
    original = checked.record.original
    data = _manuscript(checked, author).content
    return read_data(original.path, data, original.reader, original.encoding, original.options)


def _rulebase(checked: Checked, author: str) -> Download:
    stem = Path(checked.record.original.path).stem
    return Download(f"{stem}.house-style.yaml", next_book.rulebase(checked).encode())


WRITERS: dict[str, Callable[[Checked, str], Download]] = {
    "manuscript": _manuscript,
    "queries": _queries,
    **{f"style-sheet.{extension}": partial(_style_sheet, extension) for extension in SHEETS},
    "rulebase": _rulebase,
}
