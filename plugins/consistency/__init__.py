"""The consistency critic: where the house has no preference, a manuscript keeps to its own."""

from editors_assistant.internal import Comparison
from editors_assistant.plugin import Critic, hookimpl

from .abbreviations import abbreviations
from .accents import ACCENTS, accents
from .capitals import CAPITALS, capitals
from .compounds import COMPOUNDS, compounds
from .forms import rules_for
from .italics import ITALICS, italics
from .references import references
from .spelling import spelling


@hookimpl
def ea_critics() -> list[Critic]:
    rules = [spelling, compounds, capitals, accents, italics, abbreviations, references]
    summary = "Finds what a manuscript writes in more than one way."
    return [Critic("consistency", summary, rules, convention_rules=rules_for)]


@hookimpl
def ea_conventions() -> list[Comparison]:
    return [COMPOUNDS, CAPITALS, ACCENTS, ITALICS]
