"""Writes tracked changes and comments into a Word file."""

from __future__ import annotations

from copy import deepcopy
from datetime import UTC, datetime

from lxml import etree

from ...document import Span
from ...text.tokens import OPAQUE
from ..edits import Edit, narrowed
from .extraction import Extraction, Paragraph, Piece, local
from .package import Package, Xml
from .reader import NOT_XML
from .runs import Runs, parent, set_text

#: The properties of a run that the schema puts before <w:i>.
_BEFORE_ITALIC = ("rStyle", "rFonts", "b", "bCs")
#: A text box's second copy is left alone if it has anything that a copy would duplicate.
_UNIQUE = frozenset(("bookmarkStart", "commentRangeStart", "drawing", "pict", "sdt"))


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
            first, last = pieces[0].node, pieces[-1].last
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
        pieces = self._runs.paragraph_at(span.start).pieces
        touched = (piece for piece in pieces if span.overlaps(Span(piece.start, piece.end)))
        change = f"{self._w}rPr/{self._w}rPrChange"
        return all(parent(piece.node).find(change) is None for piece in touched)

    def restyle(self, span: Span, *, italic: bool) -> None:
        """Track a change to italic or to roman."""
        self._editing(span.start)
        for piece in self._runs.pieces(*span):
            if piece.kind != "text" or piece.italic == italic:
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
            piece.italic = italic

    def edit(self, edit: Edit) -> None:
        """Track a deletion, an insertion, or one and then the other."""
        paragraph = self._editing(edit.start)
        if edit.start < edit.end and self._is_mixed(self._runs.pieces(edit.start, edit.end)):
            edit = narrowed(self._extraction.source, edit)
        if edit.start == edit.end:
            self._insert(paragraph.pieces, edit)
            return
        runs = [self._delete(piece) for piece in self._runs.pieces(edit.start, edit.end)]
        if edit.text:
            self._runs.place(self._insertion(edit.text, runs[0]), runs[-1], after=True)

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

    def _is_mixed(self, pieces: list[Piece]) -> bool:
        """Whether a word changes its look part of the way through."""
        looks = {
            tuple(
                (setting.tag, *setting.attrib.values())
                for setting in parent(piece.node).iterfind(f"{self._w}rPr/*")
                if local(setting) not in ("lang", "noProof")
            )
            for piece in pieces
        }
        return len(looks) > 1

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
        neighbours = pieces[max(index - 1, 0) : index + 1]
        models = [piece for piece in neighbours if piece.kind == "text"]
        # The ending of a word looks like the word, but a comma after a title or a link does not.
        if not edit.text[0].isalnum():
            models.sort(key=lambda piece: (self._is_link(piece), piece.italic))
        model = parent(models[0].node) if models else None
        beside = self._runs.alone(pieces[index - 1].last if index else pieces[0].node)
        self._runs.place(self._insertion(edit.text, model), beside, after=index > 0)

    def _is_link(self, piece: Piece) -> bool:
        return any(local(each) == "hyperlink" for each in piece.node.iterancestors())

    def _insertion(self, text: str, model: Xml | None) -> Xml:
        insertion = self._signed("ins")
        run = self._element("r", insertion)
        if model is not None and (properties := model.find(f"{self._w}rPr")) is not None:
            run.append(properties := deepcopy(properties))
            for history in [each for each in properties if f"{self._w}author" in each.attrib]:
                properties.remove(history)
        set_text(self._element("t", run), text)
        return insertion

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
