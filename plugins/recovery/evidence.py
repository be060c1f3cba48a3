"""Weighs rival edits: by the model, the words' company, the search, and a fresh parse."""

from __future__ import annotations

from collections.abc import Sequence
from math import exp, log
from typing import NamedTuple

from editors_assistant.plugin import Chart, Parse, Sentence, Span

from .commas import plays_its_part
from .company import affinity, fluency
from .edits import COMMAS, UNNAMED, Edit, Fault, mended, span_of
from .locating import completing

#: The evidence that a finding needs, in nats. The model expects far more faults than a book has.
THRESHOLDS = {
    Fault.MISSING_WORD: 2.6,
    Fault.MISSING_KIND: 6.0,
    Fault.EXTRA_WORD: 7.0,
    Fault.DOUBLED_WORD: 2.0,
    Fault.DOUBLE_FUNCTION: 5.0,
    Fault.SLIP: 5.7,
    Fault.LIST_COMMA: 3.0,
    Fault.UNPAIRED_COMMA: 4.0,
}
#: An edit that the model prices above this is not considered.
DEAREST = 0.5

#: Each further kind of evidence counts for a share of itself, and only between two limits.
_FLUENCY = 0.3, -6.0, 10.0
_AFFINITY = 1.0, -2.0, 1.0
_CHEAPER_PARSE = 0.4, -4.0, 11.0
_CALM = 0.3, -12.0, 2.0
#: The model is calm about a place where it prices no edit below this.
_CALM_PRICE = 4.0
#: What is taken off if the search finds no parse, if parsing afresh finds none, and in a quotation.
_INCOMPLETE, _UNPARSED, _QUOTED = 0.5, 2.0, 1.0
#: A word is worth more to an editor than a kind of word, by this much.
_VAGUE = 2.0
#: A rival is not tried if it is this far behind the likeliest, or is past the first few.
_OUTSIDER, _MOST_TRIED = 3.5, 3


class Verdict(NamedTuple):
    edit: Edit
    evidence: float
    #: Whether the mended sentence parses, with no faults but those that it has elsewhere.
    parses: bool


def weigh(sentence: Sentence, parse: Parse, rivals: Sequence[Edit]) -> list[Verdict]:
    """The edits for one place, best first, or none if the best has too little evidence.

    The dearer tests are made only while they could still carry an edit over its threshold.
    """
    leader = rivals[0]
    if leader.fault is Fault.DOUBLED_WORD:
        convincing = -leader.price >= THRESHOLDS[leader.fault]
        return [Verdict(leader, -leader.price, True)] if convincing else []
    # Rivals share the model's belief that something is wrong here, so each gets the others' too.
    shared = log(sum(exp(leader.price - edit.price) for edit in rivals))
    shared -= _QUOTED * sentence.passage.is_quoted(span_of(sentence.tokens, leader))
    odds = {edit: shared - edit.price + _company(sentence, edit) for edit in rivals}
    ranked = sorted(odds, key=lambda edit: -odds[edit])[:_MOST_TRIED]
    ranked = [edit for edit in ranked if odds[edit] >= odds[ranked[0]] - _OUTSIDER]

    def is_hopeless(yet_to_come: float) -> bool:
        return all(odds[edit] + yet_to_come < THRESHOLDS[edit.fault] for edit in ranked)

    best_calm = _counted(_CALM[2], *_CALM)
    assert parse.chart is not None
    faults = _faults_elsewhere(sentence, parse, leader)
    cost = _cost(parse.chart, faults)
    best_gain = _counted(_CHEAPER_PARSE[2] if cost is None else cost, *_CHEAPER_PARSE)
    if is_hopeless(best_calm + best_gain):
        return []
    rewritten = {edit: mended(sentence, [edit]) for edit in ranked}
    for edit in ranked:
        odds[edit] += _counted(_calm(rewritten[edit], edit), *_CALM)
    if is_hopeless(best_gain):
        return []
    ranked = [
        edit for edit in ranked if odds[edit] >= max(map(odds.__getitem__, ranked)) - _OUTSIDER
    ]
    doubt = 0.0 if completing(sentence, parse, ranked) else _INCOMPLETE
    verdicts = [
        verdict
        for edit in ranked
        if (verdict := _verified(rewritten[edit], edit, odds[edit] - doubt, cost, faults))
    ]
    verdicts.sort(key=lambda verdict: _VAGUE * (verdict.edit.fault in UNNAMED) - verdict.evidence)
    return (
        verdicts if verdicts and verdicts[0].evidence >= THRESHOLDS[verdicts[0].edit.fault] else []
    )


def is_beside(sentence: Sentence, edit: Edit, span: Span) -> bool:
    """Whether a span touches the edit's token or a neighbour of it."""
    near = sentence.tokens[max(edit.at - 1, 0) : edit.at + 2 - edit.inserts]
    return span.overlaps(Span(near[0].start, near[-1].end))


def _company(sentence: Sentence, edit: Edit) -> float:
    return _counted(fluency(sentence, edit), *_FLUENCY) + _counted(
        affinity(sentence, edit), *_AFFINITY
    )


def _verified(
    rewritten: Sentence, edit: Edit, odds: float, before: float | None, faults: int
) -> Verdict | None:
    """Parse the mended sentence with its features."""
    chart = rewritten.chart
    after = _cost(chart, faults) if chart is not None else None
    if edit.fault in COMMAS:
        best = chart.best if chart is not None and after is not None else None
        if chart is None or best is None or not plays_its_part(chart.tree(best), edit):
            return None
    if after is None:
        # An edit that spoils a parse is no cure. Where there was none, it may still be one.
        return Verdict(edit, odds - _UNPARSED, False) if before is None else None
    gain = _CHEAPER_PARSE[2] if before is None else before - after
    return Verdict(edit, odds + _counted(gain, *_CHEAPER_PARSE), True)


def _faults_elsewhere(sentence: Sentence, parse: Parse, edit: Edit) -> int:
    return sum(not is_beside(sentence, edit, repair.span) for repair in parse.repairs)


def _cost(chart: Chart, faults: int) -> float | None:
    """The cost of the best reading that has no more than so many faults."""
    if chart.best is None:
        return None
    best = chart.best if chart.best.faults <= faults else chart.strict.best
    return max(best.cost, 0.0) if best else None


def _calm(rewritten: Sentence, edit: Edit) -> float:
    """How far the model is from wanting to undo the edit, or to change that place further."""
    prices, limit = rewritten.prices, _CALM_PRICE + _CALM[2]
    wishes = (*prices.edits_under(limit), *prices.gaps_under(limit))
    cheapest = min((price for at, _, price in wishes if abs(at - edit.at) <= 1), default=limit)
    return cheapest - _CALM_PRICE


def _counted(value: float, share: float, least: float, most: float) -> float:
    return share * min(max(value, least), most)
