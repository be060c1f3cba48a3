"""The house styles that the editor can pick from, and the rule base that her pick comes to."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path, PurePosixPath

from ..base.decoding import decode
from ..base.errors import EditorsAssistantError
from ..contract.registry import Registry
from ..rulebase.layers import DEFAULT, Layer, read_layers
from ..rulebase.values import parse_yaml
from .shelf import Entry, Settings

#: The rule base that she uploaded, and the one that the command named or found beside the file.
OWN, GIVEN = "/own", "/given"
#: These shipped rule bases are for kinds of writing, and go with any house.
MANNERS = ("fiction", "formal", "informal", "scientific", "technical", "strict")
_YAML = (".yaml", ".yml")


def shipped(registry: Registry) -> list[dict[str, object]]:
    styles: list[dict[str, object]] = []
    for name in sorted(registry.rulebases, key=lambda name: (name != DEFAULT, name)):
        if not name.startswith("_"):
            # A plugin's broken rule base should not keep her from the others.
            with suppress(EditorsAssistantError):
                layer = read_layers(name, registry.rulebases)[-1]
                styles.append({"id": name, "isManner": name in MANNERS, **described(layer, name)})
    return styles


def described(layer: Layer, fallback: str) -> dict[str, str]:
    name, description = (layer.sections.get(key) for key in ("name", "description"))
    return {
        "name": name.text() if name and name.data else fallback,
        "description": description.text() if description and description.data else "",
    }


def house_layers(
    settings: Settings, entry: Entry, given: str | Path, registry: Registry
) -> tuple[Layer, ...]:
    """What the page sends is never taken for a path."""
    if settings.house == OWN:
        return read_layers(own_rulebase(entry), registry.rulebases)
    if settings.house == GIVEN:
        return read_layers(given, registry.rulebases)
    return _shipped_layers(settings.house, registry)


def manner_layers(settings: Settings, registry: Registry) -> tuple[Layer, ...]:
    """Without the default that it extends, which would undo the house's choices."""
    return _shipped_layers(settings.manner, registry)[-1:] if settings.manner else ()


def own_rulebase(entry: Entry) -> Path:
    """Of the files that were uploaded together, the rule base that no other extends."""
    files = [path for path in sorted(entry.style_folder.glob("*")) if path.suffix.lower() in _YAML]
    extended = set()
    for path in files:
        root = parse_yaml(decode(path.read_bytes(), str(path)).text, str(path))
        if parents := root.mapping().get("extends"):
            extended |= {PurePosixPath(parent.text()).name for parent in parents.items()}
    roots = [path for path in files if path.name not in extended] or files[:1]
    if not roots:
        raise EditorsAssistantError("A house style is a file whose name ends in .yaml. Choose one.")
    if len(roots) > 1:
        raise EditorsAssistantError(
            f"{roots[0].name} and {roots[1].name} are two house styles. Choose one of them, "
            "with any files that it names."
        )
    return roots[0]


def _shipped_layers(name: str, registry: Registry) -> tuple[Layer, ...]:
    if name not in registry.rulebases:
        raise EditorsAssistantError("That house style is not installed. Choose another.")
    return read_layers(name, registry.rulebases)
