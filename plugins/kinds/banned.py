"""Banned phrases."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from editors_assistant.internal import PartOfSpeech, Table
from editors_assistant.plugin import Example, Finding, Passage, rule

from .glossary import Term, terms_in
from .names import is_in_name
from .phrases import Phrases, require_words


@dataclass(frozen=True)
class Entry:
    pos: tuple[PartOfSpeech, ...] = field(
        default=(), metadata={"help": "Flag it only as this part of speech."}
    )
    note: str = field(default="", metadata={"help": "The advice."})


@dataclass(frozen=True)
class Settings:
    phrases: Mapping[str, Entry | str | None] | tuple[str, ...] = field(
        default_factory=dict,
        metadata={
            "help": "A list of phrases, or each phrase with its advice.",
            "required-unless": "from",
        },
    )
    from_: tuple[Table, ...] = field(
        default=(), metadata={"help": "Spreadsheets with the column Avoid, and perhaps Note."}
    )
    except_: tuple[str, ...] = field(
        default=(), metadata={"help": "Longer phrases in which they are allowed."}
    )
    inflect: bool = field(default=True, metadata={"help": "Find plurals and verb forms too."})

    def __post_init__(self) -> None:
        require_words((*self.terms, *self.except_))

    @cached_property
    def terms(self) -> dict[str, list[Term]]:
        terms: dict[str, list[Term]] = {}
        for phrase in self.phrases:
            entry = self.phrases[phrase] if isinstance(self.phrases, Mapping) else None
            entry = entry if isinstance(entry, Entry) else Entry(note=entry or "")
            terms[phrase] = [Term(phrase, None, entry.pos, entry.note)]
        for term in terms_in(self.from_, ("avoid",)):
            if term.avoid:
                terms.setdefault(term.avoid, []).append(term)
        return terms

    @cached_property
    def finder(self) -> Phrases:
        return Phrases(self.terms, self.except_, self.inflect)


_JARGON = {"phrases": ["touch base"]}


@rule(
    "banned",
    level="block",
    settings=Settings,
    examples=[Example("We touched base in May.", "We spoke in May.", _JARGON)],
)
def banned(passage: Passage, settings: Settings) -> Iterator[Finding]:
    """Avoid the words and phrases that the house does not print."""
    for match in settings.finder.find(passage.tokens):
        entries = () if match.allowed else settings.terms[match.phrase]
        if term := next((term for term in entries if term.fits(passage, match)), None):
            found = passage.text[match.span.start : match.span.end]
            advice = term.with_note(f"Say “{term.prefer}”.") if term.prefer else term.note
            in_name = passage.block.kind != "heading" and is_in_name(passage, match.span)
            yield Finding(
                match.span,
                f"House style avoids “{found}”. {advice or 'Reword it.'}",
                doubtful=in_name and match.phrase.islower(),
            )
