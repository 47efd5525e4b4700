"""Reads .xlsb. Calamine gives the values but turns errors into blanks, so those come from the records themselves."""

from __future__ import annotations

import datetime
import io
import struct
from collections.abc import Iterator
from pathlib import Path

from python_calamine import CalamineWorkbook

from bearing_xl.spreadsheets import limits, refusals
from bearing_xl.spreadsheets.archive import Archive
from bearing_xl.spreadsheets.model import Area, Cell, CellValue, Sheet, Workbook
from bearing_xl.spreadsheets.numbers import binary_error, number_value
from bearing_xl.spreadsheets.readers.shrunk import LOWEST_ROW, NARROWEST_COLUMN, PER_DIGIT, PER_POINT, hide_shrunk
from bearing_xl.spreadsheets.refusals import UnreadableFile

# Record types and flags, from [MS-XLSB].
_ROW, _COLUMNS, _END_OF_SHEET, _SHEET, _MERGE = 0, 60, 130, 156, 176
_VALUES = range(2, 12)
_ERRORS = (3, 11)
_HIDDEN_ROW, _HIDDEN_COLUMN = 0x1000, 0x1


def read_xlsb(path: Path, data: bytes, archive: Archive, main_part: str) -> Workbook:
    links = archive.relationships(main_part)
    budget = limits.CellBudget()
    sheets, shrunk = [], []
    for kind, record in _records(archive.read(main_part)):
        if kind == _SHEET:
            link_id, name_at = _text(record, 8)
            if links[link_id].kind == "worksheet":
                sheets.append(Sheet(_text(record, name_at)[0], hidden=record[0] != 0))
                shrunk.append(_read_errors_and_layout(archive.read(links[link_id].part), sheets[-1], budget))
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
        for sheet, (rows, columns) in zip(sheets, shrunk, strict=True):
            source = book.get_sheet_by_name(sheet.name)
            top, left = source.start or (0, 0)
            for row, values in enumerate(source.to_python(), top + 1):
                for column, value in enumerate(values, left + 1):
                    if value != "":
                        sheet.cells.setdefault((row, column), Cell(_value(value)))
            sheet.cells = dict(sorted(sheet.cells.items()))
            hide_shrunk(sheet, rows, columns)
    return Workbook(path, "xlsb", sheets)


def _read_errors_and_layout(data: bytes, sheet: Sheet, budget: limits.CellBudget) -> tuple[set[int], set[int]]:
    """Gives the rows and the columns that are shrunk."""
    row = last_row = last_column = 0
    low_rows, narrow_columns = set[int](), set[int]()
    for kind, record in _records(data):
        if kind == _ROW:
            row, _, height, flags = struct.unpack_from("<IIHH", record)
            if flags & _HIDDEN_ROW or not height:
                sheet.hidden_rows.add(row + 1)
            elif height < LOWEST_ROW * PER_POINT:
                low_rows.add(row + 1)
        elif kind in _VALUES:
            budget.spend(1)
            (column,) = struct.unpack_from("<I", record)
            last_row, last_column = max(last_row, row), max(last_column, column)
            if kind in _ERRORS:
                sheet.cells[row + 1, column + 1] = Cell(binary_error(record[8]))
        elif kind == _COLUMNS:
            first, last, width, _, flags = struct.unpack_from("<IIIIH", record)
            columns = range(first + 1, min(last + 1, limits.LAST_COLUMN) + 1)
            if flags & _HIDDEN_COLUMN or not width:
                sheet.hidden_columns.update(columns)
            elif width < NARROWEST_COLUMN * PER_DIGIT:
                narrow_columns.update(columns)
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<IIII", record)
            sheet.merged.append(Area(top + 1, left + 1, bottom + 1, right + 1))
        elif kind == _END_OF_SHEET:
            break
    else:
        raise UnreadableFile(refusals.DAMAGED)
    if (last_row + 1) * (last_column + 1) > limits.MAX_GRID_CELLS:
        raise UnreadableFile(refusals.TOO_MANY_CELLS, limit=limits.MAX_GRID_CELLS)
    return low_rows, narrow_columns


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _seven_bit_number(data, at)
        size, at = _seven_bit_number(data, at)
        yield kind, data[at : at + size]
        at += size


def _seven_bit_number(data: bytes, at: int) -> tuple[int, int]:
    number = 0
    for place in range(4):
        number |= (data[at + place] & 0x7F) << 7 * place
        if data[at + place] < 0x80:
            break
    return number, at + place + 1


def _text(record: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * int.from_bytes(record[at : at + 4], "little")
    return record[at + 4 : end].decode("utf-16-le"), end


def _value(value: float | str | datetime.date | datetime.time | datetime.timedelta) -> CellValue:
    if isinstance(value, str | bool | datetime.datetime):
        return value
    if isinstance(value, datetime.date):
        return datetime.datetime.combine(value, datetime.time())
    if isinstance(value, datetime.time):
        return datetime.datetime.combine(datetime.date(1899, 12, 31), value)
    if isinstance(value, datetime.timedelta):
        return number_value(value / datetime.timedelta(days=1), "[h]:mm")
    return number_value(float(value), "General")
