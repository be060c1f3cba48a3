"""Determiners that only seem to disagree with their nouns."""

from __future__ import annotations

import re
from itertools import takewhile

from editors_assistant.internal import (
    AFTER_FOREIGN_A,
    AMBIGUOUS_SUBORDINATORS,
    FINITE,
    SUBORDINATORS,
)
from editors_assistant.plugin import Node, Sentence, lexicon, pair_count

from .words import has_tag, words

#: The rarity up to which a word's listed sound is trusted.
_EVERYDAY = 50
_YEAR = re.compile(r"(?:1[5-9]|20)\d\d(?<!00)")
#: A clause with a verb of its own follows these, or may do.
_CLAUSE_OPENERS = SUBORDINATORS | {"whether", "where", "that"}


def may_determine(sentence: Sentence, determiner: Node, noun: Node) -> bool:
    """Both "one" and "each other" may be pronouns, and in "the a dogs" the fault is another."""
    at, word = determiner.index, determiner.token.norm
    before, after = "".join(words(sentence, at - 1, at)), "".join(words(sentence, at + 1, at + 2))
    if word in ("a", "an") and (before in ("a", "an", "the") or after in AFTER_FOREIGN_A):
        return True
    if (word, after) == ("each", "other"):
        return True
    if word in ("a", "an") and _is_verb(sentence, at, noun.index):
        return True
    if word in ("a", "an", "one") and any(_counts(sentence, n) for n in range(at + 1, noun.index)):
        return True  # "a full two million votes"
    if noun.index == at + 1 and any("unit" in e.flags for e in lexicon().entries(noun.token.norm)):
        return sentence.tags[at] == "CD"  # "nine stone"
    may_open_clause = word == "all" or (word == "that" and at == 0)
    # "All the cat wants is food", "That rumours spread is plain".
    return may_open_clause and sum(tag in ("VBD", "VBP", "VBZ") for tag in sentence.tags) > 1


def _counts(sentence: Sentence, at: int) -> bool:
    """Whether a token is a number, and not the year of "a 1998 survey"."""
    return sentence.tags[at] == "CD" and not _YEAR.fullmatch(sentence.tokens[at].text)


def _is_verb(sentence: Sentence, determiner: int, plural: int) -> bool:
    """Whether a seeming plural is the verb that its clause lacks: "as a cheese ages"."""
    tokens, tags = sentence.tokens, sentence.tags
    if plural < determiner + 2 or not has_tag(tokens[plural].norm, "VBZ"):
        return False
    rest = takewhile(lambda tag: tag != "PUNCT", tags[plural + 1 :])
    if not has_tag(tokens[plural - 1].norm, "NN") or any(tag in FINITE for tag in rest):
        return False
    if tags[plural - 1] == "NN" and AMBIGUOUS_SUBORDINATORS.intersection(
        words(sentence, determiner - 1, determiner)
    ):
        return True
    clause = takewhile(lambda at: tags[at] not in FINITE, reversed(range(determiner)))
    return not determiner or any(tokens[at].norm in _CLAUSE_OPENERS for at in clause)


def is_sound_unknown(sentence: Sentence, at: int) -> bool:
    """A name in U may begin as "Utah" does or as "Urdu". Only the prose's articles can tell."""
    article, name = sentence.tokens[at : at + 2]
    if not (name.text.istitle() and name.text[0] == "U") or len(name.text) < 3:
        return False
    is_word = (lexicon().rarity(name.norm) or 100) <= _EVERYDAY
    return not is_word and not pair_count("an" if article.norm == "a" else "a", name.norm)


def is_no_article(sentence: Sentence, at: int) -> bool:
    """As in "the A list", "far an' wide" and "the general An Lushan"."""
    article, after = sentence.tokens[at : at + 2]
    if after.norm == "'" and after.start == article.end:
        return True
    before = sentence.tokens[at - 1].text if at else ""
    if article.text == "A":
        return (before.islower() or before == ",") and after.text.islower()
    if article.text != "An" or not after.text.istitle():
        return False
    is_name = all(entry.tag.startswith("NNP") for entry in lexicon().entries(after.norm))
    return is_name or (before.istitle() and sentence.passage.block.kind != "heading")
