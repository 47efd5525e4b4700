"""A method's declared functions as xlwings functions."""

from collections.abc import Callable
from typing import Any

from bearing_udfs.arguments import exposed, is_number
from bearing_udfs.catalogue import help_for
from bearing_xl.calculation.expression import Constant
from bearing_xl.calculation.functions import Argument
from bearing_xl.calculation.plan import Plan
from bearing_xl.calculation.quantities import Given, Input

OMITTED = object()  # Not None, which is a blank cell.


def xlwings_function(plan: Plan) -> Callable[..., Any]:
    arguments = plan.function.arguments
    readers = [
        (each.quantity.key, _choice_reader(each) if each.options else _number_reader(each)) for each in arguments
    ]

    def call(*values: object) -> float | str:
        pairs = zip(readers, values, strict=True)
        return plan.run({key: read(value) for (key, read), value in pairs if value is not OMITTED})

    return exposed(call, help_for(plan.function), {each.name: _default(each) for each in arguments if each.optional})


def _default(argument: Argument) -> object:
    fallback = argument.quantity.fallback if isinstance(argument.quantity, Input) else None
    return fallback.value if isinstance(fallback, Constant) and fallback.value is not None else OMITTED


def _number_reader(argument: Argument) -> Callable[[Any], Given]:
    domain = argument.quantity.domain

    def read(value: Any) -> float:
        if type(value) is float or is_number(value):
            number = abs(float(value)) if domain.by_size else float(value)
            if domain.holds(number):
                return number
        raise ValueError(f"{argument.name} must be {domain.wanted.en}, not {value!r}.")

    return read


def _choice_reader(argument: Argument) -> Callable[[Any], Given]:
    options = argument.options
    is_yes_or_no = True in options.values()

    def read(value: Any) -> Given:
        if isinstance(value, bool) and is_yes_or_no:
            return value
        if isinstance(value, str) and (word := value.strip(" ").lower()) in options:
            return options[word]
        raise ValueError(f"{argument.name} must be one of {', '.join(options)}, not {value!r}.")

    return read
