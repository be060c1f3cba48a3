"""Pairs such as "either A or B". Their own words show where each item starts."""

from __future__ import annotations

from collections.abc import Iterator

from .items import Attachments, ListItem

_PARTNERS = {
    "either": "or",
    "neither": "nor",
    "both": "and",
    "not only": "but",
    "not just": "but",
    "not merely": "but",
}
_ENDS = frozenset(";:.?!—–")
_LONGEST_ITEM = 25


def correlatives(sentence: Attachments) -> Iterator[list[ListItem]]:
    words = sentence.words
    for at, word in enumerate(words[:-3]):
        opener = f"not {words[at + 1]}" if word == "not" else word
        if opener in _PARTNERS and (word == "not" or _is_conjunction(sentence, at)):
            pairs = list(_pairs(sentence, opener, at + len(opener.split())))
            # In "both in salt and pepper and in oil" the partner is the one that matches.
            alike = (pair for pair in pairs if pair[0].kind == pair[1].kind)
            if pairs:
                yield next(alike, pairs[0])


def _is_conjunction(sentence: Attachments, at: int) -> bool:
    """Not as in "either side", "both of them" or "they both left"."""
    word, after = sentence.words[at : at + 2]
    if after == "of" or sentence.tags[at + 1] in ("PUNCT", "CC"):
        return False
    before = sentence.tags[at - 1] if at else ""
    if word == "both" and (before == "PRP" or sentence.tags[at + 1].startswith(("VB", "MD"))):
        return before != "PRP" and sentence.tags[at] == "CC"
    if sentence.tags[at + 1] == "JJ" and sentence.words[at + 2] == _PARTNERS[word]:
        return True
    is_pronoun = word == "both" and before == "IN"
    return (
        word == "neither"
        or sentence.tags[at] == "CC"
        or (not is_pronoun and sentence.tags[at + 1].startswith(("IN", "TO", "VB", "MD")))
        or sentence.tags[at + 1] == "PRP"
    )


def _pairs(sentence: Attachments, opener: str, first: int) -> Iterator[list[ListItem]]:
    words = sentence.words
    for at in range(first + 1, min(first + _LONGEST_ITEM, len(words) - 1)):
        if words[at] in _ENDS:
            return
        if words[at] != _PARTNERS[opener]:
            continue
        start = at + 1 + (words[at + 1] in ("also", "else", "even", "rather"))
        stop = at - (words[at - 1] == ",")
        one, other = sentence.head_of(first, stop), sentence.head_of(start, len(words))
        if one is not None and other is not None:
            yield [
                sentence.item(one, first, stop, opener),
                sentence.item(other, start, sentence.stop_of(other), " ".join(words[at:start])),
            ]
