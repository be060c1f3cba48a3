"""Vale's scope selectors, as a rule's `scope`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

_NAMES = {
    "heading": "headings",
    **{f"heading.h{rank}": f"h{rank}" for rank in range(1, 7)},
    "list": "lists",
    "table": "tables",
    "table.cell": "tables",
    "table.caption": "captions",
    "figure.caption": "captions",
    "blockquote": "quotations",
    "paragraph": "body",
    "summary": "body",
    "emphasis": "italic",
}
_FORMATS = ("md", "mdx", "rst", "adoc", "html", "txt", "org", "xml", "dita")


@dataclass
class Scope:
    #: The value of the rule's key.
    key: dict[str, object] = field(default_factory=dict)
    by_sentence: bool = False
    #: Whether Vale reads the file as one text, and whether it reads the markup too.
    is_whole_file: bool = False
    is_raw: bool = False
    #: The selectors that we have nothing for.
    unknown: list[str] = field(default_factory=list)
    #: Whether that leaves the rule nowhere to look.
    is_empty: bool = False


def convert_scope(selectors: Sequence[str]) -> Scope:
    """Any one of the selectors will do. In one, "&" joins conditions and "~" negates."""
    scope = Scope()
    choices: list[tuple[list[str], list[str]]] = []
    for selector in selectors or ["text"]:
        wanted, unwanted, unknown = [], [], []
        for term in map(str.strip, selector.split("&")):
            words = term.lstrip("~").split(".")
            name = ".".join(w for w in words if w not in ("text", "sentence", *_FORMATS))
            if term.startswith("~"):
                unwanted += [_NAMES[name]] if name in _NAMES else []
                scope.unknown += [] if name in (*_NAMES, "code", "raw", "alt") else [term]
                continue
            scope.by_sentence |= "sentence" in words
            scope.is_whole_file |= name in ("raw", "summary")
            scope.is_raw |= name == "raw"
            wanted += [_NAMES[name]] if name in _NAMES else []
            unknown += [] if name in (*_NAMES, "", "raw") else [term]
        scope.unknown += unknown
        if not unknown:
            choices.append((wanted, unwanted))
    scope.is_empty = not choices
    if choices and all(wanted for wanted, _ in choices):
        scope.key["only"] = list(dict.fromkeys(name for wanted, _ in choices for name in wanted))
    # A list of negations is meant as "none of these", though by the letter any one would do.
    if all(unwanted for _, unwanted in choices):
        scope.key |= {name: False for _, unwanted in choices for name in unwanted}
    return scope
