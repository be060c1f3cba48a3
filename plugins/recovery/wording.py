"""Turns a winning edit into a repair that an editor can read."""

from __future__ import annotations

from collections.abc import Sequence

from editors_assistant.plugin import Repair, Sentence, Span

from .edits import UNNAMED, Edit, Fault, corrected, span_of, written
from .evidence import THRESHOLDS, Verdict
from .omissions import STAND_INS

RULE_IDS = {
    Fault.MISSING_WORD: "grammar.missing-word",
    Fault.MISSING_KIND: "grammar.missing-word",
    Fault.EXTRA_WORD: "grammar.extra-word",
    Fault.DOUBLED_WORD: "grammar.doubled-word",
    Fault.DOUBLE_FUNCTION: "grammar.double-function",
    Fault.SLIP: "grammar.wrong-word",
    Fault.WRONG_KIND: "grammar.wrong-word",
    Fault.LIST_COMMA: "punctuation.list-comma",
    Fault.UNPAIRED_COMMA: "punctuation.unpaired-comma",
}

_MESSAGES = {
    Fault.MISSING_WORD: "A word seems to be missing {where}, probably “{new}”.",
    Fault.MISSING_KIND: "{Kind} seems to be missing {where}.",
    Fault.EXTRA_WORD: "“{word}” seems to be a word too many in “{phrase}”. Delete it.",
    Fault.DOUBLED_WORD: "“{word}” is typed twice. Delete one.",
    Fault.DOUBLE_FUNCTION: "Two words do the same job in “{phrase}”. Delete “{word}”.",
    Fault.SLIP: "“{word}” does not fit here. It is probably a slip for “{new}”.",
    Fault.WRONG_KIND: "“{word}” does not fit here. {Kind} is wanted.",
    Fault.LIST_COMMA: "The items of this list run together. Put a comma {where}.",
    Fault.UNPAIRED_COMMA: "An aside needs a comma at each end. Put one {where}.",
}
_KINDS = {word: f"A {kind}" for kind, word in STAND_INS.items()}
#: A repair at its threshold has this much evidence, so that it compares fairly with relaxation's.
_PAR = 3.0
#: A runner-up is offered if it is no further behind than this, in nats.
_CLOSE = 3.0


def repair(sentence: Sentence, verdicts: Sequence[Verdict]) -> Repair:
    """The first verdict's repair, with a close runner-up as its second replacement."""
    best = verdicts[0]
    close = [v.edit for v in verdicts[:2] if v.evidence >= best.evidence - _CLOSE]
    offered = [] if best.edit.fault in UNNAMED else [e for e in close if e.fault not in UNNAMED]
    spans = [span_of(sentence.tokens, edit) for edit in offered or [best.edit]]
    span = Span(min(span.start for span in spans), max(span.end for span in spans))
    replacements = list(dict.fromkeys(corrected(sentence, [edit], span) for edit in offered))
    text = message(sentence, best.edit, span)
    return Repair(
        RULE_IDS[best.edit.fault],
        span,
        text if best.parses else f"A possible error. {text}",
        replacements,
        doubtful=not best.parses,
        evidence=best.evidence - THRESHOLDS[best.edit.fault] + _PAR,
    )


def message(sentence: Sentence, edit: Edit, span: Span) -> str:
    tokens = sentence.tokens
    before = next((token for token in reversed(tokens[: edit.at]) if token.is_word), None)
    after = next((token for token in tokens[edit.at :] if token.is_word), None)
    if before and after:
        where = f"between “{before.text}” and “{after.text}”"
    else:
        where = f"after “{before.text}”" if before else f"before “{(after or tokens[0]).text}”"
    return _MESSAGES[edit.fault].format(
        word="" if edit.inserts else tokens[edit.at].text,
        new=written(tokens, edit),
        phrase=sentence.slice(span),
        where=where,
        Kind=_KINDS.get(edit.word, f"A word like “{edit.word}”"),
    )
