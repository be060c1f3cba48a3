"""Lets through the findings that are in their rule's scope."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..analysis.passage import Passage
from ..base.document import Span
from ..base.finding import Finding
from ..contract.configured import ConfiguredRule
from ..contract.scope import FONTS, places_of
from ..text.tokens import fold
from .safety import Change, caution

_WORD = re.compile(r"\w+")
_SCHEMES = ("http", "www")


class Hit(NamedTuple):
    """A finding, with the id of the rule that made it."""

    rule: str
    finding: Finding
    #: Why its words must not be changed with nobody looking, if there is a reason.
    caution: str = ""


class Gate:
    """Knows the phrases that a rule base accepts, in which nothing is a fault."""

    def __init__(self, accepted: Sequence[str]) -> None:
        self._phrases: dict[str, list[str]] = {}
        for phrase in accepted:
            words = _WORD.findall(fold(phrase))
            if len(words) > 1:
                self._phrases.setdefault(words[0], []).append(phrase)
        self._last: tuple[str, list[Span]] = "", []

    def admit(self, rule: ConfiguredRule, finding: Finding, passage: Passage) -> Iterable[Hit]:
        """The finding, if it is in the rule's scope. A malformed one is the rule's failure."""
        finding = _well_formed(finding, passage.text)
        if not _is_in_scope(rule, finding.span, passage):
            return ()
        accepted = self._accepted_in(passage.text)
        if finding.italic is None and any(phrase.covers(finding.span) for phrase in accepted):
            return ()
        change = Change.of(finding, passage)
        if change is None:
            return (Hit(rule.id, finding),)
        if rule.category in ("house", "consistency") and change.mistakes_figure():
            return ()
        return (Hit(rule.id, finding, caution(rule, change, accepted)),)

    def _accepted_in(self, text: str) -> list[Span]:
        """A phrase in lower case is accepted with any capitals, and a name only with its own."""
        if self._phrases and text is not self._last[0]:
            spans = []
            for word in _WORD.finditer(text):
                for phrase in self._phrases.get(fold(word[0]), ()):
                    start = word.start() - _WORD.search(phrase).start()  # type: ignore[union-attr]
                    found = text[max(start, 0) : start + len(phrase)]
                    capitals = list(map(str.isupper, found)), list(map(str.isupper, phrase))
                    is_cased = phrase.islower() or found.isupper() or capitals[0] == capitals[1]
                    ending = re.match(r"(?:e?s)?(?!\w)", text[start + len(phrase) :][:3])
                    if fold(found) == fold(phrase) and is_cased and ending:
                        spans.append(Span(start, start + len(phrase) + ending.end()))
            self._last = text, spans
        return self._last[1]


def _well_formed(finding: Finding, text: str) -> Finding:
    span = Span(*map(int, finding.span))
    if not 0 <= span.start <= span.end <= len(text):
        raise ValueError(f"its span {tuple(span)} is not inside the block")
    replacements = finding.replacements
    replacements = (replacements,) if isinstance(replacements, str) else tuple(replacements)
    if not all(isinstance(each, str) for each in (finding.message, *replacements)):
        raise TypeError("a message or replacement is not a string")
    original = text[span.start : span.end]
    changes = tuple(dict.fromkeys(each for each in replacements if each != original))
    return replace(
        finding,
        span=span,
        replacements=changes,
        safe=finding.safe and changes[:1] == replacements[:1],
        block=None,
        partners=tuple(Span(*map(int, partner)) for partner in finding.partners),
    )


def _is_in_scope(rule: ConfiguredRule, span: Span, passage: Passage) -> bool:
    scope, block = rule.scope, passage.block
    places = set(places_of(block))
    minds_quotations = "quotations" in scope.off or "quotations" in scope.only
    if minds_quotations and block.part != "verse" and passage.is_quoted(span):
        places.add("quotations")
    for stretch, part in block.stretches:
        if part == "references" and _is_inside(span, stretch):
            places.add("references")
        elif part == "address" and _is_inside(span, stretch):
            # A house's rule for "http://" or "gov.uk" is meant for addresses, even unsaid.
            is_scheme = span.start == stretch.start and passage.text.startswith(
                _SCHEMES, span.start
            )
            if scope.only or not (rule.is_own and (is_scheme or span == stretch)):
                places.add("addresses")
    if scope.off & FONTS:
        places.add("italic" if passage.is_italic(span) else "roman")
    return scope.allows(frozenset(places))


def _is_inside(span: Span, stretch: Span) -> bool:
    """What is inserted just before or after a stretch is not in it."""
    return stretch.covers(span) and stretch.start < span.end and span.start < stretch.end
