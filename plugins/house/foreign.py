"""Foreign words: their italics and their accents."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from editors_assistant.internal import word_list
from editors_assistant.plugin import (
    Finding,
    Passage,
    Span,
    conventions,
    fold,
    lexicon,
    match_case,
    rule,
    unaccented,
)

from .declaring import cases

_ACCENTED = word_list(__file__, "accented")


def _key(phrase: str) -> str:
    return unaccented(fold(phrase))


@cache
def _by_first_word(phrases: tuple[str, ...]) -> dict[str, list[str]]:
    index: dict[str, list[str]] = {}
    for phrase in sorted(filter(str.strip, phrases), key=len, reverse=True):
        index.setdefault(_key(phrase).split()[0], []).append(phrase)
    return index


def _is_in_a_name(passage: Passage, span: Span) -> bool:
    """Title case hides the names in a heading, so there any capital but the first may be one."""
    if passage.block.kind == "heading" and span.start and passage.text[span.start].isupper():
        return True
    return conventions.is_name(passage.block, span)


def _occurrences(passage: Passage, phrases: tuple[str, ...]) -> Iterator[tuple[Span, str]]:
    """Each phrase that is no part of a name, with or without its accents, and any plural's -s."""
    index, text, done = _by_first_word(phrases), passage.text, 0
    for token in passage.tokens:
        word = unaccented(token.norm)
        if word not in index and word.removesuffix("s") in index:
            # "Cliches" has an accent to gain, but not "passes".
            word = lexicon().lemma(word, "NNS")
        for phrase in index.get(word, ()):
            span = Span(token.start, token.start + len(phrase))
            written = text[span.start : span.end]
            if span.start < done or _key(written) != _key(phrase):
                continue
            runs_on = re.match(r"s?[\w-](?<!s)|s\w", text[span.end : span.end + 2])
            if not runs_on and (phrase[0].isupper() or not _is_in_a_name(passage, span)):
                done = span.end
                yield span, phrase


@dataclass(frozen=True)
class ItalicSettings:
    english: tuple[str, ...] = field(
        default=(), metadata={"help": "Further words that count as English, and so are roman."}
    )
    foreign: tuple[str, ...] = field(
        default=(), metadata={"help": "Further words that count as foreign, and so are italic."}
    )

    require_italics: bool = field(
        default=True,
        metadata={
            "help": "Whether foreign words must be italic. A house that has them italic only at "
            "their first use says false, and then only English words in italics are reported."
        },
    )

    @property
    def vocabulary(self) -> tuple[str, ...]:
        return tuple(word for phrase in self.english + self.foreign for word in phrase.split())

    def decides(self, phrase: str) -> bool:
        """Whether the house has a view, so that `consistency.italics` need have none."""
        return _key(phrase) in _italic_phrases(self)


@cache
def _italic_phrases(settings: ItalicSettings) -> dict[str, bool]:
    """Whether each phrase is italic. The house's own lists overrule the shipped ones."""
    phrases = conventions.foreign_phrases()
    own = [(phrase, False) for phrase in settings.english]
    own += [(phrase, True) for phrase in settings.foreign]
    return {_key(phrase): italic for phrase, italic in (*phrases.items(), *own)}


@cache
def _spellings(settings: ItalicSettings) -> tuple[str, ...]:
    """The phrases with the house's own capitals, which show no name: "Homo sapiens"."""
    phrases = (*_italic_phrases(settings), *settings.foreign)
    return tuple({_key(phrase): phrase for phrase in phrases}.values())


@rule(
    "house.foreign-italics",
    level="block",
    settings=ItalicSettings,
    scope={"headings": False},
    examples=[
        *cases(
            {},
            ("It was a fait accompli.", "It was a *fait accompli*."),
            ("The case is sui generis.", "The case is *sui generis*."),
            ("It was an *ad hoc* group.", "It was an ad hoc group."),
            "She read *The Status Quo and Its Enemies*.",
            "*It was an ad hoc group, she thought.*",
            "They played at the Sotto Voce Club.",
            "He wrote, “It is a fait accompli.”",
            format="markdown",
        ),
        *cases(
            {"english": ["fait accompli"], "foreign": ["hygge", "Canis lupus"]},
            ("It was a *fait accompli*.", "It was a fait accompli."),
            ("They value hygge.", "They value *hygge*."),
            ("We track Canis lupus.", "We track *Canis lupus*."),
            format="markdown",
        ),
        *cases({"require-italics": False}, "It was a fait accompli.", format="markdown"),
        *cases({}, "Plain text has no italics for a fait accompli."),
    ],
)
def foreign_italics(passage: Passage, settings: ItalicSettings) -> Iterator[Finding]:
    """Foreign words in italics, and in roman those that count as English.

    The rule says nothing in a format that has no italics.
    """
    italics, phrases = passage.block.italics, _italic_phrases(settings)
    if italics is None:
        return
    for span, phrase in _occurrences(passage, _spellings(settings)):
        is_foreign = phrases[_key(phrase)]
        written = passage.text[span.start : span.end]
        at = bisect_right(italics, span.start, key=lambda italic: italic.end)
        around = italics[at] if at < len(italics) and italics[at].overlaps(span) else None
        if is_foreign and settings.require_italics and around is None:
            yield Finding(
                span, f"The house counts “{written}” as foreign: use italics.", italic=True
            )
        elif not is_foreign and around and around.end - around.start <= len(written) + 1:
            yield Finding(
                span, f"The house counts “{written}” as English: use roman.", italic=False
            )


@dataclass(frozen=True)
class AccentSettings:
    use: Literal["always", "never"] = field(
        default="always", metadata={"help": "Borrowed words: “café” or “cafe”."}
    )
    words: tuple[str, ...] = field(
        default=(), metadata={"help": "Words as the house writes them, with or without accents."}
    )

    @property
    def vocabulary(self) -> tuple[str, ...]:
        return tuple(word for phrase in self.words for word in phrase.split())

    def decides(self, phrase: str) -> bool:
        """Whether the house has a view, so that `consistency.accents` need have none."""
        decided = map(_key, _accented_phrases(self))
        return not {_key(phrase), _key(phrase).removesuffix("s")}.isdisjoint(decided)


@cache
def _accented_phrases(settings: AccentSettings) -> tuple[str, ...]:
    shipped = _ACCENTED if settings.use == "always" else map(unaccented, _ACCENTED)
    return tuple({_key(word): word for word in (*shipped, *settings.words)}.values())


@rule(
    "house.accents",
    level="block",
    settings=AccentSettings,
    examples=[
        *cases(
            {},
            ("We met in a cafe.", "We met in a café."),
            ("Cliches abound.", "Clichés abound."),
            ("It was her raison d'etre.", "It was her raison d'être."),
            "We resume work, and the pain passes.",
            "We met at the Hard Rock Cafe.",
            "We ate in the cafeteria.",
            "The sign said “cafe”.",
        ),
        *cases(
            {"use": "never"}, ("It is a naïve view.", "It is a naive view."), "She left Málaga."
        ),
        *cases({"words": ["facade"]}, ("The façade fell.", "The facade fell.")),
    ],
)
def accents(passage: Passage, settings: AccentSettings) -> Iterator[Finding]:
    """Accents on borrowed words. Names keep their own."""
    for span, phrase in _occurrences(passage, _accented_phrases(settings)):
        written = passage.text[span.start : span.end]
        new = match_case(phrase.replace("’", "'") if "'" in written else phrase, written)
        if fold(new) != fold(written):
            yield Finding(span, f"The house writes “{new}”, not “{written}”.", [new])


RULES = (foreign_italics, accents)
