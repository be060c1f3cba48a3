"""A JSON Schema of rule bases, from the same declarations that loading one reads.

It is written for text editors, so it takes what loading takes: any scalar for text, `on` and `no`
for truth values, and one item for a list of one.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import MISSING, is_dataclass
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from ..base.document import Part
from ..base.options import GrammarOptions, MacroRole, Variety
from ..contract.registry import Registry
from ..contract.rules import Rule
from ..contract.scope import SCOPES, FirstUse
from .build import FAMILY_KEYS
from .layers import FORMAT, read_layers
from .model import CATEGORIES, SEVERITIES
from .settings import SWITCHES, nested_settings, settings_of

Schema = dict[str, Any]

_TEXT = {"type": ["string", "number", "boolean"]}
_SIMPLE: dict[object, Schema] = {
    bool: {"enum": [True, False, *SWITCHES]},
    int: {"type": "integer"},
    float: {"type": "number"},
    NoneType: {"enum": [None, "null", "~"]},
    Any: {},
    object: {},
}
_GRAMMAR_HELP = {
    "file": "A grammar to use in place of the shipped one.",
    "add": "Grammar files to read after it.",
    "confusions": "More sets of words that writers put one for another.",
    "level": "The highest relaxation level to use.",
    "min-confidence": "The least chance of being right that a query on a word must have.",
    "recovery": "The method of recovering from a failed parse.",
}


def rulebase_schema(registry: Registry) -> Schema:
    """In draft 7, which is what editors' YAML support reads."""
    names = [name for name in registry.rulebases if not name.startswith("_")]
    spelling = {
        "variety": _described(_of(Variety), "The variety of English."),
        "accept": _described(_list(_TEXT), "Words that are not misspellings."),
        "word-lists": _described(_list(_TEXT), "Files of such words, one to a line."),
    }
    grammar = {
        key: _described(schema, _GRAMMAR_HELP.get(key, ""))
        for key, schema in _settings(GrammarOptions).items()
    }
    signs = {
        "styles": _described(_list(_TEXT), "Names of styles, classes or environments."),
        "headings": _described(_list(_TEXT), "The headings of sections."),
    }
    sections = {
        "format": _described({"const": FORMAT}, "The version of this file's format."),
        "name": _described(_TEXT, "The house style's name."),
        "description": _TEXT,
        "extends": _described(
            _list({"anyOf": [{"enum": names}, _TEXT]}), "Shipped rule bases or files to build on."
        ),
        "spelling": _object(spelling),
        "grammar": _object(grammar),
        "parts": _described(
            _object(dict.fromkeys(get_args(Part), _object(signs))),
            "How to know code, references and other parts. “prose” takes a wrong guess back.",
        ),
        "latex": _object(
            {"macros": _described(_of(dict[str, MacroRole]), "What the author's own macros do.")}
        ),
        "exclude": _described(_list(_TEXT), "Files and folders to leave out of a folder's check."),
        "rules": _rules(registry),
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A rule base for The Editor's Assistant",
        **_object(sections),
        "definitions": _shared() | _nested(registry),
    }


def _shared() -> dict[str, Schema]:
    """The keys that every rule has."""
    example = _object(dict.fromkeys(("wrong", "right", "format"), _TEXT))
    scope = {
        **dict.fromkeys(SCOPES, _of(bool)),
        "only": _described(_list({"enum": list(SCOPES)}), "The places to keep the rule to."),
        "first-use": _described(_of(FirstUse), "Report only the first use in a chapter or book."),
    }
    return {
        "severity": {"enum": [*SEVERITIES, *SWITCHES, True, False]},
        "scope": _described(_object(scope), "Where the rule looks."),
        "message": _described(_TEXT, "Your wording. {text}, {replacement} and {message} fill in."),
        "explanation": _described(_TEXT, "What “ea explain” says."),
        "category": {"enum": list(CATEGORIES)},
        "examples": _described(_list(example), "Texts that “ea test” tries the rule on."),
    }


