"""Finds author-date citations in a block, by reading back from each date to its authors."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from editors_assistant.internal import FUNCTION_WORDS
from editors_assistant.plugin import Block, Span

from .names import DATE, YEAR, Date, listed

#: "(Hale 2001)", "Hale (2001)", "Hale 2001", and a date in brackets that follows no name.
Shape = Literal["bracketed", "narrative", "open", "bare"]

_LONGEST_BRACKET = 900
_LONGEST_AUTHORS = 160
_WORD = re.compile(r"(?:Mt|St|Jr|Sr)\.|(?:[A-Z]\.-?)+(?!\w\w)|[^\W_](?:[\w'’/-]|\.(?=\w))*|\S")
_INITIALS = re.compile(r"(?:[A-Z]\.-?)+|[JS]r\.?")
_AND_OTHERS = re.compile(
    r",? (?:et\.? ?al\.?|(?:and|&) (?:(?:his|her|their) )?"
    r"(?:others|colleagues|co-?workers|associates|co-?authors))(?:['’]s?)?\Z"
)
_POSSESSIVE = re.compile(r"(?:['’]s|(?<=s)['’])((?: [a-z-]+){0,3})\Z")
_ABBREVIATION = re.compile(r" [\[(]([A-Z][\w&-]{1,11})[\])]\Z")
#: What may stand between the authors and the date: a role, and the date of a first edition.
_BEFORE_DATE = re.compile(rf"(?:,? \(?eds?\.\)?)?,? ?(?:[\[(]{YEAR}[\])] ?|c\. ?)?\Z")
_PAGE = r"(?:\d+[a-z]?|[ivxlc]+\b)(?:ff?\.?|n\d*)?(?: ?[–-] ?(?:\d+|[ivxlc]+\b))?"
PAGES = re.compile(rf"(?P<before>, ?(?P<label>pp?\.? ?)?|: ?(?:pp?\. ?)?)(?P<pages>{_PAGE})(?!\w)")
_NEXT_DATE = re.compile(rf"(?:[,:] ?(?:pp?\. ?)?{_PAGE})*(?:[,;]| and| &|, and) ?")
_IN_SERIES = re.compile(r"[^()]{0,20}\)(?:[,;]|,? and|,? or) ")
_OTHER_YEAR = re.compile(rf"(?:/| ?\[)({YEAR})\]?|[–-](?:{YEAR}|\d\d)\b")
_MORE_LETTERS = re.compile(r"(?:, ?| and | & |/)([b-h])(?=[,;:)\]])")
_NO_NAMES = frozenset(
    "see cf also however although thus moreover furthermore similarly likewise recently following "
    "finally indeed here later first second third additionally conversely unlike yet both".split()
)
#: Surnames that are spelt like small words.
_SHORT_SURNAMES = frozenset("an he so do to you her oh may will can no ever still more".split())


@dataclass(frozen=True)
class Citation:
    """What may be a citation. Only a reference list, or `is_sure`, can say whether it is one."""

    block: Block
    shape: Shape
    #: In order. In a sentence, the first few may be other words with capitals.
    names: tuple[Span, ...]
    et_al: bool
    date: Date
    date_span: Span
    #: Where the words before the date end, and where its bracket opens.
    lead_end: int
    bracket: int = -1
    #: Another year that it gives for the work, such as that of a first edition.
    other_year: str = ""
    abbreviation: str = ""
    is_possessive: bool = False
    #: Whether it is the "2003" of "(Hale 2001, 2003)".
    is_further: bool = False
    #: The first of "Hale (2001) and Roe (1998)", if this is a later one.
    follows: Citation | None = None

    @property
    def authors(self) -> list[str]:
        return [self.block.text[start:end] for start, end in self.names]

    @property
    def lead(self) -> str:
        """The words before the date, which end with the author's name or the title if any."""
        return self.block.text[max(self.lead_end - _LONGEST_AUTHORS, 0) : self.lead_end]

    @property
    def rest(self) -> str:
        return self.block.text[self.date_span.end : self.date_span.end + 200]

    @property
    def is_period(self) -> bool:
        """Whether it is a range of years, as of a life or a reign."""
        return bool(re.search(r"\d[–-]\d", self.block.text[slice(*self.date_span)]))

    @property
    def may_be_page(self) -> bool:
        return self.is_further and self.date.year < "1800"

    @property
    def span(self) -> Span:
        if not self.names or self.is_further:
            return self.date_span
        closes = self.shape == "narrative" and self.rest.startswith(")")
        return Span(self.names[0].start, self.date_span.end + closes)

    def __str__(self) -> str:
        return label(self.authors, self.et_al, self.date)


def label(authors: list[str], et_al: bool, date: Date | None) -> str:
    """A work as a message names it."""
    names = " and ".join(filter(None, (", ".join(authors[:-1]), *authors[-1:])))
    return " ".join(filter(None, (names, "et al." if et_al else "", str(date or ""))))


