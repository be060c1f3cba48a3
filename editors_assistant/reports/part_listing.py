"""What was taken for what, in words that let an editor correct it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..base.document import Document, Evidence, Marking, Part, Span
from ..engine.placing import Placer

_EXCERPT = 50


class Group(NamedTuple):
    """The blocks, or the stretches, that were taken for one part on the same evidence."""

    part: Part
    evidence: Evidence
    markings: Sequence[Marking]

    @property
    def reason(self) -> str:
        kind, name, in_rulebase = self.evidence
        reason = {
            "markup": "by the file's own markup",
            "style": f"by the style “{name}”",
            "heading": f"under the heading “{name}”",
            "shape": f"by shape: {name}" if name else "by shape",
        }[kind]
        return f"{reason}, as the rule base says" if in_rulebase else reason

    @property
    def amount(self) -> str:
        count = len(self.markings)
        noun = "paragraph" if self.markings[0].span is None else "phrase"
        return f"{count:,} {noun}{'' if count == 1 else 's'}"


def summarise(document: Document) -> list[Group]:
    """In the order in which each first appears."""
    groups: dict[tuple[Part, Evidence, bool], list[Marking]] = {}
    for marking in document.markings:
        key = marking.part, marking.evidence, marking.span is None
        groups.setdefault(key, []).append(marking)
    return [Group(part, evidence, markings) for (part, evidence, _), markings in groups.items()]


def excerpt(document: Document, marking: Marking) -> str:
    """The first words of what was marked."""
    text = marking.block.text
    if marking.span is not None:
        text = document.source[slice(*marking.block.to_source(marking.span))]
    text = " ".join(text[: 4 * _EXCERPT].replace("\ufffc", "…").split())
    return text if len(text) <= _EXCERPT else f"{text[:_EXCERPT].rstrip()}…"


def lines(document: Document) -> Iterator[str]:
    """Each group, with every run of its paragraphs or the first few of its phrases."""
    groups = summarise(document)
    yield f"{document.path}:" if groups else f"{document.path}: all of it was taken for prose."
    placer = Placer(document)
    numbers = {block: number for number, block in enumerate(document.blocks)}
    for group in groups:
        yield f"  {group.part}: {group.amount}, {group.reason}"
        runs: list[list[Marking]] = []
        for marking in group.markings:
            follows = runs and numbers[runs[-1][-1].block] + 1 == numbers[marking.block]
            if follows and marking.span is None:
                runs[-1].append(marking)
            else:
                runs.append([marking])
        # A guess is worth looking over in full. A style is the same thing every time.
        is_guess = group.evidence.kind in ("shape", "heading") and group.markings[0].span is None
        shown = runs if is_guess else runs[:3]
        for first, *rest in shown:
            where = placer.where(first.block, first.span or Span(0, 0))
            more = f" and the next {len(rest):,}" if rest else ""
            yield f"    {where}: “{excerpt(document, first)}”{more}"
        if left := sum(map(len, runs[len(shown) :])):
            yield f"    and {left:,} more"
