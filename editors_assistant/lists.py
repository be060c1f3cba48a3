"""A sentence's lists and their items, read off the model's attachments.

These cost nothing more where a tree is dear, and they keep a faulty list that a tree would smooth
away. They can be wrong, so a rule must look at the items before it trusts them.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from .passage import Sentence


class ListItem(NamedTuple):
    """A conjunct. Its places count in the sentence's tokens."""

    head: int
    first: int
    #: The place after its last token, or after the last of any later conjunct.
    stop: int
    tag: str
    #: What depends on its head: "det", "subj" and so on.
    dependents: frozenset[str]

    @property
    def kind(self) -> str:
        """What parallel items have in common: "noun", or a tag that stands for its like too."""
        if self.tag.startswith(("NN", "PRP", "CD", "DT", "FW")) or self.is_determined:
            return "noun"
        return {"VBN": "VBD", "VBP": "VB", "JJR": "JJ", "JJS": "JJ"}.get(self.tag, self.tag)

    @property
    def is_determined(self) -> bool:
        return not self.dependents.isdisjoint(("det", "poss"))


def find_lists(sentence: Sentence, min_items: int = 3) -> Iterator[list[ListItem]]:
    """Each run of conjuncts, in order. A rule that asks needs "tags"."""
    relations = sentence.prices.best_relations
    if relations.count("conj") < min_items - 1 or not len(sentence.prices.arcs):
        return
    heads = sentence.prices.arcs.argmin(axis=1).tolist()
    children: list[list[int]] = [[] for _ in heads]
    runs: dict[int, list[int]] = {}
    for word, (head, relation) in enumerate(zip(heads, relations, strict=True)):
        if relation == "conj" and head < word:
            runs[word] = runs.setdefault(head, [head])
            runs[word].append(word)
        if relation not in ("cc", "punct"):
            children[head].append(word)

    def item(head: int) -> ListItem:
        first = last = head
        while children[first] and children[first][0] < first:
            first = children[first][0]
        while children[last] and children[last][-1] > last:
            last = children[last][-1]
        dependents = frozenset(relations[child] for child in children[head])
        return ListItem(head, first, last + 1, sentence.tags[head], dependents)

    for head, run in runs.items():
        if head == run[0] and len(run) >= min_items:
            items = list(map(item, run))
            if all(one.head < other.first for one, other in pairwise(items)):
                yield items
