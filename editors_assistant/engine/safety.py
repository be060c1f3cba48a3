"""The one place that decides whether a fix is safe.

A rule only proposes that. The fix must also be in plain prose, in a format that was understood,
and in no name, title, label, address or formula. Its formatting must be even, and its partners
must be made with it.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..analysis.passage import Passage
from ..base.document import Block, Document, Span
from ..base.finding import Finding
from ..contract.configured import ConfiguredRule
from ..contract.results import ReportedFinding
from ..formats.edits import Edit, narrowed
from ..lexicon.classes import LABEL_NOUNS
from ..rulebase.scope import ERROR_CATEGORIES
from ..text import abbreviations
from ..text.quotations import quoted_spans
from ..text.tokens import fold, tokenise
from . import names

_PLAIN_PARTS = ("prose", "caption", "abstract")
_CALLED = {
    "address": "an address",
    "quotation": "a quotation",
    "title-page": "the title page",
    "contents": "the contents",
    "abbreviations": "the list of abbreviations",
    "references": "a reference",
}
_OFF_THE_LINE = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ₀₁₂₃₄₅₆₇₈₉^"
_OPERATORS = "=+×÷±<>≤≥≈≠^*"
#: How far to look on each side for the rest of a word, a figure or a name.
_REACH = 60
_LABEL_NOUNS = LABEL_NOUNS | {"book", "circular", "formula", "highway"}


@dataclass(frozen=True)
class Change:
    """What a finding's first replacement would do to a passage."""

    finding: Finding
    passage: Passage
    #: The characters that differ, and what is put for them.
    span: Span
    new: str

    @classmethod
    def of(cls, finding: Finding, passage: Passage) -> Change | None:
        if not finding.replacements:
            return None if finding.italic is None else cls(finding, passage, finding.span, "")
        start, end, new = narrowed(passage.text, Edit(*finding.span, finding.replacements[0]))
        return cls(finding, passage, Span(start, end), new)

    @property
    def old(self) -> str:
        return self.passage.text[self.span.start : self.span.end]

    @property
    def is_typography(self) -> bool:
        """Whether it only curls marks, closes up spaces or sets italics, as a name allows."""
        old, new = (re.sub(" +", " ", text) for text in (self.old, self.new))
        is_same = fold(old) == fold(new) and old.lower() != new.lower()
        return is_same or not (old + new).strip() or not self.finding.replacements

    def widened(self, characters: str) -> Span:
        """The span, taking in the run of these characters on each side."""
        text, (start, end) = self.passage.text, self.span
        before = re.match(f"{characters}*", text[max(start - _REACH, 0) : start][::-1])
        after = re.match(f"{characters}*", text[end : end + _REACH])
        assert before
        assert after
        return Span(start - before.end(), end + after.end())

    @property
    def figure(self) -> Span | None:
        """The figure or range that is changed, if one is, and if the rule saw no more than that."""
        start, end = self.widened(r"[\d.,–-]")
        text = self.passage.text[start:end]
        core = re.search(r"\d(?:.*\d)?", text)
        if core is None or (self.new or self.old) in ("", " "):
            return None
        figure = Span(start + core.start(), start + core.end())
        is_inside = figure.start < self.span.start < figure.end
        return figure if is_inside or figure.overlaps(self.span) else None

    def label(self, figure: Span) -> str:
        """The word before a figure, unless the rule took it in and so knew of it."""
        before = self.passage.text[max(figure.start - _REACH, 0) : figure.start]
        word = re.search(r"(?:[^\W\d_]+\.?|§) $", before)
        is_known = word is None or self.finding.span.start < figure.start - 1
        return "" if is_known or word is None else word[0].rstrip(". ")

    def mistakes_figure(self) -> bool:
        """Whether it takes the 10 of 10⁶ for a count, or "Listing 10-12" for a range."""
        figure = self.figure
        if figure is None:
            return False
        label = self.label(figure)
        is_labelled = label.istitle() and label.lower() in _LABEL_NOUNS
        return is_labelled or (bool(re.search(r"\d", self.old)) and self._has_index(figure))

    def _has_index(self, figure: Span) -> bool:
        block = self.passage.block
        around = Span(figure.start, figure.end + 1)
        if block.text[figure.end : figure.end + 1] in tuple(_OFF_THE_LINE):
            return True
        return any(span.overlaps(around) for span in _scripts(block))


