"""First sounds, from the CMU dictionary and from what follows "a" and "an" in the prose."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from editors_assistant.lexicon import sounds

#: Careful writers use either article before these.
_EITHER_STEMS = ("histori", "herb", "homage", "habitu", "hotel", "heroic", "hysteri", "horrif")
_EITHER_ACRONYMS = ("SQL", "FAQ", "URL", "SAT", "LED", "UFO", "SEM", "NES")
#: Initialisms that look sayable but are spelt out, and are too rare in the prose to show it.
_SPELT_OUT = "FAO FEC FOI HOA LEA MOT MEP NEA NEC NIH ROI ROTC SAS SEC SEO SOS SUV USB USDA UCLA"


def word_onsets(
    words: Iterable[str], phones: Mapping[str, set[str]], after: Counter[tuple[str, str]]
) -> Iterator[tuple[str, str]]:
    """The words whose first sound is not what the spelling suggests."""
    for word in words:
        if not (word.isascii() and word.isalpha() and len(word) > 1):
            continue
        a, an = (after[art, word] + after[art, word.capitalize()] for art in ("a", "an"))
        heard = {"vowel" if p[0] in "AEIOU" else "consonant" for p in phones.get(word, ())}
        spelt = sounds.spelling_onset(word) or ""
        used = _verdict(a, an)
        if word.startswith(_EITHER_STEMS):
            onset = "either"
        elif heard == {spelt} and not (word[0] == "h" and used == "either" and an >= 5):
            onset = used if len(word) < 4 and a + an >= 8 else spelt
        elif used and (a + an >= 4 or not spelt):
            onset = used
        elif heard:
            onset = heard.pop() if len(heard) == 1 and len(word) > 3 else "either"
        else:
            continue
        # Without a vowel the spelling says nothing: a Mrs, an nth.
        if onset and (onset != spelt or (used and set(word).isdisjoint("aeiouy"))):
            yield word, onset


def acronym_onsets(after: Counter[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    """The acronyms that begin one way when spelt out and another when spoken."""
    for letters in sorted({word for _, word in after}):
        if letters.isalpha() and letters[0] in "FHLMNRSUX" and letters[1:] != letters[1:].lower():
            a, an = after["a", letters], after["an", letters]
            spelt = sounds.letter_onset(letters[0])
            verdict = _verdict(a, an)
            # Writers slip into "a" before an F or an M, but seldom into "an".
            if verdict == spelt or (verdict and a + an >= 3 and sounds.is_sayable(letters.lower())):
                yield letters, verdict
    for letters in _SPELT_OUT.split():
        yield letters, sounds.letter_onset(letters[0])
    for letters in _EITHER_ACRONYMS:
        yield letters, "either"


def _verdict(a: int, an: int) -> str:
    if a + an == 0:
        return ""
    return "consonant" if a >= 4 * an else "vowel" if an >= 4 * a else "either"