def citations_in(block: Block) -> Iterator[Citation]:
    text = block.text
    last: Citation | None = None
    done = 0
    for match in re.finditer(DATE, text):
        start, end = match.span()
        if start < done:
            continue
        if text[start - 1 : start] == "[" and re.match(rf"\] ?{YEAR}", text[end : end + 6]):
            continue
        other = _OTHER_YEAR.match(text, end)
        date, span = Date.of(match), Span(start, other.end() if other else end)
        if last and last.bracket >= 0 and _NEXT_DATE.fullmatch(text, done, start):
            if other and not other[1]:
                continue  # A range of pages.
            last = replace(last, date=date, date_span=span, is_further=True, other_year="")
        else:
            before, last = last, _citation(block, date, span)
            if before and last.names and _IN_SERIES.fullmatch(text, done, last.names[0].start):
                last = replace(last, follows=before.follows or before)
        if other and other[1]:
            last = replace(last, other_year=other[1])
        done = span.end
        yield last
        while date.letter and (more := _MORE_LETTERS.match(text, done)):
            done, lettered = more.end(), Date(date.year, more[1])
            yield replace(last, date=lettered, date_span=Span(*more.span(1)), is_further=True)


def _citation(block: Block, date: Date, span: Span) -> Citation:
    text = block.text
    bracket = _open_bracket(text, span.start)
    before = _BEFORE_DATE.search(text, max(span.start - 20, 0), span.start)
    end = before.start() if before else span.start
    first_edition = re.search(YEAR, before[0]) if before else None
    shape: Shape = "bracketed" if bracket >= 0 else "open"
    if bracket >= 0 and re.fullmatch(r"(?:e\.g\.|see(?: also)?|cf\.)?", text[bracket + 1 : end]):
        shape, end = "narrative", bracket - (text[bracket - 1 : bracket] == " ")
    floor = max(end - _LONGEST_AUTHORS, 0)
    abbreviation = _ABBREVIATION.search(text, floor, end)
    end = abbreviation.start() if abbreviation else end
    owned = _POSSESSIVE.search(text, floor, end) if shape == "narrative" else None
    end = owned.start() if owned else end
    others = _AND_OTHERS.search(text, floor, end)
    end = others.start() if others else end
    names = _names(text, floor, end, in_sentence=shape != "bracketed", et_al=bool(others))
    return Citation(
        block,
        "bare" if shape == "narrative" and not names else shape,
        names,
        bool(others),
        date,
        span,
        end,
        bracket,
        first_edition[0] if first_edition else "",
        abbreviation[1] if abbreviation else "",
        bool(owned),
    )


def _open_bracket(text: str, at: int) -> int:
    """The place of the innermost bracket that is open at a place, or -1."""
    floor, depth = max(at - _LONGEST_BRACKET, 0), 0
    for mark in reversed(list(re.finditer(r"[()\[\]]", text[floor:at]))):
        depth += 1 if mark[0] in ")]" else -1
        if depth < 0:
            return floor + mark.start()
    return -1


def _names(text: str, floor: int, end: int, *, in_sentence: bool, et_al: bool) -> tuple[Span, ...]:
    """The list of names that ends at a place."""
    words = list(_WORD.finditer(text, floor, end))
    names: list[Span] = []
    at = len(words)
    # In "As in Peru, Hale (2001) found", no "and" closes a list, so the comma is the sentence's.
    is_list = not in_sentence
    while (first := _name_start(words, at)) < at:
        own = [word for word in words[first:at] if not _INITIALS.fullmatch(word[0])]
        if own:
            names.append(Span(own[0].start(), own[-1].end()))
        at = first
        if at and words[at - 1][0] in ("and", "&") and len(names) == 1 and not et_al:
            at, is_list = at - 1, True
            if not (at and words[at - 1][0] == ","):
                continue
        if not (is_list and at and words[at - 1][0] == ","):
            break
        at -= 1
    return tuple(reversed(names))


def _name_start(words: list[re.Match[str]], end: int) -> int:
    first = end
    for at in reversed(range(end)):
        word = words[at][0]
        is_particle = first == at + 1 < end and word in listed("particles")
        if is_particle or _is_name(word, stands_alone=at == end - 1):
            first = at
        elif first == end or not _joins_title(words, at, first):
            break
    return first


def _is_name(word: str, *, stands_alone: bool) -> bool:
    lower = word.lower()
    if not (word[0].isupper() or re.match(r"(?:[dl]['’]|[ae]l-)[A-ZÀ-Þ]", word)):
        return False
    if lower in listed("particles") or (word.isupper() and len(word) > 1):
        return True
    if lower in _SHORT_SURNAMES:
        return stands_alone
    is_owner = not stands_alone and word.endswith(("’s", "'s"))
    return not (is_owner or lower in FUNCTION_WORDS or lower in _NO_NAMES)


def _joins_title(words: list[re.Match[str]], at: int, first: int) -> bool:
    """Whether a small word is inside a body's name, as in "Office for National Statistics"."""
    if words[at][0] not in ("of", "for", "on", "the", "and", "&") or first - at > 2:
        return False
    before = [word[0] for word in words[max(at - 7, 0) : at]]
    for word in reversed(before):
        if word[0].isupper() and word.lower() in listed("organisations") | listed("not-authors"):
            return True
        if not (word[0].isupper() or word in ("of", "for", "on", "the")):
            break
    return False
