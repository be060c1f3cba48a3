"""The sections that belong to no rule. Lists add up through `extends`, and the rest override."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import get_args

from ..base.confinement import is_confined
from ..base.document import Part
from ..base.errors import EditorsAssistantError
from ..base.options import (
    GrammarOptions,
    LatexOptions,
    MacroRole,
    PartOptions,
    SpellingOptions,
    Variety,
)
from .layers import Layer
from .settings import convert, settings_of
from .values import Value


def spelling_options(layers: Sequence[Layer]) -> SpellingOptions:
    variety: Variety = "any"
    accept: list[str] = []
    for layer in layers:
        section = _section(layer, "spelling").mapping()
        if "variety" in section:
            variety = convert(section["variety"], Variety)
        if "accept" in section:
            accept += convert(section["accept"], tuple[str, ...])
        accept += layer.words
    return SpellingOptions(variety, tuple(dict.fromkeys(accept)))


def variety_named(name: str) -> Variety:
    """A variety as a command or a program gives it, where "en_gb" is plain enough."""
    varieties: tuple[Variety, ...] = get_args(Variety)
    for variety in varieties:
        if variety.lower() == name.strip().lower().replace("_", "-"):
            return variety
    raise EditorsAssistantError(f"Unknown variety “{name}”. Choose from {', '.join(varieties)}.")


def grammar_options(layers: Sequence[Layer]) -> GrammarOptions:
    options = GrammarOptions()
    settings = settings_of(GrammarOptions)
    for layer in layers:
        for key, value in _section(layer, "grammar").mapping(settings).items():
            setting = settings[key]
            given = convert(value, setting.type)
            _validate(key, value)
            if isinstance(given, tuple):
                given = getattr(options, setting.attribute) + given
            options = replace(options, **{setting.attribute: given})
    return options


def part_options(layers: Sequence[Layer]) -> PartOptions:
    named: dict[str, list[tuple[str, Part]]] = {"styles": [], "headings": []}
    for layer in layers:
        for name, entry in _section(layer, "parts").mapping(get_args(Part), "part").items():
            part = convert(replace(entry, data=name), Part)
            for key, value in entry.mapping(named).items():
                named[key] += ((each, part) for each in convert(value, tuple[str, ...]) if each)
    return PartOptions(tuple(named["styles"]), tuple(named["headings"]))


def latex_options(layers: Sequence[Layer]) -> LatexOptions:
    macros: dict[str, MacroRole] = {}
    for layer in layers:
        for section in _section(layer, "latex").mapping(("macros",)).values():
            for typed, role in section.mapping().items():
                name = typed.removeprefix("\\")
                if not (name.isascii() and name.isalpha()):
                    raise role.error(f"“{typed}” is not a macro's name, which has only letters.")
                macros[name] = convert(role, MacroRole)
    return LatexOptions(tuple(macros.items()))


def _validate(key: str, value: Value) -> None:
    for item in value.items():
        # A grammar can include any file, and is read again by each worker.
        if key in ("file", "add") and is_confined(item.file):
            raise item.error(
                "An uploaded rule base may not name a grammar. Start “ea desk” with --rulebase."
            )
        if key in ("file", "add") and not (path := convert(item, Path)).is_file():
            raise item.error(f"The grammar file “{path}” does not exist.")
        if key == "confusions" and len(item.items()) < 2:
            raise item.expected("a list of two or more words, as in [[affect, effect]]")
        if key == "min-confidence" and not 0 < convert(item, float) <= 1:
            raise item.expected("a chance above 0 and up to 1, such as 0.3")
        if key == "level" and convert(item, int) < 0:
            raise item.expected("a level from 0 up")


def _section(layer: Layer, name: str) -> Value:
    return layer.sections.get(name) or Value(None, "")
