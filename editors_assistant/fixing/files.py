"""Opens a manuscript for correction, and saves the corrected text."""

from __future__ import annotations

import contextlib
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ..base.decoding import Decoded, decode
from ..base.document import Document
from ..base.errors import EditorsAssistantError
from ..base.options import DEFAULTS, Options
from ..base.saving import write_atomically
from ..contract.reader import Reader
from ..contract.registry import Registry
from ..formats.reading import read_bytes, read_data, reader_for


@dataclass(frozen=True)
class Original:
    """A file as it was when it was read."""

    data: bytes
    document: Document
    reader: Reader
    encoding: str | None
    options: Options = DEFAULTS

    @classmethod
    def open(
        cls,
        path: str,
        registry: Registry,
        encoding: str | None = None,
        format: str | None = None,
        options: Options = DEFAULTS,
    ) -> Original:
        file = Path(path)
        if not file.is_file():
            cause = "is not a file. Name one file" if file.exists() else "does not exist"
            raise EditorsAssistantError(f"{path} {cause}.")
        reader = reader_for(path, registry, format)
        with file.open("rb") as stream:
            data = read_bytes(path, stream, reader)
        document = read_data(path, data, reader, encoding, options)
        return cls(data, document, reader, document.encoding or encoding, options)

    @property
    def path(self) -> str:
        return self.document.path

    @property
    def is_word(self) -> bool:
        return self.document.format == "docx"

    def encode(self, text: str) -> bytes:
        """The bytes of the file with this text in it."""
        decoded = self._decoded
        try:
            return decoded.bom + text.encode(decoded.encoding)
        except UnicodeEncodeError as error:
            raise EditorsAssistantError(
                f"{self.path} is in {decoded.encoding}, which cannot hold the "
                f"“{text[error.start]}” of a correction, so it was left as it is. Save it as UTF-8."
            ) from None

    def reread(self, text: str) -> Document:
        """What the same reader would make of the file with this text in it."""
        return read_data(self.path, self.encode(text), self.reader, self.encoding, self.options)

    def is_at(self, output: Path | None) -> bool:
        """Whether saving to `output` means saving in place."""
        return output is None or (output.exists() and output.samefile(self.path))

    def save(self, text: str, output: Path | None = None) -> None:
        """Write the corrected text, in place unless there is an `output`."""
        if output is not None and not self.is_at(output):
            write_atomically(output, self.encode(text))
        elif text != self.document.source:
            write_atomically(Path(self.path), self.encode(text), unless_changed_from=self.data)

    @cached_property
    def _decoded(self) -> Decoded:
        with contextlib.suppress(EditorsAssistantError, UnicodeError):
            decoded = decode(self.data, self.path, self.encoding)
            if decoded.bom + self.document.source.encode(decoded.encoding) == self.data:
                return decoded
        raise EditorsAssistantError(
            f"{self.path} cannot be corrected, because the text that the reader "
            f"“{self.document.format}” gives is not the file's own. “ea check” lists the changes."
        )
