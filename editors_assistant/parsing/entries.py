"""The edges that a word starts with: from the grammar's own words, and from the full lexicon."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from struct import Struct

from ..lexicon import lexicon
from ..model.labels import TAG_IDS
from ..text.tokens import fold
from .automaton import Automaton
from .grammar import UNIT, Entry
from .inflection import FAMILIES

#: A state, the tag whose price it takes (or -1), a further price, and a fault (or 0).
LEAF = Struct("4i")
Known = tuple[tuple[str, frozenset[str]], ...]
#: A tag, its flags and a further price.
Reading = tuple[str, frozenset[str], float]

#: The model says which family a word is in, and the lexicon which member, so that a wrong
#: inflection shows as a clash and is not tagged away.
_FAMILY = {tag: family for family in FAMILIES for tag in family}
_TWINS = {"VBD": "VBN", "VBN": "VBD", "VB": "VBP", "VBP": "VB"}

#: What it costs, in nats, to take a word as a tag that is not listed for it: another of a listed
#: family, any tag of an ordinary word, and any tag of one of the grammar's own words.
_MISINFLECTED, _UNLISTED, _UNDECLARED = 1.0, 3.0, 6.0

_POSSESSIVE = re.compile(r"(.+)'s|(.+s)'")
_YEAR = re.compile(r"(?:1[0-9]|20)\d\d")
_COUNT = re.compile(r"\d+(?:,\d\d\d)*")


class Entries:
    def __init__(self, automaton: Automaton) -> None:
        self._automaton = automaton
        self._grammar = automaton.tables.grammar
        self._state = cache(automaton.word)
        templates = [t for listed in self._grammar.templates.values() for t in listed]
        #: Words that differ only in flags that no template asks about share their leaves.
        self._asked = frozenset(flag for t in templates for flag in t.required | t.barred)
        self._open_leaves = cache(self._from_templates)
        self._reading_leaves = cache(self._from_reading)
        self.leaves = lru_cache(maxsize=100_000)(self._leaves)

    def _leaves(self, text: str, onset: str | None = None) -> bytes:
        """`onset` is the word's first sound, which is looked up only where it matters."""
        word = fold(text)
        declared = self._grammar.words.get(word, ())
        leaves = b"".join(
            LEAF.pack(self._state(_with_onset(entry, onset)), tag, 0, 0)
            for entry in declared
            for tag in [TAG_IDS[tag] for tag in entry.tags] or [-1]
        )
        if any(not entry.tags for entry in declared):
            return leaves
        taken = frozenset(
            t for entry in declared for tag in entry.tags for t in _FAMILY.get(tag, (tag,))
        )
        return leaves + self._open_leaves(_known(word, self._asked), _shape(text), taken, onset)

    def _from_templates(
        self, known: Known, shape: frozenset[str], taken: frozenset[str], onset: str | None
    ) -> bytes:
        capital, unlisted = "capital" in shape, _UNDECLARED if taken else _UNLISTED
        return b"".join(
            self._reading_leaves(priced, reading, shape, onset)
            for priced in self._grammar.templates
            if priced not in taken and ("+" not in priced or "apostrophe" in shape)
            for reading in _readings(priced, known, capital, unlisted)
        )

    def _from_reading(
        self, priced: str, reading: Reading, shape: frozenset[str], onset: str | None
    ) -> bytes:
        tag, flags, price = reading
        states = (self._state(_with_onset(e, onset)) for e in self._template(tag, flags | shape))
        return b"".join(LEAF.pack(s, TAG_IDS[priced], round(UNIT * price), 0) for s in states)

    def _template(self, tag: str, properties: frozenset[str]) -> Sequence[Entry]:
        """Of the templates that fit, the last is the most particular."""
        for template in reversed(self._grammar.templates.get(tag, ())):
            if template.required <= properties and not template.barred & properties:
                return template.entries
        return ()


def _readings(priced: str, known: Known, capital: bool, unlisted: float) -> Sequence[Reading]:
    """What a word is, if the model takes it for this tag."""
    exact = [(tag, flags, 0.0) for tag, flags in known if tag == priced]
    family = _FAMILY.get(priced)
    related = [(t, flags, _MISINFLECTED) for t, flags in known if t in family] if family else []
    if exact:
        # One spelling often serves for two tags ("walked"), and the model may pick the other.
        return exact + [reading for reading in related if reading[0] == _TWINS.get(priced)]
    if related:
        return related
    free = not known or (capital and priced.startswith("NNP"))
    price = 0.0 if free and unlisted == _UNLISTED else unlisted
    # A name has the flags of the noun that it is made from: "the Council are".
    flags = dict(known).get("NN", frozenset()) if priced == "NNP" else frozenset()
    return [(priced, flags, price)]


def _known(word: str, asked: frozenset[str]) -> Known:
    """The word's tags and flags. A compound inflects like its last part."""
    if owner := _POSSESSIVE.fullmatch(word):
        nouns = [
            (f"{tag}+POS", flags)
            for tag, flags in _known(owner[1] or owner[2], asked)
            if tag[0] == "N"
        ]
        return (*nouns, ("NN+VBZ", frozenset())) if nouns and owner[1] else tuple(nouns)
    entries = lexicon().entries(word)
    found: dict[str, frozenset[str]] = {}
    if not entries and "-" in word:
        entries, found = lexicon().entries(word.rpartition("-")[2]), {"JJ": frozenset()}
    for entry in entries:
        found[entry.tag] = found.get(entry.tag, frozenset()) | (entry.flags & asked)
    return tuple(sorted(found.items()))


def _shape(text: str) -> frozenset[str]:
    if text.isalpha():
        return frozenset({"capital"} if text[0].isupper() else ())
    tests = {
        "capital": text[0].isupper(),
        "apostrophe": "'" in fold(text),
        "figure": any(map(str.isdigit, text)),
        "count": _COUNT.fullmatch(text) and not _YEAR.fullmatch(text),
        "mark": not any(map(str.isalnum, text)),
    }
    return frozenset(name for name, holds in tests.items() if holds)


def _with_onset(entry: Entry, onset: str | None) -> Entry:
    if onset is None:
        return entry
    return Entry(entry.category, (), (*entry.values, ("onset", frozenset({onset}))))
