"""Where a clash is often meant, or only seems one, a finding needs more evidence."""

from __future__ import annotations

from editors_assistant.plugin import Clash, Confusion, Node, Sentence, Span

#: The further evidence needed, in nats, by how sure it is that the text is right as it stands.
_CERTAIN, _PROBABLE, _LIKELY, _POSSIBLE = 20.0, 6.0, 2.5, 1.0

_FINITE_BE = {"is", "are", "was", "were"}
_DO = {"do", "does", "did", "done"}
_DEMANDING = set(
    "advise ask command condition crucial demand desirable direct essential imperative important "
    "insist insistence lest mandate move necessary order prefer proposal propose recommend "
    "recommendation request require requirement stipulate suggest suggestion urge vital".split()
)
_DIALECT_VERBS = {"don't", "was", "wasn't", "says", "ain't", "were", "weren't"}


def licence(sentence: Sentence, fault: Clash | Confusion) -> float:
    if isinstance(fault, Confusion):
        return 0.0
    first, last = fault.daughters[0], fault.daughters[-1]
    subject = next((node for node in fault.daughters if node.relation == "subj"), None)
    doubts = [_in_speech(sentence, subject, first, last)]
    if subject:
        doubts.append(_of_subject(sentence, subject, last))
    elif last.relation != "relcl" and last.label == "VP":
        doubts.append(_of_verb_form(sentence, first, last))
    return max(doubts)


def _of_subject(sentence: Sentence, subject: Node, verb: Node) -> float:
    if _is_title(sentence, subject) or _is_subjunctive(sentence, verb):
        return _CERTAIN
    # "Burning fuels emits carbon" has a subject that only looks plural.
    opening = sentence.tags[subject.first]
    if opening == "VBG" and subject.label == "NP" and verb.has("agr", "3sg"):
        return _LIKELY
    # A name may look plural and be singular, or be a body of people.
    named = subject.token.text[0].isupper() and subject.index > 0 and subject.token.text != "I"
    return _LIKELY if named and not subject.has("kind", "pronoun") else 0.0


def _of_verb_form(sentence: Sentence, auxiliary: Node, verb: Node) -> float:
    """Hardly anyone writes "to going" or "can was", and "all he does is shrug" is right."""
    if auxiliary.token.norm == "to":
        return _PROBABLE if verb.token.norm.endswith("ing") else 0.0
    earlier = {token.norm for token in sentence.tokens[: auxiliary.index]}
    cleft = auxiliary.token.norm in _FINITE_BE and earlier & _DO and verb.has("form", "base")
    return _PROBABLE if cleft or verb.token.norm in _FINITE_BE else 0.0


def _in_speech(sentence: Sentence, subject: Node | None, first: Node, last: Node) -> float:
    if not sentence.passage.is_quoted(Span(first.token.start, last.token.end)):
        return 0.0
    spoken = subject and subject.has("kind", "pronoun") and last.token.norm in _DIALECT_VERBS
    elisions = (
        word == "ain't" or word.endswith("in'") or (word[0] == "'" and word[1:].isalpha())
        for word in (token.norm for token in sentence.tokens)
    )
    return _CERTAIN if spoken or any(elisions) else _POSSIBLE


def _is_subjunctive(sentence: Sentence, verb: Node) -> bool:
    """Whether it can be read as in "if she were" or "we insist that she go"."""
    demanded = not _DEMANDING.isdisjoint(sentence.lemmas[: verb.index])
    if sentence.chart is None or not (demanded or verb.token.norm.startswith("were")):
        return False
    chart = sentence.chart.strict
    nodes = chart.tree(chart.best).walk() if chart.best else ()
    return any(
        node.index == verb.index and (node.label == "Unreal" or node.has("form", "unreal"))
        for node in nodes
    )


def _is_title(sentence: Sentence, subject: Node) -> bool:
    """A title, or a word that is being spoken of, is singular whatever its own number."""
    head = Span(subject.token.start, subject.token.end)
    if sentence.passage.is_italic(head):
        return not sentence.passage.is_italic(sentence.span)
    return any(
        quotation.covers(head) and quotation.end <= subject.span.end + 1
        for quotation in sentence.passage.quotations
    )
