"""A default must not quietly take the place of something that the workbook seems to state."""

from __future__ import annotations

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.units import measures
from bearing_xl.reading.bearings.statements import Statements
from bearing_xl.reading.cells import read_number, wrong_unit
from bearing_xl.reading.parts import IN_PARTS, kind_of
from bearing_xl.reading.words.senses import Grade
from bearing_xl.reading.words.vocabulary import vocabulary

_DOUBTFUL = Text(
    "Ini mungkin {label}, tetapi satuan atau besarnya tidak cocok. Perbaiki, atau tentukan dengan --map.",
    "This may be {label}, but its unit or size does not fit. Mend it, or settle it with --map.",
)


def report_unreadable(read: Statements, input: Input) -> None:
    """The first cell under the input's label that holds no number, or has an unknown unit."""
    taken = read.inputs.get(input.id)
    # Whatever word follows a number that the formulas count with, it names the pieces.
    is_counted = input.unit.dimension == "count" and input.id in read.usage.used
    for each in read.scope.named(input.id):
        if each.blank or each.grade(input.id) < Grade.LIKELY or each.retired or not read.scope.near(each):
            continue
        is_a_part = input.id in IN_PARTS and kind_of(input.id, each.sense.words)
        is_a_broken_echo = taken is not None and not each.typed and not is_a_part
        try:
            if (
                each.strange_unit
                and not is_counted
                and (taken is None or is_a_part or read.graph.of[each] in taken.nodes)
            ):
                raise wrong_unit(input, each.strange_unit)
            if each.number is None and not (is_a_broken_echo or each.foreign or each.in_sentence):
                read_number(input, each.cell, each.unit, None)
        except UserError as error:
            read.problems.append(read.finding(error.code, "error", error.text, each.spot, input.id))
            return


def report_misfits(read: Statements) -> None:
    """An optional input under its own name, but in a unit of another kind."""
    for each in read.scope.fields:
        if each.unit and not each.blank and not each.sense.grades and read.scope.is_at_hand(each):
            match = vocabulary(read.method).match(" = ".join(each.beside))
            input = match.candidates[0] if match and len(match.candidates) == 1 and not match.by_symbol else None
            is_open = isinstance(input, Input) and not input.required and not input.options
            if input and is_open and input.id not in read.inputs and not measures(each.unit, input.unit):
                text = _DOUBTFUL.format(label=input.label)
                read.problems.append(read.finding("ambiguous_input", "error", text, each.spot, input.id))
