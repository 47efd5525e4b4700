"""A range of cells as one row of a schedule."""

from collections.abc import Sequence

from bearing_udfs.arguments import ERROR_CODES
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.units import find_unit
from bearing_xl.errors import UserError
from bearing_xl.language import Text
from bearing_xl.reading.cells import as_text, is_blank
from bearing_xl.reading.vocabulary import vocabulary
from bearing_xl.schedules.records import cell_value, table_of
from bearing_xl.schedules.table import Entry, entries
from bearing_xl.spreadsheets.model import CellError, CellValue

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
    units: Sequence[CellValue] = ()
    if row is not None:
        headers, values = ([value for line in each for value in line] for each in (lines, grid(row)))
    elif _is_header(method, lines[0]):
        headers, *body = [line for line in lines if not all(map(is_blank, line))]
        if len(body) == 2 and all(is_blank(value) or find_unit(as_text(value)) for value in body[0]):
            units = body.pop(0)
        values = body[0] if len(body) == 1 else []
    else:
        triples = [_labelled(method, line) for line in lines if not all(map(is_blank, line))]
        headers, values, units = ([triple[n] for triple in triples] for n in range(3))
    if not headers or len(headers) != len(values):
        raise UserError(_ONE_BEARING)
    table = table_of(map(as_text, headers), [values])
    table.units = [as_text(unit) for unit in units]
    return next(entries(method, table))


def _inputs_named(method: Method, value: CellValue) -> set[Input]:
    match = vocabulary(method).match(value) if isinstance(value, str) else None
    return {each for each in match.candidates if isinstance(each, Input)} if match else set()


def _is_header(method: Method, line: list[CellValue]) -> bool:
    return len(set().union(*(_inputs_named(method, value) for value in line))) > 2


def _labelled(method: Method, line: list[CellValue]) -> tuple[CellValue, CellValue, CellValue]:
    """The label, value and unit of a row, past any separator or symbol."""
    label, *rest = [value for value in line if not is_blank(value) and value not in (":", "=")] or [None]
    named = _inputs_named(method, label)
    rest = [value for value in rest if not named & _inputs_named(method, value)]
    unit = next((value for value in rest if type(value) is str and find_unit(value)), None)
    values = [value for value in rest if value is not unit]
    if len(values) > 1 and named:
        raise UserError(_ONE_BEARING)
    return label, next(iter(values), None), unit
