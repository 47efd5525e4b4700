"""A sheet as the eye takes it in: what stands above a cell, and under which heading."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from bearing_xl.calculation.details import Detail
from bearing_xl.calculation.quantities import Input, Quantity
from bearing_xl.calculation.units import Unit, find_unit
from bearing_xl.finder.items import RANGE, Item, rows_of
from bearing_xl.finder.labels import LabelReader, Reading, mentions_a_bearing
from bearing_xl.finder.mirrored import labels_first
from bearing_xl.finder.sightings import Sighting
from bearing_xl.reading.cells import suits
from bearing_xl.reading.words import SOFT, meanings
from bearing_xl.spreadsheets.model import Cell, Position, Sheet, Spot

_LOOK_UP = 80  # Rows.
_UNIT_IN_A_HEADING = re.compile(r"[(\[]([^)\]]*)[)\]]|\b(?:dalam|in|satuan:?) (\S+?)\)?$")


class Page:
    def __init__(self, sheet: Sheet, reader: LabelReader) -> None:
        self.name, self.reader = sheet.name, reader
        self.rows = labels_first(rows_of(sheet), reader)
        self.at = {item.position: item for row in self.rows.values() for item in row}
        self.taken: set[Position] = set()  # Already read under a label above.
        self._merged = {(area.top, area.left): area for area in sheet.merged}
        self._headings = [(0, sheet.name)]

    def heading(self, column: int) -> str:
        return next(text for start, text in reversed(self._headings) if start <= column + 1)

    def note_heading(self, item: Item) -> None:
        """It holds until the next one in about the same column."""
        kept = [(start, text) for start, text in self._headings if not start or abs(start - item.column) > 2]
        self._headings = [*kept, (item.column, item.text)]

    def span(self, position: Position) -> int:
        area = self._merged.get(position)
        return area.right - area.left + 1 if area else 1

    def covering(self, position: Position) -> Item | None:
        """The item in a cell, or the one that is merged over it."""
        row, column = position
        corners = (at for at, a in self._merged.items() if a.top <= row <= a.bottom and a.left <= column <= a.right)
        return self.at.get(position) or self.at.get(next(corners, position))

    def texts_above(self, position: Position) -> Iterator[str]:
        """In the cell's column, nearest first."""
        row, column = position
        items = (self.at.get((above, column)) for above in range(row - 1, max(0, row - _LOOK_UP), -1))
        return (item.text for item in items if item and item.kind == "text")

    def unit_above(self, quantity: Quantity, position: Position, label_column: int) -> Unit | None:
        """From the top of the value's column, or from a heading such as "Dimensi (cm)"."""
        header = next(self.texts_above(position), "")
        for text in ("" if self.reader.read((header,)) else header, self.heading(label_column)):
            pieces = [
                text,
                *(unit for found in _UNIT_IN_A_HEADING.findall(text) for unit in "".join(found).split(", ")),
            ]
            for unit in filter(None, map(find_unit, pieces)):
                if unit.dimension == quantity.unit.dimension:
                    return unit
        return None

    def sight(self, reading: Reading, label: str, label_at: Position, item: Item, after: Item | None) -> list[Sighting]:
        """`after` is the cell that follows the value, and may be its unit."""
        beside = after.text if after and after.kind == "text" else ""
        unit = find_unit(beside)
        fitting = [each for each in reading.candidates if suits(each, item.cell.value)] or list(reading.candidates)
        quantity = next((each for each in fitting if unit and each.unit.dimension == unit.dimension), fitting[0])
        spot = Spot(self.name, item.position, label)
        sighting = Sighting(quantity, spot, item.cell, label_at, reading.certainty, reading.specific, whole=item.whole)
        sighting.guessed = reading.guessed
        if isinstance(quantity, Detail):
            return [sighting]
        if isinstance(quantity, Input) and quantity.options:
            # The type of a girder, or a bearing of the type "elastomer", says nothing about our choices.
            about_ours = mentions_a_bearing(label) or len(meanings(label)) > 1
            tells_something = item.kind != "text" or meanings(item.text) - SOFT
            return [sighting] if suits(quantity, item.cell.value) or (about_ours and tells_something) else []
        stated = [each for each in (unit, *reading.units) if each]
        sighting.unit = stated[0] if stated else self.unit_above(quantity, item.position, label_at[1])
        if len({each.size for each in stated}) > 1:
            sighting.strange_unit = " / ".join(each.symbol for each in stated)
        elif not stated and quantity.unit.symbol and re.fullmatch(r"[a-zA-Z]{1,4}(/\w+)?", beside):
            sighting.strange_unit = "" if self.reader.vocabulary.is_tag(beside) else beside
        upper, ends = self.reader.method.inputs.get(f"{quantity.id}_max"), RANGE.fullmatch(item.text)
        if upper and ends:
            bounds = (
                (quantity, Cell(f"{ends['low']} {ends['unit']}")),
                (upper, Cell(f"{ends['high']} {ends['unit']}")),
            )
            return [replace(sighting, quantity=each, cell=cell, whole=False) for each, cell in bounds]
        return [sighting]
