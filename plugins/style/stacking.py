"""Too many of one thing in a row: prepositional phrases, and nouns."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from editors_assistant.plugin import Example, Finding, Sentence, lexicon, rule

from .sentences import phrases, runs, span_of, text_of, words

#: The tags of a run of plain prepositional phrases. A verb or a mark of punctuation ends it.
_IN_PHRASES = frozenset(
    "IN DT PDT JJ JJR JJS RBS CD NN NNS NNP NNPS PRP PRP$ NN+POS NNS+POS NNP+POS".split()
)
#: With the words on either side, each of these is read as one preposition: "in front of".
_SET_PHRASES = frozenset(
    "front spite terms addition favour favor behalf means order place respect regard top".split()
)
_TWO_NOUNS = re.compile(r"NNS? NNS?(?: |$)")
#: The most that the model may charge for a word as a noun, if it is to count in a pile.
_CONCEIVABLE = 6.0


@dataclass(frozen=True)
class PhraseSettings:
    max: int = field(default=4, metadata={"help": "The most prepositional phrases in a row."})


@rule(
    "style.pp-stacking",
    severity="suggestion",
    needs="tree",
    settings=PhraseSettings,
    examples=[
        Example("She left the key in the box on the shelf by the door of the shed in the garden."),
        Example("He sat on a bench in the park by the river.", settings={"max": 2}),
        Example(right="He sat on a bench in the park by the river."),
    ],
)
def pp_stacking(sentence: Sentence, settings: PhraseSettings) -> Iterator[Finding]:
    """A long run of prepositional phrases hides what modifies what.

    A verb or a mark of punctuation ends a run, and a set phrase such as “in front of” counts once.
    """
    tags = sentence.tags
    if tags.count("IN") <= settings.max:
        return
    for first, stop in runs([tag in _IN_PHRASES for tag in tags]):
        if tags[first:stop].count("IN") <= settings.max:
            continue
        places = sorted(
            phrase.index
            for phrase in phrases(sentence)
            if phrase.label == "PP"
            and first <= phrase.index < stop - 1
            and phrase.dependents("pobj")
            and phrase.token.norm != "than"
            and not _ends_set_phrase(sentence, phrase.index)
        )
        if len(places) > max(settings.max, 0):
            while stop > places[-1] + 2 and _starts_something_else(tags[stop - 2 : stop]):
                stop -= 1
            message = f"{len(places)} prepositional phrases in a row. Break them up, or cut some."
            yield Finding(span_of(sentence, places[0], stop), message)


def _starts_something_else(last_two: Sequence[str]) -> bool:
    """Whether a run's last word belongs to what follows: "of the house in (which)"."""
    before, last = last_two
    return last in ("IN", "DT") or (last == "PRP" and before != "IN")


def _ends_set_phrase(sentence: Sentence, at: int) -> bool:
    return at > 1 and words(sentence)[at - 1] in _SET_PHRASES and sentence.tags[at - 2] == "IN"


@dataclass(frozen=True)
class NounSettings:
    max: int = field(default=3, metadata={"help": "The most common nouns in a row."})


@rule(
    "style.noun-stacking",
    severity="suggestion",
    needs="tree",
    settings=NounSettings,
    examples=[
        Example("We read the hospital staff safety training report."),
        Example(right="We read the report on safety training for hospital staff."),
        Example(right="She works for the New York City Transit Authority."),
    ],
)
def noun_stacking(sentence: Sentence, settings: NounSettings) -> Iterator[Finding]:
    """A pile of nouns leaves the reader to guess how they are related.

    Names are not counted, and a hyphenated compound counts once. Undo the pile with a preposition
    or two: “a report on safety training”.
    """
    tags = sentence.tags
    if tags.count("NN") < settings.max - 1 or not _TWO_NOUNS.search(" ".join(tags)):
        return
    for first, stop in runs([tag in ("NN", "NNS") for tag in tags]):
        # In a pile, the model may take one of the nouns for a word of another class.
        while stop - first <= settings.max and (more := _bridged(sentence, stop)):
            stop = more
        if stop - first > max(settings.max, 1) and _is_one_phrase(sentence, first, stop):
            yield Finding(
                span_of(sentence, first, stop),
                f"“{text_of(sentence, first, stop)}” is {stop - first} nouns in a row. "
                "Show how they are related, with prepositions or hyphens.",
            )


def _bridged(sentence: Sentence, at: int) -> int | None:
    """The end of the nouns that follow this word, if it is very likely a noun as well."""
    tags = sentence.tags
    if (
        at + 2 >= len(tags)
        or tags[at + 1] != "NN"
        or sentence.prices.tag_price(at, "NN") > _CONCEIVABLE
    ):
        return None
    if not any(entry.tag == "NN" for entry in lexicon().entries(words(sentence)[at])):
        return None
    stop = at + 1
    while stop < len(tags) and tags[stop] in ("NN", "NNS"):
        stop += 1
    return stop if stop - at > 2 and tags[at] not in ("JJ", "VBG", "VBZ", "VBP") else None


def _is_one_phrase(sentence: Sentence, first: int, stop: int) -> bool:
    """Whether the nouns are a pile, and not the end of one phrase and the start of the next."""
    if not all(token.text[0].islower() for token in sentence.tokens[first + 1 : stop]):
        return False
    return "NNS" not in sentence.tags[first + 1 : stop - 1] and not any(
        first < phrase.first < stop and phrase.relation in ("subj", "obj", "relcl", "ccomp")
        for phrase in phrases(sentence)
    )
