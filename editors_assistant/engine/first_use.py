"""Keeps a rule to the first use of a term in a chapter or a book."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from ..base.document import Block, Document
from ..contract.configured import ConfiguredRule
from ..contract.scope import places_of
from ..text.tokens import fold
from .admission import Hit


def later_uses(
    rule: ConfiguredRule, documents: Sequence[Document], hits: Mapping[Block, Sequence[Hit]]
) -> set[tuple[Block, int]]:
    """The rule's hits, each by its block and id, whose words or correction came before them.

    So if the first use is as the house wants it, no later one is reported.
    """
    later = set()
    for blocks in _divisions(documents, by_chapter=rule.scope.first_use == "chapter"):
        read: list[tuple[str, str]] = []
        seen: set[str] = set()
        for block in blocks:
            own = (hit for hit in hits.get(block, ()) if hit.rule == rule.id)
            for hit in sorted(own, key=lambda hit: hit.finding.span):
                start, end = hit.finding.span
                forms = list(filter(None, (block.text[start:end], *hit.finding.replacements)))
                if not seen.isdisjoint(map(fold, forms)) or any(
                    _is_used(form, [*read, _with_lower(block.text[:start])]) for form in forms
                ):
                    later.add((block, id(hit)))
                seen.update(map(fold, forms))
            # A heading does not count as a use, unless the rule is for headings.
            is_text = block.kind != "heading" or rule.scope.only
            if is_text and rule.scope.enters(places_of(block)):
                read.append(_with_lower(block.text))
    return later


def _with_lower(text: str) -> tuple[str, str]:
    return text, text.lower()


def _is_used(form: str, texts: Sequence[tuple[str, str]]) -> bool:
    """Capitals count in an abbreviation, so that "who" is no use of "WHO"."""
    is_exact = form.isupper()
    form = form if is_exact else form.lower()
    candidates = (written if is_exact else lower for written, lower in texts)
    pattern = rf"(?<!\w){re.escape(form)}(?!\w)"
    return any(form in text and re.search(pattern, text) for text in candidates)


def _divisions(documents: Sequence[Document], *, by_chapter: bool) -> Iterator[list[Block]]:
    if not by_chapter:
        yield [block for document in documents for block in document.blocks]
        return
    for document in documents:
        openings = _chapter_headings(document.blocks)
        chapter: list[Block] = []
        for block in document.blocks:
            if block in openings:
                yield chapter
                chapter = []
            chapter.append(block)
        yield chapter


def _chapter_headings(blocks: Sequence[Block]) -> set[Block]:
    """Those that say "Chapter", or else the headings of the highest rank under any "Part"."""
    titles = [b for b in blocks if b.part == "prose" and len(b.text) < 100]
    named = {
        block
        for block in titles
        if re.match(r"(?i)chapter \w+", block.text)
        and (block.kind == "heading" or re.fullmatch(r"\w+ [\w-]+(?:[:.] [^.]*)?", block.text))
    }
    headings = [b for b in titles if b.kind == "heading" and not re.match(r"(?i)part \w", b.text)]
    top = min((block.level for block in headings), default=0)
    return named or {block for block in headings if block.level == top}
