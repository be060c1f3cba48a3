"""How speech is told from narrative by its words alone, where its quotation marks cannot say."""

from __future__ import annotations

import re
from collections.abc import Iterator

from editors_assistant.plugin import Span

from .wordlists import words

TITLE = r"(?:Mrs?|Ms|Dr|Prof|St)\."
_NAME = rf"(?:{TITLE} )?[A-Z][\w’'-]+(?: [A-Z][\w’'-]+){{0,2}}"
_SPEAKER = rf"(?:s?he|they|we|I|{_NAME}|(?:the|his|her|my|an?|one|another)(?: [\w-]+){{0,3}}?)"
_INVERTED = re.compile(rf"([a-z]+) {_SPEAKER}\b")
_PLAIN = re.compile(rf"{_SPEAKER} ([a-z]+)(?=[,.;:—]| \w+(?:ly|ing)\b| (?:to|in|with|at) |$)")
_SENTENCE_END = re.compile(
    r"(?<!\bMr)(?<!\bMrs)(?<!\b[DMS][rst])(?<!\b[A-Z])[.?!](?: ?…)?[’')]? (?=[A-Z])"
)
_SPOKEN = re.compile(
    r"[?!]|\b(?:I|[Mm]y|me|[Ww]e|us|[Oo]ur|[Yy]ou|[Yy]our|Oh|Yes|No,|Well,|[Pp]lease|sir)(?!\w)"
    r"|n[’']t\b|[’'](?:ll|re|ve)\b|\b(?:[Ii]t|[Tt]hat|[Tt]here|[Ss]?[Hh]e|[Ww]hat|[Ll]et)[’']s\b"
)
_NARRATED = re.compile(rf"(?:Then )?(?:She|He|They|{_NAME}|The \w+) (?:\w+ly )?([a-z]+)\b")


def is_speech_verb(word: str) -> bool:
    return word in words("speech-verbs")


def tag_verb(text: str, at: int) -> str:
    """The verb of the dialogue tag that starts at a place, or nothing."""
    tags = (pattern.match(text, at) for pattern in (_INVERTED, _PLAIN))
    return next((tag[1] for tag in tags if tag and is_speech_verb(tag[1])), "")


def sounds_spoken(text: str) -> bool:
    """Whether some text has a question, an "I" or "you", or a contraction."""
    return bool(_SPOKEN.search(text))


def sounds_narrated(text: str) -> bool:
    """Whether a sentence starts with what somebody did or how they spoke."""
    start = _NARRATED.match(text)
    is_beat = start and (start[1] in words("action-verbs") or is_speech_verb(start[1]))
    return bool(is_beat) and not sounds_spoken(text)


def sentences(text: str, start: int, end: int) -> Iterator[Span]:
    """A stretch's sentences, roughly, and without the spaces between them."""
    for stop in _SENTENCE_END.finditer(text, start, end):
        yield Span(start, stop.end() - 1)
        start = stop.end()
    yield Span(start, end)
