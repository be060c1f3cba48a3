"""Determiners that only seem to disagree with their nouns."""

from __future__ import annotations

from itertools import takewhile

from editors_assistant.plugin import Node, Sentence, lexicon

from .doubt import CERTAIN, FINITE, LIKELY, PROBABLE, has_tag, words

#: Before these, "a" is Latin, French or Italian.
_AFTER_A = set("priori posteriori fortiori propos cappella capella la".split())
#: A clause with a verb of its own follows these, or may do.
_SUBORDINATORS = set("if when whenever while because unless although whether where that".split())
_ALSO_PREPOSITIONS = set("as before after until since once".split())


def of_determiner(sentence: Sentence, determiner: Node, noun: Node) -> float:
    """Both "one" and "each other" may be pronouns, and in "the a dogs" the fault is another."""
    at, word = determiner.index, determiner.token.norm
    before, after = "".join(words(sentence, at - 1, at)), "".join(words(sentence, at + 1, at + 2))
    if word in ("a", "an") and (before in ("a", "an", "the") or after in _AFTER_A):
        return CERTAIN
    if (word, after) == ("each", "other"):
        return CERTAIN
    if word in ("a", "an") and _is_verb(sentence, at, noun.index):
        return CERTAIN
    if word in ("a", "an", "one") and "CD" in sentence.tags[at + 1 : noun.index]:
        return PROBABLE  # "a full two million votes"
    if noun.index == at + 1 and any("unit" in e.flags for e in lexicon().entries(noun.token.norm)):
        return CERTAIN if sentence.tags[at] == "CD" else 0.0  # "nine stone"
    may_open_clause = word == "all" or (word == "that" and at == 0)
    if may_open_clause and sum(tag in ("VBD", "VBP", "VBZ") for tag in sentence.tags) > 1:
        return PROBABLE  # "All the cat wants is food", "That rumours spread is plain".
    return LIKELY * (word == "one")


def _is_verb(sentence: Sentence, determiner: int, plural: int) -> bool:
    """Whether a seeming plural is the verb that its clause lacks: "as a cheese ages"."""
    tokens, tags = sentence.tokens, sentence.tags
    if plural < determiner + 2 or not has_tag(tokens[plural].norm, "VBZ"):
        return False
    rest = takewhile(lambda tag: tag != "PUNCT", tags[plural + 1 :])
    if not has_tag(tokens[plural - 1].norm, "NN") or any(tag in FINITE for tag in rest):
        return False
    if tags[plural - 1] == "NN" and _ALSO_PREPOSITIONS.intersection(
        words(sentence, determiner - 1, determiner)
    ):
        return True
    clause = takewhile(lambda at: tags[at] not in FINITE, reversed(range(determiner)))
    return not determiner or any(tokens[at].norm in _SUBORDINATORS for at in clause)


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
