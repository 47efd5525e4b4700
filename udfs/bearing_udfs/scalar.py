"""A method's declared functions as xlwings functions."""

import inspect
from collections.abc import Callable
from typing import Any

import xlwings as xw

from bearing_xl.calculation.expression import Constant
from bearing_xl.calculation.functions import Argument
from bearing_xl.calculation.plan import Plan
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.result import Given
from bearing_xl.reading.cells import find_option

OMITTED = object()  # Not None, which is a blank cell.


def xlwings_function(plan: Plan) -> Callable[..., Any]:
    """Bad arguments raise, and the add-in's wrapper turns that into an error in the cell."""
    declared = plan.function
    signature = inspect.Signature(
        [
            inspect.Parameter(a.name, inspect.Parameter.POSITIONAL_OR_KEYWORD, default=_default(a))
            for a in declared.arguments
        ]
    )

    def call(*values: object, **named: object) -> float | str:
        if named or len(values) != len(declared.arguments):
            bound = signature.bind(*values, **named)
            bound.apply_defaults()
            values = bound.args
        pairs = zip(declared.arguments, values, strict=True)
        result = plan.run({each.quantity.key: _given(each, value) for each, value in pairs if value is not OMITTED})
        if result is None:
            raise LookupError(f"{declared.name} does not apply to these arguments.")
        return result

    call.__name__ = call.__qualname__ = declared.name
    call.__dict__["__signature__"], call.__annotations__ = signature, {}
    decorated: Callable[..., Any] = xw.func(call)
    return decorated


def _default(argument: Argument) -> object:
    if not argument.optional:
        return inspect.Parameter.empty
    fallback = argument.quantity.fallback if isinstance(argument.quantity, Input) else None
    return fallback.value if isinstance(fallback, Constant) and fallback.value is not None else OMITTED


def _given(argument: Argument, value: object) -> Given:
    quantity = argument.quantity
    if isinstance(quantity, Input) and quantity.options:
        option = find_option(quantity, str(value)) if isinstance(value, str | bool) else None
        if option and not option.refusal:
            return option.value
    elif isinstance(value, float | int) and not isinstance(value, bool):
        return float(value)
    raise ValueError(f"{argument.name} cannot be {value!r}.")
