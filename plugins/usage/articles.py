"""Noun phrases that lack an article."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from editors_assistant.internal import Edit, Proposal, word_list
from editors_assistant.plugin import (
    OPAQUE,
    Example,
    Finding,
    NoSettings,
    Sentence,
    lexicon,
    object_count,
    pair_count,
    rule,
)

from .evidence import odds
from .sentences import is_prose, noun_flags, outline, quoted

#: After these and "of", a singular noun stands bare: "a sort of game".
_KINDS = frozenset(
    "kind kinds sort sorts type types form forms style role post title rank position office".split()
)
#: These do the work of an article.
_DEGREES = frozenset("little much more most less least enough sufficient".split())
_AMOUNTS = frozenset("number variety range amount quantity series couple majority".split())
_CONTRASTING = frozenset("over to against before after".split())
#: A superlative, an ordinal or an amount needs its article, so it needs this much less evidence.
_SINGLED_OUT = 3.0


@rule(
    "grammar.missing-article",
    needs="tree",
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
    yield from sentence.parse.findings("grammar.missing-article")


def proposals(sentence: Sentence) -> Iterator[Proposal]:
    tokens = sentence.tokens
    for at, name, price in sentence.suspects.gaps:
        if name not in ("+the", "+a") or sentence.opens(at) or not is_prose(sentence):
            continue
        noun = _bare_noun(sentence, at)
        if noun is not None and _stands_bare(sentence, at, noun):
            continue
        facts = {} if noun is None else _of_phrase(sentence, at, noun)
        onset = lexicon().onset(tokens[at].text)
        if tokens[at - 1].text != OPAQUE and onset:
            article = "an" if name == "+a" and onset == "vowel" else name[1:]
            explain = partial(_message, sentence, at, noun or at, article)
            edit = Edit(at, article, inserts=True)
            yield Proposal("grammar.missing-article", edit, name, price, explain, facts)


def _message(sentence: Sentence, first: int, last: int, article: str) -> str:
    return f"{quoted(sentence, first, last)} seems to need “{article}” before it."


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
        or f"{words[first]} {words[noun]}" in word_list(__file__, "bare-phrases")
        or (words[first] in ("small", "scant") and "mass" in noun_flags(words[noun]))
        or words[noun + 1] in ("v.", "v", "vs.")  # The name of a lawsuit.
    )


def _of_phrase(sentence: Sentence, first: int, noun: int) -> dict[str, float]:
    """What the kind of noun, what stands before it and the counts say of an article."""
    words, tags, _ = outline(sentence)
    before, word, flags = words[first - 1], words[first], noun_flags(words[noun])
    is_counted = tags[noun] == "NN" and "count" in flags
    # A superlative may stand bare before a mass noun: "in greatest need".
    is_superlative = tags[first] == "JJS" and not ("mass" in flags and tags[first - 1] == "IN")
    is_ranked = is_superlative or (word[0].isdigit() and words[noun] == "century")
    is_amount = words[noun] in _AMOUNTS and words[noun + 1] == "of" and tags[first] == "JJ"
    is_best = tags[first] == "JJS" and words[first - 2 : first] == ["one", "of"]
    is_singled_out = is_best or (is_counted and (is_ranked or is_amount))
    with_article = sum(pair_count(article, word) for article in ("the", "a", "an"))
    return {
        "counted noun": is_counted * (2 - ("mass" in flags)),
        "singled out": is_singled_out,
        "handicap": -_SINGLED_OUT * is_singled_out,
        "article here": odds(object_count(before, word), pair_count(before, word)),
        "article anywhere": odds(with_article, max(lexicon().frequency(word) - with_article, 0)),
    }
