"""Chart recovery after Mellish (1989) and Kato (1994): missing, extra and wrong words."""

from editors_assistant.plugin import Critic, Stage, hookimpl

from .rules import RULES
from .stage import recover


@hookimpl
def ea_critics() -> list[Critic]:
    summary = "Finds missing, extra, doubled and mistyped words by repairing a sentence's chart."
    return [Critic("recovery", summary, RULES, stages=[Stage(30, recover, proposes=True)])]
