"""Patterns over a sentence's tokens, by word, lemma and part of speech."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from editors_assistant.plugin import Example, Finding, Sentence, Span, rule

from .conditions import Conditions, finding
from .inflection import forms_for, head_of
from .templates import check_references, expand, references

MAX_ELEMENTS = 30
#: The most tokens that one repeating element takes.
MAX_REPEAT = 20


@dataclass(frozen=True)
class Element(Conditions):
    """What one token must be."""

    optional: bool = field(default=False, metadata={"help": "The token may be absent."})
    repeat: bool = field(default=False, metadata={"help": "Several may follow each other."})
    context: bool = field(
        default=False, metadata={"help": "It must be there, but is neither flagged nor replaced."}
    )

    def accepts(self, sentence: Sentence, index: int) -> bool:
        return (
            self.allows_word(sentence.tokens[index].norm)
            and (not (self.pos or self.tag) or self.allows_tag(sentence.tags[index]))
            and (not self.lemma or self.allows_lemma(sentence.lemmas[index]))
        )


@dataclass(frozen=True)
class Settings:
    pattern: tuple[Element | str, ...] = field(
        metadata={"help": "The tokens in order: each a word, or conditions such as {lemma: be}."}
    )
    replace: tuple[str, ...] = field(
        default=(), metadata={"help": r"Replacements, best first. \1 is the first item's text."}
    )
    inflect: bool = field(
        default=True, metadata={"help": "Give the replacement the inflection of what it replaces."}
    )
    safe: bool = field(default=False, metadata={"help": "Whether “ea fix” may make the change."})

    def __post_init__(self) -> None:
        if len(self.elements) > MAX_ELEMENTS:
            raise ValueError(f"A pattern may have at most {MAX_ELEMENTS} items.")
        if all(element.optional or element.context for element in self.elements):
            raise ValueError("A pattern needs an item that is neither optional nor context.")
        check_references(self.replace, range(1, len(self.elements) + 1))

    @cached_property
    def elements(self) -> Sequence[Element]:
        return [Element((item,)) if isinstance(item, str) else item for item in self.pattern]


_COMPRISED = {
    "pattern": [{"lemma": "be", "context": True}, "comprised", "of"],
    "replace": "composed of",
}


@rule(
    "tokens",
    needs="tags",
    settings=Settings,
    examples=[Example("It was comprised of oak.", "It was composed of oak.", _COMPRISED)],
)
def tokens(sentence: Sentence, settings: Settings) -> Iterator[Finding]:
    """Change whatever matches one of the house's patterns of words and parts of speech.

    Where an item finds a word in any of its forms, the replacement takes the same form.
    """
    failed: set[tuple[int, int]] = set()
    at = 0
    while at < len(sentence.tokens):
        ends = _match(settings.elements, 0, sentence, at, failed)
        if ends:
            yield from filter(None, [_finding(sentence, settings, [at, *ends])])
        at = ends[-1] if ends else at + 1


def _match(
    elements: Sequence[Element],
    item: int,
    sentence: Sentence,
    at: int,
    failed: set[tuple[int, int]],
) -> list[int] | None:
    """Where each remaining element ends. Remembering what `failed` keeps the search linear."""
    if item == len(elements):
        return []
    if (item, at) in failed:
        return None
    element, reach = elements[item], at
    limit = min(len(sentence.tokens), at + (MAX_REPEAT if element.repeat else 1))
    while reach < limit and element.accepts(sentence, reach):
        reach += 1
    for end in range(reach, at - element.optional, -1):
        rest = _match(elements, item + 1, sentence, end, failed)
        if rest is not None:
            return [end, *rest]
    failed.add((item, at))
    return None


def _finding(sentence: Sentence, settings: Settings, bounds: list[int]) -> Finding | None:
    words = sentence.tokens
    spans = [
        Span(words[first].start, words[last - 1].end) if first < last else None
        for first, last in pairwise(bounds)
    ]
    flagged = [
        span
        for span, item in zip(spans, settings.elements, strict=True)
        if span and not item.context
    ]
    parts: dict[int | str, str] = {
        number: sentence.slice(span) for number, span in enumerate(spans, 1) if span
    }
    choices = []
    for template in settings.replace:
        head = _head(sentence, settings, bounds, template) if settings.inflect else None
        forms = [template] if head is None else forms_for(template, sentence, head)
        choices.append(forms)
    is_sure = bool(choices) and len(choices[0]) == 1
    # An optional item that took nothing would leave two spaces together.
    texts = [
        " ".join(expand(form, parts.get).split())
        for template, forms in zip(settings.replace, choices, strict=True)
        for form in forms or [template]
    ]
    whole = Span(flagged[0].start, flagged[-1].end)
    return finding(sentence, whole, texts, settings.safe and is_sure)


def _head(sentence: Sentence, settings: Settings, bounds: list[int], template: str) -> int | None:
    """The replaced word whose inflection the replacement takes: a verb, or else the last."""
    kept = references(template)
    replaced = [
        last - 1
        for number, (item, (first, last)) in enumerate(
            zip(settings.elements, pairwise(bounds), strict=True), 1
        )
        if first < last
        and not item.context
        and number not in kept
        and item.takes_any_form(sentence.lemmas[last - 1])
    ]
    flagged = [item for item in settings.elements if not item.context]
    if len(flagged) == 1 and flagged[0].is_only(template):
        return None
    verbs = [index for index in replaced if sentence.tags[index].startswith("VB")]
    words = template.split()
    if not (replaced and words) or references(words[head_of(words, bool(verbs))]):
        return None
    return verbs[0] if verbs else replaced[-1]
