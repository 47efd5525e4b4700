"""One of our forms as a bearing to check, size or fill. It is read just as it is for validation."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from bearing_xl.calculation.details import NAME
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.source import Source
from bearing_xl.reading.cells import as_text
from bearing_xl.reading.entry import Entry
from bearing_xl.reading.evidence import BY_FORM
from bearing_xl.spreadsheets.model import CellValue, Place
from bearing_xl.validation.own_form.additions import additions
from bearing_xl.validation.own_form.inputs import read_inputs
from bearing_xl.validation.own_form.placement import Form
from bearing_xl.validation.submission import Submission

_OTHER_METHOD = Text(
    "Formulir ini untuk {theirs}, dan memuat masukan yang tidak dikenal {ours} (`{id}`). Pakai --method {theirs}.",
    "This form is for {theirs}, and has an input that {ours} does not know (`{id}`). Use --method {theirs}.",
)


class FilledForm:
    """It is the origin of its entry."""

    decimal_comma = False
    row = 1

    def __init__(self, submission: Submission, form: Form) -> None:
        self.submission, self.form, self.method = submission, form, form.layout.method
        self.file: Path = submission.workbook.path
        self.sheet = form.sheet.name
        self.spots = {id: form.spot(position) for id, position in form.layout.entries.items()}
        self.inputs = read_inputs(submission, form)
        texts = {id: spot for id, spot in self.spots.items() if id not in self.method.inputs}
        self.details = {id: text for id, spot in texts.items() if (text := as_text(submission.cell(spot).value))}
        self.name = self.details.pop(NAME.id, self.file.stem)
        # The entries that hold a formula of the user's own.
        self.worked_out = {
            id: self.spots[id]
            for id, position in form.layout.entries.items()
            if submission.cell(self.spots[id]).formula
            and not (position in form.layout.live and form.has_its_formula(position))
        }

    def cells_used(self) -> set[Place]:
        """By the formulas in its inputs."""
        spots = [spot for id, spot in self.worked_out.items() if id in self.method.inputs]
        return self.submission.precedents.behind(*spots) if spots else set()

    def as_typed(self) -> Entry:
        return Entry(self.name, self, self.inputs.given, self.details, self.inputs.problems)

    def entry(self, method: Method) -> Entry:
        given = self.inputs.given
        problems = [*self.inputs.problems, *additions(self.submission, self.form, self.cells_used())]
        if unknown := next((id for id in given if id not in method.inputs), None):
            text = _OTHER_METHOD.format(theirs=self.method.id, ours=method.id, id=unknown)
            problems.append(self.submission.finding("invalid_input", "error", text, self.spots[unknown]))
        known = {id: value for id, value in given.items() if id in method.inputs}
        return Entry(self.name, self, known, self.details, problems)

    def locate(self, finding: Finding) -> Finding:
        spot = self.spots.get(finding.input or "")
        return self.submission.finding(finding.code, finding.severity, finding.text, spot, finding.input)

    def sources(self) -> dict[str, Source]:
        cells = ((id, self.spots[id], self.method.inputs[id].unit.symbol) for id in self.inputs.given)
        return {id: Source(self.sheet, spot.address, spot.label, unit).because(BY_FORM) for id, spot, unit in cells}

    def other_columns(self, faulty: Collection[str | None]) -> dict[str, CellValue]:
        return {}
