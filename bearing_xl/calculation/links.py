"""Which of a method's values describe its bearing to an analysis program."""

from typing import NamedTuple

from bearing_xl.calculation.quantities import Value


class Bilinear(NamedTuple):
    initial_stiffness: Value
    yield_force: Value
    stiffness_ratio: Value
    damping: Value


class Link(NamedTuple):
    vertical: Value
    horizontal: Value  # Of a bilinear link, the effective stiffness.
    bilinear: Bilinear | None = None

    @property
    def values(self) -> tuple[Value, ...]:
        return self.vertical, self.horizontal, *(self.bilinear or ())
