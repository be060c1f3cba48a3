"""Finds any of thousands of phrases, inflected or not, in one pass over a passage's tokens."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from editors_assistant.plugin import Span, Token, lexicon, tokenise

from .inflection import DEGREES, INFLECTIONS

_POSSESSIVE = "POS"


class Match(NamedTuple):
    #: The phrase as the rule base has it.
    phrase: str
    tokens: Sequence[Token]
    #: Without the ending of a possessive.
    span: Span
    #: The tags that the inflected word may have. Empty if the phrase stands as listed.
    tags: tuple[str, ...]
    #: Whether this is one of the allowed phrases, which only keep others from matching.
    allowed: bool

    @property
    def inflected(self) -> Token | None:
        """The word that is not in the form listed."""
        pairs = zip(self.tokens, _words(self.phrase), strict=False) if self.tags else ()
        return next((token for token, listed in pairs if token.norm != listed), None)


@dataclass(slots=True)
class _Node:
    """A node of a trie over folded words."""

    next: dict[str, _Node] = field(default_factory=dict)
    wanted: tuple[str, ...] = ()
    preferred: tuple[str, ...] = ()
    excepted: tuple[str, ...] = ()


class Phrases:
    """The phrases to find, and the `excepted` and `preferred` ones inside which they do not count.

    A phrase in lower case is found in any case. One with capitals is found only with them.
    """

    def __init__(
        self,
        wanted: Iterable[str],
        excepted: Iterable[str],
        inflect: bool,
        preferred: Iterable[str] = (),
    ) -> None:
        self._root = _Node()
        self._inflect = inflect
        for phrase in wanted:
            self._node(phrase).wanted += (phrase,)
        for phrase in excepted:
            self._node(phrase).excepted += (phrase,)
        for phrase in preferred:
            self._node(phrase).preferred += (phrase,)
        self._starts = lru_cache(1 << 16)(self._can_start)

    def _node(self, phrase: str) -> _Node:
        node = self._root
        for word in _words(phrase):
            node = node.next.get(word) or node.next.setdefault(word, _Node())
        return node

    def find(self, tokens: Sequence[Token]) -> Iterator[Match]:
        """The leftmost and longest matches, which never overlap."""
        resume = 0
        for first in [index for index, token in enumerate(tokens) if self._starts(token.norm)]:
            if first >= resume and (match := self._longest(tokens, first)):
                resume = first + len(match.tokens)
                yield match

    def _can_start(self, word: str) -> bool:
        return any(base in self._root.next for base, _ in self._readings(word))

    def _readings(self, word: str) -> Iterator[tuple[str, tuple[str, ...]]]:
        """The listed words that a word may stand for, each with the inflections that it shows."""
        yield word, ()
        stem = word.removesuffix("'s").removesuffix("'")
        marks = (_POSSESSIVE,) if stem != word else ()
        if marks:
            yield stem, marks
        if self._inflect and stem:
            for lemma, tags in bases(stem).items():
                yield lemma, (*tags, *marks)

    def _longest(self, tokens: Sequence[Token], first: int) -> Match | None:
        best = None
        paths: list[tuple[_Node, tuple[str, ...]]] = [(self._root, ())]
        for last in range(first + 1, len(tokens) + 1):
            readings = list(self._readings(tokens[last - 1].norm))
            paths = [
                (node.next[base], tags or more)
                for node, tags in paths
                for base, more in readings
                if base in node.next and not (tags and more) and _POSSESSIVE not in tags
            ]
            if not paths:
                break
            # The uninflected reading comes first, and wins by being tried last.
            for node, tags in reversed(paths):
                words = tokens[first:last]
                if listed := _closest(node, words):
                    span = Span(words[0].start, _end(words[-1], tags))
                    shown = tuple(tag for tag in tags if tag != _POSSESSIVE)
                    best = Match(listed[0], words, span, shown, listed[1])
        return best


def _closest(node: _Node, tokens: Sequence[Token]) -> tuple[str, bool] | None:
    """Of the phrases that differ only in capitals, the text's own, and whether it is allowed."""
    for phrase in node.excepted:
        if _agrees(phrase, tokens):
            return phrase, True
    text = "".join(token.text for token in tokens)

    def rank(phrase: str) -> tuple[bool, bool, int]:
        is_exact = text.startswith(phrase.replace(" ", ""))
        return is_exact, phrase in node.wanted, sum(map(str.isupper, phrase))

    agreeing = [phrase for phrase in (*node.wanted, *node.preferred) if _agrees(phrase, tokens)]
    closest = max(agreeing, key=rank, default=None)
    return None if closest is None else (closest, closest not in node.wanted)


def _words(phrase: str) -> list[str]:
    if phrase.isascii() and phrase.replace(" ", "").isalpha():
        return phrase.lower().split()
    return [token.norm for token in tokenise(phrase)]


def _agrees(phrase: str, tokens: Sequence[Token]) -> bool:
    """Whether the text has every capital that the phrase has."""
    return phrase.islower() or all(
        found.isupper() or not listed.isupper()
        for word, token in zip(tokenise(phrase), tokens, strict=False)
        for listed, found in zip(word.text, token.text, strict=False)
    )


def _end(token: Token, tags: tuple[str, ...]) -> int:
    if _POSSESSIVE not in tags:
        return token.end
    return token.end - (2 if token.norm.endswith("'s") else 1)


@lru_cache(1 << 16)
def bases(word: str) -> dict[str, tuple[str, ...]]:
    """The words that this one is an inflection of."""
    if not word[-1].isalpha():
        return {}
    entries = lexicon().entries(word) or lexicon().guess(word)
    lemmas: dict[str, tuple[str, ...]] = {}
    for lemma, tag, _ in entries:
        # An irregular form counts only in its likeliest sense: "ground" is seldom "grind".
        is_likely = lemma == entries[0].lemma or word.startswith(lemma[:-1])
        # "Number" is no comparative of "numb".
        is_likely = is_likely and (tag not in DEGREES or entries[0].tag in DEGREES)
        if lemma != word and is_likely and tag in INFLECTIONS:
            lemmas[lemma] = (*lemmas.get(lemma, ()), "NNS" if tag == "NNPS" else tag)
    if not lemmas and word.endswith("s") and word not in lexicon():
        lemmas[word[:-1]] = ("NNS",)
    return lemmas


def require_words(phrases: Iterable[str]) -> None:
    for phrase in phrases:
        if not phrase.strip():
            raise ValueError("A term or phrase is empty.")
        if phrase[0] + phrase[-1] in ("“”", "‘’"):
            raise ValueError(f"Make the quotation marks round {phrase} straight, or remove them.")
