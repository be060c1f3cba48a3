"""Lists of patterns, and the settings that the kinds which look for them share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple

from editors_assistant.plugin import Passage, Span

from .patterns import Pattern, Timer

if TYPE_CHECKING:
    from regex import Match

#: The most characters in a list of patterns, with their counted repeats written out.
MAX_LIST = 500_000

Unit = Literal["paragraph", "sentence"]


class Hit(NamedTuple):
    #: The pattern's place in its list.
    entry: int
    match: Match[str]


class PatternList:
    """Patterns that share one allowance of time. `frame` is what is put round each.

    Joining a thousand into one would have each tried at every word. Apart, nearly all are ruled
    out by a search for some letters that they need, and are never compiled.
    """

    def __init__(
        self, patterns: Sequence[Pattern], ignore_case: bool = False, frame: str = "{}"
    ) -> None:
        if sum(pattern.size for pattern in patterns) > MAX_LIST:
            raise ValueError(f"A list of patterns may have at most {MAX_LIST:,} characters in all.")
        self._given = patterns
        self._framed = [Pattern(frame.format(each.source), ignore_case) for each in patterns]
        self._timer = Timer()

    @cached_property
    def _literals(self) -> list[str]:
        return [pattern.literal for pattern in self._given]

    def _candidates(self, text: str) -> list[int]:
        self._timer.earn(text)
        folded = text.casefold()
        return [entry for entry, literal in enumerate(self._literals) if literal in folded]

    def hits(self, text: str) -> list[Hit]:
        """The matches from left to right, apart. Of two at one place, the first listed wins."""
        found = [
            Hit(entry, match)
            for entry in self._candidates(text)
            for match in self._framed[entry].matches(text, self._timer)
        ]
        hits: list[Hit] = []
        for hit in sorted(found, key=lambda hit: hit.match.start()):
            if not hits or hit.match.start() >= hits[-1].match.end():
                hits.append(hit)
        return hits

    def match_at(self, entry: int, text: str, start: int) -> Match[str] | None:
        self._timer.earn(text)
        return self._framed[entry].match_at(text, start, self._timer)


def units(passage: Passage, per: Unit) -> list[Span]:
    if per == "sentence":
        return [sentence.span for sentence in passage.sentences]
    return [Span(0, len(passage.text))]


@dataclass(frozen=True, kw_only=True)
class Excepting:
    #: A list in the list lets rules share one by a YAML alias, and add to it.
    except_: tuple[tuple[Pattern, ...], ...] = field(
        default=(), metadata={"help": "Words, or patterns for them, to leave as they are."}
    )

    def __post_init__(self) -> None:
        self._exceptions  # noqa: B018

    @cached_property
    def _exceptions(self) -> PatternList:
        patterns = [pattern for group in self.except_ for pattern in group]
        patterns.sort(key=lambda pattern: -len(pattern.source))
        return PatternList(patterns, frame=r"(?<!\w)(?:{})(?!\w)")

    def excepted(self, text: str) -> set[int]:
        """The places of the characters that an exception covers."""
        return {place for _, match in self._exceptions.hits(text) for place in range(*match.span())}


@dataclass(frozen=True, kw_only=True)
class Matching(Excepting):
    """The settings of every kind that looks for patterns."""

    ignore_case: bool = field(default=False, metadata={"help": "Match in any case."})
    whole_words: bool = field(
        default=False, metadata={"help": r"Match only whole words, as if \b stood at each end."}
    )

    def joined(self, patterns: Sequence[Pattern]) -> PatternList:
        return PatternList(patterns, self.ignore_case, r"\b(?:{})\b" if self.whole_words else "{}")

    def find(self, patterns: PatternList, text: str) -> Iterator[Hit]:
        """The matches that touch no exception."""
        hits = patterns.hits(text)
        excepted = self.excepted(text) if hits else set()
        return (hit for hit in hits if excepted.isdisjoint(range(*hit.match.span())))
