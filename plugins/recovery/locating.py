"""Sets a sentence's chart before Mellish or Kato, with the model's prices as the penalties."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Container, Iterator, Sequence
from itertools import groupby

from editors_assistant.plugin import Chart, Constituent, Parse, Sentence

from .backbones import backbone, symbols
from .edits import Edit
from .search import METHODS, Error, Found, Kind, Problem

#: The search for one repair stops after this many cycles.
BUDGET = 4000
#: A constituent is plausible if it costs no more than this, in nats, and a little for each word.
_PLAUSIBLE, _PER_WORD = 4.0, 0.4
#: Nor may it cost this much more than the cheapest over the same words.
_OUTSIDER = 1.5

_Stretch = tuple[int, int]


def completing(sentence: Sentence, parse: Parse, rivals: Sequence[Edit]) -> Edit | None:
    """The cheapest of some rival edits that lets the chart's constituents make a sentence."""
    chart = parse.chart
    assert chart is not None
    window, phrases = _surroundings(parse, chart, rivals)
    cuts = sorted({0, len(chart.words), *window, *(cut for phrase in phrases for cut in phrase)})
    places = {cut: number for number, cut in enumerate(cuts)}
    offers: dict[Error, Edit] = {}
    for edit in sorted(rivals, key=lambda edit: -edit.price):
        offers |= dict.fromkeys(
            _errors(chart, edit, places[bisect_left(chart.words, edit.at)]), edit
        )
    if not offers:
        return None
    found = [
        Found(symbol, places[piece.first], places[piece.stop])
        for piece in _plausible(chart, window, phrases, places)
        if not _is_disturbed(chart.words[piece.first], chart.words[piece.stop - 1], rivals)
        for symbol in symbols(chart.grammar, piece.category)
    ]
    lowest = min(edit.price for edit in offers.values())
    penalties = {error: 1 + edit.price - lowest for error, edit in offers.items()}
    problem = Problem(backbone(chart.grammar), len(cuts) - 1, found, penalties, most_errors=1)
    search = METHODS[sentence.passage.options.grammar.recovery](problem, BUDGET)
    solution = next(search.solutions(), None)
    return offers[solution.errors[0]] if solution and solution.errors else None


def _surroundings(
    parse: Parse, chart: Chart, rivals: Sequence[Edit]
) -> tuple[range, set[_Stretch]]:
    """The places of the chart about the edits, and the tree's phrases, cut up only near those."""
    first, last = min(edit.at for edit in rivals) - 1, max(edit.at for edit in rivals) + 1
    phrases, waiting = set(), [parse.tree]
    while waiting:
        node = waiting.pop()
        phrases.add((bisect_left(chart.words, node.first), bisect_left(chart.words, node.stop)))
        if node.first <= last and first < node.stop:
            waiting += node.children
    return range(bisect_left(chart.words, first), bisect_left(chart.words, last) + 1), phrases


def _plausible(
    chart: Chart, window: range, phrases: Container[_Stretch], cuts: Container[int]
) -> Iterator[Constituent]:
    """The cheap constituents that are phrases of the tree, or run from the window to a cut."""
    pieces = (
        piece
        for piece in chart.constituents()
        if (piece.first, piece.stop) in phrases
        or (piece.first in window and piece.stop in cuts)
        or (piece.stop in window and piece.first in cuts)
    )
    for (first, stop), alike in groupby(pieces, key=lambda piece: (piece.first, piece.stop)):
        ranked = sorted(alike, key=lambda piece: piece.cost)
        limit = min(ranked[0].cost + _OUTSIDER, _PLAUSIBLE + _PER_WORD * (stop - first))
        yield from (piece for piece in ranked if piece.cost <= limit)


def _is_disturbed(first: int, last: int, rivals: Sequence[Edit]) -> bool:
    """Whether every rival would change the phrase that has these first and last tokens."""
    return all(2 * first < edit.place <= 2 * last + 1 for edit in rivals)


def _errors(chart: Chart, edit: Edit, at: int) -> Iterator[Error]:
    if not edit.word:
        yield Error(at, Kind.EXTRA)
        return
    for category in chart.grammar.categories(edit.word):
        yield Error(at, Kind.MISSING if edit.inserts else Kind.REPLACED, category)
