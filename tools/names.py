"""Lists the pairs of words that keep their capitals in running text, such as "Cold War".

    python -m tools.names --data ../shared/data > plugins/house/data/name-pairs.txt

A heading in title case hides its names, and the lexicon knows only those of one word.
"""

from __future__ import annotations

import argparse
import lzma
import re
from collections import Counter
from pathlib import Path

from editors_assistant.plugin import lexicon, pair_count

#: A pair inside a sentence, with any pair that overlaps it.
_PAIR = re.compile(r"(?<=[a-z,] )([A-Z][a-z]+) (?=([A-Z][a-z]+)\b)")
_MIN_COUNT = 20
#: The least share of a pair's uses that have both capitals, inside a sentence.
_MIN_SHARE = 0.6


def name_pairs(prose: Path) -> list[str]:
    counts: Counter[tuple[str, str]] = Counter()
    for path in sorted(prose.glob("*.txt.xz")):
        if path.name.startswith(("wikipedia", "textbooks", "oanc")):
            with lzma.open(path, "rt", encoding="utf-8") as file:
                while lines := file.readlines(1 << 22):
                    counts.update(_PAIR.findall("".join(lines)))
    return sorted(
        " ".join(pair)
        for pair, count in counts.items()
        if count >= _MIN_COUNT
        and any(map(_is_common, pair))
        and count >= _MIN_SHARE * pair_count(pair[0].lower(), pair[1].lower())
    )


def _is_common(word: str) -> bool:
    entries = lexicon().entries(word.lower())
    return bool(entries) and "proper" not in entries[0].flags


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    print("# Made by tools/names.py. Pairs of words that keep their capitals in running text.")
    print(*name_pairs(parser.parse_args().data / "prose"), sep="\n")


if __name__ == "__main__":
    main()
