"""The whole contract between the core and its plugins."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pluggy

if TYPE_CHECKING:
    from ..analysis.language_model import LanguageModel
    from .convention import Comparison, Convention
    from .critic import Critic
    from .reader import Reader
    from .report import Report

#: The name of the pluggy project, and of the entry-point group that plugins register in.
GROUP = "editors_assistant"
#: Goes up when the hooks or `editors_assistant.plugin` gain something. Nothing is ever taken away,
#: so a plugin's `REQUIRES_API` is the oldest version that it works with.
API_VERSION = 2

hookspec = pluggy.HookspecMarker(GROUP)
hookimpl = pluggy.HookimplMarker(GROUP)


@hookspec
def ea_critics() -> Iterable[Critic]:  # type: ignore[empty-body]
    """Return critics, with their rules, rule kinds and parsing stages."""


@hookspec
def ea_conventions() -> Iterable[Convention[Any] | Comparison]:  # type: ignore[empty-body]
    """Return things that houses write differently, to be enforced, compared, listed and learnt."""


@hookspec
def ea_readers() -> Iterable[Reader]:  # type: ignore[empty-body]
    """Return readers, each of which makes a Document of files with certain extensions."""


@hookspec
def ea_reports() -> Iterable[Report]:  # type: ignore[empty-body]
    """Return reports, which `ea check --format` chooses by name."""


@hookspec
def ea_rulebases() -> Iterable[Path]:  # type: ignore[empty-body]
    """Return YAML rule bases. `--rulebase` and `extends` know each by its file's stem."""


@hookspec
def ea_language_models() -> Iterable[LanguageModel]:  # type: ignore[empty-body]
    """Return a language model for `--thorough`. A third party's replaces the built-in one."""
