"""A finding, as LanguageTool would report it."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from ...analysis.passage import Passage
from ...base.document import Span
from ...contract.results import FileResult, ReportedFinding
from ...contract.rules import Category
from ...text.tokens import OPAQUE
from .text import Text

#: How many characters on each side are sent as context.
_CONTEXT = 40
_WORD_BEFORE = re.compile(r"\S+\s*\Z")
_WORD_AFTER = re.compile(r"\s*\S{0,40}")


class Kind(NamedTuple):
    """LanguageTool's terms for a category. Clients colour their underlines by them."""

    id: str
    name: str
    issue_type: str


KINDS: dict[Category, Kind] = {
    "grammar": Kind("GRAMMAR", "Grammar", "grammar"),
    "punctuation": Kind("PUNCTUATION", "Punctuation", "typographical"),
    "spelling": Kind("TYPOS", "Spelling", "misspelling"),
    "style": Kind("STYLE", "Style", "style"),
    "house": Kind("HOUSE", "House style", "style"),
    "consistency": Kind("CONSISTENCY", "Consistency", "inconsistency"),
}


def matches(text: Text, file: FileResult) -> list[dict[str, Any]]:
    passages = {each.block: Passage(each.block, file.analyser) for each in file.findings}
    return [_match(text, each, passages[each.block]) for each in file.findings]


def _match(text: Text, found: ReportedFinding, passage: Passage) -> dict[str, Any]:
    span = _visible(text.prose, Span(found.start, found.end))
    lead, tail = text.prose[span.start : found.start], text.prose[found.end : span.end]
    start, end = text.as_sent(span)
    # A client puts the replacement for the whole span, and so would delete any markup inside it.
    is_plain = text.sent[start:end] == text.prose[span.start : span.end]
    first, last = max(start - _CONTEXT, 0), min(end + _CONTEXT, len(text.sent))
    kind, at = KINDS[found.category], found.finding.span.start
    sentences = (each.span for each in reversed(passage.sentences) if each.span.start <= at)
    sentence = next(sentences, Span(0, len(passage.text)))
    return {
        "message": found.message.replace(OPAQUE, "…"),
        "shortMessage": kind.name,
        "replacements": [{"value": lead + each + tail} for each in found.replacements if is_plain],
        "offset": text.units(0, start),
        "length": text.units(start, end),
        "context": {
            "text": re.sub(r"[\r\n]", " ", text.sent[first:last]),
            "offset": text.units(first, start),
            "length": text.units(start, end),
        },
        "sentence": passage.text[sentence.start : sentence.end],
        "type": {"typeName": "UnknownWord" if found.category == "spelling" else "Other"},
        "rule": {
            "id": found.rule,
            "description": found.configured.summary,
            "issueType": kind.issue_type,
            "category": {"id": kind.id, "name": kind.name},
        },
        "ignoreForIncompleteSentence": False,
        "contextForSureMatch": 0,
    }


def _visible(prose: str, span: Span) -> Span:
    """A gap cannot be underlined, so the word beside it is."""
    if span.start < span.end:
        return span
    if word := _WORD_BEFORE.search(prose, max(span.start - _CONTEXT, 0), span.start):
        return Span(*word.span())
    word = _WORD_AFTER.match(prose, span.start)
    assert word is not None
    return Span(*word.span())
