"""Where writers break agreement on purpose, a finding needs more evidence."""

from __future__ import annotations

from editors_assistant.plugin import Clash, Confusion, Node, Sentence, Span

#: The further evidence needed, in nats: where it is nearly certain, and where it is likely.
_CERTAIN, _LIKELY = 20.0, 2.0

_DIALECT_VERBS = {"don't", "was", "wasn't", "says", "ain't", "were", "weren't"}


def licence(sentence: Sentence, fault: Clash | Confusion) -> float:
    if isinstance(fault, Confusion) or fault.package.evidence is None:
        return 0.0
    subject = next((node for node in fault.daughters if node.relation == "subj"), None)
    if subject and _is_title(sentence, subject):
        return _CERTAIN
    words = [node.token for node in fault.daughters]
    if not sentence.passage.is_quoted(Span(words[0].start, words[-1].end)):
        return 0.0
    spoken = subject and subject.has("kind", "pronoun") and words[-1].norm in _DIALECT_VERBS
    return _CERTAIN if spoken or _has_dialect(sentence) else _LIKELY


def _is_title(sentence: Sentence, subject: Node) -> bool:
    """A title, or a word that is being spoken of, is singular whatever its own number."""
    head = Span(subject.token.start, subject.token.end)
    if sentence.passage.is_italic(head):
        return not sentence.passage.is_italic(sentence.span)
    return any(
        quotation.covers(head) and quotation.end <= subject.span.end + 1
        for quotation in sentence.passage.quotations
    )


def _has_dialect(sentence: Sentence) -> bool:
    return any(
        token.norm == "ain't"
        or token.norm.endswith("in'")
        or (token.norm[0] == "'" and token.norm[1:].isalpha())
        for token in sentence.tokens
    )
