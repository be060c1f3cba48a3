"""A grammar as its files state it. docs/grammar.md describes the notation."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ..base.errors import EditorsAssistantError

#: The chart adds prices in hundredths of a nat, so that ties fall alike on every machine.
UNIT = 100


class GrammarError(EditorsAssistantError):
    """A grammar file cannot be used. The message gives the file and line."""


class Slot(NamedTuple):
    """A feature of a rule's mother (place 0) or of one of its daughters (from 1)."""

    place: int
    feature: str


class Equation(NamedTuple):
    """The slot shares its value with another, or takes one of some values."""

    slot: Slot
    other: Slot | frozenset[str]


class Constraint(NamedTuple):
    """One line of a rule. A path that has features below it makes an equation for each."""

    number: int | None
    equations: tuple[Equation, ...]


@dataclass(frozen=True)
class Daughter:
    categories: frozenset[str]
    #: "head", what it is to the head, or "" where the rule does not say.
    relation: str
    optional: bool = False


@dataclass
class Production:
    """A PATR rule."""

    name: str
    mother: str
    daughters: list[Daughter]
    #: What the rule's paths call the mother and each daughter.
    symbols: list[str]
    constraints: list[Constraint] = field(default_factory=list)
    weight: float = 0.0
    #: The numbers of the constraints that no package may relax.
    necessary: set[int] = field(default_factory=set)

    @property
    def head(self) -> int | None:
        """The head daughter's place, if the rule marks one."""
        return next((at for at, d in enumerate(self.daughters, 1) if d.relation == "head"), None)


@dataclass
class Relaxation:
    """A package's share of one rule: constraints that hold or go together, and their stand-ins."""

    numbers: tuple[int, ...]
    instead: list[Constraint] = field(default_factory=list)

    def places(self, rule: Production) -> set[int]:
        """Whose features the constraints speak of."""
        equations = (e for c in rule.constraints if c.number in self.numbers for e in c.equations)
        return {slot.place for equation in equations for slot in equation if isinstance(slot, Slot)}


@dataclass(eq=False)
class Package:
    """A relaxation package (Douglas and Dale, figure 6), or a set of confused words."""

    name: str
    #: The error rule that reports it. Several packages may name one, and are switched as one.
    reports: str
    message: str = "“{0}” and “{1}” do not go together."
    level: int = 1
    #: What relaxing it costs in the chart, in nats.
    price: float = 2.0
    #: How much evidence a finding needs where the model can price the repair, in nats.
    evidence: float | None = None
    #: The model's names for the edits that mend it.
    edits: tuple[str, ...] = ()
    relaxes: dict[str, Relaxation] = field(default_factory=dict)
    confusions: list[tuple[str, ...]] = field(default_factory=list)
    #: The tag of a word as written and as meant, where any plural is put for a possessive, say.
    confused_tags: list[tuple[str, str]] = field(default_factory=list)


@dataclass(frozen=True)
class Entry:
    """A lexical entry. `tags` are those whose price it takes; with none it is free."""

    category: str
    tags: tuple[str, ...]
    values: tuple[tuple[str, frozenset[str]], ...]


@dataclass(frozen=True)
class Template:
    """The entries of any word that has a tag, has some properties and lacks others."""

    required: frozenset[str]
    barred: frozenset[str]
    entries: tuple[Entry, ...]


@dataclass
class Grammar:
    start: str = "S"
    #: Each feature's values. A nested feature is named by its whole path: "agr num".
    features: dict[str, tuple[str, ...]] = field(default_factory=dict)
    #: The features that come from a rule's first daughter, and not from its head.
    leftmost: set[str] = field(default_factory=set)
    #: Each category's features, with their values in a word whose entry gives none.
    categories: dict[str, dict[str, frozenset[str] | None]] = field(default_factory=dict)
    rules: dict[str, Production] = field(default_factory=dict)
    packages: dict[str, Package] = field(default_factory=dict)
    words: dict[str, list[Entry]] = field(default_factory=dict)
    templates: dict[str, list[Template]] = field(default_factory=dict)
    #: The words that a correction may put in each word's place.
    forms: dict[str, list[str]] = field(default_factory=dict)
    #: Marks that the chart never sees.
    transparent: set[str] = field(default_factory=set)

    def features_of(self, category: str) -> list[str]:
        """An undeclared category has every feature."""
        return list(self.categories.get(category, self.features))

    def error_rules(self) -> list[str]:
        return list(dict.fromkeys(package.reports for package in self.packages.values()))
