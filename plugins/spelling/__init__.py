"""Spelling: misspelt words, words run together, and names."""

from editors_assistant.plugin import Critic, hookimpl

from .misspelling import misspelling, unknown_word
from .names import missing_capital, name_spelt_two_ways


@hookimpl
def ea_critics() -> list[Critic]:
    rules = [name_spelt_two_ways, missing_capital, misspelling, unknown_word]
    return [Critic("spelling", "Misspelt words and names, in any variety of English.", rules)]
