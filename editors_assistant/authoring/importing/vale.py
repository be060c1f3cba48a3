"""Writes the rule base. Each rule is loaded and tried first, so that the whole is sure to load."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from ...base.errors import EditorsAssistantError
from ...contract.registry import Registry
from ...reports.wording import printable
from ...rulebase.layers import FORMAT
from .. import examples
from . import syntax
from .definition import Entry, Rule, Unconvertible
from .rules import convert_rule
from .sources import Source, find_source, read_text

_HEADER = """\
# Converted from Vale by "ea import". Only these rules run: add "extends: general" for ea's own.
# No correction here is made unattended, unless you give its rule "safe: true".
"""
#: A vocabulary's entry that is a term, and no pattern. People leave the point of "Node.js" bare.
_TERM = re.compile(r"(?:[\w '’/&-]|\\?\.(?![*+?{]))+")


@dataclass
class Imported:
    rules: dict[str, Entry] = field(default_factory=dict)
    accept: list[str] = field(default_factory=list)
    #: Why each rule that was left out could not be converted.
    skipped: dict[str, str] = field(default_factory=dict)
    #: What else the user should know.
    notices: list[str] = field(default_factory=list)

    def as_yaml(self) -> str:
        styles = list(dict.fromkeys(name.partition(".")[0] for name in self.rules))
        # Vale checks what is quoted like any other text.
        families = {f"{style}.*": {"scope": {"quotations": True}} for style in styles}
        sections = {
            "format": FORMAT,
            "name": ", ".join(styles),
            **({"spelling": {"accept": self.accept}} if self.accept else {}),
            "rules": families | self.rules,
        }
        text = yaml.dump(sections, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=10**6)
        text = re.sub(r"(?m)^(?=  [\w.-]+:\n    kind: )", "\n", text)
        remarks = [*self.notices, *self.complaints()]
        return _HEADER + "".join(f"# {printable(line)}\n" for line in remarks) + text

    def complaints(self) -> Iterator[str]:
        for name, cause in self.skipped.items():
            yield " ".join(f"{name} was not converted: {cause.rstrip('.')}.".split())


class _Dumper(yaml.SafeDumper):
    """Indents lists as people do, and names the one list that rules share."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def choose_scalar_style(self) -> str:
        """Vale's messages are full of single quotation marks, which would be doubled."""
        style: str = super().choose_scalar_style()
        text: str = getattr(self.event, "value", "")
        return '"' if style == "'" and "'" in text and "\\" not in text else style

    def generate_anchor(self, node: Any) -> str:
        return "vocabulary"


def import_vale(path: Path, registry: Registry) -> Imported:
    source = find_source(path)
    imported = Imported(notices=list(source.notices))
    vocabulary = _sound(source.accepted, registry, imported)
    entries = _vocabulary_rules(vocabulary, _sound(source.rejected, registry, imported))
    for name, file in source.rules.items():
        try:
            rule = Rule(_read(file))
            entry = _loadable(convert_rule(rule, vocabulary), rule, registry)
        except Unconvertible as cause:
            imported.skipped[name] = str(cause)
            continue
        entries[name] = entry
        if rule.losses:
            imported.notices.append(f"{name} was converted without {' and '.join(rule.losses)}.")
    for name, entry in entries.items():
        entry["severity"] = source.severity(name, entry["severity"])
        imported.rules[_id(name, {*imported.rules, *registry.rules})] = entry
    imported.accept = _words(source, vocabulary)
    return imported


def _read(file: Path) -> dict[str, Any]:
    """Every value is read as text, and no tag is acted on. Like Vale, a later key wins."""
    try:
        keys = yaml.load(read_text(file), Loader=yaml.BaseLoader)
    except EditorsAssistantError as error:
        raise Unconvertible(str(error)) from None
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        place = f" at line {mark.line + 1}" if mark else ""
        raise Unconvertible(f"its file is not valid YAML{place}") from None
    if not isinstance(keys, dict):
        raise Unconvertible("its file holds no rule")
    return {key.lower(): value for key, value in keys.items()}


def _loadable(entry: Entry, rule: Rule, registry: Registry) -> Entry:
    """One bad pattern in a list of hundreds costs only itself."""
    try:
        _try(entry, registry)
    except Unconvertible:
        key = "swap" if "swap" in entry else "pattern"
        items = entry.get(key)
        if not isinstance(items, dict | list) or len(items) < 2:
            raise

        def having(kept: list[str]) -> Entry:
            return {key: {item: entry[key][item] for item in kept} if key == "swap" else kept}

        bad = [item for item in items if _fault({"kind": "regex", **having([item])}, registry)]
        entry = entry | having([item for item in items if item not in bad])
        _try(entry, registry)
        rule.losses += [f"the pattern “{item}”, which is not valid here" for item in bad]
    return entry


def _try(entry: Entry, registry: Registry) -> None:
    if fault := _fault(entry, registry):
        raise Unconvertible(fault)


def _fault(entry: Entry, registry: Registry) -> str | None:
    try:
        engine = examples.engine_for(registry, "imported", entry)
        problems = examples.run(engine, "A trial.").problems
    except EditorsAssistantError as error:
        return str(error).removeprefix("<imported>: ")
    return (
        "one of its patterns fails on a short text" if {*problems} - {*registry.problems} else None
    )


def _sound(entries: list[str], registry: Registry, imported: Imported) -> list[str]:
    """A vocabulary's patterns, less any that would keep every rule from loading."""
    patterns = []
    for entry in dict.fromkeys(map(syntax.pattern, entries)):
        trial = {"kind": "regex", "pattern": entry, "whole-words": True}
        if not _TERM.fullmatch(entry) and (fault := _fault(trial, registry)):
            imported.skipped[f"The vocabulary's entry “{entry}”"] = fault
        else:
            patterns.append(entry)
    return patterns


def _vocabulary_rules(accepted: list[str], rejected: list[str]) -> dict[str, Entry]:
    """An accepted term must have its capitals as listed, and a rejected one is not to be used."""
    shared = {"kind": "regex", "severity": "error", "whole-words": True}
    swaps = {
        entry: entry.replace("\\", "")
        if _TERM.fullmatch(entry)
        else {"note": f"The vocabulary has it as {entry}."}
        for entry in accepted
    }
    terms = shared | {"ignore-case": True, "inflect": False, "swap": swaps, "except": accepted}
    avoid = shared | {"message": "Avoid using “{text}”.", "pattern": rejected}
    return ({"Vale.Terms": terms} if accepted else {}) | ({"Vale.Avoid": avoid} if rejected else {})


def _words(source: Source, vocabulary: list[str]) -> list[str]:
    """The words to accept, singly, since a phrase there is shielded from every rule."""
    plain = (re.sub(r"\(\?i\)|\\(?=\.)|\[(\w)\w\]", r"\1", entry) for entry in vocabulary)
    terms = [*source.words, *filter(_TERM.fullmatch, plain)]
    return list(dict.fromkeys(word for term in terms for word in term.split()))


def _id(name: str, taken: set[str]) -> str:
    """A file's name may have spaces and marks that an id may not."""
    parts = (re.sub(r"[^\w-]+", "-", part).strip("-") or "rule" for part in name.split(".", 1))
    id_ = ".".join(parts)
    while id_ in taken:
        id_ += "-vale"
    return id_
