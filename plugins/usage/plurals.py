"""Nouns that have the wrong number, with no determiner to show it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from editors_assistant.internal import Edit, Proposal
from editors_assistant.plugin import Example, Finding, NoSettings, Sentence, lexicon, rule

from .sentences import noun_flags, outline

_PLURALISERS = frozenset("various numerous several many multiple few both".split())
#: A count noun after "one of the" and a superlative is plural, so it needs this much less evidence.
_ONE_OF_THE_BEST = 5.0
_MESSAGE = "“{}” stands for several here. Write “{}”."


@rule(
    "grammar.plural",
    needs="tree",
    examples=[
        Example(
            "It is one of the oldest house in town.", "It is one of the oldest houses in town."
        ),
        Example(right="She is one of the family."),
        Example(right="It is one of the oldest house styles."),
    ],
)
def plural(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """A noun is plural after “one of the”, and wherever else the sense is of several."""
    yield from sentence.parse.findings("grammar.plural")


def proposals(sentence: Sentence) -> Iterator[Proposal]:
    words, tags, _ = outline(sentence)
    if "one" not in words and "CD" not in tags and _PLURALISERS.isdisjoint(words):
        return
    for at, tag in enumerate(tags):
        if tag != "NN" or tags[at + 1].startswith(("NN", "JJ", "CC", "VBG", "VBN")):
            continue
        if not (cue := _plural_cue(sentence, at)):
            continue
        price = sentence.prices.edit_price(at, "number") or 0.0
        if price > sentence.passage.options.proposal_limit + cue:
            continue
        flags, many = noun_flags(words[at]), lexicon().reinflect(words[at], "NN", "NNS")
        if (
            many not in (None, words[at])
            and flags.isdisjoint({"collective", "invariant", "unit"})
            and sentence.tokens[at].text.islower()
            and words[at].isalpha()
            and at > 1
            and words[at + 1] not in (",", "-", "(", '"')
        ):
            edit, explain = Edit(at, str(many)), partial(_MESSAGE.format, words[at], many)
            facts = {"several": cue, "handicap": -_ONE_OF_THE_BEST * (cue == 3)}
            yield Proposal("grammar.plural", edit, "number", price, explain, facts)


def _plural_cue(sentence: Sentence, noun: int) -> int:
    """How plainly the words before a noun show that it should be plural, from 0 to 3."""
    words, tags, _ = outline(sentence)
    at = noun - 1
    while tags[at] in ("JJ", "JJS", "RBS", "NN", "NNP") and words[at] not in _PLURALISERS:
        at -= 1
    if tags[at] in ("DT", "PRP$") and (words[at - 2], words[at - 1]) == ("one", "of"):
        if {"JJS", "RBS"}.isdisjoint(tags[at:noun]):
            return 1
        # "The work is one of the highest quality" is right.
        return 2 if "mass" in noun_flags(words[noun]) else 3
    return words[at] in _PLURALISERS or tags[at] == "CD"
