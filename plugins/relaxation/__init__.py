"""The grammar checker of Douglas and Dale (1992): it relaxes constraints, and says which."""

from editors_assistant.plugin import Critic, Stage, hookimpl

from .judge import judge
from .rules import RULES, package_rules


@hookimpl
def ea_critics() -> list[Critic]:
    summary = "Finds agreement, case, verb-form and confused-word errors by relaxing the grammar."
    return [
        Critic("relaxation", summary, RULES, stages=[Stage(20, judge)], package_rules=package_rules)
    ]
