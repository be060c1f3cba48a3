"""Sound English that the grammar takes for a clash, and that is too rare for the judge to learn."""

from __future__ import annotations

from editors_assistant.plugin import Clash, Confusion, Sentence

from .confusions import is_right_word
from .determiners import is_no_article, is_sound_unknown, may_determine
from .speech import is_dialect, is_spoken
from .subjects import has_either_number, may_agree
from .verbs import is_no_complement, may_follow
from .words import words

__all__ = ["has_either_number", "is_dialect", "is_meant", "is_no_complement"]


def is_meant(sentence: Sentence, fault: Clash | Confusion) -> bool:
    if isinstance(fault, Confusion):
        return is_right_word(sentence, fault)
    first, last = fault.daughters[0], fault.daughters[-1]
    if is_spoken(sentence, fault):
        return True
    if fault.package.reports == "grammar.a-an":
        return is_no_article(sentence, first.index) or is_sound_unknown(sentence, first.index)
    if fault.package.evidence is None:
        return False  # A publisher's own package means what it says.
    if subject := next((node for node in fault.daughters if node.relation == "subj"), None):
        return may_agree(sentence, subject, last if subject is first else first)
    if last.relation == "relcl":
        return False
    if last.label == "VP":
        return may_follow(sentence, first, last)
    if last.has("kind", "pronoun"):
        return _is_gapped(sentence, last.index)
    return may_determine(sentence, first, last)


def _is_gapped(sentence: Sentence, pronoun: int) -> bool:
    """A subject whose verb is left out: "he wrote to her and she to him"."""
    if pronoun < 3 or sentence.tags[pronoun - 1] != "CC":
        return False
    preposition, _, _, _, *after = words(sentence, pronoun - 3, pronoun + 2)
    return sentence.tags[pronoun - 3] in ("IN", "TO") and after == [preposition]
