"""Pieces of words: one that a space has broken ("t he"), or that has lost a letter ("ou")."""

from __future__ import annotations

from collections.abc import Iterator, Sequence, Set
from functools import lru_cache
from string import ascii_lowercase

from editors_assistant.plugin import Passage, Span, Token, lexicon, pair_count

#: How often the prose must have the whole word, and a word that a single letter is part of.
_COMMON, _VERY_COMMON = 200, 1000
#: SCOWL's size for the words that everyone uses, and for those that a large dictionary has.
_EVERYDAY, _IN_DICTIONARY = 20, 70
#: How often it must have a word that is guessed from two letters, and beside each neighbour.
_EVERYWHERE, _AT_HOME = 100_000, 100
#: A pair of words that the prose has this often is meant.
_USUAL_PAIR = 20


@lru_cache(1 << 16)
def is_fragment(text: str) -> bool:
    """Whether a token is one or two small letters that make no everyday word."""
    is_short = len(text) < 3 and text.isalpha() and text.islower() and text != "a"
    return is_short and (len(text) == 1 or (lexicon().rarity(text) or 100) > _EVERYDAY)


def broken_words(passage: Passage, pieces: Set[str]) -> Iterator[tuple[Span, str]]:
    """Where one of some odd pieces makes a common word with its neighbour, and that word."""
    tokens, done = passage.tokens, -1
    for index, token in enumerate(tokens):
        if token.text not in pieces or index <= done:
            continue
        wholes = [(_fit(passage, tokens, at), at) for at in (index - 1, index)]
        fit, at = max(wholes)
        if fit and at > done:
            done = at + 1
            yield Span(tokens[at].start, tokens[done].end), tokens[at].norm + tokens[done].norm


def _fit(passage: Passage, tokens: Sequence[Token], at: int) -> int:
    """How well a token and the next would fit their neighbours as one word. 0 is not at all."""
    if not 0 <= at < len(tokens) - 1:
        return 0
    left, right = tokens[at], tokens[at + 1]
    words, whole = lexicon(), left.norm + right.norm
    count = words.frequency(whole)
    if count < _COMMON or not (words.rarity(whole) and right.text.islower() and whole.isalpha()):
        return 0
    span = Span(left.start, right.end)
    around = (
        passage.text[max(left.start - 1, 0) : left.start] + passage.text[right.end : right.end + 1]
    )
    if left.end + 1 != right.start or around.strip(' ,.;:?!“”"') or passage.is_italic(span):
        return 0
    before = tokens[at - 1].norm if at else "."
    after = tokens[at + 2].norm if at + 2 < len(tokens) else "."
    fits = [pair_count(before, whole), pair_count(whole, after)]
    halves = (left.norm, right.norm)
    if any(len(half) > 2 and (words.rarity(half) or 100) > _IN_DICTIONARY for half in halves):
        return 1 + sum(fits) if len(whole) > 5 or all(fits) else 0
    # A letter may be a variable or a label, so the whole word has to be at home on both sides.
    is_label = before[:1].isdigit() or (len(after) == 1 and after.isalpha() and after not in "ai")
    is_usual = pair_count(*halves) >= _USUAL_PAIR or pair_count(before, left.norm) > fits[0]
    is_marked = any(passage.is_italic(Span(half.start, half.end)) for half in (left, right))
    return 0 if count < _VERY_COMMON or is_label or is_usual or is_marked else min(fits)


def clipped_words(passage: Passage, fragments: Set[str]) -> Iterator[tuple[Span, str]]:
    """Where two letters are a very common word that has lost one, by both its neighbours."""
    tokens = passage.tokens
    for before, token, after in zip(tokens, tokens[1:], tokens[2:], strict=False):
        if token.text not in fragments or not after.text.isalpha() or before.text[-1].isdigit():
            continue
        piece, span = token.text, Span(token.start, token.end)
        is_spaced = before.end + 1 == token.start and token.end + 1 == after.start
        is_known = pair_count(before.norm, piece) and pair_count(piece, after.norm)
        if not is_spaced or is_known or passage.is_quoted(span) or passage.is_italic(span):
            continue
        fits = [
            (min(pair_count(before.norm, word), pair_count(word, after.norm)), word)
            for word in _completions(piece)
        ]
        fit, word = max(fits, default=(0, ""))
        if fit >= _AT_HOME:
            yield span, word


@lru_cache(1 << 10)
def _completions(piece: str) -> Sequence[str]:
    if len(piece) != 2 or any("proper" not in e.flags for e in lexicon().entries(piece)):
        return ()
    longer = (piece[:at] + letter + piece[at:] for at in range(3) for letter in ascii_lowercase)
    return [word for word in (piece[::-1], *longer) if lexicon().frequency(word) >= _EVERYWHERE]
