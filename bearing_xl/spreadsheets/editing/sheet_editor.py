"""Changes cells in the XML of one worksheet."""

from __future__ import annotations

import datetime
import math

from lxml import etree

from bearing_xl.spreadsheets.archive import Element, namespace, parse, remove
from bearing_xl.spreadsheets.formulas.shared import SharedFormula
from bearing_xl.spreadsheets.limits import LAST_COLUMN, LAST_ROW, LONGEST_TEXT
from bearing_xl.spreadsheets.model import CellError, CellValue, Position, address
from bearing_xl.spreadsheets.numbers import serial_number
from bearing_xl.spreadsheets.ooxml import area_of, cached_position_of, escape

_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_STORABLE_ERRORS = {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"}


class SheetEditor:
    def __init__(self, xml: bytes) -> None:
        self.root = parse(xml)
        self._prefix = namespace(self.root)
        self._data = next(self.root.iterchildren(f"{self._prefix}sheetData"))
        self._rows: dict[int, Element] = {}
        self._cells: dict[Position, Element] = {}
        self._formulas: dict[Position, Element] = {}
        # Rows and cells that count on their place get an address, so that inserting one cannot shift them.
        row = 0
        for row_element in self._data:
            row, column = int(row_element.get("r") or row + 1), 0
            row_element.set("r", str(row))
            self._rows[row] = row_element
            for cell in row_element.iterchildren(f"{self._prefix}c"):
                if not cell.get("r"):
                    cell.set("r", address((row, column + 1)))
                column = cached_position_of(cell.attrib["r"])[1]
                self._cells[row, column] = cell
                if len(cell) and cell[0].tag == f"{self._prefix}f":
                    self._formulas[row, column] = cell[0]

    def has_formula(self, position: Position) -> bool:
        return position in self._formulas

    def cell(self, position: Position) -> Element:
        """An absent cell is added, blank and looking as it did."""
        return self._cells[position] if position in self._cells else self._add_cell(position)

    def write(self, position: Position, value: CellValue) -> None:
        kind, text = _encode(value)
        cell = self._cells.get(position)
        if cell is None:
            if value is None:
                return
            cell = self._add_cell(position)
        if position in self._formulas:
            self._release_formula(position)
        del cell[:]
        self._set_value(cell, "inlineStr" if kind == "str" else kind, text)

    def store(self, position: Position, value: CellValue) -> None:
        has_its_own = position in self._formulas
        if not has_its_own and not any(_covers(each, position) for each in self._formulas.values()):
            raise ValueError(f"{address(position)} has no formula to store a result for")
        kind, text = _encode(value)
        cell = self.cell(position)
        del cell[1 if has_its_own else 0 :]  # The other cells of an array hold only its results.
        self._set_value(cell, kind, text)

    def clear_results(self) -> bool:
        """Tells whether the sheet has any formulas."""
        for position, formula in self._formulas.items():
            self.store(position, None)
            for other in self._filled_by(formula):
                if other not in self._formulas:
                    self.write(other, None)
        return bool(self._formulas)

    def _set_value(self, cell: Element, kind: str | None, text: str | None) -> None:
        if cell.get("t") != kind:
            if kind is None:
                del cell.attrib["t"]
            else:
                cell.set("t", kind)
        if cell.get("vm"):
            del cell.attrib["vm"]  # It points to a picture or a rich error that would show in place of the value.
        if kind == "inlineStr":
            etree.SubElement(etree.SubElement(cell, f"{self._prefix}is"), f"{self._prefix}t").text = text
            if text and text != text.strip():
                cell[0][0].set(_SPACE, "preserve")
        elif text is not None:
            etree.SubElement(cell, f"{self._prefix}v").text = text

    def _filled_by(self, formula: Element) -> list[Position]:
        return [position for position in self._cells if _covers(formula, position)] if _is_array(formula) else []

    def _release_formula(self, position: Position) -> None:
        formula = self._formulas.pop(position)
        self._cells[position].attrib.pop("cm", "")
        for other in self._filled_by(formula):
            if other not in self._formulas:
                self.write(other, None)  # Otherwise the array's old results would stay on as typed numbers.
        if formula.get("t") == "shared" and formula.text:
            shared = SharedFormula(formula.text, position)
            for at, follower in self._formulas.items():
                if follower.get("t") == "shared" and follower.get("si") == formula.get("si"):
                    follower.text = follower.text or shared.at(at)
                    for attribute in ("t", "si", "ref"):
                        follower.attrib.pop(attribute, "")

    def _add_cell(self, position: Position) -> Element:
        row, column = position
        if not (1 <= row <= LAST_ROW and 1 <= column <= LAST_COLUMN):
            raise ValueError(f"row {row}, column {column} is outside the sheet")
        row_element = self._rows[row] if row in self._rows else self._add_row(row)
        row_element.attrib.pop("spans", "")
        cell = self._cells[position] = row_element.makeelement(f"{self._prefix}c", r=address(position))
        if style := self._inherited_style(row_element, column):
            cell.set("s", style)
        for other in row_element.iterchildren(f"{self._prefix}c", reversed=True):
            if cached_position_of(other.attrib["r"])[1] < column:
                other.addnext(cell)
                break
        else:
            row_element.insert(0, cell)
        self._widen_dimension(position)
        return cell

    def _add_row(self, row: int) -> Element:
        element = self._rows[row] = self._data.makeelement(f"{self._prefix}row", r=str(row))
        for other in self._data.iterchildren(reversed=True):
            if int(other.attrib["r"]) < row:
                other.addnext(element)
                break
        else:
            self._data.insert(0, element)
        return element

    def _inherited_style(self, row: Element, column: int) -> str | None:
        """An absent cell shows the style of its row or column, but a cell without a style shows none."""
        if row.get("customFormat") in ("1", "true"):
            return row.get("s")
        for group in self.root.iterfind("{*}cols/{*}col"):
            if int(group.get("min", 0)) <= column <= int(group.get("max", 0)):
                return group.get("style")
        return None

    def _widen_dimension(self, position: Position) -> None:
        """Some readers stop where the dimension says that the sheet ends."""
        for dimension in self.root.iterchildren(f"{self._prefix}dimension"):
            try:
                top, left, bottom, right = area_of(dimension.get("ref", ""))
            except ValueError:
                remove(dimension)
                return
            row, column = position
            first, last = (min(top, row), min(left, column)), (max(bottom, row), max(right, column))
            dimension.set("ref", f"{address(first)}:{address(last)}")


def _encode(value: CellValue) -> tuple[str | None, str | None]:
    """The cell's type attribute and the text of its value."""
    if value is None:
        return None, None
    if isinstance(value, CellError):
        return "e", str(value) if value in _STORABLE_ERRORS else "#VALUE!"
    if isinstance(value, str):
        if 2 * len(value) > LONGEST_TEXT:
            value = value.encode("utf-16-le", "surrogatepass")[: 2 * LONGEST_TEXT].decode("utf-16-le", "replace")
        return "str", escape(value)
    if isinstance(value, bool):
        return "b", str(int(value))
    number = serial_number(value) if isinstance(value, datetime.datetime) else float(value)
    return (None, repr(number).removesuffix(".0")) if math.isfinite(number) else ("e", "#NUM!")


def _is_array(formula: Element) -> bool:
    return formula.get("t") in ("array", "dataTable") and bool(formula.get("ref"))


def _covers(formula: Element, position: Position) -> bool:
    if not _is_array(formula):
        return False
    top, left, bottom, right = area_of(formula.attrib["ref"])
    return top <= position[0] <= bottom and left <= position[1] <= right
