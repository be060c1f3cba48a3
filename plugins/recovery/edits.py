"""The small changes that mend a sentence, and how each is made in its text."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from editors_assistant.plugin import Sentence, Span, Token, match_case


class Fault(Enum):
    MISSING_WORD = auto()
    #: A missing word of which only the kind can be told.
    MISSING_KIND = auto()
    EXTRA_WORD = auto()
    DOUBLED_WORD = auto()
    DOUBLE_FUNCTION = auto()
    SLIP = auto()
    #: A wrong word of which only the kind that is wanted can be told.
    WRONG_KIND = auto()
    LIST_COMMA = auto()
    UNPAIRED_COMMA = auto()


COMMAS = {Fault.LIST_COMMA, Fault.UNPAIRED_COMMA}
UNNAMED = {Fault.MISSING_KIND, Fault.WRONG_KIND}
_INSERTIONS = {Fault.MISSING_WORD, Fault.MISSING_KIND, *COMMAS}


class Edit(NamedTuple):
    """A token dropped or changed, or one supplied before it."""

    fault: Fault
    at: int
    #: The new word, folded. For a word that cannot be guessed it is a stand-in of the right kind.
    word: str
    #: In nats, against leaving the text alone.
    price: float
    #: Whether a token that is dropped repeats the one before it, or does the same job.
    echoes: bool = False

    @property
    def inserts(self) -> bool:
        return self.fault in _INSERTIONS

    @property
    def place(self) -> int:
        """Gaps are even and tokens odd, so that edits of any sort can be put in order."""
        return 2 * self.at + (not self.inserts)

    def is_near(self, other: Edit) -> bool:
        """Whether the two could be cures for one fault."""
        return abs(self.place - other.place) <= 2


def span_of(tokens: Sequence[Token], edit: Edit) -> Span:
    """The words to show. What is supplied or dropped is shown with a neighbour."""
    first = last = edit.at
    if edit.inserts:
        first = last = edit.at - _follows_word(tokens, edit)
    elif not edit.word:
        if edit.at and (edit.echoes or not _has_word_after(tokens, edit.at)):
            first -= 1
        else:
            last = min(last + 1, len(tokens) - 1)
    return Span(tokens[first].start, tokens[last].end)


def corrected(sentence: Sentence, edits: Sequence[Edit], span: Span) -> str:
    """The text of a span after some edits, which must be apart and lie within it."""
    text, parts, reached = sentence.passage.text, [], span.start
    for edit in sorted(edits, key=lambda edit: edit.place):
        start, end, new = _change(sentence.tokens, edit)
        parts += [text[reached:start], new]
        reached = end
    return "".join([*parts, text[reached : span.end]])


def mended(sentence: Sentence, edits: Sequence[Edit]) -> Sentence:
    return sentence.rewritten(sentence.span, corrected(sentence, edits, sentence.span))


def written(tokens: Sequence[Token], edit: Edit) -> str:
    """The new word, with the capitals that its place calls for."""
    if edit.word == "i":
        return "I"
    if edit.inserts:
        beside = tokens[max(edit.at - 1, 0) : edit.at + 1]
        return edit.word.upper() if all(_shouts(token) for token in beside) else edit.word
    old = tokens[edit.at].text
    return edit.word if old == "I" and not opens(tokens, edit.at) else match_case(edit.word, old)


def opens(tokens: Sequence[Token], at: int) -> bool:
    """Whether a word has a capital for its place: first in the sentence or in a quotation."""
    if not any(token.is_word for token in tokens[:at]):
        return True
    return tokens[at - 1].norm in "\"'" and tokens[at - 1].end == tokens[at].start


def _change(tokens: Sequence[Token], edit: Edit) -> tuple[int, int, str]:
    at, word = edit.at, written(tokens, edit)
    if edit.inserts:
        if _follows_word(tokens, edit):
            end = tokens[at - 1].end
            return end, end, word if edit.fault in COMMAS else f" {word}"
        return tokens[at].start, tokens[at].start, f"{word} "
    token = tokens[at]
    if edit.word:
        return token.start, token.end, word
    if not edit.echoes and _has_word_after(tokens, at):
        following = tokens[at + 1]
        if token.text[0].isupper() and opens(tokens, at):
            return token.start, following.start + 1, following.text[0].upper()
        return token.start, following.start, ""
    if at:
        return tokens[at - 1].end, token.end, ""
    return token.start, token.end, ""


def _follows_word(tokens: Sequence[Token], edit: Edit) -> bool:
    """Whether a supplied word goes after the token before it, and not before the next."""
    if not edit.at:
        return False
    return edit.at == len(tokens) or tokens[edit.at - 1].is_word or not tokens[edit.at].is_word


def _has_word_after(tokens: Sequence[Token], at: int) -> bool:
    """Whether a word follows, or else a mark that belongs to one, such as an opening bracket."""
    if at + 1 == len(tokens):
        return False
    return tokens[at + 1].is_word or tokens[at].end < tokens[at + 1].start


def _shouts(token: Token) -> bool:
    return token.text.isupper() and len(token.text) > 1
