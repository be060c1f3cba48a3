"""What was taken for what, and the styles and headings by which the editor can correct it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from ..base.document import Block, Document, Span
from ..decisions.store import Decisions
from ..parts.shapes import may_be_heading
from ..reports.part_listing import Group, summarise

#: A place is a block's number, and a span of its text.
_Place = tuple[int, int, int]


def listing(
    document: Document, numbers: Mapping[Block, int], decisions: Decisions
) -> dict[str, Any]:
    def place(block: Block, span: Span | None) -> _Place:
        return numbers[block], *(span or (0, len(block.text)))

    styles: dict[str, list[_Place]] = defaultdict(list)
    for block in document.blocks:
        for name in block.look.styles[:1]:
            styles[name].append(place(block, None))
        for span, name in block.look.character_styles:
            styles[name].append(place(block, span))
    return {
        "found": [
            {
                "part": group.part,
                "amount": group.amount,
                "reason": _reason(group, decisions),
                "style": group.evidence.name if group.evidence.kind == "style" else None,
                "places": [place(each.block, each.span) for each in group.markings],
            }
            for group in sorted(summarise(document), key=lambda g: g.markings[0].span is not None)
        ],
        "styles": [
            {"name": name, "count": len(styles[name]), "places": styles[name][:3]}
            for name in sorted(styles, key=str.casefold)
        ],
        "headings": [number for block, number in numbers.items() if _is_heading(block)],
        "corrections": [
            {"by": sign, "name": name, "part": part}
            for (sign, name), part in decisions.parts.items()
        ],
    }


def _is_heading(block: Block) -> bool:
    """Many authors type their headings, and give them no style."""
    is_typed = block.kind == "paragraph" and block.text[-1:].isalnum() and may_be_heading(block)
    return block.kind == "heading" or (is_typed and block.part not in ("code", "contents"))


def _reason(group: Group, decisions: Decisions) -> str:
    kind, name, in_rulebase = group.evidence
    if in_rulebase and (f"{kind}s", name) in decisions.parts:
        plain = group._replace(evidence=group.evidence._replace(in_rulebase=False))
        return f"{plain.reason}, as you said"
    return group.reason
