"""The paragraphs of a Word file, as stretches of text that remember their elements."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from .fields import Field
from .package import Xml
from .styles import Format, Style

_PLAIN = Format()


@dataclass(slots=True)
class Piece:
    """A stretch of the extracted text. A "mark" refers to a note, and a "line" ends a line."""

    kind: Literal["text", "tab", "line", "opaque", "mark"]
    text: str
    #: The child of a run that it came from, or the element that holds the whole of opaque matter.
    node: Xml
    format: Format = _PLAIN
    start: int = 0
    #: The link that it is in, and the field that it is the result of.
    link: Field | None = None
    result_of: Field | None = None
    is_drop_cap: bool = False

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def first(self) -> Xml:
        """Where it begins, for whatever must not go inside a field."""
        return self.node if self._whole is None else self._whole.first

    @property
    def last(self) -> Xml:
        return self.node if self._whole is None else self._whole.last

    @property
    def is_editable(self) -> bool:
        """New letters would turn to symbols in a symbol font, and would not fit a drop cap."""
        is_typed = self.kind == "text" and self.result_of is None and not self.is_drop_cap
        return is_typed and self.format.font in ("text", "monospaced")

    @property
    def is_in_generated_list(self) -> bool:
        return self.result_of is not None and self.result_of.role in ("references", "contents")

    @property
    def _whole(self) -> Field | None:
        """Its field, unless that runs on for many paragraphs."""
        return None if self.is_in_generated_list else self.result_of


@dataclass(slots=True)
class Paragraph:
    #: The part of the archive that it is in.
    part: str
    style: Style
    #: Such as "footnote 3". Empty for the body's own paragraphs.
    within: str
    pieces: list[Piece] = field(default_factory=list)
    #: The picture that holds this paragraph, if it is in a text box.
    box: Xml | None = None
    #: What stands for it in the body, if it is in a note, a text box, a header or a footer.
    anchor: Xml | None = None
    page: str = ""

    @property
    def text(self) -> str:
        return "".join(piece.text for piece in self.pieces)

    def in_body(self, node: Xml) -> Xml:
        """What stands for one of this paragraph's nodes in the body."""
        return node if self.anchor is None else self.anchor
