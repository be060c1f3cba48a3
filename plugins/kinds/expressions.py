"""The kind of rule that changes whatever a regular expression matches."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from editors_assistant.plugin import (
    OPAQUE,
    Example,
    Finding,
    Passage,
    Span,
    fold,
    lexicon,
    match_case,
    rule,
)

from .inflection import forms_for, word_at
from .matching import Hit, Matching, PatternList, Unit, units
from .patterns import Pattern
from .phrases import bases
from .templates import advice, check_references, expand, references


@dataclass(frozen=True)
class Swap:
    replace: tuple[str, ...] = field(default=(), metadata={"help": "Replacements, best first."})
    note: str = field(default="", metadata={"help": "Advice to add to the message."})


@dataclass(frozen=True)
class Settings(Matching):
    pattern: tuple[Pattern, ...] = field(
        default=(),
        metadata={
            "help": "A regular expression in Python's syntax, or a list of them.",
            "required-unless": "swap",
        },
    )
    replace: tuple[str, ...] = field(
        default=(), metadata={"help": r"Replacements, best first. \1 is the first group."}
    )
    swap: Mapping[str, Swap | tuple[str, ...]] = field(
        default_factory=dict, metadata={"help": "Patterns, each with its own replacements."}
    )
    edit: Mapping[str, str] = field(
        default_factory=dict,
        metadata={"help": "Patterns to replace inside the match, which gives its replacement."},
    )
    per: Unit = field(default="paragraph", metadata={"help": "What a pattern is matched against."})
    keep_capitals: bool | None = field(
        default=None,
        metadata={"help": "Give the replacement the text's capitals. By default as ignore-case."},
    )
    across_code: bool = field(
        default=False, metadata={"help": "Query a match that has code or maths inside it."}
    )
    inflect: bool = field(
        default=True, metadata={"help": "Give the replacement the inflection of what it replaces."}
    )
    safe: bool = field(default=False, metadata={"help": "Whether “ea fix” may make the change."})

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.entries:
            raise ValueError("Give a pattern to look for.")
        for pattern, template in self.edits:
            check_references([template], pattern.groups)
        for pattern, swap in self.entries:
            check_references(swap.replace, pattern.groups)
        self.finder  # noqa: B018

    @cached_property
    def entries(self) -> list[tuple[Pattern, Swap]]:
        """In the order in which they are tried. Of the swaps, the longest is first."""
        swaps = [
            (Pattern.from_text(source), swap if isinstance(swap, Swap) else Swap(swap))
            for source, swap in sorted(self.swap.items(), key=lambda item: -len(item[0]))
        ]
        return [*((pattern, Swap(self.replace)) for pattern in self.pattern), *swaps]

    @cached_property
    def edits(self) -> list[tuple[Pattern, str]]:
        return [(Pattern.from_text(source), template) for source, template in self.edit.items()]

    @cached_property
    def finder(self) -> PatternList:
        return self.joined([pattern for pattern, _ in self.entries])


_FIGURE = {"pattern": r"\bFig\. ?(\d+)", "replace": r"Figure \1"}
_SWAPS = {"swap": {"whil(st|e as)": "while", "amongst": "among"}, "whole-words": True}


@rule(
    "regex",
    level="block",
    settings=Settings,
    examples=[
        Example("See Fig. 3 below.", "See Figure 3 below.", _FIGURE),
        Example("Read whilst amongst us.", "Read while among us.", _SWAPS),
    ],
)
def regex(passage: Passage, settings: Settings) -> Iterator[Finding]:
    """Change whatever matches one of the house's patterns.

    The pattern is matched against a block's prose, in which a line wrap is a space.
    """
    for unit in units(passage, settings.per):
        for hit in settings.find(settings.finder, passage.text[unit.start : unit.end]):
            yield from _finding(passage, unit.start, hit, settings)


def _finding(passage: Passage, offset: int, hit: Hit, settings: Settings) -> Iterator[Finding]:
    match, (_, swap) = hit.match, settings.entries[hit.entry]
    found, span = match[0], Span(offset + match.start(), offset + match.end())
    if OPAQUE in found:
        if settings.across_code and found.strip(f"{OPAQUE} "):
            yield Finding(span, f"{advice(found.replace(OPAQUE, '…'), [])} {swap.note}".rstrip())
        return
    choices = [_forms(template, passage, offset, hit, settings) for template in swap.replace]
    texts = [expand(form, match.group) for forms in choices for form in forms]
    replacements = [_cased(text, found, settings) for text in texts]
    if found in replacements or not (found or replacements):
        return
    if (edited := _edited(found, settings)) != found:
        replacements.append(edited)
    message = f"{advice(found, replacements)} {swap.note}".rstrip()
    is_sure = not choices or len(choices[0]) == 1
    yield Finding(span, message, replacements, safe=settings.safe and is_sure)


def _edited(text: str, settings: Settings) -> str:
    for pattern, template in settings.edits:
        for match in reversed(pattern.matches(text)):
            text = text[: match.start()] + expand(template, match.group) + text[match.end() :]
    return text


def _cased(text: str, found: str, settings: Settings) -> str:
    keeps = settings.keep_capitals
    if keeps is None:
        # A swap that changes nothing but capitals is about them.
        keeps = settings.ignore_case and not (settings.swap and fold(text) == fold(found))
    return match_case(text, found) if keeps else text


def _forms(template: str, passage: Passage, offset: int, hit: Hit, settings: Settings) -> list[str]:
    """A replacement inflects if the pattern would have matched the word's plain form too."""
    match, words = hit.match, fold(template).split()
    # A symbol such as "km" has no plural, and a group may carry the ending over already.
    has_word = any(len(word) > 2 and lexicon().rarity(word) for word in words[:1] + words[-1:])
    if not (settings.inflect and has_word and match[0]) or references(template):
        return [template]
    sentence, first = word_at(passage, offset + match.start())
    for index, token in enumerate(sentence.tokens[first:], first):
        start, end = token.start - offset, token.end - offset
        if start < match.start() or end > match.end():
            break
        for lemma in bases(token.norm):
            plain = match.string[:start] + match_case(lemma, token.text) + match.string[end:]
            other = settings.finder.match_at(hit.entry, plain, match.start())
            if (
                other
                and plain[other.end() :] == match.string[match.end() :]
                and fold(other[0]) != fold(template)
            ):
                return forms_for(template, sentence, index) or [template]
    return [template]
