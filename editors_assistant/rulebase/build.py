"""Applies a rule base's `rules` sections, and then the command line, to the plugins' rules."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..base.errors import EditorsAssistantError
from ..base.hints import did_you_mean
from ..base.options import Options, Variety
from ..contract.configured import ConfiguredRule
from ..contract.registry import Registry
from ..contract.rules import Category, Example, Rule, Severity
from .exclusions import exclusions_of
from .layers import read_layers
from .model import CATEGORIES, SEVERITIES, Recipe, RuleBase, names_rule
from .scope import build_scope, read_scope
from .sections import grammar_options, latex_options, part_options, spelling_options
from .settings import SWITCHES, build_settings, convert, settings_of
from .values import Value

#: The keys that every rule has, and those that a family can be given.
RULE_KEYS = ("kind", "severity", "message", "scope", "category", "explanation", "examples")
FAMILY_KEYS = ("severity", "scope")
#: Each rule reads the whole manuscript, where one rule can hold any number of terms.
MAX_RULES = 5_000

_ID = re.compile(r"\w[\w-]*(\.\w[\w-]*)*")


def load_rulebase(
    rulebase: str | Path | Value,
    registry: Registry,
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    thorough: bool = False,
    variety: Variety | None = None,
) -> RuleBase:
    """A rule base from a shipped name, a file or values already read."""
    layers = read_layers(rulebase, registry.rulebases)
    return build_rulebase(Recipe(layers, tuple(select), tuple(ignore), thorough, variety), registry)


def build_rulebase(recipe: Recipe, registry: Registry) -> RuleBase:
    spelling = spelling_options(recipe.layers)
    spelling = replace(spelling, variety=recipe.variety or spelling.variety)
    options = Options(spelling, grammar_options(recipe.layers))
    options = replace(options, parts=part_options(recipe.layers), thorough=recipe.thorough)
    options = replace(options, latex=latex_options(recipe.layers))
    builder = _Builder(registry)
    if options.grammar.file or options.grammar.add:
        builder.add_package_rules(_package_rule_ids(options))
    name = ""
    for layer in recipe.layers:
        name = convert(layer.sections["name"], str) if "name" in layer.sections else ""
        if "rules" in layer.sections:
            builder.apply(layer.sections["rules"].mapping())
    builder.narrow(recipe.select, recipe.ignore)
    rules = {id_: draft.finish() for id_, draft in builder.drafts.items()}

    # A term that the house asks for is not a misspelling.
    asked = [word for rule in rules.values() for word in getattr(rule.settings, "vocabulary", ())]
    accepted = options.spelling.accept
    accept = tuple(dict.fromkeys((*accepted, *asked)))
    options = replace(options, spelling=replace(options.spelling, accept=accept))
    return RuleBase(name, options, rules, recipe, accepted, exclusions_of(recipe.layers))


@dataclass
class _Draft:
    """A rule, with what the layers so far have said of it."""

    id: str
    rule: Rule
    critic: str
    #: Where it was last named.
    at: Value
    enabled: bool = False
    severity: Severity | None = None
    category: Category | None = None
    message: str | None = None
    explanation: str | None = None
    scope: dict[str, object] = field(default_factory=dict)
    settings: dict[str, Value] = field(default_factory=dict)
    examples: list[tuple[str, Example]] = field(default_factory=list)

    def update(self, entry: Value, keys: Iterable[str]) -> None:
        self.at, self.enabled = entry, True
        if not isinstance(entry.data, dict):
            self.switch(entry)
            return
        for key, value in entry.mapping(tuple(keys), "setting").items():
            if key == "severity":
                self.switch(value)
            elif key == "scope":
                self.scope.update(read_scope(value))
            elif key == "category":
                self.category = convert(value, Category)
            elif key in ("message", "explanation"):
                setattr(self, key, convert(value, str).strip())
            elif key == "examples":
                self.examples += map(_example, value.items())
            elif key != "kind":
                self.set(key, value)

    def switch(self, value: Value) -> None:
        word = value.data.lower() if isinstance(value.data, str) else None
        if word in SWITCHES:
            self.enabled = SWITCHES[word]
        elif word in SEVERITIES:
            self.severity = convert(value, Severity)
        elif word is None:
            raise value.expected("on, off, a severity or settings")
        else:
            hint = did_you_mean(word, ("on", "off", *SEVERITIES))
            raise value.error(f"“{value.data}” is not on, off or a severity.{hint}")

    def set(self, key: str, value: Value) -> None:
        """A mapping adds to the inherited one, and anything else replaces it."""
        old = self.settings.get(key)
        if old and isinstance(old.data, dict) and isinstance(value.data, dict):
            value = Value(old.data | value.data, value.file, value.line)
        self.settings[key] = value

    def finish(self) -> ConfiguredRule:
        rule, family = self.rule, self.id.partition(".")[0]
        by_id: Category = next((name for name in CATEGORIES if name == family), "house")
        category = self.category or rule.category or by_id
        wanted = self.enabled or self.settings
        return ConfiguredRule(
            id=self.id,
            rule=rule,
            critic=self.critic,
            enabled=self.enabled,
            category=category,
            severity=self.severity or rule.severity,
            settings=build_settings(rule.settings, self.settings, self.at) if wanted else None,
            scope=build_scope(rule, category, self.scope),
            message=self.message,
            explanation=self.explanation or rule.explanation,
            examples=self.examples,
        )


def _example(value: Value) -> tuple[str, Example]:
    value.mapping(("wrong", "right", "format"))
    example: Example = convert(value, Example)
    if example.wrong is None and example.right is None:
        raise value.error("An example needs “wrong”, “right” or both.")
    return f"{value.file}:{value.line}", example


class _Builder:
    def __init__(self, registry: Registry) -> None:
        self.registry = registry
        self.drafts = {
            id_: _Draft(id_, rule, critic.name, Value(None, id_))
            for id_, (critic, rule) in registry.rules.items()
        }
        #: Rules made from a kind whose plugin is not running.
        self.absent: set[str] = set()

    def add_package_rules(self, ids: Iterable[str]) -> None:
        """Whoever adds a relaxation package to the grammar wants its rule, so it starts on."""
        new = [id_ for id_ in ids if id_ not in self.drafts]
        for critic in self.registry.critics:
            for rule in critic.package_rules(new) if critic.package_rules else ():
                draft = _Draft(rule.id, rule, critic.name, Value(None, rule.id), enabled=True)
                self.drafts.setdefault(rule.id, draft)
        self.absent.update(id_ for id_ in new if id_ not in self.drafts)

    def apply(self, entries: dict[str, Value]) -> None:
        """Families first, so that a rule named in full has the last word wherever it stands."""
        for name, entry in entries.items():
            if isinstance(entry.data, dict) and "kind" in entry.data:
                self.define(name, entry, entry.data["kind"])
        for name, entry in entries.items():
            if name in self.drafts or name in self.absent:
                continue
            if cause := self.unknown(name):
                if isinstance(entry.data, dict) and not cause.endswith("?"):
                    cause += " A rule of your own needs a “kind”."
                raise entry.error(cause)
            for draft in self.family(name):
                if draft.enabled or not draft.rule.opt_in:
                    draft.update(entry, FAMILY_KEYS)
        for name, entry in entries.items():
            if named := self.drafts.get(name):
                named.update(entry, (*settings_of(named.rule.settings), *RULE_KEYS))

    def define(self, name: str, entry: Value, kind: Value) -> None:
        if name in self.registry.rules:
            raise entry.error(f"A plugin already has a rule “{name}”. Give yours another id.")
        if not _ID.fullmatch(name):
            raise entry.error(f"“{name}” cannot be a rule's id. Write it like “press.terms”.")
        if name not in self.drafts and len(self.drafts) >= len(self.registry.rules) + MAX_RULES:
            raise entry.error(
                f"A rule base may have at most {MAX_RULES:,} rules of its own. "
                "Put many words in one rule of the kind “terms” or “banned”."
            )
        if kind.text() in self.registry.kinds:
            critic, rule = self.registry.kinds[kind.text()]
            self.drafts[name] = _Draft(name, rule, critic.name, entry)
        elif self.registry.may_be_absent(kind.text()):
            self.absent.add(name)
        else:
            hint = did_you_mean(kind.text(), self.registry.kinds)
            raise kind.error(f"Unknown kind “{kind.data}”.{hint}")

    def narrow(self, select: tuple[str, ...], ignore: tuple[str, ...]) -> None:
        """Apply --select and --ignore. A rule selected in full survives ignoring its family."""
        for option, patterns in (("--select", select), ("--ignore", ignore)):
            for pattern in patterns:
                if cause := self.unknown(pattern):
                    raise EditorsAssistantError(f"{option}: {cause}")
        selected = {id_ for pattern in select for id_ in self._selected(pattern)}
        for id_, draft in self.drafts.items():
            if select:
                draft.enabled = id_ in selected
            if any(names_rule(pattern, id_) for pattern in ignore):
                draft.enabled = False
            if id_ in select and id_ not in ignore:
                draft.enabled = True

    def _selected(self, pattern: str) -> list[str]:
        """The rules of a family that are on or, if none is, all that are not opt-in."""
        named = {id_: draft for id_, draft in self.drafts.items() if names_rule(pattern, id_)}
        on = [id_ for id_, draft in named.items() if draft.enabled]
        return on or [id_ for id_, draft in named.items() if not draft.rule.opt_in]

    def family(self, pattern: str) -> list[_Draft]:
        return [draft for id_, draft in self.drafts.items() if names_rule(pattern, id_)]

    def unknown(self, pattern: str) -> str | None:
        """What is wrong with an id, family or glob, if it names nothing."""
        if (
            pattern.removesuffix(".*") in CATEGORIES
            or any(names_rule(pattern, id_) for id_ in (*self.drafts, *self.absent))
            or self.registry.may_be_absent(pattern)
        ):
            return None
        families = sorted({*CATEGORIES, *(id_.partition(".")[0] for id_ in self.drafts)})
        known = [*self.drafts, *families, *(f"{family}.*" for family in families)]
        unqualified = [id_ for id_ in self.drafts if id_.endswith(f".{pattern}")]
        hint = did_you_mean(unqualified[0] if unqualified else pattern, known)
        return f"Unknown rule “{pattern}”.{hint or ' “ea rules” lists them.'}"


def _package_rule_ids(options: Options) -> Sequence[str]:
    """The ids that the grammar's packages name. A bad grammar file raises here."""
    from ..parsing.parser import load_parser

    return load_parser(options.grammar).grammar.error_rules()
