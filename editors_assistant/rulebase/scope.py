"""Where a rule looks: the `scope` key, and what a rule's category implies."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from ..critic import Category, Rule
from ..document import UNCHECKED, Block
from .settings import convert
from .values import Value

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
SCOPE_KEYS = (*SCOPES, "only", "first-use")
#: What is wrong in any house, as against a matter of degree or choice.
ERROR_CATEGORIES = ("grammar", "punctuation", "spelling")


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


def read_scope(value: Value) -> dict[str, object]:
    """One file's `scope`, checked. To be confined to a place is to look there."""
    given = value.mapping(SCOPE_KEYS, "scope")
    scope: dict[str, object] = {}
    if "only" in given:
        names = convert(given["only"], tuple[Literal[SCOPES], ...])  # type: ignore[valid-type]
        scope = {**dict.fromkeys(names, True), "only": names}
    for key, each in given.items():
        if key != "only":
            scope[key] = convert(each, FirstUse if key == "first-use" else bool)
    return scope


def build_scope(rule: Rule, category: Category, given: Mapping[str, object]) -> Scope:
    """The category's scope, as the rule's plugin and then the rule base have changed it."""
    declared = {key: value for key, value in rule.scope.items() if key in SCOPE_KEYS}
    if not all(isinstance(value, bool) for value in declared.values()):
        return _scope(rule, category, {**read_scope(Value.of(declared, rule.id)), **given})
    return _scope(rule, category, {**declared, **given})


def _scope(rule: Rule, category: Category, given: Mapping[str, object]) -> Scope:
    quotations = given.get("quotations", category in ERROR_CATEGORIES)
    # A line of verse, an author's address and an entry in a list are not sentences.
    wants_sentences = category in ("punctuation", "style") or (
        category == "grammar" and rule.needs == "tree"
    )
    switches = {
        "quotations": quotations,
        "verse": quotations and not wants_sentences,
        "title-page": not wants_sentences,
        "abbreviations": not wants_sentences,
        "contents": category == "spelling",
        "references": False,
        "addresses": False,
        **given,
    }
    off = frozenset(name for name in SCOPES if not switches.get(name, True))
    only: frozenset[str] = frozenset(given.get("only", ()))  # type: ignore[call-overload]
    if only & FONTS:
        off |= FONTS - only
    return Scope(off, only - FONTS, given.get("first-use", "off"))  # type: ignore[arg-type]
