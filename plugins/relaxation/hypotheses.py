"""The corrections that might mend a fault: which word to change, and to what."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from editors_assistant.plugin import (
    Chart,
    Clash,
    Confusion,
    Node,
    Sentence,
    Span,
    inflections,
    lexicon,
    match_case,
)


class Hypothesis(NamedTuple):
    at: int
    #: The new word, folded.
    word: str
    #: The model's price for the change, or None if it knows no such change.
    price: float | None
    #: Its place among the package's edits. Other things being equal, an earlier edit is preferred.
    rank: int = 0

    def span(self, sentence: Sentence) -> Span:
        return Span(sentence.tokens[self.at].start, sentence.tokens[self.at].end)

    def written(self, sentence: Sentence) -> str:
        """The new word with the old one's capitals, and the passage's style of apostrophe."""
        old, word = sentence.tokens[self.at].text, self.word
        if word == "i":
            return "I"
        if old == "I":
            opens = not any(token.is_word for token in sentence.tokens[: self.at])
            word = word.capitalize() if opens else word
        elif old[:-2].lower() == word[: len(old) - 2] and len(old) > 4 and not old.isupper():
            word = old[:-2] + word[len(old) - 2 :]
        else:
            word = match_case(word, old)
        evidence = old if "'" in old or "’" in old else sentence.passage.text
        curly = evidence.count("’") + evidence.count("“") > evidence.count("'")
        return word.replace("'", "’") if curly else word


def hypotheses(sentence: Sentence, chart: Chart, fault: Clash | Confusion) -> list[Hypothesis]:
    """Every other form of every word that takes part, the likeliest first."""
    if isinstance(fault, Confusion):
        return [Hypothesis(fault.at, fault.word, fault.price), *_other_owner(sentence, fault)]
    edits = fault.package.edits
    has_speaker = any(token.norm == "i" for token in sentence.tokens)
    found = [
        Hypothesis(at, new, sentence.prices.edit_price(at, edit), edits.index(edit) if edits else 0)
        for daughter in fault.daughters
        for at in _heads(daughter)
        for new, edit in _other_forms(sentence, chart, at)
        if (edit in edits or not edits) and (new != "am" or has_speaker)
    ]
    distinct: dict[tuple[int, str], Hypothesis] = {}
    for hypothesis in sorted(found, key=lambda hypothesis: hypothesis.price or 0.0):
        distinct.setdefault((hypothesis.at, hypothesis.word), hypothesis)
    return list(distinct.values())


def _other_owner(sentence: Sentence, fault: Confusion) -> list[Hypothesis]:
    """A plural that lacks an apostrophe may be of one owner or of several."""
    old = sentence.tokens[fault.at].norm
    singular = lexicon().reinflect(old, "NNS", "NN")
    owners = {f"{singular}'s": "'s", f"{old}'": "s'"}
    if fault.word not in owners or singular in (None, old) or not old.endswith("s"):
        return []
    return [
        Hypothesis(fault.at, new, sentence.prices.edit_price(fault.at, edit), rank=1)
        for new, edit in owners.items()
        if new != fault.word
    ]


def _other_forms(sentence: Sentence, chart: Chart, at: int) -> list[tuple[str, str]]:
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
