"""Weighs proposals in up to three rounds, each with dearer evidence for fewer of them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from ..analysis.language_model import LanguageModel
from ..model.prices import Prices
from ..parsing.parse import Parse
from ..parsing.proposals import Proposal
from .cases import Case
from .evidence import Setting, second_look
from .forest import forest
from .second_reading import second_reading
from .verdicts import settled

if TYPE_CHECKING:
    from ..analysis.passage import Sentence

#: The log-odds that a proposal needs to be read again, and to go to the second reader.
REREAD, THOROUGH_REREAD, SECOND_READING = -2.5, -5.5, -5.0
#: No more proposals than this go on to the next round, at one place and in one sentence.
_MOST_RIVALS, _MOST_CASES = 3, 10


class Judge:
    def __init__(
        self,
        price: Callable[[Sequence[Sentence]], list[Prices]],
        min_confidence: float,
        language_model: LanguageModel | None,
    ) -> None:
        self._price = price
        self._min_confidence = min_confidence
        self._language_model = language_model

    def decide(self, sentences: Sequence[Sentence], parses: Sequence[Parse]) -> list[Parse]:
        """Each parse with repairs in place of its proposals."""
        model = self._language_model
        cases = list(map(self.first_look, sentences, parses))
        self.score("first-look", cases)
        cases = [shortlist(each, THOROUGH_REREAD if model else REREAD) for each in cases]
        self.second_look(cases)
        self.score("second-look", cases)
        if model:
            cases = [shortlist(each, SECOND_READING) for each in cases]
            second_reading(model, cases)
            self.score("second-reading", cases)
        return [
            settled(sentence, parse, each, self._min_confidence) if parse.proposals else parse
            for sentence, parse, each in zip(sentences, parses, cases, strict=True)
        ]

    @staticmethod
    def first_look(sentence: Sentence, parse: Parse) -> list[Case]:
        if not parse.proposals:
            return []
        weighed = Setting(sentence).first_look(_pooled(parse.proposals))
        return [Case(sentence, proposal, evidence) for proposal, evidence in weighed]

    def second_look(self, cases: Sequence[Sequence[Case]]) -> None:
        every = [case for each in cases for case in each]
        mended = [case.mended for case in every]
        for case, sentence, prices in zip(every, mended, self._price(mended), strict=True):
            sentence.prices = prices
            case.evidence |= second_look(case.sentence, case.proposal.edit, sentence)

    @staticmethod
    def score(name: str, cases: Sequence[Sequence[Case]]) -> None:
        if every := [case for each in cases for case in each]:
            scores = forest(name).log_odds([case.evidence for case in every])
            for case, log_odds in zip(every, scores, strict=True):
                case.log_odds = log_odds


def _pooled(proposals: Sequence[Proposal]) -> list[Proposal]:
    """Critics that propose one edit pool their facts. The one that has found most explains it."""
    pooled: dict[object, Proposal] = {}
    for proposal in sorted(proposals, key=lambda proposal: -len(proposal.facts)):
        first = pooled.setdefault(proposal.edit[:3], proposal)
        if first is not proposal and proposal.facts:
            pooled[proposal.edit[:3]] = first._replace(facts={**proposal.facts, **first.facts})
    return list(pooled.values())


def shortlist(cases: Sequence[Case], least: float) -> list[Case]:
    """The likeliest few that have these log-odds or better."""
    kept: list[Case] = []
    for case in sorted(cases, key=lambda case: -case.log_odds):
        if case.log_odds < least or len(kept) == _MOST_CASES:
            break
        if sum(case.proposal.edit.is_near(other.proposal.edit) for other in kept) < _MOST_RIVALS:
            kept.append(case)
    return kept
