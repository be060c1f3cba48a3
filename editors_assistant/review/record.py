"""What has been decided about a manuscript's findings, and what each choice does."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Literal

from ..base.document import Block
from ..base.errors import EditorsAssistantError
from ..contract.results import ReportedFinding
from ..decisions.files import Change, DecisionFiles
from ..decisions.store import Decision, Decisions, Key
from ..decisions.words import WordList, word_of
from ..fixing.corrections import Correction, compatible, correction, partners_of
from ..fixing.files import Original
from ..fixing.rekeying import rekeyed
from ..text.tokens import fold
from .groups import Group, Item, Option, items_and_groups
from .merging import merged

#: A finding is "listed" if its word is in a word list, and "covered" if a change takes its words.
Status = Literal["open", "accepted", "ignored", "listed", "covered"]
_UNDECIDED = Decision("skip")
_IGNORE = Decision("ignore")


class Record:
    """Every choice is on disk before the method that makes it returns."""

    def __init__(
        self, original: Original, findings: Sequence[ReportedFinding], words: WordList | None = None
    ) -> None:
        self.original = original
        self.files = DecisionFiles(original.path, words)
        self.items, self.groups = items_and_groups(original, findings)
        self._in_block: dict[Block, list[Item]] = defaultdict(list)
        for item in self.items:
            self._in_block[item.finding.block].append(item)
        self._overlaps: dict[Key, list[Item]] = {}
        self._undoing: list[Change] = []

    @property
    def decisions(self) -> Decisions:
        return self.files.decisions

    @property
    def words(self) -> WordList:
        return self.files.words

    @property
    def can_undo(self) -> bool:
        return bool(self._undoing)

    def decision(self, item: Item) -> Decision:
        return self.decisions.single.get(item.key, _UNDECIDED)

    def status(self, item: Item) -> Status:
        if self.decision(item).action == "accept":
            return "accepted"
        if self.decisions.dismisses(item.key):
            return "ignored"
        if self.words.excuses(item.finding) or self.files.folder_words.excuses(item.finding):
            return "listed"
        span = item.finding.finding.span
        for other in self._changed_near(item):
            # A comma put right does not answer a query about its whole sentence.
            if item.finding.finding.replacements or other.finding.finding.span.covers(span):
                return "covered"
        return "open"

    def prose(self, item: Item) -> str | None:
        """What an item's words become, with any other accepted change to the same words."""
        own = self.decision(item).replacement
        return own if own is None else self._joined(item, own) or own

    def partners(self, item: Item) -> list[Item]:
        """The findings that stand or fall with one, such as the other quotation mark."""
        near = self._in_block[item.finding.block] if item.finding.finding.partners else []
        paired = set(map(id, partners_of(item.finding, (other.finding for other in near))))
        return [other for other in near if id(other.finding) in paired]

    def accept(self, item: Item, prose: str | None = None) -> None:
        """Accept some prose, or the best suggestion. Raises if that cannot be done."""
        self._make(Change(self._acceptances(item, prose)))

    def accept_all(self, item: Item) -> int:
        """Accept the suggestion wherever the same rule makes it for the same words."""
        decided = self._acceptances(item, None)
        for other in self.like(item):
            try:
                decided |= self._acceptances(other, None)
            except EditorsAssistantError:
                continue  # The editor will come to it, and be told why.
        self._make(Change(decided))
        return len(decided)

    def like(self, item: Item) -> list[Item]:
        kind = kind_of(item)
        same = (other for other in self.items if other.key.rule == item.key.rule)
        return [
            o for o in same if o.is_reported and kind_of(o) == kind and self.status(o) == "open"
        ]

    def query(self, item: Item, text: str) -> None:
        """Ask the author. A change that was accepted here stays."""
        self._make(Change({item.key: Decision("accept", self.decision(item).replacement, text)}))

    def skip(self, item: Item) -> None:
        self._make(Change({item.key: _UNDECIDED}))

    def ignore(self, item: Item) -> None:
        self._make(Change({each.key: _IGNORE for each in (item, *self.partners(item))}))

    def ignore_all(self, item: Item) -> None:
        words = (fold(each.key.text) for each in (item, *self.partners(item)))
        self._make(Change(ignored={(item.key.rule, text): True for text in words}))

    def ignore_rule(self, item: Item) -> None:
        self._make(Change(ignored={(item.key.rule, None): True}))

    def add_word(self, item: Item) -> None:
        word = word_of(item.finding)
        if word is None:
            raise EditorsAssistantError("Only a doubtful spelling can go in the word list.")
        self._make(Change(words={word: True}))

    def reopen(self, items: Iterable[Item], group: Group | None = None) -> None:
        """Take back whatever settled some items, and the choice that was made for their group."""
        change = Change(chosen={(group.rule, group.about): None} if group else {})
        for item in (each for one in items for each in (one, *self.partners(one))):
            change.single[item.key] = None
            if self.decision(item).action != "accept":
                rule, text = item.key.rule, fold(item.key.text)
                change.ignored |= {(rule, None): False, (rule, text): False}
            if self.status(item) == "listed" and (word := word_of(item.finding)):
                change.words[word] = False
        self._make(change)

    def choose(self, group: Group, option: Option | None, exceptions: Collection[int] = ()) -> None:
        """Use one form throughout, but for some places. With no option, leave every place be."""
        form, changes = (option.form, option.changes) if option else ("", {})
        spared = [self.items[number] for number in exceptions]
        kept = {each.key for item in spared for each in (item, *self.partners(item))}
        wanted = {self.items[number].key: prose for number, prose in changes.items()}
        # A place that has no finding and needs no change needs no decision either.
        to_settle = changes if option else group.options[0].changes
        change = Change()
        for number in sorted(group.members):
            item = self.items[number]
            if number in changes and item.key not in kept:
                if not group.about and self.decision(item).action == "accept":
                    continue  # She may have put words of her own here, in the terminal.
                change.single |= self._in_form(item, wanted, form)
            elif item.key not in change.single:
                needed = item.is_reported or number in to_settle
                change.single[item.key] = _IGNORE if needed else None
        if group.about:
            change.chosen[group.rule, group.about] = option.form if option else None
        self._make(change)

    def chosen(self, group: Group) -> Option | None:
        form = self.decisions.chosen.get((group.rule, group.about))
        return next((option for option in group.options if option.form == form), None)

    def undo(self) -> None:
        if not self._undoing:
            raise EditorsAssistantError("There is nothing to undo.")
        self.files.apply(self._undoing[-1])
        self._undoing.pop()

    def accepted(self) -> list[Item]:
        return [item for item in self.items if self.decision(item).action == "accept"]

    def corrections(self) -> list[Correction]:
        """What has been accepted, in this sitting or in one that was cut short."""
        chosen = ((item.finding, self.prose(item)) for item in self.accepted())
        document = self.original.document
        made = (correction(document, each, prose) for each, prose in chosen if prose is not None)
        return compatible(filter(None, made))

    def settle(self, made: Sequence[Correction]) -> None:
        """Once corrections are in the file, key the other decisions by the words now round them."""
        with self.files.changing() as decisions:
            for item in self.accepted():
                query = decisions.single.pop(item.key).query
                if query is not None:
                    decisions.single[item.key] = Decision("accept", None, query)
            findings = [item.finding for item in self.items]
            decisions.single = rekeyed(decisions, findings, made).single

    def _in_form(
        self, item: Item, wanted: Mapping[Key, str | None], form: str
    ) -> dict[Key, Decision | None]:
        """A change that cannot be made is not dropped, but put to the author."""
        pair, decided = (item, *self.partners(item)), {}
        try:
            for each in pair:
                prose = wanted.get(each.key, next(iter(each.finding.finding.replacements), None))
                if prose is not None:
                    decided[each.key] = self._acceptance(each, prose)
                elif each.finding.italic is not None and self.original.is_word:
                    decided[each.key] = Decision("accept")
                else:
                    raise EditorsAssistantError("It has no correction.")
        except EditorsAssistantError:
            return {item.key: Decision("accept", None, _by_hand(item, wanted[item.key], form))}
        return dict(decided)

    def _acceptances(self, item: Item, prose: str | None) -> dict[Key, Decision | None]:
        own = self._acceptance(item, prose)
        decided: dict[Key, Decision | None] = {item.key: own}
        for other in self.partners(item):
            decided[other.key] = own if own is _IGNORE else self._acceptance(other, None)
        return decided

    def _acceptance(self, item: Item, prose: str | None) -> Decision:
        finding, original, query = item.finding, self.original, self.decision(item).query
        if prose is None and not finding.finding.replacements:
            if original.is_word:
                return Decision("accept", None, query)
            raise EditorsAssistantError("There is no suggestion to accept. Press e to type one.")
        made = correction(original.document, finding, prose)
        if made is None and prose == item.key.text:
            return _IGNORE
        if made is None:
            raise EditorsAssistantError(
                "That would disturb the markup, so it must be done by hand."
            )
        if self._joined(item, made.prose) is None:
            raise EditorsAssistantError(
                "Some of these words have been changed already. Take that change back first."
            )
        if not original.is_word:
            original.encode("".join(edit.text for edit in made.edits))
        return Decision("accept", made.prose, query)

    def _joined(self, item: Item, prose: str) -> str | None:
        others = self._changed_near(item)
        if any(other.finding.finding.span != item.finding.finding.span for other in others):
            return None
        return merged(item.key.text, [prose, *(self.decision(o).replacement or "" for o in others)])

    def _changed_near(self, item: Item) -> list[Item]:
        """The other items whose accepted change takes in some of this one's words."""
        if item.key not in self._overlaps:
            span = item.finding.finding.span
            self._overlaps[item.key] = [
                other
                for other in self._in_block[item.finding.block]
                if span.overlaps(other.finding.finding.span) and other.key != item.key
            ]
        return [o for o in self._overlaps[item.key] if self.decision(o).replacement is not None]

    def _make(self, change: Change) -> None:
        self._undoing.append(self.files.apply(change))


def kind_of(item: Item) -> object:
    """The same for findings of one rule that make one suggestion for the same words."""
    suggested = item.finding.finding.replacements[:1]
    return item.key.rule, fold(item.key.text), tuple(map(fold, suggested))


def _by_hand(item: Item, prose: str | None, form: str) -> str:
    if prose is not None:
        return f"Please change “{item.key.text}” to “{prose}”, to match the rest."
    if item.finding.italic is not None:
        return f"Please set “{item.key.text}” in {'italics' if item.finding.italic else 'roman'}."
    return f"Please put “{item.key.text}” in the same form as “{form}”."