def caution(rule: ConfiguredRule, change: Change, accepted: Sequence[Span]) -> str:
    """Why some words must not be changed with nobody looking, or nothing if they are plain."""
    passage, block = change.passage, change.passage.block
    if block.part not in _PLAIN_PARTS:
        return _CALLED.get(block.part, block.part)
    # A house rule is inside quotation marks only if it was sent there, as for a novel's speech.
    is_error = rule.category in ERROR_CATEGORIES
    if block.kind == "quotation" or (is_error and passage.is_quoted(change.span)):
        return "a quotation"
    for span, part in block.stretches:
        if _touches(change.span, span):
            return _CALLED.get(part, part)
    if any(_touches(change.span, phrase) for phrase in accepted):
        return "an accepted phrase"
    if _is_in_formula(change):
        return "a formula"
    if _is_uneven(change):
        return "mixed formatting"
    if _is_half_a_pair(change):
        return "half of a pair"
    if change.is_typography:
        return ""
    if _is_in_label(change):
        return "a label"
    if rule.scope["roman"] and names.is_in_title(block, change.span):
        return "a title"
    is_respelt = (change.old + change.new).isalpha()
    word = change.widened(r"\w")
    if is_respelt and names.is_mentioned(passage.text, word):
        return "a word that is being discussed"
    if is_respelt and not rule.is_own and names.is_in_foreign_phrase(passage.text, word):
        return "a foreign phrase"
    if is_respelt and not rule.is_own and names.may_name_code(passage.text, word):
        return "a name"
    return "a name" if _is_in_name(rule, change) else ""


def source_caution(document: Document, block: Block, finding: Finding, previous: str) -> str:
    """The reasons that depend on the file, and not on the block's prose alone."""
    if not document.understood or block.look.guessed:
        return "markup that was not understood"
    if finding.replacements:
        start, end, new = narrowed(block.text, Edit(*finding.span, finding.replacements[0]))
        swaps_mark = start == 0 and {fold(block.text[:end]), fold(new)} == {'"', "'"}
        if swaps_mark and _leaves_speech_open(previous):
            return "a quotation of several paragraphs"
        for at in range(start + 1, end):
            if document.source[block.ends[at - 1] : block.starts[at]].strip(" \t\r\n>\xad"):
                return "mixed formatting"
    return ""


def _leaves_speech_open(text: str) -> bool:
    """Such a paragraph's mark is only queried, so the next one's must wait for it."""
    return any(span.end == len(text) for span in quoted_spans(text, tokenise(text)))


def with_partners(findings: Sequence[ReportedFinding]) -> list[ReportedFinding]:
    """One block's findings, with no fix safe unless all its partners are."""
    if not any(found.finding.partners for found in findings):
        return list(findings)
    safe = [found for found in findings if found.fix == "safe"]
    while True:
        kept = [found for found in safe if _has_partners(found, safe)]
        if len(kept) == len(safe):
            break
        safe = kept
    lonely = {id(f) for f in findings if f.fix == "safe"} - set(map(id, safe))
    reason = "half of a pair"
    return [replace(f, fix="unsafe", caution=reason) if id(f) in lonely else f for f in findings]


def _has_partners(found: ReportedFinding, safe: Sequence[ReportedFinding]) -> bool:
    return all(
        any(other.rule == found.rule and _touches(other.finding.span, partner) for other in safe)
        for partner in found.finding.partners
    )


