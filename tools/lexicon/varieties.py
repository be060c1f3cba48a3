"""Which varieties of English use each spelling, from VarCon."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from .sources import unpacked

VARIETIES = {"A": "en-US", "B": "en-GB", "Z": "en-GB-oxendict", "C": "en-CA", "D": "en-AU"}
#: A line with no tag for the first variety follows the second.
_FOLLOWS = (("Z", "B"), ("C", "Z"), ("D", "B"))
_PREFERENCE = ("", ".", "v", "V", "-", "x")


def respellings(path: Path) -> dict[str, dict[str, str]]:
    """For each spelling that some variety does not use in any sense, what that variety writes."""
    at_home: dict[str, set[str]] = defaultdict(set)
    instead: dict[str, dict[str, str]] = defaultdict(dict)
    for ranks, is_rare in _lines(path):
        words = {word for ranked in ranks.values() for word in ranked}
        for letter, variety in VARIETIES.items():
            ranked = ranks[letter]
            for word in words:
                if ranked.get(word, 9) <= 1:
                    if not is_rare:
                        at_home[word].add(variety)
                elif ranked:
                    instead[word].setdefault(variety, min(ranked, key=ranked.__getitem__))
    found = {
        word: {variety: other for variety, other in others.items() if variety not in at_home[word]}
        for word, others in instead.items()
        if at_home[word]
    }
    return {word: others for word, others in found.items() if others}


def _lines(path: Path) -> Iterator[tuple[dict[str, dict[str, int]], bool]]:
    """Each line's spellings as each variety ranks them, and whether it is for a rare sense."""
    level = 0
    for line in unpacked(path, "latin-1").splitlines():
        if heading := re.match(r"# .*\(level (\d+)\)", line):
            level = int(heading[1])
        spellings, _, note = line.partition("#")[0].partition(" | ")
        if level > 80 or ": " not in spellings or "'s" in spellings or "_" in spellings:
            continue
        ranks: dict[str, dict[str, int]] = {letter: {} for letter in VARIETIES}
        for spelling in spellings.split(" / "):
            tags, _, word = spelling.strip().partition(": ")
            for letter, mark in re.findall(r"([ABZCD])(\S?)", tags):
                if word.islower():
                    ranks[letter][word] = _PREFERENCE.index(mark)
        for letter, model in _FOLLOWS:
            ranks[letter] = ranks[letter] or ranks[model]
        yield ranks, "(-)" in note
