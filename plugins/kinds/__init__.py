"""Kinds of rule that an editor can write in YAML, with no Python."""

from editors_assistant.plugin import Critic, hookimpl

from .banned import banned
from .patterns import regex
from .sequences import tokens
from .terms import terms
from .trees import tree


@hookimpl
def ea_critics() -> list[Critic]:
    summary = "Rules written in a rule base: terms, banned phrases and patterns."
    return [Critic("kinds", summary, kinds=[terms, banned, regex, tokens, tree])]
