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


def plural_of(noun: str) -> str | None:
    """The plural that was meant by a noun with 's: "persons" sooner than "people"."""
    if any(entry.tag == "NNS" for entry in lexicon().entries(f"{noun}s")):
        return f"{noun}s"
    return lexicon().reinflect(noun, "NN", "NNS")


def retagged(word: str, written: str, meant: str) -> tuple[str, str] | None:
    """A plural as a possessive or a possessive as a plural, likewise."""
    if (written, meant) == ("NN+POS", "NNS") and word.endswith("'s"):
        plural = plural_of(word[:-2])
        return (plural, "plural") if plural else None
    if written != "NNS" or not word.endswith("s") or "'" in word:
        return None
    if meant == "NNS+POS" and any(entry.tag == "NNS" for entry in lexicon().entries(word)):
        return f"{word}'", "s'"
    singular = word[:-1] if word[:-1] in lexicon() else lexicon().reinflect(word, "NNS", "NN")
    return (f"{singular}'s", "'s") if meant == "NN+POS" and singular else None
