"""The part of a check that looks at each block alone, and so can be shared out or cached."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, get_args

from ..analysis import MAX_SENTENCE_TOKENS, Analyser
from ..critic import Finding, Need, Survey
from ..document import Block, Span
from ..errors import EditorsAssistantError
from ..passage import Passage, Sentence
from ..registry import Registry, describe
from ..rulebase.model import ConfiguredRule, RuleBase

_NEEDS: tuple[Need, ...] = get_args(Need)
_SCOPE_OF = {"heading": "headings", "quotation": "quotations", "cell": "tables", "note": "notes"}


class Hit(NamedTuple):
    """A finding, with the id of the rule that made it."""

    rule: str
    finding: Finding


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


class BlockChecker:
    """Runs the sentence rules, block rules and surveys that a rule base turns on."""

    def __init__(self, rulebase: RuleBase, registry: Registry) -> None:
        self.analyser = Analyser(rulebase.options, registry.stages)
        enabled = rulebase.enabled
        self.rules = [rule for rule in enabled if rule.rule.level != "manuscript"]
        #: Each survey, with the first rule that reads it.
        self.surveys: dict[Survey[Any], str] = {}
        for rule in enabled:
            for survey in rule.rule.surveys:
                self.surveys.setdefault(survey, rule.id)
        needs = {rule.rule.needs for rule in self.rules} | {s.needs for s in self.surveys}
        self.needs: Need = max(needs, key=_NEEDS.index, default="tokens")

    def check(self, blocks: Sequence[Block]) -> list[BlockResult]:
        """A result for each block. The model reads them all in one batch."""
        passages = [Passage(block, self.analyser) for block in blocks]
        self.analyser.prepare(passages, self.needs)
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
        if self.needs == "tree":
            parsable = [s for s in passage.sentences if len(s.tokens) <= MAX_SENTENCE_TOKENS]
            result.overlong = [
                s.span for s in passage.sentences if len(s.tokens) > MAX_SENTENCE_TOKENS
            ]
        for rule in self.rules:
            if rule.id in given_up or not applies_to(rule, passage.block):
                continue
            subjects: Sequence[Passage | Sentence] = (passage,)
            if rule.rule.level == "sentence":
                subjects = parsable if rule.rule.needs == "tree" else passage.sentences
            check, settings = rule.rule.check, rule.settings
            for subject in subjects:
                try:
                    for finding in check(subject, settings) or ():
                        result.hits += admit(rule, finding, passage)
                except Exception as error:
                    at = subject.span.start if isinstance(subject, Sentence) else 0
                    result.failures.append(Failure(rule.id, describe(error), at))
                    if isinstance(error, EditorsAssistantError):
                        given_up.add(rule.id)
                        break
        for index, (survey, rule_id) in enumerate(self.surveys.items()):
            try:
                if facts := list(survey.gather(passage)):
                    result.facts[index] = facts
            except Exception as error:
                result.failures.append(Failure(rule_id, describe(error), 0))
        return result


def applies_to(rule: ConfiguredRule, block: Block) -> bool:
    return block.kind not in _SCOPE_OF or rule.scope[_SCOPE_OF[block.kind]]


def admit(rule: ConfiguredRule, finding: Finding, passage: Passage) -> Iterable[Hit]:
    """The finding, if it is in the rule's scope. One that is malformed is the rule's failure."""
    span = Span(*map(int, finding.span))
    if not 0 <= span.start <= span.end <= len(passage.text):
        raise ValueError(f"its span {tuple(span)} is not inside the block")
    replacements = finding.replacements
    replacements = (replacements,) if isinstance(replacements, str) else tuple(replacements)
    if not all(isinstance(text, str) for text in (finding.message, *replacements)):
        raise TypeError("a message or replacement is not a string")
    if not rule.scope["quotations"] and passage.is_quoted(span):
        return ()
    original = passage.text[span.start : span.end]
    changes = tuple(dict.fromkeys(text for text in replacements if text != original))
    safe = finding.safe and changes[:1] == replacements[:1]
    return (Hit(rule.id, replace(finding, span=span, replacements=changes, safe=safe, block=None)),)


def _release(passage: Passage) -> None:
    """Break the cycles through a passage, so that its charts are freed now and not some day."""
    for sentence in vars(passage).pop("sentences", ()):
        vars(sentence).clear()
