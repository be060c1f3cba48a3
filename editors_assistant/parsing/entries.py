"""The edges that a word starts with: from the grammar's own words, and from the full lexicon."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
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

#: The model says which family a word is in, and the lexicon which member, so that a wrong
#: inflection shows as a clash and is not tagged away.
_FAMILY = {tag: family for family in FAMILIES for tag in family}
#: The tags whose leaves depend on a word's having a tag, where that is more than the tag itself.
_BEARS_ON = _FAMILY | {"NN": (*_FAMILY["NN"], "NNP")}
_NOTHING: frozenset[str] = frozenset()
_CAPITAL = frozenset({"capital"})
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
        self._unlisted = cache(self._unlisted_leaves)
        self._tag_leaves = cache(self._leaves_of_tag)
        self.leaves = lru_cache(maxsize=100_000)(self._leaves)

    def _leaves(self, text: str, onset: str | None = None) -> bytes:
        """`onset` is the word's first sound, which is looked up only where it matters."""
        word = fold(text)
        declared = self._grammar.words.get(word, ())
        if not declared:
            return self._open_leaves(_known(word, self._asked), _shape(text), _NOTHING, onset)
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
        leaves = dict(self._unlisted(bool(known), shape, taken, onset))
        touched = {priced for tag, _ in known for priced in _BEARS_ON.get(tag, (tag,))}
        for priced in touched & leaves.keys():
            bearing = tuple([each for each in known if priced in _BEARS_ON.get(each[0], each[:1])])
            leaves[priced] = self._tag_leaves(priced, bearing, True, shape, bool(taken), onset)
        return b"".join(leaves.values())

    def _unlisted_leaves(
        self, is_known: bool, shape: frozenset[str], taken: frozenset[str], onset: str | None
    ) -> dict[str, bytes]:
        """The leaves for each tag, of a word that has no reading that bears on that tag."""
        return {
            priced: self._tag_leaves(priced, (), is_known, shape, bool(taken), onset)
            for priced in self._grammar.templates
            if priced not in taken and ("+" not in priced or "apostrophe" in shape)
        }

    def _leaves_of_tag(
        self,
        priced: str,
        known: Known,
        is_known: bool,
        shape: frozenset[str],
        is_declared: bool,
        onset: str | None,
    ) -> bytes:
        is_free = not is_known or ("capital" in shape and priced.startswith("NNP"))
        unlisted = _UNDECLARED if is_declared else 0.0 if is_free else _UNLISTED
        return b"".join(
            LEAF.pack(
                self._state(_with_onset(entry, onset)), TAG_IDS[priced], round(UNIT * price), 0
            )
            for tag, flags, price in _readings(priced, known, unlisted)
            for entry in self._template(tag, flags | shape)
        )

    def _template(self, tag: str, properties: frozenset[str]) -> Sequence[Entry]:
        """Of the templates that fit, the last is the most particular."""
        for template in reversed(self._grammar.templates.get(tag, ())):
            if template.required <= properties and not template.barred & properties:
                return template.entries
        return ()


def _readings(
    priced: str, known: Known, unlisted: float
) -> Iterator[tuple[str, frozenset[str], float]]:
    """What a word is, with its flags and a further price, if the model takes it for this tag."""
    exact = [(tag, flags, 0.0) for tag, flags in known if tag == priced]
    related = [(t, flags, _MISINFLECTED) for t, flags in known if t in _FAMILY.get(priced, ())]
    # One spelling often serves for two tags ("walked"), and the model may have picked the other.
    twins = [reading for reading in related if exact and reading[0] == _TWINS.get(priced)]
    # A name has the flags of the noun that it is made from: "the Council are".
    flags = dict(known).get("NN", frozenset()) if priced == "NNP" else frozenset()
    yield from exact + twins or related or [(priced, flags, unlisted)]


def _known(word: str, asked: frozenset[str]) -> Known:
    """The word's tags and flags. A compound inflects like its last part."""
    if "'" in word and (owner := _POSSESSIVE.fullmatch(word)):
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
    for _, tag, flags in entries:
        found[tag] = found[tag] | flags & asked if tag in found else flags & asked
    return tuple(sorted(found.items()))


def _shape(text: str) -> frozenset[str]:
    if text.isalpha():
        return _CAPITAL if text[0].isupper() else _NOTHING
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
