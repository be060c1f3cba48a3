"""The style critic: what is not wrong, but costs the reader effort. It measures by degree."""

from editors_assistant.plugin import Critic, hookimpl

from . import passive, stacking


@hookimpl
def ea_critics() -> list[Critic]:
    rules = [passive.passive, stacking.pp_stacking, stacking.noun_stacking]
    return [Critic("style", "Weighs sentences that are correct but hard to read.", rules)]
