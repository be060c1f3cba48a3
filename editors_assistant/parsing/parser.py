"""The parser of one grammar: it gives a sentence its leaves and fills a chart."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from functools import lru_cache
from importlib.resources import files
from pathlib import Path

import numpy as np

from ..lexicon import lexicon
from ..model.prices import Prices
from ..options import GrammarOptions
from ..text.tokens import OPAQUE, Token, fold
from ._cky import Cky
from .automaton import Automaton
from .chart import Chart, Confusion
from .entries import Entries, Leaf
from .grammar import UNIT, Grammar, Package
from .inflection import retagged
from .notation import read_grammar
from .tables import Tables

#: Work on a sentence stops at this many edges.
BUDGET = 20_000
#: How much dearer than the model's own choice a reading may be, in nats. Each is tried in turn.
BEAMS = (1.5, 3.5, 6.5, 10.0, 15.0, 21.0)
#: The beam of a grammar whose heads and relations are not the model's to price.
_NO_BEAM = 10_000.0
#: The model suspects a word if it prices a change to it below this. Relaxing at that word then
#: costs less by the difference, up to a limit.
_WORTH_TRYING, _GREATEST_REBATE = 2.0, 4.5
_INFLECTIONS = "agree number case VB VBN VBG =this =these =those".split()
#: The package that takes the confusion sets of a rule base.
_HOUSE_CONFUSIONS = "confused-word"


class Parser:
    def __init__(self, grammar: Grammar, level: int) -> None:
        self.grammar = grammar
        self.automaton = Automaton(Tables(grammar, level))
        self._entries = Entries(self.automaton)
        self._cky = Cky(self.automaton)
        self._lock = threading.Lock()
        headed = all(d.relation for rule in grammar.rules.values() for d in rule.daughters)
        self._beams = BEAMS if headed else (*BEAMS, _NO_BEAM)
        self._packages = [p for p in grammar.packages.values() if p.level <= level]
        self._fellows: dict[str, list[tuple[str, Package]]] = {}
        for package in self._packages:
            for group in package.confusions:
                for word in group:
                    self._fellows.setdefault(word, []).extend(
                        (w, package) for w in group if w != word
                    )

    def parse(self, tokens: Sequence[Token], prices: Prices, *, strict: bool = False) -> Chart:
        """Fill a chart, widening the beam until some edge is a whole sentence."""
        places = [at for at in range(len(tokens)) if not self._is_transparent(tokens, at)]
        rebates = np.clip(_WORTH_TRYING - prices.cheapest(_INFLECTIONS), 0, _GREATEST_REBATE)
        tables = (prices.tags, prices.relations, prices.arcs, rebates)
        if len(places) < len(tokens):
            tables = (tables[0][places], tables[1][places], tables[2][places][:, places], rebates[places])
        confusions = [] if strict else list(self._confusions(tokens, prices))
        # A rebate can bring back a reading that had left a narrow beam on the way.
        beams = [beam for beam in self._beams if strict or beam > 2 * rebates.max()]
        with self._lock:
            leaves = self._leaves([tokens[at] for at in places])
            self._add_confusions(leaves, places, confusions)
            for beam in beams:
                edges, best = self._cky.fill(leaves, *tables, round(UNIT * beam), BUDGET, strict)
                if best >= 0:
                    break
        return Chart(self, tokens, prices, places, confusions, edges, best)

    def _add_confusions(
        self, leaves: list[Sequence[Leaf]], places: list[int], confusions: list[Confusion]
    ) -> None:
        """Give each confused word its fellow's entries too, at a price that may be below zero."""
        for number, (index, word, package, price) in enumerate(confusions, 1):
            if index in places:
                rebate = 0.0 if price is None else min(_WORTH_TRYING - price, _GREATEST_REBATE)
                extra, at = round(UNIT * (package.price - rebate)), places.index(index)
                others = self._entries.leaves(word)
                leaves[at] = [*leaves[at], *((s, t, p + extra, number) for s, t, p, _ in others)]

    def _is_transparent(self, tokens: Sequence[Token], at: int) -> bool:
        """Opaque matter set close against a word or mark is a note's reference."""
        token = tokens[at]
        if token.norm == OPAQUE and at and tokens[at - 1].end == token.start:
            return tokens[at - 1].text not in '([“"‘—–'
        return token.norm in self.grammar.transparent

    def _leaves(self, tokens: Sequence[Token]) -> list[Sequence[Leaf]]:
        leaves = self._entries.leaves
        found = [leaves(token.text) for token in tokens]
        if "onset" in self.grammar.features:
            for at, token in enumerate(tokens[:-1], 1):
                if token.norm in ("a", "an"):
                    found[at] = leaves(tokens[at].text, lexicon().onset(tokens[at].text))
        return found

    def _confusions(self, tokens: Sequence[Token], prices: Prices) -> Iterator[Confusion]:
        """The words that a word may have been put for. The model need not have heard of them."""
        for index, token in enumerate(tokens):
            for word, package in self._fellows.get(token.norm, ()):
                known = prices.edit_price(index, f"={token.norm}") is not None
                price = prices.edit_price(index, f"={word}") if known else None
                if price is None or price < _WORTH_TRYING:
                    yield Confusion(index, word, package, price)
        for index, edit, price in prices.edits_under(_WORTH_TRYING):
            for package in self._packages:
                for tags in package.confused_tags:
                    for word, name in retagged(tokens[index].norm, tags):
                        if name == edit:
                            yield Confusion(index, word, package, price)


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
