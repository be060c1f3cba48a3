"""A Word file as a zip archive of parts, of which only those that we edit are written afresh."""

from __future__ import annotations

import io
import posixpath
import shutil
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, timedelta
from typing import NamedTuple, TypeAlias

from lxml import etree

from ...base.decoding import refuse_other_formats
from ...base.errors import EditorsAssistantError

Xml: TypeAlias = etree._Element

MAX_UNPACKED = 1024 * 2**20
MAX_XML = 128 * 2**20
MAX_PARTS = 20_000

_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
_CONTENT_TYPES = "[Content_Types].xml"
_WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.{}+xml"


def is_as_we_wrote_it(data: bytes) -> bool:
    """Whether a file is our own output, which nobody has worked on since."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            stamp = _stamp(entry.CRC for entry in archive.infolist())
            return {entry.date_time for entry in archive.infolist()} == {stamp}
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        return False


def _stamp(checksums: Iterable[int]) -> tuple[int, int, int, int, int, int]:
    """The date that we give every part. It is a digest of them all, so any later change shows."""
    digest = zlib.crc32(repr(list(checksums)).encode())
    return (datetime(2000, 1, 1) + timedelta(seconds=2 * (digest % 2**28))).timetuple()[:6]


class _Link(NamedTuple):
    """A relationship, whose type is `base` and then `role`."""

    id: str | None
    part: str
    base: str
    role: str


class Package:
    """The parts of one file. Part names have no leading slash, and their case does not matter."""

    def __init__(self, path: str, data: bytes) -> None:
        self.path = path
        if not data.startswith(b"PK"):
            refuse_other_formats(data, path)
            raise EditorsAssistantError(
                f"{path} is not a Word file, although it is named like one. Save it from Word as "
                ".docx, or give it the right extension."
            )
        with self._unpacking():
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        entries = self._archive.infolist()
        self._refuse_unfit(entries)
        self._entries = {entry.filename.lower(): entry for entry in entries}
        self._parsed: dict[str, Xml] = {}
        self._edited: dict[str, str] = {}
        main = next((link for link in self._links("") if link.role == "officeDocument"), None)
        if main is None or etree.QName(self.xml(main.part)).localname != "document":
            raise EditorsAssistantError(
                f"{path} is an archive with no Word document in it. Save it from Word as .docx."
            )
        self.main = main.part
        #: Strict and transitional files differ in this, and in their namespaces.
        self._relationship_base = main.base

    def related(self, role: str) -> str | None:
        """The name of the document's "styles", "footnotes", "endnotes" or "comments" part."""
        return next(iter(self.all_related(role)), None)

    def aside(self, role: str) -> Xml | None:
        """A part that holds no text, so that the book can be read even if it is damaged."""
        links = (link for source in (self.main, "") for link in self._links(source))
        with suppress(EditorsAssistantError):
            return next((self.xml(link.part) for link in links if link.role == role), None)
        return None

    def page_count(self) -> int:
        """How many pages the file had when it was saved, or 0 if it does not say."""
        summary = self.aside("extended-properties")
        count = "" if summary is None else summary.findtext("{*}Pages", "")
        return int(count) if count.isdecimal() and len(count) < 6 else 0

    def all_related(self, role: str) -> list[str]:
        return [link.part for link in self._links(self.main) if link.role == role]

    def parts_by_id(self) -> dict[str | None, str]:
        """The names of the document's parts, by the ids that it refers to them with."""
        return {link.id: link.part for link in self._links(self.main)}

    def xml(self, name: str) -> Xml:
        """A part's root element. Call `mark_edited` after changing it."""
        key = name.lower()
        if key not in self._parsed:
            if key not in self._entries:
                raise self.damaged(f"{name} is missing")
            self._parsed[key] = self._parse(self._entries[key])
        return self._parsed[key]

    def mark_edited(self, name: str) -> None:
        self._edited[name.lower()] = name

    def add(self, role: str, root: Xml) -> str:
        """Give the document a new part, and return its name."""
        target = f"{role}.xml"
        while self._has(name := posixpath.join(posixpath.dirname(self.main), target)):
            target = f"ea-{target}"
        self._put(name, root)
        listing = _listing(self.main)
        if not self._has(listing):
            self._put(listing, etree.fromstring(f'<Relationships xmlns="{_RELATIONSHIPS}"/>'))
        relationships, types = self.xml(listing), self.xml(_CONTENT_TYPES)
        taken = {each.get("Id") for each in relationships}
        free = next(id for n in range(len(taken) + 1) if (id := f"rId{n + 1}") not in taken)
        link = {"Id": free, "Type": self._relationship_base + role, "Target": target}
        etree.SubElement(relationships, f"{{{_RELATIONSHIPS}}}Relationship", link)
        if not any(each.get("PartName") == f"/{name}" for each in types):
            override = {"PartName": f"/{name}", "ContentType": _WORD_TYPE.format(role)}
            etree.SubElement(types, f"{{{etree.QName(types).namespace}}}Override", override)
        self.mark_edited(listing)
        self.mark_edited(_CONTENT_TYPES)
        return name

    def to_bytes(self) -> bytes:
        output = io.BytesIO()
        edited = {key: _serialised(self.xml(key)) for key in self._edited}
        names = self._edited | {key: entry.filename for key, entry in self._entries.items()}
        order = list(self._entries | edited)
        stamp = _stamp(
            zlib.crc32(edited[k]) if k in edited else self._entries[k].CRC for k in order
        )
        with self._unpacking(), zipfile.ZipFile(output, "w") as archive:
            for key in order:
                original = self._entries.get(key)
                entry = zipfile.ZipInfo(names[key], stamp)
                entry.compress_type = original.compress_type if original else zipfile.ZIP_DEFLATED
                if key in edited:
                    archive.writestr(entry, edited[key])
                else:
                    with self._archive.open(names[key]) as part, archive.open(entry, "w") as copy:
                        shutil.copyfileobj(part, copy)
        return output.getvalue()

    def damaged(self, cause: str) -> EditorsAssistantError:
        return EditorsAssistantError(
            f"{self.path} is damaged: {cause}. Ask for a new copy, or open it in Word and save it."
        )

    def _has(self, name: str) -> bool:
        return name.lower() in self._entries or name.lower() in self._parsed

    def _put(self, name: str, root: Xml) -> None:
        self._parsed[name.lower()] = root
        self.mark_edited(name)

    def _links(self, source: str) -> Iterator[_Link]:
        listing = _listing(source)
        for link in self.xml(listing) if self._has(listing) else ():
            path = posixpath.join("/", posixpath.dirname(source), link.get("Target", ""))
            part = posixpath.normpath(path).lstrip("/")
            if link.get("TargetMode") != "External" and self._has(part):
                base, _, role = link.get("Type", "").rpartition("/")
                yield _Link(link.get("Id"), part, f"{base}/", role)

    def _refuse_unfit(self, entries: list[zipfile.ZipInfo]) -> None:
        if len(entries) > MAX_PARTS:
            raise self._too_big(f"has more parts than the limit of {MAX_PARTS:,}")
        if sum(entry.file_size for entry in entries) > MAX_UNPACKED:
            raise self._too_big(f"unpacks to more than the limit of {MAX_UNPACKED >> 20:,} MB")
        if any(entry.flag_bits & 1 for entry in entries):
            raise EditorsAssistantError(f"{self.path} is encrypted. Remove its password first.")
        if {entry.compress_type for entry in entries} - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
            raise self.damaged("it is compressed in a way that Word does not use")

    def _too_big(self, cause: str) -> EditorsAssistantError:
        return EditorsAssistantError(f"{self.path} {cause}. Split it into smaller files.")

    def _parse(self, entry: zipfile.ZipInfo) -> Xml:
        if entry.file_size > MAX_XML:
            raise self._too_big(f"has a part that unpacks past the limit of {MAX_XML >> 20} MB")
        with self._unpacking(), self._archive.open(entry) as part:
            # Asking for the stated size keeps an entry that lies about it from filling the memory.
            data = part.read(entry.file_size + 1)
        parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False)
        try:
            root = etree.fromstring(data, parser)
        except etree.XMLSyntaxError as error:
            if "depth" in str(error):
                raise self.damaged("its XML is nested deeper than the limit of 256") from None
            if b"<!DOCTYPE" not in data[:4096]:
                raise self.damaged(f"{entry.filename} is not well-formed XML") from None
        else:
            if not getattr(root.getroottree().docinfo, "doctype", ""):
                return root
        raise self.damaged(f"{entry.filename} declares XML entities, which are never expanded")

    @contextmanager
    def _unpacking(self) -> Iterator[None]:
        try:
            yield
        except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError):
            raise self.damaged("it is truncated or its archive is corrupt") from None


def _listing(part: str) -> str:
    """The name of the part that lists another's relationships."""
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _serialised(root: Xml) -> bytes:
    body = etree.tostring(root.getroottree(), encoding="UTF-8", xml_declaration=False)
    return b'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n' + body
