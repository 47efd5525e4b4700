"""What stands in each cell of a form, whichever format it has. It is all that validation knows of a form."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from functools import cached_property

from bearing_xl.calculation.language import Language
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.result import Result
from bearing_xl.documents.form.cells import Live, Row, State
from bearing_xl.spreadsheets.model import CellValue, Position


class Plan(ABC):
    method: Method  # Today's, by which the bearing is judged.
    language: Language
    version: int
    rows: dict[int, Row]
    header_row: int
    body_and_drawing: range
    last_printed_row: int

    @abstractmethod
    def state(self, result: Result, typed: Mapping[Position, CellValue]) -> State:
        """From which each formula's right result follows. `typed` has the entries that hold no formula of ours."""

    @cached_property
    def live(self) -> dict[Position, Live]:
        cells = ((n, column, cell) for n, row in self.rows.items() for column, cell in sorted(row.cells.items()))
        return {(n, column): cell for n, column, cell in cells if isinstance(cell, Live)}

    @cached_property
    def entries(self) -> dict[str, Position]:
        """The cell of each input and of each detail of the title block, by id."""
        return {id: (n, column) for n, row in self.rows.items() for column, id in row.entries.items()}

    @cached_property
    def inputs(self) -> dict[str, Input]:
        """An earlier format has no cell for the inputs that came later."""
        return {id: input for id, input in self.method.inputs.items() if id in self.entries}

    @cached_property
    def names(self) -> dict[str, Position]:
        named = {name: (n, column) for n, row in self.rows.items() for column, name in row.names.items()}
        return {Input.prefix + id: position for id, position in self.entries.items()} | named
