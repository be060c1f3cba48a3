"""Spoil one cited entry at a time in real manuscripts, and count how many faults are noticed.

    python -m tools.citation_recall FILE... [--trials 100] [--seed 1] [--misses]

Which entries are cited is decided here, and not by the rule: an entry counts if a paragraph since
the list before has both its first word and, in brackets, its year.
"""

from __future__ import annotations

import argparse
import random
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from editors_assistant.base.document import Block, Document
from editors_assistant.engine.session import Session

_ENTRY = re.compile(r"(?:The |[a-z]+ )*([\w'’-]+).*?\b((?:1[5-9]|20)\d\d)")


def cited_entries(document: Document) -> Iterator[tuple[Block, Block, str]]:
    """Each cited entry, with the first paragraph that cites it and its year."""
    text: list[Block] = []
    was_entry = False
    for block in document.blocks:
        if block.part != "references":
            if block.kind != "heading":
                text = [block] if was_entry else [*text, block]
                was_entry = False
            continue
        was_entry = True
        if entry := _ENTRY.match(block.text):
            name, year = re.escape(entry[1]), entry[2]
            for each in text:
                if re.search(rf"\b{name}\b", each.text) and re.search(
                    _in_brackets(year), each.text
                ):
                    yield block, each, year
                    break


def _in_brackets(year: str) -> str:
    return rf"\b{year}(?=[a-z]?\b[^()]*\))"


def spoilt(
    document: Document, cited: tuple[Block, Block, str], fault: str, chance: random.Random
) -> Document:
    entry, paragraph, year = cited
    wrong = str(int(year) + chance.choice((-10, -3, -2, -1, 1, 2, 3, 10)))
    source = document.source
    changed: dict[Block, Block | None]
    if fault == "entry taken out":
        # The rule also searches the source for an entry that was not recognised as one.
        start, end = entry.starts[0], entry.ends[-1]
        changed, source = {entry: None}, source[:start] + " " * (end - start) + source[end:]
    elif fault == "year changed in the entry":
        changed = {entry: replace(entry, text=entry.text.replace(year, wrong, 1))}
    else:
        name = re.match(_ENTRY, entry.text)[1]
        names = [found.end() for found in re.finditer(re.escape(name), paragraph.text)]
        years = [found.start() for found in re.finditer(_in_brackets(year), paragraph.text)]
        at = min(years, key=lambda at: min((at < end, abs(at - end)) for end in names))
        text = paragraph.text[:at] + wrong + paragraph.text[at + 4 :]
        changed = {paragraph: replace(paragraph, text=text)}
    blocks = (changed.get(block, block) for block in document.blocks)
    return replace(document, source=source, blocks=[block for block in blocks if block])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("files", nargs="+")
    parser.add_argument("--trials", type=int, default=100, help="for each file and fault")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--misses", action="store_true", help="list what was not noticed")
    arguments = parser.parse_args()
    session = Session("general", select=["consistency.citations"])
    documents, problems = session.read(arguments.files)
    if problems:
        parser.error(" ".join(problems))

    def places(document: Document) -> set[int]:
        return {finding.start for finding in session.check([document]).findings}

    chance = random.Random(arguments.seed)
    tried, noticed = Counter[str](), Counter[str]()
    for document in documents:
        before, entries = places(document), list(cited_entries(document))
        for fault in ("entry taken out", "year changed in the entry", "year changed in a citation"):
            for cited in chance.sample(entries, min(arguments.trials, len(entries))):
                is_noticed = bool(places(spoilt(document, cited, fault, chance)) - before)
                for row in (fault, document.path, "all"):
                    tried[row] += 1
                    noticed[row] += is_noticed
                if arguments.misses and not is_noticed:
                    print(f"missed, {fault}: {cited[0].text[:70]}")
    for row in sorted(tried):
        print(f"{row}: {noticed[row]} of {tried[row]} ({noticed[row] / tried[row]:.1%})")


if __name__ == "__main__":
    main()
