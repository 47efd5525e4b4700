"""Tables from Python data: keyword arguments, the rows of a DataFrame, or a range of cells."""

import datetime
import math
from collections.abc import Iterable
from decimal import Decimal
from numbers import Real

from bearing_xl.reading.schedule.table import Table
from bearing_xl.spreadsheets.model import Cell, CellValue


def table_of(headers: Iterable[object], rows: Iterable[Iterable[object]]) -> Table:
    cells = {number: [Cell(cell_value(value)) for value in row] for number, row in enumerate(rows, 2)}
    return Table([tuple(filter(None, [str(header).strip()])) for header in headers], cells)


def cell_value(value: object) -> CellValue:
    if value is None or isinstance(value, bool | str | datetime.datetime):
        return value
    if isinstance(value, Real | Decimal):
        try:
            return float(value)
        except OverflowError:
            return math.inf
    return str(value)
