"""Commas round a relative clause that only adds to what it follows."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.internal import FINITE
from editors_assistant.plugin import Example, Finding, NoSettings, Sentence, rule

from .evidence import MARGIN, NEEDED, for_gap
from .sentences import comma_after, extent, is_prose, outline, places, quoted

_PRONOUNS = frozenset("which who whom whose".split())
_QUANTIFIERS = frozenset("all both each few half many most much neither none several some".split())
#: A person has only one of each.
_KIN = frozenset("mother father wife husband mum mom dad".split())
#: After these, "which" stands for all that went before.
_SEQUELS = ("means that", "meant that", "is why", "was why", "explains why", "in turn")
_OCCASIONS = (("in", "case"), ("at", "point"), ("by", "time"))
#: What words that leave no doubt add to the model's evidence.
_SURE = 3.0


@rule(
    "punctuation.nonrestrictive-comma",
    needs="tree",
    examples=[
        Example(
            "They sailed to Lisbon which is the capital of Portugal.",
            "They sailed to Lisbon, which is the capital of Portugal.",
        ),
        Example(
            "They own three farms two of which are for sale.",
            "They own three farms, two of which are for sale.",
        ),
        Example(right="It was Helen who rang."),
        Example(right="This is the part of Lisbon which I like best."),
        Example(right="We met the man who rang."),
    ],
)
def nonrestrictive_comma(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """A clause that only adds something, and does not say which one is meant, has commas round it.

    The words show this after a name or “my mother”, and in a clause that starts “two of which”,
    “in which case” or “which is why”. Elsewhere only the author knows.
    """
    for pronoun in places(sentence, _PRONOUNS):
        if not (found := _added_clause(sentence, pronoun)):
            continue
        first, evidence = found
        spare = evidence + for_gap(sentence, first, "+,") - NEEDED["nonrestrictive-comma"]
        if spare >= 0 and is_prose(sentence) and (stop := _end(sentence, first, pronoun)):
            yield _set_off(sentence, first, pronoun, stop, doubtful=spare < MARGIN)


def lacks_opening_comma(sentence: Sentence) -> bool:
    """Whether some clause that must be an addition has no comma before it."""
    return any(_added_clause(sentence, pronoun) for pronoun in places(sentence, _PRONOUNS))


def _added_clause(sentence: Sentence, pronoun: int) -> tuple[int, float] | None:
    """Where a clause starts that must be an addition and has no comma, and how sure that is."""
    words, tags, _ = outline(sentence)
    word, before = words[pronoun], words[pronoun - 1]
    if tags[pronoun - 1] == "NNP":
        return (pronoun, 0.0) if _is_sole_name(sentence, pronoun) else None
    if before in _KIN and tags[pronoun - 2] == "PRP$" and word in ("who", "whom", "whose"):
        is_sole = words[pronoun - 3] not in ("and", "of") and not _is_cleft(sentence, pronoun - 2)
        return (pronoun, _SURE) if is_sole else None
    if before == "of" and word in ("which", "whom"):
        is_part = words[pronoun - 2] in _QUANTIFIERS or tags[pronoun - 2] == "CD"
        first = pronoun - 2 if is_part and tags[pronoun - 3].startswith("NN") else 0
    elif word == "which" and (before, words[pronoun + 1]) in _OCCASIONS:
        first = pronoun - 1
    elif word == "which" and " ".join(words[pronoun + 1 : pronoun + 3]) in _SEQUELS:
        first = pronoun
    else:
        return None
    follows_word = first > 1 and tags[first - 1].startswith(("NN", "JJ", "VB", "RP"))
    return (first, _SURE) if follows_word else None


def _is_sole_name(sentence: Sentence, pronoun: int) -> bool:
    """Whether the pronoun can stand only for the name before it, and the name for one thing."""
    words, tags, _ = outline(sentence)
    at = pronoun - 1
    while tags[at] == "NNP":
        at -= 1
    if words[at] in ("a", "an", "any", "every", "each", "this", "that") or tags[at] == "JJ":
        return False
    at -= words[at] == "the"
    follows_noun = tags[at] == "IN" and tags[at - 1] in ("NN", "NNS", "DT", "CD")
    return not (follows_noun or _is_cleft(sentence, at + 1))


def _is_cleft(sentence: Sentence, noun_phrase: int) -> bool:
    """Whether a phrase is singled out, as in "It was Helen who rang"."""
    before = outline(sentence).words[max(noun_phrase - 4, 0) : noun_phrase]
    return "it" in before[:-1] or "it's" in before


def _end(sentence: Sentence, first: int, pronoun: int) -> int | None:
    """The place after the clause, or None if it is no relative clause."""
    words, tags, _ = outline(sentence)
    follows_name = words[pronoun - 1] in _KIN or tags[pronoun - 1] == "NNP"
    if not (follows_name or FINITE.isdisjoint(tags[:first])):
        return len(sentence.tokens)  # The parser is apt to be lost without the comma.
    clauses = (phrase for phrase in sentence.tree.phrases() if phrase.relation == "relcl")
    return next((clause.stop for clause in clauses if clause.first == first), None)


def _set_off(sentence: Sentence, first: int, pronoun: int, stop: int, *, doubtful: bool) -> Finding:
    tags = outline(sentence).tags
    start = quoted(sentence, first, pronoun)
    message = f"The clause from {start} only adds to what it follows. Set it off with commas."
    if tags[stop] in ("PUNCT", "") or tags[stop - 1] == "PUNCT":
        return comma_after(sentence, first - 1, message, doubtful=doubtful)
    clause = sentence.slice(extent(sentence, first, stop - 1))
    both = f"{sentence.tokens[first - 1].text}, {clause},"
    return Finding(extent(sentence, first - 1, stop - 1), message, [both], doubtful=doubtful)
