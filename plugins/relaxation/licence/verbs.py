"""Verbs that only seem to have the wrong form for their auxiliary."""

from __future__ import annotations

from editors_assistant.plugin import Node, Sentence, lexicon, pair_count

from .doubt import CERTAIN, PROBABLE, has_tag, words

_FINITE_BE = {"is", "are", "was", "were"}
_DO = {"do", "does", "did", "done"}
#: Between an auxiliary and a verb, these change its form: "had better go", "must needs go".
_PREFERRING = {"better", "best", "rather", "sooner", "soon", "needs"}
_ALSO_NOUNS = {"can", "might", "will"}
#: After these, "to" is a preposition: "got round to writing".
_BEFORE_PREPOSITION = set("around round forward back down close next addition regard view".split())
#: A pair of words is in use if it was counted this often.
_IN_USE = 20


def of_verb_form(sentence: Sentence, auxiliary: Node, verb: Node) -> float:
    """Hardly anyone writes "can was", and "all he does is shrug" is right."""
    at, word = auxiliary.index, verb.token.norm
    before = ["", "", *words(sentence, verb.index - 2, verb.index)][-2:]
    if word.endswith("ing") and before[0] in _BEFORE_PREPOSITION and before[1] == "to":
        return CERTAIN
    if auxiliary.token.norm == "to":
        return _after_to(sentence, at, verb.index)
    if auxiliary.token.norm in _ALSO_NOUNS and word in _FINITE_BE:
        return CERTAIN  # "The oil can was empty."
    if word.endswith("ing") and verb.index == at + 1 and _opens_question(sentence, at):
        return CERTAIN  # "What would moving cost?"
    if sentence.lemmas[at] == "have" and _is_mass_noun(word):
        # "We have work to do."
        return PROBABLE if sentence.tags[verb.index + 1 : verb.index + 3] == ["TO", "VB"] else 0.0
    if auxiliary.token.norm in ("are", "were") and has_tag(word, "NNS"):
        return PROBABLE  # "These are calls to arms."
    cleft = auxiliary.token.norm in _FINITE_BE and not _DO.isdisjoint(words(sentence, 0, at))
    preferring = not _PREFERRING.isdisjoint(words(sentence, at, verb.index + 1))
    misread = preferring or word in _FINITE_BE or (cleft and verb.has("form", "base"))
    return PROBABLE if misread else 0.0


def _after_to(sentence: Sentence, to: int, verb: int) -> float:
    """Hardly anyone writes "to going" for "to go", so there "to" is a preposition."""
    word, following = sentence.tokens[verb].norm, "".join(sentence.tags[verb + 1 : verb + 2])
    has_object = following in ("DT", "PRP", "PRP$")
    if has_object and has_tag(word, "VB") and pair_count("to", word) >= _IN_USE:
        return PROBABLE  # It is another verb's base form too: "to bore a hole".
    follows_noun = sentence.tags[to - 1 : to] in (["NN"], ["NNS"])
    if follows_noun and has_tag(word, "VBN") and following in ("JJ", "VBN", "NNS", "CC"):
        return PROBABLE  # "aid to escaped prisoners"
    return PROBABLE if word.endswith("ing") or word == "does" else 0.0


def _opens_question(sentence: Sentence, auxiliary: int) -> bool:
    asks = auxiliary == 0 or sentence.tags[0].startswith("W")
    return asks and "?" in words(sentence, len(sentence.tokens) - 2, len(sentence.tokens))


def _is_mass_noun(word: str) -> bool:
    usual = lexicon().entries(word)[:1]
    return any(entry.tag == "NN" and "mass" in entry.flags for entry in usual)
