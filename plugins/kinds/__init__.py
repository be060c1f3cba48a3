"""Kinds of rule that an editor can write in YAML, with no Python."""

from editors_assistant.plugin import Critic, hookimpl

from .banned import banned
from .capitals import capitals
from .counts import count, repetition
from .expressions import regex
from .pairs import defined, either
from .sequences import tokens
from .terms import terms
from .trees import tree


@hookimpl
def ea_critics() -> list[Critic]:
    summary = "Rules written in a rule base: terms, banned phrases and patterns."
    kinds = [terms, banned, regex, tokens, tree, capitals, count, repetition, either, defined]
    return [Critic("kinds", summary, kinds=kinds)]
