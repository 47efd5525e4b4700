"""An input that is stated another way: plates for layers, a total and its live part, the overall height."""

import math
from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Given, Input, Value
from bearing_xl.reading.arithmetic.formulas import formulas_of
from bearing_xl.reading.sizes import is_possible

# What people state in place of an input. A stress or a shape factor is too rounded to work back from.
STATED_INSTEAD = ("total_load", "design_rotation_x", "design_rotation_z", "plates", "elastomer_thickness", "height")


class Derived(NamedTuple):
    id: str
    value: float
    source: Value


def derived(method: Method, given: Mapping[str, Given], stated: Mapping[str, float]) -> Iterator[Derived]:
    """Each missing input that one of the `stated` values fixes, given all else."""
    given = dict(given)
    while found := next(_one_step(method, given, stated), None):
        given[found.id] = found.value
        yield found


def _one_step(method: Method, given: Mapping[str, Given], stated: Mapping[str, float]) -> Iterator[Derived]:
    _, _, faults = calculator(method).resolve(given)
    missing = {finding.input for finding in faults if finding.code == "missing_input"}
    for value in (method.values[id] for id in stated):
        for input in _inputs_of(method, value):
            # A rotation that would copy another is no more given than a missing one.
            is_its_own = isinstance(input.default, Input) and value.id.endswith(input.id)
            is_wanted = input.id not in given and (input.id in missing or is_its_own)
            if is_wanted and (number := _solved(method, given, value, input, stated[value.id])) is not None:
                yield Derived(input.id, number, value)


@cache
def _inputs_of(method: Method, value: Value) -> list[Input]:
    return [each for each in method.needed_for([value]) if isinstance(each, Input) and not each.options]


def _solved(method: Method, given: Mapping[str, Given], value: Value, input: Input, target: float) -> float | None:
    """Each of these values is a straight line in each of its inputs."""
    by_key, _, _ = calculator(method).resolve({**given, input.id: 1.0})
    known = {id: by_key.get(each.key) for id, each in method.inputs.items()}
    formulas = formulas_of(method, tuple((id, known[id]) for id, each in method.inputs.items() if each.options))
    at_one, at_two = (formulas.value(value, known | {input.id: number}) for number in (1.0, 2.0))
    if at_one is None or at_two is None or at_one == at_two:
        return None
    number = float(f"{1 + (target - at_one) / (at_two - at_one):.10g}")
    if input.domain.step and math.isclose(number, round(number), abs_tol=0.02):
        number = float(round(number))
    number = 0.0 if abs(number) < 1e-12 else number
    return number if input.domain.holds(number) and is_possible(input.id, number) else None
