"""An expression as a function from known quantities to a number."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from operator import itemgetter
from typing import Any

from bearing_xl.calculation.expression import Branch, Constant, Expr, Operation, Variable

Known = Mapping[str, Any]  # By the key of each quantity.
Evaluator = Callable[[Known], Any]


@lru_cache(maxsize=50_000)
def evaluator(expr: Expr) -> Evaluator:
    """The tree is walked once, into closures, because a schedule evaluates it thousands of times."""
    match expr:
        case Variable(key=key):
            return itemgetter(key)
        case Constant(value):
            return lambda known: value
        case Branch(condition, then, otherwise):
            test, yes, no = evaluator(condition), evaluator(then), evaluator(otherwise)
            return lambda known: yes(known) if test(known) else no(known)
        case Operation(operator, operands):
            return _operation(operator.compute, operands)
    raise TypeError(expr)


def _operation(compute: Callable[..., Any], operands: tuple[Expr, ...]) -> Evaluator:
    first, last = evaluator(operands[0]), evaluator(operands[-1])
    match operands:
        case (_,):
            return lambda known: compute(first(known))
        case (_, Constant(value)):
            return lambda known: compute(first(known), value)
        case (Constant(value), _):
            return lambda known: compute(value, last(known))
    return lambda known: compute(first(known), last(known))


def evaluate(expr: Expr, known: Known) -> Any:
    return evaluator(expr)(known)
