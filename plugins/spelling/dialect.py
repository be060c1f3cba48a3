"""Speech that is spelt as it sounds."""

from __future__ import annotations

import re
from collections.abc import Set

from editors_assistant.internal import word_list
from editors_assistant.plugin import Passage, Span, lexicon

_MARKERS = frozenset(word_list(__file__, "dialect-words"))
#: A capital is no sign, unless it only starts a short word such as "Ye".
_NAME = re.compile(r"[A-Z](?:['’][A-Z]|[a-z]{2,}(?:['’]s)?$)")
_ORDINARY = re.compile(r"(?:^'|'(?:s|d|ll|ve|re)|s')$|\d")
#: How many signs make speech dialect. A strange word may be a slip, so it counts for less.
_ENOUGH, _STRANGE = 2.0, 0.5


def is_dialect(passage: Passage, strange: Set[str]) -> bool:
    """Whether a block's speech has several elisions, dialect words or strange words."""
    signs = [
        token
        for token in passage.tokens
        if token.text in strange or token.norm in _MARKERS or "'" in token.norm
    ]
    if len(signs) < _ENOUGH:
        return False
    weights = {
        token.norm: 1.0 if _is_marker(token.norm) else _STRANGE * (token.text in strange)
        for token in signs
        if not _NAME.match(token.text) and passage.is_quoted(Span(token.start, token.end))
    }
    return sum(weights.values()) >= _ENOUGH


def _is_marker(word: str) -> bool:
    """Whether a word is a dialect word, or has an apostrophe that standard English would not."""
    if word in _MARKERS or word.partition("'")[0] in _MARKERS:
        return True
    is_ordinary = _ORDINARY.search(word) or lexicon().entries(word)
    return "'" in word and not is_ordinary
