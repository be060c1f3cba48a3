"""Sets aside what is not in English, so that it gets one notice and not a finding per word."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ..document import Block, Document

#: Common in English and rare in its neighbours, unlike "a", "in", "is", "of" and "to".
_ENGLISH = re.compile(
    r"\b(?:the|and|that|with|this|you|have|has|had|were|are|not|from|which|they|she|his|would|it)\b",
    re.IGNORECASE,
)
_WORD = re.compile(r"[^\W\d_]+")
_LATIN = re.compile("[A-Za-z\u00c0-\u024f\u1e00-\u1eff]")
#: Fewer words than this say too little about their language.
_ENOUGH = 20


def english_only(document: Document) -> Document:
    """The document without its foreign blocks, and with a notice if it had any."""
    doubtful = [block for block in document.blocks if not _is_plainly_english(block.text)]
    if not doubtful:
        return document
    if _size(doubtful) > 0.8 * _size(document.blocks) and _is_foreign(doubtful[:200]):
        foreign = set(doubtful)
        notice = "The text does not seem to be in English, so it was not checked."
        if len(foreign) < len(document.blocks):
            notice = "Most of the text does not seem to be in English. Only the rest was checked."
    else:
        foreign = {block for block in doubtful if len(block.text) > 100 and _is_foreign([block])}
        if not foreign:
            return document
        first = next(block for block in doubtful if block in foreign)
        notice = (
            f"Paragraphs that do not seem to be in English were not checked ({len(foreign)}, "
            f"from “{first.text[:30]}…”)."
        )
    kept = [block for block in document.blocks if block not in foreign]
    return replace(document, blocks=kept, notices=(*document.notices, notice))


def _size(blocks: Sequence[Block]) -> int:
    return sum(len(block.text) for block in blocks)


def _is_plainly_english(text: str) -> bool:
    sample = text[:200]
    return len(_ENGLISH.findall(sample)) > len(sample) // 70


def _is_foreign(blocks: Sequence[Block]) -> bool:
    letters = "".join(_WORD.findall(" ".join(block.text[:2000] for block in blocks)))
    if len(letters) >= 2 * _ENOUGH and len(_LATIN.findall(letters)) < 0.3 * len(letters):
        return True
    # Names, lists and references are full of strange words in any language, so they do not count.
    sentences = " ".join(block.text[:2000] for block in blocks if _is_running_prose(block.text))
    words = _WORD.findall(sentences)
    common = [word for word in words if word.islower() and len(word) > 2]
    if len(words) < _ENOUGH or len(common) < len(words) / 3:
        return False
    from ..lexicon import lexicon

    known = lexicon()
    english = sum(word in known and known.frequency(word) >= 100 for word in common)
    return english < 0.4 * len(common)


def _is_running_prose(text: str) -> bool:
    spaces = text.count(" ")
    has_stop = any(stop in text for stop in ".?!")
    return spaces >= 5 and has_stop and text.count(",") + text.count(";") < spaces / 4
