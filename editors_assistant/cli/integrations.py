"""`ea lsp`, `ea schema` and `ea new-plugin`: the ways in for editors and other programs."""

from __future__ import annotations

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from . import common

if TYPE_CHECKING:
    from ..contract.registry import Registry


def lsp(
    rulebase: common.RuleBaseOption = None,
    variety: common.VarietyOption = None,
    disable_plugin: common.DisablePluginOption = None,
    # Some editors add this to every server's command.
    stdio: Annotated[bool, typer.Option("--stdio", hidden=True)] = False,
) -> None:
    """Run a language server over standard input and output, for a text editor."""
    from ..lsp.server import serve
    from ..rulebase.sections import variety_named

    def open_registry() -> Registry:
        return common.open_session(disable_plugins=disable_plugin).registry

    if not serve(rulebase, open_registry, None if variety is None else variety_named(variety)):
        raise typer.Exit(1)  # The protocol's status for an exit with no shutdown before it.


def schema(disable_plugin: common.DisablePluginOption = None) -> None:
    """Print a JSON Schema of rule bases, with the settings of every installed plugin."""
    from ..rulebase.schema import rulebase_schema

    registry = common.open_session(disable_plugins=disable_plugin).registry
    print(json.dumps(rulebase_schema(registry), indent=1))
    if registry.problems:
        common.complain(registry.problems)
        raise typer.Exit(common.FAILED)


def new_plugin(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A short name, such as acme.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FOLDER", help="Where to write. By default NAME."),
    ] = None,
) -> None:
    """Start a plugin: an installable package with one rule and its test."""
    from ..authoring.scaffold import write_plugin

    folder = output or Path(name)
    rule_id = write_plugin(name, folder)
    common.show(f"Wrote {folder}, with the rule {rule_id}. Its README.md says what to do next.")
