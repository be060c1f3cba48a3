"""Findings that can be decided together: an inconsistency, or the changes of one house rule."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from ..analysis.passage import Passage
from ..base.choices import Occurrence, Variant
from ..base.finding import Finding
from ..contract.results import ReportedFinding
from ..decisions.store import Key, finding_keys
from ..engine.admission import Gate
from ..engine.analyser import Analyser
from ..engine.placing import Placer
from ..fixing.files import Original


class Item(NamedTuple):
    """Something to decide: a finding, or another place of the inconsistency that one is about."""

    finding: ReportedFinding
    key: Key
    is_reported: bool = True


class Option(NamedTuple):
    """One way to decide a group. Items are given by their number."""

    form: str
    #: The items that have this form already.
    places: Sequence[int]
    #: The prose for each of the others. None means italics or roman, or a change made by hand.
    changes: Mapping[int, str | None]
    rulebase: Mapping[str, Any] = {}


class Group(NamedTuple):
    rule: str
    #: Which inconsistency it is, and what differs. Both are empty for a house rule's changes.
    about: str
    things: str
    #: The commonest form first. A house rule gives only its own.
    options: Sequence[Option]

    @property
    def members(self) -> set[int]:
        return {number for each in self.options for number in (*each.places, *each.changes)}


def items_and_groups(
    original: Original, reported: Sequence[ReportedFinding]
) -> tuple[list[Item], list[Group]]:
    """The reported findings come first, so that they have the keys that `ea check` gives them."""
    findings, others = list(reported), _OtherPlaces(original)
    by_choice: dict[tuple[str, str], list[int]] = defaultdict(list)
    for number, each in enumerate(reported):
        if each.finding.choice is not None:
            by_choice[each.rule, each.finding.choice.about].append(number)
    groups = [_inconsistency(others, findings, numbers) for numbers in by_choice.values()]
    groups += _house_changes(reported)
    keyed = enumerate(zip(findings, finding_keys(findings), strict=True))
    return [Item(each, key, number < len(reported)) for number, (each, key) in keyed], groups


class _OtherPlaces:
    """Makes findings of the places that were not reported, under the same scopes and cautions."""

    def __init__(self, original: Original) -> None:
        self._placer = Placer(original.document)
        self._gate = Gate(original.options.spelling.accept)
        analyser = Analyser(original.options, ())
        self._passage = cache(lambda block: Passage(block, analyser))

    def finding(
        self, like: ReportedFinding, variant: Variant, place: Occurrence
    ) -> ReportedFinding | None:
        rule, block = like.configured, place.block
        rewritten = [text for text in place.rewritten.values() if text is not None]
        italic = None if variant.italic is None else not variant.italic
        message = "The manuscript has this in more than one form."
        finding = Finding(place.span, message, rewritten, italic=italic)
        for hit in self._gate.admit(rule, finding, self._passage(block)):
            if not self._placer.is_suppressed(block, hit):
                return self._placer.report(block, rule, hit)
        return None


def _inconsistency(
    others: _OtherPlaces, findings: list[ReportedFinding], numbers: list[int]
) -> Group:
    """Adds a finding for each place that has none, since the rarer form may be the one chosen."""
    first = findings[numbers[0]]
    choice = first.finding.choice
    assert choice is not None
    known = {(findings[number].block, findings[number].finding.span): number for number in numbers}
    placed: list[dict[int, Occurrence]] = [{} for _ in choice.variants]
    for variant, places in zip(choice.variants, placed, strict=True):
        for place in variant.places:
            at = place.block, place.span
            if at not in known and (finding := others.finding(first, variant, place)):
                known[at] = len(findings)
                findings.append(finding)
            if at in known:
                places[known[at]] = place
    options = []
    for variant, own in zip(choice.variants, placed, strict=True):
        changes = {
            number: place.rewritten.get(variant.form)
            for places in placed
            for number, place in places.items()
            if number not in own and (variant.form in place.rewritten or variant.italic is not None)
        }
        options.append(Option(variant.form, list(own), changes, variant.rulebase))
    return Group(first.rule, choice.about, choice.things, options)


def _house_changes(findings: Sequence[ReportedFinding]) -> Iterator[Group]:
    """What is in doubt, or has no one correction, is left to be decided in its place."""
    by_rule: dict[str, dict[int, str | None]] = defaultdict(dict)
    for number, each in enumerate(findings):
        finding = each.finding
        is_definite = len(finding.replacements) == 1 or finding.italic is not None
        is_plain = not (finding.doubtful or each.caution or finding.choice)
        if each.category == "house" and is_definite and is_plain:
            by_rule[each.rule][number] = next(iter(finding.replacements), None)
    for rule, changes in by_rule.items():
        if len(changes) > 1:
            yield Group(rule, "", "", [Option("", (), changes)])
