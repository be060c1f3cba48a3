"""Figures and tables that are cited but missing, never cited, or out of order."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from editors_assistant.plugin import Block, Finding, Manuscript, Passage, Span, Survey, rule

from .conflicts import examples

_LABELS = ("fig", "table", "box", "plate", "map")
_NUMBER = r"(?:[A-Z]\.?)?\d{1,3}(?:\.\d{1,3})*(?!\d|[.,]\d|%)"
_PART = r"(?:[a-z]\b)?"
_MENTION = (
    r"\b(?P<set>(?i:supplementa(?:ry|l)|suppl?\.|extended data|appendix|online|web) )?"
    r"(?P<kind>(?i:fig(?:ure)?|table|box|plate|map))(?P<several>s)?"
    r"(?:(?<=[Ff]ig)\.|(?<=igs)\.)? "
    rf"(?P<numbers>{_NUMBER}(?:-\d{{1,3}}(?(several)(?!)))?{_PART}"
    rf"(?(several)(?:(?:,? and |,? or |, | to |[–-]){_NUMBER}{_PART})*))(?!\w)"
)
_ELSEWHERE = r" (?:of|in) (?:[A-Z]\w+(?:’s|'s| \(?\d{4}| et al| and [A-Z])|their|his|her|that)"
_LONGEST_RANGE = 50


class Mention(NamedTuple):
    kind: str
    #: The chapter, as "3." in "Figure 3.2", and the number within it.
    series: str
    number: int
    span: Span
    is_caption: bool

    @property
    def name(self) -> str:
        return f"{self.kind} {self.series}{self.number}"


def _mentions(passage: Passage) -> Iterator[Mention]:
    text = passage.text
    lower = text.lower()
    if not (any(label in lower for label in _LABELS) and re.search("[0-9]", text)):
        return
    if passage.block.part in ("contents", "title-page"):
        return
    for match in re.finditer(_MENTION, text):
        kind = "Figure" if match["kind"].lower() == "fig" else match["kind"].capitalize()
        extra = (match["set"] or "").title()
        rest = text[match.end() : match.end() + 60]
        is_caption = match.start() == 0 and not match["several"]
        is_caption = is_caption and (
            passage.block.part == "caption"
            or bool(re.match(r"$|[.:]|\s*[—–|-]|\s+[A-Z\d“‘\"]", rest))
        )
        if not is_caption and (
            re.match(_ELSEWHERE, rest) or passage.is_quoted(Span(*match.span()))
        ):
            continue
        last = 0
        pattern = rf"(to |[–-])?({_NUMBER})" if match["several"] else r"()(.*\d)"
        for cited in re.finditer(pattern, match["numbers"]):
            series = cited[2].rstrip("0123456789")
            number = int(cited[2][len(series) :])
            start = last + 1 if cited[1] and 0 < number - last <= _LONGEST_RANGE else number
            # "Supplementary Figure 2" and "Figure S2" are one figure, and not Figure 2.
            is_supplement = extra.startswith("Sup")
            label, series = (kind, series or "S") if is_supplement else (extra + kind, series)
            for each in range(start, number + 1):
                yield Mention(label, series, each, Span(*match.span()), is_caption)
            last = number


MENTIONS = Survey(_mentions)
Placed = tuple[Block, Mention]


@rule(
    "consistency.references",
    level="manuscript",
    surveys=[MENTIONS],
    examples=examples(
        ("See Figure 1 and Figure 2.\n\nFigure 1. A map.", None),
        ("See Table 2, and then Table 1.\n\nTable 1. Costs.\n\nTable 2. Sales.", None),
        ("See Tables 1 and 2.\n\nTable 2. Costs.\n\nTable 1. Sales.", None),
        ("See Figure 1.\n\nFigure 1. A map.\n\nFigure 2. A plan.", None),
        "See Figures 1–3.\n\nFigure 1. A map.\n\nFigure 2. A plan.\n\nFigure 3. A view.",
        "Figure 4 shows the route, and Table 2 the cost.",
        "See Figure 1 and Supplementary Figure 3.\n\nFigure 1. A map.",
        "See Figure 2.1, and recall Figure 1.7.\n\nFigure 2.1 A map",
        "See Figure 1, after Figure 6 of Hale (1990).\n\nFigure 1. A map.",
    ),
)
def references(manuscript: Manuscript, settings: object) -> Iterator[Finding]:
    """A figure, table, box, plate or map that is cited but missing, uncited, or out of order.

    A caption is a paragraph that begins with the label and its number. A series with no captions
    in the files is taken to be supplied apart, and is not checked. Supplementary figures are a
    series of their own.
    """
    by_series: dict[tuple[str, str], list[Placed]] = defaultdict(list)
    for block, mention in manuscript.facts(MENTIONS):
        by_series[mention.kind, mention.series].append((block, mention))
    file_of = {block: n for n, file in enumerate(manuscript.documents) for block in file.blocks}
    for mentions in by_series.values():
        # Where the numbers start again in each file, as in a collection, each is judged alone.
        firsts = {
            file_of[b] for b, mention in mentions if mention.is_caption and mention.number == 1
        }
        parts: dict[int, list[Placed]] = defaultdict(list)
        for placed in mentions:
            parts[file_of[placed[0]] if len(firsts) > 1 else 0].append(placed)
        for part in parts.values():
            for (block, mention), message in _faults(manuscript, part):
                yield Finding(mention.span, message, block=block)


def _faults(manuscript: Manuscript, mentions: Sequence[Placed]) -> Iterator[tuple[Placed, str]]:
    captions = [placed for placed in mentions if placed[1].is_caption]
    numbers = [mention.number for _, mention in captions]
    # A list of figures repeats every caption, in order.
    if len(numbers) > 3 and numbers[: len(numbers) // 2] * 2 == numbers:
        captions = captions[len(numbers) // 2 :]
    if not captions:
        return
    cited: dict[int, Placed] = {}
    for placed in mentions:
        if not placed[1].is_caption:
            cited.setdefault(placed[1].number, placed)
            if placed[1].number not in numbers:
                yield placed, f"{placed[1].name} is cited, but no caption has that number."
    for (block, before), placed in pairwise(captions):
        where, mention = manuscript.where(block, before.span), placed[1]
        if mention.number < before.number:
            yield placed, f"{mention.name} comes after {before.name} (see {where})."
        elif mention.number == before.number and "continued" not in placed[0].text.lower():
            yield placed, f"There is already a {mention.name} (see {where})."
    # The abstract and the captions may cite any figure, so only the text has to keep to the order.
    in_text: dict[int, Placed] = {}
    for placed in mentions:
        if not placed[1].is_caption and placed[0].part not in ("abstract", "caption"):
            in_text.setdefault(placed[1].number, placed)
    firsts = [placed for number, placed in in_text.items() if number in numbers]
    for placed, (block, after) in pairwise(firsts):
        if placed[1].number > after.number:
            where = manuscript.where(block, after.span)
            yield placed, f"{placed[1].name} is cited before {after.name} (see {where})."
    # Some books cite no figure, and that is a habit and not a slip.
    if 2 * len(firsts) >= len(captions):
        for placed in captions:
            if placed[1].number not in cited:
                yield placed, f"{placed[1].name} is never cited in the text."