def _touches(span: Span, other: Span) -> bool:
    return span.overlaps(other) or span == other


def _scripts(block: Block) -> list[Span]:
    """Superscripts and subscripts, but for the ending of an ordinal, which is handled."""
    raised = (s for s in block.look.raised if block.text[slice(*s)] not in ("st", "nd", "rd", "th"))
    return [*raised, *block.look.lowered]


def _is_in_formula(change: Change) -> bool:
    text = change.passage.text
    chunk = text[slice(*change.widened(r"[^\s—]"))] if change.old.strip() or change.new else ""
    if re.search(r"(?:^|[ (])--?[a-z][a-z-]*(?:$|[ ,.)])", chunk):
        return True  # An option of a command.
    is_identifier = re.search(r"\w_\w|\w::\w|(?<!\w)[#@][a-z]", chunk)
    is_quoting = re.search("[\"'“”‘’]", change.old)
    if re.search(r"[=\\{}]", chunk) or (is_identifier and not is_quoting):
        return not change.finding.span.covers(change.widened(r"[\w=\\{}#@:]"))
    figure = change.figure
    if figure is None:
        return False
    before, after = text[max(figure.start - 2, 0) : figure.start], text[figure.end : figure.end + 2]
    neighbours = before.rstrip()[-1:] + after.lstrip()[:1]
    return any(sign in _OPERATORS for sign in neighbours)


def _is_uneven(change: Change) -> bool:
    block = change.passage.block
    if not change.finding.replacements:
        return False
    has_letters = any(map(str.isalnum, change.old + change.new))
    words = change.widened(r"\w") if has_letters else change.span
    if any(span.overlaps(words) for span in _scripts(block)):
        return True
    styled = (*(block.italics or ()), *(span for span, _ in block.look.character_styles))
    inner = change.span
    return any(inner.start < edge < inner.end for span in styled for edge in span)


def _is_half_a_pair(change: Change) -> bool:
    doubles = [sum(map(text.count, '"“”')) for text in (change.old, change.new)]
    singles = [sum(map(text.count, "'‘’")) for text in (change.old, change.new)]
    swapped = doubles[0] - doubles[1]
    return swapped % 2 == 1 and singles[1] - singles[0] == swapped and not change.finding.partners


def _is_in_label(change: Change) -> bool:
    figure = change.figure
    label = change.label(figure) if figure else ""
    if figure is None or not label:
        return False
    if label == "§" or label.lower() in _LABEL_NOUNS:
        return label != "no"
    is_spelt = any(map(str.isalpha, change.new))
    if label.lower().removesuffix("s") in _LABEL_NOUNS:
        return is_spelt
    start = change.passage.text.rfind(label, 0, figure.start)
    return names.is_name_word(change.passage.text, start, label, sure=True)


def _letters(text: str) -> str:
    return "".join(filter(str.isalpha, text)).lower()


def _is_in_name(rule: ConfiguredRule, change: Change) -> bool:
    text = change.passage.text
    start, end = change.widened(r"[\w.'’]")
    word = text[start:end].lstrip(".'’")
    start = end - len(word)
    if word.islower() and _letters(change.old + change.new):
        return names.heads_name(text, start, word)
    if not word[:1].isupper() or word.rstrip(".") in abbreviations.LEADING:
        return False
    if not _letters(change.old + change.new) and "." not in change.old + change.new:
        return False
    name = names.name_round(text, Span(start, end))
    if re.search("['’]", text[start : change.span.start]):
        return name.end > end  # "Henry James’ books" is no name, but "St James’ Park" is.
    seen = change.finding.span
    if name.start < min(start, seen.start) or max(end, seen.end) < name.end:
        return True
    # A house that lists a name means it. A rule that respells a lone "Labour" may not.
    is_respelt = _letters(change.old) != _letters(change.new) and word.istitle() and " " not in word
    return is_respelt and not rule.is_own and names.is_name_word(text, start, word, sure=True)
