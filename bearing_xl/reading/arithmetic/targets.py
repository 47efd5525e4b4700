"""A sheet's figures, indexed so that one which equals a given number in any unit is found at once."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from bearing_xl.calculation.units import Unit
from bearing_xl.reading.arithmetic.nodes import Node

CLOSE = 1.5e-3  # For π as 3.14, and g as 9.8.
TONNE_AS_TEN = 10 / 9.80665
_STEP = 1e-3  # Of the index, in powers of ten.
_STEPS = round(1 / _STEP)
_LOOSEST = 0.08
_KSI = 6.894757
# What a figure in another unit is multiplied by, apart from powers of ten.
_OTHER_UNITS = {
    "length": (25.4,),
    "area": (25.4**2,),
    "stress": (_KSI,),
    "force": (4.448222,),
    "angle": (math.pi / 180,),
}


class Targets:
    def __init__(self, nodes: Iterable[Node], *, uses_tonnes: bool) -> None:
        self._uses_tonnes = uses_tonnes
        self._near: dict[int, list[Node]] = defaultdict(list)
        for node in nodes:
            if node.value:
                digits, reach = math.log10(abs(node.value)), math.log10(1 + CLOSE + min(node.slack, _LOOSEST))
                for step in range(math.floor((digits - reach) / _STEP), math.floor((digits + reach) / _STEP) + 1):
                    self._near[step % _STEPS].append(node)

    def equal_to(self, value: float, unit: Unit) -> list[tuple[Node, float]]:
        """Each with the size of the unit that it would be in."""
        found = []
        digits = math.log10(abs(value))
        for factor, shift in _factors(unit.dimension, self._uses_tonnes):
            for node in self._near.get(math.floor((digits - shift) / _STEP) % _STEPS, ()):
                ratio = abs(value / factor / (node.value or 1))
                power = 10.0 ** round(math.log10(ratio)) if unit.symbol else 1
                if abs(ratio / power - 1) <= CLOSE + min(node.slack, _LOOSEST):
                    found.append((node, factor * power))
        return found


@cache
def _factors(dimension: str, uses_tonnes: bool) -> list[tuple[float, float]]:
    tonnes = (TONNE_AS_TEN, 1 / TONNE_AS_TEN) if uses_tonnes else ()
    return [(factor, math.log10(factor)) for factor in (1, *_OTHER_UNITS.get(dimension, ()), *tonnes)]
