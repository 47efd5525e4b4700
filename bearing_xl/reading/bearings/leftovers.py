"""The typed numbers of a calculation that were given no role, and that nothing explains."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.units import Unit, convert
from bearing_xl.reading.accounting import Leftover
from bearing_xl.reading.bearings.scope import Nearness
from bearing_xl.reading.bearings.statements import Statements
from bearing_xl.reading.cells import located, shown_rounding
from bearing_xl.reading.layout.fields import Field

_AMONG = 12  # Rows.
_FEWEST_STEPS = 10  # Of its last digit. A figure of fewer could equal anything.


class Leftovers:
    def __init__(self, read: Statements) -> None:
        self._read, self._scope = read, read.scope

    @cached_property
    def all(self) -> list[Leftover]:
        read = self._read
        explained = read.accounted.union(*({match.node, *match.node.cone} for match in read.usage.matches.values()))
        typed = (each for each in self._scope.fields if each.number and not each.retired and self._is_stated(each))
        free = (each for each in typed if read.graph.of[each] not in explained and self._stands_among_inputs(each))
        own = (each for each in free if not self._scope.feeds_only_another(read.graph.of[each]))
        left = (each for each in own if not self._is_a_limit(each) and not self._is_a_result(each))
        return [
            Leftover(each.number or 0, each.unit, each.sense, each.spot.address, self._placing(each)) for each in left
        ]

    def _is_stated(self, each: Field) -> bool:
        """Typed; or worked out as a load of its own, which no formula goes on with."""
        if each.typed:
            return True
        node, loads = self._read.graph.of[each], ("dead_load", "live_load")
        is_idle = not node.users and not each.foreign and node not in self._scope.follows_from_plan
        taken = (other for id in loads if id in self._read.inputs for other in self._read.inputs[id].nodes)
        return is_idle and any(map(each.grade, loads)) and node.cone.isdisjoint(taken)

    def _is_a_result(self, each: Field) -> bool:
        """One that stands idle among the inputs of a calculation is none, whatever it equals."""
        is_idle = bool(self._scope.down) and not self._read.graph.of[each].users and not each.sense.names_a_result
        is_above = each.row <= max((spot.position[0] for spot in self._read.spots), default=0)
        is_an_input = bool(each.sense.named) and not each.sense.names_a_result
        return not is_an_input and not (is_idle and is_above) and self.shows_ours(each)

    def shows_ours(self, field: Field) -> bool:
        """Whether it is one of our own figures, typed as a result."""
        number, rounding = abs(field.number or 0), shown_rounding(field.cell)
        ours = (convert(value, unit, field.unit or unit) for value, unit in self._ours)
        is_telling = number > 2 * _FEWEST_STEPS * rounding
        return is_telling and any(each is not None and abs(number - each) <= 1.01 * rounding for each in ours)

    @cached_property
    def _ours(self) -> list[tuple[float, Unit]]:
        method = self._read.method
        values = calculator(method).calculate(self._read.given).values
        return [(value, method.values[id].unit) for id, value in values.items()]

    def _placing(self, each: Field) -> Callable[[Finding], Finding]:
        return partial(located, file=self._read.path, sheet=each.sheet, cell=each.spot.address, label=each.label)

    def _stands_among_inputs(self, each: Field) -> bool:
        """Or feeds the sheet's checks, or is at least near and named like an input."""
        nearness = self._scope.nearness[each]
        if nearness != Nearness.NEAR or each.sense.named:
            return nearness != Nearness.FAR
        rows = (spot.position[0] for spot in self._read.spots if spot.sheet == each.sheet)
        return not each.foreign and any(abs(row - each.row) <= _AMONG for row in rows)

    def _is_a_limit(self, each: Field) -> bool:
        """It only shows the constant that a comparison in its row has."""
        in_the_row = (test for test in self._read.usage.tests if test.node.home and test.node.home[1][0] == each.row)
        return any(side.op == "literal" and side.value == each.number for test in in_the_row for side in test[1:3])
