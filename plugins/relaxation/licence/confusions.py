"""Words that only seem to have been put for others."""

from __future__ import annotations

from itertools import takewhile

from editors_assistant.plugin import Sentence, Span, lexicon

from .doubt import CERTAIN, LIKELY, POSSIBLE, PROBABLE, is_conditional, words


def of_confusion(sentence: Sentence, at: int) -> float:
    token = sentence.tokens[at]
    quoted = sentence.passage.is_quoted(Span(token.start, token.end))
    if token.norm.endswith("'s") and len(token.norm) > 5:
        # It may stand for "is", or for a possessive with its noun left out: "than a dog's".
        compared = not {"than", "like"}.isdisjoint(words(sentence, at - 8, at))
        return PROBABLE if quoted or compared else 0.0
    if token.norm == "were" and is_conditional(sentence) and not _has_own_verb(sentence, at):
        return CERTAIN
    opens_clause = not at or sentence.tags[at - 1] == "PUNCT"
    if token.norm in ("they're", "you're") and opens_clause and not _has_own_verb(sentence, at):
        return CERTAIN  # "They're visitors!"
    following = words(sentence, at + 1, at + 3)
    if token.norm == "whose" and any(_usual_tag(word) in ("NN", "NNS") for word in following[:1]):
        return CERTAIN  # "Whose hat?"
    if token.norm == "to" and following[:1] == ["many"]:  # "To many, it seemed", "to many a man"
        return CERTAIN if token.text == "To" or following[1:] in (["a"], ["an"]) else POSSIBLE
    return LIKELY if at and token.text.istitle() else POSSIBLE * quoted


def _has_own_verb(sentence: Sentence, at: int) -> bool:
    """Whether a tensed verb follows before the next mark, as one must after "where"."""
    clause = takewhile(lambda tag: tag != "PUNCT", sentence.tags[at + 1 :])
    return any(tag.endswith(("VBZ", "VBP", "VBD", "MD")) for tag in clause)


def _usual_tag(word: str) -> str:
    return next((entry.tag for entry in lexicon().entries(word)), "")
