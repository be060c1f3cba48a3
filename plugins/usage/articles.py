"""Noun phrases that lack an article."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import (
    Example,
    Finding,
    NoSettings,
    Sentence,
    lexicon,
    object_count,
    pair_count,
    rule,
)

from .evidence import MARGIN, NEEDED, cheap_gaps, for_gap, odds
from .reading import extent, is_prose, noun_flags, outline, quoted

#: After these and "of", a singular noun stands bare: "a sort of game".
_KINDS = frozenset(
    "kind kinds sort sorts type types form forms style role post title rank position office".split()
)
#: These do the work of an article.
_DEGREES = frozenset("little much more most less least enough sufficient".split())
_AMOUNTS = frozenset("number variety range amount quantity series couple majority".split())
_CONTRASTING = frozenset("over to against before after".split())
#: Those whose objects have been counted.
_PREPOSITIONS = frozenset("of in on at for to with by from about into as".split())
#: What a count noun with no mass sense adds to the evidence.
_COUNTED = 1.0
#: What a superlative, an ordinal or an amount ("large number of") adds.
_SINGLED_OUT = 4.0
#: The counts are heard only if the model gives this much, and are believed only up to the most.
_LEAST, _MOST = -0.5, 4.0
#: What the counts give away, and a count that shows nothing either way.
_UNSURE, _SELDOM = 1.0, 40


@rule(
    "grammar.missing-article",
    needs="tags",
    examples=[
        Example(
            "The fire destroyed large number of houses.",
            "The fire destroyed a large number of houses.",
        ),
        Example("It was built in 19th century.", "It was built in the 19th century."),
        Example("They live in United States.", "They live in the United States."),
        Example(right="They went to school by bus."),
        Example(right="It is a sort of game."),
    ],
)
def missing_article(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """A singular noun that can be counted needs “a”, “the” or the like.

    So does a superlative or an ordinal (“in the 19th century”), and a phrase or name that nearly
    always has one (“at the same time”). Headings, lists, tables and set phrases (“by bus”, “give
    notice”) do without.
    """
    gaps = {at for edit in ("+the", "+a") for at, _ in cheap_gaps(sentence, edit)}
    for at in sorted(gaps):
        noun = _bare_noun(sentence, at)
        if noun is None or _stands_bare(sentence, at, noun):
            continue
        definite, indefinite = for_gap(sentence, at, "+the"), for_gap(sentence, at, "+a")
        model = max(definite, indefinite)
        evidence = model + _from_grammar(sentence, at, noun)
        if model >= _LEAST:
            evidence = max(evidence, model + _from_counts(sentence, at))
        if evidence < NEEDED["article"] or not is_prose(sentence):
            continue
        text = sentence.tokens[at].text
        choices = ["the"]
        if outline(sentence).tags[noun] == "NN":
            article = "an" if lexicon().onset(text) == "vowel" else "a"
            choices.insert(definite >= indefinite, article)
        yield Finding(
            extent(sentence, at, at),
            f"{quoted(sentence, at, noun)} seems to need “{choices[0]}” before it.",
            [f"{choice} {text}" for choice in choices],
            doubtful=evidence < NEEDED["article"] + MARGIN,
        )


def _bare_noun(sentence: Sentence, first: int) -> int | None:
    """The noun or name of a phrase that starts here, after a verb or preposition."""
    tags, at = outline(sentence).tags, first
    if not tags[first - 1].startswith(("IN", "VB", "PRP+")) and tags[first - 1] != "PRP":
        return None
    while tags[at] in ("JJ", "JJS", "RB") or (tags[at][:2] == tags[at + 1][:2] == "NN"):
        at += 1
    if tags[at + 1] == "CC" and not tags[at + 2].startswith("VB"):
        return None  # "with knife and fork"
    if tags[at] in ("NNP", "NNPS"):
        return at
    is_plain = all(token.text.islower() for token in sentence.tokens[first : at + 1])
    return at if tags[at] in ("NN", "NNS") and is_plain else None


def _stands_bare(sentence: Sentence, first: int, noun: int) -> bool:
    """Whether a phrase is like "sort of game", "row upon row", "mind over body" or "as heir"."""
    words, tags, _ = outline(sentence)
    follows_bare = tags[first - 2] == "NN" and tags[first - 3].startswith(("VB", "IN"))
    return (
        (words[first - 1] == "of" and words[first - 2] in _KINDS)
        or words[noun] in (words[first - 2], words[noun + 2])
        or (words[first - 1] == "as" and words[first] != "result")
        or (follows_bare and first == noun and words[first - 1] in _CONTRASTING)
        or words[first] in _DEGREES
        or (words[first] in ("small", "scant") and "mass" in noun_flags(words[noun]))
        or (words[first], words[noun]) == ("best", "man")
        or words[noun + 1] in ("v.", "v", "vs.")  # The name of a lawsuit.
    )


def _from_grammar(sentence: Sentence, first: int, noun: int) -> float:
    """The evidence that the kind of noun, and what stands before it, cannot do without."""
    words, tags, _ = outline(sentence)
    if tags[first] == "JJS" and words[first - 2 : first] == ["one", "of"]:
        return _SINGLED_OUT
    flags = noun_flags(words[noun])
    if tags[noun] != "NN" or "count" not in flags:
        return float("-inf")
    # A superlative may stand bare before a mass noun: "in greatest need".
    is_superlative = tags[first] == "JJS" and not ("mass" in flags and tags[first - 1] == "IN")
    is_ranked = is_superlative or (words[first][0].isdigit() and words[noun] == "century")
    is_amount = words[noun] in _AMOUNTS and words[noun + 1] == "of" and tags[first] == "JJ"
    return _SINGLED_OUT * (is_ranked or is_amount) + _COUNTED * ("mass" not in flags)


def _from_counts(sentence: Sentence, first: int) -> float:
    """The evidence that the prose gives this word an article, here and in general."""
    words = outline(sentence).words
    before, word = words[first - 1], words[first]
    bare = pair_count(before, word)
    with_article = sum(pair_count(article, word) for article in ("the", "a", "an"))
    if before in _PREPOSITIONS:
        here = min(odds(object_count(before, word), bare), _MOST)
    else:
        # What follows a verb and its article has not been counted.
        here = -1.0 if bare else min(odds(with_article, _SELDOM), _MOST - 1)
    in_general = odds(with_article, max(lexicon().frequency(word) - with_article, 0))
    return here + in_general / 2 - _UNSURE
