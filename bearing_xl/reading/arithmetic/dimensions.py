"""What a formula's result measures, by the units of the cells behind it. A length over a length is no movement."""

from __future__ import annotations

from bearing_xl.calculation.units import Unit
from bearing_xl.reading.arithmetic.nodes import Node

Dimension = tuple[float, float]  # The powers of force and of length.

_NONE: Dimension = (0, 0)
_POWERS: dict[str, Dimension] = {
    "ratio": _NONE,
    "count": _NONE,
    "angle": _NONE,
    "length": (0, 1),
    "area": (0, 2),
    "volume": (0, 3),
    "force": (1, 0),
    "moment": (1, 1),
    "force/length": (1, -1),
    "stress": (1, -2),
    "force/volume": (1, -3),
}
KEEP_THEIR_UNIT = ("+", "-", "max", "min", "abs", "neg", "rounded", "stepped")
# Any other number in a formula may be a quantity that was typed there, as 7 MPa is.
_PURE_NUMBERS = (0.5, 2, 100, 1000, 1e6)
_DEEPEST = 8


def measures_otherwise(node: Node, unit: Unit) -> bool:
    """Whether the node is shown to be of another kind than the unit."""
    found = _worked_out(node, 0)
    return found is not None and found != _POWERS.get(unit.dimension, found)


def _of(node: Node, depth: int) -> Dimension | None:
    if unit := next((each.unit for each in node.fields if each.unit), None):
        return _POWERS.get(unit.dimension)
    if node.op == "literal":
        return _NONE if node.value in _PURE_NUMBERS else None
    return _worked_out(node, depth) if depth < _DEEPEST else None


def _worked_out(node: Node, depth: int) -> Dimension | None:
    if node.op in KEEP_THEIR_UNIT:
        first = next((arg for arg in node.args if arg.op != "literal"), None)
        return _of(first, depth + 1) if first else None
    if node.op not in ("*", "/", "^") or (left := _of(node.args[0], depth + 1)) is None:
        return None
    if node.op == "^":
        power = node.args[1].value or 0
        return left[0] * power, left[1] * power
    right, sign = _of(node.args[1], depth + 1), 1 if node.op == "*" else -1
    return None if right is None else (left[0] + sign * right[0], left[1] + sign * right[1])
