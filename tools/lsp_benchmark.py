"""Times `ea lsp` from an edit to its finding: python -m tools.lsp_benchmark BOOK

Each edit types a word in the middle of a different paragraph, and the clock stops when the client
has diagnostics for that version with the word flagged. Pauses between edits vary, so that some
edits arrive while the whole file is being checked in the background.
"""

from __future__ import annotations

import argparse
import asyncio
import random
import statistics
import time
from pathlib import Path

from lsprotocol.types import Position

from .lsp_client import editor

_TYPO = " recieve"


async def measure(book: Path, edits: int, options: list[str]) -> None:
    text, uri = book.read_text(encoding="utf-8"), book.resolve().as_uri()
    lines, chance = text.split("\n"), random.Random(0)
    prose = [number for number, line in enumerate(lines) if " the " in line and len(line) > 60]
    waits = []
    async with editor(*options) as session:
        began = time.perf_counter()
        session.open(uri, text)
        found = await session.diagnostics(uri)
        opening = time.perf_counter() - began
        for line in chance.sample(prose, edits):
            column = len(lines[line].partition(" the ")[0].encode("utf-16-le")) // 2
            began = time.perf_counter()
            session.type(uri, line, column, _TYPO)
            typo = Position(line, column + 1)
            while not any(each.range.start == typo for each in await session.diagnostics(uri)):
                pass
            waits.append(1000 * (time.perf_counter() - began))
            await asyncio.sleep(chance.uniform(0.1, 1.0))
    print(f"{len(text.split()):,} words, {len(found):,} findings, first shown in {opening:.1f} s")
    print(
        f"{edits} edits: median {statistics.median(waits):.0f} ms, "
        f"95th percentile {statistics.quantiles(waits, n=20, method='inclusive')[-1]:.0f} ms, "
        f"slowest {max(waits):.0f} ms"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("book", type=Path)
    parser.add_argument("--edits", type=int, default=40)
    parser.add_argument("--rulebase", default="general")
    given = parser.parse_args()
    asyncio.run(measure(given.book, given.edits, ["--rulebase", given.rulebase]))


if __name__ == "__main__":
    main()
