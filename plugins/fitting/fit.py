"""Chooses a head constituent from the chart, and fits the rest outward from it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from enum import IntEnum

from editors_assistant.plugin import Constituent, Parse, Sentence

#: The chart keeps far-fetched readings, such as "luck" as a verb. A piece may cost no more than
#: this, in nats, and a little more for each word.
_PLAUSIBLE, _PER_WORD = 4.0, 0.2

_CLAUSES = {"S", "SBar", "Rel"}
_PHRASES = {"NP", "PP", "AP", "Adv", "Intj", "Brackets"}


class Kind(IntEnum):
    """The paper's five classes of head, from the most desirable."""

    CLAUSE = 0
    TENSED_VERB = 1
    VERBLESS_PHRASE = 2
    UNTENSED_VERB = 3
    OTHER = 4


#: Beside the head, the paper prefers anything but a verb phrase, then one without tense.
_AS_NEIGHBOUR = {Kind.UNTENSED_VERB: 1, Kind.TENSED_VERB: 2, Kind.CLAUSE: 2}


def fit(sentence: Sentence, parse: Parse) -> Parse:
    if parse.pieces or parse.chart is None:
        return parse
    start = parse.chart.grammar.start
    candidates = [
        piece
        for piece in parse.chart.constituents()
        if piece.cost <= _PLAUSIBLE + _PER_WORD * _width(piece)
        and (piece.category != start or start in _CLAUSES)
    ]
    return replace(parse, pieces=list(fitted(candidates, len(parse.chart.words))))


def fitted(candidates: list[Constituent], length: int) -> Iterator[Constituent]:
    """The head, then the pieces to its left and right. A word that has none is passed over."""
    if not candidates:
        return
    head = min(candidates, key=lambda piece: (kind(piece), -_width(piece), piece.first, piece.cost))
    yield head
    starting, ending = defaultdict(list), defaultdict(list)
    for piece in candidates:
        starting[piece.first].append(piece)
        ending[piece.stop].append(piece)
    at = head.first
    while at > 0:
        if neighbour := _neighbour(ending[at]):
            yield neighbour
        at = neighbour.first if neighbour else at - 1
    at = head.stop
    while at < length:
        if neighbour := _neighbour(starting[at]):
            yield neighbour
        at = neighbour.stop if neighbour else at + 1


def kind(piece: Constituent) -> Kind:
    form = piece.features.get("form", ("finite",))
    if piece.category in _CLAUSES | {"VP", "Absolute"}:
        if "finite" not in form or piece.category == "Absolute":
            return Kind.UNTENSED_VERB
        return Kind.TENSED_VERB if piece.category == "VP" else Kind.CLAUSE
    return Kind.VERBLESS_PHRASE if piece.category in _PHRASES else Kind.OTHER


def _neighbour(pieces: Iterable[Constituent]) -> Constituent | None:
    return min(
        pieces,
        key=lambda piece: (
            _AS_NEIGHBOUR.get(kind(piece), 0),
            -_width(piece),
            kind(piece),
            piece.cost,
        ),
        default=None,
    )


def _width(piece: Constituent) -> int:
    return piece.stop - piece.first
