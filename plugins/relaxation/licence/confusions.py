"""Words that only seem to have been put for others."""

from __future__ import annotations

from itertools import takewhile

from editors_assistant.plugin import Confusion, Sentence, Span

from .doubt import CERTAIN, FINITE, LIKELY, POSSIBLE, is_conditional, usual_tag, words
from .possessives import of_plural, of_possessive


def of_confusion(sentence: Sentence, fault: Confusion) -> float:
    at, token = fault.at, sentence.tokens[fault.at]
    quoted = sentence.passage.is_quoted(Span(token.start, token.end))
    if fault.package.reports == "grammar.apostrophe":
        if token.norm.endswith("'s"):
            return of_possessive(sentence, at, quoted)
        if doubt := of_plural(sentence, at):
            return doubt
    if token.norm == "were" and is_conditional(sentence) and not _has_own_verb(sentence, at):
        return CERTAIN
    if token.norm == "where" and _is_lone_participle(sentence, at + 1):
        return CERTAIN  # "where needed."
    opens_clause = not at or sentence.tags[at - 1] == "PUNCT"
    if token.norm in ("they're", "you're") and opens_clause and not _has_own_verb(sentence, at):
        return CERTAIN  # "They're visitors!"
    following = words(sentence, at + 1, at + 3)
    if token.norm == "whose" and any(usual_tag(word) in ("NN", "NNS") for word in following[:1]):
        return CERTAIN  # "Whose hat?"
    if token.norm == "to" and following[:1] == ["many"]:  # "To many, it seemed", "to many a man"
        return CERTAIN if token.text == "To" or following[1:] in (["a"], ["an"]) else POSSIBLE
    return LIKELY if at and token.text.istitle() else POSSIBLE * quoted


def _is_lone_participle(sentence: Sentence, at: int) -> bool:
    """Whether a participle ends its clause, in a sentence that has had its verb."""
    has_verb = any(tag in FINITE for tag in sentence.tags[: at - 1])
    is_subject = sentence.prices.best_relations[at - 2 : at - 1] == ["subj"]
    return has_verb and not is_subject and sentence.tags[at : at + 2] == ["VBN", "PUNCT"]


def _has_own_verb(sentence: Sentence, at: int) -> bool:
    """Whether a tensed verb follows before the next mark, as one must after "where"."""
    clause = takewhile(lambda tag: tag != "PUNCT", sentence.tags[at + 1 :])
    return any(tag.endswith(FINITE) for tag in clause)
