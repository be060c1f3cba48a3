"""How much evidence each finding takes, and where the evidence comes from.

Evidence is in nats: the negative of the model's price for an edit, with what a rule adds from the
counts of the prose. The model expects a fault in ten words, so a rule that rests on it alone
asks for several nats. A rule that has already found its fault in the words or the tree asks only
that the model should not object, and its threshold is below 0.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import log

from editors_assistant.plugin import Sentence

#: Retune these when the model changes.
NEEDED = {
    "hyphen": 2.5,
    "split-word": 0.5,
    "run-together": 1.0,
    "connective-comma": -6.0,
    "introductory-comma": -0.5,
    "nonrestrictive-comma": -0.5,
    "subject-comma": -2.0,
}
#: A finding with less than this to spare is doubtful.
MARGIN = 1.0
#: No rule can make up for a price above this.
_DEAREST_GAP = 3.0


def cheap_gaps(sentence: Sentence, edit: str) -> Sequence[tuple[int, float]]:
    """The tokens before which an edit is conceivable, each with the model's evidence for it."""
    return sentence.shared(_cheap_gaps).get(edit, ())


def _cheap_gaps(sentence: Sentence) -> Mapping[str, Sequence[tuple[int, float]]]:
    found = defaultdict(list)
    for at, edit, price in sentence.prices.gaps_under(_DEAREST_GAP):
        if at:
            found[edit].append((at, -price))
    return found


def for_gap(sentence: Sentence, at: int, edit: str) -> float:
    """The model's evidence for an edit before a token."""
    return -(sentence.prices.gap_price(at, edit) or 0.0)


def for_edit(sentence: Sentence, at: int, edit: str) -> float | None:
    """The model's evidence for an edit to a token, if it was taught that edit."""
    price = sentence.prices.edit_price(at, edit)
    return None if price is None else -price


def odds(count: int, rival: int) -> float:
    """The evidence of two counts. Pairs seen under four times are stored as 0, hence the 2."""
    return log((count + 2) / (rival + 2))
