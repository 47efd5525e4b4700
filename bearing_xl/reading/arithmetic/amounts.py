"""What a node amounts to as one of the method's quantities: in which unit it is, and whether that is possible."""

from __future__ import annotations

import math
from typing import NamedTuple

from bearing_xl.calculation.quantities import Quantity
from bearing_xl.calculation.units import Unit, convert, measures
from bearing_xl.reading.arithmetic.dimensions import KEEP_THEIR_UNIT, measures_otherwise
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.layout.fields import Field
from bearing_xl.reading.sizes import is_possible, is_usual, usual_units
from bearing_xl.reading.words.senses import NO_SENSE, Grade, Sense

_CONVERSIONS = (1, 9.81, 1 / 9.81, 2.54, 1 / 2.54, 4.448, 6.895, math.pi / 180)


class Amount(NamedTuple):
    node: Node
    value: float  # In the method's unit.
    unit: Unit  # The one that the node is in.
    is_stated: bool  # The workbook says so.
    is_right: bool = True  # Of a result: it follows from the inputs by the method's own formula.


Amounts = dict[str, Amount]  # By the id of a quantity.


def sense_of(node: Node) -> Sense:
    """By its own label; or, if that names nothing, by that of a cell which repeats it."""
    for each in node.fields:
        if each.sense.named:
            return each.sense
    return node.fields[0].sense if node.fields else NO_SENSE


def grade_of(node: Node, id: str) -> Grade:
    return sense_of(node).grade(id)


def stated_unit(field: Field, quantity: Quantity) -> Unit | None:
    """Its own, which may be of another kind; or one from around it that makes it possible."""
    if field.unit or field.number is None:
        return field.unit
    around = (unit for unit, ids in field.units_around if not ids or quantity.id in ids)
    fitting = (unit for unit in around if unit.dimension == quantity.unit.dimension)
    return next((u for u in fitting if is_possible(quantity.id, convert(field.number, u, quantity.unit) or 0)), None)


def is_conversion(node: Node) -> bool:
    """Whether multiplying by it only changes a unit."""
    if not node.value or node.value < 0 or (node.fields and "number" in sense_of(node).words):
        return False
    powers = (math.log10(node.value / each) for each in _CONVERSIONS)
    return not node.args and any(abs(power - round(power)) < 6e-4 for power in powers)


def unconverted(node: Node) -> Node:
    """What the node is, before a formula changes its unit."""
    while node.op in ("*", "/") and is_conversion(node.args[1]):
        node = node.args[0]
    return node


def unit_of(node: Node, quantity: Quantity, depth: int = 0) -> Unit | None:
    """As stated for the node, or for what it is added up or scaled from."""
    if unit := next(filter(None, (stated_unit(each, quantity) for each in node.fields)), None):
        return unit
    if depth > 4 or not node.args:
        return None
    if node.op in KEEP_THEIR_UNIT:
        return next(filter(None, (unit_of(arg, quantity, depth + 1) for arg in node.args[:6])), None)
    for inner, by in (node.args, node.args[::-1])[: {"*": 2, "/": 1}.get(node.op, 0)]:
        is_a_plain_number = by.value and not any(
            u.dimension not in ("count", "ratio") for f in by.fields if (u := f.unit)
        )
        unit = unit_of(inner, quantity, depth + 1) if is_a_plain_number or is_conversion(by) else None
        if unit and by.value and measures(unit, quantity.unit) and (is_conversion(by) or not by.args):
            scale = (1 / by.value if node.op == "*" else by.value) if is_conversion(by) else 1
            return Unit(unit.symbol if scale == 1 else "", quantity.unit.dimension, unit.size * scale)
    return None


def amounts(
    node: Node, quantity: Quantity, *, preferring: Unit | None = None, as_in: Field | None = None
) -> list[Amount]:
    """One if its unit is stated; else each that is of a usual size, the likeliest first; none if it is impossible."""
    number, own = node.value, quantity.unit
    if number is None or (not any(each.unit for each in node.fields) and measures_otherwise(node, own)):
        return []
    stated = (as_in and stated_unit(as_in, quantity)) or unit_of(node, quantity)
    is_counted = own.dimension in ("count", "hardness") and stated is not None and stated.dimension == "count"
    if stated and not is_counted:
        value = convert(number, stated, own)
        return [Amount(node, value, stated, True)] if value is not None and is_possible(quantity.id, value) else []
    units = usual_units(own)
    if preferring and preferring.dimension == own.dimension and preferring.size != own.size:
        units.insert(0, preferring)
    guesses = [Amount(node, convert(number, unit, own) or 0.0, unit, not own.symbol) for unit in units]
    usual = [each for each in guesses if is_usual(quantity.id, each.value)]
    return usual or [each for each in guesses if each.unit is own and is_possible(quantity.id, each.value)]
