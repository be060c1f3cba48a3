"""A spreadsheet that a rule base names, read by the headings of its columns."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

_DELIMITERS = ",;\t|"
#: Excel's way of naming the delimiter. It does not show the line as a row.
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*(?:\r\n?|\n)', re.IGNORECASE)
#: A list that was copied from a Markdown page. The opening fence passes for a title.
_CLOSING_FENCE = re.compile(r"```\s*\Z")
_INVISIBLE = re.compile("[\u00ad\u200b\u2060\ufeff]")
_TYPED_QUOTATION = re.compile(r'(?<![^\t\r\n])"[^"\t\r\n]+" *[^" \t\r\n][^\t\r\n]*')
#: What a spreadsheet shows for a term, such as "-ise", that it took for a formula.
_FORMULA_ERRORS = ("#NAME?", "#REF!", "#VALUE!", "#N/A", "#DIV/0!", "#NUM!", "#ERROR!")
#: How far down the headings may stand, under a title and notes.
_TITLE_ROWS = 50


class Unreadable(NamedTuple):
    """A cell whose text has been lost, which matters only if its column is read."""

    cause: str


Row = Sequence[str | Unreadable]


class Table:
    """The type of a setting that names a CSV, TSV or Excel file."""

    def __init__(self, name: str, content: str | Mapping[str, Sequence[Row]]) -> None:
        self.name = name
        #: Delimited text, or the rows of each sheet.
        self._content = content

    def __str__(self) -> str:
        return self.name

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Table) and vars(self) == vars(other)

    def __hash__(self) -> int:
        return hash(self.name)

    def rows(
        self, columns: Mapping[str, Sequence[str]], required: Collection[str]
    ) -> Iterator[tuple[str, dict[str, str]]]:
        """Each row that has text in the columns, with its place: "terms.csv, row 7".

        `columns` gives the headings that each may have. A fault raises ValueError.
        """
        known = {_key(heading): column for column, each in columns.items() for heading in each}
        is_found = False
        for name, rows, is_text in self._sheets():
            if heading_row := _heading_row(rows, known, required):
                is_found = True
                yield from _records(name, rows, heading_row, known, is_text)
                if is_text:
                    return
        if not is_found:
            wanted = " and ".join(columns[column][0] for column in required)
            raise ValueError(f"{self.name}: No row has {wanted} at the head of a column. Add one.")

    def _sheets(self) -> Iterator[tuple[str, Iterator[tuple[int, Row]], bool]]:
        """Text is tried with each delimiter, until one gives the headings."""
        if isinstance(self._content, str):
            text = _CLOSING_FENCE.sub("", self._content)
            declared = _DECLARED.match(text)
            text = text[declared.end() if declared else 0 :]
            # One column would be found by any delimiter, so the commonest is tried first.
            delimiters = sorted(_DELIMITERS, key=lambda each: -text.count(each))
            for delimiter in declared[1] if declared else delimiters:
                yield self.name, _delimited(self.name, text, delimiter), True
        else:
            for title, rows in self._content.items():
                name = f"{self.name}, sheet “{title}”" if len(self._content) > 1 else self.name
                yield name, enumerate(rows, 1), False


def _key(heading: str | Unreadable) -> str:
    """A heading, whatever its case, its punctuation, its number and its aside in brackets."""
    text = heading if isinstance(heading, str) else ""
    return re.sub(r"\(.*|[\W_]", "", text[:100].lower()).removesuffix("s")


def _heading_row(
    rows: Iterator[tuple[int, Row]], known: Mapping[str, str], required: Collection[str]
) -> Row | None:
    # With the wrong delimiter, sound quotation marks look unsound.
    with suppress(ValueError):
        for _, row in islice(rows, _TITLE_ROWS):
            if {known.get(_key(cell)) for cell in row}.issuperset(required):
                return row
    return None


def _delimited(name: str, text: str, delimiter: str) -> Iterator[tuple[int, Row]]:
    if delimiter == "\t":
        # Google Sheets does not enclose the cells of a TSV file, so a mark there is only text.
        text = _TYPED_QUOTATION.sub(lambda cell: '"' + cell[0].replace('"', '""') + '"', text)
    # Spaces after a cell's closing mark are padding.
    text = re.sub(f'(?<=[^"]") +(?={re.escape(delimiter)}|[\\r\\n]|$)', "", text)
    lines = io.StringIO(text, newline="")
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, row in enumerate(reader, 1):
            yield number, row
    except csv.Error:
        raise ValueError(
            f"{name}, row {number + 1}: A cell opens with a quotation mark but does not end with "
            "one, or is far too long. Close it, and double any such mark inside it."
        ) from None


def _records(
    name: str,
    rows: Iterator[tuple[int, Row]],
    heading_row: Row,
    known: Mapping[str, str],
    is_text: bool,
) -> Iterator[tuple[str, dict[str, str]]]:
    keys = list(map(_key, heading_row))
    headings = [known.get(key) for key in keys]
    for number, row in rows:
        place = f"{name}, row {number}"
        if list(map(_key, row)) == keys:
            continue
        if is_text and any(_text(cell, place) for cell in row[len(headings) :]):
            raise ValueError(
                f"{place}: This row has more cells than there are headings. Put a cell that has "
                "a comma or semicolon in straight quotation marks."
            )
        cells = dict.fromkeys(known.values(), "")
        for column, cell in zip(headings, row, strict=False):
            if column:
                cells[column] = f"{cells[column]}\n{_text(cell, place)}".strip()
        if any(cells.values()):
            yield place, cells


def _text(cell: str | Unreadable, place: str) -> str:
    if isinstance(cell, str) and cell.strip() in _FORMULA_ERRORS:
        cell = Unreadable(f"“{cell.strip()}” is a formula's error")
    if isinstance(cell, Unreadable):
        raise ValueError(f"{place}: {cell.cause}. Format the cell as text, and type it again.")
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).strip()
