"""Kinds of rule that an editor can write in YAML, with no Python."""

from collections.abc import Sequence
from typing import Any

from editors_assistant.plugin import Critic, Rule, hookimpl


def _kinds() -> list[Rule]:
    from .banned import banned
    from .capitals import capitals
    from .counts import count, repetition
    from .expressions import regex
    from .pairs import defined, either
    from .sequences import tokens
    from .terms import terms
    from .trees import tree

    return [terms, banned, regex, tokens, tree, capitals, count, repetition, either, defined]


class _LazyKinds(Sequence[Rule]):
    """The kinds are slow to import, and the default rule base uses none."""

    def __getitem__(self, index: int | slice) -> Any:
        return _kinds()[index]

    def __len__(self) -> int:
        return len(_kinds())


@hookimpl
def ea_critics() -> list[Critic]:
    summary = "Rules written in a rule base: terms, banned phrases and patterns."
    return [Critic("kinds", summary, kinds=_LazyKinds())]
