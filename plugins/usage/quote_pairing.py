"""Pairs the quotation marks of a block, and tells them from apostrophes and inch marks."""

from __future__ import annotations

import re
from typing import Literal, NamedTuple

from editors_assistant.plugin import lexicon

from .sentences import word_ending_at
from .speech import is_speech_verb, sounds_narrated
from .wordlists import words

#: Any mark but an apostrophe inside a word.
MARK = re.compile(r"""[“”„"‘’'](?:(?<![^\W_][‘’'])|(?![^\W_]))""")
DOUBLES = '“”„"'
#: An opening mark that can be nothing but an apostrophe typed the wrong way round.
TURNED_APOSTROPHE = re.compile(
    r"""‘(?: (?<!\w‘) (?= (?:em|til|tis|twas|twere|twould|\d0s)(?![\w’'-])
                       | (?:tain|tisn|twasn)[’']t | n[’']\  )
           | (?<=\w‘) (?=(?:s|t|d|m|ll|re|ve)\b) )""",
    re.VERBOSE,
)
_WORD = re.compile(r"[^\W_]+")
_BEFORE_OPENING = " ([{—–-/:=…“‘\"'"
_STOPS = ".,?!;:—…"
#: The letters that dialect drops from the end of a word: "jus’", "an’", "wi’", "mo’".
_DROPPED = ("d", "t", "g", "f", "e", "r", "u", "y", "h", "l", "ll", "re", "th", "ve")
#: How often the prose has a word that anyone would know.
_FAMILIAR = 200

#: A mark that "may close" is a possessive or an elision unless a quotation is open.
Role = Literal["opens", "closes", "may close", None]


class Pairing(NamedTuple):
    """The places of the marks that lack a partner."""

    unclosed: list[int]
    unopened: list[int]
    #: Those of `unclosed` that are still open where the block ends.
    open_at_end: list[int]
    #: How many quotations stand straight inside another in the same kind of marks.
    nested_alike: int
    #: How many marks open a speech again that is open already.
    reopenings: int
    #: How many outermost quotations are in single marks, and how many in double.
    outermost: list[int]


def pair(text: str) -> Pairing:
    opened: list[int] = []
    unclosed, unopened, outermost = [], [], [0, 0]
    nested_alike = reopenings = 0
    is_closed_weakly = False
    for mark in MARK.finditer(text):
        at, is_double = mark.start(), mark[0] in DOUBLES
        alike = [n for n, start in enumerate(opened[-4:]) if (text[start] in DOUBLES) == is_double]
        depth = alike[-1] + max(len(opened) - 4, 0) if alike else None
        is_innermost = depth == len(opened) - 1
        role = (_double_role if is_double else _single_role)(text, at, depth is not None)
        if role == "opens" and is_innermost and _reopens(text, opened[-1], at):
            reopenings += 1
        elif role == "opens":
            nested_alike += is_innermost
            outermost[is_double] += not opened
            opened.append(at)
        elif role == "may close":
            if is_innermost:
                opened.pop()
                is_closed_weakly = True
        elif role == "closes" and depth is not None:
            unclosed += opened[depth + 1 :]
            del opened[depth:]
        elif role == "closes" and is_closed_weakly and not is_double:
            is_closed_weakly = False  # That was a possessive after all: ‘the boys’ gate,’
        elif role == "closes":
            outermost[is_double] += not opened
            unopened.append(at)
    unclosed = [at for at in sorted(unclosed + opened) if _is_sure_opener(text, at)]
    at_end = sorted(set(opened).intersection(unclosed))
    return Pairing(unclosed, unopened, at_end, nested_alike, reopenings, outermost)


def beside(text: str, at: int) -> tuple[str, str]:
    """The characters on each side of a mark. Beyond the ends there are spaces."""
    return text[at - 1 : at] or " ", text[at + 1 : at + 2] or " "


def faces_forward(text: str, at: int) -> bool:
    """Whether a mark stands where an opening one would, whatever its shape."""
    before, after = beside(text, at)
    return before in _BEFORE_OPENING and after not in " ,;:)”"


