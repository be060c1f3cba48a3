"""A whole check: blocks apart, then the manuscript rules, then arbitration."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from ..base.document import Block, Document, Span
from ..base.errors import describe
from ..contract.registry import Registry
from ..contract.results import FileResult, Result
from ..rulebase.model import RuleBase
from . import workers
from .admission import Hit
from .analyser import MAX_SENTENCE_TOKENS
from .arbitration import Arbiter
from .blocks import BlockChecker, BlockResult
from .fault_rate import weigh_fault_rate
from .first_use import later_uses
from .habits import weigh_habits
from .manuscript_rules import Facts, ManuscriptRules
from .placing import Placer
from .safety import with_partners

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
        rules = ManuscriptRules(self.rulebase, self.blocks, documents)
        results = self.check_blocks(blocks, jobs, executor, progress, rules.run_ahead)
        return self._conclude(rules, results)

    def check_blocks(
        self,
        blocks: Sequence[Block],
        jobs: int = 1,
        executor: Executor | None = None,
        progress: Progress | None = None,
        meanwhile: Callable[[], None] | None = None,
    ) -> dict[Block, BlockResult]:
        """Check each block alone, for `conclude` to finish. Any workers leave time `meanwhile`."""
        chunks = workers.cut_into_chunks(blocks)
        done, total = 0, sum(len(block.text) for block in blocks)
        results: dict[Block, BlockResult] = {}
        for index, checked in enumerate(self._check_chunks(chunks, jobs, executor, meanwhile)):
            results.update(zip(chunks[index], checked, strict=True))
            done += sum(len(block.text) for block in chunks[index])
            if progress:
                progress(done, total)
        return results

    def _check_chunks(
        self,
        chunks: Sequence[Sequence[Block]],
        jobs: int,
        executor: Executor | None,
        meanwhile: Callable[[], None] | None,
    ) -> Iterator[list[BlockResult]]:
        jobs = min(jobs, len(chunks) // workers.CHUNKS_PER_WORKER)
        recipe = self.rulebase.recipe
        if executor is not None:
            yield from workers.share_out(executor, chunks, recipe, self.registry, meanwhile)
        elif jobs > 1:
            with workers.process_pool(jobs) as pool:
                yield from workers.share_out(pool, chunks, recipe, self.registry, meanwhile)
        else:
            yield from map(self.blocks.check, chunks)

    def conclude(
        self, documents: Sequence[Document], results: Mapping[Block, BlockResult]
    ) -> Result:
        """Finish a check from its blocks' results, which may be cached and are not changed."""
        return self._conclude(ManuscriptRules(self.rulebase, self.blocks, documents), results)

    def _conclude(self, rules: ManuscriptRules, results: Mapping[Block, BlockResult]) -> Result:
        documents, placers, notices = rules.documents, rules.placers, rules.notices
        hits: dict[Block, list[Hit]] = defaultdict(list)
        surveys = list(self.blocks.surveys)
        facts: Facts = {survey: [] for survey in surveys}
        overlong: dict[Placer, list[str]] = defaultdict(list)
        problems: dict[str, str] = {}
        for block, placer in rules.home.items():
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

        rules.learn(facts)
        for rule in self.rulebase.enabled:
            if rule.rule.level == "manuscript":
                try:
                    for block, hit in rules.hits(rule):
                        hits[block].append(hit)
                except Exception as error:
                    problems.setdefault(rule.id, self._failed(rule.id, "", describe(error)))
            if rule.scope.first_use != "off":
                later = later_uses(rule, documents, hits)
                for block, own in hits.items():
                    own[:] = (hit for hit in own if (block, id(hit)) not in later)

        least = self.rulebase.options.min_confidence
        weigh_fault_rate(hits, rules.home, self._is_judged, least)
        weigh_habits(hits, least)
        files = [self._file(placer, hits, overlong[placer], notices) for placer in placers]
        return Result(files, [*self.registry.problems, *problems.values()])

    def _is_judged(self, hit: Hit) -> bool:
        """The judge weighs grammar. A misspelling's confidence is the speller's own."""
        return self.rulebase.rules[hit.rule].category == "grammar"

    def _file(
        self,
        placer: Placer,
        hits: Mapping[Block, list[Hit]],
        overlong: Sequence[str],
        given: Sequence[tuple[str, str]],
    ) -> FileResult:
        document = placer.document
        findings = []
        for block in document.blocks:
            if block in hits:
                wanted = [hit for hit in hits[block] if not placer.is_suppressed(block, hit)]
                chosen = self._arbiter.choose(block.text, wanted)
                placed = (placer.report(block, self.rulebase.rules[h.rule], h) for h in chosen)
                # The prose has a plain space for a no-break one, so a rule may ask for what it has.
                findings += with_partners([f for f in placed if f.text not in f.replacements[:1]])
        findings.sort(key=lambda finding: (finding.start, finding.end, finding.rule))
        notices = [*document.notices, *(text for path, text in given if path == document.path)]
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
