"""The form's formulas, stored results and wording, held against the original's."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.result import Result
from bearing_xl.documents.form.cells import State
from bearing_xl.documents.form.plan import Plan
from bearing_xl.reading.freshness import same_value
from bearing_xl.spreadsheets.formulas.precedents import Precedents
from bearing_xl.spreadsheets.model import Cell, CellValue, Position, Sheet, Workbook
from bearing_xl.validation import wording
from bearing_xl.validation.own_form.placement import Form
from bearing_xl.validation.submission import Submission

_OVERWRITTEN = Text(
    "Rumusnya ditimpa atau dihapus (isi sekarang: {value}). Isi ulang formulir dari daftar bantalan.",
    "Its formula was typed over or deleted (it now holds: {value}). Fill the form again from the schedule.",
)
_CHANGED = Text(
    "Rumusnya berbeda dari aslinya. Isi ulang formulir dari daftar bantalan.",
    "Its formula differs from the original. Fill the form again from the schedule.",
)
_RETYPED = Text('Teksnya diubah; aslinya "{text}". Kembalikan.', 'Its text was changed from "{text}". Put that back.')


def audit(
    submission: Submission, form: Form, result: Result, typed: Mapping[Position, CellValue], *, inputs_accepted: bool
) -> Iterator[Finding]:
    """False OKs first; then only the cells where a fault starts, not all that follow from it."""

    def report(code: str, text: Text, position: Position) -> Finding:
        return submission.finding(code, "error", text, form.spot(position))

    altered, wrong = _compare(form, form.layout.state(result, typed), submission)
    false_oks = [position for position, values in wrong.items() if values == ("OK", "NG")]
    for position in false_oks:
        yield report("result_mismatch", wording.FALSE_OK, position)
    for position in altered:
        cell = submission.cell(form.spot(position))
        if cell.formula is None:
            text = _OVERWRITTEN.format(value='""' if cell.value is None else cell.value)
            yield report("formula_overwritten", text, position)
        else:
            yield report("formula_changed", _CHANGED, position)
    # With an input that it cannot use, the form rightly withholds every result.
    for position, (stored, right) in wrong.items() if inputs_accepted else ():
        if position not in (*altered, *false_oks) and wrong.keys().isdisjoint(_behind(form.layout, position)):
            yield report("result_mismatch", wording.mismatch(stored, right), position)
    for position, original in _wording(form.layout).items():
        found = form.cell(position)
        if (found is None or found.value != original) and (finding := retyped(submission, form, position)):
            yield finding


def retyped(submission: Submission, form: Form, position: Position) -> Finding | None:
    text = _wording(form.layout).get(position)
    if text and not same_value(form.sheet.value(form.on_sheet(position)), text):
        return submission.finding("text_changed", "error", _RETYPED.format(text=text), form.spot(position))
    return None


def _compare(
    form: Form, state: State, submission: Submission
) -> tuple[list[Position], dict[Position, tuple[CellValue, CellValue]]]:
    """The cells that lack their formula; and those with a wrong result, each with what it has and should have."""
    entries, formulas_readable = set(form.layout.entries.values()), submission.workbook.formulas_readable
    in_place = not form.moved
    altered: list[Position] = []
    wrong: dict[Position, tuple[CellValue, CellValue]] = {}
    for position, live in form.layout.live.items():
        cell = form.cell(position)
        if not formulas_readable:
            intact = position not in entries
        else:
            # Nearly every form is untouched, and this is its busiest loop.
            intact = (in_place and cell is not None and cell.formula == live.formula) or form.has_its_formula(position)
        if not intact and position in entries:
            continue
        if not intact:
            altered.append(position)
        if cell is None or cell.value is not None:  # Otherwise it has not been calculated.
            stored, right = cell and cell.value, live.result(state)
            if stored != right and not same_value("" if stored is None else stored, right):
                wrong[position] = stored, right
    return altered, wrong


@cache
def _wording(layout: Plan) -> dict[Position, str]:
    cells = (((n, column), cell) for n in layout.body_and_drawing for column, cell in layout.rows[n].cells.items())
    return {position: cell for position, cell in cells if isinstance(cell, str) and cell}


@cache
def _behind(layout: Plan, position: Position) -> frozenset[Position]:
    """The formulas that this one depends on, however indirectly. A layout has only a few hundred."""
    return frozenset(at for _, at in _precedents(layout).behind(("", position)))


@cache
def _precedents(layout: Plan) -> Precedents:
    cells = {position: Cell(None, live.formula) for position, live in layout.live.items()}
    return Precedents(Workbook(Path(), "xlsx", [Sheet("", cells)]))
