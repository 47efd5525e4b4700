"""The records of an .xls that xlrd passes over: formulas, names, and how the workbook is set to calculate."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from typing import Any

from bearing_xl.spreadsheets.formulas.arrays import spread
from bearing_xl.spreadsheets.formulas.recalculate import recalculate
from bearing_xl.spreadsheets.formulas.tree import UNREADABLE_TEXT
from bearing_xl.spreadsheets.limits import CellBudget
from bearing_xl.spreadsheets.model import Area, Cell, CellError, Position, Workbook
from bearing_xl.spreadsheets.readers.xls_tokens import decode, defined_name

# Record types, from [MS-XLS].
_BEGIN, _END, _FORMULA, _SHARED, _ARRAY, _CALCULATION, _PRECISION = 0x809, 0x0A, 0x06, 0x4BC, 0x221, 0x0D, 0x0E
_IN_A_GROUP = b"\x01"  # The only token of a cell that has a shared or an array formula.
_OFF = b"\0\0"
EXCEL_95, EXCEL_97 = 50, 80  # As xlrd numbers them.


def read_formulas(book: Any, index: int, workbook: Workbook, budget: CellBudget) -> None:
    """Adds its formulas to a sheet that has its values. Those of Excel 95 are only marked as formulas."""
    cells = workbook.sheets[index].cells
    groups: dict[Position, bytes] = {}
    shared: dict[bytes, bytes] = {}
    arrays: list[tuple[Area, str]] = []
    group = b""
    for kind, record in _records(book.mem, book._sh_abs_posn[index]):
        if kind == _CALCULATION:
            workbook.manual_calculation |= record == _OFF
        elif kind == _FORMULA:
            row, column = struct.unpack_from("<HH", record)
            position, formula = (row + 1, column + 1), UNREADABLE_TEXT
            if workbook.formulas_readable and record[22:23] == _IN_A_GROUP:
                groups[position] = group = record[23:27]
            elif workbook.formulas_readable:
                formula = _decode(book, record[20:], index)
            cells[position] = cells.get(position, Cell(None))._replace(formula=formula)
        elif kind == _SHARED:
            shared[group] = record[8:]
        elif kind == _ARRAY and workbook.formulas_readable:
            top, bottom, left, right = struct.unpack_from("<HHBB", record)
            arrays.append((Area(top + 1, left + 1, bottom + 1, right + 1), _decode(book, record[12:], index)))
    for position, group in groups.items():
        if group in shared:
            cells[position] = cells[position]._replace(formula=_decode(book, shared[group], index, position))
    for area, formula in arrays:
        spread(formula, area, cells, budget)


def read_names_and_precision(book: Any, workbook: Workbook) -> None:
    workbook.precision_as_displayed = (_PRECISION, _OFF) in _records(book.mem, book.base)
    for entry in book.name_obj_list:
        if entry.scope >= -1 and not (entry.macro or entry.binary or entry.name.startswith("_xlfn.")):
            owner = workbook if entry.scope == -1 else workbook.sheets[entry.scope]
            owner.names[defined_name(entry)] = decode(book, entry.raw_formula, entry.basic_formula_len, -1, (1, 1))


def forget_false_zeros(workbook: Workbook) -> None:
    """LibreOffice stores 0 for a formula that gives text, if it did not calculate that formula itself."""
    zeros = [
        (sheet, position, cell)
        for sheet in workbook.sheets
        for position, cell in sheet.cells.items()
        if cell.formula and cell.value == 0 and isinstance(cell.value, float)
    ]
    fresh = recalculate(workbook) if zeros else {}
    for sheet, position, cell in zeros:
        result = fresh[sheet.name, position]
        # Where the engine cannot tell, a formula with a text in it may well give that text.
        if isinstance(result, str) and (not isinstance(result, CellError) or '"' in (cell.formula or "")):
            sheet.cells[position] = cell._replace(value=None)


def _decode(book: Any, sized_tokens: bytes, sheet: int, origin: Position | None = None) -> str:
    return decode(book, sized_tokens[2:], int.from_bytes(sized_tokens[:2], "little"), sheet, origin)


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of the sheet that begins there, without those of the charts on it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        at += 4 + size
        depth += (kind == _BEGIN) - (kind == _END)
        if depth == 0:
            return
        if depth == 1:
            yield kind, stream[at - size : at]
