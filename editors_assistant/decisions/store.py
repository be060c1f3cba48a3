"""The file that keeps an editor's decisions, from `ea review` or the desk, for every command."""

from __future__ import annotations

import json
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import starmap
from pathlib import Path
from typing import Any, Literal, NamedTuple, get_args

from ..base.decoding import decode
from ..base.document import Part, Span
from ..base.errors import EditorsAssistantError
from ..base.saving import write_atomically
from ..contract.results import FileResult, ReportedFinding, Result
from ..text.tokens import OPAQUE, fold
from .words import WordList

FORMAT = 1
#: How many words on each side of a finding identify it.
_CONTEXT = 4
#: What is left when somebody deletes the last line of a list. No JSON string holds a line end.
_LAST_COMMA = re.compile(r",(?=[ \t]*+[\r\n]\s*+\])")

Action = Literal["accept", "ignore", "skip"]
#: How the editor points at a part of the manuscript. These are keys of a rule base's `parts`.
PartSign = Literal["styles", "headings"]


class Key(NamedTuple):
    """A finding, by its words and not its position, so that edits elsewhere do not matter."""

    rule: str
    before: str
    text: str
    after: str
    #: Tells apart findings that are alike in all the rest.
    occurrence: int = 0


class Decision(NamedTuple):
    action: Action
    #: The prose that was accepted, if the finding has any.
    replacement: str | None = None
    #: What the editor wrote to the author about it.
    query: str | None = None


@dataclass
class Decisions:
    """What has been decided about one manuscript."""

    single: dict[Key, Decision] = field(default_factory=dict)
    #: Rules that are ignored everywhere: for some folded words, or for any (None).
    ignored: set[tuple[str, str | None]] = field(default_factory=set)
    #: The form that was chosen for an inconsistency, by its rule and what it is about.
    chosen: dict[tuple[str, str], str] = field(default_factory=dict)
    #: What the editor says that a style, or the text under a heading, is.
    parts: dict[tuple[PartSign, str], Part] = field(default_factory=dict)

    @staticmethod
    def path_for(manuscript: str) -> Path:
        return Path(f"{manuscript}.ea-review.json")

    @classmethod
    def load(cls, manuscript: str) -> Decisions:
        path = cls.path_for(manuscript)
        if not _exists(path):
            return cls()
        try:
            text = unicodedata.normalize("NFC", decode(path.read_bytes(), str(path)).text)
            if not text.strip():
                return cls()
            stored = json.loads(_LAST_COMMA.sub("", text))
            if stored["format"] > FORMAT:
                raise EditorsAssistantError(
                    f"{path} is in format {stored['format']}, from a newer version of ea. Upgrade."
                )
            return cls(
                dict(map(_parsed, stored["decisions"])),
                set(map(_parsed_ignoring, stored.get("ignore-all", ()))),
                dict(map(_parsed_choice, stored.get("choices", ()))),
                dict(map(_parsed_part, stored.get("parts", ()))),
            )
        except OSError as error:
            raise EditorsAssistantError(f"{path} cannot be read: {error.strerror}.") from None
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
            where = f", line {error.lineno}," if isinstance(error, json.JSONDecodeError) else ""
            raise EditorsAssistantError(
                f"{path}{where} is not as “ea review” wrote it. Mend it, or delete it to forget "
                "the decisions in it."
            ) from None

    def save(self, manuscript: str) -> None:
        path = self.path_for(manuscript)
        if self != Decisions():
            write_atomically(path, self._to_bytes())
        else:
            path.unlink(missing_ok=True)

    def _to_bytes(self) -> bytes:
        """JSON with a decision to a line, which suits version control."""
        ignored = ({"rule": rule, "text": text} for rule, text in sorted(self.ignored, key=str))
        lists = f'"ignore-all": {_listed(map(_json, ignored))},\n'
        if self.parts:
            parts = ({"by": by, "name": name, "part": p} for (by, name), p in self.parts.items())
            lists += f'"parts": {_listed(map(_json, parts))},\n'
        if self.chosen:
            chosen = ({"rule": r, "about": a, "form": form} for (r, a), form in self.chosen.items())
            lists += f'"choices": {_listed(map(_json, chosen))},\n'
        lists += f'"decisions": {_listed(starmap(_line, self.single.items()))}'
        return f'{{"format": {FORMAT},\n{lists}}}\n'.encode(errors="replace")

    def dismisses(self, key: Key) -> bool:
        if self.ignored and self.ignored & {(key.rule, None), (key.rule, fold(key.text))}:
            return True
        return key in self.single and self.single[key].action == "ignore"


