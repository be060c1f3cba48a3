"""Knows an entry of a reference list by its shape."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..base.document import Span
from .shapes import is_prose

_CAPITAL = "[A-ZÀ-ÖØ-ÞĀ-Ž]"
_PARTICLE = r"(?:(?i:van|von|de[nlr]?|d[aiu]|dos|l[ae]|ten|ter|al|el|bin|st\.)[ -]){0,2}"
_NAME = rf"{_CAPITAL}[\w'’-]+"
_SURNAME = rf"{_PARTICLE}{_NAME}(?: {_NAME})?"
_YEAR = r"(?:1[5-9]|20)\d\d[a-z]?"
_DATE = rf"(?:{_YEAR}|n\.d\.|in press|forthcoming)"
_NUMBER = r"(?:\[\w{1,8}\] ?|\d{1,3}\.? )?"
#: More authors, with nothing in lower case but the words that join them.
_OTHERS = (
    rf"(?:[ ,.;&-]++|{_CAPITAL}[\w'’]*+|(?:and|et al|eds?|trans|van|von|de[nlr]?)\b|\([Ee]ds?\.?\))"
    "{0,90}+"
)
#: These are compiled when first used, since most manuscripts' paragraphs get nowhere near them.
_AUTHOR = (
    rf"{_NUMBER}(?:{_SURNAME}, {_CAPITAL}(?:\.|[A-Z]{{0,2}}\b|[\w-]+[.,( ])"
    rf"|{_SURNAME} [A-Z]{{1,3}}(?:[,.]| \()"
    rf"|(?:{_CAPITAL}\.[ -]?){{1,3}}{_SURNAME}(?:[,.]| and | et al)"
    r"|(?:[—–_-]{3,}|⸻)[.,]? )"
)
_AUTHOR_AND_DATE = (
    rf"{_NUMBER}(?:{_SURNAME},? {_CAPITAL}[\w'’]*+|[—–_-]{{3,}}|⸻){_OTHERS}"
    rf"(?:\({_DATE}(?:, [\w ]+)?\)[.,:]?|(?<=\. ){_DATE}[.,]) [“‘\"'\[]?(?:{_CAPITAL}|\d)"
)
_PUBLISHED = (
    r"\b\d+ ?\(\d+(?:[–-]\d+)?\)[:,] ?e?\d|\d[;,] ?\d+: ?e?\d|\b\d+[:,] ?\d+[–-]\d+\b"
    r"|\bpp?\. ?\d|\b[Vv]ol\. ?\d|(?i:\bdoi\b)|\barXiv\b|\bISBN\b|\bUniversity Press\b"
    rf"|[.(] ?{_NAME}(?: {_NAME})?(?:, [A-Z]{{2}})?: {_NAME}(?: [\w&]+){{0,4}}(?:, {_YEAR}|\.$)"
)
_AUTHOR_IN_NOTE = (
    rf"\b(?!(?:See|Also|In|As|Compare|Cf)\b){_CAPITAL}[\w.'’-]*"
    rf"(?: (?:and |van |von |de )?{_CAPITAL}[\w.'’-]*){{0,6}}(?: et al\.)?, (?=eds?\.|[^a-z])"
)
_IMPRINT = (
    rf"(?:\((?:[^():]{{2,40}}: [^():]{{2,60}}|[^():]{{2,50}}Press), {_YEAR}\)"
    rf"|(?<=\d) \((?:[\w ,.]{{3,20}} )?{_YEAR}\)(?=[:,] ?(?:pp?\. )?\d))"
    r"(?:[:,] ?(?:pp?\. ?)?\d+(?:[–-]\d+)?)?"
)
_VERB = r"\b(?:is|are|was|were|has|have|had|would|that|which|who|[Ww]e|[Tt]his)\b"
_QUOTED = r"[“\"‘].{1,200}[”\"’]"
_LONGEST_CITATION = 300
_OPENS_LIKE_ENTRY = re.compile(r"(?:[^\s,(]{1,30} ){0,4}(?:[^\s,.(]{1,30}[,.] ?[^\sa-z]|\([12n])")
_ANY_DATE = re.compile(rf"\b{_DATE}(?!\w)")


def is_entry(text: str) -> bool:
    """Whether a block is a reference on its own showing, wherever it stands."""
    if len(text) > 1200 or not _OPENS_LIKE_ENTRY.match(text):
        return False
    if not re.match(_AUTHOR, text) or not _ANY_DATE.search(text):
        return False
    if re.match(_AUTHOR_AND_DATE, text):
        return True
    # A sentence that cites a book has a verb before its first full stop, and an entry has names.
    names = re.match(rf"{_NUMBER}(?:{_CAPITAL}\.[ -]?)*+({_PARTICLE}{_OTHERS}.?)", text)
    is_set_off = names and re.search(rf"\. {_CAPITAL}|[.,] [“‘\"']", names[1])
    return bool(is_set_off and re.search(_PUBLISHED, text)) and not _is_discussion(text)


def citations(text: str) -> Iterator[Span]:
    """Works that are cited in full in a note, from the author's name to the page."""
    done = 0
    for imprint in re.finditer(_IMPRINT, text) if ")" in text else ():
        window = max(done, imprint.start() - _LONGEST_CITATION)
        for author in re.compile(_AUTHOR_IN_NOTE).finditer(text, window, imprint.start()):
            rest = re.sub(_QUOTED, "", text[author.end() : imprint.start()])
            if not re.search(rf"{_VERB}|[a-z]{{4}}[.?!] [A-Z]", rest):
                yield Span(author.start(), imprint.end())
                break
        done = imprint.end()


def may_be_entry(text: str) -> bool:
    """Whether a block is enough like a reference to be one, in a list of them."""
    if is_entry(text):
        return True
    if _is_discussion(text):
        return False
    if re.match(_AUTHOR, text) and (_ANY_DATE.search(text) or not is_prose(text)):
        return True
    if re.search(rf"{_PUBLISHED}|\({_DATE}(?:, [\w ]+)?\)[.,:]? [^a-z]|\. {_DATE}\. ", text):
        return True
    is_dated = _ANY_DATE.search(text) or re.search(r"https?://|www\.|\ufffc\.?$", text)
    return bool(is_dated) and not is_prose(text)


def _is_discussion(text: str) -> bool:
    """A title may be a sentence, but seldom more than one."""
    return len(re.findall(_VERB, re.sub(_QUOTED, "", text))) > 2
