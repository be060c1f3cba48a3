"""What the editor does on the page, carried out on the record of her decisions."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import Any, TypeVar, get_args

from ..base.document import Part
from ..base.errors import EditorsAssistantError
from ..decisions.store import PartSign
from ..review.record import Record
from .book import Book, Checked

#: What XML, and so a Word file, cannot hold, and the stand-in for a note's mark or a picture.
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffc\ufffe\uffff]")
_T = TypeVar("_T")


def act(checked: Checked, request: Mapping[str, Any]) -> dict[str, object]:
    """Returns what the action was about. For undoing, that is what the undone one was about."""
    record = checked.record
    if request["action"] == "undo":
        record.undo()
        return checked.history.pop()
    if "group" in request:
        _on_group(record, request)
    else:
        _on_item(record, request)
    checked.history.append({key: request.get(key) for key in ("action", "item", "group")})
    return checked.history[-1]


def correct_part(book: Book, checked: Checked, request: Mapping[str, Any]) -> None:
    """Say what a style or a heading's section is, or with no part take that back."""
    sign, name, part = request["by"], _typed(request["name"]), request["part"]
    if sign not in get_args(PartSign) or part not in (*get_args(Part), None) or not name.strip():
        raise ValueError(request)
    with checked.record.files.changing() as decisions:
        decisions.parts.pop((sign, name), None)
        if part is not None:
            decisions.parts[sign, name] = part
    book.check()


def _on_item(record: Record, request: Mapping[str, Any]) -> None:
    item = _numbered(record.items, request["item"])
    match request["action"]:
        case "accept":
            record.accept(item, _numbered(item.finding.finding.replacements, request["choice"]))
        case "agree":
            record.accept(item)
        case "edit":
            record.accept(item, re.sub(r"[\t\n\u2028\u2029]", " ", _typed(request["text"])))
        case "accept-all":
            record.accept_all(item)
        case "query":
            if not (text := _typed(request["text"]).strip()):
                raise EditorsAssistantError("The query is empty.")
            record.query(item, text)
        case "ignore":
            record.ignore(item)
        case "ignore-all":
            record.ignore_all(item)
        case "ignore-rule":
            record.ignore_rule(item)
        case "add-word":
            record.add_word(item)
        case "reopen":
            record.reopen([item])
        case unknown:
            raise ValueError(unknown)


def _on_group(record: Record, request: Mapping[str, Any]) -> None:
    group = _numbered(record.groups, request["group"])
    match request["action"]:
        case "choose":
            option = _numbered(group.options, request["option"])
            record.choose(group, option, group.members.intersection(request["exceptions"]))
        case "leave":
            record.choose(group, None)
        case "reopen":
            record.reopen([record.items[number] for number in sorted(group.members)], group)
        case unknown:
            raise ValueError(unknown)


def _numbered(things: Sequence[_T], number: int) -> _T:
    if number < 0:
        raise IndexError(number)
    return things[number]


def _typed(text: str) -> str:
    return unicodedata.normalize("NFC", _UNWRITABLE.sub("", text))
