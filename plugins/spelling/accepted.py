"""The words and phrases that a rule base accepts."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from editors_assistant.plugin import Span, fold

_WORD = re.compile(r"\w+(?:['’]\w+)*")
_POSSESSIVE = re.compile(r"['’]s?$")


class Accepted:
    """An accepted word covers its plural and possessive, in any case."""

    def __init__(self, entries: Sequence[str]) -> None:
        #: Each single word as the rule base writes it, by its folded form.
        self.words = {fold(entry): entry for entry in entries if " " not in entry}
        self._phrases: dict[str, list[list[str]]] = {}
        for entry in entries:
            words = [_bare(word) for word in _WORD.findall(entry)]
            if len(words) > 1:
                self._phrases.setdefault(words[0], []).append(words)

    def __contains__(self, text: str) -> bool:
        if not self.words:
            return False
        return any(form in self.words for form in (fold(text), *_singulars(_bare(text))))

    def phrases_in(self, text: str) -> list[Span]:
        """Where the accepted phrases stand in a text. Their words are accepted only there."""
        found = list(_WORD.finditer(text)) if self._phrases else []
        words = [_bare(match[0]) for match in found]
        return [
            Span(found[at].start(), found[last].end())
            for at, word in enumerate(words)
            for phrase in self._phrases.get(word, ())
            if (last := at + len(phrase) - 1) < len(words)
            and words[at:last] == phrase[:-1]
            and phrase[-1] in _singulars(words[last])
        ]


def _bare(word: str) -> str:
    return _POSSESSIVE.sub("", fold(word))


def _singulars(word: str) -> list[str]:
    return [word, word.removesuffix("s"), word.removesuffix("es"), re.sub("ies$", "y", word)]


@lru_cache(8)
def accepted(entries: tuple[str, ...]) -> Accepted:
    return Accepted(entries)
