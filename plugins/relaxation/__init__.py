"""The grammar checker of Douglas and Dale (1992): it relaxes constraints, and says which."""

from editors_assistant.plugin import Critic, Stage, hookimpl

from .rules import RULES, package_rules
from .stage import relax


@hookimpl
def ea_critics() -> list[Critic]:
    summary = "Finds agreement, case, verb-form and confused-word errors by relaxing the grammar."
    stage = Stage(20, relax, proposes=True)
    return [Critic("relaxation", summary, RULES, stages=[stage], package_rules=package_rules)]
