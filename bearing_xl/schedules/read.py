"""Finding the table in a schedule file, under its titles and among its notes."""

import re
from collections import defaultdict
from pathlib import Path

from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.result import Finding
from bearing_xl.calculation.units import find_unit
from bearing_xl.errors import UserError
from bearing_xl.language import Text
from bearing_xl.reading.cells import as_text, is_blank, located
from bearing_xl.reading.numbers import parse_amount
from bearing_xl.reading.vocabulary import vocabulary
from bearing_xl.schedules.table import Entry, Table, entries
from bearing_xl.spreadsheets.formulas.results import with_missing_results
from bearing_xl.spreadsheets.model import Cell, Sheet, Workbook, address
from bearing_xl.spreadsheets.read import read_workbook

_HEADER_WITHIN = 60  # Rows with anything in them.
_FEWEST_INPUTS = 2
_EMPTY = Cell(None)
_TOTAL = re.compile(r"((grand|sub) ?)?(total|jumlah|sum) ?:?", re.IGNORECASE)

_NO_TABLE = Text(
    "{file}: tidak ada tabel dengan judul kolom seperti {ids}. Mulailah dari `bearing-xl template --schedule`; "
    "untuk formulir, pakai `validate`.",
    "{file}: there is no table with headers such as {ids}. Start from `bearing-xl template --schedule`; "
    "for a form, use `validate`.",
)
_NO_ROWS = Text(
    "{file}: tabelnya belum berisi baris. Isi satu baris per bantalan.",
    "{file}: the table has no rows. Add one row per bearing.",
)
_SKIPPED = Text("Baris ini bukan data bantalan, dan dilewati.", "This row holds no bearing, and is skipped.")
_OVERFLOW = Text(
    "Baris ini punya lebih banyak nilai daripada judul kolom. Bila ada koma desimal, simpan dengan pemisah titik koma.",
    "This row has more values than there are headers. If it has decimal commas, save it with semicolons.",
)

Schedule = Path | Table
Rows = dict[int, dict[int, Cell]]


def schedule_files(schedule: Schedule) -> list[Path]:
    return [schedule] if isinstance(schedule, Path) else []


def read_schedule(schedule: Schedule, method: Method) -> list[Entry]:
    return _read_file(schedule, method) if isinstance(schedule, Path) else list(entries(method, schedule))


def _read_file(path: Path, method: Method) -> list[Entry]:
    """The rows of every visible sheet that holds a schedule."""
    workbook = with_missing_results(read_workbook(path))
    tables = [table for sheet in workbook.sheets if not sheet.hidden and (table := _table(method, workbook, sheet))]
    if not tables:
        required = [id for id, input in method.inputs.items() if input.required]
        raise UserError(_NO_TABLE.format(file=path.name, ids=", ".join(required[:3])), "not_a_bearing_sheet")
    found: list[Entry] = []
    for table in tables:
        found += entries(method, table, first_number=len(found) + 1)
    if not found:
        raise UserError(_NO_ROWS.format(file=path.name), "missing_input")
    return found


def _rows(sheet: Sheet) -> Rows:
    rows: Rows = defaultdict(dict)
    for (row, column), cell in sheet.cells.items():
        if cell.value is None or type(cell.value) is not str or cell.value.strip():
            rows[row][column] = cell
    # A cell merged down several rows belongs to each of them.
    for area in sheet.merged:
        if cell_above := sheet.cells.get((area.top, area.left)):
            for row in rows.keys() & range(area.top + 1, min(area.bottom, area.top + len(rows)) + 1):
                rows[row][area.left] = cell_above
    return dict(sorted(rows.items()))


def _inputs_named(method: Method, cells: dict[int, Cell]) -> int:
    matches = (vocabulary(method).match(cell.value) for cell in cells.values() if isinstance(cell.value, str))
    return len({match.candidates[0] for match in matches if match and isinstance(match.candidates[0], Input)})


def _has_number(cell: Cell) -> bool:
    return not isinstance(cell.value, str) or parse_amount(cell.value) is not None


def _table(method: Method, workbook: Workbook, sheet: Sheet) -> Table | None:
    rows = _rows(sheet)
    scores = {row: _inputs_named(method, rows[row]) for row in list(rows)[:_HEADER_WITHIN]}
    top = max(scores, key=scores.__getitem__, default=0)
    if scores.get(top, 0) < _FEWEST_INPUTS:
        return None
    # A first table with fewer columns must not be lost above a fuller one.
    top = next(row for row, score in scores.items() if 2 * score > scores[top] and score >= _FEWEST_INPUTS)
    below = {row: cells for row, cells in rows.items() if row > top}
    span = range(1, max(rows[top]) + 1)
    headers = [as_text(rows[top].get(column, _EMPTY).value) for column in span]
    units = [""] * len(span)
    body: dict[int, list[Cell]] = {}
    table = Table(headers, body, units, top, workbook.path, sheet.name or None)
    for row, cells in below.items():
        line = [cells.get(column, _EMPTY) for column in span]
        if not any(map(_has_number, cells.values())):
            texts = [as_text(cell.value) for cell in line]
            if texts == headers or all(map(is_blank, texts)):
                continue
            if not body and _continues_header(method, texts, headers, units):
                continue
        first = next(filter(None, (as_text(cell.value) for cell in line)), "")
        if not first:
            if not any(cell.formula and cell.value is None for cell in line):
                continue
        elif (len(cells) == 1 and not isinstance(cells[min(cells)].value, float)) or _TOTAL.fullmatch(first):
            skipped = Finding("skipped_row", "note", _SKIPPED)
            table.remarks.append(located(skipped, workbook.path, table.sheet, address((row, min(cells))), first))
            continue
        if workbook.kind == "csv" and max(cells) > len(span):
            table.faults[row] = Finding("invalid_input", "error", _OVERFLOW)
        body[row] = line
    return table


def _continues_header(method: Method, texts: list[str], headers: list[str], units: list[str]) -> bool:
    """Take in a row of units, or of symbols or translations, that stands under the headers."""
    match = vocabulary(method).match

    def repeats(text: str, header: str) -> bool:
        one, other = match(text), match(header)
        return text == header or bool(one and (not other or set(one.candidates) & set(other.candidates)))

    filled = [(n, text) for n, text in enumerate(texts) if not is_blank(text)]
    if 2 * sum(bool(find_unit(text)) or repeats(text, headers[n]) for n, text in filled) < len(filled):
        return False
    for n, text in filled:
        if not repeats(text, headers[n]):
            units[n] = text
        elif not match(headers[n]) or ((again := match(text)) and again.units):
            headers[n] = text
    return True
