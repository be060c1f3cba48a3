"""How a plugin declares a rule."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Literal

from ..analysis.manuscript import Survey
from ..analysis.passage import Need
from ..base.finding import Finding

Category = Literal["grammar", "punctuation", "spelling", "style", "house", "consistency"]
Severity = Literal["error", "warning", "suggestion"]
Level = Literal["sentence", "block", "manuscript"]
Check = Callable[[Any, Any], Iterable[Finding]]


@dataclass(frozen=True)
class Example:
    """Text that a rule must flag, text that it must pass, or both: a fault and its correction."""

    wrong: str | None = None
    right: str | None = None
    #: Settings to run the example with, as a rule base would give them.
    settings: Mapping[str, object] = field(default_factory=dict)
    #: The reader for the example, where plain text cannot show it.
    format: str = "text"
    #: The spelling variety to run the example with.
    variety: str | None = None


@dataclass(frozen=True)
class NoSettings:
    """The settings of a rule that has none."""


@dataclass(frozen=True, eq=False)
class Rule:
    """One check. `check(subject, settings)` is given a Sentence, Passage or Manuscript by level."""

    id: str
    check: Check
    _: KW_ONLY
    #: Its first line sums the rule up, and the rest says why it matters.
    explanation: str
    level: Level = "sentence"
    #: By default the start of the id, or "house" if that is no category.
    category: Category | None = None
    severity: Severity = "warning"
    needs: Need = "tokens"
    #: A frozen dataclass. A rule base writes `max_words` as `max-words`, and a field's
    #: `metadata["help"]` describes it.
    settings: type = NoSettings
    surveys: Sequence[Survey[Any]] = ()
    examples: Sequence[Example] = ()
    #: Where the rule departs from its category's scope, as a rule base would write it.
    scope: Mapping[str, bool | str | Sequence[str]] = field(default_factory=dict)
    #: An opt-in rule runs only where a rule base names it in full, not by `style.*`.
    opt_in: bool = False


def rule(
    id: str,
    *,
    level: Level = "sentence",
    category: Category | None = None,
    severity: Severity = "warning",
    needs: Need = "tokens",
    settings: type = NoSettings,
    surveys: Sequence[Survey[Any]] = (),
    examples: Sequence[Example] = (),
    scope: Mapping[str, bool | str | Sequence[str]] | None = None,
    opt_in: bool = False,
) -> Callable[[Check], Rule]:
    """Make a Rule of a function, whose docstring becomes the explanation."""

    def declare(check: Check) -> Rule:
        return Rule(
            id,
            check,
            explanation=inspect.getdoc(check) or "",
            level=level,
            category=category,
            severity=severity,
            needs=needs,
            settings=settings,
            surveys=surveys,
            examples=examples,
            scope=scope or {},
            opt_in=opt_in,
        )

    return declare
