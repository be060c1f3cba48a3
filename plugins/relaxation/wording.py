"""Fills in a package's message. docs/grammar.md lists the placeholders."""

from __future__ import annotations

import re

from editors_assistant.plugin import Clash, Confusion, Node, Sentence, Span

from .hypotheses import Hypothesis

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
#: A phrase of conjuncts is quoted whole if it has no more tokens than this.
_SHORT = 6


def partners(sentence: Sentence, fault: Clash | Confusion) -> list[Span]:
    """The words that clash, in the order written. A confused word's partner is its neighbour."""
    if isinstance(fault, Clash):
        return [_naming(daughter) for daughter in fault.daughters]
    tokens = sentence.tokens
    near = [*tokens[fault.at + 1 : fault.at + 2], *reversed(tokens[: fault.at])]
    pair = [tokens[fault.at], next((token for token in near if token.is_word), tokens[fault.at])]
    return sorted(Span(token.start, token.end) for token in pair)


def message(sentence: Sentence, fault: Clash | Confusion, chosen: Hypothesis | None) -> str:
    spans = partners(sentence, fault)
    changed = chosen.span(sentence) if chosen else spans[0]
    other = next((span for span in spans if not span.overlaps(changed)), spans[-1])
    following = next((t for t in sentence.tokens if t.start >= changed.end and t.is_word), None)
    places = {"0": spans[0], "1": spans[-1], "word": changed, "other": other}
    if isinstance(fault, Clash):
        for node in (*fault.daughters, *(n for d in fault.daughters for n in d.walk())):
            places.setdefault(node.relation, _naming(node))
    words = {name: sentence.slice(span) for name, span in places.items()}
    words["new"] = chosen.written(sentence) if chosen else "…"
    words["next"] = following.text if following else ""
    return _PLACEHOLDER.sub(
        lambda match: words.get(match[1], words["other"]), fault.package.message
    )


def offers(
    sentence: Sentence, best: Hypothesis, second: Hypothesis | None
) -> tuple[Span, list[str], str]:
    """The span to replace, its replacements, and what the message must add of the runner-up.

    A change to the next word can share the span. One further off would make it too wide to read.
    """
    chosen = [best] if second is None or abs(second.at - best.at) > 1 else [best, second]
    spans = [hypothesis.span(sentence) for hypothesis in chosen]
    whole, text = Span(min(spans).start, max(spans).end), sentence.passage.text
    replacements = [
        text[whole.start : span.start] + hypothesis.written(sentence) + text[span.end : whole.end]
        for hypothesis, span in zip(chosen, spans, strict=True)
    ]
    if second is None or second.at == best.at:
        return whole, replacements, ""
    old, new = sentence.tokens[second.at].text, second.written(sentence)
    return whole, replacements, f" Or change “{old}” to “{new}”."


def _naming(node: Node) -> Span:
    if node.label == "NP" and node.stop - node.first <= _SHORT and node.dependents("conj"):
        return node.span
    return Span(node.token.start, node.token.end)
