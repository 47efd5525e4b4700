"""Formulas on many bearings at once, with an array for each quantity.

NaN stands for a quantity that does not apply or is not given, and a choice is held as a number.
"""

from __future__ import annotations

import math
import zlib
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bearing_xl.calculation import operators as op
from bearing_xl.calculation.expression import Branch, Constant, Expr, Operation, Scalar, Variable
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Given, Input, Value

Numbers = NDArray[np.float64]
Flags = NDArray[np.bool_]

# The other operators work on arrays as they are.
_ON_ARRAYS: dict[op.Operator, Callable[..., Any]] = {
    op.DIVIDE: np.divide,
    op.RAISE: np.power,
    op.NOT: np.logical_not,
    op.GIVEN: lambda a: ~np.isnan(a),
    op.MIN: np.minimum,
    op.MAX: np.maximum,
    op.SQRT: np.sqrt,
    op.SIN: np.sin,
    op.ACOS: np.arccos,
    op.LN: np.log,
}


def as_number(value: Scalar) -> float:
    if isinstance(value, str):
        return 2.0 + zlib.crc32(value.encode())  # No and yes are 0 and 1.
    return float(value) if isinstance(value, int | float) else math.nan


def as_given(input: Input, numbers: Iterable[float]) -> list[Given | None]:
    """The way back from `as_number`."""
    if input.options:
        return list(map({as_number(option.value): option.value for option in input.options}.get, numbers))
    return [None if math.isnan(number) else number for number in numbers]


def columns_of(method: Method, rows: Iterable[Mapping[str, Given]]) -> dict[str, Numbers]:
    """By the id of each input."""
    listed = list(rows)
    return {
        id: np.array([as_number(row.get(id)) if input.options else row.get(id) for row in listed], dtype=float)
        for id, input in method.inputs.items()
    }


class Columns(dict[str, Numbers]):
    """Holds the inputs by key, and works out a value when it is first asked for."""

    def __init__(self, method: Method, size: int, inputs: Mapping[str, Numbers]) -> None:
        super().__init__(inputs)
        self.method, self.size = method, size
        self.undefined: Flags = np.zeros(size, dtype=bool)  # Where the same formula on one bearing would raise.

    def __missing__(self, key: str) -> Numbers:
        value = self.method.quantities[key]
        assert isinstance(value, Value)
        self[key] = numbers = self.numbers(value.expr)
        return numbers

    def numbers(self, expr: Expr, among: Flags | None = None) -> Numbers:
        """What it gives outside `among` has no meaning."""
        return self._whole(expr, among, float)

    def holds(self, condition: Expr, among: Flags | None = None) -> Flags:
        """False outside `among`."""
        flags: Flags = self._whole(condition, among, bool)
        return flags if among is None else flags & among

    def _whole(self, expr: Expr, among: Flags | None, kind: type) -> NDArray[Any]:
        with np.errstate(all="ignore"):
            result: NDArray[Any] = np.asarray(self._of(expr, np.True_ if among is None else among), dtype=kind)
        return result if result.ndim else np.full(self.size, result)

    def _of(self, expr: Expr, rows: Any) -> Any:
        """`rows` are those that reach this part of the formula."""
        if isinstance(expr, Variable):
            return self[expr.key]
        if isinstance(expr, Operation):
            return self._operation(expr, rows)
        if isinstance(expr, Branch):
            return self._branch(expr, rows)
        assert isinstance(expr, Constant)
        return expr.value if isinstance(expr.value, bool) else as_number(expr.value)

    def _operation(self, expr: Operation, rows: Any) -> Any:
        operator, operands = expr.operator, [self._of(operand, rows) for operand in expr.operands]
        result = _ON_ARRAYS.get(operator, operator.compute)(*operands)
        if operator in op.INEQUALITIES:
            self._must_be_finite(operands[0] + operands[1], rows)
        elif operator not in (op.IS, op.NOT, op.GIVEN):
            self._must_be_finite(result, rows)
        return result

    def _must_be_finite(self, numbers: Any, rows: Any) -> None:
        self.undefined |= rows & ~np.isfinite(numbers)

    def _branch(self, expr: Branch, rows: Any) -> Any:
        test = self._of(expr.condition, rows)
        yes, no = rows & test, rows & np.logical_not(test)
        if not no.any():
            return self._of(expr.then, rows)
        if not yes.any():
            return self._of(expr.otherwise, rows)
        return np.where(test, self._of(expr.then, yes), self._of(expr.otherwise, no))


class Selection(Columns):
    """Some rows of other columns, which may repeat. It is for sifting, and does not note what is undefined."""

    def __init__(self, source: Columns, rows: NDArray[np.intp], changed: Mapping[str, Numbers] | None = None) -> None:
        super().__init__(source.method, len(rows), changed or {})
        self._source, self._rows, self._is_changed = source, rows, bool(changed)

    def __missing__(self, key: str) -> Numbers:
        if not (key.startswith(Input.prefix) or self._can_borrow(key)):
            return super().__missing__(key)
        self[key] = numbers = self._source[key][self._rows]
        return numbers

    def _can_borrow(self, key: str) -> bool:
        """Whether the source has worked the value out already, from the same inputs."""
        source = self._source
        return not self._is_changed and (key in source or (isinstance(source, Selection) and source._can_borrow(key)))

    def _must_be_finite(self, numbers: Any, rows: Any) -> None:
        pass
