"""What the lexicon holds for one word, and how that is stored.

A word's line is its frequency and the number of its pattern. A pattern gives related words as
changes to the word's ending, so that thousands of regular words share each one.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from os.path import commonprefix
from typing import Any, Literal, cast

Onset = Literal["vowel", "consonant"]


@dataclass(slots=True)
class Record:
    frequency: int = 0
    #: Each lemma and tag that the word can stand for, likeliest first.
    readings: list[tuple[str, str]] = field(default_factory=list)
    #: For a lemma, its usual form for each tag.
    forms: dict[str, str] = field(default_factory=dict)
    #: For a lemma, its flags by word class (see `word_class`), with spaces between them.
    flags: dict[str, str] = field(default_factory=dict)
    #: Only where the spelling misleads. "either" if both articles are in good use.
    onset: str = ""
    #: The smallest SCOWL list that has the word in lower case, or 0.
    size: int = 0
    #: The word with its capitals, if it is a name or an acronym.
    name: str = ""
    #: The varieties that spell the word so, unless all do.
    varieties: list[str] = field(default_factory=list)
    #: Its spelling in the other varieties.
    respellings: dict[str, str] = field(default_factory=dict)


def word_class(tag: str) -> str:
    """The tag of the uninflected form: NN for NNS, VB for VBZ."""
    return "NNP" if tag.startswith("NNP") else tag[:2]


def to_pattern(word: str, record: Record) -> str:
    def change(other: str) -> str:
        kept = len(commonprefix([word, other]))
        return f"{len(word) - kept}:{other[kept:]}"

    cases = {word.upper(): "^^", word.capitalize(): "^"}
    pattern = {
        "r": [(change(lemma), tag) for lemma, tag in record.readings],
        "i": {tag: change(form) for tag, form in sorted(record.forms.items())},
        "f": record.flags,
        "o": record.onset,
        "s": record.size,
        "n": cases.get(record.name, record.name),
        "v": record.varieties,
        "w": {variety: change(form) for variety, form in record.respellings.items()},
    }
    return json.dumps({key: part for key, part in pattern.items() if part}, separators=(",", ":"))


class StoredRecord:
    """A Record as it is read back. Most look-ups want little of it, so each part waits its turn."""

    def __init__(self, word: str, frequency: int, pattern: Mapping[str, Any]) -> None:
        self._word = word
        self._pattern = pattern
        self.frequency = frequency
        self.size: int = pattern.get("s", 0)

    @cached_property
    def readings(self) -> list[tuple[str, str]]:
        return [(self._changed(change), tag) for change, tag in self._pattern.get("r", ())]

    @cached_property
    def forms(self) -> dict[str, str]:
        return {tag: self._changed(change) for tag, change in self._pattern.get("i", {}).items()}

    @property
    def flags(self) -> Mapping[str, str]:
        return cast("Mapping[str, str]", self._pattern.get("f", {}))

    @property
    def onset(self) -> str:
        return str(self._pattern.get("o", ""))

    @property
    def name(self) -> str:
        name = str(self._pattern.get("n", ""))
        return {"^": self._word.capitalize(), "^^": self._word.upper()}.get(name, name)

    @property
    def varieties(self) -> frozenset[str]:
        return frozenset(self._pattern.get("v", ()))

    @property
    def respellings(self) -> dict[str, str]:
        return {key: self._changed(change) for key, change in self._pattern.get("w", {}).items()}

    def _changed(self, change: str) -> str:
        dropped, _, added = change.partition(":")
        return self._word[: len(self._word) - int(dropped)] + added