def _double_role(text: str, at: int, is_open: bool) -> Role:
    mark, (before, after) = text[at], beside(text, at)
    if mark == "“" and is_open and "„" in text[:at] and not faces_forward(text, at):
        return "closes"
    if mark in "“„":
        return None if mark == "„" and before.isalnum() else "opens"
    # After a dash or another mark, a straight one may close interrupted speech.
    may_close = is_open and before not in " ([=" and text[max(at - 2, 0) : at].lstrip() != "'"
    if mark == '"' and faces_forward(text, at) and not may_close:
        return "opens"
    if mark == '"' and not is_open and before == "—" and word_after_mark(text, at + 1):
        return "opens"  # With a stray space after it.
    is_inches = before.isdigit() or before in "½¼¾"
    is_ditto = before == after == " " and text[at - 2 : at - 1] not in _STOPS + "’"
    return None if (is_inches or is_ditto) and not is_open else "closes"


def _single_role(text: str, at: int, is_open: bool) -> Role:
    mark, (before, after) = text[at], beside(text, at)
    if mark == "‘":
        return None if before.isalpha() or TURNED_APOSTROPHE.match(text, at) else "opens"
    if after.isalnum():
        opens = mark == "'" and before in _BEFORE_OPENING
        return "opens" if opens and not (is_open and is_elision(text, at)) else None
    if mark == "'" and before in ' ("' and faces_forward(text, at) and not is_open:
        return "opens"
    if before in ",?!—…”" or (before == "." and _ends_in_word(text, at - 1)):
        return "closes"
    if mark == "’" and (before == " " or _needs_no_apostrophe(text, at)):
        return "closes"
    return "may close"


def _ends_in_word(text: str, point: int) -> bool:
    """Whether a point is not that of "U.S.’" or "Bros.’", which are possessive."""
    return word_ending_at(text, point) not in ("U.S", "Bros", "Messrs")


def _needs_no_apostrophe(text: str, at: int) -> bool:
    """Whether the word before a mark is neither a possessive nor short of its last letter."""
    word, known = word_ending_at(text, at), lexicon()
    if not word.islower() or len(word) < 2 or word.endswith(("s", "x", "z", "ce", "in")):
        return False
    longer = (known.frequency(word + letters) for letters in _DROPPED)
    return known.frequency(word) >= _FAMILIAR and max(longer) < _FAMILIAR


def _reopens(text: str, opener: int, at: int) -> bool:
    """Whether a mark opens the same speech again, where paragraphs of it have been run together."""
    if text[at - 2 : at] != ". ":
        return False
    spoken = text[max(opener, at - 2000) : at - 2]
    has_tag = any(map(is_speech_verb, _WORD.findall(spoken)))
    return not (has_tag or sounds_narrated(spoken.rpartition(". ")[2]))


def _is_sure_opener(text: str, at: int) -> bool:
    """Whether an unclosed mark is no straight apostrophe, ʻokina or Arabic letter."""
    if text[at] in DOUBLES:
        return True
    word = word_after_mark(text, at)
    starts_speech = text[max(at - 2, 0) : at].strip() in ("", '"', "“", ",", ":")
    if text[at] == "'":
        return starts_speech and word[:1].isupper() and not is_elision(text, at)
    is_foreign = word[:1].lower() in tuple("aeiouāēīōū") and not _is_english(word.lower())
    return not is_foreign or _is_english("h" + word.lower())


def word_after_mark(text: str, at: int) -> str:
    found = _WORD.match(text, at + 1)
    return found[0] if found else ""


def _is_english(word: str) -> bool:
    return (lexicon().rarity(word) or 100) <= 50


def is_elision(text: str, at: int) -> bool:
    """Whether the word after a mark may have lost its first letters."""
    written = word_after_mark(text, at)
    word = written.lower()
    if not word or word[0].isdigit():
        return bool(re.fullmatch(r"\d\ds?", word))
    stems = {word, word.removesuffix("s"), word.removesuffix("d"), word.removesuffix("ing") + "e"}
    if not words("elisions").isdisjoint(stems):
        return written != "A"
    known = lexicon()
    return not _is_english(word) or known.frequency("h" + word) > known.frequency(word)
