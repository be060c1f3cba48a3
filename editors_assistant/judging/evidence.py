"""What the judge is told of a proposal. Fitting and checking share this code."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache
from math import exp, log
from typing import TYPE_CHECKING

from ..base.document import Span
from ..lexicon import lexicon
from ..lexicon.lookalikes import lookalikes
from ..model.labels import TAG_IDS
from ..model.misfits import LOOKALIKE
from ..model.phrases import Fluency, phrases, word_key
from ..parsing.chart import Chart
from ..parsing.proposals import Edit, Proposal
from ..text.tokens import OPAQUE

if TYPE_CHECKING:
    from ..analysis.passage import Sentence

Evidence = dict[str, float]

#: The model is asked for the edits that cost less than this, in nats. Dearer ones count as this.
_DEAREST = 4.0
#: What a sentence with no parse counts as costing.
_UNPARSED = 25.0
#: A word is nearby if it is in the paragraph, and within this many tokens of the sentence.
_NEARBY = 60
#: Tags in the broad classes that the judge tells apart. The rest go by their first two letters.
_CLASSES = {"NNS": "NNS", "NNP": "NNP", "NNPS": "NNP", "PRP$": "DT", "VBG": "VBG", "VBN": "VBN"}
_CLASSES |= {"VBZ": "VBF", "VBP": "VBF", "VBD": "VBF", "WDT": "WP", "WRB": "WP", "RP": "IN"}
_COMMON = frozenset("the a an of to be been that and it is".split())
_ELISION = re.compile(r"^'[a-z]|in'$|^ain't$")


class Setting:
    """The evidence that a sentence's proposals share."""

    def __init__(self, sentence: Sentence) -> None:
        self.sentence = sentence
        tokens, prices = sentence.tokens, sentence.prices
        stop = word_key(".")
        self._keys = [0, stop, *(word_key(token.text) for token in tokens), stop, 0]
        self._wishes = sentence.shared(_wishes)
        self._before: dict[int, Fluency] = {}
        self._strange = [_is_strange(token.text) for token in tokens]
        self._shared = {
            "length": len(tokens),
            "unstopped": not any(token.text[-1] in ".?!:" for token in tokens[-3:]),
            "strange words": sum(self._strange) / len(tokens),
            "elisions": sum(bool(_ELISION.search(t.norm)) for t in tokens if "'" in t.norm),
        }
        if (chart := sentence.chart) is not None:
            self._shared["faults"] = chart.best.faults if chart.best else -1
            self._shared["cost"] = chart.best.cost if chart.best else _UNPARSED
        self._tags = prices.best_tags
        around = sentence.passage.tokens
        middle = bisect_left(around, tokens[0].start, key=lambda token: token.start)
        near = around[max(middle - _NEARBY, 0) : middle + len(tokens) + _NEARBY]
        self._nearby = [token.norm for token in near]

    def first_look(self, proposals: Sequence[Proposal]) -> list[tuple[Proposal, Evidence]]:
        """The evidence that is quick to get, for each proposal that is not hopeless."""
        weighed = []
        for proposal in proposals:
            before, after = self._fluency(proposal.edit)
            gain = after.log_probability - before.log_probability
            if proposal.stands_in:
                weighed.append((proposal, self._describe(proposal, before)))
            elif proposal.name != "lookalike" or self._is_favoured(proposal, gain):
                evidence = self._describe(proposal, before)
                evidence["fluency gain"], evidence["fluency"] = gain, after.log_probability
                evidence["new triples"] = after.triples_seen
                evidence["new rarest pair"] = after.rarest_pair
                evidence["new commonest triple"] = after.commonest_triple
                evidence["new surprise"] = after.surprise
                weighed.append((proposal, evidence))
        # Rivals for one place: how far each is behind the best, on the model and the counts.
        merits = [0.5 * found.get("fluency gain", 0.0) - p.price for p, found in weighed]
        for (proposal, evidence), merit in zip(weighed, merits, strict=True):
            rivals = (
                other
                for (rival, _), other in zip(weighed, merits, strict=True)
                if rival.edit != proposal.edit and rival.edit.is_near(proposal.edit)
            )
            evidence["merit"], evidence["lead on rivals"] = merit, merit - max(rivals, default=-9.0)
        return weighed

    def _is_favoured(self, proposal: Proposal, gain: float) -> bool:
        """Most words have many lookalikes, so the counts or the cloze model must speak for one."""
        if gain > max(proposal.price, -1.0):
            return True
        is_thorough = self.sentence.passage.options.thorough
        return is_thorough and cloze_evidence(self.sentence, proposal)["cloze gain"] > LOOKALIKE

    def _fluency(self, edit: Edit) -> tuple[Fluency, Fluency]:
        keys, fluency = self._keys, phrases().fluency
        resume = edit.at + 2 + (not edit.inserts)
        if edit.place not in self._before:
            self._before[edit.place] = fluency(keys[edit.at : resume + 2])
        new = [word_key(edit.word)] if edit.word else []
        after = fluency([*keys[edit.at : edit.at + 2], *new, *keys[resume : resume + 2]])
        return self._before[edit.place], after

    def _describe(self, proposal: Proposal, before: Fluency) -> Evidence:
        sentence, edit = self.sentence, proposal.edit
        tokens, at, place = sentence.tokens, edit.at, edit.place
        after = at + (not edit.inserts)
        odds = rival = 0.0
        elsewhere = nearest = _DEAREST
        for other, name, price in self._wishes:
            if abs(other - place) > 2:
                elsewhere = min(elsewhere, price)
                continue
            odds += exp(-price)
            if (other, name) != (place, proposal.name):
                nearest = min(nearest, price)
                rival += exp(-price)
        beside = [near for near in (at - 1, after) if 0 <= near < len(tokens)]
        shown = tokens[min(at, len(tokens) - 1)]
        evidence = {
            **self._shared,
            **proposal.facts,
            "clash": "clash" in proposal.facts,
            "unnamed": proposal.stands_in,
            "price": proposal.price,
            "price among rivals": proposal.price + log(1 + rival),
            "price of the place": -log(odds + exp(-_DEAREST)),
            "margin": nearest - proposal.price,
            "price elsewhere": elsewhere,
            "old fluency": before.log_probability,
            "old triples": before.triples_seen,
            "old rarest pair": before.rarest_pair,
            "old commonest triple": before.commonest_triple,
            "old surprise": before.surprise,
            "tokens before": at,
            "tokens after": len(tokens) - after,
            "quoted": sentence.passage.is_quoted(Span(shown.start, shown.end)),
            "strange neighbour": any(self._strange[near] for near in beside),
            "capital neighbour": any(near and tokens[near].text[0].isupper() for near in beside),
            f"edit {proposal.name if proposal.name[0] not in '+=' else proposal.name[0]}": 1,
            f"after {_class_of(self._tags[at - 1]) if at else 'PU'}": 1,
            f"before {_class_of(self._tags[after]) if after < len(tokens) else 'PU'}": 1,
        }
        if edit.word:
            evidence |= _of_word("new", edit.word)
            evidence["new word nearby"] = min(self._nearby.count(edit.word), 3)
        if not edit.inserts:
            old = shown.norm
            evidence |= _of_word("old", old)
            evidence["old word nearby"] = min(self._nearby.count(old) - 1, 3)
            evidence["capital"] = at > 0 and shown.text[0].isupper()
            evidence["misfit"] = self._misfit(at, old)
            if edit.word:
                evidence[f"slip {lookalikes(old).get(edit.word, 'none')}"] = 1
                evidence["new misfit"] = self._misfit(at, edit.word)
                evidence["commoner"] = evidence["new frequency"] - evidence["old frequency"]
        return evidence

    def _misfit(self, at: int, word: str) -> float:
        """The price of a word's cheapest tag here. The model tags the word that it thinks meant."""
        row = self.sentence.prices.tags[at]
        return float(min((row[tag] for tag in _tag_ids(word)), default=0.0))


