"""`ea rules`, `ea explain` and `ea plugins`: what there is, and how the rule base has set it."""

from __future__ import annotations

import shutil
import sys
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import MISSING
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, get_args, get_origin

import typer

from ..base.errors import EditorsAssistantError
from ..base.hints import did_you_mean
from . import common, completion

if TYPE_CHECKING:
    from ..contract.registry import Plugin
    from ..contract.rules import Example, Rule
    from ..engine.session import Session


def rules(
    rulebase: common.RuleBaseOption = None,
    variety: common.VarietyOption = None,
    disable_plugin: common.DisablePluginOption = None,
    enabled: Annotated[bool, typer.Option("--enabled", help="Only the rules that are on.")] = False,
) -> None:
    """List every rule, with its severity in the rule base, and the kinds of rule."""
    session = common.open_session(rulebase, disable_plugins=disable_plugin, variety=variety)
    known = session.engine(Path.cwd()).rulebase.rules
    _table(
        [
            (rule.id, rule.severity if rule.enabled else "off", rule.summary)
            for _, rule in sorted(known.items())
            if rule.enabled or not enabled
        ]
    )
    if not enabled:
        print(f"\nKinds for rules of your own: {', '.join(session.registry.kinds) or 'none'}.")
        print(f"Rule bases: {', '.join(_listed(session.registry.rulebases))}.")
    _finish(session)


def explain(
    rule: Annotated[
        str,
        typer.Argument(
            metavar="RULE",
            help="A rule's id, or a kind.",
            autocompletion=completion.rules_and_kinds,
        ),
    ],
    rulebase: common.RuleBaseOption = None,
    variety: common.VarietyOption = None,
    disable_plugin: common.DisablePluginOption = None,
) -> None:
    """Say what a rule looks for and why, with its settings and examples."""
    session = common.open_session(rulebase, disable_plugins=disable_plugin, variety=variety)
    known, kinds = session.engine(Path.cwd()).rulebase.rules, session.registry.kinds
    if found := known.get(rule):
        facts = f"{found.category}, {found.severity}, from the {found.critic} critic"
        lines = [f"{rule} ({facts})", "", *_paragraphs(found.explanation), ""]
        lines.append(f"It is {'on' if found.enabled else 'off'} in this rule base.")
        lines += found.scope.describe()
        lines += _settings(found.rule, found.settings)
        inherited = found.rule.examples if found.rule.id == rule else ()
        lines += _examples([*(example for _, example in found.examples), *inherited])
    elif rule in kinds:
        critic, kind = kinds[rule]
        lines = [f"{rule} (a kind of rule, from the {critic.name} critic)", ""]
        lines += [*_paragraphs(kind.explanation), *_settings(kind, None), *_examples(kind.examples)]
    else:
        common.complain(session.registry.problems)
        unqualified = next((id_ for id_ in known if id_.endswith(f".{rule}")), rule)
        hint = did_you_mean(unqualified, [*known, *kinds]) or " “ea rules” lists them."
        raise EditorsAssistantError(f"Unknown rule “{rule}”.{hint}")
    for line in lines:
        common.show(line)
    _finish(session)


def plugins(disable_plugin: common.DisablePluginOption = None) -> None:
    """List the installed plugins and what each provides."""
    session = common.open_session(disable_plugins=disable_plugin)
    _table(
        [
            (plugin.name, plugin.origin, " ".join(_provisions(plugin)))
            for plugin in session.registry.plugins
        ]
    )
    _finish(session)


def _provisions(plugin: Plugin) -> Iterator[str]:
    if plugin.status != "enabled":
        yield f"({plugin.status})"
        return
    yield from (critic.summary for critic in plugin.critics)
    if count := sum(len(critic.rules) for critic in plugin.critics):
        yield f"Rules: {count}."
    for what, names in (
        ("Kinds", [kind.id for critic in plugin.critics for kind in critic.kinds]),
        ("Readers", [reader.name for reader in plugin.readers]),
        ("Reports", [report.name for report in plugin.reports]),
        ("Rule bases", [path.stem for path in plugin.rulebases]),
        ("Language models", [model.name for model in plugin.language_models]),
    ):
        if names:
            yield f"{what}: {', '.join(names)}."


def _listed(rulebases: Mapping[str, Path]) -> list[str]:
    return sorted(name for name in rulebases if not name.startswith("_"))


def _finish(session: Session) -> None:
    if session.registry.problems:
        common.complain(session.registry.problems)
        raise typer.Exit(common.FAILED)


def _width() -> int:
    """Lines are wrapped only for a terminal, so that a pipe gets a row to a line."""
    return shutil.get_terminal_size().columns - 1 if sys.stdout.isatty() else 10_000


def _table(rows: Sequence[tuple[str, str, str]]) -> None:
    first, second = (max((len(row[column]) for row in rows), default=0) for column in (0, 1))
    for name, state, summary in rows:
        lead = f"{name:<{first}}  {state:<{second}}  "
        for line in textwrap.wrap(summary, max(_width() - len(lead), 24)) or [""]:
            common.show((lead + line).rstrip())
            lead = " " * len(lead)


def _paragraphs(text: str) -> list[str]:
    wrapped = (textwrap.fill(part, min(_width(), 88)) for part in text.split("\n\n"))
    return "\n\n".join(wrapped).splitlines()


def _settings(rule: Rule, chosen: object) -> Iterator[str]:
    from ..rulebase.settings import settings_of, written

    settings = settings_of(rule.settings)
    yield from ("", "Settings") if settings else ()
    for key, setting in settings.items():
        value = setting.default if chosen is None else getattr(chosen, setting.attribute)
        shown = "(required)" if value is MISSING else written(value)
        yield f"  {key}: {shown if len(shown) <= 200 else shown[:200] + '…'}"
        choices = get_args(setting.type) if get_origin(setting.type) is Literal else ()
        among = f" One of: {', '.join(map(str, choices))}." if choices else ""
        yield from (f"      {line}" for line in textwrap.wrap((setting.help + among).strip(), 80))


def _examples(examples: Sequence[Example]) -> Iterator[str]:
    from ..rulebase.settings import written

    yield from ("", "Examples") if examples else ()
    for example in examples:
        conditions = {
            **example.settings,
            **({"variety": example.variety} if example.variety else {}),
        }
        lines = [
            f"{label} {text}"
            for label, text in (
                ("with: ", written(conditions) if conditions else None),
                ("wrong:", example.wrong),
                ("right:", example.right),
            )
            if text is not None
        ]
        yield from (f"  {' ' if index else '-'} {line}" for index, line in enumerate(lines))
