"""Counts of words in the prose, and of the contexts that show their sound and countability."""

from __future__ import annotations

import lzma
import pickle
import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

_WORD = re.compile(r"\w+(?:['-]\w+)*")
_ARTICLE = re.compile(r" (an?) (\w+)")
#: A word that stands alone in its noun phrase, or after "a": "of water," or "a dog that".
_ALONE = re.compile(
    r" (an?|of|with|without|for|much|many|these|several) ([a-z]+)(?=[.,;] | of | that | in )"
)


@dataclass
class Prose:
    """Words are counted as written, with straight apostrophes."""

    words: Counter[str] = field(default_factory=Counter)
    after_article: Counter[tuple[str, str]] = field(default_factory=Counter)
    alone_after: Counter[tuple[str, str]] = field(default_factory=Counter)


def count_prose(folder: Path, cache: Path) -> Prose:
    if cache.exists():
        return Prose(**pickle.loads(cache.read_bytes()))
    prose = Prose()
    for path in sorted(folder.glob("*.txt.xz")):
        # Splitting at spaces and then cleaning each distinct chunk is far quicker than a regex.
        chunks: Counter[str] = Counter()
        with lzma.open(path, "rt", encoding="utf-8") as file:
            while text := "".join(file.readlines(1 << 22)):
                chunks.update(text.split())
                prose.after_article.update(_ARTICLE.findall(text))
                prose.alone_after.update(_ALONE.findall(text))
        for chunk, count in chunks.items():
            for word in _WORD.findall(chunk.replace("’", "'")):
                prose.words[word] += count
    cache.parent.mkdir(parents=True, exist_ok=True)
    cache.write_bytes(pickle.dumps(vars(prose)))
    return prose
