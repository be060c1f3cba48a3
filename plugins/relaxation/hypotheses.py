"""The corrections that might mend a fault: which word to change, and to what."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from editors_assistant.internal import Edit
from editors_assistant.plugin import (
    Chart,
    Clash,
    Confusion,
    Node,
    Sentence,
    Span,
    inflections,
    lexicon,
)


class Hypothesis(NamedTuple):
    at: int
    #: The new word, folded.
    word: str
    #: The model's name for the change, and its price or None if it knows no such change.
    name: str
    price: float | None
    #: Its place among the package's edits. Other things being equal, an earlier edit is preferred.
    rank: int = 0

    def span(self, sentence: Sentence) -> Span:
        return Span(sentence.tokens[self.at].start, sentence.tokens[self.at].end)

    def written(self, sentence: Sentence) -> str:
        return Edit(self.at, self.word).written(sentence.tokens, sentence.passage.text)


def hypotheses(sentence: Sentence, chart: Chart, fault: Clash | Confusion) -> list[Hypothesis]:
    """Every other form of every word that takes part, the likeliest first."""
    if isinstance(fault, Confusion):
        return _of_confusion(sentence, fault)
    edits, price = fault.package.edits, sentence.prices.edit_price
    has_speaker = any(token.norm == "i" for token in sentence.tokens)
    found = [
        Hypothesis(at, new, edit, price(at, edit), edits.index(edit) if edits else 0)
        for daughter in fault.daughters
        for at in _heads(daughter)
        for new, edit in other_forms(sentence, chart, at)
        if (edit in edits or not edits) and (new != "am" or has_speaker)
    ]
    distinct: dict[tuple[int, str], Hypothesis] = {}
    for hypothesis in sorted(found, key=lambda hypothesis: hypothesis.price or 0.0):
        distinct.setdefault((hypothesis.at, hypothesis.word), hypothesis)
    return list(distinct.values())


def _of_confusion(sentence: Sentence, fault: Confusion) -> list[Hypothesis]:
    at, old = fault.at, sentence.tokens[fault.at].norm
    if fault.word in (possessives := owners(old)) and fault.package.confused_tags:
        return [
            Hypothesis(at, new, edit, sentence.prices.edit_price(at, edit), new != fault.word)
            for new, edit in sorted(possessives.items(), key=lambda pair: pair[0] != fault.word)
        ]
    name = "plural" if old.endswith("'s") else "'s"
    name = name if fault.package.confused_tags else f"={fault.word}"
    return [Hypothesis(at, fault.word, name, fault.price)]


def owners(plural: str) -> dict[str, str]:
    """A plural that lacks an apostrophe may be of one owner or of several."""
    singular = lexicon().reinflect(plural, "NNS", "NN")
    if singular in (None, plural) or not plural.endswith("s") or "'" in plural:
        return {}
    return {f"{singular}'s": "'s", f"{plural}'": "s'"}


def other_forms(sentence: Sentence, chart: Chart, at: int) -> list[tuple[str, str]]:
    """Each with the model's name for the change."""
    old, tag = sentence.tokens[at].norm, sentence.tags[at]
    listed = [(new, _edit_name(tag, new)) for new in chart.grammar.forms(old)]
    # The lexicon does not know that "was" goes with "were", and not with "are".
    return listed + [form for form in inflections(old) if not listed or form[1] != "agree"]


def _heads(node: Node) -> Iterator[int]:
    """The phrase's head word, and those of the phrases conjoined to it."""
    waiting = [node]
    while waiting:
        node = waiting.pop()
        yield node.index
        waiting += node.dependents("conj")


def _edit_name(tag: str, new: str) -> str:
    if tag.startswith("VB"):
        return "agree"
    return "case" if tag in ("PRP", "WP") else f"={new}"
