"""A map's arithmetic on cells, as in "(D4 + D5) / D6", with each cell in its own unit."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from bearing_xl.calculation.units import Unit, convert
from bearing_xl.reading.arithmetic.nodes import OPERATIONS
from bearing_xl.reading.layout.fields import Field
from bearing_xl.spreadsheets.formulas.tree import Call, Reference, Tree

_OPERATIONS = {"+": "+", "-": "-", "*": "*", "/": "/", "^": "^", "SUM": "+", "MAX": "max", "MIN": "min", "ABS": "abs"}
_MOST_CELLS = 5000


class NoNumberError(Exception):
    """A cell, or a whole range, has none."""


class UnsettledUnitError(Exception):
    """A cell is in a unit of another kind, and the map does not say what the result is in."""


def is_arithmetic(tree: Tree) -> bool:
    if isinstance(tree, Reference):
        height, width = tree.area.bottom - tree.area.top, tree.area.right - tree.area.left
        return 0 in (height, width) and height + width < _MOST_CELLS
    if isinstance(tree, Call):
        return tree.function in _OPERATIONS and all(map(is_arithmetic, tree.arguments))
    return type(tree) is float


class _Value(NamedTuple):
    number: float
    power: float = 0  # Of the wanted unit: 1 for a cell that was taken into it, 0 for a bare number.
    other_unit: str = ""  # One of another kind that went into it.


class MapArithmetic:
    def __init__(self, cells: Mapping[Reference, Sequence[Field]], wanted: Unit, stated: Unit | None) -> None:
        """`stated` is the map's own unit for the result, which serves where the cells give none."""
        self._cells, self._wanted, self._stated = cells, wanted, stated

    def result(self, tree: Tree) -> float:
        (value,) = self._values(tree)
        return self._settled(value).number

    def _values(self, tree: Tree) -> list[_Value]:
        if isinstance(tree, Reference):
            cells = self._cells[tree]
            return [self._of_cell(each) for each in [each for each in cells if not each.blank] or cells]
        if isinstance(tree, Call):
            return [self._applied(tree.function, [each for part in tree.arguments for each in self._values(part)])]
        assert isinstance(tree, float)
        return [_Value(tree)]

    def _of_cell(self, cell: Field) -> _Value:
        if cell.number is None:
            raise NoNumberError(cell.spot.address)
        unit = cell.unit
        if unit and (converted := convert(cell.number, unit, self._wanted)) is not None:
            return _Value(converted, power=1 if self._wanted.symbol else 0)
        is_a_measure = unit is not None and unit.dimension not in ("count", "ratio")
        number = cell.number * unit.size if unit and not is_a_measure else cell.number
        return _Value(number, other_unit=unit.symbol if unit and is_a_measure else cell.strange_unit)

    def _applied(self, function: str, values: list[_Value]) -> _Value:
        first, last = values[0], values[-1]
        powers = {"*": first.power + last.power, "/": first.power - last.power, "^": first.power * last.number}
        if function not in powers and len({each.power for each in values}) > 1:
            values = [self._settled(each) for each in values]
        others = sorted({each.other_unit for each in values} - {""})
        if function not in powers and len(others) > 1:
            raise UnsettledUnitError(" + ".join(others))
        name = "neg" if function == "-" and len(values) == 1 else _OPERATIONS[function]
        number = OPERATIONS[name](*(each.number for each in values))
        return _Value(number, powers.get(function, values[0].power), " · ".join(others))

    def _settled(self, value: _Value) -> _Value:
        """In the wanted unit."""
        if value.other_unit and not self._stated:
            raise UnsettledUnitError(value.other_unit)
        if value.power not in (0, 1):
            raise UnsettledUnitError(f"{self._wanted.symbol}^{value.power:g}")
        scale = self._stated.size / self._wanted.size if self._stated and not value.power else 1
        return _Value(value.number * scale, power=1)
