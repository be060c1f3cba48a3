"""Replacements that quote what a pattern matched."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable

_REFERENCE = re.compile(r"\\(?:(\d{1,2})|g<(\w+)>|\\)")


def check_references(templates: Iterable[str], known: Collection[int | str]) -> None:
    for template in templates:
        for reference in _REFERENCE.finditer(template):
            if reference.lastindex and _name(reference) not in known:
                raise ValueError(f"The pattern has no part {reference[0]} for “{template}” to use.")


def references(template: str) -> list[int | str]:
    return [_name(reference) for reference in _REFERENCE.finditer(template) if reference.lastindex]


def expand(template: str, part: Callable[[int | str], str | None]) -> str:
    r"""Fill in \1 and \g<name>. Two backslashes are one, and all else is only text."""
    return _REFERENCE.sub(
        lambda reference: (part(_name(reference)) or "") if reference.lastindex else "\\", template
    )


def advice(found: str, replacements: list[str]) -> str:
    if not replacements:
        return f"House style avoids “{found}”."
    if not found:
        return f"House style adds “{replacements[0]}” here."
    if not replacements[0]:
        return f"House style leaves out “{found}”."
    return f"House style prefers “{replacements[0]}” to “{found}”."


def _name(reference: re.Match[str]) -> int | str:
    name = reference[1] or reference[2]
    return int(name) if name.isdecimal() else name
