"""A table of cells under a header, whether it came from a file, a DataFrame, a range or keyword arguments."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text, unmistakable
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.source import Source
from bearing_xl.calculation.units import find_unit
from bearing_xl.reading import evidence
from bearing_xl.reading.cells import as_text, is_blank, located, unit_in_format
from bearing_xl.reading.layout.page import Page
from bearing_xl.reading.layout.unit_notes import UnitNote
from bearing_xl.reading.numbers import Mark, parse_amount
from bearing_xl.reading.schedule.column import Column
from bearing_xl.spreadsheets.model import Cell, CellValue, address

_ROW = Text("baris {row}", "row {row}")


@dataclass
class Table:
    headers: Sequence[tuple[str, ...]]  # Each from the top down.
    rows: Mapping[int, Sequence[Cell]]  # By row number, each as long as the headers.
    header_row: int = 1
    file: Path | None = None
    page: Page | None = None
    unit_notes: Sequence[UnitNote] = ()
    remarks: list[Finding] = field(default_factory=list)  # About the table as a whole.
    faults: dict[int, Finding] = field(default_factory=dict)  # About one row as a whole.
    taken: set[int] = field(default_factory=set)  # Its rows, with those of totals and of column numbers.
    # Set when the rows are read.
    columns: Sequence[Column] = ()
    mark: Mark | None = None

    @property
    def sheet(self) -> str | None:
        return (self.page.name or None) if self.page else None

    @cached_property
    def has_results(self) -> bool:
        return any(column.is_result for column in self.columns)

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
        return located(finding, self.file, self.sheet, cell, self.columns[column].header)


@dataclass
class Row:
    """The origin of an entry."""

    table: Table
    row: int
    read_from: dict[str, list[int]] = field(default_factory=dict)  # The columns that gave each input.

    @property
    def file(self) -> Path | None:
        return self.table.file

    @property
    def sheet(self) -> str | None:
        return self.table.sheet

    @property
    def decimal_comma(self) -> bool:
        return self.table.mark == ","

    def locate(self, finding: Finding) -> Finding:
        at = (
            n for n, column in enumerate(self.table.columns) if column.quantity and column.quantity.id == finding.input
        )
        return self.table.locate(finding, self.row, next(iter(self.read_from.get(finding.input or "", at)), None))

    def sources(self) -> dict[str, Source]:
        found = {}
        for id, numbers in self.read_from.items():
            column, cells = self.table.columns[numbers[0]], [address((self.row, n + 1)) for n in numbers]
            how = evidence.SUMMED.format(cells=", ".join(cells)) if len(cells) > 1 else evidence.BY_HEADER
            if column.quantity and not isinstance(column.quantity, Input):
                how = evidence.DERIVED.format(label=column.quantity.label, cell=cells[0])
            unit = column.unit.symbol if column.unit else ""
            found[id] = Source(self.sheet or "", cells[0], column.header, unit).because(how)
        return found

    def other_columns(self, faulty: Collection[str | None]) -> dict[str, CellValue]:
        kept: dict[str, CellValue] = {}
        for column, cell in zip(self.table.columns, self.table.rows[self.row], strict=True):
            is_left = column.quantity.id in faulty if column.quantity else not column.holds_sizes
            if is_left and not is_blank(cell.value) and not column.is_result:
                kept[column.header if column.header not in kept else f"{column.header} "] = self.table.unmistakable(
                    cell
                )
        return kept
