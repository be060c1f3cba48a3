"""Runs the model and the parser for sentences that ask. Neither is loaded until one does."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING

from ..analysis.passage import Need
from ..base.options import Options
from ..contract.critic import Stage
from ..lexicon import lexicon
from ..parsing.parse import Parse

if TYPE_CHECKING:
    from ..analysis.language_model import LanguageModel
    from ..analysis.passage import Passage, Sentence
    from ..judging.judge import Judge
    from ..model.prices import Prices
    from ..parsing.chart import Chart
    from ..parsing.parser import Parser

#: The most tokens in a sentence that is parsed. The model reads a longer one in parts this long.
MAX_SENTENCE_TOKENS = 250


class Analyser:
    """The analyses of one run: a rule base's grammar, and the parsing stages of its plugins."""

    def __init__(
        self,
        options: Options,
        stages: Sequence[Stage] = (),
        language_model: LanguageModel | None = None,
    ) -> None:
        self.language_model = language_model
        self.options = options
        self.stages = sorted(stages, key=lambda stage: stage.order)

    @cached_property
    def parser(self) -> Parser:
        from ..parsing.parser import load_parser

        return load_parser(self.options.grammar)

    def prepare(self, passages: Sequence[Passage], needs: Need) -> None:
        """Run the model over many sentences at once, which is far quicker than one by one."""
        if needs != "tokens":
            sentences = [sentence for passage in passages for sentence in passage.sentences]
            for sentence, prices in zip(sentences, self.price(sentences), strict=True):
                sentence.prices = prices

    def parse_ahead(self, passages: Sequence[Passage]) -> None:
        """Parse many sentences at once, so that the judge can weigh their proposals together."""
        sentences = [sentence for passage in passages for sentence in passage.sentences]
        # A stage that fails will fail again for the rule that asks, and be reported there.
        with suppress(Exception):
            for sentence, parse in zip(sentences, self.parse(sentences), strict=True):
                sentence.parse = parse

    def price(self, sentences: Sequence[Sentence]) -> list[Prices]:
        from ..model.network import network

        words = [[token.text for token in sentence.tokens] for sentence in sentences]
        return network().price(words, MAX_SENTENCE_TOKENS)

    def blank(self, sentences: Sequence[Sentence]) -> None:
        """Give the cloze model's reading to those that lack it."""
        if unread := [sentence for sentence in sentences if "blanks" not in vars(sentence)]:
            from ..model.cloze import cloze

            words = [[token.text for token in sentence.tokens] for sentence in unread]
            for sentence, blanks in zip(unread, cloze().read(words), strict=True):
                sentence.blanks = blanks

    def lemmas(self, sentence: Sentence) -> Sequence[str]:
        lemma = lexicon().lemma
        return [lemma(t.norm, tag) for t, tag in zip(sentence.tokens, sentence.tags, strict=True)]

    def chart(self, sentence: Sentence) -> Chart | None:
        if len(sentence.tokens) > MAX_SENTENCE_TOKENS:
            return None
        return self.parser.parse(sentence.tokens, sentence.prices)

    def parse(self, sentences: Sequence[Sentence]) -> list[Parse]:
        """Each chart's best reading, or none, as the plugins' stages and the judge leave it."""
        parses = list(map(_best_reading, sentences))
        if self.options.thorough:
            self.blank([sentence for sentence in sentences if sentence.chart])
        for stage in self.stages:
            if not stage.proposes:
                parses = self._judged(sentences, parses)
            parses = [
                parse if parse.chart is None else stage.improve(sentence, parse)
                for sentence, parse in zip(sentences, parses, strict=True)
            ]
        return self._judged(sentences, parses)

    @cached_property
    def judge(self) -> Judge:
        from ..judging.judge import Judge

        return Judge(self)

    def _judged(self, sentences: Sequence[Sentence], parses: list[Parse]) -> list[Parse]:
        if not any(parse.proposals for parse in parses):
            return parses
        return self.judge.decide(sentences, parses)


def _best_reading(sentence: Sentence) -> Parse:
    chart = sentence.chart
    if chart is None or chart.best is None:
        return Parse("fitted", sentence.tokens, chart)
    return Parse("relaxed" if chart.best.faults else "strict", sentence.tokens, chart, [chart.best])
