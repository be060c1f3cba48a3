"""Holds the keys of \\cite and [@key] against bibliography files and \\bibitem."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from editors_assistant.internal import read_bibliography
from editors_assistant.plugin import Document, EditorsAssistantError, Finding, Manuscript, Span

from .lists import is_mostly
from .names import words_of

_MOST_NAMED = 5
#: A key's file, and where it is typed there.
Place = tuple[Document, Span]


def check_keys(manuscript: Manuscript) -> Iterator[Finding]:
    cited: dict[str, list[Place]] = defaultdict(list)
    for document in manuscript.documents:
        for name, span in document.citations:
            # A macro's argument is not known, and "(@name)" numbers an example in pandoc.
            is_example = document.source[max(span.start - 2, 0) : span.end + 1] == f"(@{name})"
            if not (is_example or "#" in name or "\\" in name):
                cited[name].append((document, span))
    cites_all = cited.pop("*", None) is not None
    works, is_complete = _read_files(manuscript, () if cites_all else cited)
    items = [(file, key) for file in manuscript.documents for key in file.entries]
    known = {*works, *(key.name for _, key in items)}

    meant = set()
    for name, places in cited.items():
        if name not in known and is_complete:
            near = _nearest(name, known, cited)
            meant.add(near)
            times = f" {len(places)} times" if len(places) > 1 else ""
            advice = f"Is it “{near}”?" if near else "Add one, or correct the key."
            message = f"“{name}” is cited{times}, but the bibliography has no such key. {advice}"
            yield from _at(places[0], message)

    seen: dict[object, str] = {}
    for name, places in cited.items():
        if (work := works.get(name)) and (first := seen.setdefault(work, name)) != name:
            message = f"“{name}” and “{first}” seem to be one work, which would be listed twice."
            yield from _at(places[0], message)

    listed: set[tuple[Document, str]] = set()
    uncited = [(file, key) for file, key in items if key.name not in {*cited, *meant}]
    for file, key in items:
        if (file, key.name) in listed and file.source.count("{thebibliography}") <= 2:
            yield from _at((file, key.span), f"Two entries have the key “{key.name}”.", after=True)
        listed.add((file, key.name))
    if is_mostly(len(uncited), len(items)) or (uncited and not cited):
        manuscript.notify(
            uncited[0][0],
            f"No citation was found for {len(uncited):,} of the {len(items):,} entries in its "
            "bibliography, so they are not queried one by one.",
        )
    elif not cites_all:
        for file, key in uncited:
            message = f"“{key.name}” is never cited. Cite it, or take it out of the list."
            yield from _at((file, key.span), message, after=True)


def _read_files(
    manuscript: Manuscript, cited: Collection[str]
) -> tuple[Mapping[str, tuple[str, ...]], bool]:
    """Each key with the words that tell its work from others, and whether all files were read."""
    works: dict[str, tuple[str, ...]] = {}
    is_complete = True
    for document in manuscript.documents:
        for name in document.bibliographies:
            try:
                entries = read_bibliography(document, name)
            except EditorsAssistantError as error:
                manuscript.notify(document, f"Citations were not checked: {error}")
                is_complete = False
                continue
            keys = [key for key, _ in entries]
            is_new = not works.keys() >= set(keys)
            works.update((key, words_of(description)) for key, description in entries)
            if is_new:
                _remark(manuscript, document, name, keys, cited)
    return works, is_complete


def _remark(
    manuscript: Manuscript,
    document: Document,
    name: str,
    keys: Sequence[str],
    cited: Collection[str],
) -> None:
    """A bibliography file is no part of the manuscript, so its faults have no place for a query."""
    if twice := [key for key, count in Counter(keys).items() if count > 1]:
        manuscript.notify(document, f"{name} has more than one entry for {_some(twice)}.")
    if cited and (unused := [key for key in dict.fromkeys(keys) if key not in cited]):
        manuscript.notify(
            document, f"In {name}, these are never cited and will not be listed: {_some(unused)}."
        )


def _some(keys: Sequence[str]) -> str:
    more = f" and {len(keys) - _MOST_NAMED:,} more" if len(keys) > _MOST_NAMED else ""
    return ", ".join(f"“{key}”" for key in keys[:_MOST_NAMED]) + more


def _nearest(name: str, known: Collection[str], cited: Collection[str]) -> str:
    from rapidfuzz.distance import OSA

    near = [(OSA.distance(name.lower(), key.lower()), key in cited, key) for key in known]
    distance, _, key = min(near, default=(0, False, ""))
    return key if distance <= min(2, len(name) // 4) else ""


def _at(place: Place, message: str, *, after: bool = False) -> Iterator[Finding]:
    """A finding on the citation that holds a key, or else on the nearest prose."""
    document, (start, _) = place
    blocks = [block for block in document.blocks if block.text]
    following = bisect_right(blocks, start, key=lambda block: block.starts[0])
    if after and following < len(blocks):
        block = blocks[following]
        yield Finding(Span(0, len(block.text.split(" ", 1)[0])), message, block=block)
    elif blocks:
        # A note stands inside its paragraph, so the last block to start may have ended already.
        before = blocks[max(following - 20, 0) : following]
        holding = [block for block in before if start < block.ends[-1]]
        block = (holding or before or blocks[:1])[-1]
        at = max(bisect_right(block.starts, start) - 1, 0)
        yield Finding(Span(at, at + 1), message, block=block)
