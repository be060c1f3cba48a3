"""A slip of the finger, or a misread letter, that makes another real word."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.internal import Edit, Proposal, lookalikes
from editors_assistant.plugin import Chart, Sentence, lexicon

from .wording import Fault

#: The model does not take these for nouns with a number.
_PRONOUNS = {"other", "others", "one", "ones"}
#: A word may be one of its confusion set's if the model prices that under this, in nats.
_CONFUSED = 1.5


def slips(sentence: Sentence, chart: Chart, at: int, name: str, price: float) -> Iterator[Proposal]:
    """The model names a common word that it prefers. Otherwise the lexicon has the candidates."""
    word = sentence.tokens[at].norm
    if len(word) > 2 and word not in lexicon():
        return  # A misspelling.
    alike, grammar = lookalikes(word), chart.grammar
    for other in (o for o in alike if sentence.prices.name_of_slip(o) == name):
        if alike[other] == "habit" and _may_be_confused(sentence, chart, at):
            continue
        is_inflection = alike[other] == "inflection" and word not in _PRONOUNS
        if not (is_inflection or other in grammar.forms(word) or grammar.confuses(word, other)):
            yield Fault.SLIP.proposal(sentence, Edit(at, other), name, price)


def _may_be_confused(sentence: Sentence, chart: Chart, at: int) -> bool:
    """A writer puts "there" for "their" far more often than for "the"."""
    word = sentence.tokens[at].norm
    return any(
        place == at and price < _CONFUSED and chart.grammar.confuses(word, name[1:])
        for place, name, price in sentence.suspects.edits
    )
