"""A word too many, and two words that do one job (double syntactic function)."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Sentence, Token, lexicon

from .company import is_usual
from .constructions import prepositions_may_meet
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
#: These play other parts too, so a preposition may follow: "came in through the door".
_VERSATILE = set("that in on up down out over around about along by through before for".split())
#: And these can end a noun phrase: "we call this a draft", "her whole being was".
_PRONOUNS = set("this that these those each some any either neither her being".split())
_ARTICLES = {"a", "an", "the"}
#: Before these, "a" is Latin, French or Italian.
_AFTER_A = set("priori posteriori fortiori cappella capella la".split())
_SUBJECTS = {"i", "we", "he", "she", "they"}
#: What it takes from the price of dropping a word, in nats, that its subject or noun has another.
_ONE_SUBJECT, _ONE_NOUN = 6.0, 3.0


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
    if _is_of_quality(sentence, at):
        return
    twins = [other for other in (at - 1, at + 1) if _are_twins(sentence, at, other)]
    if not twins:
        if is_function_word(tokens[at].norm) and not _may_end_clause(sentence, at):
            yield Edit(Fault.EXTRA_WORD, at, "", price)
        return
    # An auxiliary's twin is the one before it, if any: the verb after it is its complement.
    twin = twins[0]
    first, second = sorted((at, twin))
    one, other = tokens[first].norm, tokens[second].norm
    if other == "a" and any(token.norm in _AFTER_A for token in tokens[second + 1 : second + 2]):
        return
    may_follow = usual_tag(other) in ("IN", "TO") and (
        one in _VERSATILE or prepositions_may_meet(sentence, first)
    )
    are_finite = {usual_tag(one), usual_tag(other)} <= FINITE or not is_function_word(one)
    is_infinitive = sentence.tags[first - 1 : first + 1] == ["TO", "VB"]
    if (are_finite or is_infinitive) and _subjects_before(sentence, first) > 1:
        return  # One may end a clause: "the posts they hold are".
    if not (may_follow or one in _PRONOUNS or is_usual(one, other)):
        yield Edit(Fault.DOUBLE_FUNCTION, at, "", price, echoes=at > twin)
        yield Edit(Fault.DOUBLE_FUNCTION, twin, "", price, echoes=twin > at)


def rival_verbs(sentence: Sentence) -> Iterator[Edit]:
    """Two verbs in one tense after a pronoun that opens its clause, and so can have only one."""
    tokens, tags = sentence.tokens, sentence.tags
    for at in [at for at, tag in enumerate(tags[:-2]) if tag == "PRP"]:
        if tags[at + 1] != tags[at + 2] or tags[at + 1] not in FINITE:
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
            yield from _either(sentence, at + 1, _ONE_SUBJECT)


def rival_articles(sentence: Sentence) -> Iterator[Edit]:
    """Two articles together, even where the model has not met the like."""
    tokens = sentence.tokens
    for at in [at for at, token in enumerate(tokens[1:-1]) if token.text in _ARTICLES]:
        if tokens[at].norm not in _ARTICLES:
            continue
        differ = tokens[at].norm != tokens[at + 1].norm
        if differ and is_plain_word(sentence, at) and _is_noun_phrase(sentence, at + 2):
            yield from _either(sentence, at, _ONE_NOUN)


def _is_noun_phrase(sentence: Sentence, at: int) -> bool:
    """Not so after the article in "the a priori case" or "the a in cat"."""
    word = sentence.tokens[at].norm
    return usual_tag(word).startswith(("NN", "JJ")) and word not in _AFTER_A


def _either(sentence: Sentence, first: int, rebate: float) -> Iterator[Edit]:
    """The edits that drop a word or the next, both at the price of the cheaper."""
    pair = (first, first + 1)
    price = min(sentence.prices.edit_price(at, "delete") or 0.0 for at in pair) - rebate
    return (Edit(Fault.DOUBLE_FUNCTION, at, "", price, echoes=at > first) for at in pair)


def _may_end_clause(sentence: Sentence, at: int) -> bool:
    """Whether a verb is beside this word, after two subjects."""
    beside = (*sentence.tags[max(at - 1, 0) : at], *sentence.tags[at + 1 : at + 2])
    return _subjects_before(sentence, at) > 1 and not FINITE.isdisjoint(beside)


def _subjects_before(sentence: Sentence, at: int) -> int:
    """A question word stands for one more clause: "how useful it is can be seen"."""
    questions = any(tag in ("WRB", "WP") for tag in sentence.tags[:at])
    return sentence.prices.best_relations[:at].count("subj") + questions


def _is_of_quality(sentence: Sentence, at: int) -> bool:
    """As in "the door was of oak" and "is of great age", which read well without "of" too."""
    tokens = sentence.tokens
    if tokens[at].norm != "of" or not at or usual_lemma(tokens[at - 1].norm) != "be":
        return False
    return any(tag in ("NN", "JJ") for tag in sentence.tags[at + 1 : at + 2])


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
