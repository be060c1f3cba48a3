"""One fault can make sound words elsewhere look wrong. As in the papers, the fewest errors win."""

from __future__ import annotations

from collections.abc import Sequence

from editors_assistant.plugin import Repair, Sentence, Span

#: A place is cleared if its cheapest edit grows this much dearer, and ends above this, in nats.
_RISE, _CLEAR = 3.0, 2.0


def independent(sentence: Sentence, repairs: Sequence[Repair]) -> list[Repair]:
    """The repairs, less any that the model no longer wants once another has been made."""
    kept = list(repairs)
    for cause in sorted(repairs, key=lambda repair: -repair.evidence):
        if len(kept) > 1 and cause in kept and cause.replacements:
            after = sentence.rewritten(cause.span, cause.replacements[0])
            kept = [r for r in kept if r is cause or not _is_cleared(sentence, after, cause, r)]
    return kept


def _is_cleared(before: Sentence, after: Sentence, cause: Repair, other: Repair) -> bool:
    shift = -before.span.start
    if other.span > cause.span:
        shift += len(cause.replacements[0]) - (cause.span.end - cause.span.start)
    price = _cheapest(after, Span(other.span.start + shift, other.span.end + shift))
    return price > max(_CLEAR, _cheapest(before, other.span) + _RISE)


def _cheapest(sentence: Sentence, span: Span) -> float:
    """The price of the likeliest edit to a span's words, or to the gaps on either side of them."""
    limit = _CLEAR + _RISE
    places = {at for at, t in enumerate(sentence.tokens) if span.overlaps(Span(t.start, t.end))}
    edits = (price for at, _, price in sentence.prices.edits_under(limit) if at in places)
    gaps = (price for at, _, price in sentence.prices.gaps_under(limit) if places & {at - 1, at})
    return min((*edits, *gaps), default=limit)
