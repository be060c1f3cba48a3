"""Finds the entry that a citation means, or the one that it nearly means."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from .citing import Citation
from .entries import Entry
from .evidence import title_of
from .names import (
    abbreviates,
    core,
    differ_in_accents,
    is_acronym,
    is_alike,
    is_same,
    words_of,
)

#: A title's first edition and the reprint that is listed are usually further apart than this.
_NEAR_YEARS = 10


class Match(NamedTuple):
    #: Without any words that came before the first author and were taken for names.
    citation: Citation
    entry: Entry
    #: What differs: "year", "letter", "spelling", "authors", or nothing.
    fault: str = ""


class Index:
    """Some entries, by their first authors."""

    def __init__(
        self, entries: Sequence[Entry], abbreviations: Collection[tuple[str, str]]
    ) -> None:
        """`abbreviations` are those that the text defines, each after the words before it."""
        self.entries = [entry for entry in entries if entry.authors and core(entry.authors[0])]
        self._by_word: dict[str, list[Entry]] = defaultdict(list)
        self._bodies = [entry for entry in self.entries if not entry.is_personal]
        self._aliases = {entry: _aliases(entry, abbreviations) for entry in self._bodies}
        for entry in self.entries:
            first = entry.authors[0]
            for word in {core(first)[-1], "".join(words_of(first))}:
                self._by_word[word].append(entry)

    def exact(self, citation: Citation) -> list[Match]:
        """The entries that agree with a citation. Those that it names in full come first."""
        found = [match for match in self._by_author(citation) if _same_date(match)]
        agreeing = [match for match in found if not match.fault]
        return sorted(agreeing, key=lambda match: match.citation.authors[:1] != [match.entry.head])

    def nearest(self, citation: Citation, cited: Collection[Entry]) -> list[Match]:
        """The entries that a citation would agree with but for one slip, the likeliest first."""
        found = []
        for match in self._by_author(citation):
            if _same_date(match):
                found.append(match)
            elif not match.fault and match.entry.date:
                is_year = citation.date.year in match.entry.years and not citation.other_year
                found.append(match._replace(fault="letter" if is_year else "year"))
        for entry in self.entries if citation.names else ():
            if _same_date(Match(citation, entry)) and all(entry is not m.entry for m in found):
                found += _misspelt(citation, entry)
        ranks = {"letter": 0, "spelling": 1, "authors": 3, "year": 2}
        return sorted(found, key=lambda m: (m.entry in cited, ranks[m.fault], years_apart(m)))

    def by_title(self, citation: Citation) -> list[Match]:
        """The entries whose titles stand before a date."""
        span = title_of(citation)
        words = words_of(citation.block.text[slice(*span)].partition(":")[0]) if span else ()
        lead = words_of(citation.lead)
        found = []
        for entry in self.entries:
            title, head = entry.main_title, words_of(entry.head)
            is_named = len(title) > 1 and lead[-len(title) :] == title
            if is_named or (words and words in (title[: len(words)], head[: len(words)])):
                match = Match(citation, entry)
                if citation.date.year in entry.text or years_apart(match) > _NEAR_YEARS:
                    found.append(match)
                else:
                    found.append(match._replace(fault="year"))
        return sorted(found, key=lambda match: (match.fault, years_apart(match)))

    def is_familiar(self, citation: Citation) -> bool:
        """Whether some entry has its authors, or nearly so."""
        is_known = any(match.entry.is_personal for match in self._by_author(citation))
        return is_known or bool(self.nearest(citation, ()))

    def _by_author(self, citation: Citation) -> list[Match]:
        """An entry with no date may be any year's, unless its author has others."""
        found = list(self._candidates(citation))
        dated = [match for match in found if match.entry.date]
        return dated if dated and citation.date.year.isdigit() else found

    def _candidates(self, citation: Citation) -> Iterator[Match]:
        lead = words_of(citation.lead)
        for at, name in enumerate(citation.authors):
            keys = dict.fromkeys((*core(name)[-1:], "".join(words_of(name))))
            for entry in dict.fromkeys(e for key in keys for e in self._by_word.get(key, ())):
                may_be_person = entry.is_personal or len(entry.authors) > 1 or citation.et_al
                if may_be_person and is_same(name, entry.authors[0]):
                    yield _compared(citation, at, entry)
        if not citation.names or citation.authors[0][0].islower():
            # Some authors write their names in lower case.
            named = self._by_word.get(lead[-1], ()) if lead else ()
            yield from (Match(citation, entry) for entry in named if entry.authors[0].islower())
        for entry in self._bodies:
            if _names_body(citation, lead, entry, self._aliases[entry]):
                yield Match(citation, entry)


