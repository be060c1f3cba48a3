"""The real words that a writer, typist or scanner may have put for one another.

tools/model/lookalikes.py builds the table. Training plants these slips, and checking undoes them.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal, get_args

import ea_grammars

from .store import Store

#: How the word as written differs from the one that was meant.
Slip = Literal[
    "dropped", "added", "swapped", "misread", "near-key", "changed", "habit", "ending", "inflection"
]
SLIPS: tuple[Slip, ...] = get_args(Slip)
PATH = Path(ea_grammars.__file__).with_name("lookalikes.lexicon")


@lru_cache(maxsize=1 << 14)
def lookalikes(word: str) -> Mapping[str, Slip]:
    """The words that a folded word may have been written for, each with the kind of slip."""
    return {entry[1:]: SLIPS[int(entry[0])] for entry in (_table().get(word) or "").split()}


@cache
def _table() -> Store:
    return Store(PATH)
