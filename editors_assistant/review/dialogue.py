"""What `ea review` shows, and what each key does."""

from __future__ import annotations

from rich.console import Console
from rich.padding import Padding
from rich.text import Text

from ..base.errors import EditorsAssistantError
from ..decisions.words import word_of
from ..reports.wording import counted, location, printable
from . import keyboard
from .groups import Item
from .outcome import in_context
from .progress import Review

_COLOURS = {"error": "red", "warning": "yellow", "suggestion": "cyan"}
#: How many characters of context are shown on each side.
_CONTEXT = 160


class Dialogue:
    def __init__(self, review: Review) -> None:
        self.review = review
        self.console = Console(highlight=False, markup=False, emoji=False)

    def run(self) -> None:
        """Go through the findings until the editor quits, or there are no more."""
        with keyboard.single_keys():
            while (item := self.review.current) or self.review.can_undo:
                if item is None:
                    if not self._goes_back():
                        return
                    continue
                self._show(item)
                if not self._ask(item):
                    return

    def _goes_back(self) -> bool:
        self.console.print("\nThat was the last. Press u to undo, or any other key to finish.")
        if keyboard.read_key() != "u":
            return False
        self.review.undo()
        return True

    def _ask(self, item: Item) -> bool:
        """Read keys until one moves on from this finding. False means quit."""
        while (key := keyboard.read_key()) != "q":
            try:
                outcome = self._act(item, key)
            except EditorsAssistantError as error:
                self._say(str(error), "red")
            else:
                if outcome:
                    self._say(outcome, "green")
                    return True
        return False

    def _act(self, item: Item, key: str) -> str | None:
        """Do what a key asks. If that settles the finding, say how."""
        review, suggestions = self.review, item.finding.finding.replacements
        match key:
            case "a":
                review.accept(item)
                return "Accepted."
            case "A":
                return f"Accepted in {counted(review.accept_all(item), 'place')}."
            case _ if key.isdecimal() and 1 <= int(key) <= len(suggestions):
                review.accept(item, suggestions[int(key) - 1])
                return "Accepted."
            case "e":
                return self._edit(item)
            case "s" | " ":
                review.skip(item)
                return "Skipped."
            case "i":
                review.ignore(item)
                return "Ignored."
            case "I":
                review.ignore_all(item)
                return f"Ignoring “{item.key.text}” under {item.key.rule} from now on."
            case "R":
                review.ignore_rule(item)
                return f"Ignoring {item.key.rule} in this file from now on."
            case "w":
                review.add_word(item)
                return f"Added to {review.words.path}."
            case "u":
                review.undo()
                return "Undone."
            case "x" | "?":
                lines = item.finding.configured.explanation.split("\n\n")
                for paragraph in lines:
                    self._say(" ".join(paragraph.split()))
        return None

    def _edit(self, item: Item) -> str | None:
        self._say(f"Type what to put for “{item.key.text}”. A lone - deletes, and nothing cancels.")
        prose = keyboard.read_line("  > ")
        if not prose:
            self._say("Cancelled.")
            return None
        self.review.accept(item, "" if prose == "-" else printable(prose))
        return "Accepted."

    def _show(self, item: Item) -> None:
        finding, colour = item.finding, _COLOURS[item.finding.severity]
        number, total = self.review.count
        self.console.print()
        self.console.print(
            Text.assemble(
                (f"{number}/{total}  {location(self.review.original.path, finding)}  ", "bold"),
                (finding.severity, colour),
                (f"  {finding.rule}", "dim"),
            )
        )
        before, words, after = in_context(finding, _CONTEXT)
        context = Text.assemble(before, (words, f"bold underline {colour}"), after)
        self.console.print(Padding(context, (1, 4), expand=False))
        self._say(finding.message)
        for number, suggestion in enumerate(finding.finding.replacements[:9], 1):
            self._say(f"{number}  {suggestion or '(delete)'}", "bold")
        keys = [Text.assemble((key, "bold"), f"\xa0{use}") for key, use in self._keys(item)]
        self.console.print(Padding(Text("  ").join(keys), (1, 0, 0, 2), expand=False))

    def _keys(self, item: Item) -> list[tuple[str, str]]:
        finding = item.finding.finding
        keys = []
        if finding.replacements:
            keys += [("a", "accept"), ("A", "accept all")]
        elif self.review.original.is_word:
            keys += [("a", "add as a comment" if finding.italic is None else "accept")]
        if len(finding.replacements) > 1:
            keys += [(f"1-{min(len(finding.replacements), 9)}", "choose")]
        keys += [("e", "edit"), ("s", "skip"), ("i", "ignore"), ("I", "ignore all")]
        keys += [("R", "ignore rule")]
        if word_of(item.finding):
            keys += [("w", "add to word list")]
        return [*keys, ("x", "explain"), ("u", "undo"), ("q", "save and quit")]

    def _say(self, message: str, style: str = "") -> None:
        self.console.print(Padding(Text(printable(message), style), (0, 2), expand=False))
