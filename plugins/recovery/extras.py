"""A word too many, and two words that do one job (double syntactic function)."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.internal import AFTER_FOREIGN_A, FINITE, Edit, Proposal, flags_of
from editors_assistant.plugin import Sentence, Token, lexicon

from .constructions import ends_clause, prepositions_may_meet
from .wording import Fault
from .words import is_function_word, is_usual, usual_lemma, usual_tag

#: The parts that two neighbours can both be playing, by their tags.
_FUNCTIONS = {
    **dict.fromkeys("VB VBD VBG VBN VBP VBZ MD".split(), "verb"),
    **dict.fromkeys(("DT", "PRP$"), "determiner"),
    **dict.fromkeys(("IN", "TO"), "preposition"),
    "CC": "conjunction",
    "PRP": "pronoun",
}
#: The forms of the verb that each auxiliary takes.
_TAKES = {"have": ("VBN",), "be": ("VBG", "VBN"), "get": ("VBN",), "MD": ("VB",)}
_ARTICLES = {"a", "an", "the"}
_SUBJECTS = {"i", "we", "he", "she", "they"}
#: A subject has one tensed verb and a noun one article, so a second needs this much less evidence.
_ONE_MUST_GO = 2.0


def deletions(sentence: Sentence, at: int, price: float) -> Iterator[Proposal]:
    """The edits for a word that the model would drop.

    Where two neighbours do one job, it can tell that one must go, but hardly which.
    """
    tokens = sentence.tokens
    if any(map(_opens_title, tokens[at + 1 : at + 2])):
        return
    twin = next((other for other in (at - 1, at + 1) if _are_twins(sentence, at, other)), None)
    if twin is None and prepositions_may_meet(sentence, at):
        return
    if twin is None:
        nearby = [token.norm for token in tokens[max(at - 3, 0) : at + 4]]
        repeated = nearby.count(tokens[at].norm) > 1
        yield Fault.EXTRA_WORD.proposal(sentence, Edit(at, ""), "delete", price, repeated=repeated)
        return
    first = min(at, twin)
    if tokens[first + 1].norm == "a" and any(
        t.norm in AFTER_FOREIGN_A for t in tokens[first + 2 :][:1]
    ):
        return
    are_tensed = all(usual_tag(token.norm) in FINITE for token in tokens[first : first + 2])
    if not (ends_clause if are_tensed else prepositions_may_meet)(sentence, first):
        yield from _either(sentence, first, rivals=1)


def rival_verbs(sentence: Sentence) -> Iterator[Proposal]:
    """Two verbs in one tense after a pronoun that opens its clause, and so can have only one."""
    tokens, tags = sentence.tokens, sentence.tags
    for at in [at for at, tag in enumerate(tags[:-2]) if tag == "PRP"]:
        # The model takes the second of "want need" for an infinitive.
        is_alike = tags[at + 2] == tags[at + 1] or tags[at + 1 : at + 3] == ["VBP", "VB"]
        if not is_alike or tags[at + 1] not in FINITE:
            continue
        subject, one, other = (token.norm for token in tokens[at : at + 3])
        if (
            subject in _SUBJECTS
            and one != other
            and sentence.opens(at)
            and all(usual_tag(verb).startswith("VB") for verb in (one, other))
            and not _is_auxiliary_group(sentence, at + 1)
            and "bare-infinitive" not in flags_of(one)
            and usual_lemma(one) != "do"
            and not is_usual(one, other)
        ):
            yield from _either(sentence, at + 1, rivals=2)


def rival_articles(sentence: Sentence) -> Iterator[Proposal]:
    """Two articles together, even where the model has not met the like."""
    tokens = sentence.tokens
    for at in [at for at, token in enumerate(tokens[1:-1]) if token.text in _ARTICLES]:
        if tokens[at].norm not in _ARTICLES:
            continue
        differ = tokens[at].norm != tokens[at + 1].norm
        if differ and sentence.is_plain_word(at) and _is_noun_phrase(sentence, at + 2):
            yield from _either(sentence, at, rivals=2)


def _is_noun_phrase(sentence: Sentence, at: int) -> bool:
    """Not so after the article in "the a priori case" or "the a in cat"."""
    word = sentence.tokens[at].norm
    return usual_tag(word).startswith(("NN", "JJ")) and word not in AFTER_FOREIGN_A


def _either(sentence: Sentence, first: int, rivals: int) -> Iterator[Proposal]:
    """To drop a word or the next, at the price of the cheaper. `rivals` is 2 if one must go."""
    prices = [sentence.prices.edit_price(at, "delete") or 0.0 for at in (first, first + 1)]
    handicap = -_ONE_MUST_GO * (rivals == 2)
    for at, price in enumerate(prices, first):
        edit, behind = Edit(at, "", echoes=at > first), price - min(prices)
        yield Fault.DOUBLE_FUNCTION.proposal(
            sentence, edit, "delete", min(prices), rivals=rivals, behind=behind, handicap=handicap
        )


def _opens_title(token: Token) -> bool:
    """Anything may stand before a title: "the On Liberty chapter"."""
    return token.text.istitle() and token.text != "I" and is_function_word(token.norm)


def _are_twins(sentence: Sentence, extra: int, other: int) -> bool:
    """The model gives an extra word no useful tag, so the lexicon speaks for it."""
    tokens = sentence.tokens
    if not 0 <= other < len(tokens) or not sentence.is_plain_word(other):
        return False
    tag, word = sentence.tags[other], tokens[extra].norm
    tags = {entry.tag for entry in lexicon().entries(word)}
    if is_function_word(word) and is_function_word(tokens[other].norm):
        return tag in _FUNCTIONS and _FUNCTIONS[tag] in map(_FUNCTIONS.get, tags)
    # Many a verb may follow another, as a noun or an adjective. Two in one tense are the sign.
    is_verb = usual_tag(word).startswith("VB") and "VBN" not in tags
    return is_verb and tag in FINITE and tag in tags


def _is_auxiliary_group(sentence: Sentence, at: int) -> bool:
    """Whether this word and the next are like "had said": sound, though one could stand alone."""
    if at + 1 == len(sentence.tokens):
        return False
    one, other = (token.norm for token in sentence.tokens[at : at + 2])
    if other == "been" and usual_lemma(one) == "be":
        return False
    return any(entry.tag in _takes(one) for entry in lexicon().entries(other))


def _takes(word: str) -> tuple[str, ...]:
    """The tags of the verbs that may follow a word, if it is an auxiliary."""
    return _TAKES.get("MD" if usual_tag(word) == "MD" else usual_lemma(word), ())