def _rules(registry: Registry) -> Schema:
    kinds = {id_: kind for id_, (_, kind) in registry.kinds.items()}
    own = {
        "type": "object",
        "required": ["kind"],
        "properties": {"kind": _described({"enum": list(kinds)}, "The kind of rule.")},
        "allOf": [
            {
                "if": {"required": ["kind"], "properties": {"kind": {"const": id_}}},
                "then": _entry(kind, required=True, kind=_described(_TEXT, kind.explanation)),
            }
            for id_, kind in kinds.items()
        ],
    }
    named = {
        id_: _described(_switch_or(_entry(rule)), rule.explanation)
        for id_, (_, rule) in registry.rules.items()
    }
    family = _switch_or(_object({key: _reference(key) for key in FAMILY_KEYS}))
    for name in sorted({*CATEGORIES, *(id_.partition(".")[0] for id_ in named)}):
        named.setdefault(name, family)
        named[f"{name}.*"] = _described(family, f"All the {name} rules that are not opt-in.")
    # A rule that is defined in another file may be set here with no kind, so its keys are unknown.
    inherited = {
        "if": {"type": "object", "required": ["kind"]},
        "then": own,
        "else": _switch_or({"type": ["object", "null"], "properties": _common_keys()}),
    }
    named |= dict.fromkeys(_defined_in_shipped(registry), inherited)
    return {
        "type": ["object", "null"],
        "properties": named,
        "patternProperties": {r"[*?\[]": family},
        "additionalProperties": inherited,
        # In a family of ours, a name that is unknown and has no kind is a misspelling.
        "allOf": [
            {
                "properties": dict.fromkeys(named, True),
                "patternProperties": {rf"^(?!({'|'.join(CATEGORIES)})\.)|[*?\[]": True},
                "additionalProperties": {"type": "object", "required": ["kind"]},
            }
        ],
    }


def _defined_in_shipped(registry: Registry) -> list[str]:
    return [
        name
        for shipped in registry.rulebases
        for layer in read_layers(shipped, registry.rulebases)
        if "rules" in layer.sections
        for name, entry in layer.sections["rules"].mapping().items()
        if isinstance(entry.data, dict) and "kind" in entry.data
    ]


def _entry(rule: Rule, required: bool = False, **more: Schema) -> Schema:
    entry = _object({**more, **_settings(rule.settings), **_common_keys()})
    if not required:
        return entry
    choices = [
        {"anyOf": [{"required": [key]}, {"required": [setting.alternative]}]}
        for key, setting in settings_of(rule.settings).items()
        if setting.alternative
    ]
    return entry | {"required": _required(rule.settings)} | ({"allOf": choices} if choices else {})


def _common_keys() -> dict[str, Schema]:
    return {key: _reference(key) for key in _shared()}


def _reference(key: str) -> Schema:
    return {"$ref": f"#/definitions/{key}"}


def _switch_or(settings: Schema) -> Schema:
    return {"anyOf": [_reference("severity"), settings]}


def _settings(cls: type) -> dict[str, Schema]:
    schemas = {}
    for key, setting in settings_of(cls).items():
        schemas[key] = _described(_of(setting.type), setting.help)
        if isinstance(setting.default, str | int | float):
            schemas[key]["default"] = setting.default
    return schemas


def _required(cls: type) -> list[str]:
    return [key for key, setting in settings_of(cls).items() if setting.default is MISSING]


def _of(hint: Any) -> Schema:
    """What may be written for a setting of this type."""
    origin, arguments = get_origin(hint) or hint, get_args(hint)
    if hint in _SIMPLE:
        return _SIMPLE[hint]
    if origin is Literal:
        # To a YAML 1.1 reader, the choices "yes" and "off" are truth values.
        truths = (SWITCHES[choice] for choice in arguments if choice in SWITCHES)
        return {"enum": list(dict.fromkeys((*arguments, *truths)))}
    parts = [_of(argument) for argument in arguments if argument is not ...]
    if origin in (Union, UnionType):
        return {"anyOf": parts}
    if origin is tuple and arguments and arguments[-1] is not ...:
        return {"type": "array", "items": parts, "minItems": len(parts), "maxItems": len(parts)}
    if hasattr(hint, "from_text") or hint is str or not isinstance(origin, type):
        return _TEXT
    if issubclass(origin, Mapping):
        return {"type": ["object", "null"], "additionalProperties": parts[-1] if parts else {}}
    if issubclass(origin, Collection):
        return _list(parts[0] if parts else {})
    if is_dataclass(origin):
        return _reference(_name(origin))
    return _TEXT


def _name(cls: type) -> str:
    return f"{cls.__module__}.{cls.__name__}"


def _nested(registry: Registry) -> dict[str, Schema]:
    """The settings inside settings. Each is defined once, since a pattern may hold patterns."""
    rules = (*registry.rules.values(), *registry.kinds.values())
    return {
        _name(cls): _object(_settings(cls)) | {"required": _required(cls)}
        for _, rule in rules
        for cls in nested_settings(rule.settings)
    }


def _list(item: Schema) -> Schema:
    return {"anyOf": [{"type": ["array", "null"], "items": item}, item]}


def _object(properties: Mapping[str, Schema]) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _described(schema: Schema, description: str) -> Schema:
    return {"description": description, **schema} if description else dict(schema)
