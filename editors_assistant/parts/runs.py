"""The parts that show in the shape of several blocks together, or in where a block stands."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from ..base.document import Block, Document, Part
from . import shapes
from .code import listing_part, may_be_in_listing
from .headings import announced
from .references import is_entry, may_be_entry
from .styles import explains_indent

#: A block's place, its part, and what was seen.
Guess = tuple[int, Part, str]

_IMPRINT = re.compile(
    r"^[Bb]y [A-Z]|©|\bCopyright\b|\bISBN\b|All rights reserved|\w@\w|\b[Cc]orrespond(?:ing|ence)\b"
    r"|\b(?:University|Department|Institute|Faculty|School) of [A-Z]"
    r"|[a-z] (?:University|Institute)\b|\bUniversit[^y]|\b(?:thesis|dissertation) sub"
    r"|^(?:Edited|Translated|Illustrated|Published|First published|Printed) (?:by|in)\b"
)
_BOILERPLATE = re.compile(r"©|^Copyright|rights reserved|^No part of|(?:thesis|dissertation) sub")
_BEGINNING = re.compile(
    r"(?i:[\d. ]*(?:introduction|preface|foreword|prologue|chapter|part \w+)\b)"
)
_LEADERS = re.compile(r"(?:\. ?){4,}\s*(?:\d+|[ivxl]+)\Z|…{2,}\.*\s*\d+\Z")
_CARRIES_ON = re.compile(r"[a-z]|(?:And|But|Or|Nor|Of|That|Than|Like|Till|Upon) [a-zI]")
_LONGEST_TITLE_PAGE = 40
#: An indent that goes on for more paragraphs than this, unannounced, is the author's own layout.
_LONGEST_EXTRACT = 4


def guesses(document: Document) -> Iterator[Guess]:
    """The surest first."""
    blocks = document.blocks
    yield from _listings(blocks)
    yield from _entries(blocks)
    for place, block in enumerate(blocks):
        if block.text[-1:].isalnum() and _LEADERS.search(block.text[-30:]):
            yield place, "contents", "dots and a page number"
        elif shapes.is_caption(block):
            yield place, "caption", "a label and a number"
        elif block.look.line_breaks and _is_stanza(block):
            yield place, "verse", "short lines"
    yield from _title_page(blocks)
    if document.format != "text":  # There, the lines of a stanza are one block.
        yield from _lines_of_verse(blocks)
    yield from _epigraphs(blocks)
    yield from _extracts(blocks)


def _listings(blocks: Sequence[Block]) -> Iterator[Guess]:
    code = []
    for place, block in enumerate(blocks):
        if part := listing_part(block.text):
            yield place, part, "its signs"
            code += [place] if part == "code" else []
    for first, second in pairwise(code):
        between = range(first + 1, second)
        if len(between) < 6 and all(_may_be_code(blocks[at]) for at in between):
            yield from ((at, "code", "its signs") for at in between)


def _may_be_code(block: Block) -> bool:
    """Plain text takes a "# comment" for a heading."""
    return may_be_in_listing(block.text) or (block.kind == "heading" and block.text[0].islower())


def _entries(blocks: Sequence[Block]) -> Iterator[Guess]:
    """References with no heading: the unmistakable ones, and their likely neighbours."""
    sure = [place for place, block in enumerate(blocks) if is_entry(block.text)]
    found = set(sure)
    in_lists = {at for a, b in pairwise(sure) if b - a <= 3 for at in (a, b)}
    for start in in_lists:
        for step in (-1, 1):
            at = start + step
            while 0 <= at < len(blocks) and at not in found and blocks[at].kind != "heading":
                if not may_be_entry(blocks[at].text):
                    break
                found.add(at)
                at += step
    return ((place, "references", "authors and a year") for place in found)


def _is_stanza(block: Block) -> bool:
    lines = shapes.lines_of(block)
    is_set_off = block.kind == "quotation" or block.look.indented
    is_couplet = len(lines) == 2 and lines[0][-1] in ",;" and lines[1][0].isupper()
    is_enough = len(lines) > 2 or is_set_off or is_couplet
    return block.kind in ("paragraph", "quotation") and is_enough and shapes.is_verse(lines)


def _lines_of_verse(blocks: Sequence[Block]) -> Iterator[Guess]:
    """A poem typed with a paragraph to each line."""

    def is_line(place: int) -> bool:
        block = blocks[place]
        is_short = len(block.text) <= shapes.LONGEST_LINE and not block.text.endswith(":")
        return is_short and block.kind in ("paragraph", "quotation")

    for are_lines, group in groupby(range(len(blocks)), is_line):
        places = list(group) if are_lines else []
        lines = [blocks[place].text for place in places]
        # A short sentence of the prose may stand before or after the poem.
        while lines and shapes.ends_sentence(lines[0]):
            del places[0], lines[0]
        while len(lines) > 1 and all(map(shapes.ends_sentence, lines[-2:])):
            del places[-1], lines[-1]
        runs_on = any(
            line[-1] in ",;" or (line[-1].isalpha() and _CARRIES_ON.match(following))
            for line, following in pairwise(lines)
        )
        if len(lines) > 2 and runs_on and shapes.is_verse(lines):
            yield from ((place, "verse", "short lines") for place in places)


def _title_page(blocks: Sequence[Block]) -> Iterator[Guess]:
    """The lines before the first sentence, if they name an author, an address or a publisher."""
    front = []
    for block in blocks[:_LONGEST_TITLE_PAGE]:
        text = block.text
        is_remark = shapes.ends_sentence(text) and all(w.islower() for w in text.split()[1:3])
        is_remark = is_remark and not _IMPRINT.search(text) and text.count(" ") > 0
        is_sentence = (is_remark or shapes.is_prose(text)) and not _BOILERPLATE.search(text)
        if is_sentence or announced(block) or _BEGINNING.match(text) or block.kind == "cell":
            break
        front.append(block)
    if len(front) > 1 and any(_IMPRINT.search(block.text) for block in front):
        for place, block in enumerate(front):
            if block.kind != "heading" or _IMPRINT.search(block.text):
                yield place, "title-page", "names and addresses before the text"


def _epigraphs(blocks: Sequence[Block]) -> Iterator[Guess]:
    for place, block in enumerate(blocks):
        start = shapes.attribution_in(block.text) if block.kind != "item" else None
        if start is None or not (start or place):
            continue
        first = place if start else place - 1
        quoted = blocks[first]
        is_at_head = first == 0 or shapes.may_be_heading(blocks[first - 1])
        is_set_off = quoted.look.indented or (quoted.italics and quoted.italics[0].start == 0)
        if quoted.kind != "heading" and (is_at_head or is_set_off):
            yield from ((at, "quotation", "a name after a dash") for at in {first, place})


def _extracts(blocks: Sequence[Block]) -> Iterator[Guess]:
    """Paragraphs that are set in, unless they carry on a list's item or are the usual thing."""
    body = [place for place, block in enumerate(blocks) if block.kind != "note"]

    def is_set_in(place: int) -> bool:
        block = blocks[place]
        return block.look.indented and block.kind == "paragraph" and not explains_indent(block)

    paragraphs = [is_set_in(place) for place in body if blocks[place].kind == "paragraph"]
    is_usual = len(paragraphs) > 8 and sum(paragraphs) > len(paragraphs) / 2
    before = None
    for are_set_in, group in groupby(body, is_set_in):
        places = list(group)
        if are_set_in:
            is_announced = before is not None and before.text.endswith(":")
            is_in_list = before is not None and before.kind == "item"
            is_likely = len(places) <= _LONGEST_EXTRACT and not (is_usual or is_in_list)
            has_sentences = any(shapes.is_prose(blocks[place].text) for place in places)
            if not is_usual and shapes.is_verse([blocks[place].text for place in places]):
                yield from ((place, "verse", "short lines") for place in places)
            elif is_announced or (is_likely and has_sentences):
                yield from ((place, "quotation", "an indent") for place in places)
        before = blocks[places[-1]]
