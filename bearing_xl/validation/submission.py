"""A submitted workbook, and reading an input from it without trusting a stored result."""

from __future__ import annotations

from functools import cached_property

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import Severity
from bearing_xl.reading.cells import located
from bearing_xl.reading.freshness import CERTAIN_ERRORS, Freshness
from bearing_xl.reading.numbers import Mark, decimal_mark
from bearing_xl.spreadsheets.formulas.precedents import Precedents
from bearing_xl.spreadsheets.model import Cell, CellError, Place, Sheet, Spot, Workbook

EMPTY = Cell(None)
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
        self.freshness = Freshness(workbook)

    @cached_property
    def precedents(self) -> Precedents:
        return Precedents(self.workbook)

    @cached_property
    def error_cells(self) -> dict[str, dict[Place, CellError]]:
        """By sheet."""
        return {
            name: {(name, at): cell.value for at, cell in sheet.cells.items() if isinstance(cell.value, CellError)}
            for name, sheet in self.sheets.items()
        }

    def certain_error(self, spot: Spot) -> CellError | None:
        fresh = self.freshness.results[spot.sheet, spot.position] if self.cell(spot).formula else None
        return fresh if isinstance(fresh, CellError) and fresh in CERTAIN_ERRORS else None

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
        cell, state = self.freshness.of(self.sheets[spot.sheet], spot.position)
        if state == "unchecked":
            return cell, self.finding("unchecked_input", "warning", _UNCHECKED.format(stored=cell.value), spot)
        if state == "stale":
            text = _STALE.format(stored=self.cell(spot).value, fresh=cell.value)
            return cell, self.finding("result_mismatch", "error", text, spot)
        return cell, None
