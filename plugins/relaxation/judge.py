"""Decides whether a relaxed reading wins, and which correction it calls for."""

from __future__ import annotations

from dataclasses import dataclass, replace

from editors_assistant.plugin import (
    Chart,
    Clash,
    Confusion,
    Constituent,
    Parse,
    Repair,
    Sentence,
)

from .hypotheses import Hypothesis, hypotheses
from .licence import is_exempt, licence
from .wording import message, offers, partners

#: The relaxed reading's lead over the best strict one counts for this share of itself, up to a
#: limit in nats.
_LEAD_SHARE, _LONGEST_LEAD = 0.3, 12.0
#: A short sentence gives the model little to go on and the parser little to get wrong, so the share
#: grows by this much for each token that it falls short of this length.
_BREVITY, _SHORT = 0.045, 15
#: With less lead than this the grammar has no real complaint, and each nat short counts against.
_CLEAR_LEAD = 2.0
#: A fitted parse may have put words together that do not belong, so it needs this much more.
_FITTED_DOUBT = 1.5
#: A hypothesis is not tried if it is this much dearer than the likeliest, or is past the first few.
_OUTSIDER, _MOST_TRIED = 5.0, 4
#: What an edit other than the package's first costs in the ranking: mend the verb, not the noun.
_LATER_EDIT = 1.5
#: The corrected text may parse this much dearer than the relaxed reading promised.
_SLACK = 5.0


def judge(sentence: Sentence, parse: Parse) -> Parse:
    chart = parse.chart
    if chart is None:
        return parse
    repairs: list[Repair] = []
    for piece in parse.pieces:
        faults = chart.faults(piece)
        for fault in faults:
            reading = _Reading(sentence, chart, piece, piece.cost - sum(f.paid for f in faults))
            repair = reading.diagnose(fault)
            if repair and not any(repair.span.overlaps(earlier.span) for earlier in repairs):
                repairs.append(repair)
    if parse.method == "relaxed" and not repairs and chart.strict.best:
        return replace(parse, method="strict", chart=chart.strict, pieces=[chart.strict.best])
    return replace(parse, repairs=[*parse.repairs, *repairs]) if repairs else parse


@dataclass(frozen=True)
class _Reading:
    """A relaxed constituent, and what it costs apart from its faults."""

    sentence: Sentence
    chart: Chart
    piece: Constituent
    cost: float

    @property
    def fitted(self) -> bool:
        return self.piece is not self.chart.best

    def diagnose(self, fault: Clash | Confusion) -> Repair | None:
        tried = hypotheses(self.sentence, self.chart, fault)
        price = tried[0].price if tried else None
        if fault.package.evidence is None or price is None:
            # The model has nothing to say, so the relaxed reading must win by its own price.
            support, needed = self._lead() - fault.package.price, 0.0
            if support <= 0 or is_exempt(self.sentence, fault):
                return None
        else:
            needed = fault.package.evidence + licence(self.sentence, fault)
            lead = self._lead()
            share = _LEAD_SHARE + _BREVITY * max(0, _SHORT - len(self.sentence.tokens))
            support = share * lead - max(0, _CLEAR_LEAD - lead) - _FITTED_DOUBT * self.fitted
            if support - price < needed:
                return None
            tried = [h for h in tried if (h.price or 0.0) <= price + _OUTSIDER]
        ranked = self._verified(tried[:_MOST_TRIED])
        if not ranked:
            return self._query(fault)
        evidence = support - (ranked[0].price or 0.0)
        return self._repair(fault, ranked, evidence) if evidence >= needed or not needed else None

    def _lead(self) -> float:
        """How much dearer it is to read the sentence as correct."""
        strict = None if self.fitted else self.chart.strict
        if strict is None or strict.best is None:
            return _LONGEST_LEAD
        return min(_LONGEST_LEAD, strict.best.cost - self.cost)

    def _verified(self, tried: list[Hypothesis]) -> list[Hypothesis]:
        """Those whose text, parsed afresh, has fewer faults: the best on all the evidence first."""
        costs = {hypothesis: self._cost_after(hypothesis) for hypothesis in tried}
        scores = {
            h: (h.price or 0.0) + _LEAD_SHARE * cost + _LATER_EDIT * (h.rank > 0)
            for h, cost in costs.items()
            if cost is not None
        }
        return sorted(scores, key=scores.__getitem__)

    def _cost_after(self, hypothesis: Hypothesis) -> float | None:
        sentence = self.sentence
        after = sentence.rewritten(hypothesis.span(sentence), hypothesis.written(sentence))
        if after.chart is None or len(after.tokens) != len(sentence.tokens):
            return None
        cost = self._cost_in(after.chart)
        # Afresh, the model may misread the new word (the verb "like"), though the grammar is met.
        return cost if cost is not None else self._cost_in(self.chart.with_words(after.tokens))

    def _cost_in(self, chart: Chart) -> float | None:
        piece = self.piece
        if chart.best is not None:
            after = chart.best if chart.best.faults < piece.faults else chart.strict.best
        else:
            place = (piece.first, piece.stop, piece.category)
            alike = (c for c in chart.constituents() if (c.first, c.stop, c.category) == place)
            after = min(alike, key=lambda constituent: constituent.cost, default=None)
        if after is None or after.faults >= piece.faults:
            return None
        return after.cost if self.fitted or after.cost <= self.cost + _SLACK else None

    def _repair(
        self, fault: Clash | Confusion, ranked: list[Hypothesis], evidence: float
    ) -> Repair:
        sentence, (best, *others) = self.sentence, ranked
        span, replacements, alternative = offers(sentence, best, others[0] if others else None)
        text = "A possible error. " * self.fitted + message(sentence, fault, best) + alternative
        related = [other for other in partners(sentence, fault) if not span.covers(other)]
        return Repair(
            fault.package.reports, span, text, replacements, related, self.fitted, evidence
        )

    def _query(self, fault: Clash | Confusion) -> Repair | None:
        """A publisher's package may describe a fault that no other form of a word mends."""
        package = fault.package
        if package.evidence is not None or self.fitted or "{new}" in package.message:
            return None
        first, *others = partners(self.sentence, fault)
        return Repair(package.reports, first, message(self.sentence, fault, None), related=others)
