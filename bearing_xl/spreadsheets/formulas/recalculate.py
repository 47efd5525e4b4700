"""Fresh results for a workbook's formulas, to hold against the stored ones. The engine is a second opinion only."""

from __future__ import annotations

from collections.abc import Sequence

from bearing_xl.spreadsheets.formulas.engine import run
from bearing_xl.spreadsheets.formulas.tree import Tree, parse
from bearing_xl.spreadsheets.formulas.vetting import Unfit, Vetter
from bearing_xl.spreadsheets.model import CellError, CellValue, Place, Workbook
from bearing_xl.spreadsheets.numbers import number_value


def recalculate(workbook: Workbook) -> dict[Place, CellValue]:
    """The result of every formula, from the constants alone. What cannot be calculated is a CellError."""
    vetter = Vetter(workbook)
    constants: dict[Place, CellValue] = {}
    formulas: dict[Place, str] = {}
    formats: dict[Place, str] = {}
    for sheet in workbook.sheets:
        for position, cell in sheet.cells.items():
            place = sheet.name, position
            if cell.formula is None:
                constants[place] = sheet.stored(position) if position in sheet.restyled else cell.value
                continue
            formats[place] = cell.number_format
            try:
                formulas[place] = vetter.vet(parse(cell.formula), sheet.name)
            except Unfit as unfit:
                constants[place] = unfit.error
    results = run([sheet.name for sheet in workbook.sheets], constants, formulas) if formulas else {}
    fresh: dict[Place, CellValue] = {}
    for place, number_format in formats.items():
        result = results[place] if place in results else constants[place]
        fresh[place] = number_value(result, number_format) if isinstance(result, float) else result
    return fresh


def evaluate(workbook: Workbook, pieces: Sequence[tuple[str, Tree]]) -> list[CellValue]:
    """The value of each piece of a formula on its sheet, from the workbook's stored values.

    It is a CellError if the piece gives many values, needs a cell of its own (ROW(), INDIRECT), or uses a formula
    that has no stored result.
    """
    vetter = Vetter(workbook)
    sheets = [sheet.name for sheet in workbook.sheets]
    scratch = "_" * (1 + max(map(len, sheets), default=0))
    places = [(scratch, (row, 1)) for row in range(1, len(pieces) + 1)]
    constants: dict[Place, CellValue] = {}
    formulas: dict[Place, str] = {}
    for place, (name, tree) in zip(places, pieces, strict=True):
        try:
            formulas[place] = vetter.vet(tree, name, in_its_cell=False)
        except Unfit as unfit:
            constants[place] = unfit.error
    if not formulas:
        return [constants[place] for place in places]
    for sheet in workbook.sheets:
        for position, cell in sheet.cells.items():
            constants[sheet.name, position] = CellError("#CALC!") if cell.value is None else sheet.stored(position)
    # With no room beside or below it, an array is an error instead of its first item.
    constants.update({(scratch, (row, 2)): True for _, (row, _) in places})
    constants[scratch, (len(pieces) + 1, 1)] = True
    results = run([*sheets, scratch], constants, formulas)
    return [results[place] if place in results else constants[place] for place in places]
