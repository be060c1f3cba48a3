"""Whether a capital belongs to a name, or only to its place in the sentence."""

from __future__ import annotations

from editors_assistant.plugin import Passage, Span, Token, fold, lexicon

from .inflection import word_at

_OPENERS = frozenset("\"'([:—")


def opens_sentence(passage: Passage, start: int) -> bool:
    before = passage.text[max(start - 2, 0) : start]
    if before and fold(before.strip()[-1:]) in _OPENERS and before[-1] not in "-/":
        return True
    return word_at(passage, start)[0].span.start == start


def neighbours(passage: Passage, span: Span) -> tuple[list[Token], list[Token]]:
    """Up to three tokens of the sentence on each side of a span, the nearest first."""
    sentence, first = word_at(passage, span.start)
    before = list(reversed(sentence.tokens[max(first - 3, 0) : first]))
    sentence, last = word_at(passage, span.end - 1)
    return before, list(sentence.tokens[last + 1 : last + 4])


def is_in_name(passage: Passage, span: Span) -> bool:
    """Whether a capitalised word stands next to another: "Rebecca West", "Internet Society"."""
    if not passage.text[span.start].isupper():
        return False
    before, after = neighbours(passage, span)
    is_possessive = bool(before) and before[0].norm.endswith(("'s", "s'"))
    beside = after[:1] if is_possessive else before[:1] + after[:1]
    return any(_is_name(passage, token) for token in beside)


def is_joined_to_name(passage: Passage, span: Span) -> bool:
    """Whether "of" ties it to a capitalised word: "Friends of the Earth", "President of Peru"."""
    for side in neighbours(passage, span):
        words = [token for token in side if token.norm != "the"]
        if len(words) > 1 and words[0].norm == "of" and words[1].text[0].isupper():
            return True
    return False


def cased(term: str, listed: str, passage: Passage, span: Span) -> str:
    """The term with those capitals of the text that come from its place, not from its spelling."""
    found, opens = passage.text[span.start : span.end], opens_sentence(passage, span.start)
    is_heading = passage.block.kind == "heading"
    if found.isupper() and sum(map(str.isalpha, found)) > 1:
        # A term that has capitals of its own is miswritten by "GITHUB", unless all is in capitals.
        if fold(found) == fold(term) and not term.islower():
            return found if _is_among_capitals(passage, span) else term
        if not listed.isupper() or (is_heading and fold(found) == fold(term)):
            return term.upper()
    if not term.split()[0].islower() or not found[:1].isupper():
        return term
    if is_heading and not opens:
        return " ".join(w if len(w) < 4 and i else _capital(w) for i, w in enumerate(term.split()))
    if opens or not listed[:1].isupper():
        return _capital(term)
    return term


def _capital(word: str) -> str:
    return word[:1].upper() + word[1:]


def _is_among_capitals(passage: Passage, span: Span) -> bool:
    """Whether the words round a span are in capitals too, as in a sign or a shout."""
    words = [t.text for side in neighbours(passage, span) for t in side if t.text[0].isalpha()]
    return sum(word.isupper() and len(word) > 1 for word in words) * 2 > len(words) or not words


def _is_name(passage: Passage, token: Token) -> bool:
    if not token.text[0].isupper() or token.norm.partition("'")[0] == "i":
        return False
    if not opens_sentence(passage, token.start):
        return True
    entries = lexicon().entries(token.norm)
    return not entries or "proper" in entries[0].flags or "person" in entries[0].flags
