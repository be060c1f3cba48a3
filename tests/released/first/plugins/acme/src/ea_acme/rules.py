"""The rules. A rule's docstring is what `ea explain` shows."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from editors_assistant.plugin import Example, Finding, Passage, Span, rule


@dataclass(frozen=True)
class Settings:
    max: int = field(default=1, metadata={"help": "The most in one paragraph."})

    def __post_init__(self) -> None:
        if self.max < 0:
            raise ValueError("“max” cannot be less than 0.")


@rule(
    "acme.exclamations",
    level="block",
    category="style",
    settings=Settings,
    examples=[
        Example(wrong="We won! It was close!", right="We won! It was close."),
        Example(wrong="We won!", right="We won.", settings={"max": 0}),
        Example(right="“Stop! Stop!” she cried."),
    ],
)
def exclamations(passage: Passage, settings: Settings) -> Iterator[Finding]:
    """A paragraph has too many exclamation marks.

    Each one takes some of the force from the others.
    """
    spans = [Span(t.start, t.end) for t in passage.tokens if t.text == "!"]
    unquoted = [span for span in spans if not passage.is_quoted(span)]
    for span in unquoted[settings.max :]:
        yield Finding(span, "One exclamation mark too many.", ["."])


RULES = [exclamations]
