"""Where a clash is often meant, or only seems one, a finding needs more evidence."""

from __future__ import annotations

from editors_assistant.plugin import Clash, Confusion, Sentence

from .confusions import of_confusion
from .determiners import is_no_article, of_determiner
from .doubt import CERTAIN, LIKELY, words
from .speech import in_speech
from .subjects import of_subject
from .verbs import of_verb_form


def licence(sentence: Sentence, fault: Clash | Confusion) -> float:
    """The further evidence that a finding of this fault needs, in nats."""
    if isinstance(fault, Confusion):
        return of_confusion(sentence, fault)
    first, last = fault.daughters[0], fault.daughters[-1]
    subject = next((node for node in fault.daughters if node.relation == "subj"), None)
    if subject:
        verb = last if subject is first else first
        doubt = of_subject(sentence, subject, verb)
    elif last.relation == "relcl":
        # In "the set of rules that governs", the clause may describe the noun further back.
        doubt = LIKELY if sentence.tags[first.first - 1 : first.first] == ["IN"] else 0.0
    elif last.label == "VP":
        doubt = of_verb_form(sentence, first, last)
    elif last.has("kind", "pronoun"):
        doubt = CERTAIN if _is_gapped(sentence, last.index) else 0.0
    else:
        doubt = of_determiner(sentence, first, last)
    return max(doubt, in_speech(sentence, fault))


def is_exempt(sentence: Sentence, fault: Clash | Confusion) -> bool:
    """The choice of "a" or "an" needs no evidence, so it is either licensed outright or not."""
    if isinstance(fault, Confusion) or fault.package.reports != "grammar.a-an":
        return False
    at = fault.daughters[0].index
    return is_no_article(sentence, at) or in_speech(sentence, fault) == CERTAIN


def _is_gapped(sentence: Sentence, pronoun: int) -> bool:
    """A subject whose verb is left out: "he wrote to her and she to him"."""
    if pronoun < 3 or sentence.tags[pronoun - 1] != "CC":
        return False
    preposition, _, _, _, *after = words(sentence, pronoun - 3, pronoun + 2)
    return sentence.tags[pronoun - 3] in ("IN", "TO") and after == [preposition]
