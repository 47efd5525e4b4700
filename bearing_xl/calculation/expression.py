"""Symbolic values. Called with these, a formula returns its own structure instead of a number.

That structure is the one definition behind the number, the cell formula, the printed line and the VBA.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TypeAlias

from bearing_xl.calculation import operators as op
from bearing_xl.calculation.language import Text

Scalar: TypeAlias = float | bool | str | Text | None


def _binary(operator: op.Operator, *, reflected: bool = False) -> Callable[[Expr, Number], Expr]:
    def method(self: Expr, other: Number) -> Expr:
        return Operation(operator, (lift(other), self) if reflected else (self, lift(other)))

    return method


class Expr:
    __add__, __radd__ = _binary(op.ADD), _binary(op.ADD, reflected=True)
    __sub__, __rsub__ = _binary(op.SUBTRACT), _binary(op.SUBTRACT, reflected=True)
    __mul__, __rmul__ = _binary(op.MULTIPLY), _binary(op.MULTIPLY, reflected=True)
    __truediv__, __rtruediv__ = _binary(op.DIVIDE), _binary(op.DIVIDE, reflected=True)
    __pow__ = _binary(op.RAISE)
    __le__, __lt__, __ge__, __gt__ = _binary(op.AT_MOST), _binary(op.BELOW), _binary(op.AT_LEAST), _binary(op.ABOVE)

    # As branches, so that the right side is reached only when it matters: Excel's AND and VBA's And would not wait.
    def __and__(self, other: Expr) -> Expr:
        return Branch(self, other, NEVER)

    def __or__(self, other: Expr) -> Expr:
        return Branch(self, ALWAYS, other)

    def __invert__(self) -> Expr:
        return Operation(op.NOT, (self,))

    def __float__(self) -> float:
        raise TypeError("A formula cannot use the math module. Use sqrt() and the like from calculation.expression.")

    def __bool__(self) -> bool:
        raise TypeError(
            "A formula cannot use Python's `if`, `and`, `or`, `not`, min() or max(). Use &, | and ~, or where(), "
            "minimum() and maximum() from bearing_xl.calculation.expression."
        )


Number: TypeAlias = float | Expr


@dataclass(frozen=True, eq=False)
class Constant(Expr):
    value: Scalar


@dataclass(frozen=True, eq=False, repr=False)
class Operation(Expr):
    operator: op.Operator
    operands: tuple[Expr, ...]

    def __repr__(self) -> str:
        """One level only: parts are shared, so the whole tree written out can fill the memory."""
        shown = ("(...)" if parts(each) else repr(each) for each in self.operands)
        return f"Operation({self.operator.text!r}, {', '.join(shown)})"


@dataclass(frozen=True, eq=False, repr=False)
class Branch(Expr):
    condition: Expr
    then: Expr
    otherwise: Expr

    def __repr__(self) -> str:
        return f"Branch({', '.join('Branch(...)' if isinstance(each, Branch) else repr(each) for each in parts(self))})"


class Variable(Expr):
    """A leaf that is looked up by its key. Where it does not apply, it holds None."""

    key: str
    symbol: str

    def __bool__(self) -> bool:
        return True  # It is never a condition, so `if quantity` can only ask whether there is one.


ALWAYS, NEVER, NOTHING, PI = Constant(True), Constant(False), Constant(None), Constant(math.pi)


def lift(value: Expr | Scalar) -> Expr:
    if isinstance(value, Expr):
        return value
    return Constant(float(value) if type(value) is int else value)


def where(condition: Expr, then: Expr | Scalar, otherwise: Expr | Scalar) -> Expr:
    """Only the side that is chosen is evaluated."""
    return Branch(condition, lift(then), lift(otherwise))


def apply(operator: op.Operator, *operands: Number) -> Expr:
    return Operation(operator, tuple(map(lift, operands)))


def given(variable: Variable) -> Expr:
    return apply(op.GIVEN, variable)


def minimum(a: Number, b: Number) -> Expr:
    return apply(op.MIN, a, b)


def maximum(a: Number, b: Number) -> Expr:
    return apply(op.MAX, a, b)


def sqrt(a: Number) -> Expr:
    return apply(op.SQRT, a)


def sin(a: Number) -> Expr:
    return apply(op.SIN, a)


def acos(a: Number) -> Expr:
    return apply(op.ACOS, a)


def ln(a: Number) -> Expr:
    return apply(op.LN, a)


def stepped(x: Expr, starts: Sequence[float], results: Sequence[Number]) -> Expr:
    """The result of the last start that x has reached, or the first result."""
    if len(results) == 1:
        return lift(results[0])
    half = len(results) // 2  # By halves: fewer comparisons, and shallower nesting in a cell.
    return where(x < starts[half], stepped(x, starts[:half], results[:half]), stepped(x, starts[half:], results[half:]))


def interpolate(x: Expr, xs: Sequence[float], ys: Sequence[Number]) -> Expr:
    """Straight lines through the points, and the end values beyond them."""
    lines = [y0 + (y1 - y0) * (x - x0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(zip(xs, ys, strict=True))]
    return where(x <= xs[0], ys[0], stepped(x, xs, [*lines, ys[-1]]))


def parts(expr: Expr) -> tuple[Expr, ...]:
    if isinstance(expr, Branch):
        return expr.condition, expr.then, expr.otherwise
    return expr.operands if isinstance(expr, Operation) else ()


def variables(*expressions: Expr) -> Iterator[Variable]:
    """The variables that the expressions name directly, in reading order, repeats included."""
    for expr in expressions:
        yield from [expr] if isinstance(expr, Variable) else variables(*parts(expr))


def settle(expr: Expr, decide: Callable[[Expr], bool | None]) -> Expr:
    """The expression without the branches whose condition `decide` can answer."""
    if isinstance(expr, Operation):
        operands = tuple(settle(operand, decide) for operand in expr.operands)
        return expr if operands == expr.operands else Operation(expr.operator, operands)
    if not isinstance(expr, Branch):
        return expr
    answer = decide(expr.condition)
    if answer is None:
        settled = tuple(settle(part, decide) for part in parts(expr))
        if not isinstance(settled[0], Constant):
            return expr if settled == parts(expr) else Branch(*settled)
        answer = bool(settled[0].value)
    return settle(expr.then if answer else expr.otherwise, decide)
