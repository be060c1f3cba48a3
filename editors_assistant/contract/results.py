"""What a check gives back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from ..base.document import Block, Document
from ..base.finding import Finding
from .rules import Category, Severity

if TYPE_CHECKING:
    from ..analysis.passage import Analyses
    from .configured import ConfiguredRule

Fix = Literal["safe", "unsafe", "none"]


@dataclass(frozen=True)
class ReportedFinding:
    """A finding, placed in its file. `text` is always `source[start:end]`."""

    rule: str
    critic: str
    category: Category
    severity: Severity
    message: str
    start: int
    end: int
    line: int
    column: int
    text: str
    #: Each stands for the whole of `text`, best first.
    replacements: tuple[str, ...]
    fix: Fix
    #: The block, and the finding as the rule made it, whose spans count in the block's text.
    block: Block = field(repr=False, compare=False)
    finding: Finding = field(repr=False, compare=False)
    #: For the built-in reports. It is not part of the API.
    configured: ConfiguredRule = field(repr=False, compare=False)
    #: Why the words must not be changed with nobody looking, whatever the rule thinks of its
    #: correction: "a quotation". Empty in plain prose. It is not part of the API.
    caution: str = field(default="", repr=False, compare=False)

    @property
    def place(self) -> str:
        """Where to look in a format that has no lines, and otherwise empty."""
        return self.block.place

    @property
    def page(self) -> str:
        """The page that its paragraph began on, if the file records its pages: "41" or "iv"."""
        return self.block.page

    @property
    def confidence(self) -> float | None:
        """The chance that the first replacement is right, or None if the rule gives none."""
        return self.finding.confidence

    @property
    def italic(self) -> bool | None:
        """Whether the correction is to set the text in italics or in roman, if it is either."""
        return self.finding.italic


@dataclass(frozen=True)
class FileResult:
    """The findings of one file, in reading order."""

    path: str
    findings: Sequence[ReportedFinding]
    #: What the user should know about how the file was read or checked.
    notices: Sequence[str]
    document: Document = field(repr=False, compare=False)
    #: Gives the built-in reports a sentence's tree. It is not part of the API.
    analyser: Analyses = field(repr=False, compare=False)


@dataclass(frozen=True)
class Result:
    """The outcome of a check."""

    files: Sequence[FileResult]
    #: Why the check is incomplete: a file that could not be read, or a plugin that failed.
    problems: Sequence[str] = ()

    @property
    def findings(self) -> list[ReportedFinding]:
        return [finding for file in self.files for finding in file.findings]
