"""A proposal on its way through the judge."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import exp
from typing import TYPE_CHECKING

from ..parsing.proposals import Proposal
from .evidence import Evidence

if TYPE_CHECKING:
    from ..analysis.passage import Sentence


@dataclass(eq=False)
class Case:
    sentence: Sentence
    proposal: Proposal
    evidence: Evidence
    #: That it is right, on the evidence so far.
    log_odds: float = 0.0

    @cached_property
    def mended(self) -> Sentence:
        return self.sentence.edited([self.proposal.edit])

    @property
    def net_odds(self) -> float:
        """The log-odds, less any handicap: a critic may ask for more evidence, or less."""
        return self.log_odds - self.proposal.facts.get("handicap", 0.0)

    @property
    def confidence(self) -> float:
        return 1 / (1 + exp(min(-self.net_odds, 50.0)))
