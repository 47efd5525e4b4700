"""Reads the .xls files of Excel 2003 and before. xlrd gives their values and looks.

No library gives the formulas of an .xls, so those are read from the records themselves.
"""

from __future__ import annotations

import io
import struct
from itertools import pairwise
from pathlib import Path
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from bearing_xl.spreadsheets import refusals
from bearing_xl.spreadsheets.limits import CellBudget
from bearing_xl.spreadsheets.model import Area, Cell, CellValue, Sheet, Workbook
from bearing_xl.spreadsheets.numbers import binary_error, number_value
from bearing_xl.spreadsheets.readers.runs import PLAIN, Look, Run, apply_look, is_symbol_font
from bearing_xl.spreadsheets.readers.shrunk import LOWEST_ROW, NARROWEST_COLUMN, PER_DIGIT, PER_POINT, hide_shrunk
from bearing_xl.spreadsheets.readers.xls_formulas import (
    EXCEL_95,
    EXCEL_97,
    forget_false_zeros,
    read_formulas,
    read_names_and_precision,
)
from bearing_xl.spreadsheets.refusals import UnreadableFile

# Word files and encrypted .xlsx files come in the same container, and are told apart by the streams they hold.
_OTHER_STREAMS = {
    "EncryptedPackage": refusals.ENCRYPTED,
    "WordDocument": refusals.UNRELATED,
    "PowerPoint Document": refusals.UNRELATED,
}
_STRINGS, _STRING_CELL = 0xFC, 0xFD  # Record types.
_SUPERSCRIPT = 1
_LIBREOFFICE = "Calc"  # What it gives as the name of the last user.


def read_xls(path: Path, data: bytes) -> Workbook:
    try:
        book = _open(data)
    except MemoryError:
        raise
    except Exception as error:
        if "encrypted" in str(error):
            raise UnreadableFile(refusals.ENCRYPTED) from error
        for stream, reason in _OTHER_STREAMS.items():
            if stream.encode("utf-16-le") in data:
                raise UnreadableFile(reason, what=refusals.DOCUMENT) from error
        raise
    codes = {key: entry.format_str for key, entry in book.format_map.items()}
    formats = [codes.get(style.format_key) or "General" for style in book.xf_list]
    fonts = [Look(bool(f.struck_out), is_symbol_font(f.name), f.escapement == _SUPERSCRIPT) for f in book.font_list]
    budget = CellBudget()
    workbook = Workbook(path, "xls", [], formulas_readable=book.biff_version >= EXCEL_97)
    for index in range(book.nsheets):
        workbook.sheets.append(_read_sheet(book.sheet_by_index(index), formats, dict(enumerate(fonts)), budget))
        book.unload_sheet(index)
        if book.biff_version >= EXCEL_95:
            read_formulas(book, index, workbook, budget)
        # Empty text counts only as the result of a formula.
        sheet = workbook.sheets[index]
        sheet.cells = {position: cell for position, cell in sheet.cells.items() if cell.formula or cell.value != ""}
    if workbook.formulas_readable:
        read_names_and_precision(book, workbook)
        if book.user_name.strip() == _LIBREOFFICE:
            forget_false_zeros(workbook)
    return workbook


def _open(data: bytes) -> Any:
    options = dict(formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO())
    try:
        return xlrd.open_workbook(file_contents=data, **options)
    except AssertionError:
        return xlrd.open_workbook(file_contents=_with_true_string_count(data), **options)


def _with_true_string_count(data: bytes) -> bytes:
    """The records alone, counting only the shared strings in use. Some programs count too many, which stops xlrd."""
    stream = bytearray(CompDoc(data, logfile=io.StringIO()).get_named_stream("Workbook"))
    at = count = 0
    tables = []
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        if kind == _STRINGS:
            tables.append(at)
        elif kind == _STRING_CELL:
            count = max(count, struct.unpack_from("<I", stream, at + 10)[0] + 1)
        at += 4 + size
    struct.pack_into("<I", stream, tables[0] + 8, count)
    return bytes(stream)


def _read_sheet(source: Any, formats: list[str], fonts: dict[int, Look], budget: CellBudget) -> Sheet:
    sheet = Sheet(
        source.name,
        hidden=bool(source.visibility),
        hidden_rows={row + 1 for row, info in source.rowinfo_map.items() if info.hidden or not info.height},
        hidden_columns={column + 1 for column, info in source.colinfo_map.items() if info.hidden or not info.width},
        merged=[Area(top + 1, left + 1, bottom, right) for top, bottom, left, right in source.merged_cells],
    )
    for row in range(source.nrows):
        for column, (kind, stored) in enumerate(zip(source.row_types(row), source.row_values(row), strict=True)):
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                budget.spend(1)
                position, style = (row + 1, column + 1), source.cell_xf_index(row, column)
                value = _value(kind, stored, formats[style], bool(source.book.datemode))
                sheet.cells[position] = Cell(value, None, formats[style])
                look = fonts.get(source.book.xf_list[style].font_index, PLAIN)
                starts = source.rich_text_runlist_map.get((row, column))
                if starts or look != PLAIN:
                    apply_look(sheet, position, look, _runs(stored, starts, fonts) if starts else ())
    hide_shrunk(
        sheet,
        {row + 1 for row, info in source.rowinfo_map.items() if info.height < LOWEST_ROW * PER_POINT},
        {column + 1 for column, info in source.colinfo_map.items() if info.width < NARROWEST_COLUMN * PER_DIGIT},
    )
    return sheet


def _runs(text: str, starts: list[tuple[int, int]], fonts: dict[int, Look]) -> list[Run]:
    """`starts` has the first letter and the font of each run but the first, which has the cell's font."""
    units = text.encode("utf-16-le", "surrogatepass")  # What the file counts as letters.
    edges = [0, *(2 * start for start, _ in starts), len(units)]
    texts = [units[start:end].decode("utf-16-le", "replace") for start, end in pairwise(edges)]
    return list(zip(texts, [None, *(fonts.get(font) for _, font in starts)], strict=True))


def _value(kind: int, stored: Any, number_format: str, from_1904: bool) -> CellValue:
    if kind == xlrd.XL_CELL_ERROR:
        return binary_error(stored)
    if kind == xlrd.XL_CELL_BOOLEAN:
        return bool(stored)
    return str(stored) if kind == xlrd.XL_CELL_TEXT else number_value(float(stored), number_format, from_1904)
