"""Puts a style sheet together: decisions, words, names, abbreviations, and what is unsettled."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import PurePath

from ..conventions.habits import Habits
from ..reports.wording import counted
from ..rulebase.layers import DEFAULT
from ..rulebase.model import RuleBase
from ..text.counts import times
from .abbreviations import Abbreviation, abbreviations
from .decisions import decisions
from .model import Row, Section, Sheet, Where
from .names import names
from .words import Entry, choices, conflicts

#: So that a long book's sheet is still a few pages, its lists keep their commonest entries.
_MOST_WORDS, _MOST_NAMES, _MOST_UNDEFINED = 200, 120, 40
#: In a list that is longer than this, one use does not earn an entry.
_FEW = 40
_MOST_FILES = 3


def compile_sheet(habits: Habits, rulebase: RuleBase, paths: Sequence[str], where: Where) -> Sheet:
    book = habits.book
    decided = list(decisions(habits, rulebase, where))
    mixed = list(conflicts(book, habits.comparisons, rulebase.options.spelling.variety))
    shortened = list(abbreviations(book, where))

    covered = {form for entry in mixed for form in (entry.word, *(r.form for r in entry.rivals))}
    asked = [
        Entry(word, len(places))
        for word in rulebase.options.spelling.accept
        if word and word not in covered and (places := book.uses(word))
    ]
    covered |= {entry.word for entry in asked} | {each.letters for each in shortened}
    covered |= {each.meaning for each in shortened}
    words, words_note = _commonest(choices(book), covered, _MOST_WORDS)
    proper, names_note = _commonest(names(book), covered, _MOST_NAMES)

    queries = [
        (each.topic, f"{each.text.removesuffix('.')}. To change: {each.departures}")
        for each in decided
        if each.departures
    ]
    queries += (("Words", _query(entry, where)) for entry in sorted(mixed, key=lambda e: e.key))
    queries += (("Abbreviations", query) for each in shortened for query in each.queries)
    sections = [
        Section("Decisions", "", _rows(each[:2] for each in decided)),
        Section(
            "Word list",
            f"Words that could be written another way, as they are to stand.{words_note}",
            _by_letter([*mixed, *asked, *words]),
        ),
        Section(
            "Names and capitalised terms",
            f"Those whose spelling or capitals need care.{names_note}",
            _by_letter(proper),
        ),
        Section("Abbreviations", "", list(_meanings(shortened))),
        Section(
            "Still to settle",
            "Where the manuscript departs from this sheet. Quotations are not counted.",
            _rows(queries),
        ),
    ]
    summary = _summary(habits, rulebase, paths)
    return Sheet("Style sheet", summary, [section for section in sections if section.rows])


def _summary(habits: Habits, rulebase: RuleBase, paths: Sequence[str]) -> str:
    """Without folders, since the sheet goes to other people."""
    files = ", ".join(PurePath(path).name for path in paths)
    files = files if len(paths) <= _MOST_FILES else counted(len(paths), "file")
    if rulebase.name.lower() in ("", DEFAULT):
        basis = "Where no house style decides, the author’s usual form stands."
    else:
        basis = f"House style: {rulebase.name}. Where it is silent, the author’s usual form stands."
    return f"For {files} ({counted(habits.words, 'word')}). {basis}"


def _rows(labelled: Iterable[tuple[str, str]]) -> list[Row]:
    lines: dict[str, list[str]] = {}
    for label, line in labelled:
        lines.setdefault(label, []).append(line)
    return [Row(*pair) for pair in lines.items()]


def _commonest(entries: Iterable[Entry], covered: set[str], most: int) -> tuple[list[Entry], str]:
    """The entries that there is room for, and a sentence that says which those are."""
    kept = [entry for entry in entries if entry.word not in covered]
    counts = sorted((entry.uses for entry in kept), reverse=True)
    least = counts[most] + 1 if len(counts) > most else 2 if len(counts) > _FEW else 1
    note = f" Most of those used less than {times(least)} are left out." if least > 1 else ""
    return [entry for entry in kept if entry.uses >= least], note


def _by_letter(entries: Iterable[Entry]) -> list[Row]:
    def initial(entry: Entry) -> str:
        letter = entry.key[0][:1].upper()
        return letter if "A" <= letter <= "Z" else "Other"

    ordered = sorted(entries, key=lambda entry: (initial(entry) == "Other", entry.key))
    return [
        Row(letter, ["; ".join(dict.fromkeys(map(_worded, group)))])
        for letter, group in groupby(ordered, initial)
    ]


def _worded(entry: Entry) -> str:
    if entry.setting:
        return f"{entry.word} ({entry.setting})"
    if entry.rivals:
        return f"{entry.word} (not {' or '.join(rival.form for rival in entry.rivals)})"
    return entry.word


def _query(entry: Entry, where: Where) -> str:
    rivals = "; ".join(
        f"{form} {times(len(own))} ({where(own[0].block, own[0].span)})"
        for form, own, _ in entry.rivals
    )
    usual = f"{entry.word} in {entry.setting}" if entry.setting else entry.word
    return f"{usual} {times(entry.uses)}, but {rivals}"


def _meanings(shortened: Sequence[Abbreviation]) -> Iterator[Row]:
    yield from (Row(each.letters, [each.meaning]) for each in shortened if each.meaning)
    undefined = [each for each in shortened if not each.meaning]
    commonest = sorted(undefined, key=lambda each: -each.uses)[:_MOST_UNDEFINED]
    if undefined:
        listed = ", ".join(each.letters for each in undefined if each in commonest)
        more = len(undefined) - len(commonest)
        yield Row("Not spelt out", [f"{listed}, and {more:,} rarer ones" if more else listed])
