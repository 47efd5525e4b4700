"""A table's rows as inputs, whether it came from a file, a DataFrame, a range or keyword arguments."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from bearing_xl.calculation.details import NAME, Detail
from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.result import Finding, Frozen, Given, Result
from bearing_xl.calculation.units import find_unit
from bearing_xl.errors import UserError
from bearing_xl.language import Text, unmistakable
from bearing_xl.reading.cells import as_text, is_blank, located, read_input, unit_in_format
from bearing_xl.reading.numbers import Mark, decimal_mark, parse_amount
from bearing_xl.schedules.columns import Column, identify
from bearing_xl.spreadsheets.guarded_text import unguarded
from bearing_xl.spreadsheets.model import Cell, CellValue, address

_SAMPLE_ROWS = 50
_TWICE = Text(
    'Kolom "{other}" memberi nilai lain untuk {label}. Sisakan satu.',
    'The column "{other}" gives another value for {label}. Keep one.',
)
_ADDED = Text(
    "Metode ini tidak memisahkan `{part}`, jadi nilainya ditambahkan pada `{whole}`.",
    "This method has no separate `{part}`, so it is added to `{whole}`.",
)
_NO_WHOLE = Text(
    "Metode ini menambahkan nilai ini pada `{whole}`, yang tidak diisi. Isikan juga; boleh 0.",
    "This method adds it to `{whole}`, which is not given. Give that too; it may be 0.",
)
_ROW = Text("baris {row}", "row {row}")


@dataclass
class Table:
    headers: Sequence[str]
    rows: Mapping[int, Sequence[Cell]]  # By row number, each as long as the headers.
    units: Sequence[str] = ()
    header_row: int = 1
    file: Path | None = None
    sheet: str | None = None
    mark: Mark | None = None  # Set when the rows are read.
    remarks: list[Finding] = field(default_factory=list)  # About the table as a whole.
    faults: dict[int, Finding] = field(default_factory=dict)  # About one row as a whole.

    def unmistakable(self, cell: Cell) -> CellValue:
        """The cell's value, such that it reads the same in another table, with another decimal mark."""
        amount = parse_amount(cell.value) if isinstance(cell.value, str) else None
        number = amount.number(self.mark) if amount else cell.value
        unit = amount.unit if amount else getattr(unit_in_format(cell.number_format), "symbol", "")
        if not isinstance(number, float) or (
            amount and not find_unit(unit) and (unit or re.match(r"\s*0\d", as_text(cell.value)))
        ):
            return cell.value
        return f"{unmistakable(as_text(number))} {unit}" if unit else number

    def locate(self, finding: Finding, row: int, column: int | None) -> Finding:
        if column is None:
            return located(finding, self.file, self.sheet, None, _ROW.format(row=row)) if self.file else finding
        cell = address((row, column + 1)) if self.file else None
        return located(finding, self.file, self.sheet, cell, self.headers[column])


@dataclass
class Entry:
    """One row, read but not yet calculated."""

    name: str
    given: dict[str, Given]
    details: dict[str, str]
    problems: list[Finding]
    table: Table
    columns: Sequence[Column]
    row: int
    unsummed: dict[str, Given] = field(default_factory=dict)  # Of inputs that were added together, each as typed.

    def locate(self, finding: Finding) -> Finding:
        """Point a finding about an input at its cell."""
        at = (n for n, column in enumerate(self.columns) if column.quantity and column.quantity.id == finding.input)
        return self.table.locate(finding, self.row, next(at, None))

    def calculate(
        self,
        method: Method,
        added: Mapping[str, Given] | None = None,
        *,
        faults: Sequence[Finding] = (),
        leaving_open: Collection[str] = (),
    ) -> Result:
        """An input in `leaving_open` may be missing without being reported, as a dimension is before sizing."""
        problems = [*self.problems, *faults]
        result = calculator(method).calculate({**self.given, **(added or {})}, self.name, problems)
        reported = (f for f in result.findings if not (f.code == "missing_input" and f.input in leaving_open))
        findings = [f if f.severity != "error" or f in problems else self.locate(f) for f in reported]
        file = str(self.table.file) if self.table.file else None
        return replace(
            result, findings=tuple(findings), details=Frozen(self.details), file=file, sheet=self.table.sheet
        )


def entries(method: Method, table: Table, first_number: int = 1) -> Iterator[Entry]:
    rows = list(table.rows.values())
    samples = [[row[n].value for row in rows[:_SAMPLE_ROWS]] for n in range(len(table.headers))]
    columns = identify(method, table.headers, table.units or [""] * len(samples), samples)
    numeric = [n for n, c in enumerate(columns) if c.quantity and not isinstance(c.quantity, Detail)]
    table.mark = decimal_mark({value for row in rows for n in numeric if isinstance(value := row[n].value, str)})
    header_faults = {n: table.locate(c.problem, table.header_row, n) for n, c in enumerate(columns) if c.problem}
    for number, row in enumerate(table.rows, first_number):
        entry = Entry(str(number), {}, {}, [*table.remarks], table, columns, row)
        if row in table.faults:
            entry.problems.append(table.locate(table.faults[row], row, None))
        _read_row(entry, header_faults)
        _add_parts(entry, method)
        entry.name = entry.details.pop(NAME.id, entry.name)
        yield entry


def _read_row(entry: Entry, header_faults: Mapping[int, Finding]) -> None:
    for n, (column, cell) in enumerate(zip(entry.columns, entry.table.rows[entry.row], strict=True)):
        quantity = column.quantity
        if column.problem:
            blank = is_blank(cell.value)
            entry.problems.append(header_faults[n]._replace(severity="warning") if blank else header_faults[n])
        elif isinstance(quantity, Detail):
            if text := as_text(cell.value):
                entry.details.setdefault(quantity.id, unguarded(text))
        elif quantity is not None:
            try:
                value = read_input(quantity, cell, column.unit, entry.table.mark)
                if value is not None and entry.given.setdefault(quantity.id, value) != value:
                    other = next(each.header for each in entry.columns if each.quantity is quantity)
                    raise UserError(_TWICE.format(other=other, label=quantity.label), "conflicting_input")
            except UserError as error:
                finding = Finding(error.code, "error", error.text, input=quantity.id)
                entry.problems.append(entry.table.locate(finding, entry.row, n))


def _add_parts(entry: Entry, method: Method) -> None:
    """Such as a cyclic movement, under a method that knows only the whole movement."""
    for part in (column.quantity for column in entry.columns):
        if not (isinstance(part, Input) and part.part_of and part.id in entry.given) or part.id in method.inputs:
            continue
        whole = part.part_of.id
        entry.unsummed[part.id] = entry.given.pop(part.id)
        if not (size := abs(float(entry.unsummed[part.id]))):
            continue
        if whole in entry.given:
            entry.unsummed[whole] = entry.given[whole]
            entry.given[whole] = abs(float(entry.given[whole])) + size
            entry.problems.append(Finding("part_added", "note", _ADDED.format(part=part.id, whole=whole)))
        else:
            missing = Finding("missing_input", "error", _NO_WHOLE.format(whole=whole), input=part.id)
            entry.problems.append(entry.locate(missing))
