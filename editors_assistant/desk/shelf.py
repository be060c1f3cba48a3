"""Where the desk keeps what was dropped on it. A browser does not say where a file came from."""

from __future__ import annotations

import hashlib
import json
import os
import re
import shutil
import unicodedata
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path

from platformdirs import user_data_path

from ..base.errors import EditorsAssistantError
from ..base.saving import write_atomically
from ..decisions.store import Decisions

_ID = re.compile(r"[0-9a-f]{16}")
#: What some system forbids in a name, and what would hide the name's true order.
_UNSAFE = re.compile(r'[\x00-\x1f\x7f-\x9f<>:"|?*\u202a-\u202e\u2066-\u2069\ud800-\udfff]')
_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)")
#: In bytes. It leaves room for the ending of the decisions file.
_LONGEST_NAME = 200


@dataclass(frozen=True)
class Settings:
    """How the editor asked for a manuscript to be checked."""

    #: A shipped rule base's name, or one of `styles.OWN` and `styles.GIVEN`.
    house: str
    #: A shipped rule base to add to it, such as "fiction".
    manner: str = ""
    thorough: bool = False


@dataclass(frozen=True)
class Entry:
    """One manuscript's folder. For a file that was named in the command, it has only settings."""

    folder: Path

    @property
    def id(self) -> str:
        return self.folder.name

    @property
    def uploads(self) -> Path:
        """The manuscript, its decisions and word list, and whatever was dropped with it."""
        return self.folder / "manuscript"

    @property
    def style_folder(self) -> Path:
        return self.folder / "style"

    @property
    def manuscript(self) -> Path | None:
        with suppress(OSError, ValueError):
            path = self.uploads / safe_name((self.folder / "name").read_text(encoding="utf-8"))
            return path if path.is_file() else None
        return None

    @property
    def last_used(self) -> float:
        return self.uploads.stat().st_mtime

    def settings(self) -> Settings | None:
        with suppress(OSError, ValueError, TypeError):
            return Settings(**json.loads((self.folder / "settings.json").read_bytes()))
        return None

    def remember(self, settings: Settings) -> None:
        self._write(self.folder / "settings.json", json.dumps(asdict(settings)).encode())

    def add_manuscript(self, name: str, data: bytes) -> None:
        self._write(self.uploads / name, data)
        self._write(self.folder / "name", name.encode())

    def add_companion(self, name: str, data: bytes) -> None:
        """A file to go beside the manuscript. Only a bibliography replaces an earlier one."""
        is_decisions = name.endswith(Decisions.path_for("").name)
        path = Decisions.path_for(str(self.manuscript)) if is_decisions else self.uploads / name
        if path.exists() and path.suffix.lower() != ".bib" and path.read_bytes() != data:
            raise EditorsAssistantError(
                f"The desk has a {path.name} for this manuscript already, and has kept it. "
                "To use yours, remove the manuscript from the desk, and drop both again."
            )
        self._write(path, data)
        if is_decisions:
            try:
                Decisions.load(str(self.manuscript))
            except EditorsAssistantError:
                path.unlink()
                raise

    def set_style(self, files: dict[str, bytes]) -> None:
        shutil.rmtree(self.style_folder, ignore_errors=True)
        for name, data in files.items():
            self._write(self.style_folder / name, data)

    def copy_work_from(self, other: Entry) -> None:
        """Take all that an earlier version of the manuscript has, but for its text."""

        def existing(folder: str, names: list[str]) -> list[str]:
            here = self.folder / Path(folder).relative_to(other.folder)
            return [name for name in names if (here / name).is_file()]

        shutil.copytree(other.folder, self.folder, ignore=existing, dirs_exist_ok=True)
        self.uploads.touch()

    def remove(self) -> None:
        shutil.rmtree(self.folder)

    def _write(self, path: Path, data: bytes) -> None:
        self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.parent.mkdir(exist_ok=True)
        write_atomically(path, data)


class Shelf:
    def __init__(self) -> None:
        self.folder = user_data_path("editors-assistant", appauthor=False) / "desk"

    @property
    def author(self) -> str | None:
        """The name that she last put on her changes."""
        with suppress(OSError, ValueError):
            return (self.folder / "author").read_text(encoding="utf-8")
        return None

    def remember_author(self, name: str) -> None:
        # It is only a convenience, and must not stand in the way of a download.
        with suppress(OSError, EditorsAssistantError):
            self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            write_atomically(self.folder / "author", name.encode(errors="replace"))

    def for_upload(self, name: str, data: bytes) -> Entry:
        """The same file, dropped again, finds its decisions."""
        return self._entry(name.encode() + b"/" + data)

    def for_file(self, path: str) -> Entry:
        return self._entry(os.fsencode(os.path.realpath(path)))

    def find(self, id: str) -> Entry | None:
        entry = Entry(self.folder / id)
        return entry if _ID.fullmatch(id) and entry.manuscript else None

    def entries(self) -> list[Entry]:
        """The manuscripts that were dropped, the latest first."""
        found = (self.find(folder.name) for folder in self.folder.glob("*"))
        return sorted(filter(None, found), key=lambda entry: entry.last_used, reverse=True)

    def _entry(self, identity: bytes) -> Entry:
        return Entry(self.folder / hashlib.sha256(identity).hexdigest()[:16])


def safe_name(name: str) -> str:
    """A name for one file, with no folder, that every system can store."""
    name = unicodedata.normalize("NFC", re.split(r"[/\\]", name)[-1])
    name = _UNSAFE.sub("_", name).strip(" .") or "manuscript"
    stem, suffix = Path(name).stem, Path(name).suffix[:20]
    room = _LONGEST_NAME - len(suffix.encode())
    name = stem.encode()[:room].decode(errors="ignore") + suffix
    return f"_{name}" if _DEVICE.match(name) else name
