"""A word left out."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.internal import FINITE, Edit, Proposal, tags_of
from editors_assistant.plugin import Sentence, lexicon

from .constructions import negates_ought
from .wording import Fault
from .words import phrase, usual_tag

#: The first two are the usage critic's, and commas have rules of their own.
_NOT_WORDS = {"+a", "+the", "+,"}
#: Phrases that end in a word which "of" often follows.
_COMPLETE = {"the most part", "one by one", "ten to one", "one to one", "in the end"}
#: Verbs whose clause may be a subjunctive with no "that": "demanded the town pay".
_DEMANDING = {"demand", "insist", "propose", "recommend", "request", "suggest"}


def omissions(sentence: Sentence, at: int, name: str, price: float) -> Iterator[Proposal]:
    """The word that the model misses before a token."""
    before = sentence.tokens[at - 1]
    is_misspelt = before.text.isalpha() and before.norm not in lexicon()
    if name in _NOT_WORDS or sentence.opens(at) or is_misspelt:
        return
    if not (name in _MAY_LACK and _MAY_LACK[name](sentence, at)):
        yield Fault.MISSING_WORD.proposal(sentence, Edit(at, name[1:], inserts=True), name, price)


def _may_lack_of(sentence: Sentence, at: int) -> bool:
    """After a set phrase, and before a clause with no "that": "the welcome his aunt gave him"."""
    tags, tokens = sentence.tags, sentence.tokens
    if phrase(sentence, at - 3, at) in _COMPLETE:
        return True
    if not tags[at - 1].startswith("NN") or tags[at] not in ("DT", "PRP$"):
        return False
    noun = next((n for n in range(at + 1, len(tags) - 1) if tags[n].startswith("NN")), None)
    if noun is None or not all(tag in ("JJ", "CD") for tag in tags[at + 1 : noun]):
        return False
    # Having supposed "of", the model takes the clause's verb for a participle or a noun.
    verb = tokens[noun + 1].norm
    is_present = tags[noun] == "NNS" and "VBP" in tags_of(verb) and usual_tag(verb) != "IN"
    is_past = "VBD" in tags_of(verb) and phrase(sentence, noun + 2, noun + 3) != "by"
    has_other_verb = tags[0] == "VB" or not FINITE.isdisjoint((*tags[:at], *tags[noun + 2 :]))
    return (is_present or is_past or tags[noun + 1] in FINITE) and has_other_verb


def _may_lack_to(sentence: Sentence, at: int) -> bool:
    verbs = [verb for verb in range(at) if sentence.tags[verb].startswith("VB")]
    is_demanded = bool(verbs) and verbs[-1] < at - 1 and sentence.lemmas[verbs[-1]] in _DEMANDING
    return is_demanded or negates_ought(sentence, at - 1)


_MAY_LACK = {"+of": _may_lack_of, "+to": _may_lack_to}
