"""The fitted parse of Jensen, Heidorn, Miller and Ravin (1983): a tree for any string."""

from editors_assistant.plugin import Critic, Stage, hookimpl

from .fit import fit


@hookimpl
def ea_critics() -> list[Critic]:
    summary = "Fits the pieces of a sentence that the grammar cannot parse into one tree."
    return [Critic("fitting", summary, stages=[Stage(10, fit)])]
