"""Preferred terms."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from editors_assistant.plugin import (
    Example,
    Finding,
    Passage,
    Span,
    Token,
    fold,
    lexicon,
    match_case,
    rule,
)

from .phrases import Match, Phrases, inflected, require_words

_OPENERS = frozenset("\"'([:—")
_COMPOUND_PART = re.compile(r"[^-‐‑/]+")


@dataclass(frozen=True)
class Settings:
    prefer: Mapping[str, tuple[str, ...]] = field(
        metadata={"help": "Each preferred term, with the terms that it replaces."}
    )
    except_: tuple[str, ...] = field(
        default=(), metadata={"help": "Phrases, such as names, to leave as they are."}
    )
    inflect: bool = field(default=True, metadata={"help": "Find plurals and verb forms too."})
    safe: bool | None = field(
        default=None,
        metadata={"help": "Whether “ea fix” may make the change. By default, if it only respells."},
    )

    def __post_init__(self) -> None:
        require_words((*self.prefer, *self.preferred, *self.except_))

    @cached_property
    def preferred(self) -> dict[str, str]:
        """The term to use for each term to avoid."""
        preferred: dict[str, str] = {}
        for term, avoided in self.prefer.items():
            for other in avoided:
                if other in self.prefer:
                    raise ValueError(f"“{other}” is both preferred and to be replaced.")
                if preferred.setdefault(other, term) != term:
                    raise ValueError(
                        f"“{other}” is to be replaced by both “{preferred[other]}” and “{term}”."
                    )
            if not avoided and term != term.lower():
                preferred.setdefault(term.lower(), term)
        return preferred

    @property
    def vocabulary(self) -> list[str]:
        return [word for term in self.prefer for word in term.split()]

    @cached_property
    def phrases(self) -> Phrases:
        return Phrases(self.preferred, (*self.prefer, *self.except_), self.inflect)


_EMAIL = {"prefer": {"email": ["e-mail"]}}


@rule(
    "terms",
    level="block",
    settings=Settings,
    examples=[
        Example("Send an e-mail.", "Send an email.", _EMAIL),
        Example("E-mails piled up.", "Emails piled up.", _EMAIL),
        Example("We utilized it.", "We used it.", {"prefer": {"use": ["utilize"]}}),
    ],
)
def terms(passage: Passage, settings: Settings) -> Iterator[Finding]:
    """Use the terms that the house prefers.

    The preferred term takes the capitals and the inflection of the one that it replaces.
    """
    tokens, matched = passage.tokens, set[int]()
    for match in settings.phrases.find(tokens):
        matched.update(range(match.first, match.last))
        if not match.allowed:
            yield from _advise(passage, tokens, match, settings)
    for index, token in enumerate(tokens):
        if ("-" in token.norm or "/" in token.norm) and index not in matched:
            yield from _inside_compound(passage, token, settings)


def _advise(
    passage: Passage, tokens: Sequence[Token], match: Match, settings: Settings
) -> Iterator[Finding]:
    term = settings.preferred[match.phrase]
    found = passage.text[match.span.start : match.span.end]
    is_heading = passage.block.kind == "heading"
    opens = _opens_sentence(passage, tokens, match.first)
    forms = [inflected(term, tag) for tag in match.tags] if match.tags else [term]
    choices = [_cased(form, found, match.phrase, opens, is_heading) for form in forms if form]
    if "’" in passage.text:
        choices = [choice.replace("'", "’") for choice in choices]
    choices = list(dict.fromkeys(choices))
    if not choices or found in choices:
        return
    # Capitals that neither the term nor its place explains suggest a name: "the Labor Party".
    is_name = found.istitle() and match.phrase.islower() and term.islower()
    is_name = is_name and not (opens or is_heading)
    safe = _respells(term, match.phrase) if settings.safe is None else settings.safe
    span, replacements = _fitted(tokens, match, choices, passage)
    yield Finding(
        span,
        f"House style prefers “{choices[0]}” to “{found}”.",
        replacements,
        safe=safe and len(choices) == 1 and not is_name,
        doubtful=is_name,
    )


def _inside_compound(passage: Passage, token: Token, settings: Settings) -> Iterator[Finding]:
    """A spelling holds inside "colour-coded", but a choice of word does not in "man-made"."""
    if "." in token.text or "@" in token.text:
        return
    parts = [part.span() for part in _COMPOUND_PART.finditer(token.text)]
    resume = 0
    for index, (start, _) in enumerate(parts):
        for _, end in reversed(parts[index : index + 3]) if start >= resume else ():
            text = token.text[start:end]
            piece = [Token(text, token.start + start, token.start + end, fold(text))]
            if match := next(settings.phrases.find(piece), None):
                if not match.allowed and _respells(settings.preferred[match.phrase], match.phrase):
                    for finding in _advise(passage, piece, match, settings):
                        yield replace(finding, safe=False)
                resume = end
                break


def _opens_sentence(passage: Passage, tokens: Sequence[Token], index: int) -> bool:
    start = tokens[index].start
    before = passage.text[max(start - 2, 0) : start]
    if before and fold(before.strip()[-1:]) in _OPENERS and before[-1] not in "-/":
        return True
    sentences = passage.sentences
    at = bisect_left(sentences, start, key=lambda sentence: sentence.span.start)
    return at < len(sentences) and sentences[at].span.start == start


def _cased(term: str, found: str, listed: str, opens: bool, is_heading: bool) -> str:
    """The term with those capitals of the text that come from its place, not from its spelling."""
    if found.isupper() and not listed.isupper() and sum(map(str.isalpha, found)) > 1:
        return term.upper()
    if is_heading and found.isupper() and fold(found) == fold(term):
        return found
    if not term.split()[0].islower() or not found[:1].isupper():
        return term
    if is_heading and not opens:
        return " ".join(w if len(w) < 4 and i else _capital(w) for i, w in enumerate(term.split()))
    if opens or not listed[:1].isupper():
        return _capital(term)
    return term


def _capital(word: str) -> str:
    return word[:1].upper() + word[1:]


def _respells(term: str, other: str) -> bool:
    """Whether two terms look like spellings of one word, so that the swap cannot change sense."""
    from difflib import SequenceMatcher

    one, two = (re.sub(r"[\W_]", "", text.lower()) for text in (term, other))
    return one == two or SequenceMatcher(None, one, two).ratio() >= 0.8


def _fitted(
    tokens: Sequence[Token], match: Match, choices: list[str], passage: Passage
) -> tuple[Span, list[str]]:
    """Mend what the change would break beside it: a full stop, and "a" or "an"."""
    start, end = match.span
    text = passage.text
    if choices[0].endswith(".") and text[end : end + 1] == "." and text[end : end + 2] != "..":
        end += 1
    elif text[end - 1] == "." and not choices[0].endswith("."):
        is_last = match.last == len(tokens) or _opens_sentence(passage, tokens, match.last)
        if is_last and not text[end : end + 3].lstrip().startswith(tuple("([:—")):
            choices = [f"{choice}." for choice in choices]
    article = tokens[match.first - 1] if match.first else None
    onset = lexicon().onset(choices[0]) if article and article.norm in ("a", "an") else None
    if article and onset and (wanted := "an" if onset == "vowel" else "a") != article.norm:
        lead = match_case(wanted, article.text) + text[article.end : start]
        start, choices = article.start, [lead + choice for choice in choices]
    return Span(start, end), choices
