"""Kinds of rule that count a pattern's matches."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

from editors_assistant.plugin import OPAQUE, Example, Finding, Passage, Span, rule

from .matching import Matching, PatternList, Unit, units
from .patterns import Pattern


@dataclass(frozen=True)
class Count(Matching):
    pattern: tuple[Pattern, ...] = field(metadata={"help": "A regular expression for what counts."})
    max: int | None = field(default=None, metadata={"help": "The most that are allowed."})
    min: int = field(default=0, metadata={"help": "The fewest that are allowed."})
    per: Unit = field(default="paragraph", metadata={"help": "What they are counted in."})
    advice: str = field(default="", metadata={"help": "The message. {count} is filled in."})

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.max is None and not self.min:
            raise ValueError("The setting “max” must be given, or “min”.")
        self.finder  # noqa: B018

    @cached_property
    def finder(self) -> PatternList:
        return self.joined(self.pattern)


_COMMAS = {"pattern": ",", "max": 2, "per": "sentence"}


@rule(
    "count",
    level="block",
    settings=Count,
    examples=[Example("Well, yes, I came, at last.", "Yes, I came. Then, I left.", _COMMAS)],
)
def count(passage: Passage, settings: Count) -> Iterator[Finding]:
    """Keep within the house's limit on how often something comes in a sentence or paragraph.

    The first match is flagged or, if there is none, the whole sentence or paragraph.
    """
    for unit in units(passage, settings.per):
        text = passage.text[unit.start : unit.end]
        matches = [match for _, match in settings.find(settings.finder, text) if match[0]]
        if settings.max is not None and len(matches) > settings.max:
            limit = f"allows at most {settings.max}"
        elif len(matches) < settings.min:
            limit = f"asks for at least {settings.min}"
        else:
            continue
        start, end = matches[0].span() if matches else (0, len(text))
        what = matches[0][0] if matches else settings.pattern[0].source
        message = settings.advice.replace("{count}", str(len(matches))) or (
            f"This {settings.per} has {len(matches)} like “{what}”. House style {limit}."
        )
        yield Finding(Span(unit.start + start, unit.start + end), message)


@dataclass(frozen=True)
class Repetition(Matching):
    pattern: tuple[Pattern, ...] = field(
        metadata={"help": "A regular expression for what may not be repeated."}
    )
    max: int = field(default=1, metadata={"help": "How many times in a row it may stand."})
    letters_only: bool = field(
        default=False, metadata={"help": "Pass over matches that have anything but letters."}
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.max < 1:
            raise ValueError("“max” must be at least 1.")
        self.finder  # noqa: B018

    @cached_property
    def finder(self) -> PatternList:
        return self.joined(self.pattern)


@rule(
    "repetition",
    level="block",
    settings=Repetition,
    examples=[Example("It was very very old.", "It was very old.", {"pattern": r"\w+"})],
)
def repetition(passage: Passage, settings: Repetition) -> Iterator[Finding]:
    """Do not repeat: in a sentence, one match of the pattern must differ from the next."""
    for sentence in passage.sentences:
        text, offset = sentence.text, sentence.span.start
        matches = [match for _, match in settings.finder.hits(text)]
        fold = str.casefold if settings.ignore_case else str
        for word, same in groupby(matches, key=lambda match: fold(match[0].strip())):
            run = list(same)
            if (
                len(run) <= settings.max
                or not word
                or (settings.letters_only and not word.isalpha())
            ):
                continue
            start, end = run[0].start(), run[-1].end()
            if OPAQUE in text[start:end] or not settings.excepted(text).isdisjoint(
                range(start, end)
            ):
                continue
            is_adjacent = fold(text[start:end]).split() == word.split() * len(run)
            yield Finding(
                Span(offset + start, offset + end),
                f"“{run[0][0].strip()}” is repeated.",
                [text[start : run[settings.max - 1].end()]] if is_adjacent else (),
            )
