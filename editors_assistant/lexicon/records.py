"""What the lexicon holds for one word, and how that is stored.

A word's line is its frequency and the number of its pattern. A pattern gives related words as
changes to the word's ending, so that thousands of regular words share each one.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from os.path import commonprefix
from typing import Any, Literal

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


def from_pattern(word: str, frequency: int, pattern: Mapping[str, Any]) -> Record:
    def changed(change: str) -> str:
        dropped, _, added = change.partition(":")
        return word[: len(word) - int(dropped)] + added

    name = pattern.get("n", "")
    return Record(
        frequency,
        [(changed(change), tag) for change, tag in pattern.get("r", ())],
        {tag: changed(change) for tag, change in pattern.get("i", {}).items()},
        pattern.get("f", {}),
        pattern.get("o", ""),
        pattern.get("s", 0),
        word.capitalize() if name == "^" else word.upper() if name == "^^" else name,
        pattern.get("v", []),
        {variety: changed(change) for variety, change in pattern.get("w", {}).items()},
    )
