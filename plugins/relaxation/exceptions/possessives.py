"""Possessives that read as plurals, and plurals that read as possessives."""

from __future__ import annotations

from editors_assistant.internal import NAMING_NOUNS
from editors_assistant.plugin import Sentence, lexicon

from .words import has_tag, words

#: These often have two objects: "gave the twins new boots".
_GIVING = set("give offer show tell send teach lend grant award owe promise deny".split())


def may_be_possessive(sentence: Sentence, at: int) -> bool:
    """It may own a gerund, or have its noun left out: "than a dog's"."""
    tags, first = sentence.tags, _opening(sentence, at)
    opening = words(sentence, first, at)
    if opening[:1] in (["a"], ["an"]) and {"few", "many"}.isdisjoint(opening):
        return True
    compared = not {"than", "like"}.isdisjoint(words(sentence, at - 8, at))
    owns_gerund = tags[first - 1 : first] == ["IN"] and tags[at + 1 : at + 2] == ["VBG"]
    is_other = words(sentence, at - 1, at + 1) == ["the", "other's"]
    return compared or owns_gerund or is_other


def may_be_plural(sentence: Sentence, at: int) -> bool:
    token = sentence.tokens[at]
    word, stem, count = token.norm, lexicon().lemma(token.norm, "NNS"), lexicon().frequency
    is_name = token.text.istitle() and [e.tag for e in lexicon().entries(word)[:1]] == ["NNP"]
    if (is_name or stem not in lexicon()) and count(word) > count(stem):
        return True  # The -s is its own: "Naples harbour".
    is_ordinary = token.text.islower() and word.isalpha()
    if not is_ordinary and stem not in lexicon():
        return True  # An unknown name or a unit: "the Tessaros coast", "a 5s pause".
    if word in NAMING_NOUNS and not {"and", "or"}.isdisjoint(words(sentence, at + 2, at + 4)):
        return True
    following = "".join(words(sentence, at + 1, at + 2))
    if sentence.tags[at - 1 : at] == ["NN"] and has_tag(following, "VBP"):
        return True  # A clause with no "that": "the water plants need".
    verb = _opening(sentence, at) - 1
    return verb >= 0 and sentence.lemmas[verb] in _GIVING and _is_whole_object(sentence, at + 1)


def _opening(sentence: Sentence, noun: int) -> int:
    """Where a noun's adjectives and determiner begin."""
    first = noun
    while first and sentence.tags[first - 1] == "JJ":
        first -= 1
    return first - (sentence.tags[first - 1 : first] in (["DT"], ["PRP$"]))


def _is_whole_object(sentence: Sentence, first: int) -> bool:
    """Whether a noun phrase that needs no article starts here, and no receiver follows it."""
    tags = sentence.tags
    noun = next((at for at in range(first, len(tags)) if tags[at] != "JJ"), None)
    if noun is None or words(sentence, noun + 1, noun + 2) in (["to"], ["a"], ["an"], ["the"]):
        return False
    entries = lexicon().entries(sentence.tokens[noun].norm)
    return tags[noun] == "NNS" or (tags[noun] == "NN" and any("mass" in e.flags for e in entries))
