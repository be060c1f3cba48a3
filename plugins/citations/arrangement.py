"""Faults within a list: entries out of order, given twice, or in need of "a" and "b"."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

from editors_assistant.plugin import Finding, Manuscript

from .entries import Entry
from .lists import ReferenceList
from .names import core, words_of

#: With more of its entries out of place than this, a list is in some other order.
_MOST_MISPLACED = 0.25
_LIKENESS = 92
#: German files ä as ae, and the Nordic languages put it after z.
_ALPHABETS = (
    str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "å": "aa", "ø": "oe"}),
    str.maketrans({"å": "zza", "ä": "zzb", "æ": "zzb", "ö": "zzc", "ø": "zzc"}),
)


def repeats(
    manuscript: Manuscript, references: ReferenceList, *, is_cited_by_year: bool
) -> Iterator[Finding]:
    by_author: dict[object, list[Entry]] = defaultdict(list)
    for entry in references.entries:
        if entry.is_understood:
            by_author[core(entry.authors[0]), entry.date and entry.date.year].append(entry)
        elif entry.number:
            by_author[words_of(entry.text)[:3]].append(entry)
    reported = set()
    for entries in by_author.values():
        for first, second in combinations(entries, 2):
            where = manuscript.where(first.block, first.span)
            if second in reported:
                continue
            if _is_same_work(first, second):
                name = references.name_of(second)
                message = f"{name} is in the list twice (see {where}). Take one out."
            elif is_cited_by_year and first.date == second.date and _same_authors(first, second):
                message = (
                    f"Two works are “{second}” (see {where}). Tell them apart with “a” and “b” "
                    "after the year, here and in the citations."
                )
            else:
                continue
            reported.add(second)
            yield Finding(second.span, message, block=second.block)


def _is_same_work(first: Entry, second: Entry) -> bool:
    from rapidfuzz.fuzz import ratio

    one, other = (" ".join(words_of(entry.title)) for entry in (first, second))
    if not (first.is_date_first and second.is_date_first):
        one, other = (" ".join(words_of(entry.text)) for entry in (first, second))
    # Parts and volumes of one work differ in little but a number.
    numbers = [
        re.findall(r"\b(?:\d+|[ivx]+)\b", title)
        + re.findall(r"(?i)\b(?:part|vol\.|volume) (\w+)", entry.text)
        for title, entry in ((one, first), (other, second))
    ]
    return len(one) > 3 and numbers[0] == numbers[1] and ratio(one, other) >= _LIKENESS


def _same_authors(first: Entry, second: Entry) -> bool:
    is_known = first.is_date_first and second.is_date_first
    surnames = [[core(name)[-1:] for name in entry.authors] for entry in (first, second)]
    return is_known and surnames[0] == surnames[1] and first.given[:1] == second.given[:1]


def is_alphabetical(references: ReferenceList) -> bool:
    entries = [entry for entry in references.entries if entry.is_understood]
    falls = sum(_belongs_after(*pair) for pair in pairwise(entries))
    return len(entries) > 5 and falls <= 0.15 * len(entries)


def misplaced(manuscript: Manuscript, references: ReferenceList) -> Iterator[Finding]:
    for run in references.runs:
        entries = [entry for entry in run if entry.is_understood]
        falls = [at for at, pair in enumerate(pairwise(entries)) if _belongs_after(*pair)]
        if len(falls) > max(_MOST_MISPLACED * len(entries), 2):
            where = manuscript.where(entries[0].block, entries[0].span)
            name = references.name[0].upper() + references.name[1:]
            manuscript.notify(
                references.document, f"{name} ({where}) is not in alphabetical order."
            )
            continue
        for at in falls:
            yield from _fall(manuscript, entries, at)
        yield from _out_of_date_order(entries)


def _fall(manuscript: Manuscript, entries: Sequence[Entry], at: int) -> Iterator[Finding]:
    """Of two neighbours in the wrong order, query the one that is the stranger there."""
    before, after = entries[at], entries[at + 1]
    is_early = at + 2 < len(entries) and _belongs_after(before, entries[at + 2])
    is_late = at > 0 and _belongs_after(entries[at - 1], after)
    if is_early and is_late and at > 3 and _keys(after)[0] < "d":
        return  # Another alphabet starts, under a heading that was not seen.
    if is_early and not is_late:
        entry, side = before, "after"
        other = [each for each in entries[at + 1 :] if _belongs_after(before, each)][-1]
    else:
        entry, side = after, "before"
        other = next(each for each in entries if _belongs_after(each, after))
    where = manuscript.where(other.block, other.span)
    message = f"“{entry}” is out of alphabetical order. It goes {side} “{other}” (see {where})."
    yield Finding(entry.span, message, block=entry.block)


def _out_of_date_order(entries: Sequence[Entry]) -> Iterator[Finding]:
    """One author's works go from the earliest, unless the list mostly has the latest first."""
    pairs = [
        (before, after, before.date > after.date)
        for before, after in pairwise(entries)
        if before.date and after.date and before.date != after.date
        if before.date.year.isdigit() and after.date.year.isdigit()
        if _same_authors(before, after) and len(before.years) == len(after.years) == 1
        if before.given == after.given
    ]
    falls = [(before, after) for before, after, is_fall in pairs if is_fall]
    if len(falls) == 1 or 2 * len(falls) < len(pairs):
        for before, after in falls:
            message = f"“{after}” is out of order. As the earlier work, it goes before “{before}”."
            yield Finding(after.span, message, block=after.block)


def _belongs_after(entry: Entry, other: Entry) -> bool:
    """Whether it does so by every way of alphabetising that publishers use."""
    if core(entry.authors[0]) == core(other.authors[0]):
        initials = [words_of(each.given[:1]) for each in (entry, other)]
        # Some styles file all of a surname's co-written works by year or by second author.
        is_sole = len(entry.authors) == len(other.authors) == 1
        return is_sole and all(initials) and initials[0] > initials[1]
    ours, theirs = _keys(entry), _keys(other)
    return all(one > two and not one.startswith(two) for one, two in zip(ours, theirs, strict=True))


def _keys(entry: Entry) -> list[str]:
    name = (entry.authors[0] if entry.is_personal else entry.head).lower()
    names = [name, re.sub(r"^(?:the|an?) ", "", name), re.sub(r"^[dl]['’]", "", name)]
    names += [re.sub(r"^mc", "mac", name), re.sub(r"^st\.? ", "saint ", name)]
    names += [name.translate(alphabet) for alphabet in _ALPHABETS]
    spelt = [words_of(each) for each in names] + [core(name)]
    # A particle with a capital is often filed, where one in lower case is not.
    spelt.append(core(name) if entry.text[:1].islower() else words_of(names[1]))
    return [space.join(words) for words in spelt for space in ("", " ")]
