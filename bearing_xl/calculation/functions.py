"""An Excel function is a slice of a method: from some of its quantities to one value or check."""

from typing import NamedTuple

from bearing_xl.calculation.expression import Scalar
from bearing_xl.calculation.quantities import Check, Input, Quantity, Value
from bearing_xl.language import Text

Case = dict[Input, Scalar]


class Argument(NamedTuple):
    name: str
    quantity: Quantity
    optional: bool = False  # Left out, the input takes its default.
    label: Text | None = None  # Where the quantity's own would mislead.

    @property
    def options(self) -> dict[str, str | bool]:
        """For a choice, its value by each word that may be typed, in lower case."""
        offered = self.quantity.options if isinstance(self.quantity, Input) else ()
        return {word.lower(): option.value for option in offered if not option.refusal for word in option.on_form}


class Function(NamedTuple):
    name: str
    target: Value | Check
    arguments: tuple[Argument, ...]
    fixed: tuple[tuple[Input, Scalar], ...] = ()  # The case that the function stands for.
    label: Text | None = None


def function(
    name: str,
    target: Value | Check,
    *arguments: Quantity | Argument,
    optional: tuple[Input | Argument, ...] = (),
    fixed: Case | None = None,
    label: Text | None = None,
) -> Function:
    """Declare a function. A bare quantity makes an argument named by its id."""
    named = [each if isinstance(each, Argument) else Argument(each.id, each) for each in (*arguments, *optional)]
    marked = tuple(each._replace(optional=index >= len(arguments)) for index, each in enumerate(named))
    return Function(name, target, marked, tuple((fixed or {}).items()), label)
