"""A small change that might mend a sentence, how it is made in the text, and the case for it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from ..base.document import Span
from ..text.case import match_case
from ..text.tokens import Token


class Edit(NamedTuple):
    """A token changed or dropped, or one supplied before it."""

    at: int
    #: The new word, folded, or nothing to drop the token.
    word: str
    inserts: bool = False
    #: Whether a token that is dropped repeats the one before it, or does the same job.
    echoes: bool = False

    @property
    def place(self) -> int:
        """Gaps are even and tokens odd, so that edits of any sort can be put in order."""
        return 2 * self.at + (not self.inserts)

    def is_near(self, other: Edit) -> bool:
        """Whether the two could be cures for one fault."""
        return abs(self.place - other.place) <= 2

    def span(self, tokens: Sequence[Token]) -> Span:
        """The words to show. What is supplied or dropped is shown with a neighbour."""
        first = last = self.at
        if self.inserts:
            first = last = self.at - self._follows_word(tokens)
        elif not self.word:
            if self.at and (self.echoes or not _has_word_after(tokens, self.at)):
                first -= 1
            else:
                last = min(last + 1, len(tokens) - 1)
        return Span(tokens[first].start, tokens[last].end)

    def written(self, tokens: Sequence[Token], text: str) -> str:
        """The new word, with the capitals of its place and the text's style of apostrophe."""
        word = self.word
        if word == "i":
            return "I"
        if self.inserts:
            beside = tokens[max(self.at - 1, 0) : self.at + 1]
            shouts = all(token.text.isupper() and len(token.text) > 1 for token in beside)
            return word.upper() if shouts else word
        old = tokens[self.at].text
        if old == "I":
            word = word.capitalize() if opens(tokens, self.at) else word
        elif not self.at and word[1:] == old:  # Its capital was lost with its first letter.
            word = word.capitalize()
        elif old[:-2].lower() == word[: len(old) - 2] and len(old) > 3 and not old.isupper():
            word = old[:-2] + word[len(old) - 2 :]
        else:
            word = match_case(word, old)
        if "'" not in word:
            return word
        sample = old if "'" in old or "’" in old else text
        is_curly = sample.count("’") + sample.count("“") > sample.count("'")
        return word.replace("'", "’") if is_curly else word

    def change(self, tokens: Sequence[Token], text: str) -> tuple[int, int, str]:
        """The start and end of what it replaces in the text, and the replacement."""
        at, word = self.at, self.written(tokens, text)
        if self.inserts:
            if self._follows_word(tokens):
                end = tokens[at - 1].end
                return end, end, word if word == "," else f" {word}"
            return tokens[at].start, tokens[at].start, f"{word} "
        token = tokens[at]
        if word:
            return token.start, token.end, word
        if not self.echoes and _has_word_after(tokens, at):
            following = tokens[at + 1]
            if token.text[0].isupper() and opens(tokens, at):
                return token.start, following.start + 1, following.text[0].upper()
            return token.start, following.start, ""
        return tokens[at - 1].end if at else token.start, token.end, ""

    def corrected(self, tokens: Sequence[Token], text: str) -> str:
        """What its span becomes."""
        return edited(tokens, text, [self], self.span(tokens))

    def _follows_word(self, tokens: Sequence[Token]) -> bool:
        """Whether a supplied word goes after the token before it, and not before the next."""
        at = self.at
        return at > 0 and (at == len(tokens) or tokens[at - 1].is_word or not tokens[at].is_word)


class Proposal(NamedTuple):
    """An edit for the judge to weigh. docs/judge.md lists what it knows of."""

    #: The error rule that reports it.
    rule: str
    edit: Edit
    #: The model's name for the change, and its price.
    name: str
    price: float
    #: Gives the message. Most proposals never need one.
    explain: Callable[[], str]
    #: What the critic that proposes it has found out.
    facts: Mapping[str, float] = MappingProxyType({})
    related: Sequence[Span] = ()
    #: Whether the edit's word only stands in for some word of its kind, and is not to be offered.
    stands_in: bool = False


def edited(tokens: Sequence[Token], text: str, edits: Sequence[Edit], span: Span) -> str:
    """The text of a span after some edits, which must be apart and lie within it."""
    parts, reached = [], span.start
    for edit in sorted(edits, key=lambda edit: edit.place):
        start, end, new = edit.change(tokens, text)
        parts += [text[reached:start], new]
        reached = end
    return "".join([*parts, text[reached : span.end]])


def opens(tokens: Sequence[Token], at: int) -> bool:
    """Whether a word has a capital for its place: first in the sentence or in a quotation."""
    if not any(token.is_word for token in tokens[:at]):
        return True
    return tokens[at - 1].norm in "\"'" and tokens[at - 1].end == tokens[at].start


def _has_word_after(tokens: Sequence[Token], at: int) -> bool:
    """Whether a word follows, or else a mark that belongs to one, such as an opening bracket."""
    if at + 1 == len(tokens):
        return False
    return tokens[at + 1].is_word or tokens[at].end < tokens[at + 1].start
