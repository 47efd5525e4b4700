"""Results for formulas that were saved without one, as scripts and some exporters leave them."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from bearing_xl.spreadsheets.formulas.recalculate import recalculate
from bearing_xl.spreadsheets.model import CellValue, Place, Workbook


def with_missing_results(
    workbook: Workbook, calculate: Callable[[Workbook], Mapping[Place, CellValue]] = recalculate
) -> Workbook:
    if all(cell.value is not None for sheet in workbook.sheets for cell in sheet.cells.values()):
        return workbook
    fresh = calculate(workbook)
    sheets = [
        replace(
            sheet,
            cells={
                position: cell._replace(value=fresh.get((sheet.name, position))) if cell.value is None else cell
                for position, cell in sheet.cells.items()
            },
        )
        for sheet in workbook.sheets
    ]
    return replace(workbook, sheets=sheets)
