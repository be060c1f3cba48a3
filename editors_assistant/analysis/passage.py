"""What critics are given: a sentence or a passage, with analyses on demand."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Literal, Protocol, TypeVar, cast

from ..base.document import Block, Span
from ..base.options import Options
from ..parsing.proposals import Edit, edited, opens
from ..text.sentences import split_sentences
from ..text.tokens import Token, tokenise

if TYPE_CHECKING:
    from ..model.cloze import Blanks
    from ..model.prices import Prices, Suspects
    from ..parsing.chart import Chart
    from ..parsing.parse import Parse
    from ..parsing.tree import Node
    from .language_model import LanguageModel

#: The dearest analysis that a rule reads: "tags" runs the model, and "tree" the parser too.
Need = Literal["tokens", "tags", "tree"]
Result = TypeVar("Result")

_QUOTED = ("quotation", "verse")


class Analyses(Protocol):
    """What works out a sentence's analyses when they are asked for. The engine supplies it."""

    options: Options
    language_model: LanguageModel | None

    def prepare(self, passages: Sequence[Passage], needs: Need) -> None: ...
    def price(self, sentences: Sequence[Sentence]) -> list[Prices]: ...
    def blank(self, sentences: Sequence[Sentence]) -> None: ...
    def lemmas(self, sentence: Sentence) -> Sequence[str]: ...
    def chart(self, sentence: Sentence) -> Chart | None: ...
    def parse(self, sentences: Sequence[Sentence]) -> list[Parse]: ...


class Passage:
    """A block, with its tokens and sentences."""

    def __init__(self, block: Block, analyser: Analyses) -> None:
        self.block = block
        self.text = block.text
        #: Not part of the API.
        self.analyser = analyser

    @property
    def options(self) -> Options:
        return self.analyser.options

    @property
    def language_model(self) -> LanguageModel | None:
        """The second reader, if the check is thorough."""
        return self.analyser.language_model

    @cached_property
    def tokens(self) -> Sequence[Token]:
        return tokenise(self.text)

    @cached_property
    def sentences(self) -> Sequence[Sentence]:
        return [Sentence(self, tokens) for tokens in split_sentences(self.tokens)]

    @cached_property
    def quotations(self) -> Sequence[Span]:
        """The stretches in quotation marks, without the outermost marks themselves."""
        from ..text.quotations import quoted_spans

        return quoted_spans(self.text, self.tokens)

    def is_quoted(self, span: Span) -> bool:
        """Whether a span is somebody else's words: in quotation marks, an extract or verse."""
        block = self.block
        if block.kind == "quotation" or block.part in _QUOTED:
            return True
        marked = (stretch.span for stretch in block.stretches if stretch.part in _QUOTED)
        return _within(span, self.quotations) or any(each.covers(span) for each in marked)

    def is_italic(self, span: Span) -> bool:
        return _within(span, self.block.italics or ())


def _within(span: Span, stretches: Sequence[Span]) -> bool:
    """Whether one of some stretches, which are in order and apart, covers the span."""
    after = bisect_right(stretches, span.start, key=lambda stretch: stretch.start)
    return after > 0 and stretches[after - 1].covers(span)


class Sentence:
    """A sentence of a passage. Its spans count in the block's text, like its tokens'."""

    def __init__(self, passage: Passage, tokens: Sequence[Token]) -> None:
        self.passage = passage
        self.tokens = tokens
        self.span = Span(tokens[0].start, tokens[-1].end)
        self._shared: dict[object, object] = {}

    @property
    def text(self) -> str:
        return self.slice(self.span)

    def slice(self, span: Span) -> str:
        """The text of a span."""
        return self.passage.text[span.start : span.end]

    @cached_property
    def prices(self) -> Prices:
        """The model's reading of the sentence."""
        return self.passage.analyser.price([self])[0]

    @cached_property
    def blanks(self) -> Blanks:
        """The cloze model's reading. Not part of the API."""
        self.passage.analyser.blank([self])
        return self.blanks

    @cached_property
    def suspects(self) -> Suspects:
        """The models' edits that are worth proposing to the judge."""
        options = self.passage.options
        suspects = self.prices.suspects(options.proposal_limit)
        if not options.thorough:
            return suspects
        from ..model.misfits import with_misfits

        return with_misfits(suspects, [t.norm for t in self.tokens], self.prices, self.blanks)

    @property
    def tags(self) -> Sequence[str]:
        """Each token's likeliest Penn Treebank tag. A contraction has two: "PRP+VBZ"."""
        return self.prices.best_tags

    @cached_property
    def lemmas(self) -> Sequence[str]:
        """Each token's dictionary form, in lower case."""
        return self.passage.analyser.lemmas(self)

    @cached_property
    def chart(self) -> Chart | None:
        """The chart that bottom-up parsing leaves, or None if the sentence is too long to parse."""
        return self.passage.analyser.chart(self)

    @cached_property
    def parse(self) -> Parse:
        return self.passage.analyser.parse([self])[0]

    @property
    def tree(self) -> Node:
        """Every sentence has one, and it covers every token."""
        return self.parse.tree

    def rewritten(self, span: Span, replacement: str) -> Sentence:
        """This sentence as it would be after a correction, in a passage of its own."""
        text = self.passage.text
        changed = text[self.span.start : span.start] + replacement + text[span.end : self.span.end]
        passage = Passage(Block.plain(changed, self.passage.block.kind), self.passage.analyser)
        return Sentence(passage, passage.tokens)

    def edited(self, edits: Sequence[Edit]) -> Sentence:
        """Likewise after some edits to its tokens."""
        return self.rewritten(self.span, edited(self.tokens, self.passage.text, edits, self.span))

    def opens(self, at: int) -> bool:
        """Whether a word has a capital for its place: first in the sentence or in a quotation."""
        return opens(self.tokens, at)

    def is_plain_word(self, at: int) -> bool:
        """Whether a token is an ordinary word, and not a name, a label or part of a formula."""
        tokens = self.tokens
        text = tokens[at].text
        if not tokens[at].norm.replace("'", "").isalpha():
            return False
        if at and tokens[at - 1].end == tokens[at].start and tokens[at - 1].norm not in "\"'([—–--":
            return False
        if len(text) == 1 and any(token.norm == "'" for token in tokens[at + 1 : at + 2]):
            return False  # An elision: "o' clock".
        return text.islower() or text == "I" or (text[1:] == text[1:].lower() and self.opens(at))

    def shared(self, analysis: Callable[[Sentence], Result]) -> Result:
        """The result of a critic's own analysis, worked out once however many rules ask."""
        if analysis not in self._shared:
            self._shared[analysis] = analysis(self)
        return cast(Result, self._shared[analysis])
