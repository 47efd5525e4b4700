"""A range of cells as one bearing."""

from pathlib import Path

from bearing_udfs.arguments import ERROR_CODES
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.units import find_unit
from bearing_xl.reading.cells import is_blank
from bearing_xl.reading.entry import Entry
from bearing_xl.reading.freshness import Freshness
from bearing_xl.reading.reader import Reading
from bearing_xl.reading.schedule.records import cell_value
from bearing_xl.reading.words.vocabulary import vocabulary
from bearing_xl.spreadsheets.model import Cell, CellError, CellValue, Sheet, Workbook

Grid = list[list[CellValue]]

_ONE_BEARING = Text(
    "Pilih satu bantalan saja: label dan nilainya, atau baris judul dan satu baris data.",
    "Select one bearing only: labels and their values, or a header and one row.",
)


def grid(cells: object) -> Grid:
    """Any argument as rows of values, with error cells kept apart from blanks."""
    rows = cells if isinstance(cells, list | tuple) else [cells]
    return [[_value(value) for value in (row if isinstance(row, list | tuple) else [row])] for row in rows]


def _value(value: object) -> CellValue:
    if isinstance(value, int) and value in ERROR_CODES:
        return CellError("#ERROR")
    return (
        CellError(value) if isinstance(value, str) and value[:1] == "#" and value[-1:] in "!?A" else cell_value(value)
    )


def entry_of(method: Method, cells: object, row: object = None) -> Entry:
    """`cells` holds labels beside their values, or a header above them; or only labels, for the values in `row`."""
    lines = grid(cells)
    if row is not None:
        lines = [[value for line in each for value in line] for each in (lines, grid(row))]
        if len(lines[0]) != len(lines[1]):
            raise UserError(_ONE_BEARING)
    elif (triples := _labels_beside_values(method, lines)) is not None:  # It is a table on its side.
        lines = [[triple[n] for triple in triples] for n in range(3)]
    filled = ((r, c, value) for r, line in enumerate(lines, 1) for c, value in enumerate(line, 1) if value is not None)
    sheet = Sheet("", {(r, c): Cell(value) for r, c, value in filled})
    found = Reading(Freshness(Workbook(Path(), "xlsx", [sheet])), method, is_a_file=False).entries
    if len(found) != 1:
        raise UserError(_ONE_BEARING)
    return found[0]


def _labels_beside_values(method: Method, lines: Grid) -> list[list[CellValue]] | None:
    """The label, unit and value of each row, past any separator or symbol. None if the rows hold more than that."""
    triples = []
    for line in lines:
        label, *rest = [value for value in line if not is_blank(value) and value not in (":", "=")] or [None]
        named = _inputs_named(method, label)
        rest = [value for value in rest if not named & _inputs_named(method, value)]
        unit = next((value for value in rest if type(value) is str and find_unit(value) and len(rest) > 1), None)
        values = [value for value in rest if value is not unit]
        if len(values) > 1 or (values and not isinstance(label, str)):
            return None
        if values and not (type(values[0]) is str and unit is None and _is_only_a_unit(values[0], named)):
            triples.append([label, unit, *values])
    return triples if len(triples) > 2 else None


def _is_only_a_unit(text: str, named: set[Input]) -> bool:
    """Beside a blank. For a choice, "no" is the value."""
    return find_unit(text) is not None and not any(each.options for each in named)


def _inputs_named(method: Method, value: CellValue) -> set[Input]:
    match = vocabulary(method).match(value) if isinstance(value, str) else None
    return {each for each in match.candidates if isinstance(each, Input)} if match else set()
