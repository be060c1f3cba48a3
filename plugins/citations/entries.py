"""Reads the entries of a reference list: who wrote each work, when, and what it is called."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from editors_assistant.internal import FUNCTION_WORDS
from editors_assistant.plugin import Block, Span

from .citing import label
from .names import DATE, YEAR, Date, is_organisation, listed, words_of

_NUMBER = re.compile(r"\[(\d{1,4})\]\.? ?|\((\d{1,3})\) |(\d{1,3})(?:[.)] ?| )(?=\D)")
_MARKER = re.compile(r"(\d{1,4})[.)\]]?[ \t]*[*_]*\Z")
_DITTO = re.compile(r"(?:[—–_-]{2,}|[—⸺⸻]|[Ii]dem\b)[.,]? ?")
_INITIALS = r"(?:(?:[A-ZÀ-ÞĀ-Ž](?:\.|\b)[ -]?){1,4}|[A-Z]{2,3}\.?)"
_ROLE = re.compile(
    r",? ?\(?\b(?:[Ee]ds?|[Ee]ditors?|[Dd]irs?|Director|[Tt]rans|comps?|Producer|Host)\b\.?\)?"
    r"(?=[ .,]*$)|,? (?:[JS]r\b\.?|II+\b)"
)
_ET_AL = re.compile(r",? (?:et\.? al\b\.?|and others)|\. \. \.|\.\.\.|…")
#: Where the authors end at the latest: at a quotation mark, or a stop that closes no initial.
_AFTER_AUTHORS = re.compile(
    r"(?<=[ ,.])[“‘\"]|(?<=[^\W\d]{2})(?<!\bMt|\bSt|\bJr|\bSr)\.(?= [^&]|$)|[?!:] "
)
_SURNAME = r"(?:[a-z]{2,3} ){0,2}[A-ZÀ-Ž][\w'’-]+"
_SURNAME_FIRST = re.compile(rf"{_SURNAME}(?:, [A-ZÀ-Ž]| [A-Z]{{1,3}}(?:,| \(|\. \d))")
_GIVEN_FIRST = re.compile(rf"[A-Z]\w+ (?:[A-Z]\. )*{_SURNAME}")
#: The authors of "Roe T, Ash BJ. Tides of trade."
_UNPOINTED = re.compile(rf"(?:{_SURNAME}(?: {_SURNAME})? [A-Z]{{1,3}}(?:, |(?=\.)))+(?=\. [A-Z]\w)")
_LOOKED_UP = re.compile(r"(?i)\b(?:accessed|retrieved|viewed|cited)\b.{0,25}?\d{4}|https?://\S+")


@dataclass(frozen=True, eq=False)
class Entry:
    block: Block
    #: Its authors and date, which is where a query about it goes.
    span: Span
    text: str
    #: All that stands for its authors, and each of them as a citation would name them.
    head: str
    authors: tuple[str, ...]
    #: The given names or initials of the first.
    given: str
    #: Whether it has more authors than it lists.
    et_al: bool
    date: Date | None
    #: Whether the date follows the authors, so that all of them are known.
    is_date_first: bool
    #: Every year by which it might be cited.
    years: frozenset[str]
    title: str
    number: int | None = None

    @property
    def is_personal(self) -> bool:
        return bool(self.given)

    @property
    def is_understood(self) -> bool:
        """A stray line of a list, such as a remark or the end of an entry, is not."""
        return bool(self.authors) and (self.is_personal or self.is_date_first)

    @cached_property
    def main_title(self) -> tuple[str, ...]:
        return words_of(re.split(r"[:;(]", self.title)[0])

    def __str__(self) -> str:
        authors = list(self.authors if self.is_personal else (self.head,))
        if self.is_personal and not self.is_date_first:
            return label(authors[:1], False, self.date)
        is_many = self.et_al or len(authors) > 3
        return label(authors[:1] if is_many else authors, is_many, self.date)


def entries_of(blocks: Sequence[Block], source: str) -> list[Entry]:
    """The entries of an unbroken run of a list's paragraphs."""
    pieces = [(block, span) for block in blocks for span in _pieces(block, source)]
    texts = [block.text[slice(*span)].lstrip("[]().0123456789 ") for block, span in pieces]
    given_first = sum(bool(_GIVEN_FIRST.match(text)) for text in texts)
    is_inverted = given_first <= max(4 * sum(bool(_SURNAME_FIRST.match(t)) for t in texts), 1)
    entries: list[Entry] = []
    for (block, span), before, text in zip(pieces, ["", *texts], texts, strict=False):
        # An entry that was pasted from a PDF may be broken over several paragraphs.
        if (
            not _is_unfinished(before)
            or _SURNAME_FIRST.match(text)
            or block.look.numbered
            or _NUMBER.match(block.text)
        ):
            entries.append(_entry(block, span, entries[-1] if entries else None, is_inverted))
    return list(_numbered(entries, source))


