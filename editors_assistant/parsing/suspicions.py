"""What the model suspects of a sentence, as prices for the grammar's packages."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache
from itertools import product

import numpy as np

from ..lexicon import lexicon
from ..model.pairs import pairs
from ..model.prices import Prices
from ..text.tokens import Token
from .faults import Confusion, Suspicions
from .grammar import Package
from .inflection import retagged

#: The model suspects a word if it prices a change to it below this. Relaxing at that word then
#: costs less by the difference, up to a limit.
_SUSPECT, _GREATEST_REBATE = 2.0, 4.5


class Suspector:
    def __init__(self, packages: Sequence[Package]) -> None:
        self._packages = packages
        self._fellows: dict[str, list[tuple[str, Package]]] = {}
        self._mended_by = cache(self._packages_for)
        self._retagging = [package for package in packages if package.confused_tags]
        for package in packages:
            for group in package.confusions:
                for word in group:
                    others = ((other, package) for other in group if other != word)
                    self._fellows.setdefault(word, []).extend(others)

    def none(self, tokens: Sequence[Token]) -> Suspicions:
        return Suspicions(np.zeros((len(tokens), len(self._packages)), dtype=np.float32), (), 0.0)

    def of(self, tokens: Sequence[Token], prices: Prices) -> Suspicions:
        rebates, greatest = self.none(tokens).rebates, 0.0
        confusions = self._confused_words(tokens, prices)
        for at, edit, price in prices.edits_under(_SUSPECT):
            if numbers := self._mended_by(edit):
                rebate = _rebate(price)
                greatest = max(greatest, rebate)
                for site in product(_with_first_conjunct(at, prices), numbers):
                    rebates[site] = max(rebates.item(site), rebate)
            for package in self._retagging:
                for written, meant in package.confused_tags:
                    other = retagged(tokens[at].norm, written, meant)
                    if other and other[1] == edit:
                        paid = package.price - _rebate(price)
                        confusions.append(Confusion(at, other[0], package, price, paid))
        return Suspicions(rebates, confusions, greatest)

    def _packages_for(self, edit: str) -> list[int]:
        return [number for number, package in enumerate(self._packages) if edit in package.edits]

    def _confused_words(self, tokens: Sequence[Token], prices: Prices) -> list[Confusion]:
        """The words that a word may have been put for. The model need not have heard of them."""
        found = []
        fellows = self._fellows
        for at in [at for at, token in enumerate(tokens) if token.norm in fellows]:
            token = tokens[at]
            for word, package in fellows[token.norm]:
                price = prices.edit_price(at, f"={word}")
                trained = None not in (price, prices.edit_price(at, f"={token.norm}"))
                if price is None or not trained:
                    price = _price_by_counts(tokens, at, word)
                if price < _SUSPECT:
                    paid = package.price - _rebate(price)
                    found.append(Confusion(at, word, package, price, paid, trained))
        return found


def _price_by_counts(tokens: Sequence[Token], at: int, word: str) -> float:
    """Price a swap that the model was not trained on by how well each word suits its neighbours."""

    def fit(word: str) -> float:
        before = [pairs().count(token.norm, word) for token in tokens[max(at - 1, 0) : at]]
        after = [pairs().count(word, token.norm) for token in tokens[at + 1 : at + 2]]
        return sum(math.log1p(count) for count in before + after)

    # Both pairs grow with the word's own frequency, which should count only once.
    frequencies = [math.log1p(lexicon().frequency(w)) for w in (tokens[at].norm, word)]
    gain = fit(word) - fit(tokens[at].norm) - max(0, frequencies[1] - frequencies[0])
    return _SUSPECT - gain


def _rebate(price: float) -> float:
    return min(_SUSPECT - price, _GREATEST_REBATE)


def _with_first_conjunct(at: int, prices: Prices) -> list[int]:
    """In "Ruth and me left", the clash is between "left" and "Ruth", who heads the subject."""
    sites = [at]
    while prices.best_relations[at] == "conj" and (at := int(prices.arcs[at].argmin())) < sites[-1]:
        sites.append(at)
    return sites
