"""Looking words up. Words and lemmas are folded (see `fold`), and tags are Penn Treebank tags."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import ea_grammars

from . import sounds
from .morphology import likely_tags, possible_lemmas, regular_form
from .records import Onset, Pattern, StoredRecord, word_class
from .store import Store

#: How many words of prose the frequencies and pairs were counted in.
PROSE_WORDS = 72e6
_UNKNOWN = StoredRecord("", 0, Pattern("{}"))
_NO_FLAGS: frozenset[str] = frozenset()
_CACHED_WORDS = 1 << 16
_HEAD_FIRST = re.compile(
    r"([^-]+)(-in-(?:law|chief|waiting|training)|-(?:at|of)-\w+|-elect"
    r"|(?:(?<=er)|(?<=ers))-(?:by|on|up)|(?<!major)-general)"
)
_FIRST_PART = re.compile(r"[\s\"'“‘(\[*_]*(?:(?:US|A|C|NZ|HK)?[$£€¥])?([^\W\d_]+|\d.*)")


class Entry(NamedTuple):
    """One reading of a word. A contraction has two tags, as in "VBZ+RB"."""

    lemma: str
    tag: str
    flags: frozenset[str]


class Lexicon:
    """A lexicon file, opened. Use `lexicon()` for the shipped one."""

    def __init__(self, path: Path) -> None:
        self._store = Store(path)
        self._pattern = cache(self._read_pattern)
        self._record = lru_cache(_CACHED_WORDS)(self._read_record)
        self._entries = lru_cache(_CACHED_WORDS)(self._read_entries)

    def __contains__(self, word: str) -> bool:
        """Whether this is a known word or name."""
        pattern = self._record(word).pattern
        return bool(pattern.size or pattern.readings or pattern.name)

    def entries(self, word: str) -> Sequence[Entry]:
        """The word's readings, likeliest first. Empty if it is unknown."""
        return self._entries(word)

    def guess(self, word: str) -> Sequence[Entry]:
        """Readings for an unknown word, from its parts or its ending."""
        if word.endswith(("'s", "s'")):
            owner = word.removesuffix("'s").removesuffix("'")
            tag = "NNS" if word.endswith("'") else "NN"
            nouns = [e for e in self.entries(owner) if e.tag.startswith("NN")]
            nouns = nouns or [Entry(self.lemma(owner, tag), tag, _NO_FLAGS)]
            return [noun._replace(tag=f"{noun.tag}+POS") for noun in nouns]
        if re.fullmatch(r"[^\w]*\d[\d\W]*", word):
            return [Entry(word, "CD", _NO_FLAGS)]
        before, head, after = _split_compound(word)
        found = [
            entry._replace(lemma=before + entry.lemma + after)
            for entry in (self.entries(head) if head != word else ())
            if entry.tag.startswith("NN" if after else ("NN", "VB", "JJ", "RB"))
        ]
        tags = [] if found else likely_tags(head)
        if head != word and "JJ" not in [*tags, *(entry.tag for entry in found)]:
            tags = [*tags, "JJ"]
        either = frozenset(("count", "mass"))
        return found + [
            Entry(self.lemma(word, tag), tag, either if tag.startswith("NN") else _NO_FLAGS)
            for tag in tags
        ]

    def lemma(self, word: str, tag: str) -> str:
        """The dictionary form of a word that has this tag."""
        readings = self._record(word).readings
        for lemma, known in readings:
            if known == tag:
                return lemma
        tag, _, clitic = tag.partition("+")
        if clitic and "'" in word:
            return self.lemma(word.removesuffix("n't").rpartition("'")[0] or word, tag)
        for lemma, known in readings:
            if word_class(known) == word_class(tag):
                return lemma
        before, head, after = _split_compound(word)
        if head != word:
            return before + self.lemma(head, tag) + after
        lemmas = possible_lemmas(word, tag)
        return next((lemma for lemma in lemmas if lemma in self), lemmas[0])

    def inflect(self, lemma: str, tag: str) -> str | None:
        """A lemma's usual form for a tag, or None if it has none, as "advice" has no plural.

        "Be" gives "are" for VBP and "was" for VBD.
        """
        record = self._record(lemma)
        flags = record.pattern.flags
        if (form := record.form(tag)) is not None:
            return form
        if (lemma, tag) in record.readings:
            return lemma
        before, head, after = _split_compound(lemma)
        if head != lemma and (tag != "NNS" or "count" in flags.get("NN", "count")):
            form = self.inflect(head, tag)
            if form is None and tag == "NNS" and "NN" in flags:
                form = regular_form(head, tag)
            return form and before + form + after
        if tag == "NNPS" or (
            tag == "NNS" and (lemma, "NNPS") in self._record(lemma + "s").readings
        ):
            return record.form("NNS") or regular_form(lemma, "NNPS")
        if record.readings or not lemma or tag in ("JJR", "JJS", "RBR", "RBS"):
            return None
        return regular_form(lemma, tag)

    def reinflect(self, word: str, from_tag: str, to_tag: str) -> str | None:
        """Another form of the same word in the same variety: "travelling" gives "travelled"."""
        from_tag, to_tag = from_tag.partition("+")[0], to_tag.partition("+")[0]
        if word.endswith("n't"):
            verb = self.reinflect(word.removesuffix("n't"), from_tag, to_tag)
            return f"{verb}n't" if verb and f"{verb}n't" in self else None
        before, head, after = _split_compound(word)
        known = [word_class(tag) for _, tag in self._record(word).readings]
        if head != word and word_class(from_tag) not in known:
            form = self.reinflect(head, from_tag, to_tag)
            return form and before + form + after
        lemma = self.lemma(word, from_tag)
        if (lemma, to_tag) in self._record(word).readings:
            return word
        form = self.inflect(lemma, to_tag)
        varieties = self.varieties(word)
        if form and varieties and self.varieties(form) and not varieties & self.varieties(form):
            return self.respell(form, min(varieties)) or form
        return form

    def frequency(self, word: str) -> int:
        """How often the word occurs in 72 million words of prose. The rarest count as 0."""
        return self._record(word).frequency

    def rarity(self, word: str) -> int | None:
        """The smallest SCOWL list with the word in lower case, from 10 (commonest) to 95."""
        return self._record(word).pattern.size or None

    def name(self, word: str) -> str | None:
        """The word with its capitals, if it is known as a name or acronym: "McCoy", "NATO"."""
        return self._record(word).name or None

    def common_words(self, initial: str) -> Sequence[str]:
        """The words and names with this first letter that are common enough to suggest."""
        return (self._store.get(f"*{initial} words") or "").split()

    def varieties(self, word: str) -> frozenset[str]:
        """The varieties that spell the word so. Empty if it is common to all, or unknown."""
        return self._record(word).pattern.varieties

    def respell(self, word: str, variety: str) -> str | None:
        """The variety's own spelling of the word, or None if the word needs no change."""
        return self._record(word).respelling(variety)

    def onset(self, text: str) -> Onset | None:
        """The first sound of text as written. None if it is in doubt, as with "historic"."""
        match = _FIRST_PART.match(sounds.unaccented(text))
        if match is None or not match[1][0].isascii():
            return None
        part = match[1]
        if part[0].isdigit():
            return sounds.figure_onset(part.replace("’", "'"))
        if word := re.match(r".[a-z]+$|.[a-z]{3,}|[a-z][aeiou][a-z]", part):
            return self._word_onset(word[0].lower())
        if len(part) == 1:
            is_elided = re.match(r"['’]\w\w", match.string[match.end() :])
            return sounds.spelling_onset(part.lower()) if is_elided else sounds.letter_onset(part)
        return self._acronym_onset(part)

    def _word_onset(self, word: str) -> Onset | None:
        if stated := self._record(word).pattern.onset:
            return _ONSETS.get(stated)
        by_spelling = sounds.spelling_onset(word)
        if by_spelling == sounds.letter_onset(word[0]):
            return by_spelling
        # An abbreviation may be read as its letters or as the word that it stands for.
        is_word = re.search("[aeiouy]", word) and (sounds.is_sayable(word) or word in self)
        return by_spelling if is_word else None

    def _acronym_onset(self, letters: str) -> Onset | None:
        """The first sound of capitals, which may be spelt out, said as a word, or just emphatic."""
        letters = re.sub(r"(?<=[A-Z]{2})s$", "", letters)
        if stated := self._record(letters).pattern.onset:
            return _ONSETS.get(stated)
        word = letters.lower()
        spelt = sounds.letter_onset(word[0])
        said = self._word_onset(word)
        rarity = self.rarity(word) or 100
        if letters.isupper() and (rarity <= 20 or (len(word) > 3 and rarity <= 60)):
            return said
        if letters[:2].istitle() and len(word) > 4:
            return said
        if said == spelt or word[0] not in "fhlmnrsu" or letters[0].islower():
            return spelt if word[0] != "x" or len(word) < 5 else None
        if len(word) == 2 or not sounds.is_sayable(word):
            return spelt if letters.isupper() else None
        return said if len(word) > 4 and word in self else None

    def _read_pattern(self, number: str) -> Pattern:
        return Pattern(self._store.get(f"*{number} pattern") or "{}")

    def _read_record(self, word: str) -> StoredRecord:
        line = None if word.startswith("*") else self._store.get(word)
        if line is None:
            return _UNKNOWN
        frequency, _, number = line.partition(" ")
        return StoredRecord(word, int(frequency), self._pattern(number))

    def _read_entries(self, word: str) -> Sequence[Entry]:
        entries = []
        for lemma, tag in self._record(word).readings:
            flags = self._record(lemma).pattern.flags.get(_word_class(tag), "")
            entries.append(Entry(lemma, tag, _flag_set(flags, tag)))
        return tuple(entries)


_word_class = cache(word_class)
_ONSETS: dict[str, Onset] = {"vowel": "vowel", "consonant": "consonant"}


@cache
def _flag_set(flags: str, tag: str) -> frozenset[str]:
    return frozenset(flags.split() + ["proper"] * tag.startswith("NNP"))


def _split_compound(word: str) -> tuple[str, str, str]:
    """The part of a hyphenated word that inflects, with what comes before and after it."""
    if match := _HEAD_FIRST.fullmatch(word):
        return "", match[1], match[2]
    before, hyphen, head = word.rpartition("-")
    return (before + hyphen, head, "") if head else ("", word, "")


@cache
def lexicon() -> Lexicon:
    """The shipped lexicon."""
    return Lexicon(Path(ea_grammars.__file__).with_name("english.lexicon"))
