"""The tokeniser.

A token is a word as an editor sees it: "don't", "dog's" and "well-known" are one token each, so
that every correction of a word is the replacement of one token.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..base.document import Span
from . import abbreviations

#: Stands in a block's text for code, maths or a citation, which no critic may read or change.
OPAQUE = "\ufffc"

_LETTER = r"[\w\u0300-\u036f]"
_ELIDED = r"(?:em|tis|twas|twill|twould|cause|til|bout|n['’]?|ere|im|er|ave|ad|ow|e|\d\ds?)"
_TOKEN = re.compile(
    rf"""
      [A-Za-z]++(?=[ ,;]|$)                                  # the usual case, tried first for speed
    | (?:https?://|ftp://|www\.|doi:)[^\s<>“”"]*[^\s<>“”"'’.,;:!?)\]]
    | [\w.+-]{{1,64}}@[\w-]+(?:\.[\w-]+)+
    | (?:Ph|Ed|[BM]|D)\.(?:D|Sc|Phil)\b
    | (?:[^\W\d_]\.){{1,8}}[^\W\d_](?:\.-\w+|(?!\w))         # U.S, e.g: the last point joins later
    | (?:[A-Z]{{0,2}}[$£€¥#]|(?<![\w.])\.|(?<![^\s(])[-−+])?
      \d+(?:[.,:/–]\d+)*(?:%|°[CF]?)?{_LETTER}*(?:['’‐‑/-]{_LETTER}+(?:[.,]\d+)*)*
    | (?<![\w.,!?])['’](?i:{_ELIDED})(?![\w'’])
    | {_LETTER}+(?:(?:['’‐‑&/-]|\.(?=(?:com|org|net|edu|gov|txt|pdf|html|\d+)\b)){_LETTER}+)*
    | \.(?:\ ?\.){{2,}}
    | -{{2,}} | —+
    | \S
    """,
    re.VERBOSE,
)
_FOLD = str.maketrans({"’": "'", "‘": "'", "“": '"', "”": '"', "‐": "-", "‑": "-"})
_LOWER_NEXT = re.compile(r"[,;:]|\s+[a-z(]")
_FIGURE_NEXT = re.compile(r"\s?[\d\ufffc]|\s[IVXL]+\b")
_DOTTED = re.compile(r"(?:[^\W\d_]\.)+[^\W\d_]")
_INITIAL_NEXT = re.compile(r"\s?[^\W\d_]")


@dataclass(slots=True, eq=False)
class Token:
    """A word, figure or mark. `norm` is its text in lower case with straight quotation marks."""

    text: str
    start: int
    end: int
    norm: str

    @property
    def span(self) -> Span:
        return Span(self.start, self.end)

    @property
    def is_word(self) -> bool:
        """Whether this is a word or figure, and not a mark or opaque matter."""
        return self.text[-1].isalnum() or any(map(str.isalnum, self.text))


def fold(text: str) -> str:
    """The form in which words are compared: lower case, straight quotes, one kind of hyphen."""
    return text.lower() if text.isascii() else text.translate(_FOLD).lower()


class _Forms(dict[str, tuple[str, str]]):
    """Each text met, and its norm. Tokens that share these strings are quicker to look up."""

    def __missing__(self, text: str) -> tuple[str, str]:
        norm = fold(text)
        forms = self[text] = text, text if norm == text else norm
        return forms


_forms = _Forms()
_MOST_FORMS = 1 << 16


def tokenise(text: str) -> list[Token]:
    """Every character but white space falls in exactly one token."""
    tokens: list[Token] = []
    quoting = False
    if len(_forms) > _MOST_FORMS:
        _forms.clear()
    for match in _TOKEN.finditer(text):
        word, norm = _forms[match[0]]
        start, end = match.span()
        if word in ".'’‘":
            last = tokens[-1] if tokens and tokens[-1].end == start else None
            if word == ".":
                joins = last is not None and _takes_point(tokens, text, end)
            elif word == "‘" or last is None or last.text in '(["“—':
                quoting, joins = quoting or text[end : end + 1].strip() != "", False
            else:
                joins = _takes_apostrophe(last, text, end, quoting)
                quoting = quoting and joins
            if joins and last is not None:
                last.text, last.end = last.text + word, end
                last.norm = fold(last.text)
                continue
        tokens.append(Token(word, start, end, norm))
    return tokens


def _takes_point(tokens: list[Token], text: str, after: int) -> bool:
    """Whether the point that ends at `after` belongs to the last token."""
    word = tokens[-1].text
    if word in abbreviations.LEADING or word in abbreviations.TRAILING:
        return True
    if word in abbreviations.BEFORE_FIGURE and _FIGURE_NEXT.match(text, after):
        return True
    before = tokens[-2].text if len(tokens) > 1 else ""
    if word in abbreviations.AFTER_FIGURE:
        return before[:1].isdigit() and bool(_LOWER_NEXT.match(text, after))
    if len(word) == 1 and word.isupper():
        is_pronoun = word == "I" and not (before[:1].isupper() and before.endswith("."))
        return not is_pronoun and bool(_INITIAL_NEXT.match(text, after))
    return bool(_DOTTED.fullmatch(word))


#: A later mark that cannot be an apostrophe, since it follows a stop or a word that takes none.
_CLOSER_AHEAD = re.compile(
    r"[^‘]{0,400}?(?:[.,!?]|[^\W\d_](?<![sS])(?<!in)(?<!\bo)(?<!\ban)(?<!\bol)(?<!\bth))['’](?!\w)"
)
_OPENER = re.compile(r"\s'\w")


def _takes_apostrophe(last: Token, text: str, after: int, quoting: bool) -> bool:
    """Whether the mark ends a possessive (dogs') or an elision (goin'), and not a quotation."""
    if not (last.norm.endswith(("s", "in")) or last.norm in ("o", "an", "ol", "th")):
        return False
    if not quoting:
        return last.text[-1].isalpha()
    closer = _CLOSER_AHEAD.match(text, after)
    return closer is not None and not _OPENER.search(closer[0])
