"""Commas round a word or phrase that interrupts its clause."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.internal import FINITE
from editors_assistant.plugin import Example, Finding, NoSettings, Sentence, rule

from .sentences import AUXILIARIES, extent, is_prose, outline, places, quoted

#: These may go without commas, but not with only one. Each has the word that comes before it.
_LINKS = {
    **dict.fromkeys("therefore nevertheless nonetheless moreover furthermore".split(), ""),
    **{"course": "of", "example": "for", "instance": "for", "fact": "in"},
}
_COMMENTS = frozenset("think suppose guess reckon presume".split())
#: The last word of each aside.
ASIDES = frozenset({"however", *_COMMENTS, *_LINKS})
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
    """An aside such as “however” or “I think” has a comma on each side.

    “Therefore”, “of course”, “for example” and “in fact” may have two commas or none, but not one.
    """
    tags = outline(sentence).tags
    for last in places(sentence, ASIDES):
        first = _start_of_aside(sentence, last)
        if not first or last + 1 == len(sentence.tokens):
            continue
        opened, closed = tags[first - 1] == "PUNCT", tags[last + 1] == "PUNCT"
        if not (opened and closed) and is_prose(sentence):
            before = "" if opened else f"{sentence.tokens[first - 1].text}, "
            yield Finding(
                extent(sentence, first if opened else first - 1, last),
                f"{quoted(sentence, first, last)} is an aside, and needs a comma on each side.",
                [before + sentence.slice(extent(sentence, first, last)) + ("" if closed else ",")],
            )


def _start_of_aside(sentence: Sentence, last: int) -> int | None:
    words, _, opening = outline(sentence)
    if words[last] == "however":
        first, is_aside = last, _interrupts(sentence, last)
    elif words[last] in _COMMENTS:
        first, is_aside = last - 1, words[last - 1] == "i" and _is_comment(sentence, last - 1)
    else:
        lead = _LINKS[words[last]]
        first = last - bool(lead)
        is_aside = lead in ("", words[first]) and _has_one_comma(sentence, first, last)
    return first if is_aside and first > opening else None


def _has_one_comma(sentence: Sentence, first: int, last: int) -> bool:
    """Whether a link has a comma on one side only, and stands beside the sentence's first verb."""
    words, tags, _ = outline(sentence)
    opened, closed = words[first - 1] == ",", words[last + 1] == ","
    before, after = first - 1 - opened, last + 1 + closed
    if opened == closed or "PUNCT" in tags[: before + 1] or not FINITE.isdisjoint(tags[:before]):
        return False
    if words[before] in AUXILIARIES:
        # The comma may open another aside: "He was therefore, as ever, late".
        return tags[after].startswith(("VB", "JJ", "DT")) and "," not in words[after:]
    is_subject = tags[before].startswith(("NN", "PRP", "DT")) and words[before] != "matter"
    return is_subject and tags[after] in FINITE and "+" not in tags[after]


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
