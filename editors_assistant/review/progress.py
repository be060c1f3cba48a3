"""A review under way: which finding is next, and what each of the editor's choices does."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ..decisions.store import Decision, Decisions, Key, finding_keys
from ..decisions.words import WordList, word_of
from ..document import Block
from ..errors import EditorsAssistantError
from ..fixing.corrections import Correction, compatible, correction
from ..fixing.files import Original
from ..fixing.rekeying import rekeyed
from ..results import ReportedFinding
from ..text.tokens import fold


class Item(NamedTuple):
    finding: ReportedFinding
    key: Key


class _Step(NamedTuple):
    """What it takes to undo one choice."""

    position: int
    earlier: dict[Key, Decision | None]
    ignored: tuple[str, str | None] | None = None
    word: str | None = None


class Review:
    """Every choice is on disk before the method that makes it returns."""

    def __init__(
        self, original: Original, findings: Sequence[ReportedFinding], words: WordList | None = None
    ) -> None:
        self.original = original
        self.decisions = Decisions.load(original.path)
        self._folder_words = WordList.beside(original.path)
        self.words = words or self._folder_words
        self.items = list(map(Item, findings, finding_keys(findings)))
        self._neighbours: dict[Block, list[Item]] = defaultdict(list)
        for item in self.items:
            self._neighbours[item.finding.block].append(item)
        # What was skipped last time comes round again after what has not been seen.
        unsettled = [item for item in self.items if self._is_open(item)]
        self._queue = sorted(unsettled, key=lambda item: item.key in self.decisions.single)
        self._position = 0
        self._history: list[_Step] = []

    @property
    def current(self) -> Item | None:
        while self._position < len(self._queue):
            if self._is_open(self._queue[self._position]):
                return self._queue[self._position]
            self._position += 1
        return None

    @property
    def count(self) -> tuple[int, int]:
        """The number of the current finding, and how many this sitting began with."""
        return self._position + 1, len(self._queue)

    @property
    def can_undo(self) -> bool:
        return bool(self._history)

    def accept(self, item: Item, prose: str | None = None) -> None:
        """Accept some prose, or the best suggestion. Raises if that cannot be done."""
        self._decide({item.key: self._acceptance(item, prose)})

    def accept_all(self, item: Item) -> int:
        """Accept the suggestion wherever the same rule makes it for the same words."""
        decided = {item.key: self._acceptance(item, None)}
        for other in self._queue[self._position :]:
            if _kind(other) == _kind(item) and self._is_open(other):
                try:
                    decided[other.key] = self._acceptance(other, None)
                except EditorsAssistantError:
                    continue  # The editor will come to it, and be told why.
        self._decide(decided)
        return len(decided)

    def skip(self, item: Item) -> None:
        self._decide({item.key: Decision("skip")})

    def ignore(self, item: Item) -> None:
        self._decide({item.key: Decision("ignore")})

    def ignore_all(self, item: Item) -> None:
        self._decide({}, ignored=(item.key.rule, fold(item.key.text)))

    def ignore_rule(self, item: Item) -> None:
        self._decide({}, ignored=(item.key.rule, None))

    def add_word(self, item: Item) -> None:
        word = word_of(item.finding)
        if word is None:
            raise EditorsAssistantError("Only a doubtful spelling can go in the word list.")
        self.words.add(word)
        self._decide({}, word=word)

    def undo(self) -> None:
        if not self._history:
            raise EditorsAssistantError("There is nothing to undo.")
        step = self._history.pop()
        for key, earlier in step.earlier.items():
            if earlier is None:
                del self.decisions.single[key]
            else:
                self.decisions.single[key] = earlier
        if step.ignored:
            self.decisions.ignored.remove(step.ignored)
        if step.word:
            self.words.remove(step.word)
        self._position = step.position
        self._save()

    def accepted(self) -> list[Item]:
        return [item for item in self.items if self._is_accepted(item)]

    def corrections(self) -> list[Correction]:
        """What has been accepted, in this sitting or in one that was cut short."""
        document, single = self.original.document, self.decisions.single
        chosen = ((item.finding, single[item.key].replacement) for item in self.accepted())
        made = (correction(document, each, prose) for each, prose in chosen if prose is not None)
        return compatible(filter(None, made))

    def settle(self, made: Sequence[Correction]) -> None:
        """Once corrections are in the file, key the other decisions by the words now round them."""
        for item in self.accepted():
            del self.decisions.single[item.key]
        self.decisions = rekeyed(self.decisions, [item.finding for item in self.items], made)
        self._save()

    def _acceptance(self, item: Item, prose: str | None) -> Decision:
        finding, original = item.finding, self.original
        if prose is None and not finding.finding.replacements:
            if original.is_word:
                return Decision("accept")
            raise EditorsAssistantError("There is no suggestion to accept. Press e to type one.")
        made = correction(original.document, finding, prose)
        if made is None and prose == item.key.text:
            return Decision("ignore")
        if made is None:
            raise EditorsAssistantError(
                "That would disturb the markup, so it must be done by hand."
            )
        if not original.is_word:
            original.encode("".join(edit.text for edit in made.edits))
        return Decision("accept", made.prose)

    def _is_accepted(self, item: Item) -> bool:
        return self.decisions.single.get(item.key, Decision("skip")).action == "accept"

    def _is_open(self, item: Item) -> bool:
        if self._is_accepted(item) or self.decisions.dismisses(item.key):
            return False
        if self.words.excuses(item.finding) or self._folder_words.excuses(item.finding):
            return False
        span = item.finding.finding.span
        return not any(
            span.overlaps(other.finding.finding.span)
            and self.decisions.single.get(other.key, Decision("skip")).replacement is not None
            for other in self._neighbours[item.finding.block]
        )

    def _decide(
        self,
        decided: dict[Key, Decision],
        ignored: tuple[str, str | None] | None = None,
        word: str | None = None,
    ) -> None:
        earlier = {key: self.decisions.single.get(key) for key in decided}
        self._history.append(_Step(self._position, earlier, ignored, word))
        self.decisions.single.update(decided)
        if ignored:
            self.decisions.ignored.add(ignored)
        self._position += 1
        self._save()

    def _save(self) -> None:
        self.decisions.save(self.original.path)


def _kind(item: Item) -> object:
    suggested = item.finding.finding.replacements[:1]
    return item.key.rule, fold(item.key.text), tuple(map(fold, suggested))
