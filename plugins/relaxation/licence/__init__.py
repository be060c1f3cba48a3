"""Where a clash is often meant, or only seems one, a finding needs more evidence."""

from __future__ import annotations

from editors_assistant.plugin import Clash, Confusion, Node, Sentence, lexicon

from .confusions import of_confusion
from .doubt import CERTAIN, LIKELY, PROBABLE, words
from .speech import in_speech
from .subjects import of_subject

_FINITE_BE = {"is", "are", "was", "were"}
_DO = {"do", "does", "did", "done"}
#: Between an auxiliary and a verb, these change its form: "had better go", "must needs go".
_PREFERRING = {"better", "best", "rather", "sooner", "soon", "needs"}
_ALSO_NOUNS = {"can", "might", "will"}
#: After these, "to" is a preposition: "got round to writing".
_BEFORE_PREPOSITION = set("around round forward back down close next addition regard view".split())
#: Before these, "a" is Latin, French or Italian.
_AFTER_A = set("priori posteriori fortiori propos cappella capella la".split())


def licence(sentence: Sentence, fault: Clash | Confusion) -> float:
    """The further evidence that a finding of this fault needs, in nats."""
    if isinstance(fault, Confusion):
        return of_confusion(sentence, fault.at)
    first, last = fault.daughters[0], fault.daughters[-1]
    subject = next((node for node in fault.daughters if node.relation == "subj"), None)
    if subject:
        verb = last if subject is first else first
        doubt = of_subject(sentence, subject, verb)
    elif last.relation == "relcl":
        # In "the set of rules that governs", the clause may describe the noun further back.
        doubt = LIKELY if sentence.tags[first.first - 1 : first.first] == ["IN"] else 0.0
    elif last.label == "VP":
        doubt = _of_verb_form(sentence, first, last)
    elif last.has("kind", "pronoun"):
        doubt = CERTAIN if _is_gapped(sentence, last.index) else 0.0
    else:
        doubt = _of_determiner(sentence, first, last)
    return max(doubt, in_speech(sentence, fault))


def _of_verb_form(sentence: Sentence, auxiliary: Node, verb: Node) -> float:
    """Hardly anyone writes "to going" or "can was", and "all he does is shrug" is right."""
    at, word = auxiliary.index, verb.token.norm
    before = ["", "", *words(sentence, verb.index - 2, verb.index)][-2:]
    if word.endswith("ing") and before[0] in _BEFORE_PREPOSITION and before[1] == "to":
        return CERTAIN
    if auxiliary.token.norm == "to":
        return PROBABLE if word.endswith("ing") or word == "does" else 0.0
    if auxiliary.token.norm in _ALSO_NOUNS and word in _FINITE_BE:
        return CERTAIN  # "The oil can was empty."
    if sentence.lemmas[at] == "have" and _is_mass_noun(word):
        # "We have work to do."
        return PROBABLE if sentence.tags[verb.index + 1 : verb.index + 3] == ["TO", "VB"] else 0.0
    cleft = auxiliary.token.norm in _FINITE_BE and not _DO.isdisjoint(words(sentence, 0, at))
    preferring = not _PREFERRING.isdisjoint(words(sentence, at, verb.index + 1))
    misread = preferring or word in _FINITE_BE or (cleft and verb.has("form", "base"))
    return PROBABLE if misread else 0.0


def _is_mass_noun(word: str) -> bool:
    usual = lexicon().entries(word)[:1]
    return any(entry.tag == "NN" and "mass" in entry.flags for entry in usual)


def _is_gapped(sentence: Sentence, pronoun: int) -> bool:
    """A subject whose verb is left out: "he wrote to her and she to him"."""
    if pronoun < 3 or sentence.tags[pronoun - 1] != "CC":
        return False
    preposition, _, _, _, *after = words(sentence, pronoun - 3, pronoun + 2)
    return sentence.tags[pronoun - 3] in ("IN", "TO") and after == [preposition]


def _of_determiner(sentence: Sentence, determiner: Node, noun: Node) -> float:
    """Both "one" and "each other" may be pronouns, and in "the a dogs" the fault is another."""
    at, word = determiner.index, determiner.token.norm
    before, after = "".join(words(sentence, at - 1, at)), "".join(words(sentence, at + 1, at + 2))
    if word in ("a", "an") and (before in ("a", "an", "the") or after in _AFTER_A):
        return CERTAIN
    if (word, after) == ("each", "other"):
        return CERTAIN
    if word in ("a", "an", "one") and "CD" in sentence.tags[at + 1 : noun.index]:
        return PROBABLE  # "a full two million votes"
    may_open_clause = word == "all" or (word == "that" and at == 0)
    if may_open_clause and sum(tag in ("VBD", "VBP", "VBZ") for tag in sentence.tags) > 1:
        return PROBABLE  # "All the cat wants is food", "That rumours spread is plain".
    return LIKELY * (word == "one")
