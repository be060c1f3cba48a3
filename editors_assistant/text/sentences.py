"""The sentence splitter."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from . import abbreviations
from .tokens import OPAQUE, Token

_STOPS = frozenset(".?!")
_CLOSERS = frozenset("\"'”’)]»")
_OPENERS = frozenset("\"'“‘([«")

#: Verbs of a dialogue tag, which carries a sentence on past "?" or "!".
SPEECH_VERBS = frozenset(
    "said says asked asks cried cries replied replies answered shouted whispered exclaimed called "
    "demanded muttered murmured added continued inquired enquired repeated yelled screamed snapped "
    "wondered echoed gasped sighed suggested insisted protested retorted remarked observed".split()
)

#: Words that are seldom capitalised except to open a sentence. They settle whether the point of
#: an initial or abbreviation also ends one: "in the U.S. The rest", but "the U.S. Army".
_STARTERS = frozenset(
    "The A An This That These Those It He She They We You I There In On At By For From With As If "
    "When While Although Because But And Or So Yet However Then Thus His Her Their Its Our My Your "
    "What Why How Who Where Some Many Most Each All After Before Since To No Not One Such Here Now "
    "It's It’s During Both Other Today Also Even Of".split()
)


def split_sentences(tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    """Share out a block's tokens among its sentences, in order and leaving none out."""
    first = at = 0
    while at < len(tokens):
        stop = tokens[at]
        at += 1
        if stop.text[-1] not in ".?!…" or _opens_word(tokens, at - 1):
            continue
        while at < len(tokens) and _trails(tokens, at):
            at += 1
        if at < len(tokens) and _ends_sentence(stop, tokens, at):
            yield tokens[first:at]
            first = at
    if first < len(tokens):
        yield tokens[first:]


def _opens_word(tokens: Sequence[Token], at: int) -> bool:
    """Whether a mark is the first letter of a name, as in "the !Xóõ language"."""
    if tokens[at].text != "!" or not 0 < at < len(tokens) - 1:
        return False
    before, mark, after = tokens[at - 1 : at + 2]
    return before.end < mark.start and mark.end == after.start and after.is_word


def _trails(tokens: Sequence[Token], at: int) -> bool:
    """Whether a token clings to the stop before it: a closing mark or a note's reference."""
    token = tokens[at]
    if token.start != tokens[at - 1].end:
        return token.text in ("”", "’", ")")
    return token.text in _CLOSERS or token.text in _STOPS or token.text == OPAQUE


def _ends_sentence(stop: Token, tokens: Sequence[Token], at: int) -> bool:
    ahead = [token.text for token in tokens[at : at + 6] if token.text not in _OPENERS]
    if not ahead:
        return False
    word = ahead[0].lstrip("'’") or ahead[0]
    if stop.text in _STOPS or stop.text[0] in ".…":
        if stop.text != "." and tokens[at].text not in _OPENERS and _is_tag(tokens, at):
            return False
        if stop.text not in _STOPS:
            return word[0].isupper() and word != "I"
        return word[0].isupper() or word[0].isdigit() or word[0] in f"{OPAQUE}$£€"
    if stop.text[:-1] in abbreviations.LEADING:
        return False
    if tokens[at - 1].text in ("?", "!", "."):
        return word[0].isupper()
    return word in _STARTERS or (stop.norm == "etc." and word[0].isupper())


def _is_tag(tokens: Sequence[Token], at: int) -> bool:
    """Whether a name and a verb of speech follow a closing quotation mark."""
    if tokens[at - 1].text not in _CLOSERS:
        return False
    for token in tokens[at : at + 4]:
        if not token.text[0].isupper():
            return token.norm in SPEECH_VERBS
        if token.text in _STARTERS and token.text != "I":
            break
    return False
