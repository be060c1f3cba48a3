"""Verifies that corrections leave the markup whole, by reading the corrected text again.

This needs no knowledge of the format, so it holds for a plugin's reader too.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence

from ..base.document import Block, Document
from ..base.errors import EditorsAssistantError
from ..text.tokens import fold
from .corrections import Correction, by_block, corrected_prose, corrected_source

#: What a reader may fairly give back otherwise than it was written.
_UNSEEN = re.compile("[\\s\xad\u200b\u2060]+")
#: How many corrections of a damaged block are tried one by one.
_TRIALS = 12


def harmless(
    document: Document, corrections: Sequence[Correction], reread: Callable[[str], Document]
) -> list[Correction]:
    """The corrections after which the prose reads as it should, with nothing else changed."""

    def damaged(trial: Sequence[Correction]) -> set[Block]:
        grouped = by_block(trial)
        try:
            blocks = reread(corrected_source(document, trial)).blocks
        except EditorsAssistantError:
            return set(grouped)
        found = [_essence(block.text) for block in blocks]
        wanted = {b: _essence(corrected_prose(b, grouped.get(b, ()))) for b in document.blocks}
        if "".join(found) == "".join(wanted.values()):
            return set()
        present = {"", *found}
        return {block for block in grouped if wanted[block] not in present} or set(grouped)

    suspects = damaged(corrections) if corrections else set()
    if not suspects:
        return list(corrections)
    kept = [each for each in corrections if each.block not in suspects]
    queues = [queue for block, queue in by_block(corrections).items() if block in suspects]
    for turn in range(min(max(map(len, queues)), _TRIALS)):
        tried = [queue[turn] for queue in queues if turn < len(queue)]
        failed = damaged(kept + tried)
        kept += [each for each in tried if each.block not in failed]
    return [] if damaged(kept) else kept


def _essence(prose: str) -> str:
    typed = fold(unicodedata.normalize("NFKC", prose)).replace("—", "---")
    typed = typed.replace("–", "--").replace("−", "--")
    return _UNSEEN.sub("", typed)
