"""Writes docs/rules.md from the shipped rules: python -m tools.rule_reference"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import MISSING
from itertools import groupby
from pathlib import Path
from typing import Literal, get_args, get_origin

from editors_assistant.contract.configured import ConfiguredRule
from editors_assistant.contract.registry import RESERVED_NAMES, Registry
from editors_assistant.contract.rules import Example, Rule
from editors_assistant.contract.scope import SCOPES
from editors_assistant.rulebase.build import load_rulebase
from editors_assistant.rulebase.model import CATEGORIES
from editors_assistant.rulebase.settings import nested_settings, settings_of, written

PAGE = Path(__file__).parent.parent / "docs/rules.md"

_INTRODUCTION = """\
# Rules

This page is generated from the rules by `python -m tools.rule_reference`. `ea explain RULE` shows a
rule as your own rule base has set it, and [Rule bases](rulebases.md) says how to set one.

In the examples, a text on the left is flagged and a text on the right is not. ↵ is a line break.
"""
#: A longer default, such as a list of words, is left to `ea explain`.
_LONGEST_DEFAULT = 80


def reference() -> str:
    """The page, whatever other plugins are installed."""
    registry = Registry(p.name for p in Registry().plugins if p.name not in RESERVED_NAMES)
    if registry.problems:
        raise SystemExit("\n".join(registry.problems))
    names = [name for name in sorted(registry.rulebases) if not name.startswith("_")]
    bases = {name: load_rulebase(name, registry).rules for name in names}
    rules = sorted(
        (bases["general"][rule_id] for rule_id in registry.rules),
        key=lambda rule: (CATEGORIES.index(rule.category), rule.id),
    )
    sections = [_INTRODUCTION.strip()]
    sections.append(_table(("Rule", "What it finds"), map(_index_row, rules)))
    for category, members in groupby(rules, key=lambda rule: rule.category):
        sections.append(f"## {category.capitalize()}")
        for rule in members:
            sections += _entry(rule, [name for name in names if bases[name][rule.id].enabled])
    sections += ["## Kinds of rule", "[Rules of your own](kinds.md) is the guide to these."]
    for _, kind in registry.kinds.values():
        sections += _kind(kind)
    return "\n\n".join(sections) + "\n"


def _index_row(rule: ConfiguredRule) -> Sequence[str]:
    return f"[`{rule.id}`](#{rule.id.replace('.', '')})", _text(rule.summary)


def _entry(rule: ConfiguredRule, on_in: Sequence[str]) -> Iterator[str]:
    yield f"### {rule.id}"
    yield from (_text(" ".join(part.split())) for part in rule.explanation.split("\n\n"))
    yield "#### Defaults"
    unchecked = [scope for scope in SCOPES if not rule.scope[scope]]
    shipped = ", ".join(f"`{name}`" for name in on_in) or "none"
    facts = (
        rule.rule.severity,
        rule.critic,
        f"{shipped} (opt-in)" if rule.rule.opt_in else shipped,
        ", ".join(unchecked) or "nothing",
    )
    yield _table(("Severity", "Critic", "On in", "Passes over"), [facts])
    yield "#### Settings"
    yield _table(("Setting", "Default", "Meaning"), _settings(rule.rule.settings))
    yield "#### Examples"
    yield _table(("Flagged", "Passes", "With"), map(_example, rule.rule.examples))


def _kind(kind: Rule) -> Iterator[str]:
    yield f"### kind: {kind.id}"
    yield from (_text(" ".join(part.split())) for part in kind.explanation.split("\n\n"))
    yield "#### Settings"
    yield _table(("Setting", "Default", "Meaning"), _settings(kind.settings))
    for cls, key in nested_settings(kind.settings).items():
        yield f"#### Keys inside `{key}`"
        yield _table(("Key", "Default", "Meaning"), _settings(cls))
    yield "#### Examples"
    yield _table(("Flagged", "Passes", "With"), map(_example, kind.examples))


def _settings(cls: type) -> Iterator[Sequence[str]]:
    for key, setting in settings_of(cls).items():
        default = "required" if setting.default is MISSING else _code(written(setting.default))
        if setting.alternative:
            default = f"required without `{setting.alternative}`"
        hints = (setting.type, *get_args(setting.type))
        choices = [each for hint in hints if get_origin(hint) is Literal for each in get_args(hint)]
        among = f" One of {', '.join(f'`{choice}`' for choice in choices)}." if choices else ""
        shown = default if len(default) <= _LONGEST_DEFAULT else "see `ea explain`"
        yield f"`{key}`", shown, (_text(setting.help) + among).strip()


def _example(example: Example) -> Sequence[str]:
    conditions: Mapping[str, object] = {
        **example.settings,
        **({"variety": example.variety} if example.variety else {}),
        **({"format": example.format} if example.format != "text" else {}),
    }
    given = ", ".join(_code(f"{key}: {written(value)}") for key, value in conditions.items())
    return _text(example.wrong or ""), _text(example.right or ""), given


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in (headings, *rows)]
    return "\n".join([lines[0], "|---" * len(headings) + "|", *lines[1:]]) if lines[1:] else "None."


def _text(text: str) -> str:
    """Markdown that shows the text as it is, double spaces included."""
    escaped = re.sub(r"[\\`*_\[\]<>|&~$]", r"\\\g<0>", text)
    return escaped.replace("\n", "↵").replace("  ", " &nbsp;")


def _code(text: str) -> str:
    return "`" + (text or '""').replace("|", "\\|") + "`"


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8", newline="\n")
