"""Turns the grammar in force into the context-free one that the searches take."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import product

from editors_assistant.plugin import GrammarOutline

from .search import Backbone


def symbols(grammar: GrammarOutline, category: str) -> Sequence[str]:
    """A category, and each choice of categories that it is one of."""
    return _compile(grammar)[1].get(category, (category,))


def backbone(grammar: GrammarOutline) -> Backbone:
    """The grammar without its features, which are checked once a repair has been found."""
    return _compile(grammar)[0]


@lru_cache(maxsize=4)
def _compile(grammar: GrammarOutline) -> tuple[Backbone, dict[str, list[str]]]:
    """A choice of categories, "NP|PP", becomes a symbol that has a unary rule for each."""
    rules: list[tuple[str, tuple[str, ...]]] = []
    choices: dict[str, frozenset[str]] = {}
    for mother, daughters in grammar.rules:
        names = ["|".join(sorted(categories)) for categories, _ in daughters]
        choices |= {name: d[0] for name, d in zip(names, daughters, strict=True)}
        options = [
            (name, "") if d[1] else (name,) for name, d in zip(names, daughters, strict=True)
        ]
        rules += ((mother, tuple(filter(None, chosen))) for chosen in product(*options))
    members: dict[str, list[str]] = {}
    for name, categories in choices.items():
        for category in sorted(categories):
            if category not in members:
                members[category] = [category]
            if name != category:
                members[category].append(name)
                rules.append((name, (category,)))
    # Phrases stand as the words of a chart that is cut short, so any category may be lexical.
    return Backbone(grammar.start, (rule for rule in rules if rule[1]), members), members
