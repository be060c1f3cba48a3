"""Which words of a manuscript show its author's habits."""

from __future__ import annotations

from ..base.document import Block, Span

#: Parts that repeat or label the text, and are set by other rules than it is.
DISPLAY_PARTS = ("title-page", "contents", "abbreviations")
#: Parts that are somebody else's English.
QUOTED_PARTS = ("quotation", "verse")
#: Parts that are not English prose at all.
NOT_PROSE = ("code", "maths", "address", "foreign", "skip", "references")


def lies_in(block: Block, span: Span, parts: tuple[str, ...]) -> bool:
    """Whether any of a span is in one of some parts."""
    return block.part in parts or any(
        part in parts and stretch.overlaps(span) for stretch, part in block.stretches
    )


def is_off_the_line(block: Block, span: Span) -> bool:
    """Whether a span has an exponent, a subscript or a note's number. "19th" may be raised."""
    return any(
        span.overlaps(other) and block.text[other.start : other.end] not in ("st", "nd", "rd", "th")
        for other in (*block.look.raised, *block.look.lowered)
    )