def cloze_evidence(sentence: Sentence, proposal: Proposal) -> Evidence:
    """How well the old word and the new would fill the place, and how well its neighbours do."""
    blanks, tokens, edit = sentence.blanks, sentence.tokens, proposal.edit
    place, old = edit.place, "" if edit.inserts else tokens[edit.at].norm
    evidence = {"old fit": blanks.fit(place, old), "old chance": blanks.chance(place, old)}
    if not proposal.stands_in:
        evidence["new fit"] = blanks.fit(place, edit.word)
        evidence["new chance"] = blanks.chance(place, edit.word)
        evidence["cloze gain"] = evidence["new chance"] - evidence["old chance"]
    for name, at in (("left fit", edit.at - 1), ("right fit", edit.at + (not edit.inserts))):
        if 0 <= at < len(tokens):
            evidence[name] = blanks.fit(2 * at + 1, tokens[at].norm)
    return evidence


def second_look(sentence: Sentence, edit: Edit, mended: Sentence) -> Evidence:
    """What the model and the grammar make of the sentence once the edit has been made."""
    place = 2 * edit.at + bool(edit.word)
    wishes = _wishes(mended)
    near = min((price for at, _, price in wishes if abs(at - place) <= 1), default=_DEAREST + 4)
    around = min((price for at, _, price in wishes if abs(at - place) <= 4), default=_DEAREST + 4)
    evidence = {
        "price afterwards": near,
        "price round about afterwards": around,
        "suspicion cleared": _suspicion(sentence.shared(_wishes)) - _suspicion(wishes),
    }
    if edit.word and edit.at < len(mended.tokens):
        evidence["settled"] = mended.prices.least_edit_price(edit.at)
    elif edit.at < len(mended.tokens):
        evidence["settled"] = mended.prices.least_gap_price(edit.at)
    before, after = sentence.chart, mended.chart
    if before is not None and after is not None:
        evidence["cost afterwards"] = cost = _strict_cost(after)
        evidence["parse gain"] = _strict_cost(before) - cost
        evidence["faults afterwards"] = after.best.faults if after.best else -1
        if before.best and after.best:
            evidence["faults mended"] = before.best.faults - after.best.faults
    return evidence


