"""The parts inside a block: addresses, and the code and foreign words that no rule may read."""

from __future__ import annotations

import re
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from ..base.document import UNCHECKED, Block, Span, Stretch
from ..text.tokens import OPAQUE

_DOTTED = re.compile(r"\.[a-z][a-z]")
_EXTENSIONS = (
    "txt|md|pdf|docx?|xlsx?|pptx?|csv|tsv|json|ya?ml|toml|xml|html?|css|py|rs|cpp|"
    "java|sh|tex|png|jpe?g|gif|svg|zip|exe|ini|cfg|log"
)
_ADDRESS = rf"""
    (?<![\w@/\\.-])(?:
        (?:[a-z][a-z+]{{1,9}}://|www\.|mailto:|(?i:doi):\ ?(?=10\.)|10\.\d{{4,9}}/)
        [^\s<>“”"—\ufffc]+
      | [\w.+-]{{1,64}}@[\w-]+(?:\.[\w-]+)+
      | (?:[a-z\d-]{{1,63}}\.){{1,5}}(?:com|org|net|edu|gov|io|(?:co|ac|gov|org)\.[a-z]{{2}})\b
        (?:/[^\s<>“”"—\ufffc]*)?
      | (?:[A-Z]:\\|\\\\|~/|\.\.?/)[\w.\\/-]+
      | /[\w.-]+(?:/[\w.-]+)+/?
      | [\w-]{{1,80}}(?:[/\\.][\w-]{{1,80}}){{0,12}}\.(?:{_EXTENSIONS})\b
      | ISBN(?:-1[03])?:?\ [\dX-]{{10,17}}
    )
"""
_LONGEST_PAIR = 400
_PAIRS = {")": "(", "]": "[", "”": "“", "»": "«"}


def addresses(text: str) -> Iterator[Span]:
    """URLs, DOIs, ISBNs, e-mail addresses, paths and the names of files."""
    is_possible = any(sign in text for sign in ("/", "\\", "@", "ISBN")) or _DOTTED.search(text)
    for match in re.finditer(_ADDRESS, text, re.VERBOSE) if is_possible else ():
        start, end = match.span()
        while text[end - 1] in ".,;:!?'’" or _is_unpaired(text, start, end):
            end -= 1
        yield Span(start, end)


def _is_unpaired(text: str, start: int, end: int) -> bool:
    """Whether a span ends with a closing mark that belongs to the text round it."""
    mark, start = text[end - 1], max(start, end - _LONGEST_PAIR)
    return mark in _PAIRS and text.count(mark, start, end) > text.count(_PAIRS[mark], start, end)


def tidied(text: str, stretch: Stretch) -> Stretch | None:
    """A stretch without the spaces and stops that an author marked along with it.

    The sentence round it needs those, and needs whole words. None if nothing is left.
    """
    (start, end), part = stretch
    is_words = part in ("foreign", "skip")
    while start < end and (
        text[end - 1] == " "
        or (is_words and (text[end - 1] in ".,;:!?" or _is_unpaired(text, start, end)))
    ):
        end -= 1
    while start < end and (text[start] == " " or (is_words and _is_stray(text, start, end))):
        start += 1
    if start == end or (is_words and not any(map(str.isalnum, text[start:end]))):
        return None
    if part in UNCHECKED:
        while start and text[start - 1].isalnum() and text[start].isalnum():
            start -= 1
        while end < len(text) and text[end].isalnum() and text[end - 1].isalnum():
            end += 1
    return Stretch(Span(start, end), part)


def _is_stray(text: str, start: int, end: int) -> bool:
    closer = next((close for close, opener in _PAIRS.items() if opener == text[start]), None)
    return text[start] in ".,;:!?" or (closer is not None and closer not in text[start:end])


def with_stretches(block: Block, stretches: Sequence[Stretch]) -> Block:
    """The block with these stretches, and with one U+FFFC for each that is not to be checked.

    So no rule, a plugin's included, can read or count those words, and the sentence still parses.
    """
    hidden = [span for span, part in stretches if part in UNCHECKED]
    if not hidden:
        same = tuple(stretches) == block.stretches
        return block if same else replace(block, stretches=tuple(stretches))
    pieces: list[str] = []
    starts, ends, at = array("i"), array("i"), 0
    for start, end in hidden:
        pieces += block.text[at:start], OPAQUE
        starts.extend((*block.starts[at:start], block.starts[start]))
        ends.extend((*block.ends[at:start], block.ends[end - 1]))
        at = end
    starts.extend(iter(block.starts[at:]))
    ends.extend(iter(block.ends[at:]))
    lost = [0, *accumulate(end - start - 1 for start, end in hidden)]

    def moved(place: int, *, is_end: bool = False) -> int:
        index = bisect_right(hidden, place, key=lambda span: span.end)
        if index < len(hidden) and hidden[index].start < place:
            return hidden[index].start - lost[index] + is_end
        return place - lost[index]

    def is_hidden(span: Span) -> bool:
        index = bisect_left(hidden, span.end, key=lambda each: each.end)
        return index < len(hidden) and hidden[index].covers(span)

    def span_of(span: Span) -> Span:
        return Span(moved(span.start), moved(span.end, is_end=True))

    def spans_of(spans: Sequence[Span]) -> tuple[Span, ...]:
        return tuple(span_of(span) for span in spans if not is_hidden(span))

    look = block.look
    return replace(
        block,
        text="".join([*pieces, block.text[at:]]),
        starts=starts,
        ends=ends,
        italics=block.italics and spans_of(block.italics),
        stretches=tuple(Stretch(span_of(span), part) for span, part in stretches),
        look=replace(
            look,
            character_styles=tuple((span_of(span), name) for span, name in look.character_styles),
            raised=spans_of(look.raised),
            lowered=spans_of(look.lowered),
            note_marks=tuple((moved(place, is_end=True), mark) for place, mark in look.note_marks),
            line_breaks=tuple(
                moved(place) for place in look.line_breaks if not is_hidden(Span(place, place + 1))
            ),
        ),
    )
