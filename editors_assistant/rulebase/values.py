"""YAML read as text that remembers its file and line.

No scalar is given a type here, so `no`, `1.10` and `12:30` stay as they were typed until a setting
asks for something else. Nothing is ever constructed from a tag, so loading runs no code.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import yaml

from ..base.errors import EditorsAssistantError
from ..base.hints import did_you_mean
from .tables import Table

MAX_DEPTH = 30
#: The most keys and values that one file may hold, with its aliases written out.
MAX_VALUES = 1_000_000
#: The most characters likewise.
MAX_CHARACTERS = 20_000_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_HARMLESS_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "seq", "map"))}
_QUOTE = "Put text that starts with a mark, or has “: ” in it, in straight quotation marks."
#: What lays a line out: its indent, a list's dash, and a plain key with its colon.
_LAYOUT = r"(?m)^[ \xa0]*(?:-[ \xa0]+)*(?:[\w.*-]+:[ \xa0]+)?"
_ADVICE = {
    "cannot start any token": f"Indent with spaces, not tabs. {_QUOTE}",
    "tab character": "Indent with spaces, not tabs.",
    "mapping values are not allowed": f"Check the indentation. {_QUOTE}",
    "unknown escape": "Put a pattern with backslashes in 'single' quotation marks.",
    "alphabetic or numeric": _QUOTE,
    "nesting depth": f"The limit is {MAX_DEPTH} levels.",
    "did not find expected": "Check the indentation, and that brackets and quotation marks pair.",
}


class RuleBaseError(EditorsAssistantError):
    """A rule base that cannot be used. The message starts with the file and line."""


@dataclass(slots=True)
class Value:
    """Text, a list or a mapping. A mapping's value has the line of its key."""

    data: str | list[Value] | dict[str, Value] | None
    file: str
    line: int = 0
    #: The spreadsheet that this value names under `from`, or why it could not be read.
    table: Table | RuleBaseError | None = None

    @classmethod
    def of(cls, data: object, file: str) -> Value:
        """Python data, as if a rule base had given it."""
        if isinstance(data, Value):
            return data
        if isinstance(data, Mapping):
            return cls({str(key): cls.of(item, file) for key, item in data.items()}, file)
        if isinstance(data, list | tuple | set | frozenset):
            return cls([cls.of(item, file) for item in data], file)
        if isinstance(data, bool):
            return cls("true" if data else "false", file)
        return cls(None if data is None else str(data), file)

    def error(self, cause: str) -> RuleBaseError:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return RuleBaseError(f"{place}: {cause}")

    def expected(self, what: str) -> RuleBaseError:
        if isinstance(self.data, str):
            found = f"“{self.data[:60]}”"
        elif isinstance(self.data, dict):
            found = "“key: value” pairs"
        else:
            found = "nothing" if self.data is None else "a list"
        return self.error(f"Expected {what}, but found {found}.")

    def text(self) -> str:
        if not isinstance(self.data, str):
            raise self.expected("text")
        return self.data

    def items(self) -> list[Value]:
        """The items of a list. One item may be written without brackets."""
        if self.data is None:
            return []
        return self.data if isinstance(self.data, list) else [self]

    def mapping(self, keys: Collection[str] | None = None, what: str = "key") -> dict[str, Value]:
        """The entries of a mapping, whose keys must be among `keys` if those are given."""
        if self.data is None:
            return {}
        if not isinstance(self.data, dict):
            raise self.expected("“key: value” pairs")
        for key, value in self.data.items():
            if keys is not None and key not in keys:
                hint = did_you_mean(key, keys)
                if value.data is None and "mean" not in hint:
                    hint += " Inside { }, put text that has a comma in quotation marks."
                raise value.error(f"Unknown {what} “{key}”.{hint}")
        return self.data


def parse_yaml(text: str, file: str) -> Value:
    """The one document in a YAML file."""
    if "\xa0" in text:
        # Text that is copied from a web page or from Word is laid out with no-break spaces.
        text = re.sub(_LAYOUT, lambda layout: layout[0].replace("\xa0", " "), text)
    if text.startswith("```"):
        raise Value(None, file, 1).error("Remove the ``` lines round the rule base.")
    try:
        return _Composer(yaml.parse(text, Loader=_LOADER), file).document()
    except yaml.MarkedYAMLError as error:
        problem = error.problem or "it cannot be read"
        # An unclosed bracket or quotation is noticed late, so name the line where it opened.
        unclosed = any(word in (error.context or "") for word in ("flow", "quoted", "simple key"))
        mark = error.context_mark if unclosed else error.problem_mark
        advice = next((f" {tip}" for sign, tip in _ADVICE.items() if sign in problem), "")
        at = Value(None, file, mark.line + 1 if mark else 0)
        raise at.error(f"This is not valid YAML: {problem}.{advice}") from None
    except yaml.reader.ReaderError as error:
        code = error.character
        line = text.count("\n", 0, max(text.find(chr(code)), 0)) + 1
        raise Value(None, file, line).error(f"Remove the control character U+{code:04X}.") from None


class _Composer:
    """Builds values from parser events, counting what each alias would expand to."""

    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.anchors: dict[str, tuple[Value, int, int]] = {}
        self.values = 0
        self.characters = 0

    def document(self) -> Value:
        root = Value(None, self.file, 1)
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self.value(next(self.events), 0)
                if value.data is not None and root.data is not None:
                    raise value.error("A rule base is one YAML document. Remove the “---” above.")
                root = root if value.data is None else value
        return root

    def value(self, event: Any, depth: int) -> Value:
        value = Value(None, self.file, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise value.error(f"No “&{event.anchor}” comes before this alias. {_QUOTE}")
            original, values, characters = self.anchors[event.anchor]
            value.data = original.data
            self.count(value, values, characters)
            return value
        if event.tag not in _HARMLESS_TAGS:
            raise value.error(f"A rule base may not use the YAML tag “{event.tag}”. {_QUOTE}")
        if depth > MAX_DEPTH:
            raise value.error(f"This is nested deeper than the limit of {MAX_DEPTH} levels.")
        values, characters = self.values, self.characters
        if isinstance(event, yaml.ScalarEvent):
            value.data = event.value if event.value or event.style else None
            self.count(value, 1, len(event.value))
        else:
            self.count(value, 1, 0)
            is_list = isinstance(event, yaml.SequenceStartEvent)
            value.data = list(self.children(depth)) if is_list else self.mapping(depth)
        if event.anchor:
            self.anchors[event.anchor] = value, self.values - values, self.characters - characters
        return value

    def children(self, depth: int) -> Iterator[Value]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.value(event, depth + 1)

    def mapping(self, depth: int) -> dict[str, Value]:
        entries: dict[str, Value] = {}
        children = self.children(depth)
        for key in children:
            name, value = key.text(), next(children)
            if name in entries:
                raise key.error(f"“{name}” is given twice: see also line {entries[name].line}.")
            entries[name] = Value(value.data, self.file, key.line)
        if "<<" in entries:
            for merged in entries.pop("<<").items():
                entries = merged.mapping() | entries
        return entries

    def count(self, at: Value, values: int, characters: int) -> None:
        self.values += values
        self.characters += characters
        if self.values > MAX_VALUES or self.characters > MAX_CHARACTERS:
            subject = "With its aliases written out, this" if self.anchors else "This"
            raise at.error(
                f"{subject} rule base passes the limit of "
                f"{MAX_VALUES:,} values or {MAX_CHARACTERS:,} characters."
            )