def fit_of_the_rest(sentence: Sentence, edit: Edit, mended: Sentence) -> Evidence:
    """How much better the cloze model finds the other words once the edit has been made."""
    growth, near, far = len(mended.tokens) - len(sentence.tokens), 0.0, 0.0
    for at, token in enumerate(sentence.tokens):
        place, moved = 2 * at + 1, at + growth * (at >= edit.at)
        if place != edit.place and 0 <= moved < len(mended.tokens):
            gain = mended.blanks.fit(2 * moved + 1, token.norm)
            gain -= sentence.blanks.fit(place, token.norm)
            if abs(place - edit.place) <= 4:
                near += gain
            else:
                far += gain
    return {"neighbours' gain": near, "others' gain": far}


def _wishes(sentence: Sentence) -> list[tuple[int, str, float]]:
    """The edits to words that the model thinks of, each with its place as `Edit` counts them."""
    prices = sentence.prices
    edits = [(2 * at + 1, name, price) for at, name, price in prices.edits_under(_DEAREST)]
    return edits + [(2 * at, name, price) for at, name, price in prices.gaps_under(_DEAREST)]


def _suspicion(wishes: Sequence[tuple[int, str, float]]) -> float:
    return sum(log(1 + exp(-price)) for _, _, price in wishes)


def _strict_cost(chart: Chart) -> float:
    best = chart.best and chart.strict.best
    return min(best.cost, _UNPARSED) if best else _UNPARSED


@lru_cache(maxsize=1 << 14)
def _of_word(side: str, word: str) -> Evidence:
    entries = lexicon().entries(word)
    kind = word if word in _COMMON else _class_of(entries[0].tag) if entries else "unknown"
    return {
        f"{side} frequency": log(1 + lexicon().frequency(word)),
        f"{side} letters": len(word),
        f"{side} is {kind}": 1,
    }


@lru_cache(maxsize=1 << 14)
def _tag_ids(word: str) -> tuple[int, ...]:
    tags = (entry.tag for entry in lexicon().entries(word))
    return tuple(TAG_IDS[tag] for tag in tags if tag in TAG_IDS)


@lru_cache(maxsize=1 << 16)
def _is_strange(text: str) -> bool:
    """Whether it is code or maths, or a word in lower case that is jargon, dialect or misspelt."""
    if text == OPAQUE:
        return True
    return text.isalpha() and text.islower() and (lexicon().rarity(text) or 100) > 60


def _class_of(tag: str) -> str:
    return _CLASSES.get(tag) or ("VBF" if "+" in tag and "POS" not in tag else tag[:2])
