"""`ea init`, `ea import` and `ea test`: starting a rule base, and trying it on its own examples."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from ..base.errors import EditorsAssistantError
from . import common

_TEMPLATE = """\
# A house style. It applies to the manuscripts in this folder and below.
# "ea rules" lists the rules, "ea explain RULE" describes one, and "ea test ea.yaml" tries yours.
format: 1
name: Our house style
extends: general

spelling:
  variety: any          # or en-US, en-GB, en-GB-oxendict, en-CA, en-AU
  accept: []            # names and terms that are not misspellings

rules:
  # style.passive: suggestion
  # style.pp-stacking: {severity: warning, max: 3}

  # press.terms:
  #   kind: terms
  #   prefer:
  #     email: [e-mail]
  #   examples:
  #     - {wrong: Send an e-mail., right: Send an email.}
"""


def init(
    more: Annotated[list[str] | None, typer.Argument(hidden=True, metavar="")] = None,
    sources: Annotated[
        list[str] | None,
        typer.Option(
            "--from", metavar="PATH...", help="Learn the style from books already edited to it."
        ),
    ] = None,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="Where to write, or - to show.")
    ] = Path("ea.yaml"),
    encoding: common.EncodingOption = None,
) -> None:
    """Start a rule base, as ea.yaml in this folder."""
    if more and not sources:
        raise EditorsAssistantError(
            f"Use “--from {more[0]}” to learn from it, or “--output {more[0]}” to write it."
        )
    _require_new(output)
    _write(_learn([*sources, *(more or ())], encoding) if sources else _TEMPLATE, output)


def import_(
    path: Annotated[
        Path,
        typer.Argument(metavar="PATH", help="A style's folder, a folder of them or .vale.ini."),
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="Where to write, or - to show.")
    ] = Path("-"),
) -> None:
    """Convert a Vale style to a rule base."""
    from ..authoring.importing.vale import import_vale
    from ..contract.registry import Registry
    from ..reports.wording import counted

    _require_new(output)
    imported = import_vale(path, Registry())
    for notice in imported.notices:
        common.say(f"note: {notice}")
    for complaint in imported.complaints():
        common.say(f"warning: {complaint}")
    if not imported.rules:
        raise EditorsAssistantError(f"No rule in {path} could be converted.")
    left = f", and left out {len(imported.skipped)}" if imported.skipped else ""
    common.say(f"Converted {counted(len(imported.rules), 'rule')}{left}.")
    _write(imported.as_yaml(), output)


def _require_new(output: Path) -> None:
    if str(output) != "-" and output.exists():
        raise EditorsAssistantError(f"{output} already exists. Move it, or give another --output.")


def _write(text: str, output: Path) -> None:
    if str(output) == "-":
        print(text, end="")
        return
    with output.open("x", encoding="utf-8") as file:
        file.write(text)
    common.show(f"Wrote {output}.")


def _learn(paths: Sequence[str], encoding: str | None) -> str:
    from ..analysis.passage import Passage
    from ..conventions.learning import learn

    session = common.open_session("general")
    documents, problems = common.read_inputs(session, paths, encoding)
    if problems:
        common.complain(problems)
        raise typer.Exit(common.FAILED)
    analyser = session.engine().blocks.analyser
    passages = (Passage(block, analyser) for document in documents for block in document.blocks)
    return learn(passages, session.registry.conventions)


def test(
    rulebase: Annotated[
        str | None,
        typer.Argument(metavar="RULEBASE", help="A file or a shipped name. By default, ea.yaml."),
    ] = None,
    variety: common.VarietyOption = None,
    disable_plugin: common.DisablePluginOption = None,
) -> None:
    """Check that a rule base loads, and that its rules pass their examples."""
    from ..authoring.examples import engine_within, faults_of, parses_of
    from ..reports.wording import counted

    session = common.open_session(rulebase, disable_plugins=disable_plugin, variety=variety)
    registry, loaded = session.registry, session.engine(Path.cwd()).rulebase
    passed = failed = 0
    for rule in loaded.enabled:
        for place, example in rule.examples:
            engine = engine_within(loaded, registry, rule.id)
            faults = [f for f in faults_of(engine, example) if f not in registry.problems]
            for fault in faults:
                common.show(f"{place}: {rule.id}: {fault}")
            for line in parses_of(engine, example) if faults else ():
                common.show(f"    {line}")
            passed, failed = passed + (not faults), failed + bool(faults)
        if rule.id != rule.rule.id and not rule.examples:
            common.say(f"note: {rule.id} has no examples.")
    on = counted(len(loaded.enabled), "rule")
    common.show(f"{on} on. {counted(passed, 'example')} passed, {failed} failed.")
    common.complain(registry.problems)
    if registry.problems or failed:
        raise typer.Exit(common.FAILED if registry.problems else common.FOUND)
