"""Finds a rule base and reads it, with everything that it extends and its word lists."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ..base.decoding import decode
from ..base.errors import EditorsAssistantError
from ..base.hints import did_you_mean
from .settings import convert
from .tables import Table
from .values import RuleBaseError, Value, parse_yaml

FORMAT = 1
DEFAULT = "general"
#: The rule base that applies to the manuscripts in its folder and below.
LOCAL = "ea.yaml"
MAX_BYTES = 5_000_000
#: Its word lists count too.
MAX_FILES = 100

KEYS = (
    "format",
    "name",
    "description",
    "extends",
    "spelling",
    "grammar",
    "parts",
    "latex",
    "exclude",
    "rules",
)
SPELLING_KEYS = ("variety", "accept", "word-lists")


@dataclass(frozen=True)
class Layer:
    """One file of a rule base. It is plain data, so that it can be sent to a worker."""

    sections: Mapping[str, Value]
    #: The words of the word lists that it names.
    words: tuple[str, ...] = ()
    #: The files that it was read from: its own, its word lists and its spreadsheets.
    files: tuple[Path, ...] = ()


def nearest_rulebase(manuscript: Path) -> Path | str:
    """The nearest ea.yaml at or above a file or folder, else the default."""
    start = manuscript.resolve()
    for folder in (start, *start.parents):
        if (folder / LOCAL).is_file() or (folder / LOCAL).is_symlink():
            return folder / LOCAL
    return DEFAULT


def read_layers(rulebase: str | Path | Value, shipped: Mapping[str, Path]) -> tuple[Layer, ...]:
    """The files of a rule base, each once, and each after those that it extends."""
    reader = _Reader(shipped)
    if isinstance(rulebase, Value):
        reader.add(rulebase, ())
    else:
        reader.follow(rulebase, None, ())
    return tuple(reader.layers)


class _Reader:
    def __init__(self, shipped: Mapping[str, Path]) -> None:
        self.shipped = shipped
        self.layers: list[Layer] = []
        self.seen: set[tuple[Path, str]] = set()
        self.tables: dict[Path, Table] = {}

    def follow(self, name: str | Path, at: Value | None, chain: tuple[Path, ...]) -> None:
        path = self.locate(name, at)
        real = _resolved(path)
        if real in chain:
            circle = " → ".join(link.name for link in (*chain[chain.index(real) :], real))
            raise _error(at, f"These rule bases extend each other in a cycle: {circle}.")
        if not self.is_new(real, "rule base", at):
            return
        root = parse_yaml(_read(path, "rule base", at), str(path))
        if root.data is None:
            raise root.error(f"This rule base is empty. Start it with “extends: {DEFAULT}”.")
        self.add(root, (*chain, real))

    def is_new(self, real: Path, what: str, at: Value | None) -> bool:
        """A file that is named many times is read once."""
        if (real, what) in self.seen:
            return False
        self.seen.add((real, what))
        if len(self.seen) > MAX_FILES:
            raise _error(at, f"A rule base may be made of at most {MAX_FILES} files.")
        return True

    def locate(self, name: str | Path, at: Value | None) -> Path:
        if isinstance(name, str) and name in self.shipped:
            return self.shipped[name]
        path: Path = convert(at, Path) if at else Path(name)
        if isinstance(name, str) and re.fullmatch(r"[\w-]*", name) and not path.is_file():
            hint = did_you_mean(name, (known for known in self.shipped if known[0] != "_"))
            raise _error(at, f"No shipped rule base is called “{name}”.{hint}")
        return path

    def add(self, root: Value, chain: tuple[Path, ...]) -> None:
        version = root.mapping().get("format")
        if version and convert(version, int) != FORMAT:
            raise version.error(
                f"This version of ea reads format {FORMAT}, not {version.data}. Upgrade it."
            )
        sections = root.mapping(KEYS)
        for parent in sections["extends"].items() if "extends" in sections else ():
            self.follow(parent.text(), parent, chain)
        spelling = sections["spelling"].mapping(SPELLING_KEYS) if "spelling" in sections else {}
        words: list[str] = []
        files = list(chain[-1:])
        for entry in spelling["word-lists"].items() if "word-lists" in spelling else ():
            path = convert(entry, Path)
            if self.is_new(_resolved(path), "word list", entry):
                files.append(path)
                words += _words(_read(path, "word list", entry))
        for entry in _named_tables(sections):
            try:
                files.append(self.add_table(entry))
            except RuleBaseError as error:
                # A plugin's rule may mean something else by “from”, so only a table's user raises.
                entry.table = error
        self.layers.append(Layer(sections, tuple(words), tuple(files)))

    def add_table(self, entry: Value) -> Path:
        path: Path = convert(entry, Path)
        real = _resolved(path)
        if real not in self.tables:
            self.is_new(real, "spreadsheet", entry)
            self.tables[real] = _table(_read_bytes(path, "spreadsheet", entry), str(path), entry)
        entry.table = self.tables[real]
        return path


def _named_tables(sections: Mapping[str, Value]) -> list[Value]:
    rules = sections["rules"].mapping().values() if "rules" in sections else ()
    named = (rule.data.get("from") for rule in rules if isinstance(rule.data, dict))
    items = [item for value in named if value for item in value.items()]
    return [item for item in items if isinstance(item.data, str) and "." in item.data]


def _table(data: bytes, name: str, at: Value) -> Table:
    """What a file is goes by its content, since people rename them."""
    is_zip = data.startswith(b"PK\x03\x04")
    if data.startswith(b"\xd0\xcf\x11\xe0") or (is_zip and b"xl/" not in data):
        raise at.error(
            f"{name} has a password, or is in a format that cannot be read, such as .xls, .ods or "
            "Numbers. Save it as .xlsx or CSV."
        )
    try:
        if is_zip:
            from .workbooks import read_workbook

            return Table(name, read_workbook(data, name))
        return Table(name, decode(data, name).text)
    except EditorsAssistantError as error:
        raise at.error(str(error)) from None


def _resolved(path: Path) -> Path:
    try:
        return path.resolve()
    except (OSError, RuntimeError, ValueError):
        return path  # Reading it will say what is wrong.


def _words(text: str) -> list[str]:
    """A word list has comments that start with #, and may be a spreadsheet's CSV or TSV."""
    text = re.sub(r"(?m)(^|\s)#.*", r"\1", "\n".join(text.splitlines()))
    cells = re.split(r"[\n\t;,]", unicodedata.normalize("NFC", text))
    entries = (" ".join(cell.replace('"', "").split()) for cell in cells)
    return [entry for entry in entries if entry]


def _read(path: Path, what: str, at: Value | None) -> str:
    data = _read_bytes(path, what, at)
    try:
        return decode(data, str(path)).text
    except EditorsAssistantError as error:
        raise _error(at, str(error)) from None


def _read_bytes(path: Path, what: str, at: Value | None) -> bytes:
    """The one place where a rule base's files are opened."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except FileNotFoundError:
        raise _error(at, f"The {what} “{path}” does not exist.{_similar_file(path)}") from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise _error(at, f"The {what} “{path}” cannot be read: {cause}.") from None
    if len(data) > MAX_BYTES:
        raise _error(at, f"The {what} “{path}” is over the limit of {MAX_BYTES // 10**6} MB.")
    return data


def _similar_file(path: Path) -> str:
    hint = did_you_mean(path.name, (sibling.name for sibling in sorted(path.parent.glob("*"))))
    return hint if hint.endswith("?") else ""


def _error(at: Value | None, cause: str) -> RuleBaseError:
    return at.error(cause) if at else RuleBaseError(cause)
