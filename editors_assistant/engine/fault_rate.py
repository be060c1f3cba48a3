"""In a book that shows few sure faults, a doubtful query is less likely to be right."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from ..base.document import Block
from ..base.finding import LIKELY, POSSIBLE_ERROR
from .admission import Hit

#: The likely findings in 1,000 words of the manuscript that the judge's chances suppose. It has
#: three faults in as many, and about a third of real ones draw such a finding.
_SUPPOSED = 1.0
#: The supposed rate counts as much as this many thousand words of the book's own.
_PRIOR = 5.0
#: The odds are never scaled by less than this, since a book may have had its plain faults mended.
_LEAST_SCALE = 0.4
#: A scale above this is not applied, so a short text keeps the judge's own chances.
_NO_MATTER = 0.9


def weigh_fault_rate(
    hits: Mapping[Block, list[Hit]],
    blocks: Iterable[Block],
    is_judged: Callable[[Hit], bool],
    least: float,
) -> None:
    """Lower the judge's odds to suit the book. They are never raised."""
    thousands = sum(block.text.count(" ") + 1 for block in blocks if block.part == "prose") / 1000
    chances = (hit.finding.confidence for own in hits.values() for hit in filter(is_judged, own))
    likely = sum(chance >= LIKELY for chance in chances if chance is not None)
    scale = max((likely / _SUPPOSED + _PRIOR) / (thousands + _PRIOR), _LEAST_SCALE)
    if scale > _NO_MATTER:
        return
    for own in hits.values():
        scaled = (_scaled(hit, scale, least) if is_judged(hit) else hit for hit in own)
        own[:] = filter(None, scaled)


def _scaled(hit: Hit, scale: float, least: float) -> Hit | None:
    finding = hit.finding
    if finding.confidence is None:
        return hit
    chance = scale * finding.confidence / (1 - (1 - scale) * finding.confidence)
    if chance < least:
        return None
    if chance < LIKELY and not finding.doubtful:
        finding = replace(finding, message=POSSIBLE_ERROR + finding.message, doubtful=True)
    return hit._replace(finding=replace(finding, confidence=round(chance, 2)))
