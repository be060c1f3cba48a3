"""Nouns that have the wrong number, with no determiner to show it."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Example, Finding, NoSettings, Sentence, lexicon, rule

from .evidence import NEEDED, for_edit
from .reading import extent, noun_flags, outline

_PLURALISERS = frozenset("various numerous several many multiple few both".split())
#: What "one of the" and a superlative add to the evidence for a plural.
_ONE_OF_THE_BEST = 7.0


@rule(
    "grammar.plural",
    needs="tags",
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
    words, tags, _ = outline(sentence)
    if "one" not in words and "CD" not in tags and _PLURALISERS.isdisjoint(words):
        return
    for at, tag in enumerate(tags):
        if tag != "NN" or tags[at + 1].startswith(("NN", "JJ", "CC", "VBG", "VBN")):
            continue
        if not (cue := _plural_cue(sentence, at)):
            continue
        if cue + (for_edit(sentence, at, "number") or 0.0) < NEEDED["number"]:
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
            message = f"“{words[at]}” stands for several here. Write “{many}”."
            yield Finding(extent(sentence, at, at), message, [str(many)])


def _plural_cue(sentence: Sentence, noun: int) -> float:
    """The evidence of the words before a noun that it should be plural."""
    words, tags, _ = outline(sentence)
    at = noun - 1
    while tags[at] in ("JJ", "JJS", "RBS", "NN", "NNP") and words[at] not in _PLURALISERS:
        at -= 1
    if tags[at] in ("DT", "PRP$") and (words[at - 2], words[at - 1]) == ("one", "of"):
        if {"JJS", "RBS"}.isdisjoint(tags[at:noun]):
            return 1.0
        # "The work is one of the highest quality" is right.
        return _ONE_OF_THE_BEST / (2 if "mass" in noun_flags(words[noun]) else 1)
    return 1.0 if words[at] in _PLURALISERS or tags[at] == "CD" else 0.0
