"""A sentence's lists and their items, read off the model's attachments and the punctuation.

These cost nothing more where a tree is dear, and they keep a faulty list that a tree would smooth
away. They can be wrong, so a rule must look at the items before it trusts them.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from .correlatives import correlatives
from .items import Attachments, ListItem
from .series import series

if TYPE_CHECKING:
    from ..passage import Sentence

__all__ = ["ListItem", "find_lists"]


def find_lists(sentence: Sentence, min_items: int = 3) -> Iterator[list[ListItem]]:
    """Each list, in order, whether or not its items are alike. A rule that asks needs "tags"."""
    return (items for items in sentence.shared(_lists) if len(items) >= min_items)


def _lists(sentence: Sentence) -> list[list[ListItem]]:
    if "CC" not in sentence.tags and "conj" not in sentence.prices.best_relations:
        return []
    if not len(sentence.prices.arcs):
        return []
    attachments = Attachments(sentence)
    pairs = list(correlatives(attachments))
    taken = {second.head for _, second in pairs}
    others = [
        items for items in series(attachments) if len(items) > 2 or items[1].head not in taken
    ]
    return sorted([*pairs, *others], key=lambda items: items[0].first)
