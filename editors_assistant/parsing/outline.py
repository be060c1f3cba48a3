"""What a plugin may know of the grammar in force. How a grammar is stored is no part of the API."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property

from ..lexicon import lexicon
from .grammar import Grammar, Package

#: A rule without features: its mother, and each daughter's categories and whether it is optional.
Shape = tuple[str, tuple[tuple[frozenset[str], bool], ...]]


class GrammarOutline:
    """A grammar without its features. Words are folded."""

    def __init__(self, grammar: Grammar, in_force: Sequence[Package] = ()) -> None:
        self._grammar = grammar
        self._menders = {
            edit: package.reports
            for package in reversed(in_force)
            if package.evidence is not None
            for edit in (*package.edits, *(f"={w}" for group in package.confusions for w in group))
        }
        #: The category of a whole sentence.
        self.start = grammar.start
        #: Whether every rule names its head and its relations, so that the model can price them.
        self.is_headed = all(d.relation for rule in grammar.rules.values() for d in rule.daughters)

    @cached_property
    def rules(self) -> Sequence[Shape]:
        return [
            (rule.mother, tuple((d.categories, d.optional) for d in rule.daughters))
            for rule in self._grammar.rules.values()
        ]

    @cached_property
    def words(self) -> Mapping[str, Sequence[str]]:
        """The words that the grammar itself lists, by category."""
        words: dict[str, list[str]] = {}
        for word, entries in self._grammar.words.items():
            for category in dict.fromkeys(entry.category for entry in entries):
                words.setdefault(category, []).append(word)
        return words

    def categories(self, word: str) -> Sequence[str]:
        """Those that the grammar lists for a word, and those of its tags in the lexicon."""
        grammar = self._grammar
        templates = (t for e in lexicon().entries(word) for t in grammar.templates.get(e.tag, ()))
        entries = (*grammar.words.get(word, ()), *(e for t in templates for e in t.entries))
        return list(dict.fromkeys(entry.category for entry in entries))

    def forms(self, word: str) -> Sequence[str]:
        """The words that a `forms` line lets a correction put in this one's place."""
        return self._grammar.forms.get(word, ())

    def mender(self, edit: str) -> str | None:
        """The error rule of the first package in force that one of the model's edits mends."""
        return self._menders.get(edit)

    def confuses(self, word: str, other: str) -> bool:
        """Whether two words are in one confusion set."""
        groups = (g for package in self._grammar.packages.values() for g in package.confusions)
        return any(word in group and other in group for group in groups)
