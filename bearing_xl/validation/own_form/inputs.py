"""The inputs in the form's yellow cells."""

from __future__ import annotations

from typing import NamedTuple

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.evaluation import evaluate
from bearing_xl.calculation.expression import Constant
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import Given, Input
from bearing_xl.documents.form import cells as c
from bearing_xl.documents.form.cells import DASH
from bearing_xl.reading.cells import as_text, read_input
from bearing_xl.spreadsheets.model import CellValue, Position
from bearing_xl.validation.own_form.audit import retyped
from bearing_xl.validation.own_form.placement import Form
from bearing_xl.validation.submission import Submission

_BLANK_IN_FORMAT_1 = Text(
    'Sel ini kosong. Isi nilainya, atau "-" bila boleh tidak ada.',
    'The cell is blank. Give a value, or "-" if it is optional.',
)
_REQUIRED = Text(
    "Masukan ini wajib, tetapi selnya kosong. Isilah.", "This input is required, but its cell is blank. Fill it in."
)
_TYPED_WRONG = Text(
    "Formulir tidak dapat menghitung dengan {value}. Ketik angkanya saja, atau pilih dari daftar.",
    "The form cannot calculate with {value}. Type the number alone, or choose from the list.",
)
_SIGNED = Text(
    "Formulir format 1 tidak dapat menghitung dengan {value}. Ketik angkanya tanpa tanda.",
    "A form of format 1 cannot calculate with {value}. Type the number with no sign.",
)
_NOT_EMPTY = Text(
    'Formulir tidak dapat menghitung dengan "{value}". Kosongkan sel bila masukan ini tidak ada.',
    'The form cannot calculate with "{value}". Clear the cell if this input is not given.',
)
_OTHER_UNIT = Text(
    "Format angkanya menampilkan satuan lain, padahal formulir menghitung dengan {typed} {unit}. Ubah ke General.",
    "Its number format shows another unit, but the form calculates with {typed} {unit}. Set the format to General.",
)


class Inputs(NamedTuple):
    given: dict[str, Given]
    problems: list[Finding]  # With any of these, nothing is calculated.
    findings: list[Finding]
    typed: dict[Position, CellValue]  # As the form's formulas take them, but for defaults that are still formulas.


def read_inputs(submission: Submission, form: Form) -> Inputs:
    layout = form.layout
    is_first_format = layout.version == 1  # It takes neither a blank for an optional input, nor a sign.
    inputs = [(input, layout.entries[id]) for id, input in layout.inputs.items()]
    mark = submission.decimal_mark([form.spot(position) for _, position in inputs])
    given, problems, findings, _ = read = Inputs({}, [], [], {})
    blank: list[tuple[Input, Position]] = []
    for input, position in inputs:
        if position in layout.live and form.has_its_formula(position):
            continue
        for column in (c.LABEL, c.UNIT):  # The reader of the print would take it for something else.
            if finding := retyped(submission, form, (position[0], column)):
                problems.append(finding._replace(code="conflicting_input", input=input.id))
        spot = form.spot(position)
        cell, stale = submission.current(spot)
        findings += [stale] if stale else []
        typed = form.sheet.stored(spot.position) if spot.position in form.sheet.restyled else cell.value
        read.typed[position] = typed
        try:
            value = read_input(input, cell, mark=mark)
        except UserError as error:
            problems.append(submission.finding(error.code, "error", error.text, spot, input.id))
            continue
        if value is None:
            is_left_out = (input.if_absent and cell.value == DASH) if is_first_format else not input.required
            if not is_left_out:
                blank.append((input, position))
            elif cell.value not in (None, "", DASH):
                findings.append(submission.finding("invalid_input", "error", _NOT_EMPTY.format(value=typed), spot))
            continue
        given[input.id] = value
        if is_first_format and input.domain.by_size and isinstance(typed, float) and typed < 0:
            findings.append(submission.finding("invalid_input", "error", _SIGNED.format(value=typed), spot))
        elif not _form_accepts(input, typed, value):
            findings.append(submission.finding("invalid_input", "error", _TYPED_WRONG.format(value=typed), spot))
        elif not input.options and value != typed:
            text = _OTHER_UNIT.format(typed=typed, unit=input.unit.symbol)
            findings.append(submission.finding("misleading_format", "error", text, spot))
    known, _, _ = calculator(layout.method).resolve(given, [f.input for f in problems if f.input])
    text = _BLANK_IN_FORMAT_1 if is_first_format else _REQUIRED
    problems += [
        submission.finding("missing_input", "error", text, form.spot(position), input.id)
        for input, position in blank
        if not problems and evaluate(input.when, known)
    ]
    for input, _ in inputs:  # A default that is still in place is no news when its input does not apply.
        is_default = isinstance(input.fallback, Constant) and given.get(input.id) == input.fallback.value
        if is_default and known[input.key] is None:
            given.pop(input.id, None)
    return read


def _form_accepts(input: Input, typed: CellValue, value: Given) -> bool:
    if input.options:
        return as_text(typed).lower() in map(str.lower, input.option(value).on_form) and typed == as_text(typed)
    return isinstance(typed, float)
