"""What the page is told, as JSON. Offsets count in the code points of a block's text."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from ..base.document import Block
from ..base.errors import EditorsAssistantError
from ..contract.results import ReportedFinding
from ..decisions.words import word_of
from ..fixing.certainty import Certainty, is_safe
from ..reports.html.marking import as_typed, type_styles
from ..reports.wording import counted, place, printable
from ..review.groups import Group, Item
from ..review.record import Record, kind_of
from ..text.tokens import OPAQUE
from . import downloads, parts, styles
from .book import Book, Checked
from .library import Library

#: Where a finding that has no figure of its own comes, when the surest are put first.
_USUAL_SURENESS = {"error": 0.8, "warning": 0.5, "suggestion": 0.2}


def home(library: Library) -> dict[str, Any]:
    registry = library.setup.registry
    return {
        "given": library.given and library.given.entry.id,
        "givenName": library.given and printable(library.given.name),
        "recent": [
            {"id": entry.id, "name": printable(entry.manuscript.name), "used": entry.last_used}
            for entry in library.shelf.entries()
            if entry.manuscript
        ],
        "folder": str(library.shelf.folder),
        "styles": styles.shipped(registry),
        "sheets": list(downloads.SHEETS.items()),
        "author": library.author,
    }


def state(book: Book, known_revision: str | None = None) -> dict[str, Any]:
    """How things stand. The decisions are left out if the page has them already."""
    told: dict[str, Any] = {
        "name": printable(book.name),
        "settings": vars(book.settings),
        "needsStyle": book.needs_style,
        "progress": book.progress,
        "error": book.error,
        "edition": None,
    }
    if book.checked is None:
        return told
    record, edition = book.checked.record, book.checked.edition
    try:
        record.files.refresh()
    except EditorsAssistantError as error:
        told["trouble"] = book.plainly(str(error))
    revision = f"{edition}.{record.files.revision}"
    told |= {"edition": edition, "revision": revision, "changed": book.has_changed()}
    if revision != known_revision:
        told["decisions"] = _decisions(record)
    return told


def own_styles(book: Book) -> list[dict[str, str]]:
    """The rule bases that only this manuscript can be given."""
    found = []
    if str(book.given) not in book.setup.registry.rulebases:
        found.append({"id": styles.GIVEN, "name": printable(Path(book.given).name)})
    with suppress(EditorsAssistantError):
        found.append({"id": styles.OWN, "name": printable(styles.own_rulebase(book.entry).name)})
    return found


def manuscript(book: Book, checked: Checked) -> dict[str, Any]:
    record, document = checked.record, checked.record.original.document
    blocks = {block: number for number, block in enumerate(document.blocks)}
    numbers = {item.key: number for number, item in enumerate(record.items)}
    kinds: dict[object, int] = {}
    rules = {item.key.rule: item.finding.configured for item in record.items}
    house, certainty = checked.house[-1], Certainty(document)
    return {
        "edition": checked.edition,
        "isWord": record.original.is_word,
        "words": sum(len(block.text.split()) for block in blocks),
        "style": styles.described(house, house.files[0].name)["name"],
        "notices": [book.plainly(each) for each in _notices(checked)],
        "problems": [book.plainly(each) for each in checked.result.problems],
        "blocks": [_block(block, document.source) for block in blocks],
        "items": [
            _item(item)
            | {
                "block": blocks[item.finding.block],
                "sureness": _sureness(item.finding, certainty),
                "kind": kinds.setdefault(kind_of(item), len(kinds)),
                "partners": [numbers[other.key] for other in record.partners(item)],
            }
            for item in record.items
        ],
        "rules": {
            id_: [" ".join(each.split()) for each in rule.explanation.split("\n\n")]
            for id_, rule in rules.items()
        },
        "groups": [_group(group) for group in record.groups],
        "parts": parts.listing(document, blocks, record.decisions),
        "path": book.path,
    }


def _decisions(record: Record) -> dict[str, Any]:
    settled = {}
    for number, item in enumerate(record.items):
        if (status := record.status(item)) != "open":
            settled[number] = status, record.prose(item), record.decision(item).query
    chosen = (record.chosen(group) for group in record.groups)
    return {
        "settled": settled,
        "chosen": [option and option.form for option in chosen],
        "canUndo": record.can_undo,
    }


def _notices(checked: Checked) -> list[str]:
    notices = list(checked.result.files[0].notices)
    record = checked.record
    found = {item.key for item in record.items}
    accepted = (key for key, each in record.decisions.single.items() if each.action == "accept")
    if lost := sum(key not in found for key in accepted):
        notices.append(
            f"This check found no place for {counted(lost, 'earlier decision')}, because the "
            "words, the parts or the house style have changed. Such decisions are kept, "
            "but are not in the download."
        )
    return notices


def _block(block: Block, source: str) -> dict[str, Any]:
    opaque = (
        [at for at, char in enumerate(block.text) if char == OPAQUE] if OPAQUE in block.text else []
    )
    return {
        "text": printable(block.text),
        "kind": block.kind,
        "level": block.level,
        "part": block.part,
        "place": block.place,
        "type": [(*span, tag) for span, tag in type_styles(block)],
        "opaque": {at: as_typed(block, source, at) for at in opaque},
    }


def _item(item: Item) -> dict[str, Any]:
    found, finding = item.finding, item.finding.finding
    return {
        "start": finding.span.start,
        "end": finding.span.end,
        "rule": found.rule,
        "category": found.category,
        "severity": found.severity,
        "message": printable(found.message),
        "replacements": [printable(each) for each in finding.replacements],
        "italic": finding.italic,
        "related": list(finding.related),
        "where": printable(place(found) or f"line {found.line}"),
        "isWord": word_of(found) is not None,
        "caution": found.caution,
    }


def _sureness(found: ReportedFinding, certainty: Certainty) -> float:
    """This only puts findings in order. What would not be tracked unasked comes last."""
    figure = found.confidence
    if figure is None:
        figure = 1.0 if is_safe(found) else _USUAL_SURENESS[found.severity]
    return figure - certainty.is_guess(found)


def _group(group: Group) -> dict[str, Any]:
    return {
        "rule": group.rule,
        "things": group.things,
        "options": [
            {"form": each.form, "places": each.places, "changes": list(each.changes.items())}
            for each in group.options
        ],
    }
