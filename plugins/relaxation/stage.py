"""The parsing stage: each relaxed package proposes the corrections that would mend it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from editors_assistant.internal import POSSIBLE_ERROR, Edit, Proposal, tags_of
from editors_assistant.plugin import Chart, Clash, Confusion, Constituent, Parse, Repair, Sentence

from .exceptions import is_meant
from .hypotheses import Hypothesis, hypotheses
from .unparsed import unparsed_forms
from .wording import message, offers, partners

#: The relaxed reading's lead over the best strict one counts up to this, in nats.
_LONGEST_LEAD = 12.0
#: A package's `evidence` asks the judge for more than usual if it is over this.
_USUAL_EVIDENCE = 2.0
#: A short sentence gives the model little to go on and the parser little to get wrong, so the lead
#: counts for this share of itself more for each token that the sentence falls short of this length.
_BREVITY, _SHORT = 0.04, 14
#: A clash is worth proposing at this much over the usual limit on prices.
_FURTHER = 3.0
#: The most corrections that are tried for one fault.
_MOST_TRIED = 4
#: Where the grammar decides alone: the corrected text may parse this much dearer than the relaxed
#: reading promised, and an edit other than the package's first ranks as if it cost this much more.
_SLACK, _LATER_EDIT = 5.0, 1.5
#: The evidence of a repair that the grammar decides alone, against those that are judged.
_GRAMMARS_EVIDENCE = 2.0


def relax(sentence: Sentence, parse: Parse) -> Parse:
    chart = parse.chart
    assert chart is not None
    repairs: list[Repair] = []
    proposals: list[Proposal] = []
    considered: set[int] = set()
    for piece in parse.pieces:
        faults = chart.faults(piece)
        if not faults:
            continue
        reading = _Reading(sentence, chart, piece, piece.cost - sum(f.paid for f in faults))
        for number, fault in enumerate(faults, 1):
            tried = hypotheses(sentence, chart, fault)[:_MOST_TRIED]
            considered.update(hypothesis.at for hypothesis in tried)
            if is_meant(sentence, fault):
                continue
            if _is_for_the_judge(fault, tried):
                proposals += reading.proposals(fault, tried, piece.first * 100 + number)
            elif (repair := reading.decide(fault, tried)) and not any(
                repair.span.overlaps(earlier.span) for earlier in repairs
            ):
                repairs.append(repair)
    proposals += (p for p in unparsed_forms(sentence, chart) if p.edit.at not in considered)
    if repairs or proposals:
        repairs, proposals = [*parse.repairs, *repairs], [*parse.proposals, *proposals]
        return replace(parse, repairs=repairs, proposals=proposals)
    return parse.unrelaxed()


def _is_for_the_judge(fault: Clash | Confusion, tried: list[Hypothesis]) -> bool:
    """The judge knows only the changes that the model was trained on."""
    is_priced = bool(tried) and tried[0].price is not None
    is_trained = isinstance(fault, Clash) or fault.trained
    return fault.package.evidence is not None and is_priced and is_trained


def _of_subject(sentence: Sentence, fault: Clash | Confusion) -> dict[str, float]:
    """A name, a pair of nouns or a gerund's object may not have the number that it seems to."""
    daughters = fault.daughters if isinstance(fault, Clash) else ()
    subject = next((node for node in daughters if node.relation == "subj"), None)
    if subject is None:
        return {}
    opener = tags_of(sentence.tokens[subject.first].text)
    return {
        "subject is pronoun": subject.has("kind", "pronoun"),
        "subject is name": subject.index > 0 and subject.token.text[0].isupper(),
        "subject is joint": bool(subject.dependents("conj")),
        "subject is gerund": subject.first < subject.index and "VBG" in opener,
    }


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

    def proposals(
        self, fault: Clash | Confusion, tried: list[Hypothesis], number: int
    ) -> Iterator[Proposal]:
        sentence, package = self.sentence, fault.package
        limit = sentence.passage.options.proposal_limit + _FURTHER
        tried = [h for h in tried if h.price is not None and h.price < limit]
        if not tried:
            return
        spans = partners(sentence, fault)
        lead = self._lead()
        is_plain = not (self.fitted or sentence.passage.is_quoted(spans[0]))
        trust = is_plain * _BREVITY * max(0, _SHORT - len(sentence.tokens)) * max(lead, 0.0)
        facts = {
            "clash": number,
            "lead": lead,
            "fitted": self.fitted,
            f"package {package.name}": 1,
            **_of_subject(sentence, fault),
            "other faults": self.piece.faults - 1,
            "apart": spans[-1].start - spans[0].end,
            "handicap": (package.evidence or 0.0) - _USUAL_EVIDENCE - trust,
        }
        for each in tried:
            yield Proposal(
                package.reports,
                Edit(each.at, each.word),
                each.name,
                each.price or 0.0,
                partial(message, sentence, fault, each),
                {**facts, "later edit": each.rank > 0},
                spans,
            )

    def decide(self, fault: Clash | Confusion, tried: list[Hypothesis]) -> Repair | None:
        """With no training to go on, the relaxed reading must win by its package's price."""
        support = self._lead() - fault.package.price
        if isinstance(fault, Confusion) and fault.package.evidence is not None:
            support = support / 2 - fault.price - fault.package.evidence
        if support <= 0:
            return None
        ranked = self._verified(tried)
        return self._repair(fault, ranked) if ranked else self._query(fault)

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
            h: (h.price or 0.0) + cost / 3 + _LATER_EDIT * (h.rank > 0)
            for h, cost in costs.items()
            if cost is not None
        }
        return sorted(scores, key=scores.__getitem__)

    def _cost_after(self, hypothesis: Hypothesis) -> float | None:
        after = self.sentence.edited([Edit(hypothesis.at, hypothesis.word)])
        if after.chart is None or len(after.tokens) != len(self.sentence.tokens):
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

    def _repair(self, fault: Clash | Confusion, ranked: list[Hypothesis]) -> Repair:
        sentence, (best, *others) = self.sentence, ranked
        span, replacements, alternative = offers(sentence, best, others[0] if others else None)
        text = POSSIBLE_ERROR * self.fitted + message(sentence, fault, best) + alternative
        related = [other for other in partners(sentence, fault) if not span.covers(other)]
        rule = fault.package.reports
        return Repair(rule, span, text, replacements, related, self.fitted, _GRAMMARS_EVIDENCE)

    def _query(self, fault: Clash | Confusion) -> Repair | None:
        """A publisher's package may describe a fault that no other form of a word mends."""
        package = fault.package
        if package.evidence is not None or self.fitted or "{new}" in package.message:
            return None
        first, *others = partners(self.sentence, fault)
        return Repair(package.reports, first, message(self.sentence, fault, None), related=others)
