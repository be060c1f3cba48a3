"""Regular expressions, with limits so that no pattern can hang a check."""

from __future__ import annotations

import re
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from editors_assistant.plugin import (
    OPAQUE,
    EditorsAssistantError,
    Example,
    Finding,
    Passage,
    Span,
    match_case,
    rule,
)

from .templates import advice, check_references, expand

if TYPE_CHECKING:
    from regex import Match

#: The time that a pattern has in hand, and what each 100,000 characters of text add to it.
SECONDS = 0.5
SECONDS_EARNED = 3.0
MAX_LENGTH = 20_000
#: The regex library writes counted repeats out, so nested ones multiply in memory.
MAX_REPEATS = 100_000

_PIECE = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\{(\d+)(?:,\d*)?\}|.", re.DOTALL)


class Pattern:
    """A user's regular expression, compiled."""

    def __init__(self, source: str, ignore_case: bool = False) -> None:
        import regex

        if not 0 < len(source) <= MAX_LENGTH:
            raise ValueError(f"A pattern must have from 1 to {MAX_LENGTH:,} characters.")
        if "\b" in source:
            raise ValueError(
                "In double quotation marks YAML reads \\b as a backspace. "
                "Put the pattern in 'single' ones."
            )
        if _written_out(source) > MAX_REPEATS:
            raise ValueError(f"This pattern's counted repeats pass the limit of {MAX_REPEATS:,}.")
        self.source = source
        self._seconds = SECONDS
        try:
            self.compiled = regex.compile(source, regex.IGNORECASE if ignore_case else 0)
        except regex.error as error:
            raise ValueError(f"This is not a valid pattern: {error}.") from None
        except RecursionError:
            raise ValueError("This pattern's brackets are nested too deeply.") from None

    @classmethod
    def from_text(cls, text: str) -> Pattern:
        return cls(text)

    def __str__(self) -> str:
        return self.source

    def matches(self, text: str) -> list[Match[str]]:
        """Time lost on one block is not there for the next, so many slow ones cannot add up."""
        self._seconds = min(self._seconds, SECONDS) + SECONDS_EARNED * (len(text) + 100) / 100_000
        began = time.thread_time()
        try:
            return list(self.compiled.finditer(text, timeout=self._seconds))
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


@dataclass(frozen=True)
class Settings:
    pattern: Pattern = field(metadata={"help": "A regular expression, in Python's syntax."})
    replace: tuple[str, ...] = field(
        default=(), metadata={"help": r"Replacements, best first. \1 is the first group."}
    )
    ignore_case: bool = field(
        default=False, metadata={"help": "Match in any case, and keep the text's capitals."}
    )
    safe: bool = field(default=False, metadata={"help": "Whether “ea fix” may make the change."})

    def __post_init__(self) -> None:
        compiled = self.pattern.compiled
        check_references(self.replace, [*range(compiled.groups + 1), *compiled.groupindex])
        if self.ignore_case:
            object.__setattr__(self, "pattern", Pattern(self.pattern.source, ignore_case=True))


_FIGURE = {"pattern": r"\bFig\. ?(\d+)", "replace": r"Figure \1"}


@rule(
    "regex",
    level="block",
    settings=Settings,
    examples=[Example("See Fig. 3 below.", "See Figure 3 below.", _FIGURE)],
)
def regex(passage: Passage, settings: Settings) -> Iterator[Finding]:
    """Change whatever matches one of the house's patterns.

    The pattern is matched against a block's prose, in which a line wrap is a space.
    """
    for match in settings.pattern.matches(passage.text):
        found = match[0]
        replacements = [expand(template, match.group) for template in settings.replace]
        if settings.ignore_case:
            replacements = [match_case(text, found) for text in replacements]
        if OPAQUE in found or found in replacements or not (found or replacements):
            continue
        yield Finding(
            Span(*match.span()), advice(found, replacements), replacements, safe=settings.safe
        )
