"""Whether the form shows what it calculates with."""

from __future__ import annotations

from collections.abc import Iterator

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.result import Result
from bearing_xl.documents.form import cells as c
from bearing_xl.spreadsheets.display import is_plain
from bearing_xl.spreadsheets.model import Place, Position, Spot, address
from bearing_xl.validation.appearance import misleading_format, struck_out
from bearing_xl.validation.own_form.placement import Form
from bearing_xl.validation.submission import Submission

_ROUNDING_OF_AN_INPUT = 0.01  # The form shows inputs in full. Beyond this, the print states another bearing.
_MOST_LISTED = 8
_COVERED = Text(
    "Sel ini tertutup oleh gabungan sel dari {cell}, sehingga nilainya tidak tampak. Pisahkan (Unmerge).",
    "The cell is covered by merged cells from {cell}, so its value does not show. Unmerge them.",
)


def disguises(submission: Submission, form: Form, result: Result, used: set[Place]) -> list[Finding]:
    """`used` are the cells that the inputs' formulas draw on."""
    inputs = {form.layout.entries[id]: id for id in form.layout.inputs}
    found: list[Finding | None] = []
    for position, id in inputs.items():
        if (cell := form.cell(position)) and cell.number_format != "General":
            found.append(misleading_format(submission, form.spot(position), _ROUNDING_OF_AN_INPUT))
        if form.sheet.struck and id in result.inputs:  # Striking out its label withdraws an input just as well.
            row = (struck_out(submission, form.spot((position[0], column))) for column in (c.VALUE, c.LABEL, c.UNIT))
            found.append(next(filter(None, row), None))
    if not all(map(is_plain, {cell.number_format for cell in form.sheet.cells.values()})):
        printed = ((n, column) for n in range(1, form.layout.last_printed_row) for column in form.layout.rows[n].cells)
        found += (misleading_format(submission, form.spot(position)) for position in printed if position not in inputs)
    for spot in (Spot(*place) for place in sorted(used)):
        if isinstance(submission.cell(spot).value, float | None):
            # A side calculation may keep its helper cells out of sight.
            hidden = not submission.cell(spot).number_format.strip('";')
            found += struck_out(submission, spot), None if hidden else misleading_format(submission, spot)
    return [*filter(None, found), *_covered(submission, form, list(inputs))][:_MOST_LISTED]


def _covered(submission: Submission, form: Form, inputs: list[Position]) -> Iterator[Finding]:
    """LibreOffice can keep a cell's value under a merged cell that shows another."""
    column = form.columns[c.VALUE]
    for top, left, bottom, right in form.sheet.merged:
        for position in inputs if left <= column <= right else ():
            if top <= form.rows[position[0]] <= bottom and (top, left) != form.on_sheet(position):
                text = _COVERED.format(cell=address((top, left)))
                yield submission.finding("hidden_content", "error", text, form.spot(position))
