"""What this plugin gives to The Editor's Assistant."""

from editors_assistant.plugin import Critic, hookimpl

from .rules import RULES

#: The oldest version of the plugin API that this plugin works with.
REQUIRES_API = 1


@hookimpl
def ea_critics() -> list[Critic]:
    return [Critic("acme", "The rules of acme.", rules=RULES)]
