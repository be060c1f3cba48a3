"""Where the installed model is kept, and whether it is whole."""

from __future__ import annotations

import hashlib
import json
import zlib
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path

from platformdirs import user_cache_path, user_data_path

from editors_assistant.plugin import EditorsAssistantError

GRAPH, WEIGHTS, TOKENIZER = FILES = "graph.onnx", "weights.bin", "tokenizer.json"
#: The most tokens that the graph reads in a row.
MAX_TOKENS = 256
#: Begins the name of each folder of converted files.
FOLDER_PREFIX = "model-"

_APPLICATION = "editors-assistant"
_MANIFEST = "model.json"


def data_folder() -> Path:
    return user_data_path(_APPLICATION, appauthor=False) / "second-reader"


def cache_file() -> Path:
    return user_cache_path(_APPLICATION, appauthor=False) / "scores.sqlite"


@dataclass(frozen=True)
class Manifest:
    """What there is to know of a converted model. Replacing this file switches models at once."""

    #: The name of the file that it was made from.
    source: str
    start_token: int
    heads: int
    key_heads: int
    checksums: dict[str, int]

    @property
    def identity(self) -> str:
        """It names the folder, so a damaged manifest leads to no files, and not to wrong scores."""
        return hashlib.sha256(self._encoded()).hexdigest()[:16]

    @property
    def folder(self) -> Path:
        return data_folder() / f"{FOLDER_PREFIX}{self.identity}"

    def is_whole(self) -> bool:
        try:
            return checksums(self.folder) == self.checksums
        except OSError:
            return False

    def publish(self, scratch: Path) -> None:
        (scratch / _MANIFEST).write_bytes(self._encoded())
        (scratch / _MANIFEST).replace(data_folder() / _MANIFEST)

    def _encoded(self) -> bytes:
        return json.dumps(asdict(self), indent=2).encode()


def installed() -> Manifest:
    """The installed model, after its files have been checked."""
    try:
        manifest = Manifest(**json.loads((data_folder() / _MANIFEST).read_bytes()))
    except (FileNotFoundError, NotADirectoryError):
        raise EditorsAssistantError(
            "--thorough needs a language model, and none is installed. Run “ea model install”."
        ) from None
    except (ValueError, TypeError):
        manifest = None
    if manifest is None or not manifest.is_whole():
        raise EditorsAssistantError(
            f"The language model in {data_folder()} is damaged. Run “ea model install” again."
        )
    return manifest


def checksums(folder: Path) -> dict[str, int]:
    """CRC-32 finds accidental damage, and is quick enough for every run."""
    sums = dict.fromkeys(FILES, 0)
    for name in FILES:
        with (folder / name).open("rb") as file:
            for piece in iter(partial(file.read, 1 << 20), b""):
                sums[name] = zlib.crc32(piece, sums[name])
    return sums
