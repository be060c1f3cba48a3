"""Every word of a manuscript with its places, which is how a copy editor's word list begins."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, NamedTuple

from ..base.document import Block, Span
from ..lexicon import lexicon
from ..lexicon.classes import is_proper
from ..lexicon.sounds import unaccented
from ..lexicon.varieties import varying_word
from ..text.tokens import OPAQUE
from .prose import DISPLAY_PARTS, NOT_PROSE, QUOTED_PARTS, lies_in

if TYPE_CHECKING:
    from .passage import Passage

_WORD = r"[^\W\d_]+(?:[-‐‑][^\W\d_]+)*"
#: A character that is in no word. The first class is only there to make the search quick.
_IN_NO_WORD = r"[^A-Za-z ](?<=[\W\d_])(?!(?<=[^\W\d_][-‐‑])[^\W\d_])"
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
        return self.may_open_sentence and not (self.text.isalpha() and is_proper(self.text))

    @property
    def is_name(self) -> bool:
        """Whether it has a capital that neither a sentence nor a heading explains."""
        text, start = self.text, self.span.start
        if text.islower() or not text:
            return False
        if text[1:] != text[1:].lower():
            return True
        if self.block.kind == "heading":
            before = re.search(r"[A-Z]\w+(?= $)", self.block.text[max(start - 40, 0) : start])
            return is_proper(text) or (before is not None and is_proper(before[0]))
        return not self.is_capital_of_sentence


class WordForm(NamedTuple):
    """One way of writing a word. Only `own` uses, outside quotations, are the author's habit."""

    form: str
    own: Sequence[Place]
    quoted: Sequence[Place]


class Notes(NamedTuple):
    """What a concordance needs of a block's tokens, which only its worker has."""

    quotations: Sequence[Span]
    variety_words: Sequence[str]


def notes_on(passage: Passage) -> Iterator[Notes]:
    words = filter(None, map(varying_word, [t.norm for t in passage.tokens if len(t.norm) > 3]))
    yield Notes(passage.quotations, list(words))


class Concordance:
    """The words of some blocks."""

    def __init__(self, noted: Sequence[tuple[Block, Notes]]) -> None:
        self.blocks = [block for block, _ in noted]
        self.text = "\n".join(map(_prose, self.blocks))
        #: Where each word starts in `text`, by the word exactly as it is written.
        self.words = _index(self.text)
        #: The words, in lower case, that some variety of English spells otherwise.
        self.variety_words = list(
            dict.fromkeys(w for _, notes in noted for w in notes.variety_words)
        )
        self._quotations = [notes.quotations for _, notes in noted]
        self._starts = [0, *accumulate(len(block.text) + 1 for block in self.blocks)]
        self._numbers = {block: number for number, block in enumerate(self.blocks)}

    def place(self, start: int, end: int) -> Place:
        """The place of a stretch of `text`."""
        index = bisect_right(self._starts, start) - 1
        block, quotations = self.blocks[index], self._quotations[index]
        span = Span(start - self._starts[index], end - self._starts[index])
        before = bisect_right(quotations, span.start, key=lambda quotation: quotation.start)
        is_quoted = before > 0 and quotations[before - 1].covers(span)
        is_quoted = is_quoted or block.kind == "quotation" or lies_in(block, span, QUOTED_PARTS)
        return Place(block, span, is_quoted)

    def starts(self, phrase: str) -> list[int]:
        """Where a word or phrase stands in `text`, exactly so. Its rarest word is looked up."""
        if phrase.isalpha():
            return [at for at in self.words.get(phrase, ()) if self._is_alone(at, phrase)]
        words = list(re.finditer(_WORD, phrase))
        if not words:
            return []
        rarest = min(words, key=lambda word: len(self.words.get(word[0], ())))
        starts = (at - rarest.start() for at in self.words.get(rarest[0], ()))
        return [
            at for at in starts if self.text.startswith(phrase, at) and self._is_alone(at, phrase)
        ]

    def places(self, phrase: str) -> list[Place]:
        """The places of a phrase, exactly so, in running text."""
        return [place for place in self.everywhere(phrase) if place.block.part not in DISPLAY_PARTS]

    def everywhere(self, phrase: str) -> list[Place]:
        """Its places on the title page and the like too."""
        return [self.place(at, at + len(phrase)) for at in self.starts(phrase)]

    def uses(self, phrase: str, *, italic: bool = True) -> list[Place]:
        """The places of a phrase in lower case, or with the capital that begins a sentence.

        Italics mark a title or a word that is being discussed, so they can be left out.
        """
        capital = phrase[0].upper() + phrase[1:]
        starts = sorted({*self.starts(phrase), *self.starts(capital)})
        return [
            place
            for place in (self.place(at, at + len(phrase)) for at in starts)
            if place.block.part not in DISPLAY_PARTS
            and (place.text == phrase or place.is_capital_of_sentence)
            and (italic or not place.is_italic)
        ]

    def rivals(self, forms: Mapping[str, Iterable[Place]]) -> Iterator[list[WordForm]]:
        """The forms of one word, commonest first, if the author uses more than one of them."""
        used = []
        for form, found in forms.items():
            places = list(found)
            if own := [place for place in places if not place.quoted]:
                used.append(WordForm(form, own, [place for place in places if place.quoted]))

        # Capitals and accents are a matter of taste, but a tie between two spellings goes to the
        # one that English prose prefers. Any other tie goes to the earlier form.
        are_spellings = len({unaccented(form).lower() for form in forms} - {"italic", "roman"}) > 1

        def rank(one: WordForm) -> tuple[int, int, tuple[int, int]]:
            in_prose = lexicon().frequency(one.form) if are_spellings else 0
            return -len(one.own), -in_prose, self.order(one.own[0])

        if len(used) > 1:
            yield sorted(used, key=rank)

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


def _prose(block: Block) -> str:
    """A block's text, with its code, references and the like blanked out."""
    if block.part in NOT_PROSE:
        return OPAQUE * len(block.text)
    text = block.text
    for (start, end), part in block.stretches:
        if part in NOT_PROSE:
            text = text[:start] + OPAQUE * (end - start) + text[end:]
    return text


def _index(text: str) -> dict[str, list[int]]:
    starts, at = defaultdict(list), 0
    # Line by line, so that a long book's words are never all held at once.
    for line in text.split("\n"):
        for word in re.sub(_IN_NO_WORD, " ", line).split(" "):
            if word:
                starts[word].append(at)
            at += len(word) + 1
    return dict(starts)
