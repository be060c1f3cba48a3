"""Citations that give no year: an author and a page, or a note with a bibliography."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from editors_assistant.plugin import Block, Finding, Manuscript, Span

from .entries import Entry
from .names import core, is_alike, listed, words_of

_NAME = r"(?:(?:van|von|de[nlr]?|d[aiu]) )*[A-ZÀ-Ž][^\W\d]*[a-zß-ž](?:['’-][^\W\d]+)?"
_AUTHOR_AND_PAGE = (
    rf"(?:\(|; |qtd\. in )(?P<name>{_NAME})(?: and {_NAME}| et al\.)?"
    r"(?:, [^();]{2,40}?)? \d{1,3}(?:[–-]\d+)?(?=[,;)])(?=[^(]*\))"
)
#: "Ann Hale, *Tides*" or "Hale, “Tides,”" at the start of a note or of a citation in one.
_AUTHOR_AND_TITLE = (
    rf"(?:^(?:\d+\.? )?|; |\b[Ss]ee (?:also )?)(?!See\b)"
    rf"(?:{_NAME} |[A-Z]\. ?){{0,3}}(?P<name>{_NAME})"
    rf"(?: and (?:{_NAME} |[A-Z]\. ?){{0,3}}{_NAME}| et al\.)?, (?:eds?\., )?(?=[“‘\"A-Z])"
)
#: A select bibliography leaves out more of the cited works than this.
_MOST_MISSING = 0.34


def check_names(
    manuscript: Manuscript, blocks: Sequence[Block], entries: Sequence[Entry], cited: set[Entry]
) -> Iterator[Finding]:
    """Query authors who have no entry, if nearly all have one. Near misses are added to `cited`."""
    known = {word for entry in entries for word in words_of(f"{entry.head} {entry.text[:60]}")}
    named: dict[str, tuple[Block, Span]] = {}
    for block in blocks:
        for span in _authors(block):
            name = block.text[span.start : span.end]
            if name.lower() not in listed("not-authors") | listed("places"):
                named.setdefault(name, (block, span))
    missing = [name for name in named if core(name)[-1] not in known]
    if len(missing) > _MOST_MISSING * len(named):
        return
    for name in missing:
        block, span = named[name]
        near = next((e for e in entries if e.authors and is_alike(name, e.authors[0])), None)
        if near is None:
            message = f"“{name}” is cited, but has no entry. Add one, or correct the citation."
        else:
            cited.add(near)
            message = (
                f"“{name}” is cited, but the list has “{near.authors[0]}” "
                f"(see {manuscript.where(near.block, near.span)}). Check the spelling."
            )
        yield Finding(span, message, block=block, doubtful=near is None)


def _authors(block: Block) -> Iterator[Span]:
    text, italics = block.text, block.italics or ()
    for found in re.finditer(_AUTHOR_AND_PAGE, text):
        span = Span(*found.span("name"))
        # "(Genesis 12)" and "(Act 3)" are cited without an entry, and so is a title in italics.
        if not any(each.covers(span) for each in italics) and found["name"].lower() not in listed(
            "scriptures"
        ):
            yield span
    if block.kind in ("note", "item") or block.part == "references" or text[0].isdigit():
        for found in re.finditer(_AUTHOR_AND_TITLE, text):
            end = found.end()
            is_titled = text[end] in '“‘"' or any(each.start == end for each in italics)
            in_full = any(
                s.covers(Span(end, end)) and p == "references" for s, p in block.stretches
            )
            if (is_titled or in_full) and re.search(r"\d", text[end:]):
                yield Span(*found.span("name"))
