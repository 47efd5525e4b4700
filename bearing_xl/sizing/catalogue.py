"""A supplier's catalogue: a schedule with dimensions, perhaps materials, and no loads."""

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import join
from bearing_xl.calculation.method import Method
from bearing_xl.reading.reader import Schedule, read_schedule
from bearing_xl.sizing.designer import Item
from bearing_xl.sizing.problem import pad_of


def read_catalogue(schedule: Schedule, method: Method) -> list[Item]:
    """A faulty row refuses the whole catalogue: it might have been the best size."""
    pad, items = pad_of(method), []
    dimensions = {dimension.input.id for dimension in pad.dimensions}
    for entry in read_schedule(schedule, method):
        faults = [f for f in entry.calculate(method).findings if f.severity == "error"]
        if faults := [f for f in faults if f.code != "missing_input" or f.input in dimensions]:
            raise UserError(join((finding.text for finding in faults), " "), faults[0].code)
        known, _, _ = calculator(method).resolve(entry.given)
        stated = {id: known[method.inputs[id].key] for id in (*entry.given, pad.type.id, pad.shape.id)}
        items.append(Item(entry.name, {id: value for id, value in stated.items() if value is not None}))
    return items
