"""Regenerates a word from its root, for corrections and for confused words."""

from __future__ import annotations

from ..lexicon import lexicon

#: The tags of one word's inflections.
FAMILIES = (("NN", "NNS"), ("VB", "VBP", "VBZ", "VBD", "VBN", "VBG"))

#: What the model calls a change of inflection to each tag.
_EDITS = {"NN": "number", "NNS": "number", "VBZ": "agree", "VBP": "agree"}


def inflections(word: str) -> list[tuple[str, str]]:
    """A folded word's other inflections, each with the model's name for the change."""
    entries = lexicon().entries(word) or lexicon().entries(word.rpartition("-")[2])
    found = {
        (other, _EDITS.get(tag, tag)): None
        for family in FAMILIES
        for entry in entries
        if entry.tag in family
        for tag in family
        if tag != "VBD" and (other := lexicon().reinflect(word, entry.tag, tag)) and other != word
    }
    return list(found)


def retagged(word: str, tags: tuple[str, ...]) -> list[tuple[str, str]]:
    """A noun as the other members of a set of plural and possessive tags, likewise."""
    found = []
    if word.endswith("'s") and "NN+POS" in tags:
        if "NNS" in tags and (plural := lexicon().reinflect(word[:-2], "NN", "NNS")):
            found.append((plural, "plural"))
    elif word.endswith("s") and "'" not in word and "NNS" in tags:
        stem = lexicon().entries(word[:-1])
        singular = word[:-1] if stem else lexicon().reinflect(word, "NNS", "NN")
        if "NN+POS" in tags and singular:
            found.append((f"{singular}'s", "'s"))
        if "NNS+POS" in tags and any(entry.tag == "NNS" for entry in lexicon().entries(word)):
            found.append((f"{word}'", "s'"))
    return found
