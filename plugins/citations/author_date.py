"""Holds author-date citations against the lists, and the lists against the citations."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from editors_assistant.plugin import Block, Document, Finding, Manuscript

from .citing import Citation, citations_in
from .entries import Entry
from .evidence import has_pages, is_called_a_work, is_likely, is_sure, lower_case_author, title_of
from .lists import ReferenceList, is_mostly
from .matching import Index, Match, years_apart
from .mentions import Mentions
from .names import core, is_same

_DEFINITION = re.compile(r" [(\[]([A-Z][\w&-]{1,11})[)\],;]")
#: How many paragraphs back the author may be named, when a citation gives only the year.
_REACH = 3
#: How many times as common a form must be in known citations as in doubtful ones.
_HABIT = 5
_ADVICE = {
    "year": "Check the year.",
    "letter": "Check the letter after the year.",
    "spelling": "Check the spelling.",
    "authors": "Check the authors.",
}


@dataclass
class Text:
    """Some blocks, with all that may be citations in them."""

    files: Mapping[Document, Sequence[Block]]
    blocks: list[Block] = field(init=False)
    citations: list[Citation] = field(init=False)
    mentions: Mentions = field(init=False)

    def __post_init__(self) -> None:
        self.blocks = [block for blocks in self.files.values() for block in blocks]
        self.citations = [
            citation
            for block in self.blocks
            for citation in citations_in(block)
            if not any(
                part in ("code", "maths", "address") and span.covers(citation.date_span)
                for span, part in block.stretches
            )
        ]
        self.mentions = Mentions(self.blocks)

    @property
    def abbreviations(self) -> set[tuple[str, str]]:
        return {
            (block.text[max(found.start() - 120, 0) : found.start()], found[1])
            for block in self.blocks
            for found in _DEFINITION.finditer(block.text)
        }


class Matcher:
    """Matches one text with the lists that serve it. `cited` grows as it goes."""

    def __init__(
        self,
        manuscript: Manuscript,
        text: Text,
        own: Sequence[ReferenceList],
        indexes: tuple[Index, Index],
        cited: set[Entry],
    ) -> None:
        """The first index is of the lists that are the text's `own`, and the second of all."""
        self._manuscript = manuscript
        self._text = text
        self._own = own
        self._index, self._everything = indexes
        self._cited = cited
        self._found: dict[Block, int] = defaultdict(int)
        self._ambiguous: list[list[Match]] = []
        self._unmatched = [citation for citation in text.citations if not self._settle(citation)]

    @cached_property
    def _cites_in_sentences(self) -> bool:
        """Whether "Name (2001)" is so often a citation here that the rest probably are too."""
        unknown = sum(is_likely(each) and not is_sure(each) for each in self._unmatched)
        every = sum(each.shape == "narrative" for each in self._text.citations)
        known = every - sum(each.shape == "narrative" for each in self._unmatched)
        return known >= _HABIT * max(unknown, 2)

    def findings(self) -> Iterator[Finding]:
        missing: dict[object, list[Citation]] = defaultdict(list)
        # Every citation of a work should be sent to the same entry, so this must not grow yet.
        cited = frozenset(self._cited)
        for citation in self._unmatched:
            if finding := self._near_miss(citation, cited):
                yield finding
            elif self._needs_entry(citation):
                names = tuple(core(name)[-1:] for name in citation.authors)
                missing[names, citation.date].append(citation)
        yield from self._missing(list(missing.values()))
        for one, other, *_ in self._ambiguous:
            message = (
                f"“{one.citation}” could be either of two entries ({self._where(one.entry)} and "
                f"{self._where(other.entry)}). Name more authors, or add “a” and “b” to the years."
            )
            yield Finding(one.citation.span, message, block=one.citation.block)

    def _settle(self, citation: Citation) -> bool:
        """Find the entries that a citation agrees with, if there are any."""
        matches = self._index.exact(citation)
        if not matches and (title_of(citation) or not is_sure(citation)):
            titled = self._index.by_title(citation)
            matches = [match for match in titled if not match.fault]
            if titled and not matches:
                return False
        if not matches and self._leaves_author_out(citation):
            matches = [m for m in self._named_nearby(citation) if _is_of_year(m)]
        entries = list(dict.fromkeys(match.entry for match in matches))
        self._cited.update(entries)
        self._found[citation.block] += bool(matches)
        teams = {entry.authors for entry in entries if entry.is_personal and entry.is_date_first}
        if citation.et_al and len(teams) > 1 and len({entry.given for entry in entries}) == 1:
            self._ambiguous.append(matches)
        return bool(matches)

    def _leaves_author_out(self, citation: Citation) -> bool:
        return citation.shape == "bare" or (
            citation.shape == "narrative"
            and not self._index.is_familiar(citation)
            and (not is_sure(citation) or self._is_after_author(citation))
        )

    def _is_after_author(self, citation: Citation) -> bool:
        """In "Ann Hale and the poet Tom Roe (2001)", the name before the year is the second."""
        return len(citation.names) == 1 and any(
            is_same(citation.authors[0], match.entry.authors[-1])
            for match in self._named_nearby(citation)
        )

    def _named_nearby(self, citation: Citation) -> list[Match]:
        mentions = self._text.mentions
        here = mentions.place[citation.block]
        first = here if is_called_a_work(citation) else here - _REACH
        return [
            Match(citation, entry)
            for entry in self._index.entries
            if (places := mentions.of_author(entry))
            and (at := bisect_left(places, first)) < len(places)
            and places[at] <= here
        ]

    def _near_miss(self, citation: Citation, cited: frozenset[Entry]) -> Finding | None:
        if citation.is_period:
            return None
        sure = is_sure(citation)
        matches = self._index.nearest(citation, cited)
        if not sure:
            # "Hale (1990)" may be a date in her life, and "in Paris 2010" is no slip for Parks.
            is_set_off = citation.shape != "open" and citation.rest[:1] in tuple(",:;)]")
            matches = [
                match
                for match in matches
                if is_set_off
                and not citation.may_be_page
                and not re.match(r", [a-z]{4}", citation.rest)
                if match.fault != "spelling" or match.entry not in cited
                if match.entry not in cited or years_apart(match) < 10
            ]
            if not matches and is_set_off:
                matches = self._index.by_title(citation)
            if not matches and _is_surely_bare(citation):
                nearby = (m for m in self._named_nearby(citation) if m.entry not in cited)
                matches = [m._replace(fault="year") for m in sorted(nearby, key=years_apart)]
        if not matches or self._everything.exact(citation) or self._is_unread(citation):
            return None
        citation, entry, fault = matches[0]
        if entry in cited and fault in ("year", "authors") and not _is_slip(matches[0]) and sure:
            return None
        alike = [m.entry for m in matches if fault == m.fault == "letter"] or [entry]
        if fault == "letter" and citation.date.letter:
            alike = [each for each in alike if each not in cited] or alike
        self._cited.update(alike)
        listed = " and ".join(f"“{each}”" for each in dict.fromkeys(map(str, alike)))
        if citation.other_year and len(entry.years) > 1:
            listed = f"“{entry.block.text[slice(*entry.span)]}”"
        if fault == "spelling" and entry.is_personal and len(citation.names) > 1:
            listed = f"“{', '.join(entry.authors[: len(citation.names)])} {entry.date}”"
        message = (
            f"“{_shown(citation)}” is cited, but the list has {listed} "
            f"(see {self._where(entry)}). {_ADVICE[fault]}"
        )
        return Finding(citation.span, message, block=citation.block, doubtful=not sure)

    def _needs_entry(self, citation: Citation) -> bool:
        is_cited = (
            is_sure(citation)
            or _is_surely_bare(citation)
            or is_called_a_work(citation)
            or (self._cites_in_sentences and is_likely(citation))
            or bool(lower_case_author(citation))
        )
        return is_cited and not self._is_unread(citation)

    def _is_unread(self, citation: Citation) -> bool:
        """Whether its entry seems to be there, in a line that was not taken for one."""
        name = core(citation.authors[0])[-1:] if citation.names else ()
        return bool(name) and any(
            name[0] in words[: 1 + len(citation.authors[0].split()) - words[0].isalpha()]
            and str(citation.date) in words
            for references in self._own
            for words in references.unread
        )

    def _missing(self, works: Sequence[Sequence[Citation]]) -> Iterator[Finding]:
        for document, blocks in self._text.files.items():
            own = set(blocks)
            lacking = [citations for citations in works if citations[0].block in own]
            found = sum(self._found[block] for block in blocks)
            if is_mostly(len(lacking), len(lacking) + 2 * found):
                self._manuscript.notify(
                    document,
                    f"{len(lacking):,} of the works that it cites, such as "
                    f"“{_shown(lacking[0][0])}”, are in no reference list. Its own list seems to "
                    "be missing, so they are not queried one by one.",
                )
                continue
            for first, *others in lacking:
                times = f" {len(others) + 1} times" if others else ""
                advice = "Add one, or correct the citation."
                if elsewhere := self._everything.exact(first):
                    advice = f"Another list has it (see {self._where(elsewhere[0].entry)})."
                message = (
                    f"“{_shown(first)}” is cited{times}, but has no entry in "
                    f"{self._own[0].name}. {advice}"
                )
                yield Finding(first.span, message, block=first.block, doubtful=not is_sure(first))

    def _where(self, entry: Entry) -> str:
        return self._manuscript.where(entry.block, entry.span)


