"""Weighs proposals in up to three rounds, each with dearer evidence for fewer of them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from ..analysis.language_model import LanguageModel
from ..model.prices import Prices
from ..parsing.parse import Parse
from ..parsing.proposals import Edit, Proposal
from .cases import Case
from .evidence import Setting, against_rivals, second_look
from .second_reading import second_reading
from .verdicts import settled
from .weigher import weigher

if TYPE_CHECKING:
    from ..analysis.passage import Sentence

#: The log-odds that a proposal needs to be read again, and to go to the second reader.
REREAD, THOROUGH_REREAD, SECOND_READING = -3.0, -6.5, -6.0
#: No more proposals than this go on to the next round, at one place and in one sentence.
_MOST_RIVALS, _MOST_CASES = 4, 10
#: A runner-up may fall this far short, where its rival is half as far ahead.
_RUNNER_UP = 3.0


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
            cases = [[case for case in each if case.net_odds >= SECOND_READING] for each in cases]
            second_reading(model, cases)
            self.score("second-reading", cases)
        return [
            settled(sentence, parse, each, self._min_confidence) if parse.proposals else parse
            for sentence, parse, each in zip(sentences, parses, cases, strict=True)
        ]

    @staticmethod
    def first_look(sentence: Sentence, parse: Parse) -> list[Case]:
        if not parse.proposals or len(sentence.tokens) < 2:
            return []
        proposals = _pooled(parse.proposals)
        if sentence.passage.block.italics:
            proposals = [p for p in proposals if not _is_set_apart(sentence, p.edit)]
        if _is_in_title_case(sentence):
            proposals = [p for p in proposals if "doubled" in p.facts]
        weighed = Setting(sentence).first_look(proposals)
        return [Case(sentence, proposal, evidence) for proposal, evidence in weighed]

    def second_look(self, cases: Sequence[Sequence[Case]]) -> None:
        every = [case for each in cases for case in each]
        mended = [case.mended for case in every]
        for case, sentence, prices in zip(every, mended, self._price(mended), strict=True):
            sentence.prices = prices
            case.evidence |= second_look(case.sentence, case.proposal.edit, sentence)
        for each in cases:
            for case in each:
                rivals = [o for o in each if o.proposal.edit.is_near(case.proposal.edit)]
                case.evidence |= against_rivals(case.evidence, [o.evidence for o in rivals])

    @staticmethod
    def score(name: str, cases: Sequence[Sequence[Case]]) -> None:
        if every := [case for each in cases for case in each]:
            scores = weigher(name).log_odds([case.evidence for case in every])
            for case, log_odds in zip(every, scores, strict=True):
                case.log_odds = log_odds


def _is_set_apart(sentence: Sentence, edit: Edit) -> bool:
    """A few words in italics are a title, a term or foreign, which the model cannot see."""
    is_italic = sentence.passage.is_italic
    return is_italic(edit.span(sentence.tokens)) and not is_italic(sentence.span)


def _is_in_title_case(sentence: Sentence) -> bool:
    """The model takes the words of such a heading for names."""
    words = [token.text for token in sentence.tokens if token.is_word and len(token.text) > 4]
    is_stopped = sentence.tokens[-1].text in ".?!"
    return len(words) > 1 and not is_stopped and all(word[0].isupper() for word in words)


def _pooled(proposals: Sequence[Proposal]) -> list[Proposal]:
    """Critics that propose one edit pool their facts. The one that has found most explains it."""
    pooled: dict[object, Proposal] = {}
    for proposal in sorted(proposals, key=lambda proposal: -len(proposal.facts)):
        first = pooled.setdefault(proposal.edit[:3], proposal)
        if first is not proposal:
            facts = {**proposal.facts, **first.facts}
            pooled[proposal.edit[:3]] = first._replace(
                facts=facts, price=min(first.price, proposal.price)
            )
    return list(pooled.values())


def shortlist(cases: Sequence[Case], least: float) -> list[Case]:
    """The likeliest few that have these log-odds or better, and the rivals of a likely one."""
    kept: list[Case] = []
    for case in sorted(cases, key=lambda case: -case.net_odds):
        if case.net_odds < least - _RUNNER_UP or len(kept) == _MOST_CASES:
            break
        rivals = [other for other in kept if case.proposal.edit.is_near(other.proposal.edit)]
        is_runner_up = bool(rivals) and rivals[0].net_odds > least + _RUNNER_UP / 2
        if len(rivals) < _MOST_RIVALS and (case.net_odds >= least or is_runner_up):
            kept.append(case)
    return kept
