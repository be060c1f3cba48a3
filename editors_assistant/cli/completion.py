"""What the shell offers after an option. Typer keeps those that start with what has been typed."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, get_args

if TYPE_CHECKING:
    from ..contract.registry import Registry


def rulebases(incomplete: str) -> list[str]:
    """Shipped names, and the YAML files of the folder that is being typed."""
    folder = incomplete[: max(incomplete.rfind("/"), incomplete.rfind(os.sep)) + 1]
    files = (path for path in Path(folder).glob("*") if path.suffix in (".yaml", ".yml"))
    shipped = (name for name in _registry().rulebases if not name.startswith("_"))
    return [*sorted(shipped), *sorted(folder + path.name for path in files)]


def varieties() -> list[str]:
    from ..base.options import Variety

    return list(get_args(Variety))


def rules() -> list[str]:
    ids = _registry().rules
    return sorted({*ids, *(rule_id.partition(".")[0] for rule_id in ids)})


def rules_and_kinds() -> list[str]:
    registry = _registry()
    return sorted({*registry.rules, *registry.kinds})


def plugins() -> list[str]:
    return [plugin.name for plugin in _registry().plugins]


def readers() -> list[str]:
    return list(_registry().readers)


def reports() -> list[str]:
    return list(_registry().reports)


def _registry() -> Registry:
    from ..contract.registry import Registry

    return Registry()
