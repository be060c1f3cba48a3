"""What a plugin declares: critics, their rules, and the findings that rules make."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import TYPE_CHECKING, Any, Generic, Literal, TypeVar

from .choices import Choice
from .document import Block, Span

if TYPE_CHECKING:
    from .conventions.protocol import Convention
    from .parsing.parse import Parse
    from .passage import Passage, Sentence

Category = Literal["grammar", "punctuation", "spelling", "style", "house", "consistency"]
Severity = Literal["error", "warning", "suggestion"]
Level = Literal["sentence", "block", "manuscript"]
#: The dearest analysis that a rule reads: "tags" runs the model, and "tree" the parser too.
Need = Literal["tokens", "tags", "tree"]
Check = Callable[[Any, Any], Iterable["Finding"]]
Fact = TypeVar("Fact")


@dataclass(frozen=True)
class Finding:
    """A fault or query. The span counts in the block's text, and may be empty for an insertion."""

    span: Span
    message: str
    #: Each stands for the whole span, best first.
    replacements: Sequence[str] = ()
    _: KW_ONLY
    #: Whether the first replacement can be made with nobody looking.
    safe: bool = False
    #: A doubtful finding is reported one step below its rule's severity.
    doubtful: bool = False
    #: The chance that the first replacement is right, from 0 to 1, where that has been measured.
    confidence: float | None = None
    #: The correction is to set the span in italics (True) or in roman (False).
    italic: bool | None = None
    #: Other words of the block that take part in the fault, such as the subject of a wrong verb.
    related: Sequence[Span] = ()
    #: The block that the span counts in. Only a manuscript rule has to say.
    block: Block | None = None
    #: Where the rule's other findings are that must be made with this one or not at all, such as
    #: the other mark of a quotation.
    partners: Sequence[Span] = ()
    #: The inconsistency that this is one place of, with all its forms and places.
    choice: Choice | None = field(default=None, repr=False, compare=False)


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


@dataclass(frozen=True)
class Survey(Generic[Fact]):
    """Gathers facts from each block, once, for the manuscript rules that name it.

    Blocks are surveyed apart, perhaps in other processes, so facts must be picklable.
    """

    gather: Callable[[Passage], Iterable[Fact]]
    needs: Need = "tokens"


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
