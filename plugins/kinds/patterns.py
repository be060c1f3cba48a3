"""Regular expressions, with limits so that no pattern can hang a check."""

from __future__ import annotations

import re
import string
import time
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, TypeVar

from editors_assistant.plugin import EditorsAssistantError

if TYPE_CHECKING:
    import regex
    from regex import Match

#: The time that a pattern has in hand, and what each 100,000 characters of text add to it.
SECONDS = 0.5
SECONDS_EARNED = 3.0
MAX_LENGTH = 20_000
#: The regex library writes counted repeats out, so nested ones multiply in memory.
MAX_REPEATS = 100_000

_PIECE = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\{(\d+)(?:,\d*)?\}|.", re.DOTALL)
#: Syntax in which letters may not stand for themselves: codes, properties, comments, fuzziness.
_OBSCURE = re.compile(r"\\[pPxuUNgL]|\{(?!\d+(?:,\d*)?\})|\(\?(?:#|[\w-]*[xV])|\(\*|\[:")
_PLAIN = re.compile(r"[\w '’,/&-]+")

Result = TypeVar("Result")


class Timer:
    """The time that a pattern, or a list of them, has in hand."""

    def __init__(self) -> None:
        self._seconds = SECONDS

    def earn(self, text: str) -> None:
        """Time lost on one block is not there for the next, so many slow ones cannot add up."""
        self._seconds = min(self._seconds, SECONDS) + SECONDS_EARNED * (len(text) + 100) / 100_000

    def spend(self, source: str, search: Callable[[float], Result]) -> Result:
        began = time.thread_time()
        try:
            return search(self._seconds)
        except TimeoutError:
            raise EditorsAssistantError(
                f"the pattern “{source[:60]}” passed the limit of {SECONDS:g} seconds, and "
                f"{SECONDS_EARNED:g} more for each 100,000 characters; simplify its repeats"
            ) from None
        finally:
            self._seconds = max(self._seconds - (time.thread_time() - began), 0)


class Pattern:
    """A regular expression, compiled when it is first needed."""

    def __init__(self, source: str, ignore_case: bool = False) -> None:
        self.source = source
        self.ignore_case = ignore_case
        self._timer = Timer()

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
            if pattern.size > MAX_REPEATS:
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
        return _compiled(self.source, self.ignore_case)

    @property
    def groups(self) -> list[int | str]:
        """What a replacement may refer to."""
        if self.is_plain:
            return [0]
        return [*range(self.compiled.groups + 1), *self.compiled.groupindex]

    def __str__(self) -> str:
        return self.source

    def matches(self, text: str, timer: Timer | None = None) -> list[Match[str]]:
        find = self.compiled.finditer
        return self._timed(text, timer).spend(self.source, lambda t: list(find(text, timeout=t)))

    def match_at(self, text: str, start: int, timer: Timer | None = None) -> Match[str] | None:
        match = self.compiled.match
        return self._timed(text, timer).spend(self.source, lambda t: match(text, start, timeout=t))

    def _timed(self, text: str, shared: Timer | None) -> Timer:
        if shared is None:
            self._timer.earn(text)
        return shared or self._timer

    @cached_property
    def size(self) -> int:
        return len(self.source) if self.is_plain else _written_out(self.source)

    @cached_property
    def literal(self) -> str:
        """Letters that every match has, in lower case. Empty if none can be told."""
        if _OBSCURE.search(self.source):
            return ""
        letters: list[str] = []
        depth = 0
        for piece in (found[0] for found in _PIECE.finditer(self.source)):
            depth += (piece == "(") - (piece == ")")
            if piece == "|" and not depth:
                return ""
            if piece[0] in "?*{" and letters:
                letters.pop()
            letters.append(piece if not depth and piece in string.ascii_letters else " ")
        return max("".join(letters).lower().split(), key=len, default="")


@lru_cache(4096)
def _compiled(source: str, ignore_case: bool) -> regex.Pattern[str]:
    """Many rules may share one long list of exceptions."""
    import regex

    try:
        return regex.compile(source, regex.IGNORECASE if ignore_case else 0)
    except regex.error as error:
        raise ValueError(f"“{source[:60]}” is not a valid pattern: {error}.") from None
    except RecursionError:
        raise ValueError("This pattern's brackets are nested too deeply.") from None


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
