"""Regular expressions, with limits so that no pattern can hang a check."""

from __future__ import annotations

import re
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal, TypeVar

from editors_assistant.plugin import EditorsAssistantError, Passage, Span

if TYPE_CHECKING:
    import regex
    from regex import Match

#: The time that a pattern has in hand, and what each 100,000 characters of text add to it.
SECONDS = 0.5
SECONDS_EARNED = 3.0
MAX_LENGTH = 20_000
#: The regex library writes counted repeats out, so nested ones multiply in memory.
MAX_REPEATS = 100_000
#: Likewise for a list of patterns together.
MAX_LIST = 500_000

_PIECE = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\{(\d+)(?:,\d*)?\}|.", re.DOTALL)
_PLAIN = re.compile(r"[\w '’,/&-]+")

Unit = Literal["paragraph", "sentence"]
Result = TypeVar("Result")


class Pattern:
    """A regular expression, compiled when it is first needed."""

    def __init__(self, source: str, ignore_case: bool = False) -> None:
        self.source = source
        self.ignore_case = ignore_case
        self._seconds = SECONDS

    @classmethod
    def from_text(cls, source: str) -> Pattern:
        """A user's pattern, checked against the limits."""
        if not 0 < len(source) <= MAX_LENGTH:
            raise ValueError(f"A pattern must have from 1 to {MAX_LENGTH:,} characters.")
        if "\b" in source:
            raise ValueError(
                "In double quotation marks YAML reads \\b as a backspace. "
                "Put the pattern in 'single' ones."
            )
        pattern = cls(source)
        if not pattern.is_plain:
            if _written_out(source) > MAX_REPEATS:
                raise ValueError(
                    f"This pattern's counted repeats pass the limit of {MAX_REPEATS:,}."
                )
            pattern.compiled  # noqa: B018
        return pattern

    @property
    def is_plain(self) -> bool:
        """Whether it is only text, as most entries of a long list are."""
        return bool(_PLAIN.fullmatch(self.source))

    @cached_property
    def compiled(self) -> regex.Pattern[str]:
        import regex

        try:
            return regex.compile(self.source, regex.IGNORECASE if self.ignore_case else 0)
        except regex.error as error:
            raise ValueError(f"“{self.source[:60]}” is not a valid pattern: {error}.") from None
        except RecursionError:
            raise ValueError("This pattern's brackets are nested too deeply.") from None

    @property
    def groups(self) -> list[int | str]:
        """What a replacement may refer to."""
        if self.is_plain:
            return [0]
        return [*range(self.compiled.groups + 1), *self.compiled.groupindex]

    def __str__(self) -> str:
        return self.source

    def matches(self, text: str) -> list[Match[str]]:
        find = self.compiled.finditer
        return self._timed(text, lambda limit: list(find(text, timeout=limit)))

    def match_at(self, text: str, start: int) -> Match[str] | None:
        match = self.compiled.match
        return self._timed(text, lambda limit: match(text, start, timeout=limit))

    def _timed(self, text: str, search: Callable[[float], Result]) -> Result:
        """Time lost on one block is not there for the next, so many slow ones cannot add up."""
        self._seconds = min(self._seconds, SECONDS) + SECONDS_EARNED * (len(text) + 100) / 100_000
        began = time.thread_time()
        try:
            return search(self._seconds)
        except TimeoutError:
            raise EditorsAssistantError(
                f"the pattern “{self.source[:60]}” passed the limit of {SECONDS:g} seconds, and "
                f"{SECONDS_EARNED:g} more for each 100,000 characters; simplify its repeats"
            ) from None
        finally:
            self._seconds = max(self._seconds - (time.thread_time() - began), 0)


def _written_out(source: str) -> int:
    """Roughly how long the pattern is with each counted repeat written out."""
    source = re.sub(r"\(\?#[^)]*\)", "", source)
    if re.search(r"\(\?[\w-]*x", source):
        # In verbose mode, spaces and comments may stand between a group and its count.
        source = re.sub(r"(\\.|\[[^\]]*\])|#.*|\s", r"\1", source)
    sizes, last = [0], 1
    for piece in _PIECE.finditer(source):
        if piece[1]:
            sizes[-1] += last * (count := max(int(piece[1][:12]), 1)) - last
            last *= count
        elif piece[0] == "(":
            sizes.append(0)
        else:
            last = max(sizes.pop(), 1) if piece[0] == ")" and len(sizes) > 1 else 1
            sizes[-1] += last
    return sum(sizes)


def any_of(patterns: Sequence[Pattern], ignore_case: bool = False, frame: str = "{}") -> Pattern:
    """One pattern for several, each of which keeps the numbers of its own groups."""
    source = "|".join(f"(?:{pattern.source})" for pattern in patterns)
    if len(patterns) == 1 and frame == "{}":
        return Pattern(patterns[0].source, ignore_case)
    if sum(len(p.source) if p.is_plain else _written_out(p.source) for p in patterns) > MAX_LIST:
        raise ValueError(f"A list of patterns may have at most {MAX_LIST:,} characters in all.")
    return Pattern(frame.format(f"(?|{source})" if patterns else "(?!)"), ignore_case)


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
    def _exceptions(self) -> Pattern:
        patterns = [pattern for group in self.except_ for pattern in group]
        patterns.sort(key=lambda pattern: -len(pattern.source))
        return any_of(patterns, frame=r"(?<!\w){}(?!\w)")

    def excepted(self, text: str) -> set[int]:
        """The places of the characters that an exception covers."""
        matches = self._exceptions.matches(text) if self.except_ else ()
        return {place for match in matches for place in range(*match.span())}


@dataclass(frozen=True, kw_only=True)
class Matching(Excepting):
    """The settings of every kind that looks for patterns."""

    ignore_case: bool = field(default=False, metadata={"help": "Match in any case."})
    whole_words: bool = field(
        default=False, metadata={"help": r"Match only whole words, as if \b stood at each end."}
    )

    def joined(self, patterns: Sequence[Pattern]) -> Pattern:
        return any_of(patterns, self.ignore_case, r"\b{}\b" if self.whole_words else "{}")

    def find(self, pattern: Pattern, text: str) -> Iterator[Match[str]]:
        """The matches that touch no exception."""
        matches = pattern.matches(text)
        excepted = self.excepted(text) if matches else set()
        return (match for match in matches if excepted.isdisjoint(range(*match.span())))
