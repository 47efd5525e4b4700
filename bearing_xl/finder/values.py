"""A sighting's value, roughly: enough to tell bearings apart and to weed out look-alikes."""

import math

from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.result import Given
from bearing_xl.calculation.units import find_unit
from bearing_xl.errors import UserError
from bearing_xl.finder.labels import Certainty
from bearing_xl.finder.sightings import Sighting
from bearing_xl.reading.cells import read_input, unit_in_format
from bearing_xl.reading.numbers import parse_amount


def plain_value(sighting: Sighting) -> Given | None:
    """None where the cell cannot be read without knowing more."""
    try:
        return (
            read_input(sighting.quantity, sighting.cell, sighting.unit)
            if isinstance(sighting.quantity, Input)
            else None
        )
    except UserError:
        return None


def agree(a: Given | None, b: Given | None, tolerance: float = 1e-9) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=tolerance)
    return a == b


def stated_unit(sighting: Sighting) -> str:
    """The unit that the value is read in, as the workbook writes it; nothing if it writes none."""
    value = sighting.cell.value
    amount = parse_amount(value) if isinstance(value, str) else None
    unit = (find_unit(amount.unit) if amount else unit_in_format(sighting.cell.number_format)) or sighting.unit
    return unit.symbol if unit else ""


def has_foreign_unit(sighting: Sighting) -> bool:
    """Whether its unit measures something other than its quantity."""
    unit = find_unit(stated_unit(sighting))
    return bool(unit and sighting.quantity and unit.dimension != sighting.quantity.unit.dimension)


def weigh(sighting: Sighting) -> None:
    """A load in kN/m, or a "length" of 30 m, belongs to something else."""
    quantity = sighting.quantity
    if quantity is None:
        return
    value = plain_value(sighting)
    too_large = isinstance(quantity, Input) and isinstance(value, float) and value > quantity.plausible
    other_kind = has_foreign_unit(sighting)
    sighting.misfit = other_kind and sighting.certainty == Certainty.SURE
    if other_kind or (too_large and not sighting.specific):
        sighting.certainty = Certainty.DOUBTFUL
