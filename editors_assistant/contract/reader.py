"""What a plugin declares to have a kind of file read."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ..base.document import Document


@dataclass(frozen=True)
class Reader:
    """A file format.

    `read(path, data, encoding)` is given the file's bytes, and the encoding that the user named if
    any. It raises EditorsAssistantError for a file that it cannot read.
    """

    name: str
    #: In lower case, with the point: ".md".
    extensions: Sequence[str]
    read: Callable[[str, bytes, str | None], Document]
