"""What the lexicon holds for one word, and how that is stored.

A word's line is its frequency and the number of its pattern. A pattern gives related words as
changes to the word's ending, so that thousands of regular words share each one.
"""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from os.path import commonprefix
from typing import Literal

Onset = Literal["vowel", "consonant"]

_EMPTY: Mapping[str, str] = {}
_EVERYWHERE: frozenset[str] = frozenset()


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


class Pattern:
    """A stored pattern, unpacked once for all the words that share it."""

    __slots__ = ("flags", "forms", "name", "onset", "readings", "respellings", "size", "varieties")

    def __init__(self, stored: str) -> None:
        parts = json.loads(stored)
        self.size: int = parts.get("s", 0)
        self.readings: Sequence[tuple[str, str]] = parts.get("r", ())
        self.forms: Mapping[str, str] = parts.get("i", _EMPTY)
        self.flags: Mapping[str, str] = parts.get("f", _EMPTY)
        self.onset: str = parts.get("o", "")
        self.name: str = parts.get("n", "")
        self.varieties: frozenset[str] = frozenset(parts["v"]) if "v" in parts else _EVERYWHERE
        self.respellings: Mapping[str, str] = parts.get("w", _EMPTY)


class StoredRecord:
    """A Record as it is read back. Most look-ups want little of it, so each part waits its turn."""

    __slots__ = ("_readings", "_word", "frequency", "pattern")

    def __init__(self, word: str, frequency: int, pattern: Pattern) -> None:
        self._word = word
        self._readings: list[tuple[str, str]] | None = None
        self.frequency = frequency
        self.pattern = pattern

    @property
    def readings(self) -> list[tuple[str, str]]:
        if self._readings is None:
            self._readings = [(self._changed(change), tag) for change, tag in self.pattern.readings]
        return self._readings

    @property
    def name(self) -> str:
        name = self.pattern.name
        if name == "^":
            return self._word.capitalize()
        return self._word.upper() if name == "^^" else name

    def form(self, tag: str) -> str | None:
        change = self.pattern.forms.get(tag)
        return change and self._changed(change)

    def respelling(self, variety: str) -> str | None:
        change = self.pattern.respellings.get(variety)
        return change and self._changed(change)

    def _changed(self, change: str) -> str:
        if change == "0:":
            return self._word
        dropped, _, added = change.partition(":")
        return self._word[: len(self._word) - int(dropped)] + added
