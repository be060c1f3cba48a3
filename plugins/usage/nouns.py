"""Nouns that lack an article, or have the wrong number with no determiner to show it."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Example, Finding, NoSettings, Sentence, lexicon, rule

from .evidence import MARGIN, NEEDED, cheap_gaps, for_edit
from .reading import extent, is_prose, noun_flags, outline, quoted

#: After these and "of", a singular noun stands bare: "a sort of game".
_KINDS = frozenset(
    "kind kinds sort sorts type types form forms style role post title rank position office".split()
)
_PLURALISERS = frozenset("various numerous several many multiple few both".split())
_AMOUNTS = frozenset("number variety range amount quantity series couple majority".split())
#: What a count noun with no mass sense adds to the evidence.
_COUNTED = 1.0
#: What a superlative, an ordinal or an amount ("large number of") adds.
_SINGLED_OUT = 4.0
#: What "one of the" and a superlative add to the evidence for a plural.
_ONE_OF_THE_BEST = 7.0


@rule(
    "grammar.missing-article",
    needs="tags",
    examples=[
        Example(
            "The fire destroyed large number of houses.",
            "The fire destroyed a large number of houses.",
        ),
        Example("It was built in 19th century.", "It was built in the 19th century."),
        Example(right="They went to school by bus."),
        Example(right="It is a sort of game."),
    ],
)
def missing_article(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """A singular noun that can be counted needs “a”, “the” or the like.

    So does a superlative or an ordinal: “in the 19th century”. Headings, lists, tables and set
    phrases (“by bus”, “give notice”) do without.
    """
    best: dict[int, tuple[float, str]] = {}
    for article in ("the", "a"):
        for at, evidence in cheap_gaps(sentence, f"+{article}"):
            if evidence >= NEEDED["article"] - _COUNTED - _SINGLED_OUT:
                best[at] = max(best.get(at, (evidence, article)), (evidence, article))
    if not best or not is_prose(sentence):
        return
    words, tags, _ = outline(sentence)
    for at, (evidence, article) in best.items():
        noun = _bare_noun(sentence, at)
        if noun is None or _stands_bare(sentence, at, noun):
            continue
        flags = noun_flags(words[noun])
        is_ranked = tags[at] == "JJS" or (words[at][0].isdigit() and words[noun] == "century")
        is_amount = words[noun] in _AMOUNTS and words[noun + 1] == "of" and tags[at] == "JJ"
        evidence += _SINGLED_OUT * (is_amount or (is_ranked and words[at] not in ("most", "least")))
        evidence += _COUNTED * ("mass" not in flags)
        if evidence < NEEDED["article"] or "count" not in flags:
            continue
        text = sentence.tokens[at].text
        indefinite = "an" if lexicon().onset(text) == "vowel" else "a"
        choices = ["the", indefinite] if article == "the" else [indefinite, "the"]
        yield Finding(
            extent(sentence, at, at),
            f"{quoted(sentence, at, noun)} seems to need “{choices[0]}” before it.",
            [f"{choice} {text}" for choice in choices],
            doubtful=evidence < NEEDED["article"] + MARGIN,
        )


def _stands_bare(sentence: Sentence, first: int, noun: int) -> bool:
    """Whether a phrase is like "sort of game", "row upon row" or "as eldest son"."""
    words = outline(sentence).words
    return (
        (words[first - 1] == "of" and words[first - 2] in _KINDS)
        or words[noun] in (words[first - 2], words[noun + 2])
        or words[first - 1] == "as"
        or words[first] in ("little", "much", "more", "less", "enough", "sufficient")
    )


def _bare_noun(sentence: Sentence, first: int) -> int | None:
    """The singular noun of a phrase that starts here, after a verb or preposition."""
    tags, at = outline(sentence).tags, first
    if not tags[first - 1].startswith(("IN", "VB", "PRP+")):
        return None
    while tags[at] in ("JJ", "JJS", "RB") or (tags[at] == "NN" and tags[at + 1] == "NN"):
        at += 1
    is_plain = all(token.text.islower() for token in sentence.tokens[first : at + 1])
    goes_on = tags[at + 1].startswith("NN") or tags[at + 1] == "CC"
    return at if tags[at] == "NN" and is_plain and not goes_on else None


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
        evidence = for_edit(sentence, at, "number") or 0.0
        if evidence < NEEDED["number"] - _ONE_OF_THE_BEST or not (cue := _plural_cue(sentence, at)):
            continue
        flags, many = noun_flags(words[at]), lexicon().reinflect(words[at], "NN", "NNS")
        if (
            evidence + cue >= NEEDED["number"]
            and many not in (None, words[at])
            and flags.isdisjoint({"collective", "invariant"})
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
