"""A whole check: blocks apart, then the manuscript rules, then arbitration."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

from ..analysis import MAX_SENTENCE_TOKENS
from ..critic import Survey
from ..document import Block, Document, Span
from ..passage import Manuscript, Passage
from ..registry import Registry, describe
from ..results import FileResult, Result
from ..rulebase.model import ConfiguredRule, RuleBase
from . import workers
from .arbitration import Arbiter
from .blocks import BlockChecker, BlockResult, Hit, admit, applies_to
from .placing import Placer

if TYPE_CHECKING:
    from concurrent.futures import Executor

#: Told how many characters have been checked, and how many there are.
Progress = Callable[[int, int], None]


class Engine:
    """One rule base, ready to check any number of manuscripts."""

    def __init__(self, rulebase: RuleBase, registry: Registry) -> None:
        self.rulebase = rulebase
        self.registry = registry
        self.blocks = BlockChecker(rulebase, registry)
        self._arbiter = Arbiter(rulebase.rules)

    def check(
        self,
        documents: Sequence[Document],
        jobs: int = 1,
        executor: Executor | None = None,
        progress: Progress | None = None,
    ) -> Result:
        """Check the documents as one manuscript."""
        blocks = [block for document in documents for block in document.blocks if block.text]
        return self.conclude(documents, self.check_blocks(blocks, jobs, executor, progress))

    def check_blocks(
        self,
        blocks: Sequence[Block],
        jobs: int = 1,
        executor: Executor | None = None,
        progress: Progress | None = None,
    ) -> dict[Block, BlockResult]:
        """Check each block alone, for `conclude` to finish."""
        chunks = workers.cut_into_chunks(blocks)
        done, total = 0, sum(len(block.text) for block in blocks)
        results: dict[Block, BlockResult] = {}
        for index, checked in enumerate(self._check_chunks(chunks, jobs, executor)):
            results.update(zip(chunks[index], checked, strict=True))
            done += sum(len(block.text) for block in chunks[index])
            if progress:
                progress(done, total)
        return results

    def _check_chunks(
        self, chunks: Sequence[Sequence[Block]], jobs: int, executor: Executor | None
    ) -> Iterator[list[BlockResult]]:
        jobs = min(jobs, len(chunks) // workers.CHUNKS_PER_WORKER)
        if executor is not None:
            yield from workers.share_out(executor, chunks, self.rulebase.recipe, self.registry)
        elif jobs > 1:
            with workers.process_pool(jobs) as pool:
                yield from workers.share_out(pool, chunks, self.rulebase.recipe, self.registry)
        else:
            yield from map(self.blocks.check, chunks)

    def conclude(
        self, documents: Sequence[Document], results: Mapping[Block, BlockResult]
    ) -> Result:
        """Finish a check from its blocks' results, which may be cached and are not changed."""
        placers = [Placer(document) for document in documents]
        home = {block: placer for placer in placers for block in placer.document.blocks}

        def where(block: Block, span: Span) -> str:
            placer = home[block]
            place = placer.where(block, span)
            return f"{placer.document.path}, {place}" if len(documents) > 1 else place

        hits: dict[Block, list[Hit]] = defaultdict(list)
        surveys = list(self.blocks.surveys)
        facts: dict[Survey[Any], list[tuple[Block, Any]]] = {survey: [] for survey in surveys}
        overlong: dict[Placer, list[str]] = defaultdict(list)
        problems: dict[str, str] = {}
        for block, placer in home.items():
            result = results.get(block) or BlockResult()
            if result.hits:
                hits[block] += result.hits
            for index, found in result.facts.items():
                facts[surveys[index]] += [(block, fact) for fact in found]
            for span in result.overlong:
                overlong[placer].append(placer.where(block, span))
            for rule_id, cause, at in result.failures:
                if rule_id not in problems:
                    place = f"{placer.document.path}, {placer.where(block, Span(at, at))}"
                    problems[rule_id] = self._failed(rule_id, f" at {place}", cause)

        settings = {rule.id: rule.settings for rule in self.rulebase.enabled}
        manuscript = Manuscript(documents, self.rulebase.options, facts, where, settings)
        passage = cache(lambda block: Passage(block, self.blocks.analyser))
        for rule in self.rulebase.enabled:
            if rule.rule.level == "manuscript":
                try:
                    for block, hit in _manuscript_hits(rule, manuscript, home, passage):
                        hits[block].append(hit)
                except Exception as error:
                    problems.setdefault(rule.id, self._failed(rule.id, "", describe(error)))

        files = [self._file(placer, hits, overlong[placer]) for placer in placers]
        return Result(files, [*self.registry.problems, *problems.values()])

    def _file(
        self, placer: Placer, hits: Mapping[Block, list[Hit]], overlong: Sequence[str]
    ) -> FileResult:
        document = placer.document
        findings = []
        for block in document.blocks:
            if block in hits:
                wanted = [hit for hit in hits[block] if not placer.is_suppressed(block, hit)]
                for rule_id, finding in self._arbiter.choose(block.text, wanted):
                    findings.append(placer.report(block, self.rulebase.rules[rule_id], finding))
        # The prose has a plain space for a no-break one, so a rule may ask for what is there.
        findings = [found for found in findings if found.text not in found.replacements[:1]]
        findings.sort(key=lambda finding: (finding.start, finding.end, finding.rule))
        notices = list(document.notices)
        if overlong:
            more = f" and {len(overlong) - 1} more" if len(overlong) > 1 else ""
            notices.append(
                f"A sentence of over {MAX_SENTENCE_TOKENS} words and marks is too long to parse, "
                f"so its grammar was not checked ({overlong[0]}{more})."
            )
        return FileResult(document.path, findings, notices, document, self.blocks.analyser)

    def _failed(self, rule_id: str, place: str, cause: str) -> str:
        critic = self.rulebase.rules[rule_id].critic
        plugin = next(
            plugin.name
            for plugin in self.registry.plugins
            if any(known.name == critic for known in plugin.critics)
        )
        return (
            f"The rule “{rule_id}” of the plugin “{plugin}” failed{place} ({cause}), "
            f"so it may have missed things. To run without it, use --ignore {rule_id}."
        )


def _manuscript_hits(
    rule: ConfiguredRule,
    manuscript: Manuscript,
    blocks: Mapping[Block, object],
    passage: Callable[[Block], Passage],
) -> Iterator[tuple[Block, Hit]]:
    for finding in rule.rule.check(manuscript, rule.settings) or ():
        block = finding.block
        if block is None or block not in blocks:
            raise ValueError("a manuscript rule's finding must name one of the manuscript's blocks")
        if block.text and applies_to(rule, block):
            for hit in admit(rule, finding, passage(block)):
                yield block, hit
