"""Tells English from other languages."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..base.document import Block

#: Common in English and rare in its neighbours, unlike "a", "in", "is", "of" and "to".
_ENGLISH = frozenset(
    "the and that with this you have has had were are not from which they she his would it".split()
)
_WORD = re.compile(r"[^\W\d_]+")
_LATIN = re.compile("[A-Za-z\u00c0-\u024f\u1e00-\u1eff]")
#: Fewer words than this say too little about their language.
_ENOUGH = 20


def is_english(text: str) -> bool:
    """Surely enough to overrule a mark. Scots and Middle English have "the" and "and" too."""
    words = [word for word in _WORD.findall(text) if word.islower()]
    if len(words) < 4 or _small_words(text) < max(len(words) / 15, 1):
        return False
    return _common_english(words) >= 0.8 * len(words)


def _common_english(words: Sequence[str]) -> int:
    from ..lexicon import lexicon

    known = lexicon()
    return sum(word in known and known.frequency(word) >= 100 for word in words)


def is_plainly_english(text: str) -> bool:
    return any(_small_words(text[:size]) > len(text[:size]) // 70 for size in (200, 1000))


def _small_words(text: str) -> int:
    return sum(map(_ENGLISH.__contains__, text.lower().replace(",", " ").split()))


def is_foreign(blocks: Sequence[Block]) -> bool:
    letters = "".join(_WORD.findall(" ".join(block.text[:2000] for block in blocks)))
    if len(letters) >= 2 * _ENOUGH and len(_LATIN.findall(letters)) < 0.3 * len(letters):
        return True
    # Names, lists and references are full of strange words in any language, so they do not count.
    sentences = " ".join(block.text[:2000] for block in blocks if _is_running_prose(block.text))
    words = _WORD.findall(sentences)
    common = [word for word in words if word.islower() and len(word) > 2]
    if len(words) < _ENOUGH or len(common) < len(words) / 3:
        return False
    return _common_english(common) < 0.4 * len(common)


def _is_running_prose(text: str) -> bool:
    spaces = text.count(" ")
    has_stop = any(stop in text for stop in ".?!")
    return spaces >= 5 and has_stop and text.count(",") + text.count(";") < spaces / 4
