"""Where a rule looks: the kinds of place in a manuscript, and which of them it keeps out of."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from ..base.document import UNCHECKED, Block

FirstUse = Literal["chapter", "book", "off"]

_OF_KIND = {"heading": "headings", "item": "lists", "cell": "tables", "note": "notes"}
_OF_PART = {
    "quotation": "quotations",
    "verse": "verse",
    "references": "references",
    "caption": "captions",
    "abstract": "abstract",
    "title-page": "title-page",
    "contents": "contents",
    "abbreviations": "abbreviations",
}
_RANKS = tuple(f"h{rank}" for rank in range(1, 7))
FONTS = frozenset(("italic", "roman"))
#: These can be a few words of any block.
_INLINE = frozenset(("quotations", "references", "addresses"))
SCOPES = ("body", *_OF_KIND.values(), *_RANKS, *_OF_PART.values(), "addresses", "italic", "roman")


@dataclass(frozen=True)
class Scope:
    """The places that a rule keeps out of, and those that it is confined to."""

    off: frozenset[str] = frozenset()
    #: Empty if it is not confined. A font is never among these: the other one is `off`.
    only: frozenset[str] = frozenset()
    first_use: FirstUse = "off"

    def __getitem__(self, name: str) -> bool:
        return name not in self.off

    def allows(self, places: frozenset[str]) -> bool:
        """Whether the rule looks at words that are in all of these places at once."""
        return self.off.isdisjoint(places) and not (self.only and self.only.isdisjoint(places))

    def enters(self, places: frozenset[str]) -> bool:
        """Whether the rule may have anything to say in a block with these places."""
        return bool(places) and self.allows(places | (self.only & _INLINE))

    def describe(self) -> list[str]:
        """Sentences for `ea explain`."""
        only = [name for name in SCOPES if name in self.only]
        off = [name for name in SCOPES if name in self.off and (not only or name in FONTS)]
        lines = [f"It looks only at: {', '.join(only)}."] if only else []
        lines += [f"It does not look at: {', '.join(off)}."] if off else []
        if self.first_use != "off":
            lines.append(f"It reports only the first use in a {self.first_use}.")
        return lines


def places_of(block: Block) -> frozenset[str]:
    """The names in `SCOPES` that take in the whole of a block. None if it is never checked."""
    if block.part in UNCHECKED:
        return frozenset()
    places = {_OF_KIND.get(block.kind), _OF_PART.get(block.part)}
    if block.kind == "heading":
        places.add(f"h{min(max(block.level, 1), len(_RANKS))}")
    elif block.kind == "quotation" and block.part != "verse":
        places.add("quotations")
    elif block.kind == "paragraph" and block.part in ("prose", "abstract"):
        places.add("body")
    if block.part == "address":
        places.add("addresses")
    return frozenset(filter(None, places))
