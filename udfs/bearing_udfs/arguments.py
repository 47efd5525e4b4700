"""What xlwings hands to a function."""

import inspect
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any

import xlwings as xw

from bearing_udfs.catalogue import Help

# An error cell arrives from COM as one of these integers. xlwings knows only the older ones.
ERROR_CODES = range(-2146826300, -2146826200)


def is_number(value: object) -> bool:
    """A currency cell arrives as a Decimal."""
    if isinstance(value, int):
        return not isinstance(value, bool) and value not in ERROR_CODES
    return isinstance(value, float | Decimal)


def exposed(
    call: Callable[..., Any], help: Help, defaults: Mapping[str, object], **options: object
) -> Callable[..., Any]:
    """Give `call` the name, signature and help that xlwings reads. `options` are for its converter."""
    kind = inspect.Parameter.POSITIONAL_OR_KEYWORD
    parameters = [
        inspect.Parameter(a.name, kind, default=defaults.get(a.name, inspect.Parameter.empty)) for a in help.arguments
    ]
    signature = inspect.Signature(parameters)

    def function(*values: object, **named: object) -> Any:
        if named or len(values) != len(parameters):  # Only a call from Python; xlwings passes every argument.
            bound = signature.bind(*values, **named)
            bound.apply_defaults()
            values = bound.args
        return call(*values)

    function.__name__, function.__doc__, function.__annotations__ = help.name, help.text.en, {}
    function.__dict__["__signature__"] = signature
    decorated: Callable[..., Any] = xw.func(function)
    for argument in help.arguments:
        decorated = xw.arg(argument.name, doc=argument.text.en, **options)(decorated)
    return decorated
