"""A style sheet as Markdown or as one HTML page. The manuscript's words stay text in both."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html import escape

from ..reports.wording import printable
from .sheet import Sheet

_STYLE = """\
body { font: 16px/1.4 Georgia, serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
table { border-collapse: collapse; width: 100%; }
th, td { padding: .2rem .5rem; text-align: left; vertical-align: top; }
tr { border-bottom: 1px solid #8884; }
tr.conflict { background: #f906; }
h2, h3 { break-after: avoid; }
:root { color-scheme: light dark; }"""


def as_markdown(sheet: Sheet) -> str:
    def text(plain: str) -> str:
        return re.sub(r"[\\`*_\[\]<>|&~$]", r"\\\g<0>", printable(plain))

    def row(cells: Iterable[str]) -> str:
        return f"| {' | '.join(map(text, cells))} |"

    lines = [f"# {sheet.title}", "", text(sheet.summary)]
    for part in sheet.parts:
        lines += ("", f"## {part.title}")
        for table in part.tables:
            lines += ("", f"### {table.title}") if table.title else ()
            lines += ("", row(table.columns), "|---" * len(table.columns) + "|")
            lines += map(row, table.rows)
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
    for part in sheet.parts:
        lines.append(tagged("h2", part.title))
        for table in part.tables:
            lines += [tagged("h3", table.title)] if table.title else []
            lines.append(f"<table>\n<thead><tr>{tagged('th', *table.columns)}</tr></thead>")
            for row in table.rows:
                opening = '<tr class="conflict">' if row[-1] else "<tr>"
                lines.append(f"{opening}{tagged('td', *row)}</tr>")
            lines.append("</table>")
    return "\n".join([*lines, "</body>\n</html>\n"])