def _pieces(block: Block, source: str) -> Iterator[Span]:
    """Entries that are typed with no blank line between them come as one paragraph."""
    text, starts = block.text, [0]
    lines = [
        at + 1
        for at in (space.start() for space in re.finditer(" (?=.)", text))
        # A line that is set in carries on the entry above.
        if re.search(r"[\r\n][*_]*\Z", source[block.ends[at - 1] : block.starts[at + 1]])
        or at in block.look.line_breaks
    ]
    for start, end in pairwise([*lines, len(text)]):
        if _opens_entry(text[start:end], text[starts[-1] : start].rstrip()):
            starts.append(start)
    yield from (Span(start, end - 1) for start, end in pairwise([*starts, len(text) + 1]))


def _is_unfinished(text: str) -> bool:
    return text.endswith((",", "&", ":")) or text.rpartition(" ")[2] in (*FUNCTION_WORDS, "In")


def _opens_entry(line: str, before: str) -> bool:
    """Whether a line starts an entry, given what there is so far of the one before."""
    if not re.search(DATE, before) or _is_unfinished(before):
        return False
    if _DITTO.match(line) or (_NUMBER.match(line) and _NUMBER.match(before)):
        return bool(re.match(r"\D|\d+[.)] [A-Z]", line))
    _, dated = _head(line, len(line))
    if dated and re.match(_SURNAME, line) and re.search("[A-Za-z]{3}", line[dated.end() :]):
        return _head(before, len(before))[1] is not None
    return before.endswith(".") and bool(re.match(rf"{_SURNAME}, [A-Z](?:\.|[a-z]+[.,] \D)", line))


def _numbered(entries: list[Entry], source: str) -> Iterator[Entry]:
    """A list that Word or Markdown numbers has no numbers in its text."""
    typed = [
        _MARKER.search(source, max(entry.block.starts[0] - 10, 0), entry.block.starts[0])
        for entry in entries
    ]
    is_typed = len({marker[1] for marker in typed if marker}) > max(len(entries) / 2, 1)
    count = 0
    for entry, marker in zip(entries, typed, strict=True):
        if entry.number is None and is_typed and marker:
            entry = replace(entry, number=int(marker[1]))
        elif entry.number is None and entry.block.look.numbered:
            entry = replace(entry, number=count + 1)
        count = entry.number or count
        yield entry


def _entry(block: Block, span: Span, before: Entry | None, is_inverted: bool) -> Entry:
    number = _NUMBER.match(block.text, span.start, span.end)
    start = number.end() if number else span.start
    text = block.text[start : span.end]
    italics = [each.start - start for each in block.italics or () if each.start > start]
    head_end, dated = _head(text, min(italics, default=len(text)))
    if is_inverted and not dated and (unpointed := _UNPOINTED.match(text)):
        head_end = unpointed.end()
    head = _ROLE.sub("", text[:head_end]).strip(' ,.([“”"‘')
    et_al = bool(_ET_AL.search(head))
    authors, given = _authors(_ET_AL.sub(",", head), is_inverted)

    if dated:
        # "(1922) 1925" and "1925 [1922]" are both cited by either year.
        dates = re.match(rf"[)\]]?(?:[ /–-]?[\[(]?{YEAR}[a-z]?\]?)?", text[dated.end() :])
        end = dated.end() + (dates.end() if dates else 0)
        found = list(re.finditer(DATE, text[dated.start() : end]))
        date: Date | None = max(map(Date.of, found), default=Date.of(dated))
        years = re.findall(YEAR, text[dated.start() : end])
        years += re.findall(rf"(?i)(?:original\w*|first) (?:\w+ )?published\D{{0,9}}({YEAR})", text)
        rest = re.sub(r"^(?:,[^()]{0,30}\))?[).,: ]*", "", text[end:])
        end += text[end : end + 1] == ")"
    else:
        end, rest = head_end, text[head_end:].lstrip(".,: ")
        years = re.findall(rf"(?<![\w–-]){YEAR}(?![\d–-])", _LOOKED_UP.sub("", rest))
        date = Date(years[-1]) if years else None
    title = re.split(r"(?<=\w\w)[.?!](?= |$|[”’\"'])|,?[”\"]|,[’']", rest.lstrip("“‘\"'"))[0]

    ditto = _DITTO.match(text)
    if before and (ditto or (dated and not head)):
        is_joined = ditto and re.match(r"(?:and|&|with) |[—–_-]", text[ditto.end() :])
        more = _authors(head[ditto.end() :], False)[0] if ditto and is_joined else ()
        authors = (*before.authors[:1], *more) if is_joined else before.authors
        head, given, et_al = " and ".join((before.head, *more)), before.given, before.et_al
        if ditto and not dated:
            title = re.split(r"[.?!]", text[ditto.end() :].lstrip("“‘\"'"))[0]
    return Entry(
        block,
        Span(start, start + max(min(end, len(text)), min(len(text), 1))),
        text,
        head,
        authors,
        given,
        et_al,
        date,
        dated is not None,
        frozenset((*years, *([date.year] if date else []))),
        title,
        int(number[number.lastindex or 1]) if number else None,
    )


