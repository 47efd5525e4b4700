"""A sheet as the eye takes it in: its rows, its tables and its headings."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import cached_property

from bearing_xl.calculation.units import find_unit
from bearing_xl.reading.layout.fields import EMPTY, Field, Phrase
from bearing_xl.reading.layout.groups import labels_first
from bearing_xl.reading.layout.headings import Headings
from bearing_xl.reading.layout.items import rows_of
from bearing_xl.reading.layout.tables import grids_of, merged_over
from bearing_xl.reading.layout.unit_notes import UnitNote, speaks_for_the_sheet, units_in
from bearing_xl.reading.words.senses import Senses
from bearing_xl.spreadsheets.model import Cell, CellError, Position, Sheet

_FEWEST_FORMULAS = 10


class Page:
    def __init__(self, sheet: Sheet, senses: Senses) -> None:
        self.sheet, self.name, self.senses = sheet, sheet.name, senses
        self.rows = labels_first(rows_of(sheet))
        self.merged = merged_over(sheet, self.rows)
        self.grids = grids_of(sheet, self.rows, self.merged, self._naming)
        self.grid_of = {row: grid for grid in self.grids for row in grid.body}
        self.header_rows = {row for grid in self.grids for row in grid.header_rows}
        # These are filled by scanning, which a plain table does not need.
        self.fields: list[Field] = []
        self.phrases: list[Phrase] = []

    @cached_property
    def headings(self) -> Headings:
        return Headings(self.name, self.rows, self.header_rows | self.grid_of.keys())

    @cached_property
    def unit_notes(self) -> tuple[UnitNote, ...]:
        """Those of its remarks, and then of its title."""
        texts = (" ".join(item.text for item in row) for n, row in self.rows.items() if self._is_a_remark(n))
        remarks = (note for text in texts if speaks_for_the_sheet(text) for note in units_in(text, self.senses))
        return (*remarks, *units_in(self.headings.title, self.senses))

    @cached_property
    def is_worked_out(self) -> bool:
        """It has formulas, and none of them lacks its inputs."""
        results = [cell.value for cell in self.sheet.cells.values() if cell.formula]
        return len(results) > _FEWEST_FORMULAS and not any(isinstance(each, CellError) for each in results)

    def cell_over(self, position: Position) -> Cell:
        """A cell that is merged down several rows belongs to each of them."""
        area = self.merged.get(position)
        return self.sheet.cells.get((area.top, position[1]) if area else position, EMPTY)

    def _naming(self, text: str) -> Collection[str]:
        return self.senses.of((text,)).named or ([text] if find_unit(text) else [])

    def _is_a_remark(self, number: int) -> bool:
        row = self.rows[number]
        if number in self.header_rows or number in self.grid_of or any(item.kind == "number" for item in row):
            return False
        return len(row) == 1 or bool(re.search("satuan|unit", row[0].text, re.IGNORECASE))
