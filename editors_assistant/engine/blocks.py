"""The part of a check that looks at each block alone, and so can be shared out or cached."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, get_args

from ..analysis.manuscript import Survey
from ..analysis.passage import Need, Passage, Sentence
from ..base.document import Block, Span
from ..base.errors import EditorsAssistantError, describe
from ..contract.configured import ConfiguredRule
from ..contract.registry import Registry
from ..contract.scope import places_of
from ..rulebase.model import RuleBase
from .admission import Gate, Hit
from .analyser import MAX_SENTENCE_TOKENS, Analyser

_NEEDS: tuple[Need, ...] = get_args(Need)
#: Nothing here counts towards the manuscript's habits, unless a rule is written to look here.
UNCOUNTED = frozenset(("references", "contents"))


class Failure(NamedTuple):
    rule: str
    cause: str
    at: int


@dataclass(slots=True)
class BlockResult:
    """What came of one block. It depends on the block's text and not on its place in the file."""

    hits: list[Hit] = field(default_factory=list)
    #: What each of the checker's surveys found, by the survey's index.
    facts: dict[int, list[Any]] = field(default_factory=dict)
    failures: list[Failure] = field(default_factory=list)
    #: The sentences that were too long to parse.
    overlong: list[Span] = field(default_factory=list)


class _Plan(NamedTuple):
    """The work on blocks of one kind and part."""

    rules: Sequence[ConfiguredRule]
    surveys: Collection[Survey[Any]]
    needs: Need


class BlockChecker:
    """Runs the sentence rules, block rules and surveys that a rule base turns on."""

    def __init__(self, rulebase: RuleBase, registry: Registry) -> None:
        reader = registry.language_model() if rulebase.options.thorough else None
        self.analyser = Analyser(rulebase.options, registry.stages, reader)
        enabled = rulebase.enabled
        self.rules = [rule for rule in enabled if rule.rule.level != "manuscript"]
        #: Each survey, with the first rule that reads it.
        self.surveys: dict[Survey[Any], str] = {}
        for rule in enabled:
            for survey in rule.rule.surveys:
                self.surveys.setdefault(survey, rule.id)
        needs = {rule.rule.needs for rule in self.rules} | {s.needs for s in self.surveys}
        self.needs = _dearest(needs)
        self.gate = Gate(rulebase.accepted)
        self._enabled = enabled
        self._plans: dict[frozenset[str], _Plan] = {}

    def _plan(self, block: Block) -> _Plan:
        places = places_of(block)
        if places not in self._plans:
            rules = [rule for rule in self.rules if rule.scope.enters(places)]
            surveys = {
                survey
                for rule in self._enabled
                if places and rule.scope.off.isdisjoint(places & UNCOUNTED)
                for survey in rule.rule.surveys
            }
            needs = {rule.rule.needs for rule in rules} | {survey.needs for survey in surveys}
            self._plans[places] = _Plan(rules, surveys, _dearest(needs))
        return self._plans[places]

    def check(self, blocks: Sequence[Block]) -> list[BlockResult]:
        """A result for each block. The model reads all that need it in one batch."""
        passages = [Passage(block, self.analyser) for block in blocks]
        if read := [each for each in passages if self._plan(each.block).needs != "tokens"]:
            self.analyser.prepare(read, self.needs)
        self.analyser.parse_ahead([p for p in read if self._plan(p.block).needs == "tree"])
        results = []
        # A rule that gives up, as on a pattern that is too slow, is not asked again in this batch.
        given_up: set[str] = set()
        for passage in passages:
            results.append(self._check(passage, given_up))
            _release(passage)
        return results

    def _check(self, passage: Passage, given_up: set[str]) -> BlockResult:
        result = BlockResult()
        parsable: Sequence[Sentence] = ()
        plan = self._plan(passage.block)
        if plan.needs == "tree":
            parsable = [s for s in passage.sentences if len(s.tokens) <= MAX_SENTENCE_TOKENS]
            result.overlong = [
                s.span for s in passage.sentences if len(s.tokens) > MAX_SENTENCE_TOKENS
            ]
        for rule in plan.rules:
            if rule.id in given_up:
                continue
            subjects: Sequence[Passage | Sentence] = (passage,)
            if rule.rule.level == "sentence":
                subjects = parsable if rule.rule.needs == "tree" else passage.sentences
            check, settings = rule.rule.check, rule.settings
            for subject in subjects:
                try:
                    for finding in check(subject, settings) or ():
                        result.hits += self.gate.admit(rule, finding, passage)
                except Exception as error:
                    at = subject.span.start if isinstance(subject, Sentence) else 0
                    result.failures.append(Failure(rule.id, describe(error), at))
                    if isinstance(error, EditorsAssistantError):
                        given_up.add(rule.id)
                        break
        for index, (survey, rule_id) in enumerate(self.surveys.items()):
            try:
                if survey in plan.surveys and (facts := list(survey.gather(passage))):
                    result.facts[index] = facts
            except Exception as error:
                result.failures.append(Failure(rule_id, describe(error), 0))
        return result


def _dearest(needs: Collection[Need]) -> Need:
    return max(needs, key=_NEEDS.index, default="tokens")


def _release(passage: Passage) -> None:
    """Break the cycles through a passage, so that its charts are freed now and not some day."""
    for sentence in vars(passage).pop("sentences", ()):
        vars(sentence).clear()
