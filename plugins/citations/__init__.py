"""The citations critic: citations against the reference list, and against the house's form."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import (
    Convention,
    Critic,
    Example,
    Finding,
    Manuscript,
    hookimpl,
    rule,
)

from .forms import CITATIONS, CitationStyle

_LIST = "\n\nReferences\n\nHale, A. (2001). Tides. Arden.\n\nRoe, T. (1998). Waves. Arden."
_NUMBERED = "\n\nReferences\n\n[1] A. Hale, Tides. Arden, 2001.\n\n[2] T. Roe, Waves. Arden, 1998."


@rule(
    "consistency.citations",
    level="manuscript",
    scope={"references": True, "quotations": True},
    examples=[
        Example(f"Tides vary (Hale, 2001; Li, 2005; Roe, 1998).{_LIST}"),
        Example(f"Tides vary (Hale, 2010), as Rowe (1998) saw.{_LIST}"),
        Example(f"Tides vary (Hale, 2001).{_LIST}"),
        Example(f"Tides vary [2], and so do waves [1].{_NUMBERED}"),
        Example(right=f"Tides vary (Hale, 2001), as Roe (1998) saw after the war (1939).{_LIST}"),
        Example(right=f"Tides vary [1], and so do waves [1, 2].{_NUMBERED}"),
    ],
)
def citations(manuscript: Manuscript, settings: object) -> Iterator[Finding]:
    """A citation with no entry, an entry that is never cited, or a slip between the two.

    It also finds entries that are out of order or given twice, works that need “a” and “b”, and
    numbers that are first cited out of order. It is silent where there is no reference list, and
    it changes nothing, since only the author knows which side is right.
    """
    # The modules are imported here, so that a book with no references pays nothing for them.
    typed = documents = manuscript.documents
    if any(document.entries or document.bibliographies for document in documents):
        from .keys import check_keys

        yield from check_keys(manuscript)
        typed = [document for document in documents if not (document.entries or document.citations)]
    if any(block.part == "references" for document in typed for block in document.blocks):
        from .typed import check_lists

        yield from check_lists(manuscript, typed)


@hookimpl
def ea_critics() -> list[Critic]:
    return [Critic("citations", "Checks citations against the reference list.", [citations])]


@hookimpl
def ea_conventions() -> list[Convention[CitationStyle]]:
    return [CITATIONS]
