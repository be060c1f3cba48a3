"""Checks an editor's text, remembering what came of each paragraph.

What goes in and comes out is plain data, because a long file is checked in another process.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..base.document import BlockKind, Document, Part, Span, Suppression, likeness
from ..contract.registry import Registry
from ..contract.results import ReportedFinding, Result
from ..contract.rules import Severity
from ..decisions.store import Key, finding_keys, without_dismissed
from ..decisions.words import word_of
from ..engine.blocks import BlockResult
from ..engine.run import Engine
from ..engine.workers import cut_into_chunks
from ..formats.reading import read_string
from ..rulebase.build import build_rulebase
from ..rulebase.model import Recipe


class Source(NamedTuple):
    #: Empty for text that has never been saved.
    path: str
    format: str
    text: str


class Note(NamedTuple):
    """A finding, with what an editor's commands need of it."""

    span: Span
    rule: str
    severity: Severity
    message: str
    replacements: tuple[str, ...]
    key: Key
    #: The word that could go in the word list.
    word: str | None
    #: Whether it can be judged from its own paragraph.
    is_local: bool


class Paragraph(NamedTuple):
    """Where a block lies, and what its lines alone would not tell a reader."""

    span: Span
    kind: BlockKind
    level: int
    #: The rules of each suppression that takes in all of it.
    suppressed: tuple[tuple[str, ...], ...]
    part: Part = "prose"


@dataclass(frozen=True)
class Outcome:
    notes: Sequence[Note] = ()
    paragraphs: Sequence[Paragraph] = ()
    notices: Sequence[str] = ()
    problems: Sequence[str] = ()


@dataclass
class Checker:
    """Checks one file, version after version."""

    engine: Engine
    _results: dict[object, BlockResult] = field(default_factory=dict)
    _document: Document | None = None

    def check(self, source: Source) -> Outcome:
        while (outcome := self.advance(source)) is None:
            pass
        return outcome

    def advance(self, source: Source) -> Outcome | None:
        """Check a few pages that have not been seen, and give the outcome if no more are left."""
        if self._document is None or self._document.source != source.text:
            self._document = self._read(source)
        document = self._document
        blocks = {likeness(block): block for block in document.blocks if block.text}
        chunks = cut_into_chunks([blocks[key] for key in blocks if key not in self._results])
        for chunk in chunks[:1]:
            checked = self.engine.blocks.check(chunk)
            self._results.update(zip(map(likeness, chunk), checked, strict=True))
        if len(chunks) > 1:
            return None
        self._results = {key: self._results[key] for key in blocks}
        results = {b: self._results[likeness(b)] for b in document.blocks if b.text}
        return _outcome(self.engine.conclude([document], results), source)

    def check_excerpt(self, source: Source, like: Paragraph) -> Outcome:
        """Check the lines of one paragraph as if they stood where `like` does."""
        document = self._read(source)
        blocks = document.blocks
        if len(blocks) == 1:
            blocks = [replace(blocks[0], kind=like.kind, level=like.level)]
        if like.part != "prose":
            blocks = [replace(block, part=like.part) for block in blocks]
        inherited = (Suppression(Span(0, len(source.text)), rules) for rules in like.suppressed)
        suppressions = [*document.suppressions, *inherited]
        excerpt = replace(document, blocks=blocks, suppressions=suppressions)
        return _outcome(self.engine.check([excerpt]), source)

    def warm_up(self) -> None:
        """Load the model, the grammar and the lexicon now, so that no keystroke waits for them."""
        self.engine.check([self._read(Source("", "text", "The frist words is the slowest."))])

    def _read(self, source: Source) -> Document:
        document = read_string(
            source.text, self.engine.registry, source.format, self.engine.rulebase.options
        )
        return replace(document, path=source.path or document.path)


def _outcome(result: Result, source: Source) -> Outcome:
    (file,) = result.files
    # Keys count like findings, dismissed ones too, so they are made before any is dropped.
    keys = dict(zip(map(id, file.findings), finding_keys(file.findings), strict=True))
    kept = without_dismissed(result) if source.path else result
    # A reader drops a byte-order mark, which some editors leave in their text.
    lead = len(source.text) - len(file.document.source)
    notes = [_note(found, keys[id(found)], lead) for found in kept.findings]
    paragraphs = []
    for block in file.document.blocks:
        if block.text:
            span = block.to_source(Span(0, len(block.text)))
            rules = tuple(s.rules for s in file.document.suppressions if s.span.covers(span))
            paragraphs.append(
                Paragraph(moved(span, lead), block.kind, block.level, rules, block.part)
            )
    return Outcome(notes, paragraphs, file.notices, kept.problems)


def _note(found: ReportedFinding, key: Key, lead: int) -> Note:
    return Note(
        moved(Span(found.start, found.end), lead),
        found.rule,
        found.severity,
        found.message,
        found.replacements,
        key,
        word_of(found),
        is_local=found.configured.rule.level != "manuscript",
    )


def moved(span: Span, by: int) -> Span:
    return Span(span.start + by, span.end + by)


class Order(NamedTuple):
    """A long file for the background process to get on with."""

    source: Source
    #: Changes whenever what is remembered of the file no longer holds.
    serial: int
    #: The serials of all the files that are still open.
    open_serials: frozenset[int]
    recipe: Recipe
    disabled_plugins: tuple[str, ...]


#: What the background process remembers, by serial.
_checkers: dict[int, Checker] = {}


def advance_in_background(order: Order) -> Outcome | None:
    for serial in _checkers.keys() - order.open_serials:
        del _checkers[serial]
    if order.serial not in _checkers:
        registry = Registry(order.disabled_plugins)
        engine = Engine(build_rulebase(order.recipe, registry), registry)
        _checkers[order.serial] = Checker(engine)
    return _checkers[order.serial].advance(order.source)
