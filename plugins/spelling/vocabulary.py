"""The words that the manuscript itself uses."""

from __future__ import annotations

import re
from collections import Counter
from functools import cached_property
from itertools import chain
from weakref import WeakKeyDictionary

from editors_assistant.internal import likeliest_tag
from editors_assistant.plugin import Manuscript, fold, lexicon

_WORD = re.compile(r"[^\W\d_]+(?:['’](?!s\b)[^\W\d_]+)?")
#: The commonest places where varieties differ. To look up every word would be slow.
_MAY_VARY = re.compile(
    r"..[blmnv]ou?r|..[iy][sz](?:e|ing|at)|t(?:re|er)s?$|ell?ed$|gr[ae]y|fen[cs]"
)


class Vocabulary:
    def __init__(self, manuscript: Manuscript) -> None:
        self._text = "\n".join(b.text for document in manuscript.documents for b in document.blocks)
        self._stated = manuscript.options.spelling.variety
        #: How often each word is used, as written and folded.
        self.written = _count_words(self._text)
        uses: dict[str, int] = {}
        for word, count in self.written.items():
            folded = fold(word)
            uses[folded] = uses.get(folded, 0) + count
        self.uses = Counter(uses)

    @cached_property
    def is_curly(self) -> bool:
        return self._text.count("’") + self._text.count("“") > self._text.count("'")

    def uses_with_plural(self, word: str) -> int:
        other = word[:-1] if word.endswith("s") else word + "s"
        return self.uses[word] + (0 if other in lexicon() else self.uses[other])

    def partners(self, name: str) -> set[str]:
        """The other names that stand next to a name, such as its owner's forename."""
        beside = set()
        for match in re.finditer(rf"{re.escape(name)}\b(?: (\w+))?", self._text):
            before = re.search(r"(\w+) $", self._text[max(match.start() - 30, 0) : match.start()])
            beside |= {match[1] or "", before[1] if before else ""}
        return {word for word in beside if word.istitle() and _is_name(fold(word))}

    @cached_property
    def variety(self) -> str | None:
        """The rule base's variety, or else the one that most of the author's spellings fit."""
        if self._stated != "any":
            return self._stated
        voters = filter(_MAY_VARY.search, self.uses)
        votes = Counter(variety for word in voters for variety in lexicon().varieties(word))
        return max(("en-US", "en-GB", "en-GB-oxendict"), key=votes.__getitem__) if votes else None


def _count_words(text: str) -> dict[str, int]:
    """Splitting at spaces, and then cleaning each distinct chunk, is far quicker than a regex."""
    counts: dict[str, int] = {}
    lines = (line.replace(",", " ").replace(".", " ") for line in text.split("\n"))
    for chunk, count in Counter(chain.from_iterable(map(str.split, lines))).items():
        for word in (chunk,) if chunk.isalpha() else _WORD.findall(chunk):
            counts[word] = counts.get(word, 0) + count
    return counts


def _is_name(word: str) -> bool:
    return word not in lexicon() or likeliest_tag(word) == "NNP"


_VOCABULARIES: WeakKeyDictionary[Manuscript, Vocabulary] = WeakKeyDictionary()


def vocabulary(manuscript: Manuscript) -> Vocabulary:
    """The manuscript's vocabulary, counted once however many rules ask."""
    if manuscript not in _VOCABULARIES:
        _VOCABULARIES[manuscript] = Vocabulary(manuscript)
    return _VOCABULARIES[manuscript]
