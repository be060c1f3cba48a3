"""The word list that `ea review` and the desk add to."""

from __future__ import annotations

import re
from pathlib import Path

from ..base.decoding import Decoded, decode
from ..base.errors import EditorsAssistantError
from ..base.saving import write_atomically
from ..contract.results import ReportedFinding
from ..rulebase.model import RuleBase
from ..rulebase.settings import convert
from ..text.tokens import fold

#: Serves every manuscript in its folder, where the rule base names no word list of its own.
FOLDER_LIST = "ea-words.dic"


def word_of(finding: ReportedFinding) -> str | None:
    """The word that a finding doubts the spelling of, if that is what it does."""
    start, end = finding.finding.span
    word = re.sub("['’]s$", "", finding.block.text[start:end])
    return word if finding.category == "spelling" and word and " " not in word else None


class WordList:
    """A file with a word to a line, which may not exist yet."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.words = set(map(fold, self.as_written()))

    def as_written(self) -> list[str]:
        return [word for line in self._read().text.splitlines() if (word := line.strip())]

    @classmethod
    def beside(cls, manuscript: str) -> WordList:
        return cls(Path(manuscript).with_name(FOLDER_LIST))

    @classmethod
    def to_add_to(cls, rulebase: RuleBase, manuscript: str) -> WordList:
        """The first of the rule base's own word lists, or else the manuscript's folder's."""
        spelling = rulebase.recipe.layers[-1].sections.get("spelling")
        named = spelling.mapping().get("word-lists") if spelling else None
        own = named.items() if named else []
        return cls(convert(own[0], Path)) if own else cls.beside(manuscript)

    def excuses(self, finding: ReportedFinding) -> bool:
        word = word_of(finding) if self.words else None
        return word is not None and fold(word) in self.words

    def add(self, word: str) -> None:
        """Write one more word, in the file's own encoding and line ends."""
        old = self._read()
        ending = next(iter(re.findall(r"\r\n?|\n", old.text)), "\n")
        lead = ending if old.text[-1:] not in ("", "\r", "\n") else ""
        try:
            data = old.bom + f"{old.text}{lead}{word}{ending}".encode(old.encoding)
        except UnicodeEncodeError:
            raise EditorsAssistantError(
                f"{self.path} is in {old.encoding}, which cannot hold “{word}”. Save it as UTF-8."
            ) from None
        write_atomically(self.path, data)
        self.words.add(fold(word))

    def remove(self, word: str) -> None:
        old = self._read()
        lines = (x for x in old.text.splitlines(keepends=True) if fold(x.strip()) != fold(word))
        write_atomically(self.path, old.bom + "".join(lines).encode(old.encoding))
        self.words.discard(fold(word))

    def _read(self) -> Decoded:
        try:
            return decode(self.path.read_bytes() if self.path.is_file() else b"", str(self.path))
        except OSError as error:
            raise EditorsAssistantError(f"{self.path} cannot be read: {error.strerror}.") from None
