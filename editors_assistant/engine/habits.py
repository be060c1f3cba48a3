"""What a book does again and again is more likely its author's way than so many slips."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from ..base.document import Block
from ..lexicon.classes import FUNCTION_WORDS, likeliest_tag
from ..text.neighbours import word_before
from ..text.tokens import fold
from .admission import Hit

#: The same query on the same words is a habit from this many places.
_HABIT = 3
_LIKELY = 0.8


def weigh_habits(hits: Mapping[Block, list[Hit]], least: float) -> None:
    """Share each habit's odds among its places. An unlikely one gets one query at most."""
    alike: dict[object, list[tuple[Block, Hit]]] = defaultdict(list)
    for block, own in hits.items():
        for hit in own:
            if hit.finding.confidence is not None and (words := _words(block, hit)):
                alike[hit.rule, words].append((block, hit))
    for places in (places for places in alike.values() if len(places) >= _HABIT):
        for number, (block, hit) in enumerate(places):
            chance = min(hit.finding.confidence or 0.0, 0.99)
            chance /= chance + len(places) * (1 - chance)
            hits[block].remove(hit)
            if chance >= (_LIKELY if number else least):
                message = hit.finding.message
                message += f" The book has this {len(places)} times." * (not number)
                finding = replace(hit.finding, message=message, confidence=round(chance, 2))
                hits[block].append(hit._replace(finding=replace(finding, doubtful=True)))


def _words(block: Block, hit: Hit) -> tuple[str, ...]:
    """What the fault clashes with, or else its words. Only a noun or name can be a term."""
    finding, text = hit.finding, block.text
    words = [text[start:end] for start, end in finding.related]
    words = words or [word_before(text, finding.span.start), text[slice(*finding.span)]]
    folded = tuple(fold(" ".join(words)).split())
    terms = (word for word in folded if word not in FUNCTION_WORDS)
    return folded if any(likeliest_tag(term)[:2] in ("NN", "") for term in terms) else ()
