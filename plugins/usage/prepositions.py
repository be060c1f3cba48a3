"""Prepositions that are fixed by the word before them, by a set phrase or by a date."""

from __future__ import annotations

import re
from collections.abc import Iterator

from editors_assistant.internal import MONTHS, word_list
from editors_assistant.plugin import Example, Finding, NoSettings, Sentence, rule

from .phrasebook import Phrasebook, Slip
from .sentences import extent, noun_flags, outline, places, quoted

_GOVERNED = Phrasebook("\n".join(word_list(__file__, "governed-prepositions")))
_PHRASES = Phrasebook("\n".join(word_list(__file__, "prepositional-phrases")))
#: After one of these words, the preposition may start a phrase of its own: "of course".
_OWN_PHRASES = frozenset(
    "course part turn fact general particular time late average occasion both".split()
)
#: In the passive, any phrase may follow these.
_ACTIVE_ONLY = frozenset(
    "discussed emphasized emphasised concentrated contributed specialized specialised".split()
)
#: After one of these, a preposition and a date say when.
_EVENTS = frozenset(
    "born died founded built opened married established published released began ended".split()
)
_MONTH = f"(?:{'|'.join(MONTHS).lower()})"
_DAY = r"\d\d?(?:st|nd|rd|th)?"
_DATES = {
    "on": re.compile(rf"(?:{_DAY} {_MONTH}|{_MONTH} {_DAY}|[a-z]{{3,6}}(?<!to)day(?<!holiday)) "),
    "in": re.compile(rf"(?:{_MONTH} )?(?:1\d|20)\d\d (?=[.,;]|in |and )|{_MONTH} (?=[.;]|in )"),
}


@rule(
    "grammar.preposition",
    needs="tags",
    examples=[
        Example("It depends of the weather.", "It depends on the weather."),
        Example("We discussed about the plan.", "We discussed the plan."),
        Example("I broke it on accident.", "I broke it by accident."),
        Example("She was born on 1990.", "She was born in 1990."),
        Example(right="It depends of course on the weather."),
        Example(right="She arrived to find the door open."),
    ],
)
def preposition(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """Some words take one preposition and no other: “depend on”, “comply with”, “similar to”.

    So do set phrases (“by accident”) and dates (“in May”, but “on 5 May”).
    """
    words, _, first = outline(sentence)
    for slip in _GOVERNED.slips(sentence):
        if _governs(sentence, slip):
            yield slip.finding(sentence)
    for slip in _PHRASES.slips(sentence):
        is_literal = words[slip.last] in ("hand", "time") and slip.first > first
        if words[slip.last + 1] in (",", ".") and not is_literal:
            yield slip.finding(sentence)
    for at in places(sentence, _EVENTS):
        if words[at + 1] in ("in", "on", "at"):
            yield from _before_date(sentence, at + 1)


def _governs(sentence: Sentence, slip: Slip) -> bool:
    """Whether the preposition can only be the phrase's, and starts no phrase of its own."""
    words, tags, _ = outline(sentence)
    after, right = slip.last + 1, slip.corrected.split()[-1]
    if not tags[after].startswith(("DT", "PRP", "NN", "JJ")) or words[after] in _OWN_PHRASES:
        return False
    if right in words[after : after + 6] and right not in ("of", "to"):
        return False  # "They relied in those days on horses."
    if any("time" in noun_flags(word) for word in words[after : after + 2]):
        return False  # "He was accused for years."
    if words[slip.first] in _ACTIVE_ONLY:
        return tags[slip.first] == "VBD"
    if words[slip.first] in ("based", "independent") and tags[after] == "NNP":
        return False  # "It is based off Brest."
    if words[slip.first - 1 : slip.first + 1] == ["in", "despite"]:
        return False
    return tags[slip.first - 1] not in ("DT", "PRP$", "RBR", "JJR")


def _before_date(sentence: Sentence, at: int) -> Iterator[Finding]:
    words = outline(sentence).words
    following = " ".join(words[at + 1 : at + 4]) + " "
    for right, date in _DATES.items():
        if right != words[at] and (found := date.match(following)):
            message = f"{quoted(sentence, at + 1, at + found[0].count(' '))} takes “{right}”."
            yield Finding(extent(sentence, at, at), message, [right])
