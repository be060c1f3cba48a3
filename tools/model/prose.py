"""The prose files, shared out between training the model and fitting the judge."""

from __future__ import annotations

import json
import lzma
import zlib
from collections.abc import Iterator
from functools import cache
from itertools import count, islice
from pathlib import Path
from typing import Any

#: Paragraphs are shared out in runs of this many, so that a run is much like a short chapter.
RUN = 150
#: One run in so many is kept out of the model's training and the phrase counts.
KEPT_BACK = {"wikipedia": 600, "novels": 100, "speeches": 25, "technical": 10}
USUALLY_KEPT_BACK = 16


@cache
def errata(data: Path) -> list[dict[str, Any]]:
    with lzma.open(data / "errata/errata.jsonl.xz", "rt", encoding="utf-8") as lines:
        return [json.loads(line) for line in lines]


def runs(data: Path, *, kept_back: bool) -> Iterator[tuple[str, list[str]]]:
    """Runs of paragraphs, each with its source. Paragraphs of the errata are in neither share."""
    corrected = {end for row in errata(data) for end in _ends(row["right"])}
    for path in sorted(data.glob("prose/*.txt.xz")):
        source = path.name.split(".")[0].split("-")[0]
        with lzma.open(path, "rt", encoding="utf-8") as lines:
            for number in count():
                run = list(islice(lines, RUN))
                if not run:
                    break
                draw = zlib.crc32(f"{path.name} {number}".encode())
                if (draw % KEPT_BACK.get(source, USUALLY_KEPT_BACK) == 0) == kept_back:
                    yield source, [p.strip() for p in run if corrected.isdisjoint(_ends(p.strip()))]


def _ends(paragraph: str) -> tuple[str, str]:
    """A paragraph may have been edited again since, so either end is enough to know it by."""
    return paragraph[:60], paragraph[-60:]
