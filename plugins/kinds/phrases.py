"""Finds any of thousands of phrases, inflected or not, in one pass over a passage's tokens."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from editors_assistant.plugin import Span, Token, lexicon, tokenise

_POSSESSIVE = "POS"
_INFLECTIONS = ("NNS", "VBZ", "VBD", "VBN", "VBG")


class Match(NamedTuple):
    #: The phrase as the rule base has it.
    phrase: str
    #: The tokens from `first` up to but not including `last`.
    first: int
    last: int
    #: Without the ending of a possessive.
    span: Span
    #: The tags that the inflected word may have. Empty if the phrase stands as listed.
    tags: tuple[str, ...]
    #: Whether this is one of the allowed phrases, which only keep others from matching.
    allowed: bool


@dataclass(slots=True)
class _Node:
    """A node of a trie over folded words."""

    next: dict[str, _Node] = field(default_factory=dict)
    wanted: tuple[str, ...] = ()
    allowed: tuple[str, ...] = ()


class Phrases:
    """The phrases to find, and the `allowed` ones inside which they do not count.

    A phrase in lower case is found in any case. One with capitals is found only with them.
    """

    def __init__(self, wanted: Iterable[str], allowed: Iterable[str], inflect: bool) -> None:
        self._root = _Node()
        self._inflect = inflect
        for phrase in wanted:
            self._node(phrase).wanted += (phrase,)
        for phrase in allowed:
            self._node(phrase).allowed += (phrase,)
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
                resume = match.last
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
            for lemma, tags in _bases(stem).items():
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
            # Later matches win: the uninflected reading over others, and a wanted phrase over an
            # allowed one, since a term may be wrong only in its capitals.
            for node, tags in reversed(paths):
                for phrase in (*node.allowed, *node.wanted):
                    if _agrees(phrase, tokens[first:last]):
                        span = Span(tokens[first].start, _end(tokens[last - 1], tags))
                        shown = tuple(tag for tag in tags if tag != _POSSESSIVE)
                        best = Match(phrase, first, last, span, shown, phrase not in node.wanted)
        return best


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
def _bases(word: str) -> dict[str, tuple[str, ...]]:
    """The words that this one is an inflection of."""
    if not word[-1].isalpha():
        return {}
    entries = lexicon().entries(word) or lexicon().guess(word)
    bases: dict[str, tuple[str, ...]] = {}
    for lemma, tag, _ in entries:
        # An irregular form counts only in its likeliest sense: "ground" is seldom "grind".
        is_likely = lemma == entries[0].lemma or word.startswith(lemma[:-1])
        if lemma != word and is_likely and (tag in _INFLECTIONS or tag == "NNPS"):
            bases[lemma] = (*bases.get(lemma, ()), "NNS" if tag == "NNPS" else tag)
    if not bases and word.endswith("s") and word not in lexicon():
        bases[word[:-1]] = ("NNS",)
    return bases


def inflected(phrase: str, tag: str) -> str | None:
    """A phrase with its head inflected, keeping its capitals, or None if it has no such form."""
    words = phrase.split()
    head = len(words) - 1
    if tag == "NNS":
        head = next((i for i, word in enumerate(words[1:]) if word in ("of", "in", "at")), head)
    elif any(entry.tag == "VB" for entry in lexicon().entries(words[0].lower())):
        head = 0
    word = words[head]
    form = lexicon().inflect(word.lower(), tag)
    if tag == "NNS" and not word.islower():
        form = word + "s" if word.isupper() else form or lexicon().inflect(word.lower(), "NNPS")
    if form is None:
        return None
    cased = "".join(
        old if old.lower() == new else new for old, new in zip(word, form, strict=False)
    )
    return " ".join([*words[:head], cased + form[len(word) :], *words[head + 1 :]])


def require_words(phrases: Iterable[str]) -> None:
    for phrase in phrases:
        if not phrase.strip():
            raise ValueError("A term or phrase is empty.")
        if phrase[0] + phrase[-1] in ("“”", "‘’"):
            raise ValueError(f"Make the quotation marks round {phrase} straight, or remove them.")
