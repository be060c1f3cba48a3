"""A Vale rule's action, as the settings that give a correction."""

from __future__ import annotations

import re

from . import syntax
from .definition import Entry, Rule


def convert_action(rule: Rule, is_words: bool) -> Entry:
    keys = rule.keys.get("action")
    keys = keys if isinstance(keys, dict) else {}
    name, params = Rule(keys).text("name"), Rule(keys).texts("params", keep_empty=True)
    if name == "replace" and params:
        return {"inflect": False, "replace": [text.replace("\\", "\\\\") for text in params]}
    # A pattern of marks takes in the letters beside them, which "remove" would delete too.
    if name == "remove" and is_words:
        return {"replace": [""]}
    if name == "edit" and (edit := _edit(params)):
        return {"edit": edit}
    if name:
        rule.losses.append(f"its correction (action: {name})")
    return {}


def _edit(params: list[str]) -> dict[str, str]:
    match params:
        case ["regex", old, new] if old:
            return {syntax.pattern(old): syntax.replacement(new)}
        case ["replace", old, new] if old:
            return {re.escape(old): new.replace("\\", "\\\\")}
        case ["trim" | "trim_left" | "trim_right" | "remove" as how, marks] if marks:
            run = f"[{re.escape(marks)}]+"
            ends = {"trim": f"^{run}|{run}$", "trim_left": f"^{run}"}
            return {ends.get(how, f"{run}$"): ""}
        case ["truncate", mark] if mark:
            return {f"{re.escape(mark)}.*": ""}
    return {}