def _is_of_year(match: Match) -> bool:
    date, listed = match.citation.date, match.entry.date
    return (
        listed is not None and date.year in match.entry.years and date.letter in ("", listed.letter)
    )


def _is_surely_bare(citation: Citation) -> bool:
    """A year with a page, or one that follows a quotation, though its author is not beside it."""
    if citation.shape != "bare" or citation.is_further or citation.is_period:
        return False
    title = title_of(citation)
    # Words in quotation marks that start with a capital may be a title.
    is_title = title is not None and not citation.block.text[title.start].islower()
    is_quotation = citation.lead[-1:] in tuple('”"’') and not is_title
    is_alone = citation.rest.startswith(")") and citation.date_span.end - citation.bracket < 7
    return has_pages(citation) or (is_alone and (is_quotation or bool(citation.date.letter)))


def _is_slip(match: Match) -> bool:
    """Whether an entry that is rightly cited elsewhere is near enough to be meant here too."""
    if match.fault == "authors":
        return match.citation.et_al or len(match.citation.names) < 3
    cited, listed = match.citation.date.year, match.entry.date.year if match.entry.date else ""
    wrong_figures = sum(one != other for one, other in zip(cited, listed, strict=False))
    return years_apart(match) <= 2 or wrong_figures == 1 or sorted(cited) == sorted(listed)


def _shown(citation: Citation) -> str:
    if (title := title_of(citation)) and not _is_surely_bare(citation):
        words = citation.block.text[slice(*title)].split()
        return f"{'… ' * (len(words) > 8)}{' '.join(words[-8:])} ({citation.date})"
    if citation.names:
        return f"{citation} [{citation.other_year}]" if citation.other_year else str(citation)
    name = lower_case_author(citation)
    return f"{name} {citation.date}" if name else f"({citation.date})"
