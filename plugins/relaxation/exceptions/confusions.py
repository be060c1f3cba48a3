"""Words that only seem to have been put for others."""

from __future__ import annotations

from itertools import takewhile

from editors_assistant.internal import FINITE, likeliest_tag
from editors_assistant.plugin import Confusion, Sentence

from .possessives import may_be_plural, may_be_possessive
from .words import is_conditional, words


def is_right_word(sentence: Sentence, fault: Confusion) -> bool:
    at, token = fault.at, sentence.tokens[fault.at]
    following = words(sentence, at + 1, at + 3)
    if fault.package.reports == "grammar.apostrophe":
        return (may_be_possessive if token.norm.endswith("'s") else may_be_plural)(sentence, at)
    if token.norm == "were":
        return is_conditional(sentence) and not _has_own_verb(sentence, at)
    if token.norm == "where":  # "where needed."
        return _is_lone_participle(sentence, at + 1)
    if token.norm in ("they're", "you're"):  # "They're visitors!"
        return (not at or sentence.tags[at - 1] == "PUNCT") and not _has_own_verb(sentence, at)
    if token.norm == "whose":  # "Whose hat?"
        return any(likeliest_tag(word) in ("NN", "NNS") for word in following[:1])
    if token.norm == "to" and following[:1] == ["many"]:  # "To many, it seemed", "to many a man"
        return token.text == "To" or following[1:] in (["a"], ["an"])
    return False


def _is_lone_participle(sentence: Sentence, at: int) -> bool:
    """Whether a participle ends its clause, in a sentence that has had its verb."""
    has_verb = any(tag in FINITE for tag in sentence.tags[: at - 1])
    is_subject = sentence.prices.best_relations[at - 2 : at - 1] == ["subj"]
    return has_verb and not is_subject and sentence.tags[at : at + 2] == ["VBN", "PUNCT"]


def _has_own_verb(sentence: Sentence, at: int) -> bool:
    """Whether a tensed verb follows before the next mark, as one must after "where"."""
    clause = takewhile(lambda tag: tag != "PUNCT", sentence.tags[at + 1 :])
    return any(tag in FINITE for tag in clause)
