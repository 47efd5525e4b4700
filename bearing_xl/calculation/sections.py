"""The order in which a method's rows stand on its form and in its report."""

from typing import NamedTuple

from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import Check, Input, Quantity, Value

Row = Input | Value | Check


class Repeat(NamedTuple):
    """A quantity shown again, under another label."""

    quantity: Quantity
    label: Text


class Section(NamedTuple):
    title: Text
    rows: tuple[Row | Repeat, ...]
