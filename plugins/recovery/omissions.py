"""A word left out."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Sentence, Span, lexicon

from .edits import Edit, Fault, opens
from .words import FINITE, flags, phrase, usual_lemma, usual_tag

#: The model's name for a word that it cannot guess, and a word to parse in its place.
STAND_INS = {"verb": "made", "noun": "part"}

_ARTICLES = {"a", "an", "the"}
_TENSED = set("verb is are was were has have had".split())
_SPEAKERS = {"i", "we", "you", "they", "he", "she"}
#: Phrases that end in a word which "of" often follows.
_COMPLETE = {"the most part", "one by one", "ten to one", "one to one", "in the end"}
#: Verbs whose clause may be a subjunctive with no "that": "demanded the town pay".
_DEMANDING = {"demand", "insist", "propose", "recommend", "request", "suggest"}
_WITH_TWO_OBJECTS = set("give offer provide deny grant award call name teach tell owe".split())
#: Examples of these may follow them: "the terms acid and base".
_NAMING = {"terms", "words", "names", "letters"}
_SUBORDINATORS = set("because if when unless while although though".split())

#: What is added to a word's price, in nats, where the sentence may do without it, and where it is
#: of a sort that the model misses more often than writers leave it out.
_OPTIONAL, _UNSURE = 3.0, 1.5
#: How many tokens back a verb is looked for that takes an infinitive with no "to".
_REACH = 7


def omissions(sentence: Sentence, at: int, name: str, price: float) -> Iterator[Edit]:
    """The edit for a word that the model misses before a token. Articles are the usage critic's."""
    tokens, word = sentence.tokens, name.removeprefix("+")
    if word in _ARTICLES or (word == name and name not in STAND_INS) or opens(tokens, at):
        return
    before = tokens[at - 1]
    if (before.text.isalpha() and before.norm not in lexicon()) or _is_elliptical(sentence, at):
        return
    if _is_optional(sentence, at, word):
        price += _OPTIONAL
    elif _is_unsure(sentence, at, word):
        price += _UNSURE
    if name in STAND_INS:
        yield Edit(Fault.MISSING_KIND, at, STAND_INS[name], price)
    else:
        yield Edit(Fault.MISSING_WORD, at, word, price)


def _is_elliptical(sentence: Sentence, at: int) -> bool:
    """A comparison leaves its verb out: "it hurt him more than it would a child"."""
    compares = not {"than", "as"}.isdisjoint(phrase(sentence, at - 3, at - 2).split())
    return compares and sentence.tags[at - 2 : at + 1] == ["PRP", "MD", "DT"]


def _is_optional(sentence: Sentence, at: int, word: str) -> bool:
    tokens, tags = sentence.tokens, sentence.tags
    before, after = tokens[at - 1], tokens[at]
    if not before.is_word or (before.text.istitle() and after.text.istitle()):
        return True  # After an aside, or inside a name.
    if word == "to":
        if phrase(sentence, at - 2, at) == "ought not":
            return True
        return tags[at] == "VB" and _takes_bare_infinitive(sentence, at)
    if word == "of":
        is_named = before.norm in _NAMING and phrase(sentence, at + 1, at + 2) in ("and", "or")
        is_complete = phrase(sentence, at - 3, at) in _COMPLETE or is_named
        return is_complete or _opens_clause(sentence, at) or _opens_second_object(sentence, at)
    if after.norm == "been" and before.norm in _SPEAKERS:  # "I been thinking."
        return sentence.passage.is_quoted(Span(before.start, after.end))
    if word == "be":  # "we can because we must", "needs seeing to at once"
        if tags[at - 1] == "MD":
            return not after.is_word or tags[at] == "CC" or after.norm in _SUBORDINATORS
        return before.norm == "to" and tags[at] in ("IN", "PUNCT", "DT")
    is_headline = sentence.passage.block.kind != "paragraph" or tokens[-1].is_word
    return word in _TENSED and (is_headline or before.norm.endswith("'s"))


def _opens_clause(sentence: Sentence, at: int) -> bool:
    """Whether a noun is followed by a clause with no "that": "the welcome his aunt gave him"."""
    tags = sentence.tags
    if not tags[at - 1].startswith("NN") or tags[at] not in ("DT", "PRP$"):
        return False
    verb = next((v for v in range(at + 1, len(tags)) if not tags[v].startswith(("NN", "JJ"))), 0)
    if not verb or FINITE.isdisjoint((*tags[:verb], *tags[verb + 1 :])):
        return False
    # Having supposed "of", the model takes a past tense for a participle.
    is_past = tags[verb] == "VBN" and phrase(sentence, verb + 1, verb + 2) != "by"
    return is_past or tags[verb] in FINITE


def _opens_second_object(sentence: Sentence, at: int) -> bool:
    """As in "offered the members the chance" and "called the scheme the Grand Tour"."""
    tags = sentence.tags
    if tags[at] != "DT" or not tags[at - 1].startswith("NN"):
        return False
    verb = next((v for v in reversed(range(at)) if not tags[v].startswith(("NN", "JJ", "DT"))), at)
    return tags[verb].startswith("VB") and sentence.lemmas[verb] in _WITH_TWO_OBJECTS


def _is_unsure(sentence: Sentence, at: int, word: str) -> bool:
    """Good prose has clauses with no verb, and verbs whose object could itself be a verb."""
    if word != "to":
        return word in _TENSED
    tags, tokens = sentence.tags, sentence.tokens
    if tags[at] not in ("VB", "RB"):
        return True
    if not tags[at - 1].startswith("VB") or "transitive" not in flags(tokens[at - 1].norm):
        return False
    return usual_tag(tokens[at].norm) == "NN" or "mass" in flags(tokens[at].norm)


def _takes_bare_infinitive(sentence: Sentence, at: int) -> bool:
    """As in "watched the boat drift", "come see it" and "all he did was shrug"."""
    tokens, tags = sentence.tokens, sentence.tags
    for verb in range(at - 1, max(at - _REACH, 0) - 1, -1):
        if tags[verb].startswith("VB"):
            lemma = usual_lemma(tokens[verb].norm)
            if lemma == "be":
                return verb == at - 1 and any(usual_lemma(t.norm) == "do" for t in tokens[:verb])
            if lemma in _DEMANDING:
                return verb < at - 1
            return tokens[verb].norm in ("come", "go") or "bare-infinitive" in flags(lemma)
    return False
