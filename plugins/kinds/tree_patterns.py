"""Patterns over a sentence's parse: a word's conditions, and its dependents' by relation."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, get_args

from editors_assistant.internal import Word
from editors_assistant.plugin import Sentence

from .conditions import Conditions, choices

#: A pattern's parts are each tried once on each word, so this bounds its cost.
MAX_PARTS = 50

# fmt: off
Relation = Literal[
    "subj", "obj", "iobj", "pred", "agent", "aux", "vcomp", "xcomp", "ccomp", "det", "poss", "amod",
    "compound", "nummod", "prep", "pobj", "relcl", "acl", "appos", "advmod", "npmod", "advcl",
    "mark", "prt", "conj", "cc", "parataxis", "aside", "fixed",
]
Form = Literal[
    "singular", "plural", "base", "present", "past", "past-participle", "present-participle",
    "comparative", "superlative",
]
# fmt: on
_RELATIONS: tuple[str, ...] = get_args(Relation)


@dataclass(frozen=True)
class Pattern(Conditions):
    """A word. Under a relation, a list gives alternatives, and plain text is a word."""

    form: tuple[Form, ...] = choices("Its inflection.")
    voice: tuple[Literal["active", "passive"], ...] = choices("A main verb's voice.")
    relation: tuple[Relation, ...] = choices("What it is to the word that it depends on.")
    side: tuple[Literal["before", "after"], ...] = choices("Where it stands from that word.")
    flag: bool = field(default=False, metadata={"help": "Flag this word, and not the topmost."})
    any: tuple[Pattern, ...] = choices("Patterns of which the word must match one.")
    has: tuple[Pattern | str, ...] = choices("Relations or patterns that it must all have.")
    without: tuple[Pattern | str, ...] = choices("Relations or patterns that it must not have.")

    subj: tuple[Pattern | str, ...] = choices("The subject.")
    obj: tuple[Pattern | str, ...] = choices("The object.")
    iobj: tuple[Pattern | str, ...] = choices("The indirect object.")
    pred: tuple[Pattern | str, ...] = choices("The predicate: “wrong” in “is wrong”.")
    agent: tuple[Pattern | str, ...] = choices("The agent: “Ann” in “was seen by Ann”.")
    aux: tuple[Pattern | str, ...] = choices("An auxiliary of a main verb.")
    vcomp: tuple[Pattern | str, ...] = choices("The verb after an auxiliary.")
    xcomp: tuple[Pattern | str, ...] = choices("A verb complement: “go” in “wants to go”.")
    ccomp: tuple[Pattern | str, ...] = choices("A clause as a complement: “said it rained”.")
    det: tuple[Pattern | str, ...] = choices("A determiner.")
    poss: tuple[Pattern | str, ...] = choices("A possessive.")
    amod: tuple[Pattern | str, ...] = choices("An adjective before a noun.")
    compound: tuple[Pattern | str, ...] = choices("A noun before a noun.")
    nummod: tuple[Pattern | str, ...] = choices("A number before a noun.")
    prep: tuple[Pattern | str, ...] = choices("A preposition.")
    pobj: tuple[Pattern | str, ...] = choices("A preposition's object.")
    relcl: tuple[Pattern | str, ...] = choices("A relative clause's verb.")
    acl: tuple[Pattern | str, ...] = choices("The verb of another clause on a noun.")
    appos: tuple[Pattern | str, ...] = choices("A noun in apposition.")
    advmod: tuple[Pattern | str, ...] = choices("An adverb.")
    npmod: tuple[Pattern | str, ...] = choices("A noun as an adverb: “week” in “left last week”.")
    advcl: tuple[Pattern | str, ...] = choices("An adverbial clause's verb.")
    mark: tuple[Pattern | str, ...] = choices("“To”, or a word such as “because”.")
    prt: tuple[Pattern | str, ...] = choices("A particle: “up” in “gave up”.")
    conj: tuple[Pattern | str, ...] = choices("The next item of a list.")
    cc: tuple[Pattern | str, ...] = choices("The conjunction before that item.")
    parataxis: tuple[Pattern | str, ...] = choices("A loosely joined clause's verb.")
    aside: tuple[Pattern | str, ...] = choices("An aside, or a word moved to the front.")
    fixed: tuple[Pattern | str, ...] = choices("Another word of a fixed phrase.")
    dependent: tuple[Pattern | str, ...] = choices("A dependent by any relation.")

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.size > MAX_PARTS:
            raise ValueError(f"A pattern may have at most {MAX_PARTS} parts.")
        if any(pattern.flags for pattern in self.absent):
            raise ValueError("A word under “without” is not there, so it cannot be flagged.")

    @cached_property
    def dependents(self) -> list[tuple[str, list[Pattern]]]:
        return [
            (name, [Pattern((item,)) if isinstance(item, str) else item for item in items])
            for name in (*_RELATIONS, "dependent")
            if (items := getattr(self, name))
        ]

    @cached_property
    def present(self) -> list[Pattern]:
        return list(map(_as_pattern, self.has))

    @cached_property
    def absent(self) -> list[Pattern]:
        return list(map(_as_pattern, self.without))

    @cached_property
    def parts(self) -> list[Pattern]:
        below = [pattern for _, patterns in self.dependents for pattern in patterns]
        return [*below, *self.any, *self.present, *self.absent]

    @cached_property
    def size(self) -> int:
        return 1 + sum(part.size for part in self.parts)

    @cached_property
    def flags(self) -> bool:
        return self.flag or any(part.flags for part in self.parts)

    def could_match(self, sentence: Sentence) -> bool:
        """Whether the sentence has the words that the pattern names, and is worth parsing."""
        return (
            any(self.allows_word(token.norm) for token in sentence.tokens)
            and all(any(p.could_match(sentence) for p in each) for _, each in self.dependents)
            and (not self.any or any(pattern.could_match(sentence) for pattern in self.any))
        )

    def allows(self, word: Word) -> bool:
        side = word.head and ("before" if word.index < word.head.index else "after")
        return (
            self.allows_word(word.token.norm)
            and self.allows_lemma(word.lemma)
            and self.allows_tag(word.tag)
            and (not self.form or any(form in self.form for form in word.forms))
            and (not self.voice or word.voice in self.voice)
            and (not self.relation or word.relation in self.relation)
            and (not self.side or side in self.side)
        )


#: The words of a match, each with the part of the pattern that took it.
Found = list[tuple[Pattern, Word]]


def _as_pattern(item: Pattern | str) -> Pattern:
    if not isinstance(item, str):
        return item
    if item not in _RELATIONS:
        raise ValueError(f"“{item}” is not a relation. They are {', '.join(_RELATIONS)}.")
    return Pattern(**{item: (Pattern(),)})  # type: ignore[arg-type]


class Matcher:
    """Remembers each part's result on each word, so that nesting cannot multiply the work."""

    def __init__(self) -> None:
        self._known: dict[tuple[int, Word], Found | None] = {}

    def first(self, patterns: Sequence[Pattern], words: Iterable[Word]) -> Found | None:
        for word in words:
            for pattern in patterns:
                key = id(pattern), word
                if key not in self._known:
                    self._known[key] = self._match(pattern, word)
                if self._known[key]:
                    return self._known[key]
        return None

    def _match(self, pattern: Pattern, word: Word) -> Found | None:
        if not pattern.allows(word) or self.first(pattern.absent, [word]):
            return None
        needs: list[tuple[Sequence[Pattern], Iterable[Word]]] = [
            *((patterns, _dependents(word, name)) for name, patterns in pattern.dependents),
            *(([part], [word]) for part in pattern.present),
            *([(pattern.any, [word])] if pattern.any else ()),
        ]
        found = [(pattern, word)]
        for patterns, words in needs:
            if (more := self.first(patterns, words)) is None:
                return None
            found += more
        return found


def _dependents(word: Word, name: str) -> list[Word]:
    """In "feeds cats and dogs", the dogs are an object too."""
    if name == "dependent":
        return [other for others in word.dependents.values() for other in others]
    found = list(word.dependents.get(name, ()))
    for other in found:
        found += other.dependents.get("conj", ())
    return found