def _head(text: str, italics_start: int) -> tuple[int, re.Match[str] | None]:
    """Where the authors end, and the date if that comes next."""
    stop = _AFTER_AUTHORS.search(text, 1)
    end = min(stop.start() if stop else len(text), italics_start)
    dated = re.search(DATE, text)
    if dated is None:
        return end, None
    head = _ET_AL.sub(",", _ROLE.sub("", text[: dated.start()].rstrip(" ([")))
    is_bracketed = text[: dated.start()].endswith(("(", "["))
    if not is_bracketed and not re.match(r"[.,:–/-]| [^a-z]", text[dated.end() :] + "."):
        return end, None
    stop = _AFTER_AUTHORS.search(head.rstrip(' .,?!”"'), 1)
    is_title = re.search(r"\b[A-Z]\.,? (?:[A-Z][a-z]* )?[a-z]+ [a-z]+ [a-z]", head)
    # A body's name may have two parts: "Canada. Department of Justice. (2001)."
    is_body = "," not in head and is_bracketed and text[dated.end() :].startswith(").")
    is_body = is_body and len(head) < 100 and not re.search(r"\d", head)
    has_italics = italics_start < len(head) - 3 and not _ET_AL.match(text, italics_start - 1)
    if (stop and not is_body) or is_title or has_italics:
        return end, None
    return dated.start(), dated


def _authors(head: str, is_inverted: bool) -> tuple[tuple[str, ...], str]:
    """Each author's surname, and the given names of the first, which a body has none of."""
    head = re.sub(r" ?[(\[][^()\[\]]*[)\]]?", "", head)
    parts = re.split(r"(,? (?:and|&) |[,;] ?)", head)
    pieces = [
        (piece.strip(" ."), joiner.strip() == ",")
        for piece, joiner in zip(parts[::2], ["", *parts[1::2]], strict=True)
        if words_of(piece)
    ]
    people: list[tuple[str, str]] = []
    for piece, after_comma in pieces:
        surname, given = people[-1] if people else ("", "-")
        bare = " ".join(w for w in piece.split() if w not in listed("particles"))
        is_initials = re.fullmatch(_INITIALS, bare) and not (surname.isupper() and len(bare) > 2)
        is_single = sum(word not in listed("particles") for word in surname.lower().split()) == 1
        is_given = is_single or (is_inverted and len(people) == 1)
        is_given = is_given and not is_organisation(head if len(pieces) < 4 else surname)
        if after_comma and not given and (is_initials or (is_given and not piece.isupper())):
            people[-1] = surname, piece
        elif found := re.fullmatch(rf"(.*[a-zß-ž].*?) ({_INITIALS})", piece):
            people.append((re.sub(rf"(?: {_INITIALS})+$", "", found[1]), found[2]))
        elif found := re.fullmatch(r"((?:[A-ZÀ-Ž]\.[ -]?)+)(\w.+)", piece):
            is_body = is_organisation(piece) or piece.startswith(("U.S. ", "U.K. ", "U.N. "))
            people.append((piece, "") if is_body else (found[2], found[1]))
        elif not is_inverted and _is_full_name(piece):
            people.append((_surname(piece), piece.split()[0]))
        else:
            people.append((piece, ""))
    if not people or not people[0][1] or is_organisation(people[0][0]):
        return tuple(name for name, _ in people), ""
    surnames = (
        _surname(name) if _is_full_name(name) and not given else name for name, given in people
    )
    return tuple(surnames), people[0][1]


def _surname(name: str) -> str:
    """The last word of a name, with its particles."""
    words = name.split()
    particles = (at for at, word in enumerate(words) if at and word.lower() in listed("particles"))
    return " ".join(words[next(particles, -1) :])


def _is_full_name(name: str) -> bool:
    words = name.split()
    is_plain = FUNCTION_WORDS.isdisjoint(words) and words[0] != "The" and not is_organisation(name)
    return 1 < len(words) < 6 and is_plain
