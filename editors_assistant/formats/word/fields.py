"""Fields, links and content controls, and what the text inside each is to an editor."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal

from lxml import etree

from ...text.case import words_of_name
from .elements import local, value
from .package import Xml

#: Only a link's text is the author's. Word or a reference manager would overwrite the rest.
Role = Literal["link", "citation", "references", "contents", "opaque"]

#: A reference manager's data follows its name, and runs to pages.
_INSTRUCTION = 80
_ROLES: dict[Role, re.Pattern[str]] = {
    "link": re.compile(r"HYPERLINK\b"),
    "contents": re.compile(r"TO[CA]\b"),
    "references": re.compile(r"BIBLIOGRAPHY\b|ADDIN [\w. ]*?(?:BIB|REFLIST)"),
    "citation": re.compile(r"CITATION\b|ADDIN [\w. ]*?(?:CIT[AE]|ZOTERO_ITEM)"),
}
#: Fields that print nothing, such as the marks for an index.
_UNSEEN = re.compile(r"$|(?:XE|TC|TA|RD|SET|ASK|ADDIN|ADVANCE|PRIVATE|PRINT|SEQ .*\\H)\b")
_CAPTION = re.compile(r"SEQ \"?(?:FIG|TAB|LISTING|BOX|CHART|PLATE|MAP|SCHEME|ILLUSTRATION|EXHIBIT)")
_FILLED_IN = frozenset("showingPlcHdr dataBinding equation checkbox dropDownList date".split())


@dataclass(slots=True, eq=False)
class Field:
    #: The marks that begin and end it, or twice the one element that holds it.
    first: Xml
    last: Xml
    role: Role = "opaque"
    instruction: str = ""
    in_result: bool = True
    #: Whether anything in the extracted text stands for it yet.
    is_shown: bool = False

    def instruct(self, more: str) -> None:
        if len(self.instruction) < _INSTRUCTION:
            self.instruction = (self.instruction + more).lstrip()[:_INSTRUCTION].upper()
            words = self._words()
            self.role = next((r for r, start in _ROLES.items() if start.match(words)), "opaque")

    @property
    def prints_without_result(self) -> bool:
        """Whether the page shows something even if the file stores nothing, as for a fraction."""
        return self.role == "opaque" and not _UNSEEN.match(self._words())

    @property
    def numbers_a_caption(self) -> bool:
        return _CAPTION.match(self._words()) is not None

    def _words(self) -> str:
        return " ".join(self.instruction.split())


def role_of_control(control: Xml, w: str) -> Role | None:
    """What fills a content control, or None if its author does."""
    properties = control.find(f"{w}sdtPr")
    settings = [] if properties is None else list(properties.iter(etree.Element))
    names = {local(each) for each in settings}
    # A control's title is the author's own words, but its tag is a program's.
    tags = [value(s, w)[:100] for s in settings if local(s) in ("tag", "docPartGallery")]
    words = {word for tag in tags for word in words_of_name(tag)}
    if "showingPlcHdr" in names:
        return "opaque"
    if "bibliography" in names | words:
        return "references"
    if "citation" in names | words or "citavi" in words:
        return "citation"
    if {"table", "of", "contents"} <= words:
        return "contents"
    locks = {value(each, w) for each in settings if local(each) == "lock"}
    return "opaque" if names & _FILLED_IN or locks & {"contentLocked", "sdtContentLocked"} else None
