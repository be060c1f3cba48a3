"""The edits that the cloze model wants, however little the other model thinks of them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache

from ..lexicon.lookalikes import lookalikes
from .cloze import Blanks
from .network import network
from .prices import Prices, Suspects

#: By how many nats a lookalike, no word, or a word in a gap must beat what is there.
LOOKALIKE, _EXTRA, _MISSING = 2.5, 6.0, 2.0
#: No word beats most rare ones, so a word too many must also fit worse than this.
_MISFIT = -3.0


def with_misfits(known: Suspects, words: Sequence[str], prices: Prices, blanks: Blanks) -> Suspects:
    """`words` are the sentence's folded tokens."""
    edits, gaps = dict.fromkeys(known.edits), dict.fromkeys(known.gaps)
    for at, word in enumerate(words):
        nothing, *chances = blanks.chances(2 * at, _small_words())
        for small, chance in zip(_small_words()[1:], chances, strict=True):
            if chance > nothing + _MISSING:
                gaps[at, f"+{small}", prices.gap_price(at, f"+{small}") or 0.0] = None
        if not word.replace("'", "").isalpha():
            continue
        own, nothing, *chances = blanks.chances(2 * at + 1, rivals := _rivals(word))
        is_extra = nothing > own + _EXTRA and blanks.fit(2 * at + 1, word) < _MISFIT
        names = ["delete"] if is_extra else []
        for other, chance in zip(rivals[2:], chances, strict=True):
            if chance > own + LOOKALIKE:
                names.append(prices.name_of_slip(other))
        edits |= dict.fromkeys((at, name, prices.edit_price(at, name) or 0.0) for name in names)
    return Suspects(list(edits), list(gaps))


@cache
def _small_words() -> tuple[str, ...]:
    """No word, and then those that the other model can miss."""
    return ("", *(name[1:] for name in network().gap_names if name[0] == "+" and name != "+,"))


@lru_cache(maxsize=1 << 13)
def _rivals(word: str) -> tuple[str, ...]:
    return (word, "", *(other for other, slip in lookalikes(word).items() if slip != "inflection"))
