"""Byte-pair encoding as in GPT-2, keeping each token's place in the text.

The `tokenizers` library gives no places from its version 1, and brings a network client with it.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

import regex

from editors_assistant.plugin import Span

_LETTERS = r"'(?:[stmd]|re|ve|ll)| ?\p{L}+"
_MARKS = r" ?[^\s\p{L}\p{N}]+"
#: How each family, by its name in GGUF, cuts text into the words within which bytes are merged.
WORD_PATTERNS = {
    "gpt-2": rf"{_LETTERS}| ?\p{{N}}+|{_MARKS}|\s+(?!\S)|\s+",
    "smollm": rf"{_LETTERS}|\p{{N}}|{_MARKS}|\s+(?![^\s\p{{N}}])|\s+",
}
#: Merging takes quadratic time, so a longer run of letters or marks is cut.
_LONGEST_WORD = 100
_UNPRINTABLE = [*range(33), *range(127, 161), 173]
#: A vocabulary spells each byte as a printable character.
_SPELLING = {byte: 256 + rank for rank, byte in enumerate(_UNPRINTABLE)}


class Tokenizer:
    """It never makes a special token, so a manuscript that quotes one is read as text."""

    def __init__(self, family: str, tokens: Sequence[str], merges: Sequence[str]) -> None:
        self._words = regex.compile(WORD_PATTERNS[family])
        self._numbers = {token: number for number, token in enumerate(tokens)}
        self._ranks = {merge: rank for rank, merge in enumerate(merges)}
        self._encode_word = lru_cache(maxsize=50_000)(self._merge)

    def encode(self, text: str) -> list[tuple[int, Span]]:
        """Tokens that share a character's bytes each have all of it in their spans."""
        return [
            (token, Span(at + start, at + end))
            for word in self._words.finditer(text)
            for at in range(word.start(), word.end(), _LONGEST_WORD)
            for token, start, end in self._encode_word(
                text[at : min(word.end(), at + _LONGEST_WORD)]
            )
        ]

    def _merge(self, word: str) -> list[tuple[int, int, int]]:
        encoded = [character.encode(errors="replace") for character in word]
        owners = [index for index, character in enumerate(encoded) for _ in character]
        pieces = list(b"".join(encoded).decode("latin-1").translate(_SPELLING))
        while ranked := [
            (self._ranks[pair], at)
            for at, pair in enumerate(map(" ".join, pairwise(pieces)))
            if pair in self._ranks
        ]:
            _, at = min(ranked)
            pieces[at : at + 2] = [pieces[at] + pieces[at + 1]]
        tokens, at = [], 0
        for piece in pieces:
            # Some vocabularies lack a few control characters.
            if piece in self._numbers:
                tokens.append((self._numbers[piece], owners[at], owners[at + len(piece) - 1] + 1))
            at += len(piece)
        return tokens
