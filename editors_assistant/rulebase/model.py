"""A rule base as the engine uses it: every rule with its settings decided."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import get_args

from ..base.options import Options, Variety
from ..contract.configured import ConfiguredRule
from ..contract.rules import Category, Severity
from .exclusions import Exclusion
from .layers import Layer

CATEGORIES: tuple[Category, ...] = get_args(Category)
#: From the gravest down.
SEVERITIES: tuple[Severity, ...] = get_args(Severity)


@dataclass(frozen=True)
class Recipe:
    """All that another process needs to build the same rule base."""

    layers: tuple[Layer, ...]
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    thorough: bool = False
    #: A variety of English in place of that which the layers name.
    variety: Variety | None = None


@dataclass(frozen=True, eq=False)
class RuleBase:
    name: str
    options: Options
    #: Every rule that there is, on or off, in the order of the plugins.
    rules: Mapping[str, ConfiguredRule]
    recipe: Recipe
    #: What `spelling` accepts. `options` adds the terms that rules ask for, which rules may flag.
    accepted: Sequence[str] = ()
    exclusions: Sequence[Exclusion] = ()

    @property
    def enabled(self) -> list[ConfiguredRule]:
        return [rule for rule in self.rules.values() if rule.enabled]

    @property
    def files(self) -> list[Path]:
        """The files that a change to the rule base could be in."""
        grammar = self.options.grammar
        files = [file for layer in self.recipe.layers for file in layer.files]
        return [*files, *filter(None, (grammar.file, *grammar.add))]


def names_rule(pattern: str, rule_id: str) -> bool:
    """Whether an id, a family ("style") or a glob ("style.*") takes in a rule."""
    return fnmatchcase(rule_id, pattern) or rule_id.startswith(f"{pattern}.")
