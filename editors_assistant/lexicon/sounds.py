"""Whether a word begins with a vowel sound, as far as its spelling can tell."""

from __future__ import annotations

import re
import unicodedata

from .records import Onset

_CONSONANT_SOUND = re.compile(
    r"eu|ew|onc?e(?:$|s$|self|ness|time)|uni(?![dmn])|unanim|u[bcfgklrstv][aeiou]"
)
_VOWEL_SOUND = re.compile(r"[aeio]|u[^aeiouy]{2}|u[np]|hono|hones|hour(?!i)|heir|y[tv]")
_DOUBTFUL = re.compile(r"[ux]|ou[aei]|oa|y[^aeiou]|hw")
_SYLLABLE = re.compile(r"(?:[fhlmnrs]|f[lr]|s[chklmnptw]|s[cpt]r|sq|rh)[aeiouy]|u")
_FIGURE = re.compile(r"(\d+)(,\d{3})?")


def unaccented(text: str) -> str:
    """The text without its accents: "cafe" for "café"."""
    if text.isascii():
        return text
    # Letter by letter, as sorting a long run of accents takes quadratic time.
    decomposed = "".join(unicodedata.normalize("NFD", character) for character in text)
    return "".join(c for c in decomposed if not unicodedata.combining(c))


def letter_onset(letter: str) -> Onset:
    """The sound that begins a letter's name: an F, a U."""
    return "vowel" if letter.lower() in "aefhilmnorsx" else "consonant"


def spelling_onset(word: str) -> Onset | None:
    """The first sound of a lower-case word that is said as it is spelt."""
    if _CONSONANT_SOUND.match(word):
        return "consonant"
    if _DOUBTFUL.match(word) and not (word[0] == "u" and _VOWEL_SOUND.match(word)):
        return None
    return "vowel" if _VOWEL_SOUND.match(word) else "consonant"


def is_sayable(letters: str) -> bool:
    """Whether letters that begin with F, H, L, M, N, R, S or U could be read out as a word."""
    return bool(_SYLLABLE.match(letters))


def figure_onset(text: str) -> Onset | None:
    """The first sound of a figure: an 8, an 11, an 18,000, an 1890s coat, a 110."""
    match = _FIGURE.match(text)
    if match is None or text[0] == "0":
        return None
    digits = match[1]
    if digits[0] == "8":
        return "vowel"
    if digits[:2] not in ("11", "18"):
        # "A 100-metre race" and "a one-in-ten chance" agree, however the figure is read.
        return "consonant"
    if len(digits) == 4:
        # A year is read in pairs, but 1800 may also be "one thousand eight hundred".
        is_year = digits[:2] == "18" and not digits.endswith("00")
        return "vowel" if is_year or text[4:].startswith(("s", "'s")) else None
    return "vowel" if len(digits) % 3 == 2 else "consonant"
