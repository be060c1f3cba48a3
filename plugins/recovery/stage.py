"""The parsing stage: finds a sentence's repairs, and gives it the tree of the mended text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from editors_assistant.plugin import Mended, Parse, Repair, Sentence

from .edits import Edit, mended
from .evidence import DEAREST, is_beside, weigh
from .knock_on import independent
from .slips import lookalikes
from .suspects import suspects
from .unaided import minimal_repairs
from .wording import RULE_IDS, repair

#: No more places than this are looked into in one sentence.
_MOST_PLACES = 6


def recover(sentence: Sentence, parse: Parse) -> Parse:
    chart = parse.chart
    if chart is None:
        return parse
    is_unaided = chart.best is None and not chart.grammar.is_headed
    if is_unaided and (found := minimal_repairs(sentence, chart)):
        repairs = [*parse.repairs, *found.values()]
        return _with_tree(sentence, replace(parse, repairs=repairs), list(found))
    repairs, edits = list(parse.repairs), dict[Edit, Repair]()
    for rivals in _places(suspects(sentence, chart, DEAREST)):
        rivals += lookalikes(sentence, chart, rivals[0])
        verdicts = weigh(sentence, parse, rivals)
        if not verdicts:
            continue
        edit, new = verdicts[0].edit, repair(sentence, verdicts)
        if any(edit.is_near(earlier) for earlier in edits):
            continue
        clashing = [
            old
            for old in repairs
            if old.span.overlaps(new.span)
            or (old in parse.repairs and is_beside(sentence, edit, old.span))
        ]
        if all(old in parse.repairs and old.evidence < new.evidence for old in clashing):
            repairs = [*(old for old in repairs if old not in clashing), new]
            edits[edit] = new
    if not edits:
        return parse
    repairs = sorted(independent(sentence, repairs), key=lambda repair: repair.span)
    made = [edit for edit, new in edits.items() if new in repairs]
    parse = replace(parse, repairs=repairs)
    return _with_tree(sentence, parse, made) if made else parse


def _places(edits: Sequence[Edit]) -> Iterator[list[Edit]]:
    """The cheapest edit with its rivals, then the cheapest of the rest with theirs, and so on."""
    for _ in range(_MOST_PLACES):
        if not edits:
            return
        yield [edit for edit in edits if edit.is_near(edits[0])]
        edits = [edit for edit in edits if not edit.is_near(edits[0])]


def _with_tree(sentence: Sentence, parse: Parse, edits: Sequence[Edit]) -> Parse:
    """The parse as a recovered one, if the sentence parses once all the edits are made."""
    origins: list[int | None] = list(range(len(sentence.tokens)))
    for edit in sorted(edits, key=lambda edit: -edit.place):
        if edit.inserts:
            origins.insert(edit.at, None)
        elif not edit.word:
            del origins[edit.at]
    rewritten = mended(sentence, edits)
    chart = rewritten.chart if len(rewritten.tokens) == len(origins) else None
    if chart is None or chart.best is None:
        return parse
    if len(parse.repairs) == len(edits) and chart.strict.best:
        chart = chart.strict
    gaps = (at for at, origin in enumerate(origins) if origin is None)
    insertions = sorted((edit for edit in edits if edit.inserts), key=lambda edit: edit.place)
    supplied = {at: RULE_IDS[edit.fault] for at, edit in zip(gaps, insertions, strict=True)}
    changed = {edit.at: RULE_IDS[edit.fault] for edit in edits if not edit.inserts}
    return replace(parse, method="recovered", mended=Mended(chart, origins, changed, supplied))
