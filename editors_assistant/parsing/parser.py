"""The parser of one grammar: it gives a sentence its leaves and fills a chart."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from functools import lru_cache
from importlib.resources import files
from pathlib import Path

from ..base.options import GrammarOptions
from ..lexicon import lexicon
from ..model.prices import Prices
from ..text.tokens import OPAQUE, Token, fold
from ._chart import Cky
from .automaton import Automaton
from .chart import Chart
from .entries import LEAF, Entries
from .faults import Confusion
from .grammar import UNIT, Grammar, Package
from .notation import read_grammar
from .outline import GrammarOutline
from .suspicions import Suspector
from .tables import Tables

#: Work on a sentence stops at this many edges.
BUDGET = 20_000
#: How much dearer than the model's own choice a reading may be, in nats. Each is tried in turn.
_BEAMS = (1.5, 3.5, 6.5, 10.0, 15.0)
#: The last beam grows with the sentence. Past it a parse is so unlikely that fitting does better.
_LEEWAY, _LEEWAY_PER_WORD, _WIDEST = 4.0, 0.55, 20.0
#: The beam of a grammar whose heads and relations are not the model's to price.
_NO_BEAM = 10_000.0
#: The package that takes the confusion sets of a rule base.
_HOUSE_CONFUSIONS = "confused-word"


class Parser:
    def __init__(self, grammar: Grammar, level: int) -> None:
        self.grammar = grammar
        self.automaton = Automaton(Tables(grammar, level))
        self.outline = GrammarOutline(grammar, self.automaton.tables.packages)
        self._entries = Entries(self.automaton)
        self._cky = Cky(self.automaton)
        self._lock = threading.Lock()
        self._suspector = Suspector(self.automaton.tables.packages)

    def parse(self, tokens: Sequence[Token], prices: Prices, *, strict: bool = False) -> Chart:
        """Fill a chart, widening the beam until some edge is a whole sentence."""
        suspicions = self._suspector.none(tokens) if strict else self._suspector.of(tokens, prices)
        places = self._places(tokens)
        tables = [prices.tags, prices.relations, prices.arcs, suspicions.rebates]
        if len(places) < len(tokens):
            tables = [table[places] for table in tables]
            tables[2] = tables[2][:, places]
        tags, relations, arcs, rebates = tables
        with self._lock:
            leaves = self._leaves([tokens[at] for at in places])
            for number, confusion in enumerate(suspicions.confusions, 1):
                if confusion.at in places:
                    leaves[places.index(confusion.at)] += self._borrowed(confusion, number)
            for beam in self._beams(len(places), suspicions.greatest):
                edges, best = self._cky.fill(
                    leaves, tags, relations, arcs, rebates, beam, BUDGET, strict
                )
                if best >= 0:
                    break
        chart = Chart(self, tokens, prices, places, suspicions, edges, best)
        if chart.best and chart.best.faults and self.outline.is_headed:
            paid = sum(fault.paid for fault in chart.faults(chart.best))
            if chart.best.cost - paid > _widest(len(places)):
                chart.best = None
        return chart

    def _beams(self, length: int, rebate: float) -> list[int]:
        # A rebate can bring back a reading that had left a narrow beam on the way.
        widest = _widest(length)
        beams = [*(beam for beam in _BEAMS if 2 * rebate < beam < widest - 1), widest]
        if not self.outline.is_headed:
            beams.append(_NO_BEAM)
        return [round(UNIT * beam) for beam in beams]

    def _borrowed(self, confusion: Confusion, number: int) -> bytes:
        """The leaves of the word that was meant, marked as a fault and priced as one."""
        leaves = list(LEAF.iter_unpack(self._entries.leaves(confusion.word)))
        lowest = min((price for _, _, price, _ in leaves), default=0)
        paid = round(UNIT * confusion.paid)
        return b"".join(
            LEAF.pack(state, tag if confusion.trained else -1, paid, number)
            for state, tag, price, _ in leaves
            if price == lowest
        )

    def _places(self, tokens: Sequence[Token]) -> list[int]:
        """The places of the tokens that the chart is to see."""
        transparent = self.grammar.transparent
        return [
            at
            for at, token in enumerate(tokens)
            if token.norm not in transparent
            and not (token.norm == OPAQUE and _is_note_reference(tokens, at))
        ]

    def _leaves(self, tokens: Sequence[Token]) -> list[bytes]:
        leaves = self._entries.leaves
        found = [leaves(token.text) for token in tokens]
        if "onset" in self.grammar.features:
            for at, token in enumerate(tokens[:-1], 1):
                if token.norm in ("a", "an"):
                    found[at] = leaves(tokens[at].text, lexicon().onset(tokens[at].text))
        return found


def _is_note_reference(tokens: Sequence[Token], at: int) -> bool:
    """Whether opaque matter is set close against a word, or a mark that opens nothing."""
    before = tokens[at - 1]
    return at > 0 and before.end == tokens[at].start and before.text not in '([“"‘—–'


def _widest(length: int) -> float:
    return min(_WIDEST, _LEEWAY + _LEEWAY_PER_WORD * length)


def load_parser(options: GrammarOptions) -> Parser:
    """The parser for a rule base, compiled once for as long as its files stay as they are."""
    paths = (options.file or Path(str(files("ea_grammars") / "english.patr")), *options.add)
    stamps = tuple(path.stat().st_mtime_ns if path.is_file() else 0 for path in paths)
    return _load(paths, stamps, options.confusions, options.level)


@lru_cache(maxsize=4)
def _load(
    paths: tuple[Path, ...], _stamps: object, confusions: tuple[tuple[str, ...], ...], level: int
) -> Parser:
    grammar = read_grammar(paths)
    if confusions:
        default = Package(_HOUSE_CONFUSIONS, f"grammar.{_HOUSE_CONFUSIONS}")
        package = grammar.packages.setdefault(_HOUSE_CONFUSIONS, default)
        package.confusions += (tuple(map(fold, group)) for group in confusions)
    return Parser(grammar, level)
