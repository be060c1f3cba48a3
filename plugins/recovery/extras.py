"""A word too many, and two words that do one job (double syntactic function)."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Sentence, Token, lexicon

from .company import is_usual
from .edits import Edit, Fault, opens
from .words import FINITE, is_function_word, is_plain_word, usual_lemma, usual_tag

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
#: These are adverbs or pronouns too, so a preposition may follow: "came in through the door".
_VERSATILE = set("that in on up down out over around about along by through before".split())
_SUBJECTS = {"i", "we", "he", "she", "they"}
#: What it takes from the price of dropping a verb, in nats, that its subject has another.
_ONE_SUBJECT = 6.0


def deletions(sentence: Sentence, at: int, price: float) -> Iterator[Edit]:
    """The edits for a word that the model would drop.

    Where two neighbours do one job, it can tell that one must go, but hardly which.
    """
    tokens = sentence.tokens
    follows_auxiliary = at > 0 and _takes(tokens[at - 1].norm)
    if _is_auxiliary_group(sentence, at - 1 if follows_auxiliary else at):
        return
    if at + 1 < len(tokens) and _opens_title(tokens[at + 1]):
        return
    twins = [other for other in (at - 1, at + 1) if _are_twins(sentence, at, other)]
    if not twins:
        if is_function_word(tokens[at].norm):
            yield Edit(Fault.EXTRA_WORD, at, "", price)
        return
    # An auxiliary's twin is the one before it, if any: the verb after it is its complement.
    twin = twins[0]
    first, second = sorted((at, twin))
    one, other = tokens[first].norm, tokens[second].norm
    if not is_usual(one, other) and not (one in _VERSATILE and usual_tag(other) in ("IN", "TO")):
        yield Edit(Fault.DOUBLE_FUNCTION, at, "", price, echoes=at > twin)
        yield Edit(Fault.DOUBLE_FUNCTION, twin, "", price, echoes=twin > at)


def rival_verbs(sentence: Sentence) -> Iterator[Edit]:
    """Two verbs in one tense after a pronoun that opens its clause, and so can have only one."""
    tokens, tags = sentence.tokens, sentence.tags
    for at in range(len(tags) - 2):
        if tags[at] != "PRP" or tags[at + 1] != tags[at + 2] or tags[at + 1] not in FINITE:
            continue
        subject, one, other = (token.norm for token in tokens[at : at + 3])
        if (
            subject in _SUBJECTS
            and one != other
            and opens(tokens, at)
            and all(usual_tag(verb).startswith("VB") for verb in (one, other))
            and not _is_auxiliary_group(sentence, at + 1)
            and not is_usual(one, other)
        ):
            for verb in (at + 1, at + 2):
                price = (sentence.prices.edit_price(verb, "delete") or 0.0) - _ONE_SUBJECT
                yield Edit(Fault.DOUBLE_FUNCTION, verb, "", price, echoes=verb > at + 1)


def _opens_title(token: Token) -> bool:
    """Anything may stand before a title: "the On Liberty chapter"."""
    return token.text.istitle() and token.text != "I" and is_function_word(token.norm)


def _are_twins(sentence: Sentence, extra: int, other: int) -> bool:
    """The model gives an extra word no useful tag, so the lexicon speaks for it."""
    tokens = sentence.tokens
    if not 0 <= other < len(tokens) or not is_plain_word(sentence, other):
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
