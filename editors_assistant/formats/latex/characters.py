"""How LaTeX spells characters, for reading and for writing. pylatexenc supplies the accents."""

from __future__ import annotations

import re
from functools import cache

from ..scripts import by_position

LIGATURES = {"``": "“", "''": "”", "`": "‘", "'": "’", "--": "–", "---": "—"}
ACCENTS = frozenset("'`^\"~=.cvuHrkdb")
LETTERS = frozenset("ss ae AE oe OE o O aa AA l L i j".split())
SYMBOLS = {
    **{mark: mark for mark in "&%$#_{}"},
    **dict.fromkeys(("ldots", "dots", "textellipsis"), "…"),
    "textendash": "–",
    "textemdash": "—",
    "textquoteleft": "‘",
    "textquoteright": "’",
    "textquotesingle": "'",
    "textquotedblleft": "“",
    "textquotedblright": "”",
    "textbackslash": "\\",
    "textasciitilde": "~",
    "textasciicircum": "^",
    "textless": "<",
    "textgreater": ">",
    "textbar": "|",
    "textdegree": "°",
    "pounds": "£",
    "euro": "€",
    "copyright": "©",
    "S": "§",
    "slash": "/",
}
_INPUTENC = re.compile(rb"\\usepackage\[(\w+)\]\{inputenc\}")
_ENCODINGS = {b"latin1": "cp1252", b"ansinew": "cp1252", b"applemac": "mac-roman"}
_ESCAPES = {
    **{mark: f"\\{mark}" for mark in "&%$#_{}"},
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "\\": r"\textbackslash{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "°": r"\textdegree{}",
    "\xa0": "~",
}
_TYPED = {**_ESCAPES, **{mark: typed for typed, mark in LIGATURES.items()}, "…": r"\ldots{}"}


def declared_encoding(data: bytes) -> str | None:
    declared = _INPUTENC.search(data[:8192])
    return _ENCODINGS.get(declared[1], declared[1].decode()) if declared else None


def escape(prose: str, *, typed: bool = True) -> str:
    """Spell prose for LaTeX, with quotation marks and dashes `typed` in ASCII or not."""
    escapes = _TYPED if typed else _ESCAPES
    spelt = []
    for text, position in by_position(prose):
        text = "".join(escapes.get(character, character) for character in text)
        # LaTeX stops at a subscript or a minus sign that is typed as one character.
        spelt.append(rf"\text{position}{{{text.replace('−', '--')}}}" if position else text)
    return "".join(spelt)


@cache
def letter(spelling: str) -> str:
    from pylatexenc.latex2text import LatexNodes2Text

    return str(LatexNodes2Text().latex_to_text(spelling)).strip()
