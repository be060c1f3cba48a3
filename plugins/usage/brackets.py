"""Brackets that lack a partner."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from editors_assistant.plugin import (
    Block,
    Example,
    Finding,
    Manuscript,
    NoSettings,
    Passage,
    Span,
    Survey,
    rule,
)

_BRACKET = re.compile(r"[()\[\]]")
_OPENER = {")": "(", "]": "["}
_CLOSER = {"(": ")", "[": "]"}
#: What stands before a bracket that closes nothing: a list's label, or the eyes of a smile.
_LABEL = re.compile(r"(?:(?:^|[\s,;:])(?:\d{1,2}|[A-Za-z]|[ivx]{2,4})\.?|[:;]-?\)*)$")
_INTERVAL = re.compile(r"[(\[][-−\d.∞a-z]{1,8}, ?[-−\d.∞a-z]{1,8}[)\]]")
#: A manuscript with more strays than this, in more than this share of the paragraphs that have
#: such marks, is made of excerpts or broken lines, and its strays are no slips.
_FEW, _SHARE = 5, 0.1


class Strays(NamedTuple):
    """The brackets of one block that have no partner in it, each with its finding."""

    unclosed: list[Finding]
    unopened: list[Finding]
    mismatched: list[Finding]


def _strays(passage: Passage) -> Iterator[Strays]:
    text = passage.text
    if not _BRACKET.search(text):
        return
    opened: list[int] = []
    unopened = []
    for mark in _BRACKET.finditer(_INTERVAL.sub(lambda found: "0" * len(found[0]), text)):
        at = mark.start()
        if mark[0] in _CLOSER:
            is_frown = text.endswith((":", ":-"), 0, at) and text[at + 1 : at + 2] in " .("
            if not is_frown:
                opened.append(at)
        elif opened and text[opened[-1]] == _OPENER[mark[0]]:
            opened.pop()
        elif not _LABEL.search(text[max(at - 6, 0) : at]):
            unopened.append(at)
    if len(opened) == len(unopened) == 1 and opened < unopened:
        closer = _CLOSER[text[opened[0]]]
        message = f"This bracket does not match the one that opens. Use “{closer}”."
        yield Strays([], [], [Finding(Span(unopened[0], unopened[0] + 1), message, [closer])])
    elif len(opened) + len(unopened) > _FEW:
        yield Strays(
            [_bare(at, "is never closed") for at in opened],
            [_bare(at, "closes nothing") for at in unopened],
            [],
        )
    else:
        closings = [_closing(passage, at) for at in opened]
        yield Strays(closings, [_opening(passage, at) for at in unopened], [])


def _bare(at: int, fault: str) -> Finding:
    return Finding(Span(at, at + 1), f"This bracket {fault}.")


def _sentence_at(passage: Passage, at: int) -> Span:
    return next(sentence.span for sentence in passage.sentences if at < sentence.span.end)


def _closing(passage: Passage, at: int) -> Finding:
    """The finding for an unclosed bracket, which most often runs to the end of its sentence."""
    text, (start, end) = passage.text, _sentence_at(passage, at)
    if not text[:end].endswith((".", "?", "!")) or end - at < 3:
        return _bare(at, "is never closed")
    # The stop goes inside the brackets only if the whole sentence does.
    end -= at != start and text[end - 1] == "."
    message = "This bracket is never closed. It may end with its sentence."
    return Finding(Span(at, end), message, [text[at:end] + _CLOSER[text[at]]], doubtful=True)


def _opening(passage: Passage, at: int) -> Finding:
    text, (start, end) = passage.text, _sentence_at(passage, at)
    if at + 1 == end and text[at - 1] in ".?!" and text[start].isupper():
        message = "This bracket closes nothing. It may have begun with its sentence."
        whole = _OPENER[text[at]] + text[start:end]
        return Finding(Span(start, end), message, [whole], doubtful=True)
    message = "This bracket closes nothing. Remove it, or add one that opens."
    return Finding(Span(at, at + 1), message, [""], doubtful=True)


_STRAYS = Survey(_strays)


@rule(
    "punctuation.unpaired-bracket",
    level="manuscript",
    surveys=[_STRAYS],
    examples=[
        Example("The fee is due today (see page 4.", "The fee is due today (see page 4)."),
        Example("The fee (ten pounds] is due today.", "The fee (ten pounds) is due today."),
        Example("The fee, ten pounds) is due today."),
        Example(right="Bring a) a pen and b) some paper (lined)."),
        Example(right="It lies in [0, 1) at all times."),
    ],
)
def unpaired_bracket(manuscript: Manuscript, settings: NoSettings) -> Iterator[Finding]:
    """A bracket that opens must close, in the same paragraph or the next.

    The labels of a list, as in “a)”, and intervals such as [0, 1) are left alone.
    """
    facts: dict[Block, Strays] = dict(manuscript.facts(_STRAYS))
    following = {a: b for document in manuscript.documents for a, b in pairwise(document.blocks)}
    found, carried = [], set()
    for block, (unclosed, unopened, mismatched) in facts.items():
        later = following.get(block)
        if unclosed and later in facts and facts[later].unopened:
            carried.add(later)
            unclosed = unclosed[1:]
        strays = (*unclosed, *unopened[block in carried :], *mismatched)
        found += [replace(finding, block=block) for finding in strays]
    if not is_habit(found, len(facts)):
        yield from found


def is_habit(found: Sequence[Finding], blocks: int) -> bool:
    """Whether strays are too common, among so many blocks that have such marks, to be slips."""
    return len({finding.block for finding in found}) > max(_FEW, _SHARE * blocks)
