"""Writes tracked changes and comments into a Word file."""

from __future__ import annotations

import re
from bisect import bisect_left
from copy import deepcopy
from datetime import UTC, datetime

from lxml import etree

from ...base.document import Span
from ...text.tokens import OPAQUE
from ..edits import Edit, narrowed
from ..scripts import by_position
from .elements import local
from .extraction import Extraction
from .package import Package, Xml
from .pieces import Paragraph, Piece
from .reader import NOT_XML
from .runs import Runs, parent, set_text

#: The properties of a run that the schema puts before <w:i>.
_BEFORE_ITALIC = ("rStyle", "rFonts", "b", "bCs")
#: Those that it puts after <w:vertAlign>.
_AFTER_POSITION = ("rtl", "cs", "em", "lang", "eastAsianLayout", "specVanish", "oMath")
#: A text box's second copy is left alone if it has anything that a copy would duplicate.
_UNIQUE = frozenset(("bookmarkStart", "commentRangeStart", "drawing", "pict", "sdt"))
_ORDINAL = re.compile(r"\d(?:st|nd|rd|th|d)\b", re.IGNORECASE)
#: How many pieces on each side are searched for plain text, whose look new text can take.
_NEARBY = 8


class Tracker:
    """One author's revision of a file. Offsets count in the text that the reader extracts.

    Give comments first, then italics, then edits, which must not overlap.
    """

    def __init__(self, path: str, data: bytes, author: str) -> None:
        self._package = Package(path, data)
        self._extraction = Extraction(self._package)
        self._runs = Runs(self._extraction)
        self._w = self._extraction.w
        self._author = NOT_XML.sub(" ", author)
        self._date = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
        self._comments = self._package.related("comments")
        self._edited_boxes: dict[Xml, None] = {}
        w = self._w
        self._said = {
            "".join(text.text or "" for text in comment.iter(f"{w}t"))
            for comment in (self._package.xml(self._comments) if self._comments else ())
            if comment.get(f"{w}author") == self._author
        }

    def comment(self, span: Span, text: str, *, again: bool = True) -> bool:
        """Comment on some text, unless an earlier run said so and it is not wanted `again`."""
        paragraph = self._runs.paragraph_at(span.start)
        if paragraph.anchor is None:
            pieces = self._runs.pieces(*span)
            first, last = pieces[0].first, pieces[-1].last
        else:
            # Word allows no comment in a text box or a header, nor LibreOffice in a footnote.
            first = last = paragraph.anchor
            words = self._extraction.source[span.start : span.end].replace(OPAQUE, "…")
            text = f"{paragraph.within.capitalize()}, at “{words[:60]}”: {text}"
        if text in self._said and not again:
            return False
        self._package.mark_edited(self._package.main)
        body = self._signed("comment")
        body.set(f"{self._w}initials", "".join(word[0] for word in self._author.split())[:4])
        line = self._element("p", body)
        if "CommentText" in self._extraction.styles:
            self._element("pStyle", self._element("pPr", line), val="CommentText")
        line.append(self._reference("annotationRef"))
        set_text(self._element("t", self._element("r", line)), NOT_XML.sub(" ", text))
        self._comments_root().append(body)

        id = body.get(f"{self._w}id", "")
        opening = self._element("commentRangeStart", id=id)
        closing = self._element("commentRangeEnd", id=id)
        self._runs.place(opening, self._runs.alone(first), after=False)
        self._runs.place(closing, self._runs.alone(last), after=True)
        closing.addnext(self._reference("commentReference", id=id))
        return True

    def can_restyle(self, span: Span) -> bool:
        """A run can record only one change of formatting, and somebody else's must not be lost."""
        change = f"{self._w}rPr/{self._w}rPrChange"
        return all(
            piece.result_of is None and parent(piece.node).find(change) is None
            for piece in self._runs.touched(*span)
            if piece.kind == "text"
        )

    def restyle(self, span: Span, *, italic: bool) -> None:
        """Track a change to italic or to roman."""
        self._editing(span.start)
        for piece in self._runs.pieces(*span):
            if piece.kind != "text" or piece.format.italic == italic:
                continue
            run = self._runs.alone(piece.node)
            properties = run.find(f"{self._w}rPr")
            if properties is None:
                run.insert(0, properties := self._element("rPr"))
            change = self._signed("rPrChange")
            change.append(deepcopy(properties))
            for old in properties.findall(f"{self._w}i"):
                properties.remove(old)
            place = sum(local(each) in _BEFORE_ITALIC for each in properties)
            properties.insert(place, self._element("i") if italic else self._element("i", val="0"))
            properties.append(change)
            piece.format = piece.format._replace(italic=italic)

    def can_edit(self, edit: Edit) -> bool:
        """Whether an edit leaves alone what is generated, drop caps and symbols."""
        edit = self._fitted(edit)
        if touched := self._runs.touched(edit.start, edit.end):
            return all(piece.is_editable for piece in touched)
        before, after = self._neighbours(edit.start)
        if before and after and before.result_of and before.result_of is after.result_of:
            return False
        if after and after.is_drop_cap:
            return False
        return any(piece and not piece.is_in_generated_list for piece in (before, after))

    def edit(self, edit: Edit) -> None:
        """Track a deletion, an insertion, or one and then the other."""
        paragraph = self._editing(edit.start)
        edit = self._fitted(edit)
        if edit.start == edit.end:
            if edit.text:
                self._insert(paragraph.pieces, edit)
            return
        pieces = self._runs.pieces(edit.start, edit.end)
        runs = [self._delete(piece) for piece in pieces]
        if edit.text:
            # The new text takes after the first of the old: in its look, and in or out of a link.
            last = max(at for at, piece in enumerate(pieces) if piece.link is pieces[0].link)
            insertion = self._insertion(edit.text, runs[0])
            self._runs.place(insertion, runs[last], after=True, in_link=bool(pieces[0].link))

    def to_bytes(self) -> bytes:
        for box in self._edited_boxes:
            self._mirror(box)
        return self._package.to_bytes()

    def _editing(self, offset: int) -> Paragraph:
        paragraph = self._runs.paragraph_at(offset)
        self._package.mark_edited(paragraph.part)
        if paragraph.box is not None:
            self._edited_boxes[paragraph.box] = None
        return paragraph

    def _fitted(self, edit: Edit) -> Edit:
        """A change of a whole word, or of only its letters that differ if its look varies."""
        pieces = self._runs.touched(edit.start, edit.end)
        if len({self._look(piece) for piece in pieces}) < 2:
            return edit
        source = self._extraction.source
        # "Nineteenth" ends as "19th" does, but its ending must not stay raised.
        is_spelt_out = _ORDINAL.search(source, *edit[:2]) and not re.search(r"\d", edit.text)
        return edit if is_spelt_out else narrowed(source, edit)

    def _look(self, piece: Piece) -> object:
        settings = tuple(
            (setting.tag, *setting.attrib.values())
            for setting in parent(piece.node).iterfind(f"{self._w}rPr/*")
            if local(setting) not in ("lang", "noProof")
        )
        return settings, piece.link, piece.is_editable

    def _neighbours(self, offset: int) -> tuple[Piece | None, Piece | None]:
        """The pieces that end and begin at an offset."""
        pieces = self._runs.paragraph_at(offset).pieces
        at = bisect_left(pieces, offset, key=lambda piece: piece.start)
        return pieces[at - 1] if at else None, pieces[at] if at < len(pieces) else None

    def _delete(self, piece: Piece) -> Xml:
        run = self._runs.alone(piece.node)
        if local(piece.node) == "t":
            piece.node.tag = f"{self._w}delText"
        deletion = run.getprevious()
        if deletion is None or not self._is_our_deletion(deletion):
            run.addprevious(deletion := self._signed("del"))
        deletion.append(run)
        return run

    def _is_our_deletion(self, element: Xml) -> bool:
        signature = element.get(f"{self._w}author"), element.get(f"{self._w}date")
        return local(element) == "del" and signature == (self._author, self._date)

    def _insert(self, pieces: list[Piece], edit: Edit) -> None:
        index = self._runs.cut(pieces, edit.start)
        before, after = self._neighbours(edit.start)
        sides = [piece for piece in (before, after) if piece]
        word = next((piece for piece in sides if _is_continued(piece, edit)), None)
        host = word or min(sides, key=lambda piece: (piece.is_in_generated_list, _oddness(piece)))
        is_between = len(sides) == 2 and sides[0].link is sides[1].link
        # The ending of a word looks like the word, but a comma after a title or a link does not.
        model: Piece | None = host
        is_within = is_between and _oddness(sides[0]) == _oddness(sides[1]) and host.is_editable
        if not word and not is_within and any(_oddness(host)[:-1]):
            nearby = filter(_is_plain, pieces[max(index - _NEARBY, 0) : index + _NEARBY])
            model = min(nearby, key=lambda p: (_oddness(p), abs(p.end - edit.end)), default=None)
        in_link = host.link is not None and bool(word or is_between)
        beside = host if in_link else host.link or host
        self._runs.place(
            self._insertion(edit.text, None if model is None else parent(model.node)),
            self._runs.alone(beside.last if host is before else beside.first),
            after=host is before,
            in_link=in_link,
        )

    def _insertion(self, text: str, model: Xml | None) -> Xml:
        insertion = self._signed("ins")
        for part, position in by_position(text):
            run = self._element("r", insertion)
            if model is not None and (properties := model.find(f"{self._w}rPr")) is not None:
                run.append(properties := deepcopy(properties))
                for history in [each for each in properties if f"{self._w}author" in each.attrib]:
                    properties.remove(history)
            # The degree sign is high already, unlike the raised letter that it replaces.
            if position or part == "°":
                self._position(run, position or "baseline")
            set_text(self._element("t", run), part)
        return insertion

    def _position(self, run: Xml, position: str) -> None:
        properties = run[0] if len(run) else self._element("rPr", run)
        for old in [each for each in properties if local(each) in ("vertAlign", "position")]:
            properties.remove(old)
        place = sum(
            each.tag.startswith(self._w) and local(each) not in _AFTER_POSITION
            for each in properties
        )
        properties.insert(place, self._element("vertAlign", val=position))

    def _mirror(self, box: Xml) -> None:
        """Make the copy of a text box that old versions of Word show agree with the first."""
        if local(box) != "AlternateContent" or len(box) < 2:
            return
        shown, spare = (list(each.iter(f"{self._w}txbxContent")) for each in (box[0], box[-1]))
        for first, second in zip(shown, spare, strict=True) if len(shown) == len(spare) else ():
            if not any(local(each) in _UNIQUE for each in (*first.iter(), *second.iter())):
                parent(second).replace(second, self._runs.copy(first))

    def _comments_root(self) -> Xml:
        if self._comments is None:
            root = etree.Element(f"{self._w}comments", nsmap={"w": self._w.strip("{}")})
            self._comments = self._package.add("comments", root)
        self._package.mark_edited(self._comments)
        return self._package.xml(self._comments)

    def _reference(self, name: str, **attributes: str) -> Xml:
        run = self._element("r")
        if "CommentReference" in self._extraction.styles:
            self._element("rStyle", self._element("rPr", run), val="CommentReference")
        self._element(name, run, **attributes)
        return run

    def _signed(self, name: str) -> Xml:
        return self._element(name, id=self._runs.new_id(), author=self._author, date=self._date)

    def _element(self, name: str, inside: Xml | None = None, **attributes: str) -> Xml:
        qualified = {self._w + key: value for key, value in attributes.items()}
        element = etree.Element(self._w + name, qualified, nsmap={"w": self._w.strip("{}")})
        if inside is not None:
            inside.append(element)
        return element


def _is_continued(piece: Piece, edit: Edit) -> bool:
    """Whether an insertion adds to the word that a piece next to it ends or begins with."""
    joint = (
        piece.text[-1] + edit.text[0] if piece.end == edit.start else edit.text[-1] + piece.text[0]
    )
    return piece.is_editable and not piece.format.script and joint.isalnum()


def _is_plain(piece: Piece) -> bool:
    return piece.is_editable and not piece.format.script and piece.link is None


def _oddness(piece: Piece) -> tuple[bool, ...]:
    """How a piece differs from plain text, gravest first. Italics, the last, may be the norm."""
    format = piece.format
    is_code = format.is_code or format.font == "monospaced"
    return not piece.is_editable, bool(format.script), bool(piece.link), is_code, format.italic
