"""A submitted workbook, and reading an input from it without trusting a stored result."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

from bearing_xl.calculation.quantities import Severity
from bearing_xl.calculation.result import Finding
from bearing_xl.language import Text
from bearing_xl.reading.cells import located
from bearing_xl.reading.numbers import Mark, decimal_mark
from bearing_xl.spreadsheets.formulas.precedents import Precedents
from bearing_xl.spreadsheets.formulas.recalculate import recalculate
from bearing_xl.spreadsheets.formulas.results import with_missing_results
from bearing_xl.spreadsheets.model import Cell, CellError, CellValue, Position, Sheet, Spot, Workbook

EMPTY = Cell(None)
CIRCULAR = CellError("#CIRC!")
# Any other error may only mean that the engine cannot follow the formula: a link, a table, an add-in's function.
_CERTAIN_ERRORS = ("#DIV/0!", "#NUM!")
_STALE = Text(
    "Hasil tersimpan {stored} usang: rumusnya memberi {fresh}, yang dipakai di sini. Hitung ulang (F9) dan simpan.",
    "The stored result {stored} is stale: its formula gives {fresh}, which is used. Recalculate (F9) and save.",
)
_UNCHECKED = Text(
    "Rumus ini tidak dapat dihitung ulang di sini (tautan atau fungsi asing); dipakai nilai tersimpan {stored}.",
    "This formula cannot be recalculated here (a link, or an unknown function); its stored value {stored} is used.",
)


class Submission:
    def __init__(self, workbook: Workbook) -> None:
        self.workbook = workbook
        self.sheets: dict[str, Sheet] = {sheet.name: sheet for sheet in workbook.sheets}

    @cached_property
    def fresh(self) -> dict[tuple[str, Position], CellValue]:
        return recalculate(self.workbook)

    @cached_property
    def precedents(self) -> Precedents:
        return Precedents(self.workbook)

    def with_results(self, sheets: list[str]) -> Workbook:
        """Those sheets, with a result for every formula that was saved without one."""
        whole = with_missing_results(self.workbook, lambda _: self.fresh)
        return replace(whole, sheets=[sheet for sheet in whole.sheets if sheet.name in sheets])

    def certain_error(self, spot: Spot) -> CellError | None:
        fresh = self.fresh.get((spot.sheet, spot.position)) if self.cell(spot).formula else None
        return fresh if isinstance(fresh, CellError) and fresh in _CERTAIN_ERRORS else None

    def cell(self, spot: Spot) -> Cell:
        return self.sheets[spot.sheet].cells.get(spot.position, EMPTY)

    def finding(
        self, code: str, severity: Severity, text: Text, spot: Spot | None, input: str | None = None
    ) -> Finding:
        finding = Finding(code, severity, text, input=input)
        if spot is None:
            return located(finding, self.workbook.path, None, None)
        return located(finding, self.workbook.path, spot.sheet, spot.address, spot.label)

    def decimal_mark(self, spots: list[Spot]) -> Mark | None:
        return decimal_mark(value for spot in spots if isinstance(value := self.cell(spot).value, str))

    def current(self, spot: Spot) -> tuple[Cell, Finding | None]:
        """The cell with the result that its formula gives now, and a finding if that is not the stored one."""
        cell = self.cell(spot)
        if cell.formula is None:
            return cell, None
        fresh = self.fresh[spot.sheet, spot.position]
        if cell.value is None:
            return cell._replace(value=fresh), None
        if same_value(fresh, self.sheets[spot.sheet].stored(spot.position)):
            return cell, None
        if fresh == CIRCULAR:
            return cell, None  # It is reported with the faults of the workbook.
        if isinstance(fresh, CellError) and not self.certain_error(spot):
            return cell, self.finding("unchecked_input", "warning", _UNCHECKED.format(stored=cell.value), spot)
        text = _STALE.format(stored=cell.value, fresh=fresh)
        return cell._replace(value=fresh), self.finding("result_mismatch", "error", text, spot)


def same_value(a: CellValue, b: CellValue) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-15)
    if isinstance(a, str) and isinstance(b, str):
        return a == b or a.split() == b.split()  # Programs differ in the line ends that they keep.
    return a == b
