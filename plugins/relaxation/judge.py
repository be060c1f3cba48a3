"""Decides whether a relaxed reading wins, and which correction it calls for."""

from __future__ import annotations

from dataclasses import replace

from editors_assistant.plugin import Chart, Clash, Confusion, Constituent, Parse, Repair, Sentence

from .hypotheses import Hypothesis, hypotheses
from .licence import licence
from .wording import message, partners

#: The grammar's lead for a relaxed reading counts for this share of itself, up to a limit in nats.
_LEAD_SHARE, _LONGEST_LEAD = 0.5, 8.0
#: A fitted parse may have put words together that do not belong, so it needs this much more.
_FITTED_DOUBT = 1.0
#: A hypothesis is not tried if it is this much dearer than the likeliest, or is past the first few.
_OUTSIDER, _MOST_TRIED = 6.0, 4


def judge(sentence: Sentence, parse: Parse) -> Parse:
    chart = parse.chart
    if chart is None:
        return parse
    repairs: list[Repair] = []
    for piece in parse.pieces:
        for fault in chart.faults(piece):
            repair = _diagnose(sentence, chart, piece, fault)
            if repair and not any(repair.span.overlaps(earlier.span) for earlier in repairs):
                repairs.append(repair)
    if parse.method == "relaxed" and not repairs and chart.strict.best:
        return replace(parse, method="strict", chart=chart.strict, pieces=[chart.strict.best])
    return replace(parse, repairs=[*parse.repairs, *repairs]) if repairs else parse


def _diagnose(
    sentence: Sentence, chart: Chart, piece: Constituent, fault: Clash | Confusion
) -> Repair | None:
    package, fitted = fault.package, piece is not chart.best
    lead = _LONGEST_LEAD
    if not fitted and chart.strict.best:
        lead = min(lead, chart.strict.best.cost - piece.cost)
    support = _LEAD_SHARE * lead - _FITTED_DOUBT * fitted - licence(sentence, fault)
    tried = hypotheses(sentence, chart, fault)
    if package.evidence is not None and tried and tried[0].price is not None:
        dearest = min(support - package.evidence, tried[0].price + _OUTSIDER)
        if tried[0].price > dearest:
            return None
        tried = [h for h in tried if (h.price or 0.0) <= tried[0].price + _OUTSIDER]
    elif support <= 0:
        return None
    scores = {}
    for hypothesis in tried[:_MOST_TRIED]:
        cost = _cost_after(sentence, piece, hypothesis)
        if cost is not None:
            scores[hypothesis] = (hypothesis.price or 0.0) + _LEAD_SHARE * cost
    ranked = sorted(scores, key=scores.__getitem__)
    spans = partners(sentence, fault)
    if not ranked:
        # A publisher's package may describe a fault that no other form of a word mends.
        if (
            package.evidence is not None
            or fitted
            or lead < _LONGEST_LEAD
            or "{new}" in package.message
        ):
            return None
        return Repair(package.reports, spans[0], message(sentence, fault, None), related=spans[1:])
    best = ranked[0]
    evidence = support - (best.price or 0.0)
    if package.evidence is not None and best.price is not None and evidence < package.evidence:
        return None
    text, span = message(sentence, fault, best), best.span(sentence)
    replacements = [best.written(sentence)]
    for rival in ranked[1:2]:
        if rival.at == best.at:
            replacements.append(rival.written(sentence))
        else:
            text += f" Or change “{sentence.tokens[rival.at].text}” to “{rival.written(sentence)}”."
    related = [other for other in spans if not other.overlaps(span)]
    text = f"A possible error. {text}" if fitted else text
    return Repair(package.reports, span, text, replacements, related, fitted, evidence)


def _cost_after(sentence: Sentence, piece: Constituent, hypothesis: Hypothesis) -> float | None:
    """The cost of the corrected text, parsed afresh, or None if it has as many faults as before."""
    chart = sentence.rewritten(hypothesis.span(sentence), hypothesis.written(sentence)).chart
    if chart is None:
        return None
    readings = (
        [chart.best]
        if chart.best
        else [
            other
            for other in chart.constituents()
            if (other.first, other.stop, other.category)
            == (piece.first, piece.stop, piece.category)
        ]
    )
    best = min(readings, key=lambda reading: reading.cost, default=None)
    return best.cost if best and best.faults < piece.faults else None
