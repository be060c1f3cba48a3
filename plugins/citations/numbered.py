"""Holds numbered citations, in brackets or raised, against a numbered list."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from editors_assistant.internal import preceded
from editors_assistant.plugin import OPAQUE, Block, Finding, Manuscript, Span

from .arrangement import is_alphabetical
from .lists import ReferenceList, is_mostly, never_cited

_NUMBERS = r"\d{1,3}(?: ?(?:[,;–—−-]|--|,? and) ?\d{1,3})*"
_LOCATOR = r"(?:, ?(?:pp?|[Cc]h|[Ss]ec|[Ff]ig|[Ee]q|Th|Table|Lemma|§)[^\[\]()]{0,30})?"
_BRACKETS = {
    "square": rf"\[({_NUMBERS}(?:\] ?[–-] ?\[\d{{1,3}})?){_LOCATOR}\]",
    "round": rf"(?<![\w)])\(({_NUMBERS}){_LOCATOR}\)",
}
_WORDED = rf"\b(?i:refs?\.?|references?) ({_NUMBERS})\b"
_RAISED = "[⁰¹²³⁴-⁹]+(?:[,˒⁻–-][⁰¹²³⁴-⁹]+)*"
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻˒", "0123456789-,")
#: A number in round brackets after one of these is an equation's, an example's or a count.
_LABEL = r"(?i:\b(?:eqs?|eqn|equations?|formula|examples?|steps?|items?|in|and|or|of)\.?|[\d%:;=]) "
_LONGEST_RANGE = 60
#: Further past the end of the list than this, a number that is not in square brackets is data.
_MARGIN = 10


class Cited(NamedTuple):
    number: int
    block: Block
    span: Span
    #: If not, it is enough to excuse an entry, but not to raise a query.
    is_sure: bool = True


def numbered_citations(blocks: Sequence[Block], references: ReferenceList) -> list[Cited]:
    """The citations in whichever form the text uses most, in reading order."""
    last = max(entry.number or 0 for entry in references.entries)
    forms: dict[str, list[Cited]] = defaultdict(list)
    for block in blocks:
        if block.part != "title-page":
            for form, typed, span, is_sure in _candidates(block):
                numbers = _expanded(typed)
                is_near = max(numbers, default=0) <= last + _MARGIN
                if is_near or (form == "square" and len(numbers) == 1):
                    forms[form] += (Cited(number, block, span, is_sure) for number in numbers)
    worded = forms.pop("worded", [])
    # Square brackets are seldom anything else, but the other forms have many uses.
    usual = max(
        forms,
        key=lambda form: (
            len({c.number for c in forms[form] if c.is_sure}) * (1 + (form == "square"))
        ),
        default="",
    )
    place = {block: at for at, block in enumerate(blocks)}
    return sorted([*forms[usual], *worded], key=lambda c: (place[c.block], c.span.start))


def _candidates(block: Block) -> Iterator[tuple[str, str, Span, bool]]:
    text = block.text
    unread = [span for span, part in block.stretches if part in ("code", "maths", "address")]
    for form, pattern in (*_BRACKETS.items(), ("worded", _WORDED)):
        for found in re.finditer(pattern, text):
            span = Span(*found.span())
            if not any(each.covers(span) for each in unread):
                yield form, found[1], span, _is_sure(form, block, span)
    for found in re.finditer(_RAISED, text):
        is_power = preceded(text, found.start(), r"(?:\d|\b[^\W\d]{1,2}|^| )")
        yield "raised", found[0].translate(_LOWERED), Span(*found.span()), not is_power
    for span in block.look.raised:
        yield "raised", text[span.start : span.end], span, False
    for at, typed in block.look.note_marks:
        # The number is not in the text, so a query goes on the word that it follows.
        word = re.search(r"\S*\Z", text[max(at - 30, 0) : at])
        span = Span(at - len(word[0]) if word else at, at)
        form = "square" if "[" in typed else "raised"
        yield form, typed, span, at > 0 and not _lists_authors(text)


def _lists_authors(text: str) -> bool:
    """The raised numbers of a byline refer to addresses."""
    words = text.split()
    return 2 * sum(word[0].isupper() for word in words) > len(words) and not text.endswith(".")


def _is_sure(form: str, block: Block, span: Span) -> bool:
    text = block.text
    if form == "square":
        return not preceded(text, span.start, r"\b[^\W\d]|[=∈] ?|\b(?:interval|range|CI) ")
    if form == "worded":
        return text[span.start + 3] in ".s"
    if block.kind == "cell" or span.start == 0 or preceded(text, span.start, _LABEL):
        return False
    is_enumerated = re.search(r"\(1\) \w.*(?:[,;]|and|or) \(2\) \w", text)
    return not (is_enumerated and re.match(r"\(\d\) \w", text[span.start : span.end + 2]))


def _expanded(typed: str) -> list[int]:
    """The numbers of "1, 3–5", or none if it is no list of references."""
    numbers: list[int] = []
    for found in re.finditer(r"([–—−-])?[ \[]*(\d+)", typed[:400]):
        number = int(found[2])
        if found[2][0] == "0" or (found[1] and not numbers):
            return []
        if found[1] and not 0 < number - numbers[-1] <= _LONGEST_RANGE:
            return []
        numbers += range(numbers[-1] + 1 if found[1] else number, number + 1)
    return numbers


def check_numbers(
    manuscript: Manuscript,
    references: ReferenceList,
    citations: Sequence[Cited],
    later: Sequence[Cited],
    blocks: Sequence[Block],
) -> Iterator[Finding]:
    """`later` citations follow the last of several lists, and so may belong to any of them."""
    entries = [entry for entry in references.entries if entry.number is not None]
    numbers = {entry.number for entry in entries}
    for before, after in pairwise(entries):
        if before.number == after.number:
            message = f"Two entries have the number {after.number}. Renumber them."
            yield Finding(after.span, message, block=after.block)
    missing: dict[int, Cited] = {}
    for cited in citations:
        if cited.is_sure and cited.number not in numbers:
            missing.setdefault(cited.number, cited)
    for cited in missing.values():
        message = f"Reference {cited.number} is cited, but {references.name} has no such number."
        yield Finding(cited.span, message, block=cited.block)

    # Word's cross-references are fields, whose numbers are not read.
    if sum(block.text.count(f"[{OPAQUE}") for block in blocks):
        return
    seen = {cited.number for cited in (*citations, *later)}
    uncited = [entry for entry in entries if entry.number not in seen]
    yield from never_cited(manuscript, references, uncited)
    if not (is_alphabetical(references) or is_mostly(len(uncited), len(entries))):
        yield from _out_of_order(
            manuscript, references, [c for c in citations if c.number in numbers]
        )


def _out_of_order(
    manuscript: Manuscript, references: ReferenceList, citations: Sequence[Cited]
) -> Iterator[Finding]:
    firsts: dict[int, Cited] = {}
    # A table or a note counts from where the text calls it, which may be far from where it stands.
    floating = {
        cited.number
        for cited in citations
        if cited.block.kind in ("cell", "note") or cited.block.part == "caption"
    }
    for cited in citations:
        if cited.block.part != "abstract" and cited.number not in floating:
            firsts.setdefault(cited.number, cited)
    sure = [cited for cited in firsts.values() if cited.is_sure]
    falls = [(a, b) for a, b in pairwise(sure) if a.number > b.number and a[1:3] != b[1:3]]
    if len(falls) > max(len(sure) / 4, 3):
        manuscript.notify(
            references.document,
            f"The entries of {references.name} are not numbered in the order of first citation.",
        )
        return
    for early, late in falls:
        message = (
            f"Reference {early.number} is first cited before reference {late.number} (see "
            f"{manuscript.where(late.block, late.span)}). Number them in the order of citation."
        )
        yield Finding(early.span, message, block=early.block)
