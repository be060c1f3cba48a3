"""Weighs proposals in up to four rounds, each with dearer evidence for fewer of them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..parsing.parse import Parse
from ..parsing.proposals import Edit, Proposal
from .cases import Case
from .evidence import Setting, cloze_evidence, fit_of_the_rest, second_look
from .second_reading import second_reading
from .verdicts import settled
from .weigher import weigher

if TYPE_CHECKING:
    from ..analysis.passage import Analyses, Sentence

#: The log-odds that a proposal needs to go on to the cloze model, to be read again (by default,
#: and in a thorough check), and to go to the second reader.
CLOZE, REREAD, THOROUGH_REREAD, SECOND_READING = -4.0, -2.8, -5.0, -4.2
#: No more proposals than this go on to the next round, at one place and in one sentence.
_MOST_RIVALS, _MOST_CASES = 4, 10
#: The other words' gains partly repeat the edit's own, so they count for this much beside it.
_REST = 0.6
#: A runner-up may fall this far short, where its rival is half as far ahead.
_RUNNER_UP = 3.0


class Judge:
    def __init__(self, analyser: Analyses) -> None:
        self._analyser = analyser

    def decide(self, sentences: Sequence[Sentence], parses: Sequence[Parse]) -> list[Parse]:
        """Each parse with repairs in place of its proposals."""
        model, least = self._analyser.language_model, self._analyser.options.min_confidence
        cases = list(map(self.first_look, sentences, parses))
        if not model:
            self.score("first-look", cases)
            # Once a sentence has been read, its other proposals cost little.
            cases = [each if any(c.net_odds >= CLOZE for c in each) else [] for each in cases]
        self.cloze(cases)
        self.score("cloze", cases)
        cases = [shortlist(each, THOROUGH_REREAD if model else REREAD) for each in cases]
        self.second_look(cases)
        self.score("second-look", cases)
        if model:
            cases = [[case for case in each if case.net_odds >= SECOND_READING] for each in cases]
            second_reading(model, cases)
            self.score("second-reading", cases)
        return [
            settled(sentence, parse, each, least) if parse.proposals else parse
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

    def cloze(self, cases: Sequence[Sequence[Case]]) -> None:
        self._analyser.blank([each[0].sentence for each in cases if each])
        for each in cases:
            for case in each:
                case.evidence |= cloze_evidence(case.sentence, case.proposal)
            _compare_rivals(each, "cloze gain")

    def second_look(self, cases: Sequence[Sequence[Case]]) -> None:
        every = [case for each in cases for case in each]
        mended = [case.mended for case in every]
        self._analyser.blank(mended)
        for case, sentence, prices in zip(every, mended, self._analyser.price(mended), strict=True):
            sentence.prices, evidence = prices, case.evidence
            evidence |= second_look(case.sentence, case.proposal.edit, sentence)
            evidence |= (rest := fit_of_the_rest(case.sentence, case.proposal.edit, sentence))
            evidence["gain in all"] = evidence.get("cloze gain", 0.0) + _REST * sum(rest.values())
        for each in cases:
            _compare_rivals(each, "parse gain", "suspicion cleared", "gain in all")

    @staticmethod
    def score(name: str, cases: Sequence[Sequence[Case]]) -> None:
        if every := [case for each in cases for case in each]:
            scores = weigher(name).log_odds([case.evidence for case in every])
            for case, log_odds in zip(every, scores, strict=True):
                case.log_odds = log_odds


def _compare_rivals(cases: Sequence[Case], *names: str) -> None:
    """Add how far each edit is behind the best at its place, itself included."""
    for case in cases:
        rivals = [o.evidence for o in cases if o.proposal.edit.is_near(case.proposal.edit)]
        for name in names:
            best = max(rival.get(name, 0.0) for rival in rivals)
            case.evidence[f"{name} behind"] = best - case.evidence.get(name, 0.0)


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
