"""The bearings that can be answered for. Each kind knows where it stands, and how to be read again."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Given, Input
from bearing_xl.calculation.units import Unit
from bearing_xl.reading import evidence
from bearing_xl.reading.arithmetic.amounts import stated_unit
from bearing_xl.reading.bearings.calculation import Calculation
from bearing_xl.reading.bearings.statements import Statement
from bearing_xl.reading.cells import wrong_unit
from bearing_xl.reading.entry import Entry
from bearing_xl.reading.layout.fields import Field
from bearing_xl.reading.schedule.rows import Settled, read_again
from bearing_xl.reading.schedule.table import Row
from bearing_xl.spreadsheets.model import Cell, Place, Spot, position_of

_FOLLOW_THE_INPUTS = ("unit_assumed", "blank_input")


class Choice(NamedTuple):
    """An input as the checker chose it."""

    value: Given | None  # None if the workbook does not state it.
    spots: list[Spot]
    unit: Unit | None = None
    is_unit_known: bool = True  # It is written, or the checker gave it.


class Subject:
    """As it is, it serves for our own form, where each input has its cell."""

    def __init__(self, method: Method, entry: Entry) -> None:
        self.method, self.entry = method, entry
        self.sheet = entry.origin.sheet or ""
        self.home: Place = self.sheet, (entry.origin.row, 1)
        self.table_home: Place | None = None  # That of all the rows of its table.

    def cells_of(self, id: str) -> list[Place]:
        """From which the reader itself takes the input."""
        source = self.entry.origin.sources().get(id)
        return [(source.sheet, position_of(source.cell))] if source else []

    def label_at(self, place: Place) -> str:
        return ""

    def part_at(self, place: Place, input: Input) -> Cell | None:
        """Of a cell such as "400 x 450 x 69", the part that the reader takes for the input."""
        return None

    def unit_at(self, place: Place, input: Input) -> tuple[Unit | None, bool]:
        """The unit of a number there, and whether it is written. Raises UserError if it is none of the input's."""
        return None, True

    def with_choices(self, choices: Mapping[str, Choice]) -> Entry:
        given = self.entry.given | {id: choice.value for id, choice in choices.items()}
        return replace(self.entry, given={id: value for id, value in given.items() if value is not None})


class _OfATable(Subject):
    def __init__(self, method: Method, entry: Entry, row: Row) -> None:
        super().__init__(method, entry)
        self._row = row
        self.table_home = self.sheet, (row.table.header_row, 1)

    def cells_of(self, id: str) -> list[Place]:
        return [(self.sheet, (self._row.row, column + 1)) for column in self._row.read_from.get(id, ())]

    def _column(self, place: Place) -> int | None:
        sheet, (row, column) = place
        is_in_it = (sheet, row) == (self.sheet, self._row.row) and column <= len(self._row.table.columns)
        return column - 1 if is_in_it else None

    def label_at(self, place: Place) -> str:
        column = self._column(place)
        return "" if column is None else self._row.table.columns[column].header

    def unit_at(self, place: Place, input: Input) -> tuple[Unit | None, bool]:
        column = self._column(place)
        unit = None if column is None else self._row.table.columns[column].unit
        return unit, unit is not None

    def with_choices(self, choices: Mapping[str, Choice]) -> Entry:
        settled = {}
        for id, choice in choices.items():
            columns = (self._column((spot.sheet, spot.position)) for spot in choice.spots)
            settled[id] = Settled(choice.value, [n for n in columns if n is not None], choice.is_unit_known)
        return replace(read_again(self.method, self._row, settled), name=self.entry.name)


class _OfACalculation(Subject):
    def __init__(self, method: Method, entry: Entry, calculation: Calculation) -> None:
        super().__init__(method, entry)
        self._calculation, self._read = calculation, calculation.read
        self.home = self.sheet, calculation.scope.anchor.home.position
        self._fields = {(each.sheet, each.position): each for each in self._read.graph.of if each.whole}

    def cells_of(self, id: str) -> list[Place]:
        statement = self._read.inputs.get(id)
        if statement is None:
            return []
        spots = map(self._read.spot_of, statement.nodes) if len(statement.nodes) > 1 else [statement.spot]
        return list(dict.fromkeys((spot.sheet, spot.position) for spot in spots))

    def label_at(self, place: Place) -> str:
        return self._fields[place].label if place in self._fields else ""

    def _part(self, place: Place, input: Input) -> Field | None:
        nodes = self._read.inputs[input.id].nodes if input.id in self._read.inputs else []
        parts = (each for node in nodes for each in node.fields if not each.whole)
        return next((each for each in parts if (each.sheet, each.position) == place), None)

    def part_at(self, place: Place, input: Input) -> Cell | None:
        part = self._part(place, input)
        return None if part is None or part.number is None else Cell(part.number)

    def unit_at(self, place: Place, input: Input) -> tuple[Unit | None, bool]:
        field, taken = self._part(place, input) or self._fields.get(place), self._read.inputs.get(input.id)
        if field is None:
            return None, False
        if taken and taken.nodes == [self._read.graph.of[field]]:
            return taken.unit, taken.has_unit
        if field.strange_unit and input.unit.dimension != "count":
            raise wrong_unit(input, field.strange_unit)
        if amount := self._read.amount_of(field, input):
            return amount.unit, amount.is_stated
        unit = stated_unit(field, input)
        return unit, unit is not None

    def with_choices(self, choices: Mapping[str, Choice]) -> Entry:
        read = self._read
        for id, (value, spots, unit, is_unit_known) in choices.items():
            places = [(spot.sheet, spot.position) for spot in spots]
            fields = [self._part(place, self.method.inputs[id]) or self._fields.get(place) for place in places]
            read.inputs.pop(id, None)
            if value is not None:
                nodes = [read.graph.of[each] for each in fields if each]
                read.inputs[id] = Statement(value, spots[0], evidence.BY_CHECKER, nodes, unit, is_unit_known)
                for node in nodes:
                    read.account_for(node)
        again = self._calculation.entry(self.entry.name)
        problems = [each for each in self.entry.problems if each.code not in _FOLLOW_THE_INPUTS]
        return replace(again, problems=problems + [each for each in again.problems if each.code in _FOLLOW_THE_INPUTS])


def subject_of(method: Method, entry: Entry) -> Subject:
    if isinstance(entry.origin, Calculation):
        return _OfACalculation(method, entry, entry.origin)
    return _OfATable(method, entry, entry.origin) if isinstance(entry.origin, Row) else Subject(method, entry)