def keys_of(places: Iterable[tuple[str, str, Span]]) -> list[Key]:
    """The keys of a file's findings, each given in order as its rule, block text and span."""
    seen: Counter[Key] = Counter()
    keys = []
    for rule, text, (start, end) in places:
        before = " ".join(text[max(start - 200, 0) : start].split()[-_CONTEXT:])
        after = " ".join(text[end : end + 200].split()[:_CONTEXT])
        key = Key(rule, fold(before), text[start:end], fold(after))
        keys.append(key._replace(occurrence=seen[key]))
        seen[key] += 1
    return keys


def finding_keys(findings: Sequence[ReportedFinding]) -> list[Key]:
    return keys_of((each.rule, *_without_citations(each)) for each in findings)


def _without_citations(found: ReportedFinding) -> tuple[str, Span]:
    """A reference manager rewrites its citations, so each counts as one mark in a key."""
    text, span = found.block.text, found.finding.span
    if not found.block.look.character_styles:
        return text, span
    from ..formats.word.reader import CITATION

    for (start, end), style in reversed(found.block.look.character_styles):
        if style == CITATION and (end <= span.start or span.end <= start):
            text = text[:start] + OPAQUE + text[end:]
            shift = end - start - 1 if end <= span.start else 0
            span = Span(span.start - shift, span.end - shift)
    return text, span


def without_dismissed(result: Result) -> Result:
    """A result without the findings that the editor has dismissed in `ea review`."""
    files, problems = [], list(result.problems)
    for file in result.files:
        try:
            files.append(still_open(file, Decisions.load(file.path), WordList.beside(file.path)))
        except EditorsAssistantError as error:
            files.append(file)
            problems.append(str(error))
    return Result(files, list(dict.fromkeys(problems)))


def still_open(file: FileResult, decisions: Decisions, words: WordList) -> FileResult:
    """A file's result without the findings that some decisions or a word list dismiss."""
    if decisions == Decisions() and not words.words:
        return file
    keyed = zip(file.findings, finding_keys(file.findings), strict=True)
    kept = [each for each, key in keyed if not (decisions.dismisses(key) or words.excuses(each))]
    return replace(file, findings=kept)


def _exists(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:
        return False  # The manuscript's name leaves no room for ours.


def _parsed(entry: dict[str, Any]) -> tuple[Key, Decision]:
    key = Key(entry["rule"], entry["before"], entry["text"], entry["after"], entry["occurrence"])
    decision = Decision(entry["action"], entry.get("replacement"), entry.get("query"))
    is_text = all(isinstance(text, str | None) for text in (decision.replacement, decision.query))
    if decision.action not in get_args(Action) or not is_text:
        raise ValueError(decision)
    return key, decision


@lru_cache(maxsize=50_000)
def _line(key: Key, decision: Decision) -> str:
    """Cached, because a book's thousands of decisions are all written again at each keystroke."""
    entry = key._asdict() | decision._asdict()
    if decision.query is None:
        del entry["query"]
    return _json(entry)


def _parsed_choice(entry: dict[str, Any]) -> tuple[tuple[str, str], str]:
    return (entry["rule"], entry["about"]), entry["form"]


def _parsed_part(entry: dict[str, Any]) -> tuple[tuple[PartSign, str], Part]:
    if entry["by"] not in get_args(PartSign) or entry["part"] not in get_args(Part):
        raise ValueError(entry)
    return (entry["by"], str(entry["name"])), entry["part"]


def _parsed_ignoring(entry: dict[str, Any]) -> tuple[str, str | None]:
    text = entry["text"]
    return entry["rule"], None if text is None else fold(text)


def _json(entry: Mapping[str, object]) -> str:
    return json.dumps(entry, ensure_ascii=False)


def _listed(entries: Iterable[str]) -> str:
    lines = ",\n".join(f"  {entry}" for entry in entries)
    return f"[\n{lines}\n]" if lines else "[]"
