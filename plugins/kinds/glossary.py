"""The entries of a word list, whether a rule base or a spreadsheet gives them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import get_args

from editors_assistant.internal import PartOfSpeech, Table, part_of_speech
from editors_assistant.plugin import Passage

from .inflection import head_of, word_at
from .phrases import Match, require_words

#: The headings that each column is known by.
_COLUMNS = {
    "prefer": ("Prefer", "Preferred", "Preferred term", "Use", "Correct", "Replacement"),
    "avoid": ("Avoid", "Avoided", "Term to avoid", "Not", "Do not use", "Don't use", "Instead of"),
    "note": ("Note", "Comment", "Advice", "Reason"),
    "pos": ("Part of speech", "POS"),
}
#: What parts several terms in one cell. The comma of "1,000" does not.
_SEPARATOR = re.compile(r"[;|\n]|,(?!\d)| / ")
_SHORT_NAMES = {"n": "noun", "v": "verb", "vb": "verb", "adj": "adjective", "adv": "adverb"}


@dataclass(frozen=True)
class Term:
    """A term to avoid. With no `avoid`, only the capitals of the preferred term are checked."""

    avoid: str | None
    prefer: str | None = None
    pos: tuple[PartOfSpeech, ...] = ()
    note: str = ""
    #: Its spreadsheet and row.
    place: str = ""

    def __post_init__(self) -> None:
        try:
            require_words(text for text in (self.avoid, self.prefer) if text is not None)
        except ValueError as error:
            raise self.error(str(error)) from None

    def error(self, cause: str, other: Term | None = None) -> ValueError:
        if other and other.place not in ("", self.place):
            cause += f" See also {other.place}."
        return ValueError(f"{self.place}: {cause}" if self.place else cause)

    def fits(self, passage: Passage, match: Match) -> bool:
        """Whether the text uses the term as its part of speech."""
        if not self.pos:
            return True
        sentence, index = word_at(passage, head_offset(match, "verb" in self.pos))
        found = part_of_speech(sentence.tags[index])
        # A noun with a capital is often tagged as a name.
        return found in self.pos or (found == "name" and "noun" in self.pos)

    def with_note(self, message: str) -> str:
        return f"{message} {self.note}".rstrip()


def head_offset(match: Match, is_verb: bool) -> int:
    """Where the word stands that is inflected, or that would be."""
    if match.inflected is not None:
        return match.inflected.start
    return match.tokens[head_of([token.text for token in match.tokens], is_verb)].start


def terms_in(tables: Iterable[Table], required: tuple[str, ...]) -> Iterator[Term]:
    for table in tables:
        for place, cells in table.rows(_COLUMNS, required):
            prefer, note = (" ".join(cells[column].split()) for column in ("prefer", "note"))
            avoided = [" ".join(text.split()) for text in _SEPARATOR.split(cells["avoid"])]
            avoided = list(filter(None, avoided))
            if not (prefer or avoided):
                raise ValueError(f"{place}: This row has no term. Give it one, or delete it.")
            if "prefer" in required and not (prefer or note):
                raise ValueError(
                    f"{place}: Nothing is preferred to “{avoided[0]}”. Fill in Prefer, or give a "
                    "Note to have it queried."
                )
            pos = _parts_of_speech(cells["pos"], place)
            for avoid in avoided or [""]:
                yield Term(avoid or None, prefer or None, pos, note, place)


def _parts_of_speech(cell: str, place: str) -> tuple[PartOfSpeech, ...]:
    known: tuple[PartOfSpeech, ...] = get_args(PartOfSpeech)
    names = [_SHORT_NAMES.get(name, name) for name in re.findall(r"\w+", cell.lower())]
    for name in names:
        if name not in (*known, "or", "and", "any"):
            raise ValueError(f"{place}: “{name}” is not a part of speech. Use {', '.join(known)}.")
    return tuple(pos for pos in known if pos in names)
