"""The parts of a rule base that belong to no one rule."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from .document import Part

Variety = Literal["any", "en-US", "en-GB", "en-GB-oxendict", "en-CA", "en-AU"]
MacroRole = Literal[
    "prose", "note", "quotation", "foreign", "cite", "code", "skip", "maths-start", "maths-end"
]
RecoveryMethod = Literal["kato", "mellish"]


@dataclass(frozen=True)
class SpellingOptions:
    """The `spelling` section, with the words of any word-list files added to `accept`."""

    variety: Variety = "any"
    accept: tuple[str, ...] = ()


@dataclass(frozen=True)
class GrammarOptions:
    """The `grammar` section."""

    #: A grammar to use in place of the shipped one.
    file: Path | None = None
    #: Grammar files to read after it.
    add: tuple[Path, ...] = ()
    #: Further sets of words that writers put one for another.
    confusions: tuple[tuple[str, ...], ...] = ()
    #: The highest relaxation level to use.
    level: int = 2
    recovery: RecoveryMethod = "kato"
    #: The least chance of being right that a query on a word must have. Lower it for more queries.
    min_confidence: float | None = None


@dataclass(frozen=True)
class PartOptions:
    """The `parts` section: names of styles and words of headings, each with its part."""

    styles: tuple[tuple[str, Part], ...] = ()
    headings: tuple[tuple[str, Part], ...] = ()


@dataclass(frozen=True)
class LatexOptions:
    """The `latex` section: the names of macros, each with its role."""

    macros: tuple[tuple[str, MacroRole], ...] = ()


@dataclass(frozen=True)
class Options:
    """What every critic may know of the rule base in force."""

    spelling: SpellingOptions = SpellingOptions()
    grammar: GrammarOptions = GrammarOptions()
    parts: PartOptions = PartOptions()
    latex: LatexOptions = LatexOptions()
    #: Whether the check was asked to use the second reader.
    thorough: bool = False

    @property
    def min_confidence(self) -> float:
        """The rule base's, or else the default. A thorough check is asked to miss less."""
        return self.grammar.min_confidence or (0.2 if self.thorough else 0.23)

    @property
    def proposal_limit(self) -> float:
        """An edit that the model prices above this, in nats, is seldom worth the judge's time."""
        return 3.5 if self.thorough else 1.5


DEFAULTS = Options()
