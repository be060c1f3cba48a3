"""A style sheet as Markdown, one HTML page or a Word file. The manuscript's words stay text."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Callable
from datetime import UTC, datetime
from html import escape
from pathlib import Path

from ..formats.word.reader import NOT_XML
from ..reports.wording import printable
from .model import Sheet

_STYLE = """\
body { font: 16px/1.4 Georgia, serif; max-width: 50rem; margin: 2rem auto; padding: 0 1rem; }
table { border-collapse: collapse; width: 100%; }
th, td { padding: .3rem .5rem; text-align: left; vertical-align: top; }
th { width: 1%; white-space: nowrap; }
td p { margin: 0 0 .15rem; }
tr { border-bottom: 1px solid #8884; }
h2 { break-after: avoid; }
:root { color-scheme: light dark; }"""
#: Word puts the editor's name in its place when she saves the file.
_WRITER = "ea stylesheet"
#: In centimetres. The table fits both A4 and Letter.
_TEXT_WIDTH, _LABEL_WIDTH, _LETTER_WIDTH = 16.0, 3.6, 1.6


def as_markdown(sheet: Sheet) -> str:
    def text(plain: str) -> str:
        escaped = re.sub(r"[\\`*_\[\]<>|&~$^@#]", r"\\\g<0>", printable(plain))
        return re.sub(r"^(\d*)([-+.)])", r"\1\\\2", escaped)

    lines = [f"# {sheet.title}", "", text(sheet.summary)]
    for section in sheet.sections:
        lines += ("", f"## {section.title}", "")
        lines += (section.note, "") if section.note else ()
        is_run_in = all(len(row.lines) == 1 for row in section.rows)
        for label, said in section.rows:
            if is_run_in:
                lines.append(f"- **{text(label)}:** {text(said[0])}")
            else:
                lines += (f"- **{text(label)}**", *(f"    - {text(line)}" for line in said))
    return "\n".join(lines) + "\n"


def as_html(sheet: Sheet) -> str:
    def tagged(tag: str, *texts: str) -> str:
        return "".join(f"<{tag}>{escape(printable(text))}</{tag}>" for text in texts)

    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"{tagged('title', sheet.title)}\n<style>\n{_STYLE}\n</style>\n</head>\n<body>",
        tagged("h1", sheet.title),
        tagged("p", sheet.summary),
    ]
    for section in sheet.sections:
        lines.append(tagged("h2", section.title))
        lines += [tagged("p", section.note)] if section.note else []
        rows = (
            f"<tr>{tagged('th', label)}<td>{tagged('p', *said)}</td></tr>"
            for label, said in section.rows
        )
        lines += ("<table>", *rows, "</table>")
    return "\n".join([*lines, "</body>\n</html>\n"])


def as_docx(sheet: Sheet) -> bytes:
    """In Word's own styles and plain tables, so that the editor can go on with it."""
    import docx
    from docx.oxml.parser import OxmlElement
    from docx.shared import Cm, Pt, RGBColor

    def text(plain: str) -> str:
        return NOT_XML.sub("\ufffd", printable(plain))

    document = docx.Document()
    properties = document.core_properties
    properties.title, properties.author, properties.comments = sheet.title, "", ""
    properties.last_modified_by = _WRITER
    properties.created = properties.modified = datetime.now(UTC)
    page = document.sections[0]
    page.left_margin = page.right_margin = Cm(2.5)
    normal = document.styles["Normal"]
    normal.font.size = Pt(10.5)
    normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(3), 1.0
    for name in ("Title", "Heading 1"):
        document.styles[name].font.color.rgb = RGBColor(0, 0, 0)

    document.add_heading(sheet.title, 0)
    document.add_paragraph(text(sheet.summary))
    for section in sheet.sections:
        document.add_heading(section.title, 1)
        if section.note:
            document.add_paragraph(section.note).paragraph_format.keep_with_next = True
        table = document.add_table(0, 2, "Table Grid")
        table.autofit = False
        is_lettered = sum(len(row.label) > 1 for row in section.rows) <= 1 < len(section.rows)
        width = _LETTER_WIDTH if is_lettered else _LABEL_WIDTH
        table.columns[0].width, table.columns[1].width = Cm(width), Cm(_TEXT_WIDTH - width)
        for label, (first, *others) in section.rows:
            row = table.add_row()
            if not others:
                # python-docx has no setting for keeping a row on one page.
                row._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
            left, right = row.cells
            left.paragraphs[0].add_run(text(label), "Strong")
            right.paragraphs[0].add_run(text(first))
            for line in others:
                right.add_paragraph(text(line))
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def is_sheet(path: Path) -> bool:
    """Whether a Word file is a sheet that nobody has worked on since it was written."""
    try:
        with zipfile.ZipFile(path) as package, package.open("docProps/core.xml") as properties:
            return f">{_WRITER}<".encode() in properties.read(1 << 16)
    except (OSError, KeyError, RuntimeError, zipfile.BadZipFile):
        return False


#: By the extension of the file that each makes.
WRITERS: dict[str, Callable[[Sheet], bytes]] = {
    "md": lambda sheet: as_markdown(sheet).encode(),
    "html": lambda sheet: as_html(sheet).encode(),
    "docx": as_docx,
}
