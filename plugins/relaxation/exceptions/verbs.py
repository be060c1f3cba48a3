"""Verbs that only seem to have the wrong form for their auxiliary."""

from __future__ import annotations

from editors_assistant.internal import flags_of
from editors_assistant.plugin import OPAQUE, Node, Sentence, lexicon, pair_count

from .words import has_tag, words

_FINITE_BE = {"is", "are", "was", "were"}
_DO = {"do", "does", "did", "done"}
#: Between an auxiliary and a verb, these change its form: "had better go", "must needs go".
_PREFERRING = {"better", "best", "rather", "sooner", "soon", "needs"}
_ALSO_NOUNS = {"can", "might", "will"}
#: After these, "to" is a preposition: "got round to writing".
_BEFORE_PREPOSITION = set("around round forward back down close next addition regard view".split())
#: A pair of words is in use if it was counted this often.
_IN_USE = 20


def may_follow(sentence: Sentence, auxiliary: Node, verb: Node) -> bool:
    """As in "had better go" and "all he does is shrug"."""
    at, word = auxiliary.index, verb.token.norm
    if is_no_complement(sentence, verb.index) or is_no_complement(sentence, at):
        return True
    if auxiliary.token.norm == "to":
        # It may be another verb's base form too: "to bore a hole".
        has_object = sentence.tags[verb.index + 1 : verb.index + 2] in (["DT"], ["PRP"], ["PRP$"])
        return has_object and has_tag(word, "VB") and pair_count("to", word) >= _IN_USE
    if auxiliary.token.norm in _ALSO_NOUNS and word in _FINITE_BE:
        return True  # "The oil can was empty."
    if word.endswith("ing") and verb.index == at + 1 and _opens_question(sentence, at):
        return True  # "What would moving cost?"
    if sentence.lemmas[at] == "have" and _is_mass_noun(word):
        # "We have work to do."
        return sentence.tags[verb.index + 1 : verb.index + 3] == ["TO", "VB"]
    if auxiliary.token.norm in ("are", "were") and has_tag(word, "NNS"):
        return True  # "These are calls to arms."
    cleft = auxiliary.token.norm in _FINITE_BE and not _DO.isdisjoint(words(sentence, 0, at))
    preferring = not _PREFERRING.isdisjoint(words(sentence, at, verb.index + 1))
    return preferring or (cleft and verb.has("form", "base"))


def is_no_complement(sentence: Sentence, at: int) -> bool:
    """Whether a seeming verb does not depend on the word before it, whatever the parse."""
    before, word = ["", *words(sentence, at - 1, at + 1)][-2:]
    if before == "to" and word in _FINITE_BE:
        return True  # "The place that it points to is empty."
    is_named = words(sentence, at + 1, at + 2) == [OPAQUE]  # "We have points P and Q."
    return (is_named and has_tag(word, "NNS")) or _is_gerund_after_to(sentence, at)


def _is_gerund_after_to(sentence: Sentence, at: int) -> bool:
    """Whether an -ing form follows a word that may take "to" as a preposition."""
    to = at - 1
    if words(sentence, to, at) != ["to"] or not sentence.tokens[at].norm.endswith("ing"):
        return False
    before = "".join(words(sentence, to - 1, to))
    if before == "used":
        return "be" in sentence.lemmas[max(to - 5, 0) : to] or "get" in sentence.lemmas[:to]
    flags = flags_of(before)
    return before in _BEFORE_PREPOSITION or ("prep:to" in flags and "to-infinitive" not in flags)


def _opens_question(sentence: Sentence, auxiliary: int) -> bool:
    asks = auxiliary == 0 or sentence.tags[0].startswith("W")
    return asks and "?" in words(sentence, len(sentence.tokens) - 2, len(sentence.tokens))


def _is_mass_noun(word: str) -> bool:
    usual = lexicon().entries(word)[:1]
    return any(entry.tag == "NN" and "mass" in entry.flags for entry in usual)
