"""The editor's choices, as a rule base for her next book."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from ..rulebase.model import SEVERITIES
from ..rulebase.settings import convert
from . import styles
from .book import Checked

_HEADER = """\
# A house style, with the choices that were made at the desk.
# Choose this file there for the next book, or name it with --rulebase.
"""
_NAMES_FILES = "# Keep it beside the files that it names, and choose them together with it.\n"


def rulebase(checked: Checked) -> str:
    """Her own rule base is copied and not extended, so that one file is all she has to keep."""
    settings, record, top = checked.settings, checked.record, checked.house[-1]
    data: dict[str, Any] = {"format": 1}
    is_own = settings.house in (styles.OWN, styles.GIVEN)
    if is_own:
        data |= {key: convert(value, Any) for key, value in top.sections.items()} | data
    else:
        name = styles.described(top, settings.house)["name"]
        data |= {"name": f"{name}, with my choices", "extends": [settings.house]}
    if settings.manner:
        _merge(data, {"extends": [settings.manner]})
    _drop_corrected_parts(data, checked)
    for fragment in _choices(checked):
        _merge(data, fragment)
    for rule, text in sorted(record.decisions.ignored, key=str):
        if text is None and rule in checked.engine.rulebase.rules:
            entry = data.setdefault("rules", {}).get(rule)
            data["rules"][rule] = entry | {"severity": "off"} if isinstance(entry, dict) else "off"
    shipped = set(checked.engine.registry.rulebases.values())
    files = [file for layer in checked.house for file in layer.files if file not in shipped]
    header = _HEADER + (_NAMES_FILES if len(files) > 1 else "")
    return header + yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=100)


def _choices(checked: Checked) -> Iterator[Mapping[str, Any]]:
    record = checked.record
    if variety := checked.engine.rulebase.recipe.variety:
        yield {"spelling": {"variety": variety}}
    if words := record.files.folder_words.as_written():
        yield {"spelling": {"accept": words}}
    for (sign, name), part in record.decisions.parts.items():
        yield {"parts": {part: {sign: [name]}}}
    for group in record.groups:
        if option := record.chosen(group):
            yield option.rulebase


def _drop_corrected_parts(data: dict[str, Any], checked: Checked) -> None:
    """A name must not stand under the part that her rule base gave it, and under another too."""
    for entry in (data.get("parts") or {}).values():
        for sign, names in (entry or {}).items():
            corrected = checked.record.decisions.parts
            entry[sign] = [name for name in _listed(names) if (sign, name) not in corrected]


def _drop_overruled_terms(earlier: dict[str, Any], chosen: Mapping[str, Any]) -> None:
    """She may choose a form that she refused last time, and no term can be both."""
    refused = {term for terms in chosen.values() for term in terms}
    for term, others in list(earlier.items()):
        if term in refused:
            del earlier[term]
        elif not isinstance(others, dict) and (clash := {*chosen, *refused} & {*_listed(others)}):
            earlier[term] = [other for other in _listed(others) if other not in clash]


def _merge(data: dict[str, Any], fragment: Mapping[str, Any]) -> None:
    for key, value in fragment.items():
        old = data.get(key)
        if isinstance(value, Mapping):
            if not isinstance(old, dict):
                # A rule that had only a severity keeps it beside its new settings.
                data[key] = {"severity": old} if old in SEVERITIES else {}
            if key == "prefer":
                _drop_overruled_terms(data[key], value)
            _merge(data[key], value)
        elif isinstance(value, list | tuple):
            data[key] = [*_listed(old), *(each for each in value if each not in _listed(old))]
        else:
            data[key] = value


def _listed(value: object) -> list[Any]:
    """A rule base may leave the brackets off a list of one."""
    return value if isinstance(value, list) else [] if value is None else [value]
