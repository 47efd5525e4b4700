"""Reads the .xls files of Excel 2003 and before. xlrd gives the results of formulas but not their text."""

from __future__ import annotations

import io
from pathlib import Path
from typing import Any

import xlrd

from bearing_xl.spreadsheets import refusals
from bearing_xl.spreadsheets.limits import CellBudget
from bearing_xl.spreadsheets.model import Area, Cell, CellValue, Sheet, Workbook
from bearing_xl.spreadsheets.numbers import binary_error, number_value
from bearing_xl.spreadsheets.refusals import Refusal

# Word files and encrypted .xlsx files come in the same container, and are told apart by the streams they hold.
_OTHER_STREAMS = {
    "EncryptedPackage": refusals.ENCRYPTED,
    "WordDocument": refusals.UNRELATED,
    "PowerPoint Document": refusals.UNRELATED,
}


def read_xls(path: Path, data: bytes) -> Workbook:
    try:
        book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
        )
    except Exception as error:
        if "encrypted" in str(error):
            raise Refusal(refusals.ENCRYPTED) from error
        for stream, reason in _OTHER_STREAMS.items():
            if stream.encode("utf-16-le") in data:
                raise Refusal(reason, what=refusals.DOCUMENT) from error
        raise
    codes = {key: entry.format_str for key, entry in book.format_map.items()}
    formats = [codes.get(style.format_key) or "General" for style in book.xf_list]
    budget = CellBudget()
    sheets = []
    for index in range(book.nsheets):
        sheets.append(_read_sheet(book.sheet_by_index(index), formats, bool(book.datemode), budget))
        book.unload_sheet(index)
    return Workbook(path, "xls", sheets)


def _read_sheet(source: Any, formats: list[str], from_1904: bool, budget: CellBudget) -> Sheet:
    sheet = Sheet(
        source.name,
        hidden=bool(source.visibility),
        hidden_rows={row + 1 for row, info in source.rowinfo_map.items() if info.hidden or not info.height},
        hidden_columns={column + 1 for column, info in source.colinfo_map.items() if info.hidden or not info.width},
        merged=[Area(top + 1, left + 1, bottom, right) for top, bottom, left, right in source.merged_cells],
    )
    for row in range(source.nrows):
        for column, (kind, stored) in enumerate(zip(source.row_types(row), source.row_values(row), strict=True)):
            if stored != "":
                budget.spend(1)
                number_format = formats[source.cell_xf_index(row, column)]
                value = _value(kind, stored, number_format, from_1904)
                sheet.cells[row + 1, column + 1] = Cell(value, None, number_format)
    return sheet


def _value(kind: int, stored: Any, number_format: str, from_1904: bool) -> CellValue:
    if kind == xlrd.XL_CELL_ERROR:
        return binary_error(stored)
    if kind == xlrd.XL_CELL_BOOLEAN:
        return bool(stored)
    return str(stored) if kind == xlrd.XL_CELL_TEXT else number_value(float(stored), number_format, from_1904)
