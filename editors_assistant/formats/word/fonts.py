"""What a font says about the text that is set in it."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Literal

from ...text.tokens import OPAQUE

Font = Literal["text", "monospaced", "symbol", "pictures"]

#: A file's own table of fonts is no help: it gives most Chinese and Japanese fonts a fixed pitch.
_MONOSPACED = re.compile(
    r"courier|consol|menlo|monaco|typewriter|letter gothic|cousine|iosevka|cascadia|fixedsys"
    r"|mono(?:spaced?)?(?![a-z])|\bcode\b|^hack$|^ocr|^anonymous"
)
_PICTURES = re.compile(r"wingdings|webdings|dingbats|^mt extra$")
#: Adobe's Symbol encoding, in two rows of codes. What follows them is pieces of tall brackets.
_SYMBOL_ROWS = {
    0x20: " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"
    "‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼",
    0xA0: " ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑",
}
#: Word stores a symbol by its code, or by that code moved into this private-use page.
_PRIVATE = 0xF000
_SYMBOLS = dict.fromkeys(range(_PRIVATE, _PRIVATE + 256), OPAQUE) | {
    page + code: symbol
    for page in (0, _PRIVATE)
    for first, row in _SYMBOL_ROWS.items()
    for code, symbol in enumerate(row, first)
}


@lru_cache(maxsize=256)
def font_named(name: str) -> Font:
    name = name.strip().lower()
    if name in ("symbol", "symbolmt", "symbol mt"):
        return "symbol"
    if _PICTURES.search(name):
        return "pictures"
    return "monospaced" if _MONOSPACED.search(name) else "text"


def as_shown(text: str, font: Font) -> str:
    """What the page shows, character for character: an “a” in the Symbol font is an alpha."""
    if font == "pictures":
        return re.sub(r"\S", OPAQUE, text)
    return text.translate(_SYMBOLS) if font == "symbol" else text


def symbol(font: str, code: str) -> str:
    """The character that Insert Symbol stores as a font and a hexadecimal code."""
    if font_named(font) != "symbol" or not re.fullmatch("[0-9A-Fa-f]{1,4}", code):
        return OPAQUE
    return _SYMBOLS.get(int(code, 16), OPAQUE)
