"""Sound constructions that look like a word too many or too few, and that the model misreads."""

from __future__ import annotations

from editors_assistant.internal import AMBIGUOUS_SUBORDINATORS, COMMON_PREPOSITIONS, NAMING_NOUNS
from editors_assistant.plugin import Sentence

from .words import is_usual, phrase

_QUOTATION_MARKS = set("\"'")
_DO = {"do", "does", "did"}
_LATIN_AFTER_IN = {"vitro", "vivo", "situ", "utero", "silico"}
_VERB_PAIRS = {"make do", "make believe", "hear tell", "hear say"}
_VERB_PAIRS |= {f"let {verb}" for verb in "be drop fall fly go pass rip slip".split()}
#: How many tokens away the other half of a construction is looked for.
_REACH = 4


def belongs(sentence: Sentence, at: int) -> bool:
    """Whether a word that the model would drop or change has a part to play."""
    tests = (_is_mentioned, _is_symbol, _is_inverted, _joins_prepositions, _follows_correlative)
    return any(test(sentence, at) for test in (*tests, _is_in_verb_pair, negates_ought))


def needs_nothing_before(sentence: Sentence, at: int) -> bool:
    """Whether a gap that the model would fill is right as it is."""
    tests = (_follows_correlative, _follows_part, _follows_inverted, _is_verb_of_question)
    return any(test(sentence, at) for test in (*tests, _is_named, _is_elliptical))


def _is_in_verb_pair(sentence: Sentence, at: int) -> bool:
    """A few idioms put a bare verb straight after another: "made do", "let slip"."""
    return any(
        f"{sentence.lemmas[first]} {phrase(sentence, first + 1, first + 2)}" in _VERB_PAIRS
        for first in range(max(at - 1, 0), at + 1)
    )


def negates_ought(sentence: Sentence, at: int) -> bool:
    """After "ought not", the "to" may be left out."""
    return phrase(sentence, at - 1, at + 1) == "ought not"


def _is_named(sentence: Sentence, at: int) -> bool:
    """Words may follow what they are examples of: "the terms acid and base"."""
    is_list = phrase(sentence, at + 1, at + 2) in ("and", "or", ",")
    return is_list and phrase(sentence, at - 1, at) in NAMING_NOUNS


def _is_elliptical(sentence: Sentence, at: int) -> bool:
    """A comparison leaves its verb out: "it hurt him more than it would a child"."""
    compares = not {"than", "as"}.isdisjoint(phrase(sentence, at - 3, at - 2).split())
    return compares and sentence.tags[at - 2 : at + 1] == ["PRP", "MD", "DT"]


def _is_symbol(sentence: Sentence, at: int) -> bool:
    """A lone letter may be a unit or a quantity: "10 h", "where h is"."""
    tokens = sentence.tokens
    is_unit = at > 0 and tokens[at - 1].text[-1].isdigit() and tokens[at].norm not in "ao"
    is_defined = phrase(sentence, at + 1, at + 2) == "is"
    return len(tokens[at].text) == 1 and (is_unit or is_defined)


def _is_inverted(sentence: Sentence, at: int) -> bool:
    """Whether an auxiliary stands before its subject: "not only is", "than would a child"."""
    is_linked = phrase(sentence, at - 1, at) in ("than", "nor")
    is_auxiliary = sentence.tokens[at].norm == "is" or sentence.tags[at] == "MD"
    return is_auxiliary and (is_linked or phrase(sentence, at - 2, at) == "not only")


def _follows_inverted(sentence: Sentence, at: int) -> bool:
    return sentence.tags[at] == "DT" and _is_inverted(sentence, at - 1)


def _is_verb_of_question(sentence: Sentence, at: int) -> bool:
    """The bare verb of "does being idle make you glad?" may be far from its auxiliary."""
    tokens, tags = sentence.tokens, sentence.tags
    first = int(tags[0] == "WRB")
    asks = tokens[-1].norm == "?" and (tags[first] == "MD" or tokens[first].norm in _DO)
    return asks and tags[at] == "VB" and "VB" not in tags[first + 1 : at]


def _is_mentioned(sentence: Sentence, at: int) -> bool:
    """A word that is quoted alone is spoken of: the parts are joined by "or"."""
    after = [token.norm for token in sentence.tokens[at + 1 : at + 3] if token.norm not in ".,"]
    opened = at > 0 and sentence.tokens[at - 1].norm in _QUOTATION_MARKS
    return opened and not _QUOTATION_MARKS.isdisjoint(after[:1])


def ends_clause(sentence: Sentence, at: int) -> bool:
    """Whether a verb may end a clause that is the next one's subject: "where it is is a secret"."""
    opens = any(tag[0] == "W" for tag in sentence.tags[:at]) or "whether" in phrase(sentence, 0, at)
    return opens or sentence.prices.best_relations[:at].count("subj") > 1


def prepositions_may_meet(sentence: Sentence, first: int) -> bool:
    """As in "was laughed at by all", "a cause she believed in in youth" and "of like mind"."""
    words = [token.norm for token in sentence.tokens[max(first - 1, 0) : first + 3]]
    if not first or len(words) < 4 or words[1] not in COMMON_PREPOSITIONS:
        return False
    before, one, other, after = words
    if other == "in" and after in _LATIN_AFTER_IN:
        return True
    if other in ("like", "unlike"):
        return sentence.tags[first + 2] in ("NN", "NNS")
    if not is_usual(before, one):
        return False
    opens_phrase = other == "by" or other in AMBIGUOUS_SUBORDINATORS
    is_passive = sentence.tags[first - 1] == "VBN" and opens_phrase and other != one
    return is_passive or _lacks_object(sentence, first)


def _lacks_object(sentence: Sentence, at: int) -> bool:
    """Whether a word is in a relative clause that has a subject of its own."""
    relations, tags = sentence.prices.best_relations, sentence.tags
    verb = next((v for v in range(max(at - _REACH, 0), at) if relations[v] == "relcl"), None)
    if verb is None:
        return False
    return any(
        relations[place] == "subj" and tags[place] not in ("WP", "WDT")
        for place in range(max(verb - 2, 0), verb)
    )


def _joins_prepositions(sentence: Sentence, at: int) -> bool:
    """Two prepositions may share an object: "a fear of and respect for the sea"."""
    tokens = sentence.tokens
    if (
        tokens[at].norm not in ("and", "or")
        or not at
        or tokens[at - 1].norm not in COMMON_PREPOSITIONS
    ):
        return False
    later = (token.norm for token in tokens[at + 2 : at + 1 + _REACH])
    return any(word in COMMON_PREPOSITIONS and word != tokens[at - 1].norm for word in later)


def _follows_correlative(sentence: Sentence, at: int) -> bool:
    """Whether a token comes straight after a half of "the older the wine, the more it costs"."""
    ends = [
        place + 2 + (sentence.tags[place + 1 : place + 3] == ["RBR", "JJ"])
        for place, token in enumerate(sentence.tokens[:-1])
        if token.norm == "the" and sentence.tags[place + 1] in ("JJR", "RBR")
    ]
    return len(ends) > 1 and at in ends and sentence.tokens[at].norm in ("a", "an", "the")


def _follows_part(sentence: Sentence, at: int) -> bool:
    """Whether a token comes straight after a "part" of "part farce and part tragedy"."""
    parts = [place + 1 for place, token in enumerate(sentence.tokens) if token.norm == "part"]
    is_paired = any(0 < abs(other - at) <= _REACH + 1 for other in parts)
    return at in parts and is_paired and sentence.tags[at].startswith(("NN", "JJ"))
