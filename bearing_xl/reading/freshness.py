"""The results that a workbook's formulas give now, which need not be those that it has stored."""

import math
from dataclasses import replace
from functools import cached_property
from typing import Literal

from bearing_xl.spreadsheets.formulas.recalculate import recalculate
from bearing_xl.spreadsheets.model import Cell, CellError, CellValue, Place, Sheet, Workbook

CIRCULAR = CellError("#CIRC!")
# Any other error may only mean that the engine cannot follow the formula: a link, a table, an add-in's function.
CERTAIN_ERRORS = ("#DIV/0!", "#NUM!")
State = Literal["current", "stale", "unchecked"]


class Freshness:
    def __init__(self, workbook: Workbook) -> None:
        self.stored = workbook

    @cached_property
    def results(self) -> dict[Place, CellValue]:
        return recalculate(self.stored)

    @cached_property
    def workbook(self) -> Workbook:
        """With each result as it is now, where that is known."""
        if not self.results:
            return self.stored
        sheets = [
            replace(
                sheet, cells={at: self.of(sheet, at)[0] if cell.formula else cell for at, cell in sheet.cells.items()}
            )
            for sheet in self.stored.sheets
        ]
        return replace(self.stored, sheets=sheets)

    def of(self, sheet: Sheet, position: tuple[int, int]) -> tuple[Cell, State]:
        """The cell with the result that counts, and what became of the stored one."""
        cell = sheet.cells.get(position, Cell(None))
        if cell.formula is None:
            return cell, "current"
        fresh = self.results[sheet.name, position]
        if cell.value is None:
            return cell._replace(value=fresh), "current"
        # A loop is reported with the faults of the workbook; and programs differ in the digits that they join to text.
        is_joined = (
            type(fresh) is str and type(cell.value) is str and any(map(str.isdigit, fresh)) and "&" in cell.formula
        )
        if fresh == CIRCULAR or is_joined or same_value(fresh, sheet.stored(position)):
            return cell, "current"
        if isinstance(fresh, CellError) and fresh not in CERTAIN_ERRORS:
            return cell, "unchecked"
        return cell._replace(value=fresh), "stale"


def with_missing_results(workbook: Workbook) -> Workbook:
    """As it was saved, except that a formula with no stored result has the one that it gives now."""
    freshness = Freshness(workbook)
    sheets = [
        replace(
            sheet,
            cells={at: freshness.of(sheet, at)[0] if cell.value is None else cell for at, cell in sheet.cells.items()},
        )
        for sheet in workbook.sheets
    ]
    return replace(workbook, sheets=sheets)


def same_value(a: CellValue, b: CellValue) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-15)
    if isinstance(a, str) and isinstance(b, str):
        return a == b or a.split() == b.split()  # Programs differ in the line ends that they keep.
    return a == b
