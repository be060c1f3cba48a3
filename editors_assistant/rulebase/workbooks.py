"""The cells of an Excel workbook, as text. No formula or macro is run."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from itertools import islice
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from ..base.errors import EditorsAssistantError
from .tables import Unreadable

MAX_UNPACKED = 50_000_000
MAX_ROWS = 100_000
MAX_COLUMNS = 50

_MERGED = re.compile(rb"<(?:\w+:)?mergeCell ref=[\"']([A-Z]+\d+:[A-Z]+\d+)")
#: How Excel writes a control character, such as a carriage return.
_ESCAPED = re.compile(r"_x00[01][0-9A-F]_")

Rows = list[list[str | Unreadable]]


def read_workbook(data: bytes, name: str) -> dict[str, Rows]:
    """The rows of each sheet that is not hidden."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
                raise EditorsAssistantError(
                    f"{name} unpacks to over the limit of {MAX_UNPACKED // 10**6} MB."
                )
            # They are about styles and extensions, which are not read.
            warnings.simplefilter("ignore")
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets: list[Any] = [s for s in book.worksheets if s.sheet_state == "visible"]
            return {sheet.title: _rows(sheet, archive, name) for sheet in sheets}
    except EditorsAssistantError:
        raise
    except Exception:  # A damaged workbook raises errors of a dozen types.
        raise EditorsAssistantError(
            f"{name} is damaged, or is not an Excel workbook. Save it again as .xlsx or CSV."
        ) from None


def _rows(sheet: Any, archive: zipfile.ZipFile, name: str) -> Rows:
    # Many programs record a sheet's size wrongly.
    sheet.reset_dimensions()
    cells = sheet.iter_rows(max_col=MAX_COLUMNS)
    rows: Rows = [_trimmed(list(map(_text, row))) for row in islice(cells, MAX_ROWS)]
    if any(cell.value is not None for row in islice(cells, MAX_ROWS) for cell in row):
        raise EditorsAssistantError(f"{name} has a sheet of over {MAX_ROWS:,} rows, the limit.")
    # The library's quick reader passes over merged cells, and its other has no bound on memory.
    _fill_merged(rows, _MERGED.findall(archive.read(sheet._worksheet_path)))
    return rows


def _trimmed(row: list[str | Unreadable]) -> list[str | Unreadable]:
    while row and not row[-1]:
        row.pop()
    return row


def _fill_merged(rows: Rows, ranges: list[bytes]) -> None:
    """A cell that is merged down over several rows belongs to each of them."""
    filled: set[tuple[int, int]] = set()
    for merged in ranges:
        column, top, _, bottom = (bound or 1 for bound in range_boundaries(merged.decode()))
        if top > len(rows) or column > len(rows[top - 1]):
            continue
        for index in range(top, min(bottom, len(rows))):
            if (index, column) in filled:
                break
            filled.add((index, column))
            rows[index] += [""] * (column - len(rows[index]))
            rows[index][column - 1] = rows[top - 1][column - 1]


def _text(cell: Any) -> str | Unreadable:
    value = cell.value
    if value is None or isinstance(value, str):
        return _ESCAPED.sub("\n", value or "")
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float) and cell.number_format in ("General", "@", "0"):
        return f"{value:.15g}"
    what = "number" if isinstance(value, int | float) else "date or time"
    return Unreadable(f"The spreadsheet has made a {what} of a cell ({value})")
