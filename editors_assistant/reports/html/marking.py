"""A block's prose as HTML, with its findings marked."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from markupsafe import Markup, escape

from ...base.document import Block, Span
from ...contract.results import ReportedFinding
from ...text.tokens import OPAQUE
from ..wording import printable

#: Code, maths and citations are shown as they were typed, up to this length.
_LONGEST_OPAQUE = 60


class _Wrap(NamedTuple):
    span: Span
    opening: str
    closing: str


def marked(block: Block, source: str, findings: Mapping[int, ReportedFinding]) -> Markup:
    """Findings may overlap and elements may not, so each stretch is wrapped on its own."""
    starting: dict[int, list[_Wrap]] = defaultdict(list)
    cuts = {0, len(block.text)}
    for wrap in _wraps(block, findings):
        starting[wrap.span.start].append(wrap)
        cuts.update(wrap.span)
    following: dict[int, str] = defaultdict(str)
    for number, found in findings.items():
        start, end = found.finding.span
        if start == end:
            following[end] += (
                f'<mark class="{found.severity} caret" data-finding="{number}"></mark>'
            )
        following[end] += (
            f'<a class="callout {found.severity}" href="#f{number}" data-finding="{number}" '
            f'aria-label="Finding {number}" tabindex="-1"></a>'
        )

    at = 0
    pieces: list[str] = []
    open_wraps: list[_Wrap] = []
    for cut in sorted(cuts.union(following)):
        if at < cut:
            pieces += (wrap.opening for wrap in open_wraps)
            pieces.append(_prose(block, source, Span(at, cut)))
            pieces += (wrap.closing for wrap in reversed(open_wraps))
        pieces.append(following[cut])
        open_wraps = [wrap for wrap in (*open_wraps, *starting[cut]) if wrap.span.end > cut]
        at = cut
    return Markup("".join(pieces))


def type_styles(block: Block) -> Iterator[tuple[Span, str]]:
    """The stretches that are not in plain type, each with its element."""
    look = block.look
    for tag, spans in (("i", block.italics or ()), ("sup", look.raised), ("sub", look.lowered)):
        yield from ((span, tag) for span in spans)


def as_typed(block: Block, source: str, at: int) -> str:
    """The opaque matter that stands at a place in a block."""
    typed = source[block.starts[at] : block.ends[at]]
    return printable(typed if len(typed) <= _LONGEST_OPAQUE else typed[:_LONGEST_OPAQUE] + "…")


def _wraps(block: Block, findings: Mapping[int, ReportedFinding]) -> Iterator[_Wrap]:
    for span, tag in type_styles(block):
        yield _Wrap(span, f"<{tag}>", f"</{tag}>")
    for number, found in findings.items():
        opening = f'<mark class="{found.severity}" data-finding="{number}">'
        yield _Wrap(found.finding.span, opening, "</mark>")
        for start, end in found.finding.related:
            if 0 <= start < end <= len(block.text):
                opening = f'<span class="related" data-finding="{number}">'
                yield _Wrap(Span(start, end), opening, "</span>")


def _prose(block: Block, source: str, span: Span) -> str:
    first, *rest = block.text[span.start : span.end].split(OPAQUE)
    pieces, at = [str(escape(printable(first)))], span.start + len(first)
    for text in rest:
        pieces.append(
            f"<code>{escape(as_typed(block, source, at))}</code>{escape(printable(text))}"
        )
        at += 1 + len(text)
    return "".join(pieces)
