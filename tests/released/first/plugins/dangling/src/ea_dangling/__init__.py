"""An example plugin: one rule that reads the parse tree, and a rule base that turns it on."""

from pathlib import Path

from editors_assistant.plugin import Critic, hookimpl

from .participles import dangling_participle

REQUIRES_API = 1


@hookimpl
def ea_critics() -> list[Critic]:
    return [Critic("dangling", "Modifiers with nothing to modify.", rules=[dangling_participle])]


@hookimpl
def ea_rulebases() -> list[Path]:
    return [Path(__file__).with_name("dangling.yaml")]
