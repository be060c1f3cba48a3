"""Commas round what could be left out: asides, and clauses that only add to a name."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Example, Finding, NoSettings, Sentence, rule

from .evidence import MARGIN, NEEDED, for_gap
from .reading import FINITE, comma_after, extent, is_prose, outline, quoted

_COMMENTS = frozenset("think suppose guess reckon presume".split())
#: A clause after one of these says which is meant: "all I think is", "something I think is odd".
_INDEFINITES = frozenset(
    "all everything something anything nothing someone somebody one thing things".split()
)


@rule(
    "punctuation.aside-commas",
    needs="tags",
    examples=[
        Example("The key I suppose is in the car.", "The key, I suppose, is in the car."),
        Example("The plan however, was dropped.", "The plan, however, was dropped."),
        Example("They have however agreed to pay.", "They have, however, agreed to pay."),
        Example(right="The man I think is guilty has left."),
        Example(right="Arrange them however you like."),
    ],
)
def aside_commas(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """An aside such as “however” or “I think” has a comma on each side."""
    words, tags, first = outline(sentence)
    if "however" not in words and _COMMENTS.isdisjoint(words):
        return
    for at in range(first + 1, len(sentence.tokens) - 1):
        if words[at] == "however" and _interrupts(sentence, at):
            last = at
        elif words[at] == "i" and words[at + 1] in _COMMENTS and _is_comment(sentence, at):
            last = at + 1
        else:
            continue
        opened, closed = tags[at - 1] == "PUNCT", tags[last + 1] == "PUNCT"
        if not (opened and closed) and is_prose(sentence):
            before = "" if opened else f"{sentence.tokens[at - 1].text}, "
            yield Finding(
                extent(sentence, at if opened else at - 1, last),
                f"{quoted(sentence, at, last)} is an aside, and needs a comma on each side.",
                [before + sentence.slice(extent(sentence, at, last)) + ("" if closed else ",")],
            )


def _interrupts(sentence: Sentence, at: int) -> bool:
    """Whether "however" stands inside a clause, just before its verb."""
    words, tags, _ = outline(sentence)
    verb = at + 2 if words[at + 1] == "," else at + 1
    if tags[at - 1] in ("CC", "IN") or (tags[at - 1] == "PUNCT" and words[at - 1] != ","):
        return False
    if tags[verb] in ("VBN", "VBG", "VB"):  # But not "however determined she is".
        return tags[at - 1] in FINITE and words[at - 1] not in ("is", "was", "are", "were")
    return tags[verb] in FINITE and "+" not in tags[verb]


def _is_comment(sentence: Sentence, at: int) -> bool:
    """Whether "I think" parts the subject from the only other verb of the sentence."""
    words, tags, first = outline(sentence)
    return (
        tags[at - 1] in ("NN", "NNS", "NNP")
        and words[at - 1] not in _INDEFINITES
        and words[first] not in ("a", "an")
        and tags[at + 2] in FINITE
        and "+" not in tags[at + 2]
        and sum(tag in FINITE for tag in tags) == 2
    )


@rule(
    "punctuation.nonrestrictive-comma",
    needs="tree",
    examples=[
        Example(
            "They sailed to Lisbon which is the capital of Portugal.",
            "They sailed to Lisbon, which is the capital of Portugal.",
        ),
        Example(right="It was Helen who rang."),
        Example(right="This is the part of Lisbon which I like best."),
        Example(right="We met the man who rang."),
    ],
)
def nonrestrictive_comma(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """A clause that adds to a name, and does not say which one is meant, is set off by commas."""
    words, tags, _ = outline(sentence)
    if "which" not in words and "who" not in words:
        return
    for at, word in enumerate(words):
        if word not in ("which", "who") or tags[at - 1] != "NNP" or not _is_sole_name(sentence, at):
            continue
        evidence = for_gap(sentence, at, "+,")
        if evidence < NEEDED["nonrestrictive-comma"] or not is_prose(sentence):
            continue
        for clause in sentence.tree.phrases():
            if clause.first == at and clause.relation == "relcl":
                message = f"The clause from “{word}” only adds to a name. Set it off with commas."
                doubtful = evidence < NEEDED["nonrestrictive-comma"] + MARGIN
                if tags[clause.stop] in ("PUNCT", "") or tags[clause.stop - 1] == "PUNCT":
                    yield comma_after(sentence, at - 1, message, doubtful=doubtful)
                else:
                    inside = sentence.slice(extent(sentence, at, clause.stop - 1))
                    both = f"{sentence.tokens[at - 1].text}, {inside},"
                    span = extent(sentence, at - 1, clause.stop - 1)
                    yield Finding(span, message, [both], doubtful=doubtful)
                break


def _is_sole_name(sentence: Sentence, pronoun: int) -> bool:
    """Whether the pronoun can stand only for the name before it, and the name for one thing."""
    words, tags, _ = outline(sentence)
    at = pronoun - 1
    while tags[at] == "NNP":
        at -= 1
    if words[at] in ("a", "an", "any", "every", "each") or tags[at] == "JJ":
        return False
    at -= words[at] == "the"
    is_cleft = "it" in words[max(at - 2, 0) : at] or words[at] == "it's"
    follows_noun = tags[at] == "IN" and tags[at - 1] in ("NN", "NNS", "DT", "CD")
    return not (is_cleft or follows_noun)
