"""The house's form for author-date citations."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Literal

from editors_assistant.plugin import ANY, Convention, Example, Form, Passage, Span, Usage, setting

if TYPE_CHECKING:
    from .citing import Citation

_JOINERS = {"and": "and", "ampersand": "&"}


@dataclass(frozen=True)
class CitationStyle:
    in_brackets: Literal["any", "and", "ampersand"] = setting(
        "Between authors in brackets: “(Hale and Roe 2001)” or “(Hale & Roe 2001)”.",
        decisions={
            "and": "“And” between authors in brackets",
            "ampersand": "“&” between authors in brackets",
        },
    )
    in_text: Literal["any", "and", "ampersand"] = setting(
        "Between authors in the sentence: “Hale and Roe (2001)” or “Hale & Roe (2001)”.",
        decisions={
            "and": "“And” between authors in the sentence: Hale and Roe (2001)",
            "ampersand": "“&” between authors in the sentence: Hale & Roe (2001)",
        },
    )
    et_al_from: int | None = setting(
        "The least number of authors that is shortened to the first and “et al.”",
        None,
        usual=(3, 4, 6),
        decisions="“Et al.” for {} or more authors",
        may_vary=True,
    )
    comma: Literal["any", "always", "never"] = setting(
        "A comma before the year: “(Hale, 2001)” or “(Hale 2001)”.",
        decisions={
            "always": "A comma before the year: (Hale, 2001)",
            "never": "No comma before the year: (Hale 2001)",
        },
    )
    pages: Literal["any", "p", "comma", "colon"] = setting(
        "Pages: “2001, p. 12”, “2001, 12” or “2001: 12”.",
        decisions={
            "p": "Pages with p. or pp.: 2001, p. 12",
            "comma": "Pages after a comma: 2001, 12",
            "colon": "Pages after a colon: 2001: 12",
        },
    )


def _find(passage: Passage) -> Iterator[Usage[CitationStyle]]:
    # Most checks meet no citation, and need not pay for these modules.
    from .citing import citations_in
    from .evidence import has_pages, is_sure

    for citation in citations_in(passage.block):
        sure = is_sure(citation) and citation.shape != "open"
        if sure and not citation.is_further:
            yield from _authors(citation)
            yield from _comma(citation)
        if has_pages(citation) and (sure or citation.shape == "bare"):
            yield from _pages(citation)


def _authors(citation: Citation) -> Iterator[Usage[CitationStyle]]:
    from .names import core, is_organisation

    text, names, authors = citation.block.text, citation.names, citation.authors
    if len(names) < 2 or citation.et_al or any(map(is_organisation, authors)):
        return
    if len({core(name) for name in authors}) == 1 and citation.shape == "narrative":
        return  # As likely a firm as a family.
    joiner = re.compile(r"&|\band\b").search(text, names[-2].end, names[-1].start)
    if joiner is None:
        return
    key = "in_brackets" if citation.shape == "bracketed" else "in_text"
    # "In Peru, Hale and Roe (2001)" has two authors, so a sentence's list must be beyond doubt.
    start = names[0].start
    is_counted = key == "in_brackets" or text[names[-2].end] == ","
    is_counted = is_counted and not re.search(r"\b(?:In|At|For|Like|Unlike) \Z", text[:start][-8:])
    count = len(names) if is_counted else 2
    if count > 2:
        span = Span(names[0].end, names[-1].end)
        yield Usage(span, partial(_write_list, text[slice(*span)], count), ())
    yield Usage(Span(*joiner.span()), partial(_write_joiner, joiner[0], key, count), (key,))


def _is_shortened(count: int, style: CitationStyle) -> bool:
    return style.et_al_from is not None and count >= max(style.et_al_from, 3)


def _write_list(written: str, count: int, style: CitationStyle) -> Form:
    if not _is_shortened(count, style):
        return Form(written)
    why = (
        f"The house cites {style.et_al_from} or more authors by the first and “et al.”, unless "
        "more names are needed to tell two works apart."
    )
    return Form(" et al.", why=why)


def _write_joiner(written: str, key: str, count: int, style: CitationStyle) -> Form:
    if _is_shortened(count, style):
        return Form(written)
    joiner = _JOINERS.get(getattr(style, key), written)
    where = "in brackets" if key == "in_brackets" else "in the sentence"
    return Form(joiner, why=f"The house joins authors {where} with “{joiner}”, not “{written}”.")


def _comma(citation: Citation) -> Iterator[Usage[CitationStyle]]:
    text, (start, end) = citation.block.text, citation.date_span
    gap = re.search(r"(?<=[\w.\]]),? \Z", text[max(start - 3, 0) : start])
    # Chicago, which has no comma before a year, has one before "n.d."
    is_year = citation.date.year.isdigit() and not citation.other_year
    if gap and is_year and citation.shape == "bracketed":
        name = citation.authors[-1] + " et al." * citation.et_al
        write = partial(_write_comma, name, gap[0], text[start:end])
        yield Usage(Span(start - len(gap[0]), start), write, ("comma",))


def _write_comma(name: str, written: str, year: str, style: CitationStyle) -> Form:
    text = {ANY: written, "always": ", ", "never": " "}[style.comma]
    why = f"The house cites this as “{name}{text}{year}”, not “{name}{written}{year}”."
    return Form(text, why=why)


def _pages(citation: Citation) -> Iterator[Usage[CitationStyle]]:
    from .citing import PAGES

    text, end = citation.block.text, citation.date_span.end
    found = PAGES.match(text, end)
    # "2:14" is a volume and a page, and "12 March" a day.
    if found and re.match(r"[;)\]]|, ", text[found.end() :][:2]):
        is_several = bool(re.search("[–-]|ff", found["pages"])) or bool(
            re.match(r", \d{1,3}\b", text[found.end() :][:6])
        )
        year = text[slice(*citation.date_span)]
        write = partial(_write_pages, year, found["before"], found["pages"], is_several)
        yield Usage(Span(*found.span("before")), write, ("pages",))


def _write_pages(
    year: str, written: str, pages: str, is_several: bool, style: CitationStyle
) -> Form:
    text = {
        ANY: written,
        "p": ", pp. " if is_several else ", p. ",
        "comma": ", ",
        "colon": written if written in (":", ": ") else ": ",
    }[style.pages]
    why = f"The house gives pages as “{year}{text}{pages}”, not “{year}{written}{pages}”."
    return Form(text, why=why)


_APA = {
    "in-brackets": "ampersand",
    "in-text": "and",
    "et-al-from": 3,
    "comma": "always",
    "pages": "p",
}
_CHICAGO = {"in-brackets": "and", "in-text": "and", "comma": "never", "pages": "comma"}

CITATIONS = Convention(
    "house.citations",
    "citations",
    CitationStyle,
    _find,
    explanation="""Author-date citations: “&” or “and”, “et al.”, the comma, and page numbers.

    Citations that a reference manager made are left alone, since its own style sets their form.
    """,
    section="Citations",
    consistency="consistency.citation-forms",
    hint=lambda text: "(" in text and re.search(r"\([^()]*(?:\d{4}|n\.d\.|in press)", text),
    examples=[
        Example("It rose (Hale and Roe 2001: 12).", "It rose (Hale & Roe, 2001, p. 12).", _APA),
        Example("Hale & Roe (2001, 12–14) agree.", "Hale and Roe (2001, pp. 12–14) agree.", _APA),
        Example("It rose (Hale, Roe, & Li, 2001).", "It rose (Hale et al., 2001).", _APA),
        Example(None, "In Peru, Hale and Roe (2001, 2003) agree.", _APA),
        Example(None, "It rose (Department of Health and Care, 2001).", _APA),
        Example(None, "It rose at the Games (London 2012) and after (March 2013).", _APA),
        Example("It rose (Hale & Roe, 2001, p. 12).", "It rose (Hale and Roe 2001, 12).", _CHICAGO),
        Example(None, "It rose (Hale, n.d.), says Tides (Leeds: Arden, 1990).", _CHICAGO),
        Example("It rose (Hale 2001, p. 12).", "It rose (Hale 2001: 12).", {"pages": "colon"}),
    ],
)
