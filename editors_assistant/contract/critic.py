"""How a plugin declares a critic: a family of rules, with any parsing stages that they need."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ..analysis.passage import Sentence
from ..parsing.parse import Parse
from .convention import Convention
from .rules import Rule


@dataclass(frozen=True)
class Stage:
    """A step that may improve on a sentence's parse. Stages run from the lowest `order` up."""

    order: int
    improve: Callable[[Sentence, Parse], Parse]
    #: Whether it adds to the parse's proposals. They are judged before any other stage runs.
    proposes: bool = False


@dataclass(frozen=True)
class Critic:
    """A named family of rules."""

    name: str
    summary: str
    rules: Sequence[Rule] = ()
    #: Rules that a rule base makes its own of, by giving a kind's id as `kind:` with settings.
    kinds: Sequence[Rule] = ()
    stages: Sequence[Stage] = ()
    #: The rules that a grammar's relaxation packages name, given their ids. This is how a package
    #: in a publisher's own grammar file gets a rule that the rule base can set.
    package_rules: Callable[[Sequence[str]], Iterable[Rule]] | None = None
    #: Further rules, made from the conventions of all the plugins.
    convention_rules: Callable[[Sequence[Convention[Any]]], Iterable[Rule]] | None = None
