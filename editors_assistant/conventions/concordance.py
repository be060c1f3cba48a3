"""Every word of a manuscript with its places, which is how a copy editor's word list begins."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from ..document import Block, Span
from .context import is_name

_WORD = r"[^\W\d_]+(?:[-‐‑][^\W\d_]+)*"
#: What may stand on each side of a word that is no part of an address, a formula or a longer word.
_NOT_ALONE_BEFORE = r"[\w@/\\#=-]|\w[.'’]"
_NOT_ALONE_AFTER = r"[\w@\\=-]|[./]\w|['’](?!s\b)\w"


class Place(NamedTuple):
    """One use of a word or phrase."""

    block: Block
    span: Span
    quoted: bool

    @property
    def text(self) -> str:
        return self.block.text[self.span.start : self.span.end]

    @property
    def is_italic(self) -> bool:
        return bool(self.italics)

    @property
    def italics(self) -> Sequence[Span]:
        """The block's stretches of italics that overlap it."""
        italics = self.block.italics or ()
        first = bisect_right(italics, self.span.start, key=lambda italic: italic.end)
        return italics[first : bisect_left(italics, self.span.end, key=lambda italic: italic.start)]

    @property
    def may_open_sentence(self) -> bool:
        """Whether a capital here would say nothing about the word."""
        before = self.block.text[max(self.span.start - 6, 0) : self.span.start]
        return not re.search(r"[^\W\d][,;)]? $|\d\w*[,;]? $|\w[—(]$|\w \($", before)

    @property
    def is_capital_of_sentence(self) -> bool:
        """Whether it has a capital only to open a sentence, unlike "Gray said" or "Labor Day"."""
        before = self.block.text[max(self.span.start - 6, 0) : self.span.start]
        after = self.block.text[self.span.end : self.span.end + 2]
        if re.match(" [A-Z]", after) or re.search(r"\b(?:[A-Z]|Mrs?|Ms|Dr|St|Prof)\. $|-$", before):
            return False
        return self.may_open_sentence and not (self.text.isalpha() and is_name(self.text))


class Concordance:
    """The words of some blocks, each of which comes with the spans of its quotations."""

    def __init__(self, blocks: Iterable[tuple[Block, Sequence[Span]]]) -> None:
        self.blocks = list(blocks)
        self.text = "\n".join(block.text for block, _ in self.blocks)
        self._starts = [0, *accumulate(len(block.text) + 1 for block, _ in self.blocks)]
        self._numbers = {block: number for number, (block, _) in enumerate(self.blocks)}
        offsets = defaultdict(list)
        for word in re.finditer(_WORD, self.text):
            offsets[word[0]].append(word.start())
        #: Where each word starts in `text`, by the word exactly as it is written.
        self.words: dict[str, list[int]] = dict(offsets)

    def place(self, start: int, end: int) -> Place:
        """The place of a stretch of `text`."""
        index = bisect_right(self._starts, start) - 1
        block, quotations = self.blocks[index]
        span = Span(start - self._starts[index], end - self._starts[index])
        before = bisect_right(quotations, span.start, key=lambda quotation: quotation.start)
        is_quoted = before > 0 and quotations[before - 1].covers(span)
        return Place(block, span, is_quoted or block.kind == "quotation")

    def starts(self, phrase: str) -> list[int]:
        """Where a word or phrase stands in `text`, exactly so. Its rarest word is looked up."""
        words = list(re.finditer(_WORD, phrase))
        if not words:
            return []
        rarest = min(words, key=lambda word: len(self.words.get(word[0], ())))
        starts = (at - rarest.start() for at in self.words.get(rarest[0], ()))
        return [
            at for at in starts if self.text.startswith(phrase, at) and self._is_alone(at, phrase)
        ]

    def places(self, phrase: str) -> list[Place]:
        return [self.place(at, at + len(phrase)) for at in self.starts(phrase)]

    def uses(self, phrase: str) -> Iterator[Place]:
        """The places of a phrase in lower case, or with the capital that begins a sentence."""
        capital = phrase[0].upper() + phrase[1:]
        for at in sorted({*self.starts(phrase), *self.starts(capital)}):
            place = self.place(at, at + len(phrase))
            if place.text == phrase or place.is_capital_of_sentence:
                yield place

    def order(self, place: Place) -> tuple[int, int]:
        """A key that sorts places as they are read."""
        return self._numbers[place.block], place.span.start

    def _is_alone(self, at: int, phrase: str) -> bool:
        before, end = self.text[max(at - 2, 0) : at], at + len(phrase)
        if before[-1:] == " " and self.text[end : end + 1] in " ,":
            return True
        return not (
            re.search(f"(?:{_NOT_ALONE_BEFORE})\\Z", before)
            or re.match(_NOT_ALONE_AFTER, self.text[end : end + 3])
        )