def years_apart(match: Match) -> int:
    cited, listed = match.citation.date.year, match.entry.date
    is_known = listed and listed.year.isdigit() and cited.isdigit()
    return abs(int(cited) - int(listed.year)) if listed and is_known else _NEAR_YEARS


def _same_date(match: Match) -> bool:
    citation, entry = match.citation, match.entry
    if entry.date is None:
        return True
    if not entry.is_date_first:
        return citation.date.year == "n.d." or citation.date.year in entry.text
    if citation.other_year and len(entry.years) > 1:
        return entry.years >= {citation.date.year, citation.other_year}
    is_year = not entry.years.isdisjoint((citation.date.year, citation.other_year))
    return is_year and (citation.date.letter == entry.date.letter or bool(citation.other_year))


def _aliases(entry: Entry, abbreviations: Collection[tuple[str, str]]) -> set[tuple[str, ...]]:
    """The names by which a body may be cited."""
    names = {entry.head, *re.split(r"\. | ?[()\[\]] ?| [–-] ", entry.head)}
    names.add(re.split(r",| (?:Corp|Corporation|Inc|Ltd|LLC|plc|GmbH)\b", entry.head)[0])
    aliases = {core(name) for name in names}
    for before, short in abbreviations:
        full = core(before)
        if any(alias and full[-len(alias) :] == alias for alias in aliases):
            aliases.add(core(short))
    return aliases - {()}


def _names_body(
    citation: Citation, lead: tuple[str, ...], entry: Entry, aliases: set[tuple[str, ...]]
) -> bool:
    name = citation.authors[-1] if citation.names else ""
    whole, ending = core(name), core(" ".join(lead))
    for alias in aliases:
        # "(Open Science, 2020)" does not cite Science, but "the journal Science (2020)" does.
        is_part = citation.shape == "bracketed" and len(whole) > len(alias) == 1
        if ending[-len(alias) :] == alias and not is_part:
            return True
        if len(whole) > 1 and whole in (alias[: len(whole)], alias[-len(whole) :]):
            return True
        if len(alias) > 2 and whole[: len(alias)] == alias:
            return True
    if citation.abbreviation and core(citation.abbreviation) in aliases:
        return True
    if is_acronym(entry.head):
        before = citation.block.text[citation.names[0].start : citation.lead_end] if name else ""
        return abbreviates(entry.head, name) or abbreviates(entry.head, before)
    return abbreviates(name, re.sub(r"^U\.?[SK]\.? ", "", entry.head)) or abbreviates(
        name, entry.head
    )


def _compared(citation: Citation, first: int, entry: Entry) -> Match:
    """Compare the other authors, given which of the citation's names is the entry's first."""
    text, names = citation.block.text, citation.names
    whole = citation
    citation = replace(citation, names=names[first:])
    cited, listed = citation.authors, entry.authors
    if first and (whole.shape == "bracketed" or "," not in text[names[0].end : names[first].start]):
        # The entry's first author is cited in second place, so this is another work or a slip.
        if whole.shape == "bracketed" and len(cited) == len(listed) > 1:
            return Match(citation, entry)
        if whole.shape == "bracketed" or len(listed) > 1 or "&" in text[names[0].end :][:3]:
            return Match(whole, entry, "authors")
    elif first and len(cited) == 1 and len(listed) > 1:
        return Match(whole, entry, "authors")
    if differ_in_accents(cited[0], listed[0]):
        return Match(citation, entry, "spelling")
    if not (entry.is_date_first and entry.is_personal):
        return Match(citation, entry)
    for ours, theirs in zip(cited[1:], listed[1:], strict=False):
        if not is_same(ours, theirs) or differ_in_accents(ours, theirs):
            return Match(citation, entry, "spelling" if is_alike(ours, theirs) else "authors")
    if citation.et_al:
        agrees = entry.et_al or len(listed) > len(cited) + 1
    else:
        agrees = len(cited) >= len(listed) if entry.et_al else len(cited) == len(listed)
    return Match(citation, entry, "" if agrees else "authors")


def _misspelt(citation: Citation, entry: Entry) -> Iterator[Match]:
    first = entry.authors[0] if entry.is_personal else entry.head
    for at, name in enumerate(citation.authors):
        if is_alike(name, first) and _compared(citation, at, entry).fault != "authors":
            yield Match(replace(citation, names=citation.names[at:]), entry, "spelling")
            return
