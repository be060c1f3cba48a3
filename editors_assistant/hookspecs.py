"""The whole contract between the core and its plugins."""

from __future__ import annotations

from collections.abc import Iterable

import pluggy

from .critic import Critic

hookspec = pluggy.HookspecMarker("editors_assistant")
hookimpl = pluggy.HookimplMarker("editors_assistant")


@hookspec
def ea_critics() -> Iterable[Critic]:  # type: ignore[empty-body]
    """Return critics, with their rules, rule kinds and parsing stages."""
