"""Build the table of the real words that are put for one another.

python -m tools.model.lookalikes
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from string import ascii_lowercase

from editors_assistant.lexicon import lexicon
from editors_assistant.lexicon.lookalikes import PATH, SLIPS, Slip
from editors_assistant.lexicon.store import write_store


def _both_ways(pairs: str) -> list[tuple[str, str]]:
    split = [pair.partition("/")[::2] for pair in pairs.split()]
    return split + [(second, first) for first, second in split]


#: Letters that look alike in print.
_MISREAD = _both_ways(
    "b/h c/e e/o c/o a/o a/s a/e n/u i/l l/t f/t f/l i/t r/t r/s v/y n/h m/rn m/in m/ni h/li "
    "d/cl n/ri u/ii th/di ll/b ll/u w/vv"
)
#: Endings that make one word of another.
_ENDINGS = _both_ways(
    "/ly e/y y/ily /ally t/ce t/cy ts/ce e/ion /ion e/ation /ation /ment e/ive /ive /al e/al "
    "ty/fy y/ify y/ize ies/ize /er e/or /or /ness /ful y/ous e/ous y/ic /ity e/ity f/ve is/e "
    "is/ze ed/ic /ance e/ance /ence /y"
)
#: The fingers begin one of these and finish another.
_HABITUAL = (
    "a an and any are as at be been being but by for from had has have he her his how if in into "
    "is it its no not of on one or our out own so some such than that the their them then there "
    "these they this those to too was we were what want when where which while who will with "
    "without you your"
).split()
_KEYS = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
#: A word that is rarer than this, in 72 million, is not supposed to have been meant.
_RAREST = 8


@cache
def written_words() -> list[str]:
    """The words that a spelling checker would pass."""
    words = (word for initial in ascii_lowercase for word in lexicon().common_words(initial))
    return [w for w in words if len(w) < 3 or (lexicon().rarity(w) or 100) <= 70]


@cache
def _meant_words() -> frozenset[str]:
    """Many short words are symbols and abbreviations, so the shorter must be the commoner."""

    def is_usual(word: str) -> bool:
        rarest = {1: 0, 2: 20, 3: 20, 4: 35, 5: 35}.get(len(word), 50)
        return (lexicon().rarity(word) or 100) <= rarest and lexicon().frequency(word) >= _RAREST

    return frozenset({"a", "i", *filter(is_usual, written_words())})


def _variants(word: str) -> Iterator[tuple[str, Slip]]:
    """Strings that are like a word, the likelier kinds of slip first."""
    for entry in lexicon().entries(word):
        tags = {"NN": ("NN", "NNS"), "VB": ("VB", "VBZ", "VBD", "VBN", "VBG")}
        for tag in tags.get(entry.tag[:2], ()):
            yield lexicon().reinflect(word, entry.tag, tag) or word, "inflection"
    for old, new in _ENDINGS:
        if word.endswith(old) and len(word) - len(old) > 3 - bool(old):
            yield word.removesuffix(old) + new, "ending"
    for old, new in _MISREAD:
        at = -1
        while (at := word.find(old, at + 1)) >= 0:
            yield word[:at] + new + word[at + len(old) :], "misread"
    known = _meant_words()
    for at in range(len(word) + 1):
        left, right = word[:at], word[at:]
        for other in sorted(known.intersection([left + c + right for c in ascii_lowercase + "'"])):
            yield other, "dropped"
        if right:
            rest = right[1:]
            yield left + rest, "added"
            yield left + rest[:1] + right[0] + rest[1:], "swapped"
            for other in sorted(known.intersection([left + c + rest for c in ascii_lowercase])):
                yield other, "near-key" if other[at] in _near_keys(right[0]) else "changed"
    if word in _HABITUAL:
        for other in _HABITUAL:
            if word[:2] == other[:2] or len(set(word) ^ set(other)) < 2 + (len(word) > 3):
                yield other, "habit"


@cache
def _near_keys(letter: str) -> str:
    for row, keys in enumerate(_KEYS):
        if (column := keys.find(letter)) >= 0:
            rows = _KEYS[max(row - 1, 0) : row + 2]
            return "".join(near[max(column - 1, 0) : column + 2] for near in rows)
    return ""


def main() -> None:
    table = {}
    for word in written_words():
        found: dict[str, Slip] = {}
        for other, slip in _variants(word):
            if other != word and other in _meant_words():
                found.setdefault(other, slip)
        if found:
            table[word] = " ".join(f"{SLIPS.index(slip)}{other}" for other, slip in found.items())
    write_store(PATH, table)


if __name__ == "__main__":
    main()
