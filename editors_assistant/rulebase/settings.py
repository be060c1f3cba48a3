"""Turns a rule base's text into the typed settings that a rule declares."""

from __future__ import annotations

import dataclasses
import json
import math
import unicodedata
from collections import abc
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from ..base.confinement import may_name
from ..base.hints import did_you_mean
from .tables import Table
from .values import RuleBaseError, Value

SWITCHES = {"true": True, "on": True, "yes": True, "false": False, "off": False, "no": False}
_COLLECTIONS: dict[object, Callable[[Any], object]] = {
    tuple: tuple,
    list: list,
    set: set,
    frozenset: frozenset,
    abc.Sequence: tuple,
    abc.Collection: tuple,
    abc.Set: frozenset,
}
Converter = Callable[[Value], Any]


@dataclasses.dataclass(frozen=True)
class Setting:
    """A field of a settings class, under the name that a rule base writes."""

    key: str
    attribute: str
    type: Any
    #: `dataclasses.MISSING` for a setting that must be given.
    default: object
    help: str
    #: The key of another setting, if one of the two must be given.
    alternative: str | None = None


@cache
def settings_of(cls: type) -> dict[str, Setting]:
    """The settings that a dataclass declares, by key."""
    hints = get_type_hints(cls)
    settings = {}
    for field in dataclasses.fields(cls):
        if field.init:
            key = field.name.strip("_").replace("_", "-")
            factory = field.default_factory
            default = field.default if factory is dataclasses.MISSING else factory()
            help_ = field.metadata.get("help", "")
            other = field.metadata.get("required-unless")
            settings[key] = Setting(key, field.name, hints[field.name], default, help_, other)
    return settings


def nested_settings(cls: type) -> dict[type, str]:
    """The settings classes inside one, however deep, each with the key that first holds it."""
    found: dict[type, str] = {}
    waiting = [(key, setting.type) for key, setting in settings_of(cls).items()]
    for key, hint in waiting:
        if not (isinstance(hint, type) and dataclasses.is_dataclass(hint)):
            waiting += [(key, argument) for argument in get_args(hint)]
        elif hint not in found and not hasattr(hint, "from_text"):
            found[hint] = key
            waiting += [(inner, setting.type) for inner, setting in settings_of(hint).items()]
    return found


def build_settings(cls: type, given: Mapping[str, Value], at: Value) -> Any:
    """An instance of a settings class. Errors that belong to no one key are reported `at`."""
    arguments = {}
    for key, setting in settings_of(cls).items():
        if key in given:
            arguments[setting.attribute] = convert(given[key], setting.type)
        elif setting.default is dataclasses.MISSING:
            raise at.error(f"The setting “{key}” must be given.")
        elif setting.alternative and setting.alternative not in given:
            raise at.error(f"The setting “{key}” must be given, or “{setting.alternative}”.")
    try:
        return cls(**arguments)
    except ValueError as error:
        raise at.error(str(error)) from None


def written(value: object) -> str:
    """A setting as it could be typed in a rule base."""

    def plain(item: object) -> object:
        if dataclasses.is_dataclass(item):
            values = {f.name: getattr(item, f.name) for f in dataclasses.fields(item)}
            return {name: each for name, each in values.items() if each}
        return sorted(item) if isinstance(item, set | frozenset) else str(item)

    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=plain)


def convert(value: Value, hint: Any) -> Any:
    """A value as the type that a setting is annotated with."""
    return _converter(hint)(value)


@cache
def _converter(hint: Any) -> Converter:
    origin, arguments = get_origin(hint) or hint, get_args(hint)
    if hint in _SIMPLE:
        return _SIMPLE[hint]
    if origin is Literal:
        return lambda value: _choice(value, arguments)
    if origin in (Union, UnionType):
        return lambda value: _either(value, arguments)
    if origin is tuple and arguments and arguments[-1] is not ...:
        return lambda value: _fixed(value, arguments)
    if origin in _COLLECTIONS:
        item = _converter(arguments[0] if arguments else Any)
        return lambda value: _COLLECTIONS[origin](map(item, value.items()))
    if origin in (dict, abc.Mapping):
        key, item = map(_converter, arguments or (str, Any))
        return lambda value: {
            key(Value(name, entry.file, entry.line)): item(entry)
            for name, entry in value.mapping().items()
        }
    if hasattr(hint, "from_text"):
        return lambda value: _from_text(value, hint)
    if isinstance(hint, type) and dataclasses.is_dataclass(hint):
        return lambda value: build_settings(hint, value.mapping(settings_of(hint)), value)
    return lambda value: _unsupported(value, hint)


def _text(value: Value) -> str:
    """Text with its accents composed, as a block has them."""
    text = value.text()
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def _switch(value: Value) -> bool:
    if not isinstance(value.data, str) or value.data.lower() not in SWITCHES:
        raise value.expected("true or false")
    return SWITCHES[value.data.lower()]


def _integer(value: Value) -> int:
    try:
        return int(value.text())
    except (ValueError, RuleBaseError):
        raise value.expected("a whole number") from None


def _number(value: Value) -> float:
    try:
        number = float(value.text())
    except (ValueError, RuleBaseError):
        number = math.nan
    if not math.isfinite(number):
        raise value.expected("a number")
    return number


def _path(value: Value) -> Path:
    """A path counts from the file that names it. Either kind of slash works on every system."""
    path = Path(value.file).parent / Path(value.text().replace("\\", "/"))
    if not may_name(value.file, path):
        raise value.error(
            f"An uploaded rule base may name only the files that came with it, not “{value.data}”."
        )
    return path


def _table(value: Value) -> Table:
    if isinstance(value.table, Table):
        return value.table
    raise value.table or value.expected("a CSV, TSV or .xlsx file under the key “from”")


def _anything(value: Value) -> object:
    if isinstance(value.data, dict):
        return {key: _anything(item) for key, item in value.data.items()}
    return [_anything(item) for item in value.data] if isinstance(value.data, list) else value.data


_SIMPLE: dict[object, Converter] = {
    str: _text,
    bool: _switch,
    int: _integer,
    float: _number,
    Path: _path,
    Table: _table,
    Any: _anything,
    object: _anything,
}


def _choice(value: Value, choices: tuple[object, ...]) -> object:
    names = {str(choice): choice for choice in choices}
    if not isinstance(value.data, str):
        raise value.expected(f"one of {', '.join(names)}")
    if value.data in names:
        return names[value.data]
    for name, choice in names.items():
        if name.lower() == value.data.lower():
            return choice
    raise value.error(f"“{value.data}” is not allowed here.{did_you_mean(value.data, names)}")


def _either(value: Value, hints: tuple[Any, ...]) -> object:
    if NoneType in hints and value.data in (None, "null", "~"):
        return None
    errors = []
    # Any scalar is good text, so text is tried last.
    for hint in sorted(hints, key=lambda hint: hint is str):
        if hint is NoneType:
            continue
        try:
            return convert(value, hint)
        except RuleBaseError as error:
            errors.append(error)
    raise errors[0]


def _fixed(value: Value, hints: tuple[Any, ...]) -> tuple[object, ...]:
    if len(value.items()) != len(hints):
        raise value.expected(f"a list of {len(hints)} items")
    return tuple(map(convert, value.items(), hints))


def _from_text(value: Value, cls: Any) -> object:
    try:
        return cls.from_text(_text(value))
    except ValueError as error:
        raise value.error(str(error)) from None


def _unsupported(value: Value, hint: object) -> object:
    raise value.error(f"The plugin gives this setting a type that YAML cannot express: {hint}.")
