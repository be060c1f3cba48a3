"""An item of a list, and what kind of phrase it is."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, NamedTuple

from ...lexicon.classes import tags_of

if TYPE_CHECKING:
    from ..passage import Sentence

Kind = Literal[
    "noun", "adjective", "adverb", "preposition", "infinitive", "gerund", "verb", "clause", "other"
]

_CLAUSE_OPENERS = frozenset("that because if although though when while unless".split())
_NOT_HEADS = ("cc", "punct")


class ListItem(NamedTuple):
    """Its places count in the sentence's tokens."""

    head: int
    first: int
    #: The place after its last token.
    stop: int
    tag: str
    #: What depends on its head: "det", "subj" and so on.
    dependents: frozenset[str]
    #: What parallel items have in common.
    kind: Kind
    #: The words that bring it in, if any: "and", "either", "but also".
    marker: str = ""

    @property
    def is_determined(self) -> bool:
        return not self.dependents.isdisjoint(("det", "poss"))


class Attachments:
    """Each word's likeliest head, and the phrases that follow from them."""

    def __init__(self, sentence: Sentence) -> None:
        self.words = [token.norm for token in sentence.tokens]
        self.tags = sentence.tags
        self.relations = sentence.prices.best_relations
        self.prices = sentence.prices
        self.heads: list[int] = sentence.prices.arcs.argmin(axis=1).tolist()
        self.children: list[list[int]] = [[] for _ in self.heads]
        for word, head in enumerate(self.heads):
            if self.relations[word] not in _NOT_HEADS and head != word:
                self.children[head].append(word)

    def start_of(self, head: int) -> int:
        while self.children[head] and self.children[head][0] < head:
            head = self.children[head][0]
        return head

    def stop_of(self, head: int) -> int:
        while self.children[head] and self.children[head][-1] > head:
            head = self.children[head][-1]
        return head + 1

    def head_of(self, first: int, stop: int) -> int | None:
        """The word by which a stretch hangs on the rest of the sentence."""
        loose = [
            word
            for word in range(first, stop)
            if self.relations[word] not in _NOT_HEADS
            and (self.heads[word] == word or not first <= self.heads[word] < stop)
        ]
        # Words that lean on what follows are loose only where the model is in doubt.
        firm = (word for word in loose if self.tags[word] not in ("RB", "TO", "DT", "PRP$"))
        return next(firm, loose[0] if loose else None)

    def item(self, head: int, first: int, stop: int, marker: str = "") -> ListItem:
        own = [child for child in self.children[head] if child >= first]
        dependents = frozenset(self.relations[child] for child in own)
        kind = self._kind(head, first, dependents)
        return ListItem(head, first, max(stop, head + 1), self.tags[head], dependents, kind, marker)

    def _kind(self, head: int, first: int, dependents: frozenset[str]) -> Kind:
        tag, word = self.tags[head], self.words[head]
        while first < head and self.tags[first] in ("RB", "PUNCT"):
            first += 1
        opener = self.words[first]
        is_verb = tag.startswith(("VB", "MD"))
        if self.tags[first].startswith("W") or opener == "whether":
            return "other"  # "How to pay" and "what it costs" go well with nouns.
        if first < head and self.tags[first] == "IN" and opener not in (*_CLAUSE_OPENERS, "to"):
            return "other"  # The model has joined more than the item.
        if "+VB" in tag or "+MD" in tag or (is_verb and "subj" in dependents):
            return "clause"
        if is_verb and opener in _CLAUSE_OPENERS:
            return "other"  # "If wanted"
        if opener == "to" and tag == "VB":
            return "infinitive"
        if tag.startswith(("NN", "PRP", "CD", "DT", "FW")) or dependents & {"det", "poss"}:
            is_bare = tag == "NN" and first == head and word.endswith("ing")
            return "gerund" if is_bare and "VBG" in tags_of(word) else "noun"
        if is_verb and first < head:
            return "other"
        if is_verb:
            return "gerund" if tag == "VBG" else "verb"
        if tag in ("IN", "TO"):
            return "preposition"
        return (
            "adjective" if tag.startswith("JJ") else "adverb" if tag.startswith("RB") else "other"
        )
