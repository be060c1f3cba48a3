"""Brackets and quotation marks that lack a partner."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from editors_assistant.plugin import (
    SPEECH_VERBS,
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
_OPENER_OF = {")": "(", "]": "["}
#: What stands before a bracket that closes nothing: a list's label, or the eyes of a smile.
_LABEL = re.compile(r"(?:(?:^|[\s,;:])(?:\d{1,2}|[A-Za-z]|[ivx]{2,4})\.?|[:;]-?\)*)$")
_INTERVAL = re.compile(r"[(\[][-−\d.∞a-z]{1,8}, ?[-−\d.∞a-z]{1,8}[)\]]")
_QUOTE = re.compile(r"[\"“”‘]")
_STRANDED = re.compile(r"(?<=[.?!,:])[”\"] (?=\w)")
_LETTERS = re.compile(r"[a-z]+")
_LONGEST_SPEECH = 2000
_ELISION = re.compile(r"‘(?:\d\d|(?:em|tis|twas|cause|til|n|ere|im|er|bout)\b)", re.IGNORECASE)
#: A manuscript with more strays than this, in more than this share of the paragraphs that have
#: such marks, is made of excerpts or broken lines, and its strays are no slips.
_FEW, _SHARE = 5, 0.1


class Marks(NamedTuple):
    """The marks of one block that have no partner in it."""

    unclosed: tuple[int, ...]
    unopened: tuple[int, ...]


def _brackets(passage: Passage) -> Iterator[Marks]:
    text = passage.text
    if not _BRACKET.search(text):
        return
    opened: list[int] = []
    unopened = []
    for mark in _BRACKET.finditer(_INTERVAL.sub(lambda found: "0" * len(found[0]), text)):
        at = mark.start()
        if mark[0] not in _OPENER_OF:
            is_frown = text.endswith((":", ":-"), 0, at) and text[at + 1 : at + 2] in " .("
            if not is_frown:
                opened.append(at)
        elif opened and text[opened[-1]] == _OPENER_OF[mark[0]]:
            opened.pop()
        elif not _LABEL.search(text[max(at - 6, 0) : at]):
            unopened.append(at)
    yield Marks(tuple(opened), tuple(unopened))


def _quotes(passage: Passage) -> Iterator[Marks]:
    text = passage.text
    if not _QUOTE.search(text):
        return
    opened: list[int] = []
    unopened, singles = [], []
    for mark in _QUOTE.finditer(text):
        at = mark.start()
        before, after = text[at - 1 : at] or " ", text[at + 1 : at + 2] or " "
        if mark[0] == "‘":
            if before == " " and not _ELISION.match(text, at):
                singles.append(at)
        elif mark[0] == "“" or (mark[0] == '"' and _opens(before, after, is_open=bool(opened))):
            if not (opened and _reopens(text, opened[-1], at)):
                opened.append(at)
        elif opened:
            opened.pop()
        elif not before.isdigit() and before not in "½¼¾" and (before, after) != (" ", " "):
            unopened.append(at)
    # Any later apostrophe might close a single mark, so only one with none after it is sure.
    last_closer = max(text.rfind("’"), text.rfind("'"))
    opened += [at for at in singles if at > last_closer]
    yield Marks(tuple(sorted(opened)), tuple(unopened))


def _reopens(text: str, opener: int, at: int) -> bool:
    """Whether a mark opens the same speech again, where paragraphs of it have been run together."""
    if text[at - 2 : at] != ". ":
        return False
    return SPEECH_VERBS.isdisjoint(_LETTERS.findall(text[max(opener, at - _LONGEST_SPEECH) : at]))


def _opens(before: str, after: str, *, is_open: bool) -> bool:
    if before in " ([":
        return after != " "
    return not is_open and (before in "—–" or (before in "-/:'" and after != " "))


_BRACKETS, _QUOTES = Survey(_brackets), Survey(_quotes)


@rule(
    "punctuation.unpaired-bracket",
    level="manuscript",
    surveys=[_BRACKETS],
    examples=[
        Example("The fee (ten pounds is due today."),
        Example("The fee, ten pounds) is due today."),
        Example(right="Bring a) a pen and b) some paper (lined)."),
        Example(right="It lies in [0, 1) at all times."),
    ],
)
def unpaired_bracket(manuscript: Manuscript, settings: NoSettings) -> Iterator[Finding]:
    """A bracket that opens must close, in the same paragraph or the next.

    The labels of a list, as in “a)”, and intervals such as [0, 1) are left alone.
    """
    yield from _strays(manuscript, _BRACKETS, "bracket")


@rule(
    "punctuation.unpaired-quote",
    level="manuscript",
    surveys=[_QUOTES],
    examples=[
        Example("She called it “a fine day and went out."),
        Example('She called it a fine day" and went out.'),
        Example(right="“It was late.\n\n“We went home,” she said."),
        Example(right='The board is 12" wide.'),
        Example(right="“Keep ’em waitin’ by the boys’ gate,” he said."),
    ],
)
def unpaired_quote(manuscript: Manuscript, settings: NoSettings) -> Iterator[Finding]:
    """A quotation that opens must close.

    Speech that runs on opens again in the next paragraph, and closes only at its end. Inch marks,
    elisions and possessives are no quotation marks. Nothing is reported in a manuscript where
    unpaired marks are common, as they are in a file of excerpts.
    """
    yield from _strays(manuscript, _QUOTES, "quotation mark")


def _strays(manuscript: Manuscript, survey: Survey[Marks], name: str) -> list[Finding]:
    facts: dict[Block, Marks] = dict(manuscript.facts(survey))
    following = {a: b for document in manuscript.documents for a, b in pairwise(document.blocks)}
    found, carried = [], set()
    for block, marks in facts.items():
        unclosed, unopened = marks.unclosed, marks.unopened[block in carried :]
        if unclosed and (later := following.get(block)) in facts and later is not None:
            if facts[later].unopened:
                carried.add(later)
            if later in carried or (survey is _QUOTES and later.text[:1] in '"“‘'):
                unclosed = unclosed[1:]
        while survey is _QUOTES and len(unopened) > 1 and _STRANDED.match(block.text, unopened[0]):
            found.append(_misplaced(block, unopened[0]))
            unopened = unopened[2:]
        for places, fault in ((unclosed, "is never closed"), (unopened, "closes nothing")):
            message = f"This {name} {fault}."
            found += [Finding(Span(at, at + 1), message, block=block) for at in places]
    is_habit = len({finding.block for finding in found}) > max(_FEW, _SHARE * len(facts))
    return [] if is_habit else found


def _misplaced(block: Block, at: int) -> Finding:
    """The finding for an opening mark that clings to the sentence before its quotation."""
    opener = "“" if block.text[at] == "”" else '"'
    message = "This quotation mark opens what follows, so the space belongs before it."
    return Finding(Span(at, at + 2), message, [f" {opener}"], block=block)
