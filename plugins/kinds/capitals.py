"""The kind of rule that holds a heading, a caption or the like to a pattern of capitals."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from editors_assistant.internal import SUBORDINATORS, likeliest_tag
from editors_assistant.plugin import (
    OPAQUE,
    Example,
    Finding,
    Passage,
    Span,
    rule,
    tokenise,
)

from .matching import Excepting, Unit, units
from .patterns import Pattern

_ARTICLES_AND_CONJUNCTIONS = ("a", "an", "the", "and", "but", "or", "nor", "for", "so", "yet")
#: The lexicon tags these as it does prepositions.
_CONJUNCTIONS = SUBORDINATORS | {"that", "whether"}


@dataclass(frozen=True)
class Settings(Excepting):
    case: Literal["sentence", "title", "lower", "upper"] | None = field(
        default=None, metadata={"help": "The capitals to use."}
    )
    pattern: Pattern | None = field(
        default=None, metadata={"help": "A regular expression that the text must match instead."}
    )
    long_prepositions: bool = field(
        default=True,
        metadata={"help": "In a title, prepositions of four letters or more take a capital."},
    )
    free_after: tuple[str, ...] = field(
        default=(), metadata={"help": "Marks, such as a colon, after which either case will do."}
    )
    prefix: Pattern | None = field(
        default=None, metadata={"help": "A regular expression for an opening to pass over."}
    )
    threshold: float = field(
        default=1.0, metadata={"help": "The share of the words that must be right, from 0 to 1."}
    )
    per: Unit = field(default="paragraph", metadata={"help": "What is judged as a whole."})

    def __post_init__(self) -> None:
        super().__post_init__()
        if (self.case is None) == (self.pattern is None):
            raise ValueError("Give one of the settings “case” and “pattern”.")
        if not 0 <= self.threshold <= 1:
            raise ValueError("“threshold” must be from 0 to 1.")


_SENTENCE = {"case": "sentence", "except": "Peru"}


@rule(
    "capitals",
    level="block",
    settings=Settings,
    examples=[
        Example("A Year in Peru", "A year in Peru", _SENTENCE),
        Example("A year In Peru", "A Year in Peru", {"case": "title"}),
    ],
)
def capitals(passage: Passage, settings: Settings) -> Iterator[Finding]:
    """Use the house's capitals. Give the rule a scope, such as captions only.

    It knows no names, so list them under “except”. Words all in capitals pass in a sentence or a
    title.
    """
    for unit in units(passage, settings.per):
        text = passage.text[unit.start : unit.end]
        shown = text.replace(OPAQUE, "…")
        if settings.pattern:
            if not settings.pattern.matches(text) and len(settings.excepted(text)) < len(text):
                yield Finding(unit, f"“{shown}” does not have the capitals of the house style.")
        elif (wanted := _recased(text, settings)) is not None:
            message = f"House style puts “{shown}” in {settings.case} case."
            yield Finding(unit, message, () if OPAQUE in text else [wanted])


def _recased(text: str, settings: Settings) -> str | None:
    """The text as it should be, or None if enough of it is right."""
    prefix = settings.prefix and settings.prefix.match_at(text, 0)
    start, excepted = prefix.end() if prefix else 0, settings.excepted(text)
    words = [t for t in tokenise(text) if t.start >= start and (t.is_word or t.text == OPAQUE)]
    changes = []
    for index, word in enumerate(words):
        gap = text[words[index - 1].start : word.start].rstrip(" \"'“‘(") if index else ""
        if word.start not in excepted and not gap.endswith(settings.free_after):
            is_edge = index == 0 or (
                settings.case == "title" and (index == len(words) - 1 or gap.endswith(":"))
            )
            if (wanted := _word(word.text, is_edge, settings)) != word.text:
                changes.append((Span(word.start, word.end), wanted))
    if not changes:
        return None
    has_bad_start = settings.case == "sentence" and changes[0][0].start == words[0].start
    if len(words) - len(changes) >= settings.threshold * len(words) and not has_bad_start:
        return None
    return _with(text, changes)


def _word(word: str, is_edge: bool, settings: Settings) -> str:
    if settings.case in ("lower", "upper"):
        return word.lower() if settings.case == "lower" else word.upper()
    stem = word.replace("’", "'").replace("-", "'").partition("'")[0]
    if stem == stem.upper() and (word != "A" or settings.case == "sentence"):
        return word
    if is_edge or (settings.case == "title" and not _is_minor(word.lower(), settings)):
        return word[0].upper() + word[1:] if stem.islower() else word
    return word if stem.islower() else word.lower()


def _is_minor(word: str, settings: Settings) -> bool:
    is_preposition = likeliest_tag(word) in ("IN", "TO") and word not in _CONJUNCTIONS
    is_short = len(word) < 4 or not settings.long_prepositions
    return word in _ARTICLES_AND_CONJUNCTIONS or (is_preposition and is_short)


def _with(text: str, changes: Sequence[tuple[Span, str]]) -> str:
    pieces, at = [], 0
    for span, word in changes:
        pieces += [text[at : span.start], word]
        at = span.end
    return "".join([*pieces, text[at:]])
