"""Sets a chart before Mellish or Kato, and makes proposals of what they find that it needs."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Container, Iterator, Sequence
from itertools import groupby

from editors_assistant.internal import Edit, Proposal, likeliest_tag, lookalikes
from editors_assistant.plugin import Chart, Constituent, Parse, Sentence

from .backbones import backbone, symbols
from .search import METHODS, Error, Found, Kind, Problem
from .wording import STAND_INS, Fault

#: The search stops after this many cycles.
BUDGET = 3000
#: The most places that are searched in one sentence.
_MOST_PLACES = 2
#: A search is dear, so it is made only where the model prices a missing noun or verb under the
#: first, in nats, or some other word under the second in a sentence that has no parse.
_UNNAMED, _UNPARSED = 0.5, -1.5
#: A thorough check allows this much more for the second.
_THOROUGH = 1.0
#: A need is proposed if the model prices it under this.
_CONCEIVABLE = 6.0
#: Where it prices a missing noun or verb under the first, a few of the likeliest words are tried.
_WORTH_GUESSING, _MOST_GUESSES, _LIKELIEST = 1.0, 3, 10
#: A constituent is plausible if it costs no more than this, and a little for each word.
_PLAUSIBLE, _PER_WORD = 2.0, 0.15
#: Nor may it cost this much more than the cheapest over the same words.
_OUTSIDER = 1.5
#: The edits that no other form of the word would make.
_OF_WORDS = ("delete", "lookalike")

_Stretch = tuple[int, int]


def with_needs(sentence: Sentence, parse: Parse, proposals: list[Proposal]) -> list[Proposal]:
    """The proposals, told whether the chart needs them, and those that its needs add."""
    assert parse.chart is not None
    searched: list[int] = []
    for _, place in _suspects(sentence, is_parsed=parse.chart.best is not None):
        if len(searched) < _MOST_PLACES and all(abs(place - other) > 2 for other in searched):
            searched.append(place)
            proposals = _with_needs_at(sentence, parse, proposals, place)
    return proposals


def _with_needs_at(
    sentence: Sentence, parse: Parse, proposals: list[Proposal], place: int
) -> list[Proposal]:
    nearby = range(max(place - 1, 0), min(place + 2, len(sentence.tokens)))
    known = {proposal.edit: proposal.price for proposal in proposals}
    supposed = [
        proposal
        for at in nearby
        for proposal in _suppositions(sentence, at)
        if proposal.price < known.get(proposal.edit, _CONCEIVABLE)
    ]
    tried = [proposal.edit for proposal in proposals + supposed if proposal.edit.at in nearby]
    met = needed(sentence, parse, tried) if tried else set()
    added = [proposal for proposal in supposed if proposal.edit in met]
    # The chart is pruned by the model's reading, so a search that finds nothing rules nothing out.
    return [
        p._replace(facts={**p.facts, "needed": 1 / len(met) if p.edit in met else -1})
        if met and p.edit.at in nearby
        else p
        for p in proposals + added
    ]


def _suspects(sentence: Sentence, *, is_parsed: bool) -> list[tuple[float, int]]:
    """The prices and places that are worth a search, cheapest first."""
    (edits, gaps), more = sentence.suspects, _THOROUGH * sentence.passage.options.thorough
    words = [(p, at) for at, name, p in gaps if name in STAND_INS and p < _UNNAMED]
    if not is_parsed:
        suspects = ((p, at) for at, name, p in edits if name in _OF_WORDS or name[0] == "=")
        words += [(p, at) for p, at in suspects if p < _UNPARSED + more]
    return sorted(words)


def _suppositions(sentence: Sentence, at: int) -> Iterator[Proposal]:
    """What the model hardly thinks of, or cannot name: a noun or verb left out, another word."""
    prices = sentence.prices
    for name, word in STAND_INS.items():
        price = prices.gap_price(at, name)
        if price is not None and not sentence.opens(at):
            edit = Edit(at, word, inserts=True)
            yield Fault.MISSING_KIND.proposal(sentence, edit, name, price, supposed=1)
            for guess in _guesses(sentence, at, name) if price < _WORTH_GUESSING else ():
                edit = Edit(at, guess, inserts=True)
                yield Fault.MISSING_WORD.proposal(sentence, edit, name, price, supposed=1)
    if sentence.is_plain_word(at):
        for other, slip in lookalikes(sentence.tokens[at].norm).items():
            name = prices.name_of_slip(other)
            price = prices.edit_price(at, name)
            if slip != "inflection" and price is not None:
                yield Fault.SLIP.proposal(sentence, Edit(at, other), name, price, supposed=1)


def _guesses(sentence: Sentence, at: int, kind: str) -> list[str]:
    """The likeliest verbs or nouns for a gap, but for those that the model can name."""
    tag, price_of = {"verb": "VB", "noun": "NN"}[kind], sentence.prices.gap_price
    return [
        word
        for word in sentence.blanks.guesses(2 * at, _LIKELIEST)
        if likeliest_tag(word).startswith(tag) and price_of(at, f"+{word}") is None
    ][:_MOST_GUESSES]


def needed(sentence: Sentence, parse: Parse, edits: Sequence[Edit]) -> set[Edit]:
    """Those of some rival edits that let the chart's constituents make a sentence."""
    chart = parse.chart
    assert chart is not None
    window, phrases = _surroundings(parse, chart, edits)
    cuts = sorted({0, len(chart.words), *window, *(cut for phrase in phrases for cut in phrase)})
    places = {cut: number for number, cut in enumerate(cuts)}
    offers: dict[Error, list[Edit]] = {}
    for edit in edits:
        for error in _errors(chart, edit, places[bisect_left(chart.words, edit.at)]):
            offers.setdefault(error, []).append(edit)
    if not offers:
        return set()
    found = [
        Found(symbol, places[piece.first], places[piece.stop])
        for piece in _plausible(chart, window, phrases, places)
        if not _is_disturbed(chart.words[piece.first], chart.words[piece.stop - 1], edits)
        for symbol in symbols(chart.grammar, piece.category)
    ]
    penalties = dict.fromkeys(offers, 1.0)
    problem = Problem(backbone(chart.grammar), len(cuts) - 1, found, penalties, most_errors=1)
    search = METHODS[sentence.passage.options.grammar.recovery](problem, BUDGET)
    return {edit for each in search.solutions() for error in each.errors for edit in offers[error]}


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
